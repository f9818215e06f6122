/**
 * Writes HDF5 files. A format describes its tree with {@link org.meshconv.hdf5.write.NewObject}s,
 * and {@link org.meshconv.hdf5.write.Hdf5Output} has it laid out: by the HDF5 library ({@code
 * NativeLayout}), or without native code ({@code JhdfLayout} and the encoders beside it).
 */
package org.meshconv.hdf5.write;

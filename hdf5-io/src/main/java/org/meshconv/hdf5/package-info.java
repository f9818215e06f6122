/**
 * Arrays in files, whatever the container. A {@link org.meshconv.hdf5.StoredArray} is read in
 * slices, and a {@link org.meshconv.hdf5.ReservedArray} is filled by position. CGNS's ADF container
 * uses both too. HDF5 itself is in {@code read} and {@code write}.
 */
package org.meshconv.hdf5;

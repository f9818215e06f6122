/**
 * The numbers and the arithmetic of the HDF5 File Format Specification that reading and writing
 * share. Nothing here touches a file.
 */
package org.meshconv.hdf5.spec;

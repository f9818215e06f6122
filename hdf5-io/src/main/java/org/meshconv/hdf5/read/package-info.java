/**
 * Reads HDF5 files in plain Java. Start at {@link org.meshconv.hdf5.read.Hdf5File}; every other
 * class decodes one structure of the HDF5 File Format Specification, and bears its name.
 *
 * <p>Three rules hold throughout. Bytes come only from {@code AddressSpace} and are taken apart
 * only by {@code Fields}, which check every length against the file. Every checksum is verified.
 * And a file is either damaged or uses something that is refused by name: {@code Refusals} words
 * both.
 */
package org.meshconv.hdf5.read;

/**
 * The CGNS format. {@link org.meshconv.cgns.CgnsFormat} reads and writes whole meshes, {@link
 * org.meshconv.cgns.NgonLayout} changes the layout of a file's sections, and {@link
 * org.meshconv.cgns.SectionReader} and {@link org.meshconv.cgns.BlockReader} read one rank's share
 * of a large file.
 */
package org.meshconv.cgns;

/**
 * From a tree to a mesh. {@link org.meshconv.cgns.read.CgnsReader} chooses the base, and {@link
 * org.meshconv.cgns.read.BaseReader} calls a reader for each kind of node. What none of them reads
 * is counted and reported.
 */
package org.meshconv.cgns.read;

/**
 * The tree of named and labelled nodes that a CGNS file is, in either container, HDF5 or ADF.
 * {@link org.meshconv.cgns.tree.CgnsFile} opens one and follows its links, and {@link
 * org.meshconv.cgns.tree.TreeWriter} writes one. Nothing here knows what a mesh is.
 */
package org.meshconv.cgns.tree;

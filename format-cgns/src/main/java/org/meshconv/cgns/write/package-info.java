/**
 * From a fitted mesh to a tree. {@link org.meshconv.cgns.write.TreeBuilder} calls a builder for
 * each kind of node. Large arrays are only reserved, and each gets a job that fills it later.
 */
package org.meshconv.cgns.write;

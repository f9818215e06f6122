/**
 * Writes a mesh that came from CGNS as the tree that it came from. The whole tree is copied first.
 * Then one step each brings its zones, connections, groups and fields into line with the mesh, and
 * reports by path what an edit has made false. {@link org.meshconv.cgns.carry.CarriedTree} has the
 * order of the steps.
 */
package org.meshconv.cgns.carry;

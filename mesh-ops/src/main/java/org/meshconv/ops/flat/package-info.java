/**
 * Meshes with one unstructured zone. {@link org.meshconv.ops.flat.FlatMesh} is their type; the
 * other classes make such meshes and carry groups, links and fields from one to the next.
 */
package org.meshconv.ops.flat;

/**
 * Gives meshes their curved shape. Nothing here knows a parameter file's keys.
 *
 * <p>Boundaries with a curve index are curved from normals, from a subdivided surface mesh, or by
 * projection onto an exact surface: each method pins the boundary's nodes, and the cells behind
 * them follow by blending. A deformation moves all nodes by one function.
 */
package org.meshconv.preprocessor.curving;

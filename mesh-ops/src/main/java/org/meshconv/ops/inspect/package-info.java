/**
 * Looking at meshes without changing them: counts, checks and comparisons. The last two work on a
 * {@link org.meshconv.ops.inspect.ResolvedMesh}, so that they see what a solver would.
 */
package org.meshconv.ops.inspect;

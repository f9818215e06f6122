/** Looking at meshes without changing them: counts, checks and comparisons. */
package org.meshconv.ops.inspect;

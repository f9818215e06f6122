/**
 * The top layer: the forms that a writer can ask for, so that no writer flattens or connects a mesh
 * itself.
 */
package org.meshconv.ops.fit;

/** Polyhedra: the signs of their faces, and the standard shapes that they may be. */
package org.meshconv.ops.polyhedra;

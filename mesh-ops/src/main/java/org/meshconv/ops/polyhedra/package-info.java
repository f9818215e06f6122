/**
 * Polyhedra: the signs of their faces, and the standard shapes that they may be. A face is a ring
 * of nodes, which winds around the outward normal once its sign is applied.
 */
package org.meshconv.ops.polyhedra;

/**
 * Single elements and points: shape functions, Jacobians, faces, bounds and nearest neighbours.
 * Nothing here knows which cells are neighbours. Positions travel as flat arrays, with x, y and z
 * of each node in turn.
 */
package org.meshconv.ops.geometry;

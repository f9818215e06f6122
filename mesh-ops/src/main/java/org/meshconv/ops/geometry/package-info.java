/** Single elements and points: shape functions, Jacobians, faces, bounds and nearest neighbours. */
package org.meshconv.ops.geometry;

/**
 * What lies behind each side of each cell. {@link org.meshconv.ops.connect.Connector} names the
 * stages, and {@link org.meshconv.ops.connect.ConnectedMesh} is the result. A side is known by its
 * slot, a number that {@link org.meshconv.ops.connect.Sides} derives from its cell.
 */
package org.meshconv.ops.connect;

package org.meshconv.ops.connect;

import java.util.List;
import org.meshconv.ops.flat.FlatMesh;

/**
 * Polyhedra that share their nodes and faces wherever they meet. {@link PolyhedralConnector} makes
 * them.
 *
 * @param flat the mesh, without links. Each open face is in exactly one of its boundaries, which
 *     have one list of elements each.
 * @param periodicities the periodic faces, as elements; partners have the same place in their lists
 * @param unassigned the name of the boundary of the faces that the source leaves unnamed, or ""
 */
public record ConnectedPolyhedra(
    FlatMesh flat, List<Periodicity> periodicities, String unassigned) {}

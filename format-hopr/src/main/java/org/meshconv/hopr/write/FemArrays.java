package org.meshconv.hopr.write;

import java.util.List;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.Connectivity;
import org.meshconv.ops.connect.SharedParts;
import org.meshconv.ops.support.Sizes;

/** The arrays of HOPR's FEM connectivity, which tell the elements that share an edge or vertex. */
final class FemArrays {
  /** FEMElemInfo's start and end in EdgeInfo, then in VertexInfo. */
  private static final int RANGE_COLUMNS = 4;

  private FemArrays() {}

  /**
   * Adds the datasets and their attributes, and returns the jobs that fill them once the file is
   * laid out.
   *
   * @throws TargetLimitException if the mesh has mortars
   */
  static List<Runnable> reserve(NewObject root, Connectivity connected) {
    if (!connected.sides().mortars().isEmpty()) {
      throw new TargetLimitException(
          "the FEM arrays cannot describe hanging nodes, and the mesh has "
              + Phrases.count(connected.sides().mortars().size(), "mortar"));
    }
    Cells cells = connected.cells();
    int count = cells.count();
    SharedParts parts = SharedParts.of(connected);
    FemUses edges = FemUses.number(count, cell -> cells.tables(cell).edges.length, parts::edge);
    FemUses vertices =
        FemUses.number(count, cell -> cells.tables(cell).corners.length, parts::vertex);
    // HOPR counts periodic images once in nUniqueEdges too, although its guide says otherwise.
    root.attribute("nEdges", edges.start(count))
        .attribute("nUniqueEdges", edges.uniqueCount())
        .attribute("nFEMEdges", edges.uniqueCount())
        .attribute("nVertices", vertices.start(count))
        .attribute("nFEMVertices", vertices.uniqueCount());
    ReservedArray ranges = root.reserve("FEMElemInfo", ValueType.INT32, count, RANGE_COLUMNS);
    return List.of(
        () -> fillRanges(ranges, count, edges, vertices),
        edges.reserve(root, "Edge"),
        vertices.reserve(root, "Vertex"));
  }

  private static void fillRanges(
      ReservedArray ranges, int cellCount, FemUses edges, FemUses vertices) {
    int[] rows = new int[Sizes.array((long) RANGE_COLUMNS * cellCount, "FEM rows")];
    int at = 0;
    for (int cell = 0; cell < cellCount; cell++) {
      rows[at++] = edges.start(cell);
      rows[at++] = edges.start(cell + 1);
      rows[at++] = vertices.start(cell);
      rows[at++] = vertices.start(cell + 1);
    }
    ranges.write(0, rows, rows.length);
  }
}

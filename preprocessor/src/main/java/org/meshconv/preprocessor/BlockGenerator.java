package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.CubeFilling;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Heap;
import org.meshconv.spi.Context;

/**
 * Generates a mesh of blocks that are images of the unit cube. Each block is first a structured
 * grid of all its nodes, whose cells are then gathered into elements of the order and shape wanted.
 */
final class BlockGenerator {
  /**
   * What a parameter file says of one block.
   *
   * @param elementCounts the key nElems, which is at fault if the block is too large
   * @param spacings the elements along each of the three axes
   * @param map takes the unit cube to the block
   * @param filling the elements that fill each cell
   */
  record Description(
      Parameter elementCounts,
      List<Spacing> spacings,
      UnaryOperator<Vector> map,
      CubeFilling filling) {}

  private static final int SIDES = 6;
  private static final int MAX_ELEMENTS_ALONG_AXIS = 10_000_000;

  // The least heap that a run needs. Curved elements spread their own cost over more nodes.
  private static final double BYTES_PER_STRAIGHT_NODE = 150;
  private static final double BYTES_PER_CURVED_NODE = 40;

  private final ParameterFile file;
  private final BoundaryList boundaries;
  private final int order;
  private final List<Zone> zones = new ArrayList<>();
  private final List<CubeFilling> fillings = new ArrayList<>();
  private final Map<Integer, List<Selection>> sidesByBoundary = new HashMap<>();

  BlockGenerator(ParameterFile file, BoundaryList boundaries, int order) {
    this.file = file;
    this.boundaries = boundaries;
    this.order = order;
  }

  /** Reads the key nElems. */
  static int[] counts(Parameter elementCounts) {
    int[] counts = elementCounts.wholes(3);
    if (Arrays.stream(counts).anyMatch(count -> count < 1 || count > MAX_ELEMENTS_ALONG_AXIS)) {
      throw elementCounts.fault("each count must be 1 to " + MAX_ELEMENTS_ALONG_AXIS);
    }
    return counts;
  }

  /** Adds a block, whose sides go to the boundaries that the next BCIndex names. */
  void add(Description block) {
    CurvilinearZone grid = grid(block);
    assignSides(grid.size(), file.take("BCIndex"));
    zones.add(grid);
    fillings.add(block.filling());
  }

  private CurvilinearZone grid(Description block) {
    int steps = order * block.filling().steps();
    double nodes = 1;
    for (Spacing spacing : block.spacings()) {
      nodes *= (double) spacing.count() * steps + 1;
    }
    if (nodes > Points.MAX_COUNT) {
      throw block
          .elementCounts()
          .fault("the block has more than the " + Points.MAX_COUNT + " nodes that a zone can have");
    }
    Heap.require((order == 1 ? BYTES_PER_STRAIGHT_NODE : BYTES_PER_CURVED_NODE) * nodes);
    double[][] lines =
        block.spacings().stream().map(spacing -> spacing.nodes(steps)).toArray(double[][]::new);
    Index size = new Index(lines[0].length, lines[1].length, lines[2].length);
    double[] xyz = new double[3 * (int) size.product()];
    UnaryOperator<Vector> map = block.map();
    Grids.each(
        new Index(0, 0, 0),
        Grids.last(size),
        (i, j, k) ->
            map.apply(new Vector(lines[0][i], lines[1][j], lines[2][k]))
                .store(xyz, size.offset(i, j, k)));
    return new CurvilinearZone("zone_" + (zones.size() + 1), size, Points.adopt(xyz));
  }

  private void assignSides(Index size, Parameter boundaryNumbers) {
    int[] numbers = boundaryNumbers.wholes(SIDES);
    for (int side = 0; side < SIDES; side++) {
      if (numbers[side] < 0 || numbers[side] > boundaries.size()) {
        throw boundaryNumbers.fault(
            "each must be 0, or the number of one of the "
                + boundaries.size()
                + " BoundaryName keys");
      }
      int outward = Grids.outward(3, side);
      int axis = Math.abs(outward) - 1;
      int plane = outward > 0 ? size.get(axis) - 1 : 0;
      sidesByBoundary
          .computeIfAbsent(numbers[side], unused -> new ArrayList<>())
          .add(
              new Selection.Box(
                  zones.size(),
                  Grids.with(new Index(0, 0, 0), axis, plane),
                  Grids.with(Grids.last(size), axis, plane),
                  2,
                  outward < 0));
    }
  }

  /** Returns the blocks so far. Straight hexahedra stay structured. */
  Mesh mesh(Context context) {
    Mesh grids =
        new Mesh(
            zones,
            boundaries.groups(sidesByBoundary, context.report()),
            List.of(),
            List.of(),
            List.of());
    return order == 1 && fillings.stream().allMatch(CubeFilling.HEXAHEDRON::equals)
        ? grids
        : Agglomeration.of(grids, order, fillings::get, context);
  }
}

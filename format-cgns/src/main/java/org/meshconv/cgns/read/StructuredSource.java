package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * A structured zone. Its sets may count nodes, faces or cells.
 *
 * @param node the Zone_t
 * @param index the zone's place in the mesh
 * @param zone the zone
 * @param indexDimension how many indices name a node in the file
 * @param facesByNodes whether ranges that are located at faces count nodes all the same
 */
record StructuredSource(
    TreeNode node, int index, StructuredZone zone, int indexDimension, boolean facesByNodes)
    implements ZoneSource {
  /** The locations that say across which index their faces lie. */
  private static final List<String> FACES_ACROSS =
      List.of("IFaceCenter", "JFaceCenter", "KFaceCenter");

  private static final int NO_AXIS = -1;

  // The weights of the signs that a set lies across an axis. Beyond being flat, which it must be,
  // each sign outweighs all weaker ones together.
  private static final int IS_FLAT = 1;
  private static final int IS_AT_AN_END = 1;
  private static final int ZONE_IS_THICK = 2;
  private static final int IS_STATED_NORMAL = 4;
  private static final int IS_BEYOND_THE_CELLS = 8;

  StructuredSource withFacesByNodes() {
    return new StructuredSource(node, index, zone, indexDimension, /* facesByNodes= */ true);
  }

  /**
   * Returns whether a range is located at faces, yet runs up to the last node, as Pointwise's do.
   */
  boolean countsNodesForFaces(PointSet set) {
    if (!set.isRange() || set.atVertices() || liesBefore(set)) {
      return false;
    }
    List<Index> ends = indices(set);
    for (int axis = 0; axis < indexDimension; axis++) {
      if (ends.get(0).get(axis) != ends.get(1).get(axis)
          && Math.max(ends.get(0).get(axis), ends.get(1).get(axis)) == zone.size().get(axis) - 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a range ends before the zone begins, as some of ICEM's do. */
  boolean liesBefore(PointSet set) {
    long[] ends = set.isRange() ? set.values(indexDimension) : new long[0];
    for (int axis = 0; axis < ends.length / 2; axis++) {
      if (Math.max(ends[axis], ends[indexDimension + axis]) < 1) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Selection patch(TreeNode owner, PointSet set, Report report) {
    List<Index> points = indices(set);
    if (points.isEmpty() || (set.atVertices() && !set.isRange())) {
      return nodes(set);
    }
    Index low = points.stream().reduce(Grids::min).orElseThrow();
    Index high = points.stream().reduce(Grids::max).orElseThrow();
    boolean atCells = set.atCells();
    if (set.atVertices()
        || (set.isRange() && facesByNodes && !atCells)
        || countsNodesForFaces(set)) {
      int extent = Grids.extent(low, high);
      return box(low, high, extent == zone.dimension() ? 0 : extent);
    }
    int normal = normal(owner, set, low, high, report);
    if (normal == NO_AXIS) {
      return cells(set, points, low, high);
    }
    if (!set.isRange()) {
      return sides(set, points, normal, atCells);
    }
    int plane = plane(low.get(normal), atCells);
    return box(
        Grids.with(low, normal, plane),
        Grids.with(highestNode(set, Grids.with(high, normal, 0)), normal, plane),
        zone.dimension() - 1);
  }

  /**
   * Returns the plane of nodes that a face lies in, or that bounds a first or last layer of cells.
   */
  private static int plane(int position, boolean atCells) {
    return atCells && position > 0 ? position + 1 : position;
  }

  @Override
  public Selection subregion(TreeNode owner, PointSet set, Report report) {
    List<Index> points = indices(set);
    if (set.atVertices() && set.isRange() && owner.hasData()) {
      // A range of nodes spans lines or surfaces, if the region says that it has their dimension.
      Index low = Grids.min(points.get(0), points.get(1));
      Index high = Grids.max(points.get(0), points.get(1));
      long stated = owner.integers(1)[0];
      if (stated > 0 && stated < zone.dimension() && stated <= Grids.extent(low, high)) {
        return box(low, high, (int) stated);
      }
    }
    if (set.atVertices() || points.isEmpty()) {
      return nodes(set);
    }
    return set.atCells()
        ? cells(
            set,
            points,
            points.stream().reduce(Grids::min).orElseThrow(),
            points.stream().reduce(Grids::max).orElseThrow())
        : patch(owner, set, report);
  }

  @Override
  public Selection.Nodes nodes(PointSet set) {
    List<Index> points = indices(set);
    IntList nodes = new IntList();
    if (set.isRange()) {
      Index from = points.get(0);
      Index to = points.get(1);
      Index steps =
          new Index(
              Math.abs(to.i() - from.i()),
              Math.abs(to.j() - from.j()),
              Math.abs(to.k() - from.k()));
      Grids.each(
          new Index(0, 0, 0),
          steps,
          (i, j, k) ->
              nodes.add(
                  zone.size()
                      .offset(
                          towards(from.i(), to.i(), i),
                          towards(from.j(), to.j(), j),
                          towards(from.k(), to.k(), k))));
    } else {
      points.forEach(point -> nodes.add(zone.size().offset(point.i(), point.j(), point.k())));
    }
    return new Selection.Nodes(index, nodes.drain());
  }

  private static int towards(int from, int to, int steps) {
    return to < from ? from - steps : from + steps;
  }

  @Override
  public Selection cells() {
    return Grids.whole(index, zone);
  }

  @Override
  public long[] arraySize(boolean atNodes) {
    long[] size = new long[indexDimension];
    Arrays.setAll(size, axis -> (atNodes ? zone.size() : zone.cells()).get(axis));
    return size;
  }

  /** Returns a set's points, counted from 0, and checks that they lie within the zone. */
  List<Index> indices(PointSet set) {
    long[] values = set.values(indexDimension);
    List<Index> points = new ArrayList<>();
    int[] point = new int[3];
    for (int at = 0; at < values.length; at++) {
      int axis = at % indexDimension;
      if (values[at] < 1 || values[at] > zone.size().get(axis)) {
        throw set.node()
            .fault(
                "index "
                    + "ijk".charAt(axis)
                    + " = "
                    + values[at]
                    + " is outside 1 to "
                    + zone.size().get(axis)
                    + " of zone '"
                    + zone.name()
                    + "'");
      }
      point[axis] = (int) values[at] - 1;
      if (axis == indexDimension - 1) {
        points.add(Index.of(point));
      }
    }
    return points;
  }

  Selection box(Index low, Index high, int dimension) {
    return Grids.outward(index, zone, low, high, dimension);
  }

  /**
   * Returns the axis across a set of faces or cells, or {@link #NO_AXIS} for cells that line no end
   * of the zone. Unless the location names it, it is the axis with the strongest signs. A single
   * row of faces along an edge of the zone can fit two axes equally, which is reported as a guess.
   */
  private int normal(TreeNode owner, PointSet set, Index low, Index high, Report report) {
    String location = set.location();
    int stated = FACES_ACROSS.indexOf(location);
    if (stated >= 0) {
      if (stated >= zone.dimension() || (set.isRange() && low.get(stated) != high.get(stated))) {
        throw set.node().fault("it is located at " + location + ", but is no plane of that index");
      }
      return stated;
    }
    int best = NO_AXIS;
    int bestWeight = 0;
    boolean tie = false;
    for (int axis = 0; axis < zone.dimension(); axis++) {
      int weight = low.get(axis) == high.get(axis) ? weight(owner, set, axis, low.get(axis)) : 0;
      if (weight > bestWeight) {
        best = axis;
        bestWeight = weight;
        tie = false;
      } else if (weight > 0 && weight == bestWeight) {
        tie = true;
      }
    }
    if (best == NO_AXIS && !set.atCells()) {
      throw set.node().fault("it is located at " + location + ", but is no plane of the zone");
    }
    if (tie) {
      report.add(
          NoteCode.BOUNDARY_SIDES_GUESSED,
          owner.path()
              + ": its "
              + location
              + " indices fit several faces, and are taken to lie across "
              + "ijk".charAt(best));
    }
    return best;
  }

  /**
   * Weighs the signs that a set, which has one position on an axis, lies across it; 0 rules it out.
   */
  private int weight(TreeNode owner, PointSet set, int axis, int position) {
    int cells = zone.cells().get(axis);
    boolean atEnd = position == 0 || position == (set.atCells() ? cells - 1 : cells);
    if (set.atCells() && (!atEnd || cells == 1)) {
      return 0;
    }
    TreeNode inward = owner.named("InwardNormalIndex");
    boolean stated = inward != null && inward.integers(indexDimension)[axis] != 0;
    return IS_FLAT
        + (atEnd ? IS_AT_AN_END : 0)
        + (cells > 1 ? ZONE_IS_THICK : 0)
        + (stated ? IS_STATED_NORMAL : 0)
        + (position == cells ? IS_BEYOND_THE_CELLS : 0);
  }

  private Selection cells(PointSet set, List<Index> points, Index low, Index high) {
    Index end = highestNode(set, high);
    if (set.isRange()) {
      return new Selection.Box(index, low, end, zone.dimension(), false);
    }
    return new Selection.Elements(
        index,
        Ints.adopt(
            points.stream()
                .mapToInt(point -> zone.cells().offset(point.i(), point.j(), point.k()))
                .toArray()));
  }

  /** Returns for each face the side of the cell on either hand, where there is one. */
  private Selection sides(PointSet set, List<Index> points, int normal, boolean atCells) {
    IntList cells = new IntList();
    IntList sides = new IntList();

    for (Index point : points) {
      int plane = plane(point.get(normal), atCells);
      for (int layer = Math.max(plane - 1, 0);
          layer <= Math.min(plane, zone.cells().get(normal) - 1);
          layer++) {
        Index cell = Grids.with(point, normal, layer);
        highestNode(set, cell);
        cells.add(zone.cells().offset(cell.i(), cell.j(), cell.k()));
        sides.add(Grids.side(zone.dimension(), normal, layer < plane));
      }
    }
    return new Selection.Sides(index, cells.drain(), sides.drain());
  }

  /** Returns the highest node of a cell, and refuses a cell that does not exist. */
  private Index highestNode(PointSet set, Index cell) {
    Index end = cell;
    for (int axis = 0; axis < zone.dimension(); axis++) {
      if (cell.get(axis) >= zone.cells().get(axis)) {
        throw set.node()
            .fault(
                "index "
                    + "ijk".charAt(axis)
                    + " = "
                    + (cell.get(axis) + 1)
                    + " is outside the "
                    + zone.cells().get(axis)
                    + " cells of zone '"
                    + zone.name()
                    + "'");
      }
      end = Grids.with(end, axis, cell.get(axis) + 1);
    }
    return end;
  }
}

package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** A structured zone. Its sets may count nodes, faces or cells. */
final class StructuredSource implements ZoneSource {

  private final TreeNode node;
  private final int index;
  private final StructuredZone zone;
  private final int indexDimension;
  private boolean facesByNodes;

  StructuredSource(TreeNode node, int index, StructuredZone zone, int indexDimension) {
    this.node = node;
    this.index = index;
    this.zone = zone;
    this.indexDimension = indexDimension;
  }

  @Override
  public TreeNode node() {
    return node;
  }

  @Override
  public StructuredZone zone() {
    return zone;
  }

  int index() {
    return index;
  }

  int indexDimension() {
    return indexDimension;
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

  /** Makes all ranges at faces count nodes: the habit is the exporter's, not one patch's. */
  void takeFacesByNodes() {
    facesByNodes = true;
  }

  @Override
  public Selection patch(TreeNode owner, PointSet set, Report report) {
    List<Index> points = indices(set);
    if (points.isEmpty() || (set.atVertices() && !set.isRange())) {
      return nodes(set);
    }
    Index low = points.stream().reduce(Grids::min).orElseThrow();
    Index high = points.stream().reduce(Grids::max).orElseThrow();
    boolean atCells = set.location().equals("CellCenter");
    if (set.atVertices()
        || (set.isRange() && facesByNodes && !atCells)
        || countsNodesForFaces(set)) {
      int extent = Grids.extent(low, high);
      return box(low, high, extent == zone.dimension() ? 0 : extent);
    }
    int normal = normal(owner, set, low, high, report);
    if (normal < 0) {
      return cells(set, points, low, high);
    }
    if (!set.isRange()) {
      return sides(set, points, normal, atCells);
    }
    int plane = low.get(normal) + (atCells && low.get(normal) > 0 ? 1 : 0);
    return box(
        Grids.with(low, normal, plane),
        Grids.with(afterCell(set, Grids.with(high, normal, 0)), normal, plane),
        zone.dimension() - 1);
  }

  @Override
  public Selection region(TreeNode owner, PointSet set, Report report) {
    List<Index> points = indices(set);
    if (set.atVertices() || points.isEmpty()) {
      return nodes(set);
    }
    return set.location().equals("CellCenter")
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

  /** Faces at the low end of an index are reversed, so that all point out of the zone. */
  Selection box(Index low, Index high, int dimension) {
    boolean reversed = false;
    for (int axis = 0; axis < zone.dimension() && dimension == zone.dimension() - 1; axis++) {
      if (low.get(axis) == high.get(axis)) {
        reversed = (low.get(axis) == 0) != (zone.dimension() == 2 && axis == 1);
      }
    }
    return new Selection.Box(index, low, high, dimension, reversed);
  }

  /**
   * Returns the index across a set of faces or cells, or -1 for cells that line no end of the zone.
   */
  private int normal(TreeNode owner, PointSet set, Index low, Index high, Report report) {
    String location = set.location();
    if (location.length() == 11
        && location.endsWith("FaceCenter")
        && "IJK".indexOf(location.charAt(0)) >= 0) {
      int axis = "IJK".indexOf(location.charAt(0));
      if (axis >= zone.dimension() || (set.isRange() && low.get(axis) != high.get(axis))) {
        throw set.node().fault("it is located at " + location + ", but is no plane of that index");
      }
      return axis;
    }
    boolean atCells = location.equals("CellCenter");
    TreeNode inward = owner.named("InwardNormalIndex");
    int best = -1;
    int bestScore = 0;
    boolean tie = false;
    for (int axis = 0; axis < zone.dimension(); axis++) {
      int cells = zone.cells().get(axis);
      boolean atEnd = low.get(axis) == 0 || low.get(axis) == (atCells ? cells - 1 : cells);
      int score =
          low.get(axis) != high.get(axis) || (atCells && (!atEnd || cells == 1))
              ? 0
              : 1 + (atEnd ? 1 : 0) + (cells > 1 ? 2 : 0) + (low.get(axis) == cells ? 8 : 0);
      score += score > 0 && inward != null && inward.integers(indexDimension)[axis] != 0 ? 4 : 0;
      tie = score > bestScore ? false : tie || (score > 0 && score == bestScore);
      best = score > bestScore ? axis : best;
      bestScore = Math.max(score, bestScore);
    }
    if (best < 0 && !atCells) {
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

  private Selection cells(PointSet set, List<Index> points, Index low, Index high) {
    Index end = afterCell(set, high);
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

  private Selection sides(PointSet set, List<Index> points, int normal, boolean atCells) {
    IntList cells = new IntList();
    IntList sides = new IntList();

    for (Index point : points) {
      int plane = point.get(normal) + (atCells && point.get(normal) > 0 ? 1 : 0);
      for (int layer = Math.max(plane - 1, 0);
          layer <= Math.min(plane, zone.cells().get(normal) - 1);
          layer++) {
        Index cell = Grids.with(point, normal, layer);
        afterCell(set, cell);
        cells.add(zone.cells().offset(cell.i(), cell.j(), cell.k()));
        sides.add(Grids.side(zone.dimension(), normal, layer < plane));
      }
    }
    return new Selection.Sides(index, cells.drain(), sides.drain());
  }

  /** Returns the highest node of a cell, which must exist. */
  private Index afterCell(PointSet set, Index cell) {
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

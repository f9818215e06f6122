package org.meshconv.ops.structured;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Index;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;

/**
 * A structured zone whose grid lines are parallel to the axes, as a Cartesian zone with rising
 * axes.
 *
 * @param zone the Cartesian zone
 * @param transform for each of the source's indices, the axis from 1 that it runs along, negative
 *     if against it
 */
public record Rectilinear(CartesianZone zone, Index transform) {
  /** How far a node may be off its grid lines, relative to the size of its coordinates. */
  private static final double ROUNDING = 1e-13;

  /**
   * Returns the Cartesian form of a zone, or null if it has none. The lines are read off the edges
   * at the first node, and every node must then lie on them. Lines must lie on the x axis, and
   * surfaces in the plane z = 0.
   */
  public static @Nullable Rectilinear of(Zone source) {
    if (!(source instanceof StructuredZone grid)) {
      return null;
    }
    Vector origin = grid.point(0, 0, 0);
    int[] transform = {1, 2, 3};
    Doubles[] axes = {Doubles.of(0), Doubles.of(0), Doubles.of(0)};
    for (int index = 0; index < grid.dimension(); index++) {
      Index end = Grids.with(new Index(0, 0, 0), index, grid.size().get(index) - 1);
      Vector span = grid.point(end.i(), end.j(), end.k()).minus(origin);
      int axis =
          IntStream.range(0, 3)
              .boxed()
              .max(Comparator.comparingDouble(each -> Math.abs(span.get(each))))
              .orElseThrow();
      double[] lines = new double[grid.size().get(index)];
      for (int line = 0; line < lines.length; line++) {
        Index at = Grids.with(end, index, span.get(axis) < 0 ? lines.length - 1 - line : line);
        lines[line] = grid.point(at.i(), at.j(), at.k()).get(axis);
        if (axis >= grid.dimension()
            || axes[axis].size() > 1
            || (line > 0 && lines[line] <= lines[line - 1])) {
          return null;
        }
      }
      axes[axis] = Doubles.adopt(lines);
      transform[index] = span.get(axis) < 0 ? -axis - 1 : axis + 1;
    }
    Rectilinear result =
        new Rectilinear(
            new CartesianZone(grid.name(), axes[0], axes[1], axes[2]), Index.of(transform));
    boolean fits =
        grid instanceof CartesianZone ? result.fits(grid, 0, 0, 0) : result.fitsAll(grid);
    return fits ? result : null;
  }

  /** Returns the Cartesian zone's node for one of the source's. */
  public Index place(Index source) {
    int[] place = new int[3];
    for (int index = 0; index < 3; index++) {
      int axis = Math.abs(transform.get(index)) - 1;
      place[axis] =
          transform.get(index) < 0
              ? zone.size().get(axis) - 1 - source.get(index)
              : source.get(index);
    }
    return Index.of(place);
  }

  private boolean fitsAll(StructuredZone grid) {
    for (int node = 0; node < grid.nodeCount(); node++) {
      Index at = Grids.place(grid.size(), node);
      if (!fits(grid, at.i(), at.j(), at.k())) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(StructuredZone grid, int i, int j, int k) {
    Index at = place(new Index(i, j, k));
    Vector position = grid.point(i, j, k);
    return position.distance(zone.point(at.i(), at.j(), at.k()))
        <= ROUNDING * (position.length() + zone.x().get(zone.x().size() - 1) - zone.x().get(0));
  }
}

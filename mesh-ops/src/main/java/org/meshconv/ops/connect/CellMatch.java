package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.geometry.Symmetry;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/**
 * Finds, for each solid of one mesh, the solid of another that has the same corners, and how their
 * local axes lie to each other. The nearest centre names the candidate, and its corners decide.
 */
public final class CellMatch {
  private final Cells model;
  private final Cells other;

  /** For each of the model's cells, the other mesh's. */
  private final int[] counterparts;

  /** What lays each of the model's cells onto its counterpart; null where nothing does. */
  private final @Nullable Symmetry[] rotations;

  private CellMatch(Cells model, Cells other) {
    this.model = model;
    this.other = other;
    counterparts = new int[model.count()];
    rotations = new Symmetry[model.count()];
  }

  /** Matches the cells of two meshes, which must have some. */
  public static CellMatch of(Cells model, Cells other, Context context) {
    CellMatch match = new CellMatch(model, other);
    double[] centres = new double[Sizes.array(3L * other.count(), "centres")];
    for (int cell = 0; cell < other.count(); cell++) {
      other.centre(cell).store(centres, cell);
    }
    PointIndex index = PointIndex.of(centres);
    Workers.run(
        context,
        "matching cells",
        model.count(),
        Workers.GRAIN / 8,
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            match.counterparts[cell] = index.nearest(model.centre(cell));
            match.rotations[cell] = match.bestRotation(cell, context.options());
          }
        });
    return match;
  }

  private @Nullable Symmetry bestRotation(int cell, Options options) {
    Shape shape = model.tables(cell).type.shape();
    if (other.tables(counterparts[cell]).type.shape() != shape) {
      return null;
    }
    Vector[] own = corners(model, cell);
    Vector[] theirs = corners(other, counterparts[cell]);
    double edge = CellMeasures.shortestEdge(model, cell);
    double least =
        Math.max(
            Tolerance.coinciding(edge, own, options), Tolerance.coinciding(edge, theirs, options));
    Symmetry best = null;
    for (Symmetry rotation : Symmetry.rotations(shape)) {
      double gap = 0;
      for (int corner = 0; corner < own.length && gap <= least; corner++) {
        gap = Math.max(gap, own[corner].distance(theirs[rotation.corner(corner)]));
      }
      if (gap < least || (gap == least && best == null)) {
        least = gap;
        best = rotation;
      }
    }
    return best;
  }

  private static Vector[] corners(Cells cells, int cell) {
    int[] places = cells.tables(cell).corners;
    Vector[] corners = new Vector[places.length];
    Arrays.setAll(corners, at -> cells.point(cells.nodes()[cells.start(cell) + places[at]]));
    return corners;
  }

  /** Returns the first of the model's cells that has no counterpart of its own, if any. */
  public OptionalInt firstUnmatched() {
    BitSet taken = new BitSet();
    for (int cell = 0; cell < counterparts.length; cell++) {
      if (rotations[cell] == null || taken.get(counterparts[cell])) {
        return OptionalInt.of(cell);
      }
      taken.set(counterparts[cell]);
    }
    return OptionalInt.empty();
  }

  /** Returns the other mesh's cell for one of the model's. */
  public int counterpart(int cell) {
    return counterparts[cell];
  }

  /** Returns what lays one of the model's cells, which must have a counterpart, onto that. */
  public Symmetry rotation(int cell) {
    return Objects.requireNonNull(rotations[cell]);
  }

  /** Collects the other mesh's cells again, in the model's order and with its local axes. */
  Cells arranged(UnstructuredZone otherZone, Context context) {
    int[] elements = new int[counterparts.length];
    Arrays.setAll(elements, cell -> other.element(counterparts[cell]));
    Cells cells = CellCollector.collect(otherZone, elements, context);
    cells.rotate(IntStream.range(0, elements.length).mapToObj(this::rotation).toList(), context);
    return cells;
  }
}

package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.Units;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.io.Phrases;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Scales and shifts the grids and the periodic motions of the zones that are kept. Any other real
 * number may be a length, or depend on one; those stay, and are reported.
 */
final class Placing {
  /** The nodes on the way to what is moved. */
  private static final Pattern TOWARDS_POSITIONS =
      Pattern.compile("(CGNSBase|Zone|GridCoordinates|Periodic)_t|.*GridConnectivity.*");

  /** What does not depend on where the mesh stands, only on its size. */
  private static final Set<String> SAME_AFTER_SHIFT =
      Set.of(
          "FlowSolution_t",
          "BCData_t",
          "ReferenceState_t",
          "ConvergenceHistory_t",
          "FlowEquationSet_t",
          "Gravity_t");

  /** What does not depend on either. */
  private static final Set<String> WITHOUT_LENGTHS =
      Set.of("BaseIterativeData_t", "ElementInterpolation_t", "SolutionInterpolation_t");

  private static final int BUFFER_VALUES = 1 << 15;

  private final SourceTree source;
  private final EditedTree tree;
  private final List<String> converted = new ArrayList<>();
  private final List<String> doubtful = new ArrayList<>();

  private Placing(SourceTree source, EditedTree tree) {
    this.source = source;
    this.tree = tree;
  }

  static void move(SourceTree source, EditedTree tree, ZoneMatch match, Report report) {
    NewNode base = tree.at(source.base());
    if (!source.isPlaced() || base == null) {
      return;
    }
    Placing placing = new Placing(source, tree);
    for (int place : match.keptPlaces().stream().toArray()) {
      ZoneOrigin origin = match.originsOf(place).get(0);
      NewNode zone = tree.at(origin.path());
      if (zone != null && origin.axes() != null) {
        placing.moveBelow(zone, origin.axes());
      }
    }
    placing.convertUnits(base, null);
    // A change of the unit alone leaves every length what it was.
    if (placing.converted.isEmpty() || source.shift().length() > 0 || source.scale() < 0) {
      placing.findDoubts(tree.root());
    }
    placing.report(report);
  }

  private void moveBelow(NewNode node, Axes axes) {
    if (node.label().equals("GridCoordinates_t")) {
      for (int axis = 0; axis < 3; axis++) {
        moveCoordinates(node, axis);
      }
    } else if (node.label().equals("Periodic_t")) {
      Vector turn = vector(node.named("RotationAngle"), axes);
      moveVector(node.named("Translation"), Vector.ZERO, axes);
      moveVector(
          node.named("RotationCenter"), turn.length() == 0 ? Vector.ZERO : source.shift(), axes);
    } else if (TOWARDS_POSITIONS.matcher(node.label()).matches()) {
      node.children().forEach(child -> moveBelow(child, axes));
    }
  }

  /** The result has double precision, so that moving it rounds nothing. */
  private void moveCoordinates(NewNode grid, int axis) {
    for (NewNode array : grid.children("DataArray_t")) {
      StoredArray old = array.values();
      if (old == null || !array.name().equalsIgnoreCase("Coordinate" + "XYZ".charAt(axis))) {
        continue;
      }
      NewNode conversion = array.child("DataConversion_t");
      if (conversion != null && source.scale() != 1 && hasOffset(conversion)) {
        doubtful.add(tree.pathOf(conversion));
      }
      double shift = source.shift().get(axis);
      ReservedArray moved = array.reserve("R8", array.dimensions());
      array.fillWith(
          () -> {
            double[] buffer = new double[(int) Math.min(old.count(), BUFFER_VALUES)];
            for (long from = 0; from < old.count(); from += buffer.length) {
              int size = (int) Math.min(buffer.length, old.count() - from);
              old.read(from, buffer, 0, 1, size);
              Arrays.setAll(buffer, at -> buffer[at] * source.scale() + shift);
              moved.write(from, buffer, size);
            }
          });
    }
  }

  private static boolean hasOffset(NewNode conversion) {
    StoredArray factors = conversion.values();
    return factors != null
        && factors.type().isReal()
        && factors.count() == 2
        && factors.doubles()[1] != 0;
  }

  private static Vector vector(@Nullable NewNode array, Axes axes) {
    StoredArray values = array == null ? null : array.values();
    return values == null ? Vector.ZERO : axes.vector(values.doubles());
  }

  private void moveVector(@Nullable NewNode array, Vector shift, Axes axes) {
    StoredArray old = array == null ? null : array.values();
    if (array == null || old == null) {
      return;
    }
    Axes own =
        old.count() == axes.used().size() ? axes : Axes.first((int) Math.min(3, old.count()));
    double[] values = own.values(vector(array, own).times(source.scale()).plus(shift));
    if (old.type().size() == Double.BYTES) {
      array.doubles(values);
    } else {
      array.floats(values);
    }
  }

  private static boolean leadsToPositions(NewNode node) {
    NewNode parent = node.parent();
    return TOWARDS_POSITIONS.matcher(node.label()).matches()
        || (node.label().equals("DataArray_t")
            && parent != null
            && parent.label().matches("GridCoordinates_t|Periodic_t"));
  }

  /**
   * Where the scale is just the metres in the unit, the coordinates are now in metres. The numbers
   * that were not scaled get the old units as their own.
   */
  private void convertUnits(NewNode node, @Nullable NewNode inherited) {
    NewNode own = node.child("DimensionalUnits_t");
    NewNode old = own == null ? inherited : null;
    StoredArray names = own == null ? null : own.values();
    if (!leadsToPositions(node)) {
      if (old != null && holdsReals(node)) {
        node.adopt(old.copy());
        return;
      }
    } else if (own != null
        && names != null
        && source.scale() != 1
        && Units.becomesMetres(Units.lengthIn(names), source.scale())) {
      old = own.copy();
      own.copyOf("C1", Units.inMetres(names), own.dimensions());
      converted.add(tree.pathOf(own));
    }
    for (NewNode child : node.children()) {
      convertUnits(child, old);
    }
  }

  private static boolean holdsReals(NewNode node) {
    return node.children("DataArray_t").stream().anyMatch(Placing::isReal);
  }

  private static boolean isReal(NewNode array) {
    StoredArray values = array.values();
    return values != null && values.type().isReal();
  }

  private void findDoubts(NewNode node) {
    String label = node.label();
    boolean sameSize = source.scale() == 1 || (source.scale() > 0 && !converted.isEmpty());
    if (WITHOUT_LENGTHS.contains(label) || (sameSize && SAME_AFTER_SHIFT.contains(label))) {
      return;
    }
    boolean otherMesh =
        label.equals("CGNSBase_t")
            && !tree.pathOf(node).equals(source.base())
            && node.child("Zone_t") != null;
    if (otherMesh || (holdsReals(node) && !leadsToPositions(node))) {
      doubtful.add(tree.pathOf(node));
    } else {
      node.children().forEach(this::findDoubts);
    }
  }

  private void report(Report report) {
    if (!converted.isEmpty()) {
      report.add(
          NoteCode.UNIT_CHANGED,
          "the coordinates are now in metres, as "
              + Phrases.list(converted)
              + " says; other numbers keep their unit");
    }
    if (!doubtful.isEmpty()) {
      report.add(
          NoteCode.NODES_DOUBTFUL,
          "these nodes have not been scaled or shifted with the mesh, and may no longer fit it: "
              + tree.byKind(doubtful));
    }
  }
}

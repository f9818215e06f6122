package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.meshconv.cgns.sids.Units;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.io.Phrases;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads a zone's GridCoordinates_t as Cartesian points. */
final class CoordinateReader {
  /** Each system lists the array that stands in for x, y and z until it is converted. */
  private static final List<List<String>> SYSTEMS =
      List.of(
          List.of("X", "Y", "Z"),
          List.of("R", "Theta", "Phi"),
          List.of("R", "Theta", "Z"),
          List.of("X", "R", "Theta"),
          List.of("Theta", "Y", "R"),
          List.of("R", "Theta"),
          List.of("X", "Y"),
          List.of("X", "R"),
          List.of("X"));

  /** An angle of more than about two turns in radians is more likely in degrees. */
  private static final double MAX_LIKELY_RADIANS = 13;

  private CoordinateReader() {}

  /** Reads the nodes of a zone of this size, which lists the fastest index first. */
  static Points read(
      TreeNode zone, long[] size, int physicalDimension, UnreadNodes unread, Context context) {
    TreeNode grid = grid(zone, unread);
    List<String> system = system(grid, physicalDimension);
    ArrayExtents extents = ArrayExtents.of(grid, size);
    List<StoredArray> arrays = new ArrayList<>();
    for (String axis : system) {
      TreeNode array = Objects.requireNonNull(grid.named("Coordinate" + axis));
      extents.requireFit(array);
      arrays.add(array.data());
      reportScale(array, context.report());
    }
    long count = 1;
    for (long extent : size) {
      count *= extent;
    }
    if (count > Points.MAX_COUNT) {
      throw zone.beyondLimit(
          "its "
              + count
              + " nodes are more than the "
              + Points.MAX_COUNT
              + " that a zone can have");
    }
    double[] xyz = new double[3 * (int) count];
    Workers.run(
        context,
        "reading nodes",
        (int) count,
        4 * Workers.GRAIN,
        (from, to) -> {
          for (int axis = 0; axis < arrays.size(); axis++) {
            extents.read(arrays.get(axis), from, to, xyz, axis, 3);
          }
          requireFinite(xyz, 3 * from, 3 * to, arrays);
        });
    if (system.contains("Theta")) {
      toCartesian(grid, system, xyz, context.report());
    }
    return Points.adopt(xyz);
  }

  private static void requireFinite(double[] xyz, int from, int to, List<StoredArray> arrays) {
    for (int at = from; at < to; at++) {
      if (!Double.isFinite(xyz[at])) {
        throw arrays.get(at % 3).fault("node " + (at / 3 + 1) + " is " + xyz[at]);
      }
    }
  }

  /** A moving mesh has several grids; the standard gives the original one a fixed name. */
  private static TreeNode grid(TreeNode zone, UnreadNodes unread) {
    List<TreeNode> grids = zone.children("GridCoordinates_t");
    if (grids.isEmpty()) {
      throw zone.fault(
          "the zone has no GridCoordinates_t node; a solution file may only link to its mesh");
    }
    TreeNode chosen = grids.get(0);
    for (TreeNode grid : grids) {
      if (grid.name().equals("GridCoordinates")) {
        chosen = grid;
      }
    }
    for (TreeNode grid : grids) {
      if (!grid.equals(chosen)) {
        unread.add(grid);
      }
    }
    unread.addChildrenExcept(chosen, "DataArray_t", "Rind_t");
    return chosen;
  }

  private static List<String> system(TreeNode grid, int physicalDimension) {
    for (List<String> system : SYSTEMS) {
      boolean complete = system.size() >= physicalDimension;
      for (String axis : system) {
        complete = complete && grid.named("Coordinate" + axis) != null;
      }
      if (complete) {
        return system;
      }
    }
    throw grid.fault(
        "the arrays "
            + Phrases.list(grid.children("DataArray_t").stream().map(TreeNode::name).toList())
            + " are no Cartesian, cylindrical or spherical coordinates in "
            + physicalDimension
            + " dimensions");
  }

  private static void toCartesian(TreeNode grid, List<String> system, double[] xyz, Report report) {
    int radius = system.indexOf("R");
    int angle = system.indexOf("Theta");
    boolean spherical = system.contains("Phi");
    double unit = Units.radiansPerAngleUnit(Objects.requireNonNull(grid.named("CoordinateTheta")));
    double phiUnit =
        spherical
            ? Units.radiansPerAngleUnit(Objects.requireNonNull(grid.named("CoordinatePhi")))
            : 1;
    double widest = 0;
    for (int at = 0; at < xyz.length; at += 3) {
      double r = xyz[at + radius];
      double theta = xyz[at + angle] * unit;
      widest = Math.max(widest, Math.abs(theta));
      if (spherical) {
        double phi = xyz[at + 2] * phiUnit;
        new Vector(
                StrictMath.sin(theta) * StrictMath.cos(phi),
                StrictMath.sin(theta) * StrictMath.sin(phi),
                StrictMath.cos(theta))
            .times(r)
            .store(xyz, at / 3);
      } else {
        xyz[at + radius] = r * StrictMath.cos(theta);
        xyz[at + angle] = r * StrictMath.sin(theta);
      }
    }
    report.add(
        NoteCode.COORDINATES_CONVERTED,
        "converted "
            + (spherical ? "spherical" : "cylindrical")
            + " coordinates to Cartesian ones, with angles in "
            + (unit == 1 ? "radians" : "degrees"));
    if (unit == 1 && widest > MAX_LIKELY_RADIANS) {
      report.add(
          NoteCode.ANGLE_UNIT_GUESSED,
          grid.path()
              + ": CoordinateTheta reaches "
              + Phrases.number(widest)
              + " and is taken as radians; if it is in degrees, the file needs a DimensionalUnits_t"
              + " node that says so");
    }
  }

  private static void reportScale(TreeNode array, Report report) {
    TreeNode conversion = array.child("DataConversion_t");
    double[] factors = conversion == null ? new double[] {1, 0} : conversion.reals(2);
    if (factors[0] != 1 || factors[1] != 0) {
      report.add(
          NoteCode.DATA_CONVERSION_DROPPED,
          "the DataConversion of "
              + array.name()
              + " (scale "
              + Phrases.number(factors[0])
              + ", offset "
              + Phrases.number(factors[1])
              + "): the coordinates stay as stored");
    }
    String length = Units.length(array);
    if (!List.of("", "Null", "UserDefined", "Meter").contains(length)) {
      report.add(NoteCode.UNIT_KEPT, "the coordinates are in the unit " + length + ", and stay so");
    }
  }
}

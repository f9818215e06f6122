package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.Conversion;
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
          List.of("X", "Z"),
          List.of("Y", "Z"),
          List.of("X"));

  /** An angle of more than about two turns in radians is more likely in degrees. */
  private static final double MAX_LIKELY_RADIANS = 13;

  /**
   * What a zone's arrays give.
   *
   * @param points the nodes
   * @param axes the axes that the arrays stand for, or null if they are not Cartesian
   */
  record Coordinates(Points points, @Nullable Axes axes) {}

  private CoordinateReader() {}

  /** Reads the nodes of a zone of this size, which lists the fastest index first. */
  static Coordinates read(
      TreeNode zone, long[] size, int physicalDimension, Ledger ledger, Context context) {
    TreeNode grid = grid(zone);
    ledger.use(grid, "Rind_t");
    List<String> system = system(grid, physicalDimension);
    ArrayExtents extents = ArrayExtents.of(grid, size);
    List<StoredArray> arrays = new ArrayList<>();
    for (String axis : system) {
      TreeNode array = Objects.requireNonNull(grid.named("Coordinate" + axis));
      extents.requireFit(array);
      arrays.add(array.data());
      ledger.use(array, "DataConversion_t");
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
    Axes axes =
        system.contains("R") ? null : new Axes(system.stream().map("XYZ"::indexOf).toList());
    List<Integer> columns = (axes == null ? Axes.first(system.size()) : axes).used();
    Workers.run(
        context,
        "reading nodes",
        (int) count,
        4 * Workers.GRAIN,
        (from, to) -> {
          for (int axis = 0; axis < arrays.size(); axis++) {
            extents.read(arrays.get(axis), from, to, xyz, columns.get(axis), 3);
          }
          requireFinite(xyz, 3 * from, 3 * to, arrays, columns);
        });
    for (String axis : system) {
      noteScale(Objects.requireNonNull(grid.named("Coordinate" + axis)), xyz, ledger);
    }
    if (system.contains("Theta")) {
      toCartesian(grid, system, xyz, ledger.leftovers);
    }
    return new Coordinates(Points.adopt(xyz), axes);
  }

  private static void requireFinite(
      double[] xyz, int from, int to, List<StoredArray> arrays, List<Integer> columns) {
    for (int at = from; at < to; at++) {
      if (!Double.isFinite(xyz[at])) {
        throw arrays.get(columns.indexOf(at % 3)).fault("node " + (at / 3 + 1) + " is " + xyz[at]);
      }
    }
  }

  /** A moving mesh has several grids; the standard gives the original one a fixed name. */
  private static TreeNode grid(TreeNode zone) {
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

  private static void noteScale(TreeNode array, double[] xyz, Ledger ledger) {
    for (TreeNode node : array.children("DataConversion_t")) {
      ledger.tolerate(
          node,
          () -> {
            Conversion conversion = Conversion.of(array);
            if (!conversion.changesNothing()) {
              ledger.addUnconverted(array, conversion, conversion.isAbsurdFor(xyz));
            }
          });
    }
    String length = Units.length(array);
    if (!List.of("", "Null", "LengthUnitsNull", "UserDefined", "Meter").contains(length)) {
      ledger.units.add(length);
    }
  }
}

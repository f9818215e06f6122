package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.Units;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.PairedParts;

/** Reads a connection's Periodic_t, and mends it where the connection's pairs contradict it. */
final class PeriodicNodes {
  private static final String PROPERTY = "GridConnectivityProperty";

  /** No rotation needs more than a whole turn, so a larger angle is in degrees. */
  private static final double WHOLE_TURN = 2 * Math.PI + 1e-4;

  private PeriodicNodes() {}

  /**
   * Returns the motion that takes a connection's side to its donor's, if there is any.
   *
   * @param zoneAxes those of the zone's coordinates, if they are Cartesian
   * @param pairs what meets what, if the connection says so
   * @param guesses receives the connection's name under the words for its motion, if that is mended
   */
  static @Nullable Motion motion(
      TreeNode connection,
      @Nullable Axes zoneAxes,
      @Nullable PairedParts pairs,
      Ledger ledger,
      Map<String, List<String>> guesses) {
    Axes axes = zoneAxes == null ? Axes.first(3) : zoneAxes;
    Motion stated = stated(connection, axes);
    Motion used = stated;
    if (pairs != null) {
      used = pairs.motion(stated);
    }
    boolean unconfirmed = pairs == null || !pairs.fits(used);
    if (stated != null && unconfirmed && isPlainlyInDegrees(stated)) {
      used = PairedParts.inDegrees(stated);
    }
    if (!Objects.equals(used, stated)) {
      guesses
          .computeIfAbsent(PairedParts.disagreement(stated, used), unused -> new ArrayList<>())
          .add(connection.name());
      mend(connection, stated, used, axes);
    }
    TreeNode periodic = periodic(connection);
    if (periodic != null) {
      ledger.use(periodic, "DataArray_t");
      periodic.children("DataArray_t").forEach(array -> ledger.use(array, "DimensionalUnits_t"));
    }
    ledger.use(connection.child(PROPERTY + "_t"));
    return used;
  }

  private static boolean isPlainlyInDegrees(Motion motion) {
    Vector angles = motion.angles();
    return Math.max(Math.abs(angles.x()), Math.max(Math.abs(angles.y()), Math.abs(angles.z())))
        > WHOLE_TURN;
  }

  private static @Nullable TreeNode periodic(TreeNode connection) {
    TreeNode property = connection.child(PROPERTY + "_t");
    return property == null ? null : property.child("Periodic_t");
  }

  /** Returns the motion that a connection states, if any. */
  static @Nullable Motion stated(TreeNode connection, @Nullable Axes zoneAxes) {
    TreeNode periodic = periodic(connection);
    if (periodic == null) {
      return null;
    }
    Axes axes = zoneAxes == null ? Axes.first(3) : zoneAxes;
    TreeNode angle = periodic.named("RotationAngle");
    double unit = angle == null ? 1 : Units.radiansPerAngleUnit(angle);
    return new Motion(
        axes.vector(values(periodic.named("RotationCenter"))),
        axes.angles(values(angle)).times(unit).plus(Vector.ZERO),
        axes.vector(values(periodic.named("Translation"))));
  }

  private static double[] values(@Nullable TreeNode array) {
    if (array == null) {
      return new double[0];
    }
    double[] values = array.reals((int) Math.min(3, array.data().count()));
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw array.fault("it holds " + Vector.at(Arrays.copyOf(values, 3), 0));
    }
    return values;
  }

  /** Angles in degrees keep their values, which their own solver expects, and get their unit. */
  private static void mend(
      TreeNode connection, @Nullable Motion stated, @Nullable Motion used, Axes axes) {
    TreeNode property = connection.child(PROPERTY + "_t");
    if (property == null) {
      property = connection.mendChild(PROPERTY, PROPERTY + "_t", null);
    }
    TreeNode periodic = periodic(connection);
    if (periodic == null) {
      periodic = property.mendChild("Periodic", "Periodic_t", null);
    }
    if (used == null) {
      property.mendWithout(periodic.name());
      return;
    }
    TreeNode angle = periodic.named("RotationAngle");
    if (stated != null
        && angle != null
        && Units.radiansPerAngleUnit(angle) == 1
        && used.equals(PairedParts.inDegrees(stated))) {
      angle.mendChild("DimensionalUnits", "DimensionalUnits_t", Units.inDegrees(angle));
      return;
    }
    Vector angles = used.angles().times(1 / Units.radiansPerAngleUnit(periodic));
    periodic.mendChild(
        "RotationCenter", "DataArray_t", HeldArrays.floats(axes.values(used.centre())));
    periodic.mendChild("RotationAngle", "DataArray_t", HeldArrays.floats(axes.angleValues(angles)));
    periodic.mendChild(
        "Translation", "DataArray_t", HeldArrays.floats(axes.values(used.translation())));
  }
}

package org.meshconv.cgns.sids;

import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.Texts;

/**
 * Finds the units that hold at a node: those of its own DimensionalUnits_t, or the nearest above.
 */
public final class Units {
  /** A DimensionalUnits_t has one name each for mass, length, time, temperature and angle. */
  private static final int QUANTITIES = 5;

  private static final int LENGTH = 1;
  private static final int ANGLE = 4;
  private static final int NAME_BYTES = 32;

  private Units() {}

  /** Returns the name of the unit of length, or an empty text if none is stated. */
  public static String length(TreeNode node) {
    return name(node, LENGTH);
  }

  /** Returns the factor that turns a node's angles into radians. */
  public static double radiansPerAngleUnit(TreeNode node) {
    return name(node, ANGLE).equals("Degree") ? Math.PI / 180 : 1;
  }

  private static String name(TreeNode node, int quantity) {
    for (TreeNode at = node; at != null; at = at.parent()) {
      TreeNode units = at.child("DimensionalUnits_t");
      if (units != null && units.hasData() && units.data().byteCount() == QUANTITIES * NAME_BYTES) {
        return Texts.decode(units.data().bytes(), quantity * NAME_BYTES, NAME_BYTES);
      }
    }
    return "";
  }
}

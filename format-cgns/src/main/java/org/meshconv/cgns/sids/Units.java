package org.meshconv.cgns.sids;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;

/**
 * Finds the units that hold at a node: those of its own DimensionalUnits_t, or the nearest above.
 */
public final class Units {
  /** A DimensionalUnits_t has one name each for mass, length, time, temperature and angle. */
  private static final int QUANTITIES = 5;

  private static final int LENGTH = 1;
  private static final int ANGLE = 4;
  private static final int NAME_BYTES = 32;

  private static final String METRE = "Meter";

  /** How far a typed factor may be from a unit's own. */
  private static final double SAME_FACTOR = 1e-9;

  private Units() {}

  /** Returns the name of the unit of length, or an empty text if none is stated. */
  public static String length(TreeNode node) {
    return name(node, LENGTH);
  }

  /** Returns the metres in a unit of length, or NaN if CGNS does not say. */
  public static double metres(String length) {
    return switch (length) {
      case METRE -> 1;
      case "Centimeter" -> 0.01;
      case "Millimeter" -> 0.001;
      case "Foot" -> 0.3048;
      case "Inch" -> 0.0254;
      default -> Double.NaN;
    };
  }

  /** Returns whether scaling by a factor turns a unit of length into metres. */
  public static boolean becomesMetres(String length, double scale) {
    return Math.abs(Math.abs(scale) / metres(length) - 1) < SAME_FACTOR;
  }

  /** Returns the unit of length in the data of a DimensionalUnits_t, or an empty text. */
  public static String lengthIn(@Nullable StoredArray units) {
    return units != null && isWhole(units)
        ? Texts.decode(units.bytes(), LENGTH * NAME_BYTES, NAME_BYTES)
        : "";
  }

  /** Returns the data of a DimensionalUnits_t with the metre for its length. */
  public static StoredArray inMetres(StoredArray units) {
    return with(units, LENGTH, METRE);
  }

  /** Returns the units that hold at a node, but with angles in degrees. */
  public static StoredArray inDegrees(TreeNode node) {
    StoredArray units = nearest(node);
    if (units == null) {
      units = HeldArrays.text(padded("Null").repeat(QUANTITIES));
    }
    return with(units, ANGLE, "Degree");
  }

  private static StoredArray with(StoredArray units, int quantity, String name) {
    byte[] bytes = units.bytes();
    byte[] word = padded(name).getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(word, 0, bytes, quantity * NAME_BYTES, NAME_BYTES);
    return HeldArrays.of(ValueType.INT8, bytes, NAME_BYTES, QUANTITIES);
  }

  private static String padded(String name) {
    return name + " ".repeat(NAME_BYTES - name.length());
  }

  /** Returns the factor that turns a node's angles into radians. */
  public static double radiansPerAngleUnit(TreeNode node) {
    return radiansPer(name(node, ANGLE));
  }

  /** Returns that factor at a node that is to be written. */
  public static double radiansPerAngleUnit(NewNode node) {
    for (NewNode at = node; at != null; at = at.parent()) {
      NewNode units = at.child("DimensionalUnits_t");
      StoredArray names = units == null ? null : units.values();
      if (names != null && isWhole(names)) {
        return radiansPer(Texts.decode(names.bytes(), ANGLE * NAME_BYTES, NAME_BYTES));
      }
    }
    return 1;
  }

  private static double radiansPer(String angleUnit) {
    return angleUnit.equals("Degree") ? Math.PI / 180 : 1;
  }

  private static String name(TreeNode node, int quantity) {
    StoredArray units = nearest(node);
    return units == null ? "" : Texts.decode(units.bytes(), quantity * NAME_BYTES, NAME_BYTES);
  }

  private static @Nullable StoredArray nearest(TreeNode node) {
    for (TreeNode at = node; at != null; at = at.parent()) {
      TreeNode units = at.child("DimensionalUnits_t");
      if (units != null && units.hasData() && isWhole(units.data())) {
        return units.data();
      }
    }
    return null;
  }

  private static boolean isWhole(StoredArray units) {
    return units.byteCount() == QUANTITIES * NAME_BYTES;
  }
}

package org.meshconv.convert.preview;

import java.util.List;
import java.util.Locale;
import org.meshconv.io.OptionValues;
import org.meshconv.model.Vector;

/**
 * A parallel projection, seen from a direction with z upwards, or y when looking along z.
 *
 * @param right the direction of the picture's rows
 * @param up the direction of its columns
 * @param towards the direction from the mesh to the viewer
 */
public record View(Vector right, Vector up, Vector towards) {
  /** Parses x, -x, y, -y, z, -z, iso, or an azimuth and an elevation in degrees. */
  public static View parse(String text) {
    return switch (text.toLowerCase(Locale.ROOT).replaceFirst("^\\+", "")) {
      case "x" -> from(0, 0);
      case "-x" -> from(180, 0);
      case "y" -> from(90, 0);
      case "-y" -> from(-90, 0);
      case "z" -> from(-90, 90);
      case "-z" -> from(90, -90);
      case "iso" -> from(-55, 25);
      default -> {
        List<String> angles =
            OptionValues.list(text, 2, "x, -x, y, -y, z, -z, iso, or AZIMUTH,ELEVATION in degrees");
        yield from(OptionValues.real(angles.get(0)), OptionValues.real(angles.get(1)));
      }
    };
  }

  private static View from(double azimuth, double elevation) {
    double around = Math.toRadians(azimuth);
    double above = Math.toRadians(elevation);
    Vector towards =
        new Vector(
            StrictMath.cos(around) * StrictMath.cos(above),
            StrictMath.sin(around) * StrictMath.cos(above),
            StrictMath.sin(above));
    Vector right = new Vector(-StrictMath.sin(around), StrictMath.cos(around), 0);
    return new View(right, towards.cross(right), towards);
  }

  /** Returns a position as seen: to the right, upwards, and towards the viewer. */
  Vector project(Vector position) {
    return new Vector(position.dot(right), position.dot(up), position.dot(towards));
  }
}

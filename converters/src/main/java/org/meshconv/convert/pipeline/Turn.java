package org.meshconv.convert.pipeline;

import java.util.Locale;
import org.meshconv.io.OptionValues;
import org.meshconv.model.Vector;

/**
 * An angle about an axis through the origin, in a number of layers.
 *
 * @param axis the axis's direction
 * @param degrees the angle, by the right-hand rule
 * @param layers the number of layers, if a mesh is swept through it
 */
public record Turn(Vector axis, double degrees, int layers) {
  private static final int MOST_LAYERS = 1_000_000;

  /** Parses an axis and an angle. */
  static Turn parse(String text) {
    int comma = text.lastIndexOf(',');
    if (comma < 0) {
      throw new IllegalArgumentException("expected an axis and degrees, such as z,90");
    }
    return new Turn(
        direction(text.substring(0, comma)), OptionValues.real(text.substring(comma + 1)), 1);
  }

  /** Parses an axis, an angle and a number of layers. */
  static Turn parseLayered(String text) {
    int comma = text.lastIndexOf(',');
    if (comma == text.indexOf(',')) {
      throw new IllegalArgumentException("expected an axis, degrees and layers, such as x,360,24");
    }
    Turn turn = parse(text.substring(0, comma));
    return new Turn(
        turn.axis, turn.degrees, OptionValues.whole(text.substring(comma + 1), 1, MOST_LAYERS));
  }

  /** Parses x, y or z, or the three components of a direction. */
  static Vector direction(String text) {
    Vector direction =
        switch (text.strip().toLowerCase(Locale.ROOT)) {
          case "x" -> new Vector(1, 0, 0);
          case "y" -> new Vector(0, 1, 0);
          case "z" -> new Vector(0, 0, 1);
          default -> text.contains(",") ? OptionValues.vector(text) : Vector.ZERO;
        };
    if (direction.length() == 0) {
      throw new IllegalArgumentException(
          "expected the axis x, y or z, or a direction such as 1,1,0");
    }
    return direction;
  }
}

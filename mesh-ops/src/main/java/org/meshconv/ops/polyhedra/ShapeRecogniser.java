package org.meshconv.ops.polyhedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.Elements;

/** Tells whether some faces enclose a tetrahedron, a pyramid, a prism or a hexahedron. */
public final class ShapeRecogniser {
  private static final Map<Shape, int[][]> SIDES = new EnumMap<>(Shape.class);

  static {
    for (Shape shape : Shape.values()) {
      SIDES.put(shape, shape.sides());
    }
  }

  private ShapeRecogniser() {}

  /**
   * Returns the corners of the standard shape that outward rings enclose, or null if there is none.
   */
  public static int @Nullable [] corners(int[][] faces) {
    List<int[]> rings = new ArrayList<>();
    int triangles = 0;
    for (int[] face : faces) {
      int[] ring = Elements.withoutRepeats(face);
      if (ring.length > 4) {
        return null;
      } else if (ring.length > 2) {
        rings.add(ring);
        triangles += 4 - ring.length;
      }
    }
    Shape shape =
        switch (rings.size() > 6 ? 0 : 10 * rings.size() + triangles) {
          case 44 -> Shape.TETRAHEDRON;
          case 54 -> Shape.PYRAMID;
          case 52 -> Shape.PRISM;
          case 60 -> Shape.HEXAHEDRON;
          default -> null;
        };
    if (shape == null) {
      return null;
    }
    int baseSize = shape == Shape.TETRAHEDRON || shape == Shape.PRISM ? 3 : 4;
    int[] base = rings.get(0);
    for (int at = 1; base.length != baseSize; at++) {
      base = rings.get(at);
    }
    int[] corners = Arrays.copyOf(base, shape.cornerCount());
    for (int corner = 0; corner < baseSize; corner++) {
      corners[corner] = base[(baseSize - corner) % baseSize];
    }
    for (int corner = baseSize; corner < corners.length; corner++) {
      corners[corner] = above(corners[corner - baseSize], base, rings);
    }
    return fits(Objects.requireNonNull(SIDES.get(shape)), corners, rings) ? corners : null;
  }

  /** Returns the node that an edge leads to from a corner of the base, out of the base. */
  private static int above(int node, int[] base, List<int[]> rings) {
    for (int[] ring : rings) {
      int at = Elements.indexOf(ring, node);
      if (at >= 0 && Elements.indexOf(base, ring[(at + 1) % ring.length]) < 0) {
        return ring[(at + 1) % ring.length];
      }
    }
    return -1;
  }

  private static boolean fits(int[][] sides, int[] corners, List<int[]> rings) {
    for (int corner = 0; corner < corners.length; corner++) {
      if (Elements.indexOf(corners, corners[corner]) != corner) {
        return false;
      }
    }
    for (int[] side : sides) {
      boolean found = false;
      for (int face = 0; face < rings.size() && !found; face++) {
        int[] ring = rings.get(face);
        int first = Elements.indexOf(ring, corners[side[0]]);
        found = first >= 0 && ring.length == side.length;
        for (int at = 1; found && at < side.length; at++) {
          found = ring[(first + at) % ring.length] == corners[side[at]];
        }
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }
}

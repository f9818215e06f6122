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

/**
 * Tells whether some faces enclose a tetrahedron, a pyramid, a prism or a hexahedron.
 *
 * <p>The counts of triangles and quadrilaterals name the only candidate. Its corners are read off a
 * base and the edges that leave it, and all its sides must then be among the faces. Positions play
 * no part, so a cube with a node in the middle of an edge is no hexahedron.
 */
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
    Shape shape = withSides(triangles, rings.size() - triangles);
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

  private static @Nullable Shape withSides(int triangles, int quadrilaterals) {
    return switch (quadrilaterals) {
      case 0 -> triangles == 4 ? Shape.TETRAHEDRON : null;
      case 1 -> triangles == 4 ? Shape.PYRAMID : null;
      case 3 -> triangles == 2 ? Shape.PRISM : null;
      case 6 -> triangles == 0 ? Shape.HEXAHEDRON : null;
      default -> null;
    };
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
      if (!isAmong(side, corners, rings)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAmong(int[] side, int[] corners, List<int[]> rings) {
    for (int[] ring : rings) {
      int first = Elements.indexOf(ring, corners[side[0]]);
      if (first < 0 || ring.length != side.length) {
        continue;
      }
      int matched = 1;
      while (matched < side.length
          && ring[(first + matched) % ring.length] == corners[side[matched]]) {
        matched++;
      }
      if (matched == side.length) {
        return true;
      }
    }
    return false;
  }
}

package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

/**
 * A way to cut a cube into elements of one shape, by which {@link Agglomeration} turns a structured
 * zone into such elements. Equal cubes side by side meet conformingly.
 *
 * <p>Each constant spells its elements as words, with a character for each corner:
 *
 * <ul>
 *   <li>{@code 0} to {@code 7} are the cube's corners, numbered i + 2j + 4k;
 *   <li>{@code x}, {@code y} and {@code z} are the middles of its faces at the low end of i, j and
 *       k, and {@code X}, {@code Y} and {@code Z} those at the high end;
 *   <li>{@code c} is its centre.
 * </ul>
 */
public enum CubeFilling {
  /** The cube itself. */
  HEXAHEDRON(Shape.HEXAHEDRON, "01324576"),
  /** Two prisms whose axis runs along i. */
  PRISMS(Shape.PRISM, "024135 264375"),
  /** Two prisms whose axis runs along k. */
  UPRIGHT_PRISMS(Shape.PRISM, "013457 032476"),
  /** The same, across the other diagonal. */
  CROSSED_PRISMS(Shape.PRISM, "012456 132576"),
  /** Six pyramids with their apex in the middle. */
  PYRAMIDS(Shape.PYRAMID, "0132c 0264c 0451c 1573c 4675c 2376c"),
  /** Six tetrahedra around the diagonal from corner 3 to 4. */
  TETRAHEDRA_1(Shape.TETRAHEDRON, "0134 0324 1345 3246 3457 3476"),
  /** Six tetrahedra around the diagonal from corner 0 to 7. */
  MAIN_DIAGONAL(Shape.TETRAHEDRON, "0137 0237 0467 0267 0157 0457"),
  /** Six tetrahedra around the diagonal from corner 1 to 6. */
  TETRAHEDRA_2(Shape.TETRAHEDRON, "0124 1246 1326 1456 1536 3576"),
  /** 24 tetrahedra: one on each edge and at each corner, and four between the faces' middles. */
  TETRAHEDRA_3(
      Shape.TETRAHEDRON,
      "01yz 23Yz 45yZ 67YZ 02xz 13Xz 46xZ 57XZ 04xy 15Xy 26xY 37XY 0xyz 1Xyz 2xYz 3XYz 4xyZ 5XyZ"
          + " 6xYZ 7XYZ xXyz xXYz xXyZ xXYZ");

  private final Shape shape;

  private final String cells;

  CubeFilling(Shape shape, String cells) {
    this.shape = shape;
    this.cells = cells;
  }

  public Shape shape() {
    return shape;
  }

  /** Returns how many grid cells a cube needs along each edge for straight elements. */
  public int steps() {
    return cells.chars().allMatch(CubeFilling::isCorner) ? 1 : 2;
  }

  /** Returns each right-handed element's corners, on the cube's lattice of {@link #steps()}. */
  List<List<Vector>> corners() {
    List<List<Vector>> all = new ArrayList<>();
    for (String cell : cells.split(" ", -1)) {
      List<Vector> corners =
          new ArrayList<>(
              cell.chars().mapToObj(letter -> position((char) letter).times(steps())).toList());
      if (shape == Shape.TETRAHEDRON && isLeftHanded(corners)) {
        Collections.swap(corners, 1, 2);
      }
      all.add(corners);
    }
    return all;
  }

  private static boolean isLeftHanded(List<Vector> tetrahedron) {
    Vector origin = tetrahedron.get(0);
    Vector normal = tetrahedron.get(1).minus(origin).cross(tetrahedron.get(2).minus(origin));
    return normal.dot(tetrahedron.get(3).minus(origin)) < 0;
  }

  private static boolean isCorner(int letter) {
    return letter <= '7';
  }

  private static Vector position(char letter) {
    if (isCorner(letter)) {
      int corner = letter - '0';
      return new Vector(corner & 1, corner >> 1 & 1, corner >> 2);
    }
    double[] middle = {0.5, 0.5, 0.5};
    if (letter != 'c') {
      middle[Character.toLowerCase(letter) - 'x'] = Character.isUpperCase(letter) ? 1 : 0;
    }
    return Vector.at(middle, 0);
  }
}

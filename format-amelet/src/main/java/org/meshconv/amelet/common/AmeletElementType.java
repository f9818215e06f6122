package org.meshconv.amelet.common;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;

/**
 * Amelet's element types: where their nodes stand, and how their edges and faces are numbered.
 *
 * <p>Each row gives the code in elementTypes, the shape, the degree, each node's place on the
 * lattice, and then the nodes of the edges, of the faces, and at the ends of the local axes.
 */
public enum AmeletElementType {
  NODE(0, Shape.POINT, 1, "000", "", "", ""),
  BAR2(1, Shape.LINE, 1, "000 100", "12", "", "2"),
  BAR3(2, Shape.LINE, 2, "000 200 100", "13 32", "", "2"),
  TRI3(11, Shape.TRIANGLE, 1, "000 100 010", "12 23 31", "123", "23"),
  TRI6(12, Shape.TRIANGLE, 2, "000 200 020 100 110 010", "14 42 25 53 36 61", "123", "23"),
  QUAD4(13, Shape.QUADRILATERAL, 1, "000 100 110 010", "12 23 34 41", "1234", "24"),
  QUAD8(
      14,
      Shape.QUADRILATERAL,
      2,
      "000 200 220 020 100 210 120 010",
      "15 52 26 63 37 74 48 81",
      "1234",
      "24"),
  QUAD9(
      18,
      Shape.QUADRILATERAL,
      2,
      "000 200 220 020 100 210 120 010 110",
      "15 52 26 63 37 74 48 81",
      "1234",
      "24"),
  TETRA4(
      101, Shape.TETRAHEDRON, 1, "000 100 010 001", "12 23 31 14 24 34", "124 234 143 132", "234"),
  PYRA5(
      102,
      Shape.PYRAMID,
      1,
      "000 100 110 010 001",
      "12 23 34 41 15 25 35 45",
      "1432 125 235 345 154",
      "245"),
  /** The chapter's face table winds as if this type were the mirror image of CGNS's prism. */
  PENTA6(
      103,
      Shape.PRISM,
      1,
      "000 010 100 001 011 101",
      "12 25 54 41 13 23 46 56 36",
      "1452 123 465 2563 1364",
      "243"),
  /** The chapter prints the prism's edge table here; this one follows hexa20. */
  HEXA8(
      104,
      Shape.HEXAHEDRON,
      1,
      "000 100 110 010 001 101 111 011",
      "12 23 34 41 56 67 78 85 15 26 37 48",
      "1432 1265 2376 3487 1584 5678",
      "245"),
  TETRA10(
      108,
      Shape.TETRAHEDRON,
      2,
      "000 200 020 002 100 110 010 001 101 011",
      "12 23 31 14 24 34",
      "124 234 143 132",
      "234"),
  HEXA20(
      109,
      Shape.HEXAHEDRON,
      2,
      "000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021",
      "19 92 2a a3 3b b4 4c c1 5d d6 6e e7 7f f8 8g g5 1h h5 2i i6 3j j7 4k k8",
      "1432 1265 2376 3487 1584 5678",
      "245"),
  PLANE(15, 3),
  CIRCLE(16, 3),
  ELLIPSE(17, 3),
  CYLINDER(105, 3),
  CONE(106, 4),
  SPHERE(107, 2);

  /** Codes are stored as signed bytes. */
  private static final @Nullable AmeletElementType[] BY_CODE =
      new AmeletElementType[Byte.MAX_VALUE + 1];

  static {
    for (AmeletElementType type : values()) {
      BY_CODE[type.code] = type;
    }
  }

  private final int code;
  private final int nodeCount;
  private final @Nullable Shape shape;
  private final int degree;

  // Rows of digits in base 36, separated by blanks. Nodes count from 1, as in the chapter.
  private final String positions;
  private final String edges;
  private final String faces;

  /** The nodes at which the local axes from node 1 end. */
  private final String axes;

  AmeletElementType(
      int code,
      Shape shape,
      int degree,
      String positions,
      String edges,
      String faces,
      String axes) {
    this.code = code;
    this.shape = shape;
    this.degree = degree;
    this.positions = positions;
    this.edges = edges;
    this.faces = faces;
    this.axes = axes;
    nodeCount = (positions.length() + 1) / "ijk ".length();
  }

  /** A canonical shape, which its nodes describe but do not mesh. */
  AmeletElementType(int code, int nodeCount) {
    this.code = code;
    this.nodeCount = nodeCount;
    shape = null;
    degree = 1;
    positions = "";
    edges = "";
    faces = "";
    axes = "";
  }

  /** Returns the type with a code, or null if there is none. */
  public static @Nullable AmeletElementType ofCode(int code) {
    return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
  }

  /** Returns the type that keeps the most of a model type's nodes. */
  public static AmeletElementType nearest(ElementType modelType) {
    AmeletElementType best = NODE;
    // The types of one shape are listed by rising number of nodes.
    for (AmeletElementType type : values()) {
      if (type.shape == modelType.shape()
          && type.degree <= modelType.order()
          && type.nodeCount <= modelType.nodeCount()) {
        best = type;
      }
    }
    return best;
  }

  public byte code() {
    return (byte) code;
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** Returns whether this is a plane, a sphere or the like, which the model cannot hold. */
  public boolean isCanonical() {
    return shape == null;
  }

  /** Returns the model's type with the same nodes. A canonical type has none. */
  public ElementType modelType() {
    ElementType complete = ElementType.of(Objects.requireNonNull(shape), degree);
    return complete.nodeCount() == nodeCount
        ? complete
        : ElementType.of(complete.shape(), degree, ElementType.Fill.EDGES);
  }

  /** Returns, for each of this type's nodes, the node of a model type that may have more. */
  public int[] nodesIn(ElementType modelType) {
    int step = modelType.order() / degree;
    return rows(positions, 0).stream()
        .mapToInt(at -> modelType.nodeAt(step * at[0], step * at[1], step * at[2]))
        .toArray();
  }

  /** Returns the two nodes, from 0, of each edge. Most curved edges count as two. */
  public List<int[]> edges() {
    return rows(edges, 1);
  }

  /** Returns the corners, from 0, of each face. */
  public List<int[]> faces() {
    return rows(faces, 1);
  }

  /** Returns the node, from 0, at which each local axis ends. All start at node 0. */
  public int[] axes() {
    return axes.isEmpty() ? new int[0] : rows(axes, 1).get(0);
  }

  private static List<int[]> rows(String table, int firstDigit) {
    if (table.isEmpty()) {
      return List.of();
    }
    return Arrays.stream(table.split(" ", -1))
        .map(
            row ->
                row.chars()
                    .map(digit -> Character.digit(digit, Character.MAX_RADIX) - firstDigit)
                    .toArray())
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

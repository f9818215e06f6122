package org.meshconv.gambit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.TypeTables;

/** Gambit's element types, and how they number their nodes and faces. */
final class GambitElements {
  /** The shapes by their code NTYPE, from 1 on. */
  private static final List<Shape> SHAPES =
      List.of(
          Shape.LINE,
          Shape.QUADRILATERAL,
          Shape.TRIANGLE,
          Shape.HEXAHEDRON,
          Shape.PRISM,
          Shape.TETRAHEDRON,
          Shape.PYRAMID);

  /**
   * The model's side for each of a brick's faces. All other shapes number theirs as the model does.
   */
  private static final int[] BRICK_SIDES = {1, 2, 3, 4, 0, 5};

  private static final int[] EARLY_GMSH_PYRAMID_SIDES = {0, 4, 3, 2, 1};

  private GambitElements() {}

  /** Returns the shape of a code NTYPE, or null if there is none. */
  static @Nullable Shape shape(int code) {
    return code < 1 || code > SHAPES.size() ? null : SHAPES.get(code - 1);
  }

  /** Returns the order of an element's nodes, or null if the model has no such type. */
  static @Nullable NodeOrder nodeOrder(Shape shape, int nodeCount) {
    for (ElementType type :
        List.of(
            ElementType.of(shape, 1),
            ElementType.of(shape, 2, ElementType.Fill.EDGES),
            ElementType.of(shape, 2))) {
      if (type.nodeCount() == nodeCount) {
        return nodeOrder(type);
      }
    }
    return null;
  }

  /** Solids list their nodes as the model does; surfaces run around their rim, then the middle. */
  private static NodeOrder nodeOrder(ElementType type) {
    IntStream nodes = IntStream.range(0, type.nodeCount());
    if (type.shape().dimension() == 2) {
      IntStream rim =
          Arrays.stream(type.shape().edges())
              .flatMapToInt(
                  edge ->
                      IntStream.range(0, type.order())
                          .map(step -> type.nodeAt(edge[0], edge[1], step, edge[1], 0)));
      nodes = IntStream.concat(rim, nodes).distinct();
    }
    return NodeOrder.of(type, nodes.mapToObj(type::position).toList());
  }

  /** Returns the model's side for a face, which counts from 1; or -1 if there is no such face. */
  static int side(ElementType type, int face, Exporter exporter) {
    if (face < 1 || face > TypeTables.of(type).sides.length) {
      return -1;
    }
    if (type.shape() == Shape.PYRAMID && exporter == Exporter.EARLY_GMSH) {
      return EARLY_GMSH_PYRAMID_SIDES[face - 1];
    }
    return type.shape() == Shape.HEXAHEDRON ? BRICK_SIDES[face - 1] : face - 1;
  }
}

package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.DerivedMeshBuilder;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.NodeValues;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;

/**
 * Cuts elements into hexahedra, or surfaces into quadrilaterals. Curved ones keep their exact
 * shape.
 */
public final class Subdivision {
  public static final int MAX_FACTOR = 100;

  private final NodeValues nodes;
  private final double[] values;
  private final TupleIndex shared = new TupleIndex(8);
  private final IntList sharedNodes = new IntList();
  private final int[] key = new int[8];
  private final long[] pairs = new long[4];

  private Subdivision(UniformMesh uniform) {
    nodes = NodeValues.of(uniform);
    values = nodes.values();
  }

  /** Cuts every element at the middles of its edges and faces, into one child for each corner. */
  public static Mesh toHexahedra(Mesh source, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    refuse(uniform, Set.of(Shape.PYRAMID), "no hexahedra fill a pyramid conformingly");
    return new Subdivision(uniform).cut(uniform, 2, context);
  }

  /** Cuts every hexahedron or quadrilateral into so many along each of its axes. */
  public static Mesh refined(Mesh source, int factor, Context context) {
    if (factor < 1 || factor > MAX_FACTOR) {
      throw new BadInputException(
          "the refinement factor must be 1 to " + MAX_FACTOR + ", not " + factor);
    } else if (factor == 1) {
      return source;
    }
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    refuse(
        uniform,
        Set.of(Shape.TRIANGLE, Shape.TETRAHEDRON, Shape.PRISM, Shape.PYRAMID),
        "only hexahedra and quadrilaterals can be refined; split the others into such first");
    long nodes =
        (long)
            (uniform.mesh().cellCount()
                * Math.pow(factor * (uniform.order() + 1.0), uniform.dimension()));
    Heap.require(4.0 * Sizes.array(nodes, "element nodes"));
    return new Subdivision(uniform).cut(uniform, factor, context);
  }

  private static void refuse(UniformMesh uniform, Set<Shape> shapes, String reason) {
    UnstructuredZone zone = uniform.zone();
    for (int dimension = 3; dimension > 1; dimension--) {
      for (int index = 0; index < zone.blocks().size(); index++) {
        Shape shape = ((ElementBlock) zone.blocks().get(index)).type().shape();
        if (shape.dimension() == dimension && shapes.contains(shape)) {
          throw new BadInputException(
              Elements.describe(zone, zone.start(index)) + " is a " + shape + ", and " + reason);
        }
      }
    }
  }

  private Mesh cut(UniformMesh uniform, int steps, Context context) {
    UnstructuredZone zone = uniform.zone();
    DerivedMeshBuilder result = new DerivedMeshBuilder(uniform);
    Map<ElementType, Pattern> patterns = new HashMap<>();
    for (int element = 0; element < zone.elementCount(); element++) {
      if (element % 1024 == 0) {
        context.progress("cutting elements", (double) element / zone.elementCount());
      }
      Pattern pattern =
          patterns.computeIfAbsent(
              ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type(),
              type -> new Pattern(type, children(type.shape(), steps), steps));
      int[] own = Elements.nodes(zone, element);
      int[] points = new int[pattern.weights.size()];
      for (int point = 0; point < points.length; point++) {
        points[point] = node(own, pattern.names.get(point), pattern.weights.get(point));
      }
      int[] child = new int[pattern.child.nodeCount()];
      for (int[] each : pattern.children) {
        Arrays.setAll(child, node -> points[each[node]]);
        result.add(element, pattern.child, child, 0);
      }
    }
    FlatMesh cut = result.build(nodes);
    return (uniform.order() == 1 ? cut : Selections.compacted(cut, node -> node)).mesh();
  }

  private int node(int[] own, int[] name, Weights weights) {
    if (name.length == 2) {
      return own[name[0]];
    } else if (name.length == 0) {
      return nodes.add(weights, values, own);
    }
    Arrays.fill(pairs, -1);
    for (int at = 0; at < name.length; at += 2) {
      pairs[at / 2] = (long) own[name[at]] << 32 | name[at + 1];
    }
    Arrays.sort(pairs);
    Arrays.setAll(key, at -> (int) (pairs[at / 2] >> (32 * (at % 2))));
    int known = shared.add(key);
    if (known == sharedNodes.size()) {
      sharedNodes.add(nodes.add(weights, values, own));
    }
    return sharedNodes.get(known);
  }

  /** Returns the reference positions of each child's nodes, as a straight element lists them. */
  private static List<List<Vector>> children(Shape shape, int steps) {
    int dimension = shape.dimension();
    List<List<Vector>> children = new ArrayList<>();
    if (shape.cornerCount() == 1 << dimension) {
      Index last =
          new Index(
              dimension > 0 ? steps - 1 : 0,
              dimension > 1 ? steps - 1 : 0,
              dimension > 2 ? steps - 1 : 0);
      Grids.each(
          new Index(0, 0, 0),
          last,
          (i, j, k) ->
              children.add(
                  IntStream.range(0, 1 << dimension)
                      .mapToObj(
                          node ->
                              new Vector(i + (node & 1), j + (node >> 1 & 1), k + (node >> 2))
                                  .times(1.0 / steps))
                      .toList()));
    } else if (shape == Shape.PRISM) {
      for (List<Vector> base : children(Shape.TRIANGLE, 2)) {
        for (double bottom : new double[] {0, 0.5}) {
          children.add(
              IntStream.range(0, 8)
                  .mapToObj(
                      node ->
                          base.get(node % 4)
                              .plus(new Vector(0, 0, node < 4 ? bottom : bottom + 0.5)))
                  .toList());
        }
      }
    } else {
      // Each row is an even permutation of the corners, so that every child is right-handed.
      for (int[] row :
          dimension == 2
              ? new int[][] {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}}
              : new int[][] {{0, 1, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 1, 0}}) {
        children.add(
            IntStream.range(0, 1 << dimension)
                .mapToObj(node -> middle(shape, row, node << 1 | 1))
                .toList());
      }
    }
    return children;
  }

  /** Returns the mean of those of a row's corners whose bits are set. */
  private static Vector middle(Shape shape, int[] row, int bits) {
    Vector sum = Vector.ZERO;
    for (int at = 0; at < row.length; at++) {
      int[] corner = shape.corners()[row[at]];
      sum = sum.plus(new Vector(corner[0], corner[1], corner[2]).times(bits >> at & 1));
    }
    return sum.times(1.0 / Integer.bitCount(bits));
  }
}

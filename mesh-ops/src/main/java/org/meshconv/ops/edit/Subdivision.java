package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * Cuts elements into hexahedra, or surfaces into quadrilaterals. Curved ones keep their exact
 * shape.
 *
 * <p>Each element is cut by its type's {@link SubdivisionPattern}. Neighbours share a new node if
 * it has the same shares of the same corner nodes, so no positions are compared. The two parts of a
 * mortar have different corners, and so get separate nodes even where those coincide.
 */
public final class Subdivision {
  public static final int MAX_FACTOR = 100;

  /** Into how many pieces an element's edges are cut, and the local axis that stays whole. */
  private record Cut(int steps, int wholeAxis) {
    static final int NONE = 3;
  }

  private Subdivision() {}

  /** Cuts every element at the middles of its edges and faces, into one child for each corner. */
  public static Mesh toHexahedra(Mesh source, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    refuse(uniform, Set.of(Shape.PYRAMID), "no hexahedra fill a pyramid conformingly");
    return cut(uniform, element -> 2, context);
  }

  /**
   * Cuts the hexahedra whose centre passes a test in two along each axis. Their neighbours get
   * hanging nodes. The mesh must have no other cells.
   */
  public static Mesh where(Mesh source, Predicate<Vector> test, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    UnstructuredZone zone = uniform.zone();
    BitSet chosen = new BitSet();
    Set<Set<Integer>> chosenSides = new HashSet<>();
    for (int cell : Elements.ofDimension(zone, 3).toArray()) {
      if (test.test(Elements.mean(zone.points(), Elements.corners(zone, cell)))) {
        chosen.set(cell);
        for (int side = 0; side < Shape.HEXAHEDRON.sides().length; side++) {
          chosenSides.add(setOf(Elements.sideCorners(zone, cell, side)));
        }
      }
    }
    for (int face : Elements.ofDimension(zone, 2).toArray()) {
      chosen.set(face, chosenSides.contains(setOf(Elements.corners(zone, face))));
    }
    return cut(uniform, element -> chosen.get(element) ? 2 : 1, context);
  }

  /** Returns whether all cells are hexahedra. */
  public static boolean hasOnlyHexahedra(Mesh mesh) {
    return mesh.dimension() == 3
        && FlatMesh.of(mesh).zone().blocks().stream()
            .allMatch(
                block ->
                    block.dimension() < 3
                        || (block instanceof ElementBlock fixed
                            && fixed.type().shape() == Shape.HEXAHEDRON));
  }

  /**
   * Cuts prisms and hexahedra into hexahedra across their direction that is nearest to z, and not
   * along it.
   */
  public static Mesh withinLayers(Mesh source, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(ZLayers.oriented(source, context), context);
    UnstructuredZone zone = uniform.zone();
    Set<Set<Integer>> upright = new HashSet<>();
    for (int cell : Elements.ofDimension(zone, 3).toArray()) {
      int[] corners = Elements.corners(zone, cell);
      for (int low = 0; low < corners.length / 2; low++) {
        upright.add(Set.of(corners[low], corners[low + corners.length / 2]));
      }
    }
    return cutBy(
        uniform,
        element -> {
          int[] corners = Elements.corners(zone, element);
          int dimension = Elements.dimension(zone, element);
          if (dimension == 3) {
            return new Cut(2, 2);
          } else if (dimension > 0 && upright.contains(Set.of(corners[0], corners[1]))) {
            return new Cut(2, 0);
          }
          return new Cut(
              2, dimension == 2 && upright.contains(Set.of(corners[1], corners[2])) ? 1 : Cut.NONE);
        },
        context);
  }

  private static Set<Integer> setOf(int[] nodes) {
    return Arrays.stream(nodes).boxed().collect(Collectors.toSet());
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
    Heap.require((double) Integer.BYTES * Sizes.array(nodes, "element nodes"));
    return cut(uniform, element -> factor, context);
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

  private static Mesh cut(UniformMesh uniform, IntUnaryOperator stepsOf, Context context) {
    return cutBy(uniform, element -> new Cut(stepsOf.applyAsInt(element), Cut.NONE), context);
  }

  private static Mesh cutBy(UniformMesh uniform, IntFunction<Cut> cuts, Context context) {
    UnstructuredZone zone = uniform.zone();
    Map<ElementType, SubdivisionPattern[]> known = new HashMap<>();
    List<@Nullable SubdivisionPattern> patterns = new ArrayList<>((int) zone.elementCount());
    for (int element = 0; element < zone.elementCount(); element++) {
      Cut cut = cuts.apply(element);
      if (cut.steps == 1) {
        patterns.add(null);
        continue;
      }
      ElementType type = ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type();
      SubdivisionPattern[] byAxis =
          known.computeIfAbsent(type, unused -> new SubdivisionPattern[Cut.NONE + 1]);
      if (byAxis[cut.wholeAxis] == null) {
        byAxis[cut.wholeAxis] = SubdivisionPattern.of(type, cut.steps, cut.wholeAxis);
      }
      patterns.add(byAxis[cut.wholeAxis]);
    }
    FlatMesh pieces = Cutter.cut(uniform, patterns, context);
    return (uniform.order() == 1 ? pieces : Selections.compacted(pieces, node -> node)).mesh();
  }
}

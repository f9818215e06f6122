package org.meshconv.ops.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

/** A way to lay a shape onto itself, so that edges fall on edges. */
public final class Symmetry {
  private static final Map<Shape, List<Symmetry>> ROTATIONS = new ConcurrentHashMap<>();

  private final int[] corners;
  private final Map<ElementType, int[]> nodes = new ConcurrentHashMap<>();

  private Symmetry(int[] corners) {
    this.corners = corners;
  }

  /** Returns the symmetry that lays each corner onto the one given for it, if there is one. */
  public static Optional<Symmetry> of(Shape shape, int[] corners) {
    Set<Integer> edges = new HashSet<>();
    for (int[] edge : shape.edges()) {
      edges.add(1 << edge[0] | 1 << edge[1]);
    }
    for (int[] edge : shape.edges()) {
      if (!edges.contains(1 << corners[edge[0]] | 1 << corners[edge[1]])) {
        return Optional.empty();
      }
    }
    return Optional.of(new Symmetry(corners.clone()));
  }

  /** Returns the symmetries that keep a solid's handedness. The first moves nothing. */
  public static List<Symmetry> rotations(Shape solid) {
    return ROTATIONS.computeIfAbsent(solid, Symmetry::findRotations);
  }

  /** Lays the first side onto each side like it, from each corner. The other corners follow. */
  private static List<Symmetry> findRotations(Shape solid) {
    int[] base = solid.sides()[0];
    List<Symmetry> rotations = new ArrayList<>();
    for (int[] side : solid.sides()) {
      for (int first = 0; side.length == base.length && first < side.length; first++) {
        int[] corners = new int[solid.cornerCount()];
        for (int at = 0; at < base.length; at++) {
          int image = side[(first + at) % side.length];
          corners[base[at]] = image;
          corners[neighbourOff(base, base[at], solid)] = neighbourOff(side, image, solid);
        }
        of(solid, corners).ifPresent(rotations::add);
      }
    }
    return List.copyOf(rotations);
  }

  /** Returns the end of the edge that leaves a side at one of its corners. */
  private static int neighbourOff(int[] side, int corner, Shape solid) {
    for (int[] edge : solid.edges()) {
      int other = edge[0] + edge[1] - corner;
      if ((edge[0] == corner || edge[1] == corner) && Elements.indexOf(side, other) < 0) {
        return other;
      }
    }
    throw new IllegalArgumentException("a " + solid + " is no solid");
  }

  /** Returns the corner onto which one is laid. */
  public int corner(int corner) {
    return corners[corner];
  }

  /** Returns whether every corner stays. */
  public boolean isIdentity() {
    for (int corner = 0; corner < corners.length; corner++) {
      if (corners[corner] != corner) {
        return false;
      }
    }
    return true;
  }

  /** Returns the node onto which each node of a type is laid. Callers must not change them. */
  public int[] nodes(ElementType type) {
    return nodes.computeIfAbsent(type, this::findNodes);
  }

  private int[] findNodes(ElementType type) {
    ElementType straight = ElementType.of(type.shape(), 1);
    int[] map = new int[type.nodeCount()];
    for (int node = 0; node < map.length; node++) {
      double[] weights = Basis.at(straight, Basis.reference(type, node));
      Vector at = Vector.ZERO;
      for (int corner = 0; corner < corners.length; corner++) {
        Vector image = Basis.reference(type, type.cornerNode(corners[corner]));
        at = at.plus(image.times(type.order() * weights[straight.cornerNode(corner)]));
      }
      map[node] =
          type.nodeAt((int) Math.round(at.x()), (int) Math.round(at.y()), (int) Math.round(at.z()));
    }
    return map;
  }
}

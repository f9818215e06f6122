package org.meshconv.gambit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.GmshNodeOrder;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Lets the geometry decide between Gambit's order of an element's nodes and Gmsh's. Gmsh exports
 * curved elements in its own order, and some releases straight ones too. In the wrong order an
 * element is twisted, and its Jacobian changes sign.
 *
 * @param gambit Gambit's order, unless it has no such element
 * @param gmsh Gmsh's orders of the elements with that many nodes
 * @param exporter what has written the file
 */
record OrderChoice(@Nullable NodeOrder gambit, List<NodeOrder> gmsh, Exporter exporter) {
  /** One program has written all elements, so this many of them suffice. */
  private static final int SAMPLES = 200;

  private static final int HIGHEST_GMSH_ORDER = 9;

  /** Returns the orders of an element type, or null if there is none. */
  static @Nullable OrderChoice of(int code, int nodeCount, Exporter exporter) {
    Shape shape = GambitElements.shape(code);
    if (shape == null) {
      return null;
    }
    NodeOrder gambit = GambitElements.nodeOrder(shape, nodeCount);
    List<NodeOrder> gmsh = new ArrayList<>();
    if (gambit == null && exporter != Exporter.OTHER) {
      for (int order = 3; order <= HIGHEST_GMSH_ORDER; order++) {
        for (ElementType.Fill fill : List.of(ElementType.Fill.COMPLETE, ElementType.Fill.EDGES)) {
          ElementType type = ElementType.of(shape, order, fill);
          if (type.nodeCount() == nodeCount) {
            gmsh.add(GmshNodeOrder.of(type));
          }
        }
      }
    } else if (gambit != null && shape != Shape.LINE) {
      gmsh.add(GmshNodeOrder.of(gambit.type()));
    }
    return gambit == null && gmsh.isEmpty() ? null : new OrderChoice(gambit, gmsh, exporter);
  }

  /** Returns the order that fits some elements best, given their nodes as the file lists them. */
  NodeOrder choose(IntList nodes, Points points, Report report) {
    NodeOrder best = gambit == null ? gmsh.get(0) : gambit;
    if (gmsh.isEmpty()) {
      return best;
    }
    double most = meanQuality(best, nodes, points);
    for (NodeOrder order : gmsh) {
      double quality = meanQuality(order, nodes, points);
      if (quality > most + Jacobians.NOISE) {
        most = quality;
        best = order;
      }
    }
    String elements = "the " + best.type() + " elements";
    if (most < -Jacobians.NOISE && exporter != Exporter.OTHER) {
      throw new BadInputException(
          elements
              + " are twisted in Gambit's order of nodes and in Gmsh's: Gmsh garbles curved"
              + " hexahedra and pyramids in this format; save the mesh as .msh");
    }
    if (!best.equals(gambit)) {
      report.add(
          NoteCode.NODE_ORDER_GUESSED,
          elements + " are read in Gmsh's order of nodes, which fits their positions");
    }
    return best;
  }

  /** Returns the mean scaled Jacobian of some of the elements, whatever their handedness. */
  private static double meanQuality(NodeOrder order, IntList nodes, Points points) {
    int width = order.type().nodeCount();
    int count = nodes.size() / width;
    int samples = Math.min(count, SAMPLES);
    Jacobians jacobians = new Jacobians(order.type(), order.type().order());
    int[] inTurn = Ints.range(0, width).toArray();
    double[] xyz = new double[3 * width];
    double sum = 0;
    for (int sample = 0; sample < samples; sample++) {
      int first = (int) ((long) sample * count / samples) * width;
      for (int node = 0; node < width; node++) {
        points.at(nodes.get(first + node)).store(xyz, order.modelNode(node));
      }
      jacobians.measure(xyz, inTurn, 0);
      sum += Math.max(jacobians.scaled(), jacobians.scaledIfMirrored());
    }
    return sum / samples;
  }
}

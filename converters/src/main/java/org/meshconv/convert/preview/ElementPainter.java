package org.meshconv.convert.preview;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Weights;

/**
 * Paints a zone's faces and edges. A curved element is sampled on a finer lattice of its own shape,
 * whose cells are painted as flat triangles; only those on its outline get an inked edge. A polygon
 * is a fan around its centre, which spills over where the polygon is not star-shaped.
 */
final class ElementPainter {
  /** Steps of the finer lattice for each degree of a curved element. */
  private static final int STEPS_PER_DEGREE = 3;

  /** The bits by which the canvas knows the edges opposite a triangle's corners. */
  private static final int OPPOSITE_FIRST = 1;

  private static final int OPPOSITE_SECOND = 2;
  private static final int OPPOSITE_THIRD = 4;

  private final Canvas canvas;
  private final UnstructuredZone zone;
  private final double[] xyz;
  private final UnaryOperator<Vector> toPixels;
  private final Map<ElementType, Weights[]> samplers = new HashMap<>();

  ElementPainter(
      Canvas canvas, UnstructuredZone zone, double[] xyz, UnaryOperator<Vector> toPixels) {
    this.canvas = canvas;
    this.zone = zone;
    this.xyz = xyz;
    this.toPixels = toPixels;
  }

  void paint(int element, int colour) {
    int[] nodes = Elements.nodes(zone, element);
    Vector[] corners =
        Arrays.stream(Elements.corners(zone, element))
            .mapToObj(node -> toPixels.apply(Vector.at(xyz, node)))
            .toArray(Vector[]::new);
    // Where faces are a few pixels small, full edges would blacken the surface.
    double ink = Math.min(0.8, 0.1 + corners[0].distance(corners[corners.length / 2]) / 50);
    if (!(zone.blocks().get(zone.blockOf(element)) instanceof ElementBlock block)) {
      Vector centre = toPixels.apply(Elements.centre(zone, element));
      for (int corner = 0; corner < corners.length; corner++) {
        canvas.triangle(
            centre,
            corners[corner],
            corners[(corner + 1) % corners.length],
            colour,
            OPPOSITE_FIRST,
            ink);
      }
      return;
    }
    int steps =
        block.type().order() == 1
            ? 1
            : Math.min(ElementType.MAX_ORDER, STEPS_PER_DEGREE * block.type().order());
    ElementType fine = ElementType.of(block.type().shape(), steps);
    Weights[] sampler =
        samplers.computeIfAbsent(
            block.type(),
            type ->
                IntStream.range(0, fine.nodeCount())
                    .mapToObj(node -> Weights.at(type, Basis.reference(fine, node)))
                    .toArray(Weights[]::new));
    Vector[] points =
        Arrays.stream(sampler)
            .map(weights -> toPixels.apply(weights.position(xyz, nodes, 0)))
            .toArray(Vector[]::new);
    if (block.dimension() == 1) {
      IntStream.range(0, steps)
          .forEach(step -> canvas.line(points[step], points[step + 1], colour));
    } else {
      paintFace(fine, points, colour, ink);
    }
  }

  private void paintFace(ElementType fine, Vector[] points, int colour, double ink) {
    int steps = fine.order();
    boolean square = fine.shape() == Shape.QUADRILATERAL;
    for (int j = 0; j < steps; j++) {
      for (int i = 0; i < (square ? steps : steps - j); i++) {
        Vector right = points[fine.nodeAt(i + 1, j, 0)];
        Vector above = points[fine.nodeAt(i, j + 1, 0)];
        int lowerEdges =
            (!square && i + j == steps - 1 ? OPPOSITE_FIRST : 0)
                | (i == 0 ? OPPOSITE_SECOND : 0)
                | (j == 0 ? OPPOSITE_THIRD : 0);
        canvas.triangle(points[fine.nodeAt(i, j, 0)], right, above, colour, lowerEdges, ink);
        int diagonal = fine.nodeAt(i + 1, j + 1, 0);
        if (diagonal >= 0) {
          int upperEdges =
              (square && j == steps - 1 ? OPPOSITE_SECOND : 0)
                  | (square && i == steps - 1 ? OPPOSITE_THIRD : 0);
          canvas.triangle(points[diagonal], right, above, colour, upperEdges, ink);
        }
      }
    }
  }
}

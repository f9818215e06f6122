package org.meshconv.convert.preview;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.ops.support.IntList;

/**
 * What a preview shows: the boundaries of a mesh of solids, or the elements of any other, by group.
 */
public final class Scene {
  private static final int[] PALETTE = {
    0x6FA8DC, 0xF6A04D, 0x7BC67E, 0xE06C75, 0xB48EDB, 0xE8D05A, 0x5CC8C2, 0xE892C4, 0xB08968,
    0xA6C94A
  };
  private static final int GREY = 0xC9CDD2;

  private record Layer(String name, int colour, Ints elements) {}

  private final UnstructuredZone zone;
  private final double[] xyz;
  private final List<Layer> layers = new ArrayList<>();
  private final Map<ElementType, Weights[]> samplers = new HashMap<>();

  /** Colours are given before any layer is hidden, so that each keeps its own in every picture. */
  public Scene(ResolvedMesh resolved, List<String> only, List<String> hidden) {
    zone = resolved.zone();
    xyz = zone.points().toArray();
    BitSet taken = new BitSet();
    for (Group group : resolved.mesh().groups()) {
      IntList own =
          IntList.of(ResolvedMesh.elements(group).toArray())
              .filter(element -> isDrawn(element) && !taken.get(element));
      Arrays.stream(own.toArray()).forEach(taken::set);
      if (!own.isEmpty()) {
        layers.add(
            new Layer(
                group.name(),
                group.name().equals(Boundary.UNASSIGNED) ? GREY : colour(layers.size()),
                own.drain()));
      }
    }
    IntList rest =
        IntList.of(Elements.ofDimension(zone, zone.dimension()).toArray())
            .filter(element -> isDrawn(element) && !taken.get(element));
    if (!rest.isEmpty()) {
      layers.add(new Layer("cells", GREY, rest.drain()));
    }
    List<String> names = layers.stream().map(Layer::name).toList();
    for (String pattern : Stream.concat(only.stream(), hidden.stream()).toList()) {
      if (names.stream().noneMatch(name -> Names.matches(pattern, name))) {
        throw new BadInputException("'" + pattern + "' matches none of " + Phrases.list(names));
      }
    }
    layers.removeIf(
        layer ->
            hidden.stream().anyMatch(pattern -> Names.matches(pattern, layer.name))
                || (!only.isEmpty()
                    && only.stream().noneMatch(pattern -> Names.matches(pattern, layer.name))));
    if (layers.isEmpty()) {
      throw new BadInputException("has nothing left to draw");
    }
  }

  private boolean isDrawn(int element) {
    return Elements.dimension(zone, element) == 1 || Elements.dimension(zone, element) == 2;
  }

  private static int colour(int index) {
    return index < PALETTE.length
        ? PALETTE[index]
        : Color.HSBtoRGB(index * 0.618f, 0.35f + 0.15f * (index % 3), 0.9f) & 0xFFFFFF;
  }

  /** Returns the view that looks straight at a flat scene, and at any other from above a corner. */
  public View defaultView() {
    Bounds bounds = bounds(position -> position);
    for (int axis = 2; axis >= 0 && zone.dimension() > 1; axis--) {
      if (bounds.high().get(axis) - bounds.low().get(axis) <= 1e-9 * bounds.size()) {
        return View.parse(List.of("x", "-y", "z").get(axis));
      }
    }
    return View.parse("iso");
  }

  public BufferedImage render(View view, int width, int height) {
    Legend legend =
        new Legend(
            layers.stream().map(Layer::name).toList(),
            layers.stream().map(Layer::colour).toList(),
            height);
    int room = Math.max(width / 2, width - legend.width());
    Bounds bounds = bounds(view::project);
    Vector extent = bounds.high().minus(bounds.low());
    double scale =
        Canvas.FINE
            * 0.92
            / Math.max(Math.max(extent.x() / room, extent.y() / height), Double.MIN_NORMAL * 1e10);
    UnaryOperator<Vector> toPixels =
        position -> {
          Vector seen = view.project(position).minus(bounds.centre()).times(scale);
          return new Vector(
              Canvas.FINE * room / 2.0 + seen.x(), Canvas.FINE * height / 2.0 - seen.y(), seen.z());
        };
    Canvas canvas = new Canvas(width, height);
    for (Layer layer : layers) {
      for (int element : layer.elements.toArray()) {
        draw(canvas, element, layer.colour, toPixels);
      }
    }
    BufferedImage picture = canvas.picture();
    legend.draw(picture, room + 4);
    return picture;
  }

  private Bounds bounds(UnaryOperator<Vector> map) {
    Bounds bounds = new Bounds();
    layers.forEach(
        layer ->
            Arrays.stream(layer.elements.toArray())
                .flatMap(element -> Arrays.stream(Elements.nodes(zone, element)))
                .forEach(node -> bounds.add(map.apply(Vector.at(xyz, node)))));
    return bounds;
  }

  private void draw(Canvas canvas, int element, int colour, UnaryOperator<Vector> toPixels) {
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
            centre, corners[corner], corners[(corner + 1) % corners.length], colour, 1, ink);
      }
      return;
    }
    int steps =
        block.type().order() == 1 ? 1 : Math.min(ElementType.MAX_ORDER, 3 * block.type().order());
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
      face(canvas, fine, points, colour, ink);
    }
  }

  private static void face(
      Canvas canvas, ElementType fine, Vector[] points, int colour, double ink) {
    int steps = fine.order();
    boolean square = fine.shape() == Shape.QUADRILATERAL;
    for (int j = 0; j < steps; j++) {
      for (int i = 0; i < (square ? steps : steps - j); i++) {
        Vector right = points[fine.nodeAt(i + 1, j, 0)];
        Vector above = points[fine.nodeAt(i, j + 1, 0)];
        canvas.triangle(
            points[fine.nodeAt(i, j, 0)],
            right,
            above,
            colour,
            (!square && i + j == steps - 1 ? 1 : 0) | (i == 0 ? 2 : 0) | (j == 0 ? 4 : 0),
            ink);
        if (fine.nodeAt(i + 1, j + 1, 0) >= 0) {
          canvas.triangle(
              points[fine.nodeAt(i + 1, j + 1, 0)],
              right,
              above,
              colour,
              square ? (j == steps - 1 ? 2 : 0) | (i == steps - 1 ? 4 : 0) : 0,
              ink);
        }
      }
    }
  }
}

package org.meshconv.convert.preview;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.ResolvedMesh;

/**
 * What a preview shows: the boundaries of a mesh of solids, or the elements of any other, by group.
 */
public final class Scene {
  private static final int[] PALETTE = {
    0x6FA8DC, 0xF6A04D, 0x7BC67E, 0xE06C75, 0xB48EDB, 0xE8D05A, 0x5CC8C2, 0xE892C4, 0xB08968,
    0xA6C94A
  };
  private static final int GREY = 0xC9CDD2;

  /** The part of the picture's width or height that the mesh fills. */
  private static final double FILLED = 0.92;

  /** Elements that share a name and a colour. */
  private record Layer(String name, int colour, Ints elements) {}

  private final UnstructuredZone zone;
  private final double[] xyz;
  private final List<Layer> layers;

  private Scene(UnstructuredZone zone, double[] xyz, List<Layer> layers) {
    this.zone = zone;
    this.xyz = xyz;
    this.layers = layers;
  }

  /**
   * Chooses what is shown. Colours are given before any group is hidden, so that each keeps its own
   * in every picture.
   *
   * @param only patterns for the groups to show; none means all
   * @param hidden patterns for the groups to leave out
   * @throws BadInputException if a pattern matches no group, or nothing is left
   */
  public static Scene of(ResolvedMesh mesh, List<String> only, List<String> hidden) {
    List<Layer> layers = layers(mesh);
    List<String> names = layers.stream().map(Layer::name).toList();
    for (String pattern : Stream.concat(only.stream(), hidden.stream()).toList()) {
      if (names.stream().noneMatch(name -> Names.matches(pattern, name))) {
        throw new BadInputException("'" + pattern + "' matches none of " + Phrases.list(names));
      }
    }
    List<Layer> shown =
        layers.stream()
            .filter(layer -> only.isEmpty() || matchesAny(only, layer.name))
            .filter(layer -> !matchesAny(hidden, layer.name))
            .toList();
    if (shown.isEmpty()) {
      throw new BadInputException("has nothing left to draw");
    }
    return new Scene(mesh.zone(), mesh.zone().points().toArray(), shown);
  }

  /** An element belongs to the first group that has it, and cells without one to a last layer. */
  private static List<Layer> layers(ResolvedMesh mesh) {
    UnstructuredZone zone = mesh.zone();
    List<Layer> layers = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Group group : mesh.mesh().groups()) {
      Ints own = take(zone, ResolvedMesh.elements(group), taken);
      if (own.size() > 0) {
        int colour = group.name().equals(Boundary.UNASSIGNED) ? GREY : colour(layers.size());
        layers.add(new Layer(group.name(), colour, own));
      }
    }
    Ints rest = take(zone, Elements.ofDimension(zone, zone.dimension()), taken);
    if (rest.size() > 0) {
      layers.add(new Layer("cells", GREY, rest));
    }
    return layers;
  }

  /** Returns the edges and faces among the elements that are not yet taken, and marks them. */
  private static Ints take(UnstructuredZone zone, Ints elements, BitSet taken) {
    int[] free =
        Arrays.stream(elements.toArray())
            .filter(element -> isEdgeOrFace(zone, element) && !taken.get(element))
            .toArray();
    Arrays.stream(free).forEach(taken::set);
    return Ints.adopt(free);
  }

  private static boolean isEdgeOrFace(UnstructuredZone zone, int element) {
    int dimension = Elements.dimension(zone, element);
    return dimension == 1 || dimension == 2;
  }

  private static boolean matchesAny(List<String> patterns, String name) {
    return patterns.stream().anyMatch(pattern -> Names.matches(pattern, name));
  }

  /** Beyond the palette, hues step by the golden ratio, which keeps neighbours apart. */
  private static int colour(int index) {
    return index < PALETTE.length
        ? PALETTE[index]
        : Color.HSBtoRGB(index * 0.618f, 0.35f + 0.15f * (index % 3), 0.9f) & 0xFFFFFF;
  }

  /** Returns the view that looks straight at a flat scene, and at any other from above a corner. */
  public View defaultView() {
    if (zone.dimension() <= 1) {
      return View.parse("iso");
    }
    Bounds bounds = bounds(position -> position);
    for (int axis = 2; axis >= 0; axis--) {
      if (bounds.high().get(axis) - bounds.low().get(axis) <= 1e-9 * bounds.size()) {
        return View.parse(List.of("x", "-y", "z").get(axis));
      }
    }
    return View.parse("iso");
  }

  /** Returns a picture of so many pixels, with the legend at its right. */
  public BufferedImage render(View view, int width, int height) {
    Legend legend =
        Legend.of(
            layers.stream().map(Layer::name).toList(),
            layers.stream().map(Layer::colour).toList(),
            height);
    int room = Math.max(width / 2, width - legend.width());
    Bounds bounds = bounds(view::project);
    Vector extent = bounds.high().minus(bounds.low());
    double scale =
        Canvas.FINE
            * FILLED
            / Math.max(Math.max(extent.x() / room, extent.y() / height), Double.MIN_NORMAL * 1e10);
    UnaryOperator<Vector> toPixels =
        position -> {
          Vector seen = view.project(position).minus(bounds.centre()).times(scale);
          return new Vector(
              Canvas.FINE * room / 2.0 + seen.x(), Canvas.FINE * height / 2.0 - seen.y(), seen.z());
        };
    Canvas canvas = Canvas.blank(width, height);
    ElementPainter painter = new ElementPainter(canvas, zone, xyz, toPixels);
    for (Layer layer : layers) {
      for (int element : layer.elements.toArray()) {
        painter.paint(element, layer.colour);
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
}

package org.meshconv.convert.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.BoundaryEdits;
import org.meshconv.ops.OrderChange;
import org.meshconv.ops.prepare.Agglomeration;
import org.meshconv.ops.prepare.Coarsening;
import org.meshconv.ops.prepare.Extrusion;
import org.meshconv.ops.prepare.Merging;
import org.meshconv.ops.prepare.Placement;
import org.meshconv.ops.prepare.Subdivision;
import org.meshconv.ops.prepare.Uncurving;
import org.meshconv.ops.prepare.ZLayers;
import org.meshconv.ops.support.Numbers;
import org.meshconv.ops.topology.Settings;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** The changes that the user asks for, in the one order in which they apply. */
public final class Transforms {
  /** A length and a number of layers, from a start along z. */
  public record Layers(double start, double length, int count) {
    private static Layers parse(String text, boolean withStart) {
      List<String> values =
          Numbers.list(
              withStart ? text : "0," + text,
              3,
              withStart ? "START,LENGTH,LAYERS" : "LENGTH,LAYERS");
      Layers layers =
          new Layers(
              Numbers.real(values.get(0)),
              Numbers.real(values.get(1)),
              Numbers.whole(values.get(2), 1, 100_000_000));
      if (layers.length <= 0) {
        throw new IllegalArgumentException("the length must be above 0");
      }
      return layers;
    }
  }

  public static final Option<Path> MERGE =
      Option.of(
              "merge",
              "FILE",
              "add the mesh of another file; boundaries of one name become one; repeatable",
              Path.class,
              Path::of)
          .repeatable();

  private static final Option<String> RENAME =
      Option.of(
              "rename",
              "OLD=NEW",
              "rename the boundaries that match OLD (with * and ?); those of one name become one;"
                  + " repeatable",
              String.class,
              text -> {
                if (!text.matches("(?s).+=[^=]+")) {
                  throw new IllegalArgumentException(
                      "expected an old and a new name, such as 'wall*=wall'");
                }
                return text;
              })
          .repeatable();

  private static final Option<Double> SCALE =
      Option.of(
          "scale",
          "F",
          "multiply all coordinates by F",
          Double.class,
          text -> {
            if (Numbers.real(text) == 0) {
              throw new IllegalArgumentException("expected a number other than 0");
            }
            return Numbers.real(text);
          });

  private static final Option<Vector> SHIFT =
      Option.of(
          "shift", "X,Y,Z", "move the mesh, after any scaling", Vector.class, Numbers::vector);
  private static final Option<Integer> COARSEN =
      whole("coarsen", "keep every N-th grid line of structured zones", 1, 1000);
  private static final Option<Integer> COARSEN_Z =
      whole("coarsen-z", "of those, keep every N-th along z", 1, 1000);
  private static final Option<Integer> AGGLOMERATE =
      whole(
          "agglomerate",
          "make one curved element of degree N from N cells a side of structured zones",
          1,
          ElementType.MAX_ORDER);
  private static final Option<Boolean> SPLIT =
      Option.flag(
          "split-to-hex",
          "cut tetrahedra, prisms and hexahedra into hexahedra, or triangles into quadrilaterals");
  private static final Option<Integer> REFINE =
      whole(
          "refine",
          "cut each hexahedron or quadrilateral into N along each axis",
          1,
          Subdivision.MAX_FACTOR);
  private static final Option<Layers> EXTRUDE =
      Option.of(
          "extrude",
          "LENGTH,LAYERS",
          "sweep a 2D mesh along +z, adding the boundaries LowerZ_BC and UpperZ_BC",
          Layers.class,
          text -> Layers.parse(text, false));
  private static final Option<Layers> CORRECT_Z =
      Option.of(
          "correct-z",
          "START,LENGTH,LAYERS",
          "snap an extruded mesh to upright columns of equal layers",
          Layers.class,
          text -> Layers.parse(text, true));
  private static final Option<Boolean> ORIENT_Z =
      Option.flag("orient-z", "turn each element's third local axis along +z");
  private static final Option<Boolean> PERIODIC_Z =
      Option.flag("periodic-z", "make the sides at the lowest and the highest z periodic");
  private static final Option<Integer> UNCURVE =
      whole(
          "uncurve",
          "straighten all but N layers of cells on the boundaries that have a curve index",
          0,
          1_000_000);

  /** The options, in the order in which they apply. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          MERGE,
          RENAME,
          SCALE,
          SHIFT,
          COARSEN,
          COARSEN_Z,
          AGGLOMERATE,
          SPLIT,
          REFINE,
          EXTRUDE,
          CORRECT_Z,
          ORIENT_Z,
          Settings.BC,
          Switches.PERIODIC,
          PERIODIC_Z,
          Switches.ORDER,
          UNCURVE);

  private Transforms() {}

  private static Option<Integer> whole(String name, String description, int least, int most) {
    return Option.of(
        name, "N", description, Integer.class, text -> Numbers.whole(text, least, most));
  }

  static Mesh apply(Mesh source, Context context) {
    Options options = context.options();
    Mesh mesh = source;
    for (String rule : options.all(RENAME)) {
      mesh =
          Merging.renamed(
              mesh,
              rule.substring(0, rule.lastIndexOf('=')),
              rule.substring(rule.lastIndexOf('=') + 1),
              context.report());
    }
    mesh =
        Placement.of(mesh, options.get(SCALE).orElse(1.0), options.get(SHIFT).orElse(Vector.ZERO));
    mesh =
        Coarsening.of(
            mesh, options.get(COARSEN).orElse(1), options.get(COARSEN_Z).orElse(1), context);
    mesh = Agglomeration.of(mesh, options.get(AGGLOMERATE).orElse(1), context);
    mesh = options.isOn(SPLIT) ? Subdivision.toHexahedra(mesh, context) : mesh;
    mesh = Subdivision.refined(mesh, options.get(REFINE).orElse(1), context);
    for (Layers layers : options.all(EXTRUDE)) {
      mesh = Extrusion.of(mesh, layers.length, layers.count, context);
    }
    for (Layers layers : options.all(CORRECT_Z)) {
      mesh = ZLayers.corrected(mesh, layers.start, layers.length, layers.count, context);
    }
    mesh =
        BoundaryEdits.withCodes(
            options.isOn(ORIENT_Z) ? ZLayers.oriented(mesh, context) : mesh, options);
    for (String pair : options.all(Switches.PERIODIC)) {
      mesh = BoundaryEdits.withPeriodic(mesh, pair);
    }
    mesh = options.isOn(PERIODIC_Z) ? ZLayers.periodic(mesh, context) : mesh;
    for (int order : options.all(Switches.ORDER)) {
      mesh = OrderChange.to(order, mesh, context);
    }
    return Uncurving.of(mesh, options.get(UNCURVE).orElse(-1), context);
  }
}

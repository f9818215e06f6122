package org.meshconv.convert.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.meshconv.io.OptionValues;
import org.meshconv.model.ElementType;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.preprocessor.curving.Kernel;
import org.meshconv.preprocessor.curving.VolumeCurving;
import org.meshconv.spi.Option;

/** How the command line spells and parses the arguments of the {@link Edits}. */
final class EditOptions {
  static final Option<Path> MERGE =
      Option.of(
              "merge",
              "FILE",
              "add the mesh of another file; boundaries of one name become one; repeatable",
              Path.class,
              Path::of)
          .repeatable();

  static final Option<Edits.Renaming> RENAME =
      Option.of(
              "rename",
              "OLD=NEW",
              "rename the boundaries that match OLD (with * and ?); those of one name become one;"
                  + " repeatable",
              Edits.Renaming.class,
              text -> {
                if (!text.matches("(?s).+=[^=]+")) {
                  throw new IllegalArgumentException(
                      "expected an old and a new name, such as 'wall*=wall'");
                }
                int split = text.lastIndexOf('=');
                return new Edits.Renaming(text.substring(0, split), text.substring(split + 1));
              })
          .repeatable();

  static final Option<Double> SCALE =
      Option.of(
          "scale",
          "F",
          "multiply all coordinates by F",
          Double.class,
          text -> {
            if (OptionValues.real(text) == 0) {
              throw new IllegalArgumentException("expected a number other than 0");
            }
            return OptionValues.real(text);
          });

  static final Option<Vector> MIRROR =
      Option.of(
              "mirror",
              "AXIS",
              "mirror the mesh along x, y, z or X,Y,Z, in the plane through the origin; repeatable",
              Vector.class,
              Turn::direction)
          .repeatable();
  static final Option<Turn> ROTATE =
      Option.of(
              "rotate",
              "AXIS,DEGREES",
              "rotate the mesh about x, y, z or X,Y,Z through the origin; repeatable",
              Turn.class,
              Turn::parse)
          .repeatable();
  static final Option<Vector> SHIFT =
      Option.of(
          "shift",
          "X,Y,Z",
          "move the mesh, after any scaling or turning",
          Vector.class,
          OptionValues::vector);
  static final Option<Integer> COARSEN =
      whole("coarsen", "keep every N-th grid line of structured zones", 1, 1000);
  static final Option<Integer> COARSEN_Z =
      whole("coarsen-z", "of those, keep every N-th along z", 1, 1000);
  static final Option<Integer> AGGLOMERATE =
      whole(
          "agglomerate",
          "make one curved element of degree N from N cells a side of structured zones",
          1,
          ElementType.MAX_ORDER);
  static final Option<Boolean> SPLIT_TO_HEXAHEDRA =
      Option.flag(
          "split-to-hex",
          "cut tetrahedra, prisms and hexahedra into hexahedra, or triangles into quadrilaterals");
  static final Option<Integer> REFINE =
      whole(
          "refine",
          "cut each hexahedron or quadrilateral into N along each axis",
          1,
          Subdivision.MAX_FACTOR);
  static final Option<Layers> EXTRUDE =
      Option.of(
          "extrude",
          "LENGTH,LAYERS",
          "sweep a 2D mesh along +z, adding the boundaries LowerZ_BC and UpperZ_BC",
          Layers.class,
          Layers::parseFromZero);
  static final Option<Turn> REVOLVE =
      Option.of(
          "revolve",
          "AXIS,DEGREES,LAYERS",
          "sweep a 2D mesh about an axis through the origin; with --order its elements are round",
          Turn.class,
          Turn::parseLayered);
  static final Option<Layers> CORRECT_Z =
      Option.of(
          "correct-z",
          "START,LENGTH,LAYERS",
          "snap an extruded mesh to upright columns of equal layers",
          Layers.class,
          Layers::parse);
  static final Option<Boolean> ORIENT_Z =
      Option.flag("orient-z", "turn each element's third local axis along +z");
  static final Option<Boolean> PERIODIC_Z =
      Option.flag("periodic-z", "make the sides at the lowest and the highest z periodic");
  static final Option<Integer> UNCURVE =
      whole(
          "uncurve",
          "straighten all but N layers of cells on the boundaries that have a curve index",
          0,
          1_000_000);

  static final Option<VolumeCurving> RBF =
      Option.of(
          "rbf",
          "KERNEL,RADIUS",
          "bend the inside along with the curved boundaries, by the radial basis function 1 to 14",
          VolumeCurving.class,
          text -> {
            List<String> values = OptionValues.list(text, 2, "KERNEL,RADIUS, such as 2,0.5");
            double radius = OptionValues.real(values.get(1));
            if (radius <= 0) {
              throw new IllegalArgumentException("the radius must be above 0");
            }
            return VolumeCurving.everywhere(
                OptionValues.whole(values.get(0), 1, Kernel.COUNT), radius);
          });

  private EditOptions() {}

  private static Option<Integer> whole(String name, String description, int least, int most) {
    return Option.of(
        name, "N", description, Integer.class, text -> OptionValues.whole(text, least, most));
  }
}

package org.meshconv.convert.pipeline;

import java.nio.file.Path;
import org.meshconv.io.OptionValues;
import org.meshconv.model.ElementType;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Subdivision;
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

  static final Option<Vector> SHIFT =
      Option.of(
          "shift", "X,Y,Z", "move the mesh, after any scaling", Vector.class, OptionValues::vector);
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

  private EditOptions() {}

  private static Option<Integer> whole(String name, String description, int least, int most) {
    return Option.of(
        name, "N", description, Integer.class, text -> OptionValues.whole(text, least, most));
  }
}

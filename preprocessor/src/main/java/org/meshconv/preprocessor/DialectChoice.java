package org.meshconv.preprocessor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Tells from a file's keys and values which program it is for. It takes none of them. */
final class DialectChoice {
  /** The endings of meshes that HOPR's Mode 3, which means CGNS, cannot read. */
  private static final String NO_CGNS =
      ".*(_mesh\\.h5|\\.(msh|neu|geo|unv|vtk|p3d|mesh|bdf|med|inp|su2|stl))";

  private DialectChoice() {}

  /** Returns the dialect that the options name, or else the one that the file shows. */
  static Dialect of(Path path, Context context) throws IOException {
    Optional<Dialect> chosen = context.options().get(Dialect.OPTION);
    if (chosen.isPresent()) {
      return chosen.get();
    }
    ParameterFile file = probe(path);
    if (isOnlyForPyHope(file)) {
      return Dialect.PYHOPE;
    }
    List<String> differences = pyHopeWouldTake(file) ? differences(file) : List.of();
    if (!differences.isEmpty()) {
      context
          .report()
          .add(
              NoteCode.DIALECT_GUESSED,
              "the file is read as HOPR's, but PyHOPE would take it too, and "
                  + String.join(", and ", differences),
              "--dialect hopr or --dialect pyhope chooses");
    }
    return Dialect.HOPR;
  }

  /** PyHOPE's syntax has one more kind of comment, and other rules for the case of variables. */
  private static ParameterFile probe(Path path) throws IOException {
    try {
      return ParameterParser.parse(path, Dialect.PYHOPE, new Report());
    } catch (BadInputException notPyHope) {
      return ParameterParser.parse(path, Dialect.HOPR, new Report());
    }
  }

  private static boolean isOnlyForPyHope(ParameterFile file) {
    if (KnownKeys.PYHOPE_ONLY.stream().anyMatch(file::has)
        || (file.has("NGeo") && !file.has("useCurveds"))) {
      return true;
    }
    if (isNamed(file, "Mode", "internal|external")
        || isNamed(file, "ElemType", "tetra.*|pyramid|wedge|hexahedron")
        || isNamed(file, "OutputFormat", "hdf5|vtk|gmsh")
        || isNamed(file, "MeshPostDeform", "[a-z].*")) {
      return true;
    }
    if (is(file, "Mode", "1")) {
      boolean hasBoxes = file.has("Corner") || file.has("X0");
      return hasBoxes
          && (!file.has("Corner")
              || file.count("ElemType")
                  < Math.min(file.count("Corner"), number(file, "nZones", 1)));
    }
    return is(file, "Mode", "3") && !file.has("useCurveds") && isNamed(file, "FileName", NO_CGNS);
  }

  /** A file that steers one of HOPR's own steps is HOPR's, even if PyHOPE would pass over that. */
  private static boolean pyHopeWouldTake(ParameterFile file) {
    return (is(file, "Mode", "1") || is(file, "Mode", "3"))
        && (!file.has("MeshPostDeform") || is(file, "MeshPostDeform", "0"))
        && !file.has("curvingMethod");
  }

  private static List<String> differences(ParameterFile file) {
    List<String> differences = new ArrayList<>();
    boolean curved = isNamed(file, "useCurveds", "\\.?t.*");
    int hoprDegree = curved ? number(file, "BoundaryOrder", 4) - 1 : 1;
    int degree = number(file, "NGeo", number(file, "BoundaryOrder", 2) - 1);
    if (degree != hoprDegree) {
      differences.add("make elements of degree " + degree + " instead of " + hoprDegree);
    }
    if (is(file, "Mode", "3")) {
      if (file.count("FileName") > number(file, "nMeshFiles", 1)) {
        differences.add("read every FileName");
      }
      return differences;
    }
    if (isNamed(file, "StretchType", ".*[23].*")) {
      differences.add("carry out StretchType");
    }
    if (isNamed(file, "ElemType", "106")) {
      differences.add("cut the cells into other prisms");
    }
    boolean stretched = isNamed(file, "factor", ".*[1-9].*") || isNamed(file, "l0", ".*[1-9].*");
    if (stretched && hoprDegree > 1 && !isNamed(file, "InnerElemStretch", "\\.?f.*")) {
      differences.add("space the nodes within stretched elements evenly");
    }
    return differences;
  }

  private static int number(ParameterFile file, String key, int otherwise) {
    String value = file.peek(key, "").value();
    return value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : otherwise;
  }

  private static boolean is(ParameterFile file, String key, String value) {
    return file.peek(key, "").value().equals(value);
  }

  private static boolean isNamed(ParameterFile file, String key, String pattern) {
    return file.peekAll(key).stream().anyMatch(parameter -> parameter.word().matches(pattern));
  }
}

package org.meshconv.openfoam;

import java.util.Map;
import java.util.Optional;
import org.meshconv.model.Condition;

/** OpenFOAM's types of patches, and the meanings that formats share. */
final class PatchTypes {
  /** The types that need no further entries, so that a source's own can be written again. */
  private static final Map<String, Condition.Kind> PLAIN =
      Map.of(
          "patch",
          Condition.Kind.UNSPECIFIED,
          "wall",
          Condition.Kind.WALL,
          "symmetry",
          Condition.Kind.SYMMETRY,
          "symmetryPlane",
          Condition.Kind.SYMMETRY,
          "empty",
          Condition.Kind.SYMMETRY,
          "wedge",
          Condition.Kind.SYMMETRY);

  /** The words of the entry physicalType, for the meanings that no type has. Solvers ignore it. */
  private static final Map<Condition.Kind, String> PHYSICAL =
      Map.of(
          Condition.Kind.INFLOW,
          "inlet",
          Condition.Kind.OUTFLOW,
          "outlet",
          Condition.Kind.FARFIELD,
          "farfield",
          Condition.Kind.SLIP_WALL,
          "slipWall",
          Condition.Kind.ISOTHERMAL_WALL,
          "isothermalWall");

  static final String CYCLIC = "cyclic";

  private PatchTypes() {}

  static Condition condition(String type, String physicalType) {
    for (Map.Entry<Condition.Kind, String> entry : PHYSICAL.entrySet()) {
      if (entry.getValue().equals(physicalType) && (type.equals("patch") || type.equals("wall"))) {
        return new Condition(entry.getKey(), physicalType, null);
      }
    }
    if (type.equals(CYCLIC) || type.equals("cyclicSlip")) {
      return new Condition(Condition.Kind.PERIODIC, type, null);
    }
    Condition.Kind otherwise =
        type.endsWith("Wall") ? Condition.Kind.WALL : Condition.Kind.UNSPECIFIED;
    return new Condition(PLAIN.getOrDefault(type, otherwise), type, null);
  }

  /** Returns the type of a patch that is not periodic. */
  static String type(Condition condition) {
    if (PLAIN.get(condition.label()) == condition.kind()) {
      return condition.label();
    }
    return switch (condition.kind()) {
      case WALL, ISOTHERMAL_WALL, SLIP_WALL -> "wall";
      case SYMMETRY -> "symmetry";
      default -> "patch";
    };
  }

  static Optional<String> physicalType(Condition condition) {
    return Optional.ofNullable(PHYSICAL.get(condition.kind()));
  }
}

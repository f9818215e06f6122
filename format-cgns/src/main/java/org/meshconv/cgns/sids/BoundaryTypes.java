package org.meshconv.cgns.sids;

import java.util.List;
import org.meshconv.model.Condition;

/** CGNS's BCType_t and the neutral kinds. */
public final class BoundaryTypes {

  private BoundaryTypes() {}

  /** Returns the kind of a type; one that says nothing of the physics is unspecified. */
  public static Condition.Kind kind(String type) {
    return switch (type) {
      case "BCWall", "BCWallViscous", "BCWallViscousHeatFlux" -> Condition.Kind.WALL;
      case "BCWallViscousIsothermal" -> Condition.Kind.ISOTHERMAL_WALL;
      case "BCWallInviscid" -> Condition.Kind.SLIP_WALL;
      case "BCSymmetryPlane",
          "BCSymmetryPolar",
          "BCAxisymmetricWedge",
          "BCDegenerateLine",
          "BCDegeneratePoint" ->
          Condition.Kind.SYMMETRY;
      case "BCInflow", "BCInflowSubsonic", "BCInflowSupersonic", "BCTunnelInflow" ->
          Condition.Kind.INFLOW;
      case "BCOutflow",
          "BCOutflowSubsonic",
          "BCOutflowSupersonic",
          "BCTunnelOutflow",
          "BCExtrapolate" ->
          Condition.Kind.OUTFLOW;
      case "BCFarfield", "BCDirichlet" -> Condition.Kind.FARFIELD;
      default -> Condition.Kind.UNSPECIFIED;
    };
  }

  /** Returns whether a type says anything, if only that the user has defined it. */
  public static boolean isStated(String type) {
    return !List.of("", "Null", "BCTypeNull", "FamilySpecified").contains(type);
  }

  /** Returns the source's own type if it is one of CGNS's, else the nearest to the kind. */
  public static String type(Condition condition) {
    String label = condition.label();
    if (kind(label) != Condition.Kind.UNSPECIFIED
        || label.equals("BCGeneral")
        || label.equals("BCNeumann")) {
      return label;
    }
    return switch (condition.kind()) {
      case WALL -> "BCWallViscous";
      case ISOTHERMAL_WALL -> "BCWallViscousIsothermal";
      case SLIP_WALL -> "BCWallInviscid";
      case SYMMETRY -> "BCSymmetryPlane";
      case INFLOW -> "BCInflow";
      case OUTFLOW -> "BCOutflow";
      case FARFIELD -> "BCFarfield";
      case UNSPECIFIED, PERIODIC, INNER -> "UserDefined";
    };
  }
}

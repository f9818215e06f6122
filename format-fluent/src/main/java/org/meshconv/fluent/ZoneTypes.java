package org.meshconv.fluent;

import org.meshconv.model.Condition;

/** Fluent's types of face zones, and the meanings that formats share. */
final class ZoneTypes {
  static final String INTERIOR = "interior";

  private ZoneTypes() {}

  /** Returns the type that the number in a zone's header stands for. */
  static String named(int number) {
    // A zone of a non-conformal interface has 1000 added to its type.
    return switch (number % 1000) {
      case 2 -> INTERIOR;
      case 3 -> "wall";
      case 4 -> "pressure-inlet";
      case 5 -> "pressure-outlet";
      case 7 -> "symmetry";
      case 8 -> "shadow";
      case 9 -> "pressure-far-field";
      case 10 -> "velocity-inlet";
      case 12 -> "periodic";
      case 14 -> "fan";
      case 20 -> "mass-flow-inlet";
      case 24 -> "interface";
      case 36 -> "outflow";
      case 37 -> "axis";
      default -> "zone";
    };
  }

  static Condition condition(String type) {
    Condition.Kind kind =
        switch (type) {
          case "wall" -> Condition.Kind.WALL;
          case "symmetry", "axis" -> Condition.Kind.SYMMETRY;
          case "velocity-inlet",
              "pressure-inlet",
              "mass-flow-inlet",
              "inlet-vent",
              "intake-fan",
              "inlet" ->
              Condition.Kind.INFLOW;
          case "pressure-outlet",
              "outflow",
              "mass-flow-outlet",
              "outlet-vent",
              "exhaust-fan",
              "outlet" ->
              Condition.Kind.OUTFLOW;
          case "pressure-far-field" -> Condition.Kind.FARFIELD;
          case "periodic", "shadow", "periodic-shadow" -> Condition.Kind.PERIODIC;
          case "fan", "porous-jump", "radiator" -> Condition.Kind.INNER;
          default -> Condition.Kind.UNSPECIFIED;
        };
    return new Condition(kind, type, null);
  }
}

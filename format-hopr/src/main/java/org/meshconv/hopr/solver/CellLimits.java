package org.meshconv.hopr.solver;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.MeshException;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.CellMeasures;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Finds the cells that neither FLEXI nor PICLas can run on. */
public final class CellLimits {
  /** Both solvers abort below this scaled Jacobian. */
  private static final double LEAST_JACOBIAN = 0.01;

  /**
   * All cells that pass one limit.
   *
   * @param trait what they have in common, as words that follow "elements"
   * @param remedy what to do, without naming a flag
   * @param hint the option that does it, if there is one
   */
  record Breach(
      NoteCode code, String trait, Ints cells, String remedy, MeshException.@Nullable Hint hint) {
    /** Returns the remedy with its flag. */
    String advice() {
      return hint == null
          ? remedy
          : remedy + " (" + ("--" + hint.option() + " " + hint.value()).strip() + ")";
    }
  }

  private CellLimits() {}

  /**
   * Warns of such cells.
   *
   * @throws TargetLimitException instead, if the user has named the solver
   */
  public static void enforce(Cells cells, Context context) {
    Optional<SolverProfile> solver = context.options().get(SolverOptions.SOLVER);
    for (Breach breach : breaches(cells, context)) {
      String what =
          Phrases.count(breach.cells.size(), "element")
              + " "
              + breach.trait
              + ", first "
              + cells.describe(breach.cells.get(0));
      if (solver.isPresent()) {
        MeshException refusal =
            new TargetLimitException(
                solver.get().title() + " cannot run " + what + "; " + breach.remedy);
        throw breach.hint == null
            ? refusal
            : refusal.withHint(breach.hint.option(), breach.hint.value());
      }
      context.report().add(breach.code, "FLEXI and PICLas cannot run " + what, breach.advice());
    }
  }

  static List<Breach> breaches(Cells cells, Context context) {
    Ints suspects = cells.shapes().distorted();
    boolean[] isCollapsed = new boolean[suspects.size()];
    boolean[] isDistorted = new boolean[suspects.size()];
    Workers.runEach(
        context,
        "measuring Jacobians",
        suspects.size(),
        Workers.GRAIN / 32,
        () -> {
          Map<ElementType, Jacobians> meters = new HashMap<>();
          return (from, to) -> {
            for (int at = from; at < to; at++) {
              isCollapsed[at] = CellMeasures.hasCollapsedEdge(cells, suspects.get(at));
              isDistorted[at] = !isCollapsed[at] && isDistorted(cells, suspects.get(at), meters);
            }
          };
        });
    IntList collapsed = new IntList();
    IntList distorted = new IntList();
    for (int at = 0; at < suspects.size(); at++) {
      if (isCollapsed[at]) {
        collapsed.add(suspects.get(at));
      } else if (isDistorted[at]) {
        distorted.add(suspects.get(at));
      }
    }
    return Stream.of(
            otherShapes(cells),
            new Breach(
                NoteCode.COLLAPSED_ELEMENTS,
                "with a collapsed edge",
                collapsed.drain(),
                "mesh that place again, with a block of hexahedra around an axis",
                null),
            new Breach(
                NoteCode.LOW_JACOBIAN,
                "with a scaled Jacobian below " + LEAST_JACOBIAN,
                distorted.drain(),
                "a low degree may miss the worst spot, but smooth the mesh there, or refine it if"
                    + " the Jacobian is positive",
                new MeshException.Hint("refine", "2")))
        .filter(breach -> breach.cells.size() > 0)
        .toList();
  }

  private static boolean isDistorted(Cells cells, int cell, Map<ElementType, Jacobians> meters) {
    Jacobians meter = meters.computeIfAbsent(cells.tables(cell).type, Jacobians::thorough);
    meter.measure(cells.xyz(), cells.nodes(), cells.start(cell));
    return meter.scaled() < LEAST_JACOBIAN;
  }

  private static Breach otherShapes(Cells cells) {
    Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    for (TypeTables tables : cells.presentTables()) {
      shapes.add(tables.type.shape());
    }
    boolean hasHexahedra = shapes.remove(Shape.HEXAHEDRON);
    IntList others = new IntList();
    if (!hasHexahedra) {
      others.addRange(0, cells.count());
    } else if (!shapes.isEmpty()) {
      for (int cell = 0; cell < cells.count(); cell++) {
        if (cells.tables(cell).type.shape() != Shape.HEXAHEDRON) {
          others.add(cell);
        }
      }
    }
    String remedy =
        shapes.contains(Shape.PYRAMID)
            ? "mesh again without pyramids, and cut any tetrahedra and prisms into hexahedra"
            : "cut them into hexahedra";
    return new Breach(
        NoteCode.NOT_HEXAHEDRA,
        "of another shape than a hexahedron",
        others.drain(),
        remedy,
        new MeshException.Hint("split-to-hex", ""));
  }
}

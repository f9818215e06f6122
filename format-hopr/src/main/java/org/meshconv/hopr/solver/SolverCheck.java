package org.meshconv.hopr.solver;

import java.util.List;
import org.meshconv.model.Condition;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.inspect.Findings;
import org.meshconv.ops.inspect.MeshCheck;
import org.meshconv.spi.Context;

/** Applies to a mesh that is being checked the limits that a conversion for a solver would. */
public final class SolverCheck {
  private static final int NO_ELEMENT = -1;

  private SolverCheck() {}

  /**
   * Adds faults to a check, and warnings to the context's report.
   *
   * @param isHoprFile whether the solver gets these very names and numbers, with no conversion to
   *     mend them
   */
  public static void run(
      MeshCheck check, SolverProfile solver, boolean isHoprFile, Context context) {
    Findings findings = check.findings();
    ConnectedMesh mesh = check.connected().orElse(null);
    if (mesh == null || mesh.cells().dimension() < 3) {
      findings.add(
          true,
          "reasons why " + solver.title() + " cannot run the mesh",
          NO_ELEMENT,
          () -> "it needs connected hexahedra; --extrude gives a 2D mesh depth");
      return;
    }
    Cells cells = mesh.cells();
    for (CellLimits.Breach breach : CellLimits.breaches(cells, context)) {
      String kind = "elements " + breach.trait() + "; " + breach.advice();
      for (int cell : breach.cells().toArray()) {
        findings.add(true, kind, cells.element(cell), () -> cells.describe(cell));
      }
    }
    List<Boundary> boundaries =
        mesh.boundaries().stream().filter(boundary -> !boundary.isEmpty()).toList();
    List<String> names = boundaries.stream().map(Boundary::name).toList();
    if (isHoprFile) {
      checkNames(names, findings);
      checkStatedTypes(boundaries, mesh.sides(), solver, findings, context);
      return;
    }
    BoundaryNames.fitted(names, context);
    try {
      BoundaryCodes.of(boundaries, mesh.sides(), context);
    } catch (TargetLimitException e) {
      addUnusableType(String.valueOf(e.getMessage()), findings);
    }
  }

  private static void checkNames(List<String> names, Findings findings) {
    String kind =
        "boundary names that the solver cannot use; a conversion with --solver changes them";
    for (String name : names) {
      if (!BoundaryNames.isUsable(name)) {
        findings.add(
            true, kind, NO_ELEMENT, () -> "'" + name + "' has " + BoundaryNames.UNUSABLE_IN_WORDS);
      }
    }
    for (int twin : BoundaryNames.caseTwins(names)) {
      findings.add(
          true,
          kind,
          NO_ELEMENT,
          () -> "'" + names.get(twin) + "' differs from another only in case");
    }
  }

  private static void checkStatedTypes(
      List<Boundary> boundaries,
      Sides sides,
      SolverProfile solver,
      Findings findings,
      Context context) {
    for (Boundary boundary : boundaries) {
      Condition.Code code = boundary.condition().code();
      if (code != null) {
        BoundaryCodes.obstacle(boundary, code, sides, solver)
            .ifPresent(obstacle -> addUnusableType(obstacle, findings));
        BoundaryCodes.warnOfDoubts(boundary, code, sides, context);
      }
    }
  }

  private static void addUnusableType(String obstacle, Findings findings) {
    findings.add(
        true,
        "boundary types on which the solver aborts; --solver and --bc change them in a conversion",
        NO_ELEMENT,
        () -> obstacle);
  }
}

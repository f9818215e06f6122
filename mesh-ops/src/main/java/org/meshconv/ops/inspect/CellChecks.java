package org.meshconv.ops.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.meshconv.io.Phrases;
import org.meshconv.model.Ints;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.geometry.Planes;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;

/** Finds the cells of a resolved mesh that are misshapen, or that do not fit their neighbours. */
final class CellChecks {
  private static final String OPEN = "open sides without a boundary";
  private static final String OVER_SHARED = "sides shared by three or more cells";

  private final UnstructuredZone zone;
  private final Findings findings;

  CellChecks(UnstructuredZone zone, Findings findings) {
    this.zone = zone;
    this.findings = findings;
  }

  /** Takes each element's scaled Jacobian, or NaN. */
  void jacobians(double[] quality) {
    for (int index = 0; index < quality.length; index++) {
      int element = index;
      double scaled = quality[element];
      if (scaled <= Jacobians.NOISE) {
        findings.fault(
            scaled < -Jacobians.NOISE ? "inverted elements" : "degenerate elements",
            element,
            () -> Elements.describe(zone, element) + ", scaled Jacobian " + Phrases.number(scaled));
      }
    }
  }

  /** A structured block's handedness is only the direction of its indices, and so no fault. */
  void handedness(Cells cells, boolean structured) {
    for (int cell : cells.turned().toArray()) {
      Supplier<String> example = () -> cells.describe(cell);
      if (structured) {
        findings.warn(
            "cells of left-handed blocks, which a conversion turns", cells.element(cell), example);
      } else {
        findings.fault("left-handed elements", cells.element(cell), example);
      }
    }
  }

  /** Wires and surfaces in space may branch and end freely, unlike cells that fill their space. */
  void sides(ConnectedMesh connected, boolean fillsItsSpace) {
    Sides sides = connected.sides();
    if (fillsItsSpace) {
      BitSet overShared = new BitSet();
      Arrays.stream(connected.faults().overShared().toArray()).forEach(overShared::set);
      add(sides, connected.faults().overShared(), OVER_SHARED);
      for (Boundary boundary : connected.boundaries()) {
        if (boundary.isGenerated() && boundary.name().startsWith(Boundary.UNASSIGNED)) {
          IntList open = IntList.of(boundary.sides()).filter(slot -> !overShared.get(slot));
          add(sides, open.drain(), OPEN);
        }
      }
    }
    add(sides, connected.faults().folded(), "sides between two cells that overlap");
    add(sides, connected.faults().apart(), "curved sides that do not meet their neighbour");
  }

  private void add(Sides sides, Ints slots, String kind) {
    for (int slot : slots.toArray()) {
      findings.fault(kind, sides.cells().element(sides.cell(slot)), () -> sides.describe(slot));
    }
  }

  /** Takes the open faces that no boundary of the source has. */
  void polyhedra(BitSet unassigned) {
    int[] uses = Polyhedra.uses(zone);
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index) instanceof PolyhedronBlock block) {
        for (int cell = 0; cell < block.size(); cell++) {
          int element = zone.start(index) + cell;
          volume(element, Polyhedra.rings(zone, block, cell));
          for (int at = block.offsets().get(cell); at < block.offsets().get(cell + 1); at++) {
            int face = Polyhedra.face(block.faces().get(at));
            if (uses[face] > 2 || unassigned.get(face)) {
              findings.fault(
                  uses[face] > 2 ? OVER_SHARED : OPEN,
                  element,
                  () -> Elements.describe(zone, face) + ", a face of " + zone.describe(element));
            }
          }
        }
      }
    }
  }

  private void volume(int element, int[][] rings) {
    if (!Polyhedra.isClosed(rings)) {
      findings.fault("unclosed polyhedra", element, () -> Elements.describe(zone, element));
    } else if (Polyhedra.volume(zone.points(), rings) <= 0) {
      findings.fault("inverted or flat polyhedra", element, () -> Elements.describe(zone, element));
    }
  }

  /**
   * In a plane, the cells that turn against most others are at fault. Whole structured blocks may
   * do so by the direction of their indices.
   */
  void turning(boolean structured) {
    Optional<Vector> normal = zone.dimension() == 2 ? Planes.normal(zone) : Optional.empty();
    if (normal.isEmpty()) {
      return;
    }
    IntList along = new IntList();
    IntList against = new IntList();
    for (int cell : Elements.ofDimension(zone, 2).toArray()) {
      double area = Polyhedra.area(zone.points(), Elements.corners(zone, cell)).dot(normal.get());
      if (area > 0) {
        along.add(cell);
      } else if (area < 0) {
        against.add(cell);
      }
    }
    IntList fewer = against.size() <= along.size() ? against : along;
    for (int cell : fewer.toArray()) {
      findings.add(
          !structured,
          "cells that turn against the others in their plane",
          cell,
          () -> Elements.describe(zone, cell));
    }
  }
}

package org.meshconv.plugin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.fit.GroupMembers;
import org.meshconv.ops.fit.PlainMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Cells of one complete degree, and what lies behind each of their sides. Cells and nodes count
 * from 0. The cells keep the source's order, share their nodes, and are right-handed if they are
 * solids. A side has a number of its own, which {@link #side} gives.
 */
public final class ConnectedCells {
  /** The partner of a side that has none. */
  public static final int NONE = -1;

  /**
   * A boundary. Every side without a neighbour is in one; those that the source leaves unnamed are
   * in "unassigned". So are the periodic sides, and those of a named surface between cells.
   *
   * @param name its name
   * @param condition its condition
   * @param sides its sides, in rising order
   */
  public record Boundary(String name, Condition condition, Ints sides) {}

  private final ConnectedMesh mesh;
  private final Points points;
  private final Map<Integer, Motion> motions;
  private final Map<String, Ints> cellGroups;
  private final boolean periodic;

  private ConnectedCells(
      ConnectedMesh mesh,
      Points points,
      Map<Integer, Motion> motions,
      Map<String, Ints> cellGroups,
      boolean periodic) {
    this.mesh = mesh;
    this.points = points;
    this.motions = motions;
    this.cellGroups = cellGroups;
    this.periodic = periodic;
  }

  static ConnectedCells of(Mesh source, boolean periodic, Context context) {
    if (source.dimension() == 0) {
      throw new TargetLimitException("has no lines, surfaces or solids");
    }
    ConnectedMesh mesh =
        Connector.connect(FlatMesh.of(source), SortCurve.NONE, Connector.Purpose.FAITHFUL, context);
    List<Mortar> mortars = mesh.sides().mortars();
    if (!mortars.isEmpty()) {
      throw new TargetLimitException(
          "has hanging nodes at "
              + Phrases.count(mortars.size(), "side")
              + ", first "
              + mesh.sides().describe(mortars.get(0).big())
              + ", and the target holds only cells that meet side by side");
    }
    mesh.requireSound(context.report());
    GroupMembers groups = GroupMembers.of(mesh, context.report());
    Losses.report(
        NoteCode.GROUPS_DROPPED,
        "the faces of the groups",
        groups.faces().keySet(),
        "they are no boundaries",
        context);
    return new ConnectedCells(
        mesh, Points.adopt(mesh.cells().xyz()), mesh.motions(), groups.cells(), periodic);
  }

  /** Returns the nodes' positions. Each node belongs to a cell. */
  public Points points() {
    return points;
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return mesh.cells().count();
  }

  /** Returns a cell's type. */
  public ElementType type(int cell) {
    return mesh.cells().tables(cell).type;
  }

  /** Returns one of a cell's nodes, by its place in the cell's type. */
  public int node(int cell, int place) {
    return mesh.cells().nodes()[mesh.cells().start(cell) + place];
  }

  /** Returns the number of a cell's side, by its place in {@link Shape#sides()}. */
  public int side(int cell, int place) {
    return mesh.sides().slot(cell, place);
  }

  /** Returns the cell that a side belongs to. */
  public int cell(int side) {
    return mesh.sides().cell(side);
  }

  /** Returns a side's place in its cell's {@link Shape#sides()}. */
  public int place(int side) {
    return mesh.sides().side(side);
  }

  /** Returns the nodes at a side's corners, around its outward normal. */
  public int[] corners(int side) {
    return mesh.sides().corners(side);
  }

  /** Returns the side of the neighbour, which may be a periodic one, or {@link #NONE}. */
  public int partner(int side) {
    if (mesh.sides().isOpen(side) || (!periodic && motions.containsKey(side))) {
      return NONE;
    }
    return mesh.sides().partner(side);
  }

  /**
   * Returns the place, from 1, of the partner's corner that meets this side's first one; 0 if it
   * has no partner.
   */
  public int flip(int side) {
    return partner(side) == NONE ? 0 : mesh.sides().flip(side);
  }

  /** Returns what takes a periodic side to its partner. */
  public Optional<Motion> motion(int side) {
    return periodic ? Optional.ofNullable(motions.get(side)) : Optional.empty();
  }

  /** Returns the boundaries that have sides. */
  public List<Boundary> boundaries() {
    return mesh.boundaries().stream()
        .filter(each -> !each.isEmpty())
        .map(
            each ->
                new Boundary(
                    each.name(),
                    periodic ? each.condition() : PlainMesh.withoutPeriodicity(each.condition()),
                    each.sides()))
        .toList();
  }

  /** Returns by name the groups of cells. They may overlap. */
  public Map<String, Ints> cellGroups() {
    return Collections.unmodifiableMap(cellGroups);
  }
}

package org.meshconv.ops.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Motion;
import org.meshconv.ops.Flatten;
import org.meshconv.ops.StandardCells;
import org.meshconv.ops.geometry.Curve;
import org.meshconv.ops.geometry.Layout;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Words;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * A mesh with its cells connected: every side has a partner, a mortar or a boundary.
 *
 * <p>The steps, in their order of precedence: shared nodes, declared connections, boundaries,
 * periodic boundaries, coinciding sides, hanging nodes.
 */
public final class Topology {
  /** What the connected mesh is needed for. */
  public enum Purpose {
    /** A solver's mesh: one complete order throughout, and periodicity by shifts alone. */
    SOLVER,
    /** The mesh as it is, but with solids that repeat a node as the shapes that they really are. */
    FAITHFUL,
    /** The mesh as it is, element for element. */
    LITERAL
  }

  private final Mesh mesh;
  private final Sides sides;
  private final Boundaries boundaries;
  private final List<Periodicity> periodicities = new ArrayList<>();
  private IntList overShared = new IntList();
  private IntList folded = new IntList();
  private IntList apart = new IntList();
  private final BitSet declared = new BitSet();
  private final IntList patched = new IntList();
  private final Set<String> unmet = new HashSet<>();
  private final IntList coinciding = new IntList();

  private Topology(Mesh flat, Sides sides, Context context) {
    mesh = flat;
    this.sides = sides;
    boundaries = new Boundaries(flat, sides, context);
  }

  /** Connects a mesh that has no polyhedra. */
  public static Topology of(Mesh source, Curve curve, Purpose purpose, Context context) {
    Mesh flat = Flatten.of(source);
    Cells cells = Cells.of(Flatten.zone(flat), curve, context);
    if (!cells.collapsed().isEmpty() && purpose != Purpose.LITERAL) {
      flat = StandardCells.of(flat, context);
      cells = Cells.of(Flatten.zone(flat), curve, context);
    }
    Topology topology = new Topology(flat, new Sides(cells), context);
    UnionFind merged = topology.connect(purpose, context);
    if (merged != null || !cells.turned().isEmpty()) {
      cells.compact(merged);
    }
    int order = cells.count() == 0 ? 1 : cells.layouts().get(0).type.order();
    boolean uniform = true;
    for (Layout layout : cells.layouts()) {
      uniform &= layout.type.isComplete() && layout.type.order() == order;
    }
    if (purpose == Purpose.SOLVER && !uniform) {
      String types =
          String.join(
              ", ", cells.layouts().stream().map(layout -> layout.type.toString()).toList());
      cells.raise();
      context
          .report()
          .add(
              Report.Kind.NOTE,
              "completed all elements (" + types + ") to order " + cells.layout(0).type.order());
      topology.apart =
          new Joins(topology.sides, new Tolerance(topology.sides, context.options()))
              .sealCurved(topology.motions()::get);
    }
    return topology;
  }

  /**
   * Connects a mesh for a target that keeps its groups as they are. What a solver's mesh would lose
   * is not lost there, so only guesses and moved nodes are reported.
   */
  public static Topology quietly(Mesh source, Context context) {
    Report all = new Report();
    Topology topology =
        of(source, Curve.NONE, Purpose.LITERAL, context.with(context.options(), all));
    for (Report.Note note : all.notes()) {
      if (note.kind() == Report.Kind.GUESSED
          || note.kind() == Report.Kind.ROUNDED
          || note.message().startsWith(DeclaredLinks.UNMET)) {
        context.report().add(note.kind(), note.message());
      }
    }
    return topology;
  }

  private @Nullable UnionFind connect(Purpose purpose, Context context) {
    SideBuckets buckets = new SideBuckets(sides, context);
    overShared = buckets.overShared();
    folded = buckets.folded();
    context.progress("connecting", 0);
    SideLookup lookup = new SideLookup(sides, buckets);
    Tolerance tolerance = new Tolerance(sides, context.options());
    Joins joins = new Joins(sides, tolerance);
    DeclaredLinks links =
        new DeclaredLinks(sides, lookup, tolerance, joins, periodicities, context.report());
    links.connect(mesh);
    BitSet periodic = new BitSet();
    motions().keySet().forEach(periodic::set);
    declared.or(links.pairedByNodes());
    patched.addAll(links.joinedByPatches());
    boundaries.claim(mesh, lookup, links, periodic);
    PeriodicPairs pairs =
        new PeriodicPairs(sides, boundaries, tolerance, joins, periodicities, context.report());
    pairs.connect(mesh.links());
    IntList open = sides.open();
    joinByPosition(
        open, slot -> boundaries.isFree(slot) || links.isAbutting(slot), tolerance, joins);
    unmet.addAll(links.reportUnmet());
    pairs.name(purpose != Purpose.SOLVER);
    boundaries.finish(open);
    if (mesh.order() > 1) {
      apart = joins.sealCurved(motions()::get);
    }
    joins.report(context.report());
    return joins.merged();
  }

  /** Joins open sides that coincide, unless boundaries claim them all: that is a thin wall. */
  private void joinByPosition(IntList open, IntPredicate free, Tolerance tolerance, Joins joins) {
    if (open.filter(free).isEmpty()) {
      return;
    }
    BitSet faulty = new BitSet();
    Arrays.stream(overShared.toArray()).forEach(faulty::set);
    IntList candidates = open.filter(slot -> !faulty.get(slot) && !tolerance.isCollapsed(slot));
    SideFinder finder = new SideFinder(sides, candidates);
    String reason = "they meet a side that has no boundary, and are joined to it";
    for (int slot : candidates.filter(free).toArray()) {
      int other = sides.isOpen(slot) ? finder.find(slot, null, tolerance::coinciding) : -1;
      if (other >= 0) {
        joins.join(slot, other, finder.flip());
        boundaries.release(slot, reason);
        boundaries.release(other, reason);
        coinciding.add(slot);
      }
    }
    IntList left = candidates.filter(sides::isOpen);
    if (left.filter(free).isEmpty()) {
      return;
    }
    MortarFinder mortars = new MortarFinder(sides, left);
    for (int slot : left.toArray()) {
      Mortar mortar = joins.find(mortars, slot, null);
      if (mortar != null
          && (free.test(slot) || Arrays.stream(mortar.smalls().toArray()).anyMatch(free))) {
        joins.add(mortar, mortars, false);
        boundaries.release(slot, reason);
        Arrays.stream(mortar.smalls().toArray())
            .forEach(small -> boundaries.release(small, reason));
      }
    }
  }

  /** Returns, for each periodic side, the motion that takes it to its partner. */
  public Map<Integer, Motion> motions() {
    Map<Integer, Motion> motions = new HashMap<>();
    for (Periodicity periodicity : periodicities) {
      Motion back = periodicity.motion().inverse();
      Arrays.stream(periodicity.from.toArray())
          .forEach(slot -> motions.put(slot, periodicity.motion()));
      Arrays.stream(periodicity.to.toArray()).forEach(slot -> motions.put(slot, back));
    }
    return motions;
  }

  /** Returns the flat mesh whose elements and nodes {@link Cells} refers to. */
  public Mesh mesh() {
    return mesh;
  }

  public Cells cells() {
    return sides.cells();
  }

  public Sides sides() {
    return sides;
  }

  /**
   * Returns the source's boundaries in their order, even empty ones, and then the generated ones.
   */
  public List<Boundary> boundaries() {
    return boundaries.list();
  }

  public List<Periodicity> periodicities() {
    return periodicities;
  }

  /** Returns one of each two sides that a patch has joined without a motion. */
  public IntList patched() {
    return patched;
  }

  /** Returns the names of the links that have sides without a partner. */
  public Set<String> unmet() {
    return unmet;
  }

  /** Returns whether a link between nodes or blocks connected the side. */
  public boolean isDeclared(int slot) {
    return declared.get(slot);
  }

  /** Returns one of each two sides that were joined only because they coincide. */
  public IntList coinciding() {
    return coinciding;
  }

  /** Returns the sides that three or more cells share. */
  public IntList overShared() {
    return overShared;
  }

  /** Returns one of each two paired sides whose cells lie on the same side of them. */
  public IntList folded() {
    return folded;
  }

  /** Returns one of each two paired curved sides that differ between their corners. */
  public IntList apart() {
    return apart;
  }

  /** Refuses a mesh whose neighbours cannot be stated, and reports what was done to the others. */
  public void requireSound(Report report) {
    Cells cells = cells();
    if (!cells.flat().isEmpty()) {
      throw new MeshException(
          Words.count(cells.flat().cardinality(), "element")
              + " without volume, first "
              + cells.describe(cells.flat().nextSetBit(0)));
    }
    refuse(overShared, "shared by three or more elements");
    refuse(folded, "between two elements that overlap, because one is inverted or repeated");
    refuse(apart, "curved differently from their neighbour");
    if (!cells.turned().isEmpty()) {
      report.add(
          Report.Kind.NOTE,
          "turned "
              + Words.count(cells.turned().cardinality(), "left-handed element")
              + ", first "
              + cells.describe(cells.turned().nextSetBit(0)));
    }
    if (!cells.inverted().isEmpty()) {
      report.add(
          Report.Kind.WARNING,
          "negative Jacobian in "
              + Words.count(cells.inverted().cardinality(), "element")
              + ", first "
              + cells.describe(cells.inverted().nextSetBit(0))
              + "; the solver may refuse the mesh");
    }
    if (!coinciding.isEmpty()) {
      report.add(
          Report.Kind.NOTE,
          "joined " + Words.count(coinciding.size(), "pair") + " of coinciding sides");
    }
    if (!sides.mortars().isEmpty()) {
      report.add(
          Report.Kind.NOTE,
          "connected hanging nodes by " + Words.count(sides.mortars().size(), "mortar"));
    }
  }

  private void refuse(IntList slots, String fault) {
    if (!slots.isEmpty()) {
      throw new MeshException(
          Words.count(slots.size(), "side")
              + " "
              + fault
              + ", first "
              + sides.describe(slots.get(0)));
    }
  }
}

package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Finds what lies behind every side of every cell.
 *
 * <p>Each stage works on the sides that the earlier ones have left open, so their order in {@link
 * #runStages} is their precedence: shared nodes, declared connections, boundaries, periodic
 * boundaries, coinciding sides, hanging nodes. Only the first is exact. The others compare
 * positions within a {@link Tolerance}, and so fail where two different sides are closer to each
 * other than that, or where the source's coordinates are rougher.
 */
public final class Connector {
  private static final String STAGE = "connecting";

  /** What the connected mesh is needed for. */
  public enum Purpose {
    /** A solver's mesh: of one complete order, periodic by shifts alone, and watertight. */
    SOLVER,
    /** The mesh as it is, but with solids that repeat a node as the shapes that they really are. */
    FAITHFUL,
    /** The mesh as it is, element for element. */
    LITERAL
  }

  /** Cells, and the mesh whose elements they are. */
  private record Collected(FlatMesh flat, Cells cells) {}

  private final Declarations declared;
  private final Sides sides;
  private final Purpose purpose;
  private final Context context;
  private final Tolerance tolerance;
  private final Joins joins;
  private final Boundaries boundaries;
  private final List<PendingPeriodicity> periodicities = new ArrayList<>();

  private Connector(
      Declarations declared,
      Sides sides,
      Tolerance tolerance,
      Boundaries boundaries,
      Purpose purpose,
      Context context) {
    this.declared = declared;
    this.sides = sides;
    this.tolerance = tolerance;
    this.boundaries = boundaries;
    this.purpose = purpose;
    this.context = context;
    joins = new Joins(sides, tolerance);
  }

  /**
   * Connects a mesh that has no polyhedra, with its cells sorted along a curve. Faulty cells and
   * sides are listed in the result, and refused only by {@link Connectivity#requireSound}.
   *
   * @throws org.meshconv.model.BadInputException if two periodic boundaries do not match
   * @throws org.meshconv.model.TargetLimitException if there are more than 65,535 boundaries
   */
  public static ConnectedMesh connect(
      FlatMesh source, SortCurve curve, Purpose purpose, Context context) {
    Collected collected = collect(source, curve, purpose, context);
    return connect(collected.flat, collected.cells, purpose, context);
  }

  /**
   * Collects the cells of a solver's mesh, and lets go of the mesh itself.
   *
   * @param reading takes what is needed later from the mesh whose elements the cells are
   */
  public static <T> DetachedCells<T> detached(
      FlatMesh source, SortCurve curve, Function<FlatMesh, T> reading, Context context) {
    Collected collected = collect(source, curve, Purpose.SOLVER, context);
    return new DetachedCells<>(
        collected.cells, Declarations.of(collected.flat.mesh()), reading.apply(collected.flat));
  }

  private static Collected collect(
      FlatMesh source, SortCurve curve, Purpose purpose, Context context) {
    FlatMesh flat = source;
    Cells cells = Cells.of(flat, curve, context);
    if (cells.shapes().repeatingNodes().size() > 0 && purpose != Purpose.LITERAL) {
      flat = StandardCells.of(flat.mesh(), context);
      cells = Cells.of(flat, curve, context);
    }
    return new Collected(flat, cells);
  }

  /** Connects the cells of a mesh, which are in their final order. */
  static ConnectedMesh connect(FlatMesh flat, Cells cells, Purpose purpose, Context context) {
    return new ConnectedMesh(flat, connect(Declarations.of(flat.mesh()), cells, purpose, context));
  }

  static Connectivity connect(
      Declarations declared, Cells cells, Purpose purpose, Context context) {
    Sides sides = Sides.of(cells);
    Tolerance tolerance = Tolerance.of(sides, context.options());
    Boundaries boundaries = Boundaries.of(declared, sides, context);
    Connector connector = new Connector(declared, sides, tolerance, boundaries, purpose, context);
    return connector.finishCells(connector.runStages());
  }

  /**
   * Connects a mesh for a target that keeps its groups as they are. What a solver's mesh would lose
   * is not lost there, so only guesses, moved nodes and connections that fail are reported.
   */
  public static ConnectedMesh keepingGroups(FlatMesh flat, Context context) {
    Report all = new Report();
    ConnectedMesh connected =
        connect(flat, SortCurve.NONE, Purpose.LITERAL, context.with(context.options(), all));
    for (Report.Note note : all.notes()) {
      NoteCode code = all.codeOf(note);
      if (code.kind() == Report.Kind.GUESSED
          || code.kind() == Report.Kind.ROUNDED
          || code == NoteCode.CONNECTION_UNMET) {
        context.report().add(code, note.message());
      }
    }
    return connected;
  }

  /** The buckets are free again when this returns. */
  private Connectivity runStages() {
    SideBuckets buckets = matchSharedNodes();
    SideLookup lookup = new SideLookup(sides, buckets, context);
    DeclaredLinks links = connectDeclaredLinks(lookup);
    claimBoundaries(lookup, links);
    pairPeriodicBoundaries();

    IntList open = sides.open();
    IntPredicate free = slot -> boundaries.isFree(slot) || links.isAbutting(slot);
    IntList candidates = joinable(open, free, buckets.overShared());
    IntList coinciding = joinCoincidingSides(candidates, free);
    joinHangingNodes(candidates.filter(sides::isOpen), free);

    List<String> unmet = links.reportUnmet();
    new PeriodicNames(sides, boundaries, context.report())
        .assign(periodicities, /* keepRotations= */ purpose != Purpose.SOLVER);
    boundaries.finish(open);
    IntList apart = declared.order() > 1 ? joins.joinCurved(motions()::get) : new IntList();
    joins.reportMoves(context.report());
    if (purpose != Purpose.SOLVER) {
      joins.reportOffCentre(context.report());
    }
    return new Connectivity(
        sides,
        boundaries.list().stream().map(PendingBoundary::finished).toList(),
        finishedPeriodicities(),
        new Connectivity.Joints(
            Ints.adopt(links.pairedByNodes().stream().toArray()),
            Ints.adopt(links.inPatches().stream().toArray()),
            links.joinedByPatches().drain(),
            coinciding.drain(),
            Set.copyOf(unmet)),
        new Connectivity.Faults(
            buckets.overShared().drain(), buckets.folded().drain(), apart.drain()));
  }

  private SideBuckets matchSharedNodes() {
    SideBuckets buckets = SideBuckets.match(sides, context);
    context.progress(STAGE, 0);
    return buckets;
  }

  private DeclaredLinks connectDeclaredLinks(SideLookup lookup) {
    DeclaredLinks links =
        new DeclaredLinks(sides, lookup, tolerance, joins, periodicities, context.report());
    links.connect(declared);
    return links;
  }

  private void claimBoundaries(SideLookup lookup, DeclaredLinks links) {
    BitSet periodic = new BitSet();
    motions().keySet().forEach(periodic::set);
    boundaries.claim(declared.boundaryParts(), lookup, links, periodic);
  }

  private void pairPeriodicBoundaries() {
    new PeriodicPairs(sides, boundaries, tolerance, joins, periodicities).connect(declared.links());
  }

  /** Returns the open sides that may be joined by position; none if boundaries claim them all. */
  private IntList joinable(IntList open, IntPredicate free, IntList overShared) {
    if (open.filter(free).isEmpty()) {
      return new IntList();
    }
    BitSet faulty = new BitSet();
    Arrays.stream(overShared.toArray()).forEach(faulty::set);
    return open.filter(slot -> !faulty.get(slot) && !tolerance.isCollapsed(slot), STAGE, context);
  }

  /** Joins sides that coincide, unless boundaries claim both: that is a thin wall. */
  private IntList joinCoincidingSides(IntList candidates, IntPredicate free) {
    IntList joined = new IntList();
    ExactTwins.find(
        sides,
        candidates,
        context,
        (slot, other, flip) -> {
          if (free.test(slot)) {
            join(slot, other, flip, joined);
          } else if (free.test(other)) {
            join(other, slot, flip, joined);
          }
        });
    IntList left = candidates.filter(sides::isOpen);
    IntList seeking = left.filter(free);
    if (seeking.isEmpty()) {
      return joined.distinct();
    }
    // All threads look for partners. One that has been taken meanwhile is looked for again.
    SideFinder finder = SideFinder.among(sides, left);
    SideFinder.@Nullable Match[] matches = new SideFinder.Match[seeking.size()];
    Workers.run(
        context,
        STAGE,
        matches.length,
        Workers.GRAIN / 8,
        (from, to) -> {
          for (int at = from; at < to; at++) {
            matches[at] = finder.find(seeking.get(at), null, tolerance::coinciding);
          }
        });
    for (int at = 0; at < matches.length; at++) {
      int slot = seeking.get(at);
      SideFinder.Match match = sides.isOpen(slot) ? matches[at] : null;
      if (match != null && !sides.isOpen(match.slot())) {
        match = finder.find(slot, null, tolerance::coinciding);
      }
      if (match != null) {
        join(slot, match.slot(), match.flip(), joined);
      }
    }
    return joined.distinct();
  }

  private void join(int slot, int other, int flip, IntList joined) {
    joins.join(slot, other, flip);
    boundaries.release(slot, Boundaries.Reason.JOINED);
    boundaries.release(other, Boundaries.Reason.JOINED);
    joined.add(slot);
  }

  /** Makes mortars, unless boundaries claim the big side and all its small ones. */
  private void joinHangingNodes(IntList candidates, IntPredicate free) {
    if (candidates.filter(free).isEmpty()) {
      return;
    }
    MortarFinder mortars = MortarFinder.among(sides, candidates);
    IntList mayBeBig = candidates.filter(mortars::mayBeBig, STAGE, context);
    for (int slot : mayBeBig.toArray()) {
      MortarFinder.Match match = joins.findMortar(mortars, slot, null);
      if (match == null) {
        continue;
      }
      int[] smalls = match.mortar().smalls().toArray();
      if (free.test(slot) || Arrays.stream(smalls).anyMatch(free)) {
        joins.addMortar(match, /* periodic= */ false);
        boundaries.release(slot, Boundaries.Reason.JOINED);
        for (int small : smalls) {
          boundaries.release(small, Boundaries.Reason.JOINED);
        }
      }
    }
  }

  /** Takes the steps that move nodes, and then examines the cells that have come of it. */
  private Connectivity finishCells(Connectivity connected) {
    Cells cells = sides.cells();
    UnionFind merged = joins.merged();
    if (merged != null || cells.turned().size() > 0) {
      cells.compact(merged, context);
    }
    Connectivity finished = connected;
    boolean changed = joins.hasMovedNodes();
    if (purpose == Purpose.SOLVER && !haveOneCompleteOrder(cells.presentTables())) {
      finished = completed(connected);
      changed = true;
    }
    if (purpose == Purpose.SOLVER) {
      changed |= Sealing.run(finished, tolerance, context.report());
    }
    if (changed) {
      cells.examineAgain(context);
    }
    return finished;
  }

  /** Gives all cells one complete order. */
  private Connectivity completed(Connectivity connected) {
    Cells cells = sides.cells();
    List<String> types =
        cells.presentTables().stream().map(tables -> tables.type.toString()).toList();
    cells.completeToHighestOrder(context);
    context
        .report()
        .add(
            NoteCode.ELEMENTS_COMPLETED,
            "completed all elements ("
                + String.join(", ", types)
                + ") to order "
                + cells.tables(0).type.order());
    // The new nodes are made on both sides of a pair, and can only now be compared.
    Joins newNodes = new Joins(sides, tolerance);
    IntList apart = newNodes.joinCurved(motions()::get);
    newNodes.reportMoves(context.report());
    if (newNodes.merged() != null) {
      cells.compact(newNodes.merged(), context);
    }
    Connectivity.Faults faults = connected.faults();
    return new Connectivity(
        sides,
        connected.boundaries(),
        connected.periodicities(),
        connected.joints(),
        new Connectivity.Faults(faults.overShared(), faults.folded(), apart.drain()));
  }

  private static boolean haveOneCompleteOrder(List<TypeTables> types) {
    for (TypeTables tables : types) {
      if (!tables.type.isComplete() || tables.type.order() != types.get(0).type.order()) {
        return false;
      }
    }
    return true;
  }

  private List<Periodicity> finishedPeriodicities() {
    return periodicities.stream().map(PendingPeriodicity::finished).toList();
  }

  private Map<Integer, Motion> motions() {
    return Periodicity.motionsBySide(finishedPeriodicities());
  }
}

package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Nesting;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Puts boundaries on sides: at most one on each, and one on every open side in the end. */
final class Boundaries {
  private static final String AS_INNER = "--bc NAME=inner (type 0 for FLEXI, 100 for PICLas)";

  /** Why a boundary loses sides. */
  enum Reason {
    NO_SIDE("they are no side of any cell", ""),
    DECLARED_CONNECTION("a declared connection joins them", ""),
    EARLIER_BOUNDARY("an earlier boundary has them too, and a side can have only one", ""),
    INNER_BOUNDARY("a boundary that lies wholly inside another keeps its sides", ""),
    BETWEEN_CELLS(
        "they lie between two cells, which stay connected",
        "--bc NAME=wall makes them a thin wall, and " + AS_INNER + " keeps them as a label"),
    JOINED("they meet a side that has no boundary, and are joined to it", "");

    private final String finding;
    private final String advice;

    Reason(String finding, String advice) {
      this.finding = finding;
      this.advice = advice;
    }
  }

  private final Sides sides;
  private final Context context;
  private final Names names;
  private final String adviceOnUnnamed;
  private final List<PendingBoundary> list = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** For each reason, the number of sides that each boundary has lost. */
  private final Map<Reason, Map<String, Long>> losses = new LinkedHashMap<>();

  private Boundaries(Sides sides, Names names, String adviceOnUnnamed, Context context) {
    this.adviceOnUnnamed = adviceOnUnnamed;
    this.sides = sides;
    this.names = names;
    this.context = context;
  }

  /** Returns a mesh's boundaries in their order, as yet without sides. */
  static Boundaries of(Declarations declared, Sides sides, Context context) {
    Boundaries boundaries =
        new Boundaries(sides, Names.of(declared.groups()), declared.adviceOnUnnamed(), context);
    for (Group group : declared.groups()) {
      if (group.condition() != null) {
        boundaries.list.add(new PendingBoundary(group.name(), group.condition(), group.name()));
        boundaries.numbers.put(group.name(), boundaries.list.size());
      }
    }
    return boundaries;
  }

  List<PendingBoundary> list() {
    return list;
  }

  /** Returns the boundary with a number, counted from 1. */
  PendingBoundary get(int number) {
    return list.get(number - 1);
  }

  /** Returns the number of one of the source's boundaries, or 0. */
  int numberOf(String name) {
    return numbers.getOrDefault(name, 0);
  }

  /** Adds a boundary that the source did not have, and returns its number. */
  int generate(String wish, @Nullable String origin) {
    String name = names.claim(wish);
    list.add(
        new PendingBoundary(
            name,
            Objects.requireNonNull(
                BoundaryRule.conditionOf(name, Condition.UNSPECIFIED, context.options())),
            origin));
    return list.size();
  }

  void assign(int slot, int number) {
    sides.setBoundary(slot, number);
    get(number).sides.add(slot);
  }

  /**
   * Returns whether a side may still be connected: no boundary, or only an inner one, claims it.
   */
  boolean isFree(int slot) {
    return sides.boundary(slot) == 0 || get(sides.boundary(slot)).isInner();
  }

  /** Takes a connected side's boundary away, unless that is an inner one. */
  void release(int slot, Reason reason) {
    if (!isFree(slot)) {
      lose(sides.boundary(slot), 1, reason);
      sides.setBoundary(slot, 0);
    }
  }

  /**
   * Applies the groups' claims: sides and faces first, then what nodes and cells imply. A side that
   * several boundaries name goes to the first, unless another lies wholly inside that.
   */
  void claim(
      List<List<Selection>> members, SideLookup lookup, DeclaredLinks links, BitSet periodic) {
    List<IntList> own = new ArrayList<>();
    List<IntList> behind = new ArrayList<>();
    for (int number = 1; number <= list.size(); number++) {
      own.add(new IntList());
      behind.add(new IntList());
      long strays = 0;
      for (Selection part : members.get(number - 1)) {
        SideLookup.Named named = lookup.named(part);
        own.get(number - 1).addAll(named.slots());
        behind.get(number - 1).addAll(named.behind());
        strays += named.strays();
      }
      lose(number, strays, Reason.NO_SIDE);
    }
    int[] order = Nesting.innerFirst(own);
    for (int index : order) {
      claim(own.get(index), index + 1, links);
    }
    for (int index : order) {
      claim(behind.get(index).filter(slot -> sides.boundary(slot) == 0), index + 1, links);
    }
    settleInnerSides(periodic);
    List<IntList> implied = new ArrayList<>();
    for (List<Selection> parts : members) {
      IntList slots = new IntList();
      for (Selection part : parts) {
        slots.addAll(
            lookup.implied(
                part,
                slot -> sides.boundary(slot) == 0 && (sides.isOpen(slot) || periodic.get(slot))));
      }
      implied.add(slots.distinct());
    }
    ImpliedClaims.settle(implied, sides, this, context.report());
  }

  private void claim(IntList slots, int number, DeclaredLinks links) {
    for (int at = 0; at < slots.size(); at++) {
      int slot = slots.get(at);
      if (links.isJoined(slot) && !get(number).isInner()) {
        lose(number, 1, Reason.DECLARED_CONNECTION);
      } else if (sides.boundary(slot) == 0) {
        assign(slot, number);
      } else if (sides.boundary(slot) < number) {
        lose(number, 1, Reason.EARLIER_BOUNDARY);
      } else if (sides.boundary(slot) > number) {
        lose(number, 1, Reason.INNER_BOUNDARY);
      }
    }
  }

  /**
   * Decides on claimed sides between cells that share their nodes. One face stands for both sides
   * there, and exporters write mere section planes just like baffles, even with the type BCWall. So
   * only a solver's code, the user's word, or two different boundaries, cut the cells apart.
   */
  private void settleInnerSides(BitSet periodic) {
    for (int number = 1; number <= list.size(); number++) {
      PendingBoundary boundary = get(number);
      IntList inner =
          boundary.sides.filter(slot -> sides.partner(slot) >= 0 && !periodic.get(slot));
      if (inner.isEmpty()) {
        continue;
      }
      if (isDeliberate(boundary) || boundary.isInner()) {
        claimPartners(inner, number);
      }
      long cut = boundary.isInner() ? 0 : cutOrRelease(inner, number);
      if (cut > 0) {
        context
            .report()
            .add(
                NoteCode.THIN_WALL,
                "boundary '"
                    + boundary.name()
                    + "' is a thin wall between "
                    + Phrases.count(cut, "pair")
                    + " of cells",
                AS_INNER + " would keep them connected");
      }
    }
  }

  /** Returns whether a boundary's type was chosen for a solver, and is no exporter's habit. */
  boolean isDeliberate(PendingBoundary boundary) {
    return boundary.condition.code() != null
        || boundary.condition.equals(
            BoundaryRule.conditionOf(boundary.name(), null, context.options()));
  }

  /** Some formats list only one of the two sides of an inner boundary or a baffle. */
  private void claimPartners(IntList inner, int number) {
    for (int at = 0; at < inner.size(); at++) {
      int other = sides.partner(inner.get(at));
      if (sides.boundary(other) == 0) {
        assign(other, number);
      }
    }
  }

  /** Returns the number of pairs that were cut apart; the others lose the boundary. */
  private long cutOrRelease(IntList inner, int number) {
    boolean deliberate = isDeliberate(get(number));
    long cut = 0;
    for (int at = 0; at < inner.size(); at++) {
      int slot = inner.get(at);
      int other = sides.partner(slot);
      if (other < 0) {
        continue;
      }
      if (!isFree(other) && (deliberate || sides.boundary(other) != number)) {
        sides.separate(slot);
        cut++;
      } else {
        release(slot, Reason.BETWEEN_CELLS);
      }
    }
    return cut;
  }

  /** Names the open sides that are left, and reports what the boundaries lost. */
  void finish(IntList open) {
    IntList unnamed = open.filter(slot -> sides.isOpen(slot) && sides.boundary(slot) == 0);
    if (!unnamed.isEmpty()) {
      int number =
          numbers.containsKey(Boundary.UNASSIGNED)
              ? numberOf(Boundary.UNASSIGNED)
              : generate(Boundary.UNASSIGNED, null);
      Bounds bounds = new Bounds();
      for (int at = 0; at < unnamed.size(); at++) {
        assign(unnamed.get(at), number);
        Arrays.stream(sides.ring(unnamed.get(at))).forEach(bounds::add);
      }
      context
          .report()
          .add(
              NoteCode.UNASSIGNED_SIDES,
              "no boundary names "
                  + Phrases.count(unnamed.size(), "open side")
                  + "; they are now the boundary '"
                  + Boundary.UNASSIGNED
                  + "'. They lie within "
                  + bounds
                  + ", first "
                  + sides.describe(unnamed.get(0)),
              adviceOnUnnamed);
    }
    tidy();
    losses.forEach(
        (reason, counts) -> {
          long total = counts.values().stream().mapToLong(Long::longValue).sum();
          context
              .report()
              .add(
                  NoteCode.BOUNDARY_SIDES_DROPPED,
                  Phrases.count(total, "side")
                      + " of boundary "
                      + Phrases.list(counts.keySet())
                      + ": "
                      + reason.finding,
                  reason.advice);
        });
  }

  /** Brings each boundary's list in line with the sides, after some have changed hands. */
  void tidy() {
    for (int index = 0; index < list.size(); index++) {
      int number = index + 1;
      get(number).sides =
          get(number).sides.filter(slot -> sides.boundary(slot) == number).distinct();
    }
  }

  private void lose(int number, long count, Reason reason) {
    if (count > 0) {
      losses
          .computeIfAbsent(reason, unused -> new LinkedHashMap<>())
          .merge(get(number).name(), count, Long::sum);
    }
  }
}

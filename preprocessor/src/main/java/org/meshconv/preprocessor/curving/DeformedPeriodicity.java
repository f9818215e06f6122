package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.CellMeasures;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.support.IntList;

/**
 * Finds what has become of a mesh's periodic pairs once its nodes have moved. The old motion is
 * tried first, and then the shift between one pair of nodes. A pair that has turned into another
 * rotation is not recognised.
 */
final class DeformedPeriodicity {
  /** The part of a cell's shortest edge by which a node may miss its partner. */
  private static final double TOLERANCE = 1e-4;

  /** Where a node and its periodic partner are now, and a side that has one of them. */
  private record NodePair(Vector from, Vector to, int slot) {}

  private DeformedPeriodicity() {}

  /**
   * Returns two links for each periodicity: patches with the motion that it has now, or else, if
   * any pairs will do, its nodes.
   */
  static List<Link> links(MovingMesh moving, boolean anyPairs) {
    Sides sides = moving.connected().sides();
    List<Link> links = new ArrayList<>();
    for (Periodicity periodicity : moving.connected().periodicities()) {
      String name = "periodic_" + (links.size() / 2 + 1);
      boolean conforming =
          Arrays.stream(periodicity.from().toArray()).allMatch(slot -> sides.partner(slot) >= 0);
      Motion motion = currentMotion(moving, periodicity, anyPairs && conforming);
      if (motion == null) {
        links.add(byNodes(name, moving, periodicity.from(), periodicity.motion()));
        links.add(byNodes(name, moving, periodicity.to(), periodicity.motion().inverse()));
      } else {
        links.add(new Link.Patch(name, sides.selection(periodicity.from()), 0, motion));
        links.add(
            new Link.Patch(name + "_back", sides.selection(periodicity.to()), 0, motion.inverse()));
      }
    }
    return links;
  }

  private static Link byNodes(String name, MovingMesh moving, Ints slots, Motion formerMotion) {
    IntList here = new IntList();
    IntList there = new IntList();
    for (int slot : slots.toArray()) {
      here.addAll(IntList.of(moving.connected().sourceNodes(slot)));
      there.addAll(IntList.of(moving.connected().partnerSourceNodes(slot)));
    }
    return new Link.Nodes(
        name,
        new Selection.Nodes(0, here.drain()),
        new Selection.Nodes(0, there.drain()),
        formerMotion);
  }

  /** Returns what takes each periodic side to its partner, from the result of {@link #links}. */
  static Map<Integer, Motion> motionsBySide(ConnectedMesh connected, List<Link> links) {
    Map<Integer, Motion> motions = new HashMap<>();
    for (int at = 0; at < links.size(); at++) {
      if (links.get(at) instanceof Link.Nodes) {
        continue;
      }
      Periodicity periodicity = connected.periodicities().get(at / 2);
      Motion motion = Objects.requireNonNull(links.get(at).motion());
      Arrays.stream((at % 2 == 0 ? periodicity.from() : periodicity.to()).toArray())
          .forEach(slot -> motions.put(slot, motion));
    }
    return motions;
  }

  /**
   * Returns the old motion if it still holds, or else the shift that does, or else null if that may
   * be.
   */
  private static @Nullable Motion currentMotion(
      MovingMesh moving, Periodicity periodicity, boolean mayBeNone) {
    Sides sides = moving.connected().sides();
    List<NodePair> pairs = nodePairs(moving, periodicity.from());
    for (NodePair back : nodePairs(moving, periodicity.to())) {
      pairs.add(new NodePair(back.to, back.from, back.slot));
    }
    if (firstMisfit(pairs, periodicity.motion(), sides) == null) {
      return periodicity.motion();
    }
    Motion shift = Motion.translation(pairs.get(0).to.minus(pairs.get(0).from));
    NodePair misfit = firstMisfit(pairs, shift, sides);
    if (misfit == null) {
      return shift;
    } else if (mayBeNone) {
      return null;
    }
    throw new BadInputException(
        "after the deformation, the sides that were periodic by "
            + periodicity.motion()
            + " no longer match, first "
            + sides.describe(misfit.slot));
  }

  /** Of a mortar, only the corner that the big side shares with its first small one is paired. */
  private static List<NodePair> nodePairs(MovingMesh moving, Ints slots) {
    Sides sides = moving.connected().sides();
    List<NodePair> pairs = new ArrayList<>();
    for (int slot : slots.toArray()) {
      Mortar mortar = sides.mortar(slot);
      if (mortar != null && mortar.big() != slot) {
        continue;
      }
      int[] mine = moving.connected().sourceNodes(slot);
      int[] theirs =
          mortar == null
              ? moving.connected().partnerSourceNodes(slot)
              : moving.connected().sourceNodes(mortar.smalls().get(0), mortar.flips().get(0) - 1);
      int paired = mortar == null ? mine.length : 1;
      for (int node = 0; node < paired; node++) {
        pairs.add(
            new NodePair(
                Vector.at(moving.xyz(), mine[node]), Vector.at(moving.xyz(), theirs[node]), slot));
      }
    }
    return pairs;
  }

  private static @Nullable NodePair firstMisfit(List<NodePair> pairs, Motion motion, Sides sides) {
    for (NodePair pair : pairs) {
      double limit = TOLERANCE * CellMeasures.shortestEdge(sides.cells(), sides.cell(pair.slot));
      if (motion.apply(pair.from).distance(pair.to) > limit) {
        return pair;
      }
    }
    return null;
  }
}

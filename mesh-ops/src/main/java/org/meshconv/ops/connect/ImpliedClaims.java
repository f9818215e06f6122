package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.io.Phrases;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Settles the claims of boundaries that list nodes or cells. Such a list can take in a neighbour's
 * side, as at the corner of an inlet, or everywhere in a mesh that is one cell thick.
 */
final class ImpliedClaims {
  private ImpliedClaims() {}

  /**
   * Gives a contested side to the boundary that needs it: one of its corners is on no side that
   * this boundary alone claims. Failing that, it goes to the smaller boundary, as a reported guess.
   */
  static void settle(List<IntList> claims, Sides sides, Boundaries boundaries, Report report) {
    BitSet claimed = new BitSet();
    BitSet contested = new BitSet();
    for (IntList slots : claims) {
      for (int at = 0; at < slots.size(); at++) {
        (claimed.get(slots.get(at)) ? contested : claimed).set(slots.get(at));
      }
    }
    Map<Integer, List<Claim>> rivals = new TreeMap<>();
    for (int index = 0; index < claims.size(); index++) {
      IntList slots = claims.get(index);
      IntList own = slots.filter(slot -> !contested.get(slot));
      BitSet covered = new BitSet();
      for (int at = 0; at < own.size(); at++) {
        boundaries.assign(own.get(at), index + 1);
        if (own.size() < slots.size()) {
          Arrays.stream(sides.corners(own.get(at))).forEach(covered::set);
        }
      }
      for (int slot : slots.filter(contested::get).toArray()) {
        boolean needed = !Arrays.stream(sides.corners(slot)).allMatch(covered::get);
        rivals
            .computeIfAbsent(slot, unused -> new ArrayList<>())
            .add(new Claim(index + 1, needed, slots.size()));
      }
    }
    IntList guessed = new IntList();
    rivals.forEach(
        (slot, list) -> {
          list.sort(
              Comparator.comparing((Claim claim) -> !claim.needed).thenComparingInt(Claim::size));
          boundaries.assign(slot, list.get(0).boundary);
          if (list.get(0).needed == list.get(1).needed) {
            guessed.add(slot);
          }
        });
    if (!guessed.isEmpty()) {
      report.add(
          NoteCode.BOUNDARY_SIDES_GUESSED,
          Phrases.count(guessed.size(), "side")
              + " fit the node or cell lists of several boundaries and went to the smallest, first "
              + sides.describe(guessed.get(0))
              + " to '"
              + boundaries.get(sides.boundary(guessed.get(0))).name()
              + "'");
    }
  }

  private record Claim(int boundary, boolean needed, int size) {}
}

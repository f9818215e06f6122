package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Weights;

/** Collects a {@link Seam} for each connected side that does not share its nodes. */
final class Seams {
  /** Stands for the type of a mortar where two sides cover each other exactly. */
  private static final int WHOLE = 0;

  private static final int MOST_SMALLS = 4;

  private final Sides sides;

  /** The mesh whose node numbers are wanted, or null for those of the cells. */
  private final @Nullable ConnectedMesh source;

  private final List<Seam> seams = new ArrayList<>();

  /** For each type of side, the weights by the type of mortar and the small side's place. */
  private final Map<ElementType, Map<Integer, Weights[]>> weights = new HashMap<>();

  private Seams(Sides sides, @Nullable ConnectedMesh source) {
    this.sides = sides;
    this.source = source;
  }

  /** Returns the seams of periodic pairs and mortars, in the cells' node numbers. */
  static List<Seam> ofCells(Connectivity mesh) {
    Seams result = new Seams(mesh.sides(), null);
    result.addPeriodicAndMortars(mesh.periodicities());
    return result.seams;
  }

  /** Returns those and the seams of the sides that were joined, in the source's node numbers. */
  static List<Seam> ofSource(ConnectedMesh mesh) {
    Sides sides = mesh.sides();
    Seams result = new Seams(sides, mesh);
    BitSet periodic = result.addPeriodicAndMortars(mesh.periodicities());
    boolean anyMerged = mesh.cells().nodeCount() < mesh.flat().zone().points().size();
    for (int slot = 0; anyMerged && slot < sides.slots(); slot++) {
      if (sides.partner(slot) > slot
          && !periodic.get(slot)
          && !Arrays.equals(mesh.sourceNodes(slot), mesh.partnerSourceNodes(slot))) {
        result.add(slot, 0);
      }
    }
    return result.seams;
  }

  /** Returns the periodic sides. Those of a rotation get no seam: no solver's mesh has any. */
  private BitSet addPeriodicAndMortars(List<Periodicity> periodicities) {
    BitSet periodic = new BitSet();
    for (int period = 1; period <= periodicities.size(); period++) {
      Periodicity periodicity = periodicities.get(period - 1);
      boolean isShift = periodicity.motion().isTranslation();
      for (int slot : periodicity.from().toArray()) {
        periodic.set(slot);
        if (isShift) {
          add(slot, period);
        }
      }
      for (int slot : periodicity.to().toArray()) {
        periodic.set(slot);
        if (isShift && sides.partner(slot) < 0) {
          add(slot, -period);
        }
      }
    }
    for (Mortar mortar : sides.mortars()) {
      if (!periodic.get(mortar.big())) {
        add(mortar.big(), 0);
      }
    }
    return periodic;
  }

  /** Adds the seams that a side leads. A small side leads none. */
  private void add(int slot, int period) {
    int[] leaders = source == null ? sides.nodes(slot) : source.sourceNodes(slot);
    int partner = sides.partner(slot);
    Mortar mortar = sides.mortar(slot);
    if (partner >= 0 && !sides.nonRigid.get(slot)) {
      Weights[] same = weights(sides.type(slot), WHOLE, at -> at);
      seams.add(new Seam(partner, fromBehind(partner, sides.flip(slot)), leaders, same, period));
    } else if (mortar != null && mortar.big() == slot) {
      for (int index = 0; index < mortar.smalls().size(); index++) {
        int part = index;
        int small = mortar.smalls().get(part);
        int key = mortar.type() * MOST_SMALLS + part;
        Weights[] onBig = weights(sides.type(slot), key, at -> mortar.onBigSide(part, at));
        seams.add(
            new Seam(small, fromBehind(small, mortar.flips().get(part)), leaders, onBig, period));
      }
    }
  }

  private int[] fromBehind(int slot, int flip) {
    return source == null ? sides.nodes(slot, flip - 1) : source.sourceNodes(slot, flip - 1);
  }

  private Weights[] weights(ElementType type, int key, UnaryOperator<Vector> onLeader) {
    Map<Integer, Weights[]> ofType = weights.computeIfAbsent(type, unused -> new HashMap<>());
    Weights[] all = ofType.get(key);
    if (all == null) {
      all = new Weights[type.nodeCount()];
      Arrays.setAll(all, node -> Weights.at(type, onLeader.apply(Basis.reference(type, node))));
      ofType.put(key, all);
    }
    return all;
  }
}

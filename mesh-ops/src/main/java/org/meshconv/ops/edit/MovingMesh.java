package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.geometry.TransfiniteBlend;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * A uniform mesh whose nodes are being moved. Some are pinned to new places, and the rest of each
 * element follows, so that neighbours stay watertight, also across periodic pairs and mortars.
 *
 * <p>Each cell is filled in by a {@link TransfiniteBlend} from its corners and pinned nodes.
 * Corners that are not pinned stay, so a move beyond a cell's height folds it; {@link #result}
 * reports that.
 */
public final class MovingMesh {

  /** Through how many levels of refinement the fit of a mortar is passed on. */
  private static final int MORTAR_LEVELS = 4;

  /** A node can be periodic along each direction of space. */
  private static final int PERIODIC_DIRECTIONS = 3;

  private static final int NAMED_IN_WARNING = 3;

  private final UniformMesh uniform;
  private final ConnectedMesh connected;
  private final Sides sides;
  private final UnstructuredZone zone;
  private final double[] xyz;

  /** Each pinned node's move that has not been blended yet. */
  private final double[] shifts;

  private final BitSet pinned = new BitSet();

  /** The weights of a big side at each reference position where a small side has a node. */
  private final Map<Vector, Weights> mortarWeights = new HashMap<>();

  /** Connects a mesh, with no node moved yet. */
  public static MovingMesh of(UniformMesh uniform, Context context) {
    ConnectedMesh connected = Connector.keepingGroups(uniform, context);
    return new MovingMesh(uniform, connected, uniform.zone().points().toArray());
  }

  private MovingMesh(UniformMesh uniform, ConnectedMesh connected, double[] xyz) {
    this.uniform = uniform;
    this.connected = connected;
    this.xyz = xyz;
    sides = connected.sides();
    zone = uniform.zone();
    shifts = new double[xyz.length];
  }

  public ConnectedMesh connected() {
    return connected;
  }

  /** Returns the positions as they are now. */
  public double[] xyz() {
    return xyz;
  }

  /** Returns the sides of the boundaries with each curve index above 0. */
  public Map<Integer, IntList> curvedSides() {
    Map<Integer, IntList> curved = new TreeMap<>();
    for (Boundary boundary : connected.boundaries()) {
      Condition.Code code = boundary.condition().code();
      if (code != null && code.curve() > 0 && !boundary.isEmpty()) {
        curved
            .computeIfAbsent(code.curve(), unused -> new IntList())
            .addAll(IntList.of(boundary.sides()));
      }
    }
    return curved;
  }

  public boolean isPinned(int node) {
    return pinned.get(node);
  }

  /** Moves a node to its final place. */
  public void pin(int node, Vector position) {
    Vector.at(shifts, node).plus(position.minus(Vector.at(xyz, node))).store(shifts, node);
    position.store(xyz, node);
    pinned.set(node);
  }

  /** Lets all other nodes follow the pinned ones, and then fits the mortars. */
  public void blend() {
    pinImages(connected.motions());
    spread(shifts, true);
    fitMortars(connected.motions(), MortarFit.CELLS);
  }

  /** Makes every element straight, except as far as it must bend to keep its pinned nodes. */
  public void straighten() {
    pinImages(connected.motions());
    spread(xyz, false);
    fitMortars(connected.motions(), MortarFit.CELLS);
  }

  /**
   * Moves each mortar's small sides onto its big one, which the solver takes them to be part of.
   *
   * @param motions what takes each periodic side to its partner
   */
  public void fitMortars(Map<Integer, Motion> motions, MortarFit fit) {
    if (sides.mortars().isEmpty() || fit == MortarFit.NONE) {
      return;
    }
    // A small side's cell can have a big side of its own, so the fit may have to travel.
    for (int round = 0; round < MORTAR_LEVELS; round++) {
      Arrays.fill(shifts, 0);
      pinned.clear();
      for (Mortar mortar : sides.mortars()) {
        int[] big = connected.sourceNodes(mortar.big());
        for (int index = 0; index < mortar.smalls().size(); index++) {
          fit(mortar, index, big, motions.get(mortar.big()));
        }
      }
      pinImages(motions);
      if (fit == MortarFit.CELLS) {
        spread(shifts, true);
      }
    }
  }

  private void fit(Mortar mortar, int index, int[] big, @Nullable Motion motion) {
    ElementType type = sides.type(mortar.big());
    int[] small = connected.sourceNodes(mortar.smalls().get(index), mortar.flips().get(index) - 1);
    for (int node = 0; node < small.length; node++) {
      Vector onBig = mortar.onBigSide(index, Basis.reference(type, node));
      Vector position =
          mortarWeights.computeIfAbsent(onBig, at -> Weights.at(type, at)).position(xyz, big, 0);
      pin(small[node], motion == null ? position : motion.apply(position));
    }
  }

  /** A node on the rim of a periodic side has an image, and with several periodicities more. */
  private void pinImages(Map<Integer, Motion> unsorted) {
    Map<Integer, Motion> motions = new TreeMap<>(unsorted);
    for (int round = 0; round < PERIODIC_DIRECTIONS; round++) {
      motions.forEach(
          (slot, motion) -> {
            if (sides.partner(slot) < 0) {
              return; // A periodic mortar is fitted instead.
            }
            int[] mine = connected.sourceNodes(slot);
            int[] theirs = connected.partnerSourceNodes(slot);
            for (int node = 0; node < mine.length; node++) {
              if (pinned.get(mine[node]) && !pinned.get(theirs[node])) {
                pin(theirs[node], motion.apply(Vector.at(xyz, mine[node])));
              }
            }
          });
    }
  }

  /**
   * Fills each cell's free nodes from its corners and pinned nodes: with their moves, or their
   * places.
   */
  private void spread(double[] values, boolean areMoves) {
    BitSet done = (BitSet) pinned.clone();
    Cells cells = sides.cells();
    for (int cell = 0; cell < cells.count(); cell++) {
      int[] nodes = Elements.nodes(zone, cells.element(cell));
      if (areMoves && Arrays.stream(nodes).noneMatch(pinned::get)) {
        continue;
      }
      boolean[] known = new boolean[nodes.length];
      double[] own = new double[3 * nodes.length];
      for (int node = 0; node < nodes.length; node++) {
        known[node] =
            pinned.get(nodes[node]) || Elements.indexOf(cells.tables(cell).corners, node) >= 0;
        System.arraycopy(values, 3 * nodes[node], own, 3 * node, 3);
      }
      TransfiniteBlend.of(cells.tables(cell).type).fill(known, own, 3);
      for (int node = 0; node < nodes.length; node++) {
        if (!known[node] && !done.get(nodes[node])) {
          done.set(nodes[node]);
          Vector.at(own, node)
              .plus(areMoves ? Vector.at(xyz, nodes[node]) : Vector.ZERO)
              .store(xyz, nodes[node]);
        }
      }
    }
  }

  /** Returns the mesh, and warns of the elements that have been turned inside out. */
  public Mesh result(Context context) {
    return result("", context);
  }

  /** Like {@link #result(Context)}, for a mesh whose boundary has been curved on its own. */
  public Mesh curvedResult(Context context) {
    return result(
        "volume curving bends thin layers along: useRBF = T in a parameter file, or --rbf 2,RADIUS",
        context);
  }

  private Mesh result(String remedy, Context context) {
    FlatMesh moved = uniform.movedTo(xyz);
    double[] quality = Quality.of(moved.zone(), context);
    List<String> inverted = new ArrayList<>();
    long count = 0;
    for (int element = 0; element < quality.length; element++) {
      if (quality[element] < -Jacobians.NOISE && count++ < NAMED_IN_WARNING) {
        inverted.add(
            Elements.describe(moved.zone(), element)
                + " with a scaled Jacobian of "
                + Phrases.number(quality[element]));
      }
    }
    if (count > 0) {
      context
          .report()
          .add(
              NoteCode.NEGATIVE_JACOBIAN,
              "the new shape inverts "
                  + Phrases.count(count, "element")
                  + ": "
                  + String.join("; ", inverted),
              remedy);
    }
    return moved.mesh();
  }
}

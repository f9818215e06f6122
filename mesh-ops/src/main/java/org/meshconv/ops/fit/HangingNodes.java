package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.IntList;

/**
 * The nodes that stand in the middle of the edges and faces of mortars. Every face with such an
 * edge gets that node as a further corner, so that the cells stay closed edge by edge.
 */
final class HangingNodes {
  /** Where the corners of a small side lie within it, in the big side's sense of rotation. */
  private static final List<Vector> CORNERS =
      List.of(Vector.ZERO, new Vector(1, 0, 0), new Vector(1, 1, 0), new Vector(0, 1, 0));

  private final Sides sides;

  /** The node in the middle of each edge that has one. */
  private final Map<Long, Integer> middles = new HashMap<>();

  /** For each small side of a mortar, the part of the big side that it meets. */
  private final Map<Integer, int[]> pieces = new HashMap<>();

  /** A periodic mortar's big side lacks the nodes between its pieces. */
  private final List<Vector> added = new ArrayList<>();

  private HangingNodes(Sides sides) {
    this.sides = sides;
  }

  static HangingNodes of(ConnectedMesh connected) {
    HangingNodes hanging = new HangingNodes(connected.sides());
    List<Mortar> mortars = connected.sides().mortars();
    Map<Integer, Motion> motions = mortars.isEmpty() ? Map.of() : connected.motions();
    // The nodes that exist come first, so that none is made twice.
    for (boolean periodic : new boolean[] {false, true}) {
      for (Mortar mortar : mortars) {
        Motion motion = motions.get(mortar.smalls().get(0));
        if ((motion != null) == periodic) {
          hanging.cut(mortar, motion);
        }
      }
    }
    return hanging;
  }

  /** Cuts a big side. The motion takes the small sides to it. */
  private void cut(Mortar mortar, @Nullable Motion motion) {
    int[] big = sides.corners(mortar.big());
    // The nodes at u and v of 0, 1/2 and 1.
    int[][] grid = {{big[0], -1, big[3]}, {-1, -1, -1}, {big[1], -1, big[2]}};
    for (int small = 0; small < mortar.smalls().size(); small++) {
      int[] ring = sides.corners(mortar.smalls().get(small));
      int[] piece = new int[ring.length];
      for (int corner = 0; corner < ring.length; corner++) {
        int node = ring[Math.floorMod(mortar.flips().get(small) - 1 - corner, ring.length)];
        Vector at = mortar.onBigSide(small, CORNERS.get(corner));
        int u = (int) (2 * at.x());
        int v = (int) (2 * at.y());
        if (grid[u][v] < 0 && u == v) {
          grid[u][v] = imageOf(node, motion);
        } else if (grid[u][v] < 0) {
          long edge = u == 1 ? edge(grid[0][v], grid[2][v]) : edge(grid[u][0], grid[u][2]);
          grid[u][v] = middles.computeIfAbsent(edge, unused -> imageOf(node, motion));
        }
        piece[corner] = grid[u][v];
      }
      pieces.put(mortar.smalls().get(small), piece);
    }
  }

  private int imageOf(int node, @Nullable Motion motion) {
    if (motion == null) {
      return node;
    }
    added.add(motion.apply(sides.cells().point(node)));
    return sides.cells().nodeCount() + added.size() - 1;
  }

  private static long edge(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }

  /** Returns the part of a big side that a small one meets, around the big side's normal. */
  int[] piece(int small) {
    return Objects.requireNonNull(pieces.get(small));
  }

  /** Returns a ring with the hanging nodes of its edges. */
  int[] completed(int[] ring) {
    if (middles.isEmpty()) {
      return ring;
    }
    IntList all = new IntList();
    for (int at = 0; at < ring.length; at++) {
      addEdge(ring[at], ring[(at + 1) % ring.length], all);
    }
    return all.toArray();
  }

  private void addEdge(int from, int to, IntList ring) {
    Integer middle = middles.get(edge(from, to));
    if (middle == null || middle == from || middle == to) {
      ring.add(from);
    } else {
      addEdge(from, middle, ring);
      addEdge(middle, to, ring);
    }
  }

  /** Returns the cells' nodes, and then those that were added. */
  Points points() {
    int count = sides.cells().nodeCount();
    double[] xyz = Arrays.copyOf(sides.cells().xyz(), 3 * (count + added.size()));
    for (int at = 0; at < added.size(); at++) {
      added.get(at).store(xyz, count + at);
    }
    return Points.adopt(xyz);
  }
}

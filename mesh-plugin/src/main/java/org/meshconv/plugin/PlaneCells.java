package org.meshconv.plugin;

import java.util.Arrays;
import java.util.BitSet;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;

/** Chains the edges of each cell of a plane mesh into a ring that runs against the clock. */
final class PlaneCells {
  /** The part of the cells that must turn one way for that to be the file's convention. */
  private static final double MOST = 0.9;

  private PlaneCells() {}

  static FaceZone of(CellFaces faces) {

    BitSet against = new BitSet();
    BitSet along = new BitSet();
    // One convention holds for the whole file, so a cell that breaks it is inverted, and stays so.
    int[][] rings = new int[faces.cells().size()][];
    BitSet isDirected = new BitSet();
    long balance = 0;
    for (int cell = 0; cell < rings.length; cell++) {
      int[][] edges = faces.rings(cell);
      rings[cell] = ring(edges, faces.cells().numbering().get(cell));
      int[] ring = rings[cell];
      if (Arrays.stream(edges).allMatch(edge -> runsAlong(edge, ring))) {
        isDirected.set(cell);
        balance += isClockwise(faces.points(), ring) ? -1 : 1;
      }
    }
    boolean trusted =
        isDirected.cardinality() == rings.length && Math.abs(balance) > MOST * rings.length;
    for (int cell = 0; cell < rings.length; cell++) {
      if (trusted ? balance < 0 : isClockwise(faces.points(), rings[cell])) {
        Polyhedra.reverse(rings[cell]);
      }

      for (int at = faces.cells().offsets().get(cell);
          at < faces.cells().offsets().get(cell + 1);
          at++) {
        int face = Polyhedra.face(faces.cells().faces().get(at));
        (runsAlong(faces.ring(face), rings[cell]) ? along : against).set(face);
      }
    }
    against.andNot(along);
    return CornerZone.of(faces, rings, against);
  }

  private static boolean isClockwise(Points points, int[] ring) {
    return Polyhedra.area(points, ring).z() < 0;
  }

  private static boolean runsAlong(int[] edge, int[] ring) {
    return ring[(Elements.indexOf(ring, edge[0]) + 1) % ring.length] == edge[1];
  }

  /** Follows the edges from the first one's direction on. */
  private static int[] ring(int[][] edges, long number) {
    int[] ring = new int[edges.length];
    boolean[] used = new boolean[edges.length];
    int node = edges[0][0];
    for (int corner = 0; corner < ring.length; corner++) {
      ring[corner] = node;
      int next = 0;
      while (next < edges.length && (used[next] || Elements.indexOf(edges[next], node) < 0)) {
        next++;
      }
      if (next == edges.length) {
        throw notClosed(number);
      }
      used[next] = true;
      node = edges[next][0] == node ? edges[next][1] : edges[next][0];
    }
    if (node != ring[0]) {
      throw notClosed(number);
    }
    return ring;
  }

  private static MeshException notClosed(long number) {
    return new BadInputException("the faces of cell " + number + " do not close");
  }
}

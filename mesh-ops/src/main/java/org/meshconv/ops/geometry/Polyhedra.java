package org.meshconv.ops.geometry;

import java.util.BitSet;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.IntList;

/** The faces of polyhedra as rings of nodes: their areas, their volume, and whether they close. */
public final class Polyhedra {
  private Polyhedra() {}

  /** Returns whether a mesh has polygons or polyhedra. */
  public static boolean occurIn(Mesh mesh) {
    for (Zone zone : mesh.zones()) {
      if (zone instanceof UnstructuredZone listed) {
        for (Block block : listed.blocks()) {
          if (!(block instanceof ElementBlock)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns the element that a signed face refers to. */
  public static int face(int signed) {
    return Math.max(signed, ~signed);
  }

  /** Returns how many polyhedra have each element as a face. */
  public static int[] uses(UnstructuredZone zone) {
    int[] uses = new int[(int) zone.elementCount()];
    for (Block block : zone.blocks()) {
      if (block instanceof PolyhedronBlock polyhedra) {
        for (int at = 0; at < polyhedra.faces().size(); at++) {
          uses[face(polyhedra.faces().get(at))]++;
        }
      }
    }
    return uses;
  }

  /** Returns the faces that more than one polyhedron has. */
  public static BitSet innerFaces(UnstructuredZone zone) {
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (Block block : zone.blocks()) {
      if (block instanceof PolyhedronBlock polyhedra) {
        for (int at = 0; at < polyhedra.faces().size(); at++) {
          int face = face(polyhedra.faces().get(at));
          (once.get(face) ? twice : once).set(face);
        }
      }
    }
    return twice;
  }

  /** Returns a polyhedron's faces, each as a ring of nodes that winds as its sign says. */
  public static int[][] rings(UnstructuredZone zone, PolyhedronBlock block, int cell) {
    int start = block.offsets().get(cell);
    int[][] rings = new int[block.offsets().get(cell + 1) - start][];
    for (int at = 0; at < rings.length; at++) {
      int signed = block.faces().get(start + at);
      rings[at] = Elements.corners(zone, face(signed));
      if (signed < 0) {
        reverse(rings[at]);
      }
    }
    return rings;
  }

  /** Returns the nodes of some rings, each once. */
  public static int[] nodes(int[][] rings) {
    IntList nodes = new IntList();
    for (int[] ring : rings) {
      nodes.addAll(ring, 0, ring.length);
    }
    return nodes.distinct().toArray();
  }

  /** Returns the volume that outward rings enclose, with each fanned out from its mean. */
  public static double volume(Points points, int[][] rings) {
    Vector origin = points.at(rings[0][0]);
    double volume = 0;
    for (int[] ring : rings) {
      volume += Elements.mean(points, ring).minus(origin).dot(area(points, ring)) / 3;
    }
    return volume;
  }

  /** Returns the normal of a ring whose length is its area. */
  public static Vector area(Points points, int[] ring) {
    Vector origin = points.at(ring[0]);
    Vector sum = Vector.ZERO;
    for (int at = 2; at < ring.length; at++) {
      sum =
          sum.plus(points.at(ring[at - 1]).minus(origin).cross(points.at(ring[at]).minus(origin)));
    }
    return sum.times(0.5);
  }

  /**
   * Returns whether every edge is run through as often in one direction as in the other. Hashes of
   * the directed edges must cancel, so an open cell passes by a chance of about one in 2^64.
   */
  public static boolean isClosed(int[][] rings) {
    long balance = 0;
    for (int[] ring : rings) {
      for (int at = 0; at < ring.length; at++) {
        int next = ring[at + 1 == ring.length ? 0 : at + 1];
        balance += edgeHash(ring[at], next);
      }
    }
    return balance == 0;
  }

  /** Returns a hash of an edge that changes its sign with the edge's direction. */
  public static long edgeHash(int from, int to) {
    return Integer.signum(to - from) * scramble(Math.min(from, to), Math.max(from, to));
  }

  private static long scramble(int from, int to) {
    long bits = ((long) from << 32 | to) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 31) * 0xBF58476D1CE4E5B9L;
    return bits ^ bits >>> 29;
  }

  /** Reverses a ring in place, keeping its first node. */
  public static void reverse(int[] ring) {
    reverse(ring, 0, ring.length);
  }

  /** Does the same for a ring that is a range of a list. */
  public static void reverse(int[] nodes, int from, int to) {
    for (int low = from + 1, high = to - 1; low < high; low++, high--) {
      int swapped = nodes[low];
      nodes[low] = nodes[high];
      nodes[high] = swapped;
    }
  }
}

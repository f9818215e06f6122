package org.meshconv.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Words;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** The faces of polyhedra: how they wind, and whether they close. */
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

  /** Returns whether every edge is run through as often in one direction as in the other. */
  public static boolean isClosed(int[][] rings) {
    long balance = 0;
    for (int[] ring : rings) {
      for (int at = 0; at < ring.length; at++) {
        int next = ring[at + 1 == ring.length ? 0 : at + 1];
        balance += scramble(ring[at], next) - scramble(next, ring[at]);
      }
    }
    return balance == 0;
  }

  private static long scramble(int from, int to) {
    long bits = ((long) from << 32 | to) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 31) * 0xBF58476D1CE4E5B9L;
    return bits ^ bits >>> 29;
  }

  /**
   * Returns the zone with its polyhedra's faces signed to point outwards. Signs that close a cell
   * are kept even if they turn it inside out, which is then a fault of that cell, unless the block
   * has no signs at all or the opposite convention throughout.
   */
  public static UnstructuredZone oriented(UnstructuredZone zone, Context context) {
    List<Block> blocks = new ArrayList<>();
    AtomicLong changed = new AtomicLong();
    for (Block block : zone.blocks()) {
      if (block instanceof PolyhedronBlock polyhedra) {
        int[] faces = polyhedra.faces().toArray();
        boolean trusted =
            Arrays.stream(faces).anyMatch(face -> face < 0) && !isMostlyInward(zone, polyhedra);
        Workers.run(
            context,
            "orienting faces",
            block.size(),
            Workers.GRAIN,
            (from, to) -> {
              for (int cell = from; cell < to; cell++) {
                if (orient(
                    zone.points(),
                    rings(zone, polyhedra, cell),
                    trusted,
                    faces,
                    polyhedra.offsets().get(cell))) {
                  changed.incrementAndGet();
                }
              }
            });
        if (changed.get() > 0) {
          opposeNeighbours(zone, polyhedra, faces);
        }
        blocks.add(
            new PolyhedronBlock(
                block.name(), polyhedra.offsets(), Ints.adopt(faces), block.numbering()));
      } else {
        blocks.add(block);
      }
    }
    if (changed.get() == 0) {
      return zone;
    }
    context
        .report()
        .add(
            Report.Kind.NOTE,
            "zone '"
                + zone.name()
                + "': took the signs of the faces of "
                + Words.count(changed.get(), "polyhedron")
                + " from their geometry");
    return new UnstructuredZone(zone.name(), zone.points(), blocks);
  }

  /**
   * A cell that does not close has no inside to go by, so it takes its signs from its neighbours.
   */
  private static void opposeNeighbours(UnstructuredZone zone, PolyhedronBlock block, int[] faces) {
    int[] balance = new int[(int) zone.elementCount()];
    Arrays.stream(faces).forEach(signed -> balance[face(signed)] += signed < 0 ? -1 : 1);
    for (int cell = 0; cell < block.size(); cell++) {
      int[] clashing =
          IntStream.range(block.offsets().get(cell), block.offsets().get(cell + 1))
              .filter(at -> Math.abs(balance[face(faces[at])]) == 2)
              .toArray();
      if (clashing.length > 0 && !canClose(rings(zone, block, cell))) {
        for (int at : clashing) {
          faces[at] = ~faces[at];
          balance[face(faces[at])] = 0;
        }
      }
    }
  }

  private static boolean canClose(int[][] rings) {
    windAlike(rings);
    return isClosed(rings);
  }

  private static boolean isMostlyInward(UnstructuredZone zone, PolyhedronBlock block) {
    int balance = 0;
    for (int cell = 0; cell < block.size(); cell += 1 + block.size() / 100) {
      balance += volume(zone.points(), rings(zone, block, cell)) < 0 ? 1 : -1;
    }
    return balance > 0;
  }

  private static boolean orient(
      Points points, int[][] rings, boolean trusted, int[] faces, int start) {
    boolean closed = isClosed(rings);
    if (closed && trusted) {
      return false;
    }
    boolean[] flipped = closed ? new boolean[rings.length] : windAlike(rings);
    if (!isClosed(rings)) {
      return false;
    }
    boolean inside = volume(points, rings) < 0;
    boolean changed = false;
    for (int at = 0; at < rings.length; at++) {
      if (flipped[at] != inside) {
        faces[start + at] = ~faces[start + at];
        changed = true;
      }
    }
    return changed;
  }

  /** Reverses rings until neighbours run through their common edge in opposite directions. */
  private static boolean[] windAlike(int[][] rings) {
    TupleIndex edges = new TupleIndex(2);
    IntList firstUse = new IntList();
    // Member 2f is face f as it is, and 2f + 1 the face reversed.
    UnionFind alike = new UnionFind(2 * rings.length);
    for (int face = 0; face < rings.length; face++) {
      for (int at = 0; at < rings[face].length; at++) {
        int from = rings[face][at];
        int to = rings[face][(at + 1) % rings[face].length];
        int rising = 2 * face + (from < to ? 0 : 1);
        int edge = edges.add(new int[] {Math.min(from, to), Math.max(from, to)});
        if (edge == firstUse.size()) {
          firstUse.add(rising);
        } else if (from != to) {
          alike.union(rising, firstUse.get(edge) ^ 1);
          alike.union(rising ^ 1, firstUse.get(edge));
        }
      }
    }
    boolean[] flipped = new boolean[rings.length];
    for (int face = 0; face < rings.length; face++) {
      flipped[face] = alike.find(2 * face) != 0;
      if (flipped[face]) {
        reverse(rings[face]);
      }
    }
    return flipped;
  }

  /** Reverses a ring in place, keeping its first node. */
  public static void reverse(int[] ring) {
    for (int low = 1, high = ring.length - 1; low < high; low++, high--) {
      int swapped = ring[low];
      ring[low] = ring[high];
      ring[high] = swapped;
    }
  }
}

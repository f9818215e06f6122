package org.meshconv.ops.polyhedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Gives the faces of polyhedra the signs that make them point outwards.
 *
 * <p>A cell's faces are first wound alike across their common edges, and the sign of the volume
 * then tells outside from inside. So cells need not be convex, but a cell whose surface is in
 * several pieces, such as one with a cavity, may get wrong signs.
 */
public final class FaceSigns {
  private FaceSigns() {}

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
                    Polyhedra.rings(zone, polyhedra, cell),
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
            NoteCode.ELEMENTS_TURNED,
            "zone '"
                + zone.name()
                + "': took the signs of the faces of "
                + Phrases.count(changed.get(), "polyhedron")
                + " from their geometry");
    return new UnstructuredZone(zone.name(), zone.points(), blocks);
  }

  /**
   * A cell that does not close has no inside to go by, so it takes its signs from its neighbours.
   */
  private static void opposeNeighbours(UnstructuredZone zone, PolyhedronBlock block, int[] faces) {
    int[] balance = new int[(int) zone.elementCount()];
    Arrays.stream(faces).forEach(signed -> balance[Polyhedra.face(signed)] += signed < 0 ? -1 : 1);
    for (int cell = 0; cell < block.size(); cell++) {
      int[] clashing =
          IntStream.range(block.offsets().get(cell), block.offsets().get(cell + 1))
              .filter(at -> Math.abs(balance[Polyhedra.face(faces[at])]) == 2)
              .toArray();
      if (clashing.length > 0 && !canClose(Polyhedra.rings(zone, block, cell))) {
        for (int at : clashing) {
          faces[at] = ~faces[at];
          balance[Polyhedra.face(faces[at])] = 0;
        }
      }
    }
  }

  private static boolean canClose(int[][] rings) {
    windAlike(rings);
    return Polyhedra.isClosed(rings);
  }

  /** Returns whether most cells are inside out, judged by a sample of about a hundred. */
  public static boolean isMostlyInward(UnstructuredZone zone, PolyhedronBlock block) {
    int balance = 0;
    for (int cell = 0; cell < block.size(); cell += 1 + block.size() / 100) {
      balance += Polyhedra.volume(zone.points(), Polyhedra.rings(zone, block, cell)) < 0 ? 1 : -1;
    }
    return balance > 0;
  }

  /** Mends the signs of one cell, which start at {@code start}, and returns whether any changed. */
  private static boolean orient(
      Points points, int[][] rings, boolean trusted, int[] faces, int start) {
    boolean closed = Polyhedra.isClosed(rings);
    if (closed && trusted) {
      return false;
    }
    boolean[] flipped = closed ? new boolean[rings.length] : windAlike(rings);
    if (!Polyhedra.isClosed(rings)) {
      return false;
    }
    boolean inside = Polyhedra.volume(points, rings) < 0;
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
        Polyhedra.reverse(rings[face]);
      }
    }
    return flipped;
  }
}

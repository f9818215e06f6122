package org.meshconv.ops.connect;

import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.UnionFind;

/** Which of the cells' corners and edges are the same one, counting periodic images as the same. */
public final class SharedParts {
  private final Cells cells;
  private final TupleIndex edges;
  private final UnionFind vertices;

  /** Member 2e is edge e from its lower node to its higher, and 2e + 1 the other way. */
  private final UnionFind directed;

  private SharedParts(Cells cells, TupleIndex edges, UnionFind vertices, UnionFind directed) {
    this.cells = cells;
    this.edges = edges;
    this.vertices = vertices;
    this.directed = directed;
  }

  /** Finds the shared corners and edges of a mesh that has no periodic mortars. */
  public static SharedParts of(Connectivity connected) {
    Cells cells = connected.cells();
    TupleIndex edges = new TupleIndex(2);
    for (int cell = 0; cell < cells.count(); cell++) {
      int start = cells.start(cell);
      for (int[] ends : cells.tables(cell).edges) {
        member(edges, cells.nodes()[start + ends[0]], cells.nodes()[start + ends[1]]);
      }
    }
    SharedParts parts =
        new SharedParts(
            cells,
            edges,
            new UnionFind(cells.nodeCount()),
            new UnionFind(Sizes.array(2L * edges.size(), "edges")));
    for (Periodicity periodicity : connected.periodicities()) {
      for (int slot : periodicity.from().toArray()) {
        parts.uniteWithPartner(connected.sides(), slot);
      }
    }
    return parts;
  }

  private void uniteWithPartner(Sides sides, int slot) {
    int[] mine = sides.corners(slot);
    int[] theirs = sides.corners(sides.partner(slot));
    for (int corner = 0; corner < mine.length; corner++) {
      int image = theirs[Math.floorMod(sides.flip(slot) - 1 - corner, mine.length)];
      int nextImage = theirs[Math.floorMod(sides.flip(slot) - 2 - corner, mine.length)];
      int here = member(edges, mine[corner], mine[(corner + 1) % mine.length]);
      int there = member(edges, image, nextImage);
      vertices.union(mine[corner], image);
      directed.union(here, there);
      directed.union(here ^ 1, there ^ 1);
    }
  }

  /** Returns an edge's member of {@link #directed}, and numbers the edge if it is new. */
  private static int member(TupleIndex edges, int from, int to) {
    return 2 * edges.add(new int[] {Math.min(from, to), Math.max(from, to)}) + (from < to ? 0 : 1);
  }

  /** Returns twice a number that the corner shares with its equals. */
  public int vertex(int cell, int corner) {
    return 2 * vertices.find(cells.nodes()[cells.start(cell) + cells.tables(cell).corners[corner]]);
  }

  /**
   * Returns twice a number that the edge shares with its equals, plus 1 if it runs against them.
   */
  public int edge(int cell, int edge) {
    int[] ends = cells.tables(cell).edges[edge];
    return directed.find(
        member(
            edges,
            cells.nodes()[cells.start(cell) + ends[0]],
            cells.nodes()[cells.start(cell) + ends[1]]));
  }
}

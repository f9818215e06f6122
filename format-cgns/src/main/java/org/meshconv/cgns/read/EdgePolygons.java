package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.cgns.sids.Section;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.PolygonBlock;
import org.meshconv.ops.geometry.Polyhedra;

/** Makes polygons of an NFACE_n section that lists edges, as some programs describe surfaces. */
final class EdgePolygons {
  private final List<Block> blocks;

  private EdgePolygons(List<Block> blocks) {
    this.blocks = blocks;
  }

  /** Returns whether the first of some signed elements of these blocks is an edge. */
  static boolean areMeant(Ints signed, List<Block> blocks) {
    return new EdgePolygons(blocks).ends(signed.get(0)).length > 0;
  }

  /**
   * Returns the polygons by their nodes. Each runs along its first edge, or against a negative one.
   *
   * @param byEdges the polygons, with signed edges in place of their nodes
   */
  static PolygonBlock of(Section section, PolygonBlock byEdges, List<Block> blocks) {
    EdgePolygons edges = new EdgePolygons(blocks);
    int[] nodes = new int[byEdges.nodes().size()];
    for (int polygon = 0; polygon < byEdges.size(); polygon++) {
      int from = byEdges.offsets().get(polygon);
      List<int[]> left = new ArrayList<>();
      for (int at = from; at < byEdges.offsets().get(polygon + 1); at++) {
        left.add(edges.ends(byEdges.nodes().get(at)));
      }
      if (!chain(left, nodes, from)) {
        throw section.fault(
            byEdges.numbering().get(polygon) - section.first(), "its edges do not form one ring");
      }
    }
    return new PolygonBlock(
        byEdges.name(), byEdges.offsets(), Ints.adopt(nodes), byEdges.numbering());
  }

  /** Walks from edge to edge, and returns whether that has used them all and led back. */
  private static boolean chain(List<int[]> left, int[] nodes, int from) {
    if (left.stream().anyMatch(ends -> ends.length == 0)) {
      return false;
    }
    int node = left.get(0)[0];
    for (int at = from; !left.isEmpty(); at++) {
      nodes[at] = node;
      int next = 0;
      while (next < left.size() && left.get(next)[0] != node && left.get(next)[1] != node) {
        next++;
      }
      if (next == left.size()) {
        return false;
      }
      int[] ends = left.remove(next);
      node = ends[0] == node ? ends[1] : ends[0];
    }
    return node == nodes[from];
  }

  /** Returns where a signed edge starts and ends, or nothing if the element is no edge. */
  private int[] ends(int signed) {
    int element = Polyhedra.face(signed);
    for (Block block : blocks) {
      if (element >= block.size()) {
        element -= block.size();
      } else if (block instanceof ElementBlock lines && block.dimension() == 1) {
        int start = signed < 0 ? 1 : 0;
        return new int[] {lines.corner(element, start), lines.corner(element, 1 - start)};
      } else {
        break;
      }
    }
    return new int[0];
  }
}

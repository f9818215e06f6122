package org.meshconv.ops.inspect;

import java.util.BitSet;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;

/** Warns of nodes that stand twice, or that no element uses. */
final class NodeChecks {
  /** The last bits of a coordinate are rounded off, so that rounding alone parts no two nodes. */
  private static final int IGNORED_BITS = 10;

  private NodeChecks() {}

  /** A structured zone's seams repeat nodes by design, so only unstructured ones are looked at. */
  static void run(Mesh mesh, Findings findings) {
    for (Zone zone : mesh.zones()) {
      if (zone instanceof UnstructuredZone listed && listed.elementCount() > 0) {
        run(listed, findings);
      }
    }
  }

  private static void run(UnstructuredZone zone, Findings findings) {
    BitSet used = usedNodes(zone);
    Points points = zone.points();
    TupleIndex positions = new TupleIndex(6);
    IntList firstNodes = new IntList();
    int[] key = new int[6];
    for (int index = 0; index < points.size(); index++) {
      int node = index;
      for (int axis = 0; axis < 3; axis++) {
        long bits = leadingBits(points.get(node, axis));
        key[2 * axis] = (int) bits;
        key[2 * axis + 1] = (int) (bits >> 32);
      }
      int position = positions.add(key);
      if (position == firstNodes.size()) {
        firstNodes.add(node);
      } else {
        findings.warn(
            "duplicate nodes",
            Findings.NO_ELEMENT,
            () -> "nodes " + (firstNodes.get(position) + 1) + " and " + describe(zone, node));
      }
      if (!used.get(node)) {
        findings.warn("unused nodes", Findings.NO_ELEMENT, () -> "node " + describe(zone, node));
      }
    }
  }

  /** Adding zero turns a negative zero into a positive one. */
  private static long leadingBits(double coordinate) {
    return (Double.doubleToRawLongBits(coordinate + 0.0) + (1 << (IGNORED_BITS - 1)))
        >> IGNORED_BITS;
  }

  private static BitSet usedNodes(UnstructuredZone zone) {
    BitSet used = new BitSet();
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock fixed) {
        mark(fixed.nodes(), used);
      } else if (block instanceof PolygonBlock polygons) {
        mark(polygons.nodes(), used);
      }
    }
    return used;
  }

  private static void mark(Ints nodes, BitSet used) {
    for (int at = 0; at < nodes.size(); at++) {
      used.set(nodes.get(at));
    }
  }

  private static String describe(UnstructuredZone zone, int node) {
    return (node + 1) + " of zone '" + zone.name() + "' at " + zone.points().at(node);
  }
}

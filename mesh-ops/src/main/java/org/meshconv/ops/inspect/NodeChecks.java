package org.meshconv.ops.inspect;

import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.HashSlots;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Warns of nodes that stand twice, or that no element uses. */
final class NodeChecks {
  /** The last bits of a coordinate are rounded off, so that rounding alone parts no two nodes. */
  private static final int IGNORED_BITS = 10;

  private NodeChecks() {}

  /** A structured zone's seams repeat nodes by design, so only unstructured ones are looked at. */
  static void run(Mesh mesh, Findings findings, Context context) {
    for (Zone zone : mesh.zones()) {
      if (zone instanceof UnstructuredZone listed && listed.elementCount() > 0) {
        run(listed, findings, context);
      }
    }
  }

  private static void run(UnstructuredZone zone, Findings findings, Context context) {
    Points points = zone.points();
    boolean[] used = new boolean[points.size()];
    int[] firstNodes = new int[points.size()];
    Workers.runBoth(
        context,
        "checking nodes",
        () -> findFirstNodes(points, firstNodes),
        () -> markUsed(zone, used));
    for (int index = 0; index < points.size(); index++) {
      int node = index;
      if (firstNodes[node] != node) {
        findings.warn(
            "duplicate nodes",
            Findings.NO_ELEMENT,
            () -> "nodes " + (firstNodes[node] + 1) + " and " + describe(zone, node));
      }
      if (!used[node]) {
        findings.warn("unused nodes", Findings.NO_ELEMENT, () -> "node " + describe(zone, node));
      }
    }
  }

  /** Finds for each node the first one at its place. */
  private static void findFirstNodes(Points points, int[] firstNodes) {
    HashSlots slots = new HashSlots(points.size());
    for (int index = 0; index < points.size(); index++) {
      int node = index;
      long hash = 0;
      for (int axis = 0; axis < 3; axis++) {
        hash = HashSlots.mix(hash + leadingBits(points.get(node, axis)));
      }
      firstNodes[node] = slots.findOrAdd(node, hash, other -> coincide(points, node, other));
    }
  }

  private static boolean coincide(Points points, int one, int other) {
    for (int axis = 0; axis < 3; axis++) {
      if (leadingBits(points.get(one, axis)) != leadingBits(points.get(other, axis))) {
        return false;
      }
    }
    return true;
  }

  /** Adding zero turns a negative zero into a positive one. */
  private static long leadingBits(double coordinate) {
    return (Double.doubleToRawLongBits(coordinate + 0.0) + (1 << (IGNORED_BITS - 1)))
        >> IGNORED_BITS;
  }

  private static void markUsed(UnstructuredZone zone, boolean[] used) {
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock fixed) {
        mark(fixed.nodes(), used);
      } else if (block instanceof PolygonBlock polygons) {
        mark(polygons.nodes(), used);
      }
    }
  }

  private static void mark(Ints nodes, boolean[] used) {
    for (int at = 0; at < nodes.size(); at++) {
      used[nodes.get(at)] = true;
    }
  }

  private static String describe(UnstructuredZone zone, int node) {
    return (node + 1) + " of zone '" + zone.name() + "' at " + zone.points().at(node);
  }
}

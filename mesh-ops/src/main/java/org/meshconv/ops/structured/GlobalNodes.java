package org.meshconv.ops.structured;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.UnionFind;

/**
 * One gap-free numbering of the nodes of structured zones, in which nodes that 1-to-1 links join
 * have one number. Chains of links carry that across edges and corners. Periodic images stay apart.
 */
public final class GlobalNodes {
  /** The running number of each zone's first node, when all zones' nodes are counted in turn. */
  private final long[] starts;

  /** The zone and the node of each node that a link names. */
  private final TupleIndex shared;

  /** For each shared node, the lowest running number among those that it meets. */
  private final long[] owners;

  /** The running numbers that an owner stands in for, in rising order. */
  private final long[] merged;

  private GlobalNodes(long[] starts, TupleIndex shared, long[] owners, long[] merged) {
    this.starts = starts;
    this.shared = shared;
    this.owners = owners;
    this.merged = merged;
  }

  /** Numbers the nodes of a mesh. Its links alone say what meets; positions are not compared. */
  public static GlobalNodes of(Mesh mesh) {
    long[] starts = new long[mesh.zones().size() + 1];
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      starts[zone + 1] =
          starts[zone] + Sizes.array(mesh.zones().get(zone).nodeCount(), "nodes in one zone");
    }
    TupleIndex shared = new TupleIndex(2);
    UnionFind same = meetings(mesh, shared);
    long[] running = new long[shared.size()];
    Arrays.setAll(running, node -> starts[shared.get(node, 0)] + shared.get(node, 1));
    long[] owners = new long[running.length];
    Arrays.fill(owners, Long.MAX_VALUE);
    for (int node = 0; node < owners.length; node++) {
      owners[same.find(node)] = Math.min(owners[same.find(node)], running[node]);
    }
    Arrays.setAll(owners, node -> owners[same.find(node)]);
    long[] merged =
        IntStream.range(0, owners.length)
            .filter(node -> owners[node] != running[node])
            .mapToLong(node -> running[node])
            .sorted()
            .toArray();
    return new GlobalNodes(starts, shared, owners, merged);
  }

  /** Adds the linked nodes to an index, and returns which of its entries meet. */
  private static UnionFind meetings(Mesh mesh, TupleIndex shared) {
    IntList pairs = new IntList();
    for (Link link : mesh.links()) {
      if (link instanceof Link.Blocks patch && link.motion() == null) {
        Link.Nodes nodes = Grids.nodePairs(mesh, patch);
        for (int at = 0; at < nodes.here().nodes().size(); at++) {
          pairs.add(shared.add(new int[] {patch.zone(), nodes.here().nodes().get(at)}));
          pairs.add(shared.add(new int[] {patch.donor(), nodes.donor().nodes().get(at)}));
        }
      }
    }
    UnionFind same = new UnionFind(shared.size());
    for (int at = 0; at < pairs.size(); at += 2) {
      same.union(pairs.get(at), pairs.get(at + 1));
    }
    return same;
  }

  /** Returns the number of distinct nodes. */
  public long count() {
    return starts[starts.length - 1] - merged.length;
  }

  /** Returns the number, from 0, of each of a zone's nodes. */
  public long[] of(int zone) {
    long[] numbers = new long[(int) (starts[zone + 1] - starts[zone])];
    int[] key = {zone, 0};
    for (int node = 0; node < numbers.length; node++) {
      key[1] = node;
      int found = shared.find(key);
      long running = found < 0 ? starts[zone] + node : owners[found];
      // An owner is never among the merged, so the search gives the count of those below it.
      int mergedBelow = -Arrays.binarySearch(merged, running) - 1;
      numbers[node] = running - mergedBelow;
    }
    return numbers;
  }

  /** Returns the zones that share a node with one zone, itself included. */
  public BitSet touching(int zone) {
    Set<Long> own = new HashSet<>();
    IntStream.range(0, owners.length)
        .filter(node -> shared.get(node, 0) == zone)
        .forEach(node -> own.add(owners[node]));
    BitSet zones = new BitSet();
    zones.set(zone);
    IntStream.range(0, owners.length)
        .filter(node -> own.contains(owners[node]))
        .forEach(node -> zones.set(shared.get(node, 0)));
    return zones;
  }
}

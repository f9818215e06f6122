package org.meshconv.cgns.rewrite;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.MeshException;

/** What the entries of a zone's sections may refer to. */
final class IndexLimits {
  /** The numbers from one to another, with both. */
  record Range(long lowest, long highest) {}

  private final long lowestNode;
  private final long highestNode;

  /** The first and last number of each range of elements that can be faces, in rising order. */
  private final long[] faceRanges;

  /** The first of those, which nearly always is the only one. It may be empty. */
  private final Range firstFaces;

  private IndexLimits(long lowestNode, long highestNode, long[] faceRanges) {
    this.lowestNode = lowestNode;
    this.highestNode = highestNode;
    this.faceRanges = faceRanges;
    firstFaces =
        faceRanges.length == 0
            ? new Range(1, 0)
            : new Range(Math.max(1, faceRanges[0]), faceRanges[1]);
  }

  /** Finds the limits below the parent of a section. Only a Zone_t limits the number of nodes. */
  static IndexLimits of(TreeNode zone) {
    long lowestNode = 1;
    long highestNode = zone.label().equals("Zone_t") ? nodeCount(zone) : Long.MAX_VALUE;
    TreeMap<Long, Long> ranges = new TreeMap<>();
    for (TreeNode stored : zone.storedChildren()) {
      TreeNode child = reachable(stored);
      if (child == null) {
        ranges.put(0L, Long.MAX_VALUE); // What a dead link holds cannot be known.
      } else if (child.label().equals("GridCoordinates_t")) {
        // Rind nodes pass whether they are numbered from 1 or from below it.
        long[] rind = rindPlanes(child);
        lowestNode -= rind[0];
        highestNode += rind[0] + rind[1];
      } else if (child.label().equals(Section.LABEL)) {
        Section section = Section.of(child);
        if (section.code() != ElementCodes.NFACE_N && section.count() > 0) {
          ranges.merge(section.first(), section.first() + section.count() - 1, Math::max);
        }
      }
    }
    return new IndexLimits(lowestNode, highestNode, merged(ranges));
  }

  /** Returns the limits for faces that are given by their parents, with zeros for their nodes. */
  IndexLimits withNodeZero() {
    return new IndexLimits(Math.min(0, lowestNode), highestNode, faceRanges);
  }

  private static long nodeCount(TreeNode zone) {
    long[] shape = zone.dimensions();
    long count = 1;
    for (long extent : zone.integers(shape.length == 2 ? (int) Math.min(3, shape[0]) : 1)) {
      count *= extent;
    }
    return count;
  }

  private static long[] rindPlanes(TreeNode grid) {
    for (TreeNode child : grid.storedChildren()) {
      if (child.label().equals("Rind_t")) {
        return child.integers(2);
      }
    }
    return new long[2];
  }

  /** Joins the ranges that touch or overlap, and returns the ends of what is left. */
  private static long[] merged(SortedMap<Long, Long> lastByFirst) {
    long[] ends = new long[2 * lastByFirst.size()];
    int filled = 0;
    for (Map.Entry<Long, Long> range : lastByFirst.entrySet()) {
      if (filled > 0 && range.getKey() - 1 <= ends[filled - 1]) {
        ends[filled - 1] = Math.max(range.getValue(), ends[filled - 1]);
      } else {
        ends[filled++] = range.getKey();
        ends[filled++] = range.getValue();
      }
    }
    return Arrays.copyOf(ends, filled);
  }

  private static @Nullable TreeNode reachable(TreeNode stored) {
    try {
      return stored.followed();
    } catch (MeshException e) {
      return null;
    }
  }

  Range nodes() {
    return new Range(lowestNode, highestNode);
  }

  Range firstFaces() {
    return firstFaces;
  }

  /** Returns the place of the first entry that is no node of the zone, or -1. */
  int firstBadNode(long[] values, int from, int to) {
    long lowest = lowestNode;
    long highest = highestNode;
    for (int at = from; at < to; at++) {
      if (values[at] < lowest || values[at] > highest) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the place of the first entry that is no face of the zone, whatever its sign, or -1. */
  int firstBadFace(long[] values, int from, int to) {
    // Only a face outside the first range is searched for.
    long lowest = firstFaces.lowest;
    long highest = firstFaces.highest;
    for (int at = from; at < to; at++) {
      // The absolute value without a branch, since signs come in no order that can be predicted.
      long sign = values[at] >> (Long.SIZE - 1);
      long face = (values[at] ^ sign) - sign;
      if ((face < lowest || face > highest) && !isInAnyRange(face)) {
        return at;
      }
    }
    return -1;
  }

  private boolean isInAnyRange(long face) {
    int found = Arrays.binarySearch(faceRanges, face);
    // An odd number of ends before a face puts it between a first and a last.
    return face > 0 && (found >= 0 || ~found % 2 == 1);
  }

  String describeBadNode(long node) {
    return "its node " + node + " is outside the zone's " + lowestNode + " to " + highestNode;
  }
}

package org.meshconv.cgns.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.MeshException;

/** What the entries of a zone's sections may refer to. */
final class IndexLimits {
  private long lowestNode = 1;
  private long highestNode = Long.MAX_VALUE;

  /** The first and last number of each section that can hold faces, in rising order. */
  private final long[] faceRanges;

  IndexLimits(TreeNode zone) {
    TreeMap<Long, Long> ranges = new TreeMap<>();
    if (zone.label().equals("Zone_t")) {
      long[] shape = zone.dimensions();
      highestNode =
          Arrays.stream(zone.integers(shape.length == 2 ? (int) Math.min(3, shape[0]) : 1))
              .reduce(1, (a, b) -> a * b);
    }
    for (TreeNode stored : zone.storedChildren()) {
      TreeNode child = reachable(stored);
      TreeNode rind =
          child != null && child.label().equals("GridCoordinates_t")
              ? child.storedChildren().stream()
                  .filter(node -> node.label().equals("Rind_t"))
                  .findFirst()
                  .orElse(null)
              : null;
      if (child == null) {
        ranges.put(0L, Long.MAX_VALUE); // What a dead link holds cannot be known.
      } else if (rind != null) {
        lowestNode -= rind.integers(2)[0];
        highestNode += rind.integers(2)[0] + rind.integers(2)[1];
      } else if (child.label().equals(Section.LABEL)) {
        Section section = new Section(child);
        if (section.code() != ElementCodes.NFACE_N && section.count() > 0) {
          ranges.merge(section.first(), section.first() + section.count() - 1, Math::max);
        }
      }
    }
    List<Long> merged = new ArrayList<>();
    ranges.forEach(
        (first, last) -> {
          if (!merged.isEmpty() && first - 1 <= merged.get(merged.size() - 1)) {
            merged.set(merged.size() - 1, Math.max(last, merged.get(merged.size() - 1)));
          } else {
            merged.addAll(List.of(first, last));
          }
        });
    faceRanges = merged.stream().mapToLong(Long::longValue).toArray();
  }

  private static @Nullable TreeNode reachable(TreeNode stored) {
    try {
      return stored.followed();
    } catch (MeshException e) {
      return null;
    }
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
    long lowest = faceRanges.length == 0 ? 1 : Math.max(1, faceRanges[0]);
    long highest = faceRanges.length == 0 ? 0 : faceRanges[1];
    for (int at = from; at < to; at++) {
      long sign = values[at] >> 63;
      long face = (values[at] ^ sign) - sign;
      if (face < lowest || face > highest) {
        int found = Arrays.binarySearch(faceRanges, face);
        if (face <= 0 || (found < 0 && ~found % 2 == 0)) {
          return at;
        }
      }
    }
    return -1;
  }

  String badNode(long node) {
    return "its node " + node + " is outside the zone's " + lowestNode + " to " + highestNode;
  }
}

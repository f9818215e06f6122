package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;

/**
 * Gives the points on edges and faces of cut elements a place each, which is the same for all
 * elements that have the point: the same shares of the same corner nodes.
 *
 * <p>An edge or face is looked up once for all its points. Their order within it follows from the
 * order of its corners' numbers, and is worked out once for each such order.
 */
final class SharedPoints {
  private static final int MOST_CORNERS = 4;

  /** An edge or face of a pattern. */
  private static final class Part {
    final int[] corners;
    final IntList points = new IntList();

    /** By the ranks of the corners' nodes, two bits each. */
    final @Nullable Layout[] layouts = new Layout[1 << (2 * MOST_CORNERS)];

    Part(int[] corners) {
      this.corners = corners;
    }
  }

  /**
   * How the points of a part are arranged.
   *
   * @param kind a number that is the same for parts that have points with the same shares
   * @param size the number of different points
   * @param places each point's place among those
   */
  private record Layout(int kind, int size, Ints places) {}

  private final IdentityHashMap<SubdivisionPattern, List<Part>> partsOf = new IdentityHashMap<>();
  private final Map<List<Long>, Integer> kinds = new HashMap<>();

  /** The parts met so far, by their corner nodes in rising order and their kind. */
  private final TupleIndex known = new TupleIndex(MOST_CORNERS + 1);

  private final IntList firstPlaces = new IntList();
  private final int[] key = new int[MOST_CORNERS + 1];
  private int count;

  /** Returns the number of places so far. */
  int count() {
    return count;
  }

  /** Enters the place of each of an element's points that lies within an edge or a face. */
  void place(SubdivisionPattern pattern, int[] nodes, int[] places) {
    for (Part part : partsOf.computeIfAbsent(pattern, SharedPoints::parts)) {
      Arrays.fill(key, -1);
      int ranks = 0;
      for (int corner = 0; corner < part.corners.length; corner++) {
        int node = nodes[part.corners[corner]];
        int rank = 0;
        for (int other : part.corners) {
          rank += nodes[other] < node ? 1 : 0;
        }
        key[rank] = node;
        ranks |= rank << (2 * corner);
      }
      Layout layout = part.layouts[ranks];
      if (layout == null) {
        layout = layout(pattern, part, ranks);
        part.layouts[ranks] = layout;
      }
      key[MOST_CORNERS] = layout.kind;
      int number = known.add(key);
      if (number == firstPlaces.size()) {
        firstPlaces.add(count);
        count = Sizes.array((long) count + layout.size, "nodes");
      }
      int first = firstPlaces.get(number);
      for (int at = 0; at < part.points.size(); at++) {
        places[part.points.get(at)] = first + layout.places.get(at);
      }
    }
  }

  private static List<Part> parts(SubdivisionPattern pattern) {
    Map<Ints, Part> parts = new LinkedHashMap<>();
    for (int point = 0; point < pattern.points().size(); point++) {
      int[] shares = pattern.points().get(point).cornerShares;
      if (shares.length > 2) {
        int[] corners = new int[shares.length / 2];
        Arrays.setAll(corners, corner -> shares[2 * corner]);
        parts.computeIfAbsent(Ints.adopt(corners), unused -> new Part(corners)).points.add(point);
      }
    }
    return List.copyOf(parts.values());
  }

  private Layout layout(SubdivisionPattern pattern, Part part, int ranks) {
    long[][] signs = new long[part.points.size()][part.corners.length];
    for (int at = 0; at < signs.length; at++) {
      int[] shares = pattern.points().get(part.points.get(at)).cornerShares;
      Arrays.setAll(
          signs[at], corner -> (long) (ranks >> (2 * corner) & 3) << 32 | shares[2 * corner + 1]);
      Arrays.sort(signs[at]);
    }
    NavigableMap<long[], Integer> places = new TreeMap<>(Arrays::compare);
    for (long[] sign : signs) {
      places.put(sign, 0);
    }
    List<Long> all = new ArrayList<>();
    for (Map.Entry<long[], Integer> entry : places.entrySet()) {
      entry.setValue(all.size() / part.corners.length);
      Arrays.stream(entry.getKey()).forEach(all::add);
    }
    int kind = kinds.computeIfAbsent(all, unused -> kinds.size());
    return new Layout(
        kind,
        places.size(),
        Ints.range(0, signs.length).map(at -> Objects.requireNonNull(places.get(signs[at]))));
  }
}

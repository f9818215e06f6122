package org.meshconv.ops.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Shape;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;

/**
 * Gives elements the complete lattice of one order, conformingly.
 *
 * <p>The first element to reach an edge or face defines it; later ones share its nodes and bend
 * their other nodes to fit. So the caller adds elements in the order of {@link #PRIORITY}. Corners
 * keep their numbers, and all other nodes are new.
 */
public final class LatticeBuilder {
  /** Puts first the types that know most about their shape. */
  public static final Comparator<ElementType> PRIORITY =
      Comparator.comparingInt(ElementType::order)
          .thenComparing(ElementType::fill)
          .thenComparing(ElementType::shape)
          .reversed();

  private final int width;
  private final int order;
  private final Map<ElementType, Weights[]> samplers = new HashMap<>();

  /** The nodes within an edge or face, by the shape and the order of the corners around it. */
  private final Map<Integer, int[]> innerNodes = new HashMap<>();

  /** The edges and faces met so far, by their corner nodes. */
  private final TupleIndex sharedParts = new TupleIndex(4);

  /** The first of the consecutive new nodes within each of those. */
  private final IntList firstNodes = new IntList();

  private final int[] key = new int[4];
  private double[] values;
  private int nodeCount;

  private @Nullable ElementType firstType;

  // Tables and scratch space for the type that is being added.
  private ElementType source = ElementType.of(Shape.POINT, 1);
  private ElementType target = source;
  private Weights[] sampler = new Weights[0];
  private int[][] parts = new int[0][];
  private boolean[] known = new boolean[0];
  private double[] shifts = new double[0];

  /** Starts from nodes that have {@code width} values each: the position, then any fields. */
  public LatticeBuilder(double[] values, int width, int order) {
    this.values = values;
    this.width = width;
    this.order = order;
    nodeCount = values.length / width;
  }

  /** Returns the values of all old and new nodes. */
  public double[] values() {
    return Arrays.copyOf(values, nodeCount * width);
  }

  /**
   * Converts the element whose node numbers start at {@code from}, into {@code result} at {@code
   * at}.
   */
  public void add(ElementType type, int[] nodes, int from, int[] result, int at) {
    if (firstType == null || !type.equals(source)) {
      select(type);
    }
    int firstNew = nodeCount;
    Arrays.fill(result, at, at + known.length, -1);
    for (int corner = 0; corner < type.shape().cornerCount(); corner++) {
      result[at + target.cornerNode(corner)] = nodes[from + type.cornerNode(corner)];
    }
    for (int[] part : parts) {
      share(part, result, at);
    }
    for (int node = 0; node < known.length; node++) {
      if (result[at + node] < 0) {
        result[at + node] = reserve(1);
      }
      known[node] = result[at + node] < firstNew;
    }
    boolean bent = false;
    // Elements of one order and fill agree on what they share, up to rounding.
    boolean mayBend =
        firstType != null && (firstType.order() != type.order() || firstType.fill() != type.fill());
    for (int node = 0; node < known.length; node++) {
      if (known[node] && !mayBend) {
        continue;
      }
      for (int component = 0; component < width; component++) {
        double value = sampler[node].interpolate(values, width, component, nodes, from);
        int place = result[at + node] * width + component;
        if (known[node]) {
          shifts[node * width + component] = values[place] - value;
          bent |= values[place] != value;
        } else {
          shifts[node * width + component] = 0;
          values[place] = value;
        }
      }
    }
    if (bent) {
      TransfiniteBlend.of(target).fill(known, shifts, width);
      for (int place = 0; place < shifts.length; place++) {
        if (!known[place / width]) {
          values[result[at + place / width] * width + place % width] += shifts[place];
        }
      }
    }
  }

  private void select(ElementType type) {
    if (firstType == null) {
      firstType = type;
    }
    source = type;
    target = ElementType.of(type.shape(), order);
    sampler =
        samplers.computeIfAbsent(
            type,
            unused -> {
              Weights[] rows = new Weights[target.nodeCount()];
              Arrays.setAll(rows, node -> Weights.at(type, Basis.reference(target, node)));
              return rows;
            });
    List<int[]> shared = new ArrayList<>(List.of(type.shape().edges()));
    if (type.shape().dimension() == 3) {
      shared.addAll(List.of(type.shape().sides()));
    } else if (type.shape().dimension() == 2) {
      shared.add(Ints.range(0, type.shape().cornerCount()).toArray());
    }
    // A triangle has inner nodes from order 3 on, and an edge or a quadrilateral from order 2.
    shared.removeIf(part -> order < (part.length == 3 ? 3 : 2));
    parts = shared.toArray(new int[0][]);
    known = new boolean[target.nodeCount()];
    shifts = new double[known.length * width];
  }

  /**
   * Numbers the inner nodes of an edge or face from its lowest corner, towards the lower neighbour.
   */
  private void share(int[] corners, int[] result, int at) {
    int count = corners.length;
    int start = 0;
    for (int corner = 0; corner < count; corner++) {
      key[corner] = result[at + target.cornerNode(corners[corner])];
      if (key[corner] < key[start]) {
        start = corner;
      }
    }
    int step = key[(start + 1) % count] <= key[(start + count - 1) % count] ? 1 : count - 1;
    int code = target.shape().cornerCount() * 4 + target.shape().dimension();
    for (int corner = 0; corner < 4; corner++) {
      int own = corners[(start + corner * step) % count];
      key[corner] = corner < count ? result[at + target.cornerNode(own)] : -1;
      code = code * 9 + (corner < count ? own : 8);
    }
    int[] inner = innerNodes.get(code);
    if (inner == null) {
      inner =
          inner(
              corners[start],
              corners[(start + step) % count],
              corners[(start + (count - 1) * step) % count],
              count);
      innerNodes.put(code, inner);
    }
    int part = sharedParts.add(key);
    if (part == firstNodes.size()) {
      firstNodes.add(reserve(inner.length));
    }
    for (int node = 0; node < inner.length; node++) {
      result[at + inner[node]] = firstNodes.get(part) + node;
    }
  }

  private int[] inner(int origin, int towardsU, int towardsV, int cornerCount) {
    IntList nodes = new IntList();
    for (int v = cornerCount == 2 ? 0 : 1; v < (cornerCount == 2 ? 1 : order); v++) {
      for (int u = 1; u < (cornerCount == 3 ? order - v : order); u++) {
        nodes.add(target.nodeAt(origin, towardsU, u, towardsV, v));
      }
    }
    return nodes.toArray();
  }

  /** Makes room for new nodes, and returns the first. */
  private int reserve(int count) {
    int needed = Sizes.array(((long) nodeCount + count) * width, "coordinates");
    if (needed > values.length) {
      values = Arrays.copyOf(values, (int) Math.min(Sizes.MAX_ARRAY, 2L * needed));
    }
    nodeCount += count;
    return nodeCount - count;
  }
}

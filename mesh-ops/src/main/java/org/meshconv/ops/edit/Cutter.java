package org.meshconv.ops.edit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.DerivedMeshBuilder;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.NodeValues;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Cuts the elements of one mesh by their patterns. It first numbers all new nodes, so that every
 * array is made once, and then interpolates them on all threads.
 */
final class Cutter {
  private static final String STAGE = "cutting elements";
  private static final int NO_NODE = -1;

  private final UniformMesh uniform;
  private final UnstructuredZone zone;

  /** Each element's pattern, or null if it stays whole. */
  private final List<@Nullable SubdivisionPattern> patterns;

  private final DerivedMeshBuilder result;
  private final SharedPoints shared = new SharedPoints();

  /** The node at each shared place. */
  private final IntList sharedNodes = new IntList();

  /** For each new node, its point in the pattern of the element that has made it. */
  private final IntList newPoints = new IntList();

  /** How many new nodes there are before each element, and in the end. */
  private final int[] madeBefore;

  private Cutter(UniformMesh uniform, List<@Nullable SubdivisionPattern> patterns) {
    this.uniform = uniform;
    this.patterns = patterns;
    zone = uniform.zone();
    result = new DerivedMeshBuilder(uniform);
    madeBefore = new int[(int) zone.elementCount() + 1];
  }

  /** Takes each element's pattern, or null for one that stays whole. */
  static FlatMesh cut(
      UniformMesh uniform, List<@Nullable SubdivisionPattern> patterns, Context context) {
    Cutter cutter = new Cutter(uniform, patterns);
    cutter.reserve();
    for (int element = 0; element < patterns.size(); element++) {
      if (element % 1024 == 0) {
        context.progress(STAGE, (double) element / patterns.size());
      }
      cutter.addChildren(element);
      cutter.madeBefore[element + 1] = cutter.newPoints.size();
    }
    return cutter.result.build(cutter.nodes(context));
  }

  private void reserve() {
    for (int element = 0; element < zone.elementCount(); element++) {
      SubdivisionPattern pattern = patterns.get(element);
      if (pattern == null) {
        result.expect(element, ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type(), 1);
      } else {
        result.expect(element, pattern.childType(), pattern.children().size());
      }
    }
  }

  private void addChildren(int element) {
    SubdivisionPattern pattern = patterns.get(element);
    if (pattern == null) {
      result.keep(element);
      return;
    }
    int[] points = nodesOfPoints(pattern, Elements.nodes(zone, element));
    int[] nodes = new int[pattern.children().size() * pattern.childType().nodeCount()];
    int at = 0;
    for (int[] child : pattern.children()) {
      for (int point : child) {
        nodes[at++] = points[point];
      }
    }
    result.addAll(element, pattern.childType(), nodes);
  }

  /** Returns the node at each point: a corner, one that a neighbour has made, or a new one. */
  private int[] nodesOfPoints(SubdivisionPattern pattern, int[] own) {
    int[] nodes = new int[pattern.points().size()];
    shared.place(pattern, own, nodes);
    while (sharedNodes.size() < shared.count()) {
      sharedNodes.add(NO_NODE);
    }
    for (int point = 0; point < nodes.length; point++) {
      int[] shares = pattern.points().get(point).cornerShares;
      if (shares.length == 2) {
        nodes[point] = own[shares[0]];
      } else if (shares.length == 0) {
        nodes[point] = newNode(point);
      } else {
        int place = nodes[point];
        if (sharedNodes.get(place) == NO_NODE) {
          sharedNodes.set(place, newNode(point));
        }
        nodes[point] = sharedNodes.get(place);
      }
    }
    return nodes;
  }

  private int newNode(int point) {
    newPoints.add(point);
    return zone.points().size() + newPoints.size() - 1;
  }

  private NodeValues nodes(Context context) {
    NodeValues nodes = NodeValues.of(uniform);
    int width = nodes.width();
    int size = Sizes.array(((long) nodes.count() + newPoints.size()) * width, "node values");
    double[] values = Arrays.copyOf(nodes.values(), size);
    int elementCount = madeBefore.length - 1;
    int grain =
        (int)
            Math.min(
                Workers.GRAIN, 1 + (long) Workers.GRAIN * elementCount / (1 + newPoints.size()));
    Workers.run(
        context,
        STAGE,
        elementCount,
        grain,
        (from, to) -> {
          for (int element = from; element < to; element++) {
            interpolate(element, values, width);
          }
        });
    nodes.replace(values);
    return nodes;
  }

  private void interpolate(int element, double[] values, int width) {
    SubdivisionPattern pattern = patterns.get(element);
    if (pattern == null) {
      return;
    }
    int[] own = Elements.nodes(zone, element);
    for (int made = madeBefore[element]; made < madeBefore[element + 1]; made++) {
      Weights weights = pattern.points().get(newPoints.get(made)).weights;
      int start = (zone.points().size() + made) * width;
      for (int part = 0; part < width; part++) {
        values[start + part] = weights.interpolate(values, width, part, own, 0);
      }
    }
  }
}

package org.meshconv.cgns.read;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.meshconv.cgns.sids.ElementNumbers;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.MeshException;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * An unstructured zone.
 *
 * @param node the Zone_t
 * @param index the zone's place in the mesh
 * @param zone the zone
 * @param numbers its CGNS element numbers
 * @param faces its faces by their nodes
 */
record UnstructuredSource(
    TreeNode node, int index, UnstructuredZone zone, ElementNumbers numbers, FaceIndex faces)
    implements ZoneSource {
  /**
   * Numbers are taken for nodes if at least one in so many is a corner of a face that they span.
   */
  private static final int NODES_PER_SPANNING_NODE = 10;

  UnstructuredSource(TreeNode node, int index, UnstructuredZone zone, ElementNumbers numbers) {
    this(node, index, zone, numbers, new FaceIndex(zone));
  }

  @Override
  public Selection patch(TreeNode owner, PointSet set, Report report) {
    if (!set.atVertices()) {
      return elements(set);
    }
    if (meansFaces(set)) {
      report.add(
          NoteCode.BOUNDARY_SIDES_GUESSED,
          owner.path()
              + ": its list is located at vertices, but only fits the face elements, and is read as"
              + " such");
      String location = zone.dimension() == 3 ? "FaceCenter" : "EdgeCenter";
      owner.mendChild("GridLocation", "GridLocation_t", HeldArrays.text(location));
      return elements(set);
    }
    return nodes(set);
  }

  @Override
  public Selection subregion(TreeNode owner, PointSet set, Report report) {
    return set.atVertices() ? nodes(set) : elements(set);
  }

  @Override
  public Selection.Nodes nodes(PointSet set) {
    IntList nodes = new IntList();
    forEachNumber(
        set,
        zone.nodeCount(),
        number -> {
          if (number < 1 || number > zone.nodeCount()) {
            throw set.node()
                .fault("node " + number + " is outside the zone's 1 to " + zone.nodeCount());
          }
          nodes.add((int) number - 1);
        });
    return new Selection.Nodes(index, nodes.drain());
  }

  @Override
  public Selection cells() {
    return new Selection.Elements(index, Elements.ofDimension(zone, zone.dimension()));
  }

  @Override
  public long[] arraySize(boolean atNodes) {
    return new long[] {atNodes ? zone.nodeCount() : zone.cellCount()};
  }

  /** Returns the elements of a set, in its own order. */
  Selection.Elements elements(PointSet set) {
    IntList elements = new IntList();
    forEachNumber(
        set,
        Sizes.MAX_ARRAY,
        number -> {
          int element;
          try {
            element = numbers.find(number);
          } catch (MeshException e) {
            throw e.at(set.node().path());
          }
          if (element == ElementNumbers.MISSING) {
            throw set.node().fault("element " + number + " is in no section of the zone");
          } else if (element >= 0) {
            elements.add(element);
          }
        });
    return new Selection.Elements(index, elements.drain());
  }

  /**
   * Some exporters list faces but leave the GridLocation out. That shows when every number is a
   * face, while as nodes the numbers do not exist or span hardly any face. A list whose few nodes
   * rightly span none, such as a single point, is misread if its numbers are also faces.
   */
  boolean meansFaces(PointSet set) {
    long[] values = set.values(1);
    if (numbers.overlaps() || values.length == 0 || !Arrays.stream(values).allMatch(this::isFace)) {
      return false;
    }
    if (!hasNodes(set)) {
      return true;
    }
    // Polyhedra number their inner faces too, and so almost any list of nodes would pass for faces.
    if (Arrays.stream(values).anyMatch(number -> faces.isInner(numbers.find(number)))) {
      return false;
    }
    int[] listed = IntList.of(nodes(set).nodes()).distinct().toArray();
    return (long) NODES_PER_SPANNING_NODE * faces.countSpanning(listed) < listed.length;
  }

  /** Returns whether each number of a set is that of a node. */
  boolean hasNodes(PointSet set) {
    return Arrays.stream(set.values(1))
        .allMatch(number -> number >= 1 && number <= zone.nodeCount());
  }

  private boolean isFace(long number) {
    int element = numbers.find(number);
    return element >= 0 && Elements.dimension(zone, element) == zone.dimension() - 1;
  }

  private static void forEachNumber(PointSet set, long most, LongConsumer action) {
    long[] values = set.values(1);
    if (!set.isRange()) {
      Arrays.stream(values).forEach(action);
      return;
    }
    long step = values[0] <= values[1] ? 1 : -1;
    // One more than can exist, so that a range that is too long ends in the caller's error.
    for (long done = 0, number = values[0]; done <= most; done++, number += step) {
      action.accept(number);
      if (number == values[1]) {
        return;
      }
    }
  }
}

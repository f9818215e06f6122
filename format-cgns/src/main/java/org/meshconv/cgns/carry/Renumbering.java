package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementNumbers;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.DataTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.NodeNames;
import org.meshconv.cgns.write.ZoneBuilder;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/**
 * Follows zones whose nodes stay while their elements get new sections, as when cells become
 * polyhedra. Each list of elements keeps its order, so its data and its donor list stay true.
 */
final class Renumbering {
  private final EditedTree tree;
  private final Map<NewNode, Change> changes = new LinkedHashMap<>();

  /** What has become of one zone's elements; null for elements that keep their places. */
  private record Change(
      UnstructuredZone old, ElementNumbers numbers, @Nullable Ints elements, ZoneBuilder zone) {
    int newNumber(int element) {
      return zone.number(elements == null ? element : elements.get(element));
    }
  }

  Renumbering(EditedTree tree) {
    this.tree = tree;
  }

  /**
   * Adds a zone that has got its new sections.
   *
   * @param elements what each of its elements has become, or null if they have their old places
   */
  void add(ZoneOrigin origin, @Nullable Ints elements, ZoneBuilder zone) {
    changes.put(
        zone.node(),
        new Change(
            (UnstructuredZone) origin.zone(),
            Objects.requireNonNull(origin.numbers()),
            elements,
            zone));
  }

  void run() {
    changes.forEach(
        (zone, change) -> {
          int[] cellOrder = cellOrder(change);
          for (NewNode child : zone.children()) {
            if (!child.label().equals(Section.LABEL)) {
              renumberBelow(child, change, cellOrder);
            }
          }
        });
    if (!changes.isEmpty()) {
      tree.all("GridConnectivity_t", "GridConnectivity1to1_t").forEach(this::renumberDonor);
    }
  }

  private void renumberBelow(NewNode node, Change change, int[] cellOrder) {
    boolean atElements = isAtElements(node);
    List<NewNode> sets = new ArrayList<>();
    for (NewNode child : node.children()) {
      if (!PointSet.isIndexSet(child.label(), child.name())) {
        renumberBelow(child, change, cellOrder);
      } else if (!child.name().endsWith("Donor")) {
        sets.add(child);
      }
    }
    boolean stays = true;
    for (NewNode set : sets) {
      if (atElements || set.name().startsWith("Element")) {
        stays &= renumber(set, change);
      }
    }
    // Without a set of their own, these take that of a patch.
    boolean ofWholeZone = sets.isEmpty() && !node.label().matches("ZoneSubRegion_t|BCDataSet_t");
    if (atElements && ofWholeZone) {
      stays = node.textOf("GridLocation_t").equals("CellCenter") && reorder(node, cellOrder);
    }
    if (!stays) {
      tree.drop(node);
    }
  }

  private static boolean isAtElements(NewNode node) {
    return !node.textOf("GridLocation_t").matches("|Vertex");
  }

  /** Interpolants are coordinates within a cell, which a polyhedron does not have. */
  private void renumberDonor(NewNode connection) {
    Change change = changes.get(tree.referredToBy(connection, "Zone_t"));
    if (change == null) {
      return;
    }
    boolean stays = change.elements == null || connection.named("InterpolantsDonor") == null;
    for (NewNode set : connection.children()) {
      if (PointSet.isIndexSet(set.label(), set.name())
          && set.name().endsWith("Donor")
          && (set.name().startsWith("Cell") || isAtElements(connection))) {
        stays &= renumber(set, change);
      }
    }
    if (!stays) {
      tree.drop(connection);
    }
  }

  /** Returns whether every element of the set exists. A range stays one if it can. */
  private static boolean renumber(NewNode set, Change change) {
    StoredArray stored = set.values();
    if (stored == null) {
      return true;
    }
    long[] old = stored.type().isInteger() ? stored.longs() : new long[] {0};
    boolean isRange = set.label().equals("IndexRange_t");
    if (isRange) {
      if (old.length != 2
          || change.numbers.find(old[0]) < 0
          || change.numbers.find(old[1]) < 0
          || Math.abs(old[1] - old[0]) >= change.old.elementCount()) {
        return false;
      }
      long first = old[0];
      long step = old[0] <= old[1] ? 1 : -1;
      old =
          LongStream.rangeClosed(0, Math.abs(old[1] - old[0]))
              .map(at -> first + step * at)
              .toArray();
    }
    int[] numbers = new int[old.length];
    boolean consecutive = true;
    for (int at = 0; at < numbers.length; at++) {
      int element = change.numbers.find(old[at]);
      if (element < 0) {
        return false;
      }
      numbers[at] = change.newNumber(element);
      consecutive &= numbers[at] == numbers[0] + at;
    }
    if (!isRange) {
      set.ints(numbers, 1, numbers.length);
    } else if (consecutive) {
      set.ints(new int[] {numbers[0], numbers[numbers.length - 1]}, set.dimensions());
    } else {
      NewNode owner = Objects.requireNonNull(set.parent());
      String name = NodeNames.below(owner).claim(set.name().replace("Range", "List"));
      set.remove();
      owner.add(name, "IndexArray_t").ints(numbers, 1, numbers.length);
    }
    return true;
  }

  /** Returns the old place of each value of an array over all cells; nothing if all stay. */
  private static int[] cellOrder(Change change) {
    Ints cells = Elements.ofDimension(change.old, change.old.dimension());
    Context alone = Context.of(Options.NONE.with(Context.THREADS, 1));
    long[] keys = new long[cells.size()];
    Arrays.setAll(keys, at -> change.old.number(cells.get(at)));
    int[] oldOrder = RadixSort.order(keys, alone);
    long[] newKeys = new long[cells.size()];
    Arrays.setAll(newKeys, place -> change.newNumber(cells.get(oldOrder[place])));
    int[] order = RadixSort.order(newKeys, alone);
    return IntStream.range(0, order.length).allMatch(place -> order[place] == place)
        ? new int[0]
        : order;
  }

  /** Sorts a node's arrays into the cells' new order, and returns whether they all have one. */
  private static boolean reorder(NewNode node, int[] order) {
    for (NewNode array : node.children("DataArray_t")) {
      StoredArray values = array.values();
      if (order.length == 0 || values == null || values.count() == 1) {
        continue;
      }
      if (values.count() != order.length) {
        return false;
      }
      int size = values.type().size();
      byte[] old = values.littleEndianBytes();
      byte[] sorted = new byte[old.length];
      for (int place = 0; place < order.length; place++) {
        System.arraycopy(old, order[place] * size, sorted, place * size, size);
      }
      array.bytes(DataTypes.codeOf(values, ""), sorted, array.dimensions());
    }
    return true;
  }
}

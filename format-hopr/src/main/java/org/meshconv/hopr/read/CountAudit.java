package org.meshconv.hopr.read;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.io.Phrases;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;

/** Compares the counts and node identifiers that a HOPR file states with what its arrays hold. */
final class CountAudit {
  private static final String WRONG_COUNTS = "stored counts that the arrays contradict";

  /** The element of a fault that concerns the whole file. */
  private static final int NO_ELEMENT = -1;

  /** ElemCounter's type and count. */
  private static final int COUNTER_COLUMNS = 2;

  /** ElemCounter has 11 rows. Each costs a pass over the elements, so a long one is cut off. */
  private static final int MOST_COUNTER_ROWS = 50;

  private static final int SLICE_SIZE = 1 << 16;

  private CountAudit() {}

  static void run(StoredMesh stored, Context context, Consumer<Fault> faults) {
    checkAttributes(stored, context, faults);
    checkElemCounter(stored, faults);
    if (stored.nodes().strayRows() > 0) {
      faults.accept(
          new Fault(
              "GlobalNodeIDs that stand at several positions",
              Phrases.count(stored.nodes().strayRows(), "row") + " of NodeCoords",
              NO_ELEMENT));
    }
  }

  private static void checkAttributes(StoredMesh stored, Context context, Consumer<Fault> faults) {
    Map<String, StoredArray> attributes = stored.arrays().root().attributes();
    for (Map.Entry<String, Long> actual : actualCounts(stored, context).entrySet()) {
      StoredArray attribute = attributes.get(actual.getKey());
      if (attribute == null || attribute.count() == 0) {
        continue;
      }
      long stated = attribute.longs()[0];
      if (stated != actual.getValue()) {
        faults.accept(
            new Fault(
                WRONG_COUNTS,
                actual.getKey() + " is " + stated + ", and the arrays give " + actual.getValue(),
                NO_ELEMENT));
      }
    }
  }

  /** Returns what each attribute should be, by its name. */
  private static Map<String, Long> actualCounts(StoredMesh stored, Context context) {
    StoredArray nodeIds = stored.arrays().globalNodeIds();
    long[] unique = new long[2];
    Workers.runBoth(
        context,
        "counting",
        () -> unique[0] = countSides(stored.sides()),
        () -> unique[1] = nodeIds == null ? 0 : countNodes(nodeIds));
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("nElems", (long) stored.elements().count());
    counts.put("nSides", (long) stored.sides().rowCount());
    counts.put("nNodes", stored.arrays().nodeCoords().shape()[0]);
    counts.put("nBCs", (long) stored.boundaries().count());
    counts.put("nUniqueSides", unique[0]);
    if (nodeIds != null) {
      counts.put("nUniqueNodes", unique[1]);
    }
    return counts;
  }

  private static long countSides(StoredSides sides) {
    Identifiers ids = new Identifiers(sides.rowCount());
    for (int row = 0; row < sides.rowCount(); row++) {
      ids.add(Math.abs(sides.get(row, SideInfo.ID)));
    }
    return ids.count();
  }

  private static long countNodes(StoredArray nodeIds) {
    Identifiers ids = new Identifiers((int) nodeIds.count());
    int[] slice = new int[SLICE_SIZE];
    for (long first = 0; first < nodeIds.count(); first += SLICE_SIZE) {
      int size = (int) Math.min(SLICE_SIZE, nodeIds.count() - first);
      nodeIds.read(first, slice, 0, size);
      for (int at = 0; at < size; at++) {
        ids.add(slice[at]);
      }
    }
    return ids.count();
  }

  private static void checkElemCounter(StoredMesh stored, Consumer<Fault> faults) {
    Hdf5Node root = stored.arrays().root();
    if (root.child("ElemCounter") == null) {
      return;
    }
    int[] counter = MainArrays.table(root, "ElemCounter", COUNTER_COLUMNS).ints();
    int rows = Math.min(counter.length / COUNTER_COLUMNS, MOST_COUNTER_ROWS);
    for (int row = 0; row < rows; row++) {
      int type = counter[COUNTER_COLUMNS * row];
      int stated = counter[COUNTER_COLUMNS * row + 1];
      int actual = countOfType(stored.elements(), type);
      if (stated != actual) {
        faults.accept(
            new Fault(
                WRONG_COUNTS,
                "ElemCounter has "
                    + stated
                    + " elements of type "
                    + type
                    + ", and ElemInfo has "
                    + actual,
                NO_ELEMENT));
      }
    }
  }

  private static int countOfType(StoredElements elements, int type) {
    int count = 0;
    for (int element = elements.count() - 1; element >= 0; element--) {
      if (elements.typeCode(element) == type) {
        count++;
      }
    }
    return count;
  }

  /** A set. Identifiers are usually dense and take a bit each. The others cannot ask for memory. */
  private static final class Identifiers {
    private final long[] dense;
    private final Set<Integer> outliers = new HashSet<>();

    Identifiers(int rows) {
      dense = new long[rows / Long.SIZE + 1];
    }

    void add(int id) {
      int word = id >>> 6;
      if (id >= 0 && word < dense.length) {
        dense[word] |= 1L << id;
      } else {
        outliers.add(id);
      }
    }

    long count() {
      return (long) BitSet.valueOf(dense).cardinality() + outliers.size();
    }
  }
}

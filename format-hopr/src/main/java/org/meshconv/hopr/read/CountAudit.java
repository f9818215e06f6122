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

  private CountAudit() {}

  static void run(StoredMesh stored, Consumer<Fault> faults) {
    checkAttributes(stored, faults);
    checkElemCounter(stored, faults);
    if (stored.nodes().strayRows() > 0) {
      faults.accept(
          new Fault(
              "GlobalNodeIDs that stand at several positions",
              Phrases.count(stored.nodes().strayRows(), "row") + " of NodeCoords",
              NO_ELEMENT));
    }
  }

  private static void checkAttributes(StoredMesh stored, Consumer<Fault> faults) {
    Map<String, StoredArray> attributes = stored.arrays().root().attributes();
    for (Map.Entry<String, Long> actual : actualCounts(stored).entrySet()) {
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
  private static Map<String, Long> actualCounts(StoredMesh stored) {
    int[] sideIds = new int[stored.sides().rowCount()];
    for (int row = 0; row < sideIds.length; row++) {
      sideIds[row] = Math.abs(stored.sides().get(row, SideInfo.ID));
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("nElems", (long) stored.elements().count());
    counts.put("nSides", (long) sideIds.length);
    counts.put("nNodes", stored.arrays().nodeCoords().shape()[0]);
    counts.put("nBCs", (long) stored.boundaries().count());
    counts.put("nUniqueSides", countDistinct(sideIds));
    StoredArray nodeIds = stored.arrays().globalNodeIds();
    if (nodeIds != null) {
      counts.put("nUniqueNodes", countDistinct(nodeIds.ints()));
    }
    return counts;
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

  /** Identifiers are usually dense and take a bit each. The others cannot ask for memory. */
  private static long countDistinct(int[] ids) {
    BitSet dense = new BitSet();
    Set<Integer> outliers = new HashSet<>();
    for (int id : ids) {
      if (id >= 0 && id <= ids.length) {
        dense.set(id);
      } else {
        outliers.add(id);
      }
    }
    return (long) dense.cardinality() + outliers.size();
  }
}

package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;

/** Reads a zone's FlowSolution_t nodes as fields. */
final class SolutionReader {
  private SolutionReader() {}

  static List<Field> read(ZoneSource source, UnreadNodes unread, Context context) {
    List<Field> fields = new ArrayList<>();
    List<TreeNode> solutions = source.node().children("FlowSolution_t");
    boolean qualifyNames = shareALocation(solutions);
    for (TreeNode solution : solutions) {
      String location = location(solution);
      boolean atNodes = location.equals("Vertex");
      if (!context.wants(Feature.FIELDS)
          || !(atNodes || location.equals("CellCenter"))
          || PointSet.of(solution) != null) {
        unread.add(solution);
      } else {
        String prefix = qualifyNames ? solution.name() + "/" : "";
        fields.addAll(readSolution(source, solution, atNodes, prefix, unread));
      }
    }
    return fields;
  }

  private static String location(TreeNode solution) {
    String location = solution.textOf("GridLocation_t");
    return location.isEmpty() ? "Vertex" : location;
  }

  /** Solutions at one location are likely to have arrays of the same names. */
  private static boolean shareALocation(List<TreeNode> solutions) {
    Set<String> locations = new HashSet<>();
    for (TreeNode solution : solutions) {
      locations.add(location(solution));
    }
    return locations.size() < solutions.size();
  }

  private static List<Field> readSolution(
      ZoneSource source, TreeNode solution, boolean atNodes, String prefix, UnreadNodes unread) {
    unread.addChildrenExcept(solution, "DataArray_t", "GridLocation_t", "Rind_t");
    Zone zone = source.zone();
    ArrayExtents extents = ArrayExtents.of(solution, source.arraySize(atNodes));
    int[] cells =
        !atNodes && zone instanceof UnstructuredZone unstructured
            ? cellsByNumber(unstructured)
            : null;
    Field.Location location = atNodes ? Field.Location.NODE : Field.Location.ELEMENT;
    List<Field> fields = new ArrayList<>();
    for (TreeNode array : solution.children("DataArray_t")) {
      if (!extents.fits(array)
          || !(array.data().type().isReal() || array.data().type().isInteger())) {
        unread.add(array);
        continue;
      }
      double[] values = new double[(int) (atNodes ? zone.nodeCount() : zone.cellCount())];
      extents.read(array.data(), 0, values.length, values, 0, 1);
      if (cells != null) {
        values = spread(values, cells, zone);
      }
      fields.add(
          new Field(prefix + array.name(), source.index(), location, 1, Doubles.adopt(values)));
    }
    return fields;
  }

  /** Cell values follow the cells' element numbers, whatever their sections and types. */
  private static int[] cellsByNumber(UnstructuredZone zone) {
    Ints cells = Elements.ofDimension(zone, zone.dimension());
    long[] keys = new long[cells.size()];
    Arrays.setAll(keys, at -> zone.number(cells.get(at)));
    int[] order = RadixSort.order(keys, Context.of(Options.NONE.with(Context.THREADS, 1)));
    Arrays.setAll(order, at -> cells.get(order[at]));
    return order;
  }

  /** Returns a value for every element, which is NaN for those that are not listed. */
  private static double[] spread(double[] values, int[] elements, Zone zone) {
    double[] all = new double[(int) zone.elementCount()];
    Arrays.fill(all, Double.NaN);
    for (int at = 0; at < values.length; at++) {
      all[elements[at]] = values[at];
    }
    return all;
  }
}

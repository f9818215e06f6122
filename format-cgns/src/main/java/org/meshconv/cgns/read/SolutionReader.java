package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  static List<Field> read(ZoneSource source, int index, UnreadNodes leftovers, Context context) {
    List<Field> fields = new ArrayList<>();
    List<TreeNode> solutions = source.node().children("FlowSolution_t");
    Set<String> places = new HashSet<>();
    boolean qualify = false;
    for (TreeNode solution : solutions) {
      qualify |= !places.add(solution.textOf("GridLocation_t").replace("Vertex", ""));
    }
    for (TreeNode solution : solutions) {
      String location = solution.textOf("GridLocation_t");
      boolean atNodes = location.isEmpty() || location.equals("Vertex");
      if (!context.wants(Feature.FIELDS)
          || !(atNodes || location.equals("CellCenter"))
          || PointSet.of(solution, false) != null) {
        leftovers.add(solution);
        continue;
      }
      leftovers.besides(solution, "DataArray_t", "GridLocation_t", "Rind_t");
      ArrayExtents layout = new ArrayExtents(solution, source.arraySize(atNodes));
      int[] elements =
          atNodes || !(source.zone() instanceof UnstructuredZone zone) ? null : cellsByNumber(zone);
      for (TreeNode array : solution.children("DataArray_t")) {
        if (layout.fits(array)
            && (array.data().type().isReal() || array.data().type().isInteger())) {
          double[] values =
              new double[(int) (atNodes ? source.zone().nodeCount() : source.zone().cellCount())];
          layout.read(array.data(), 0, values.length, values, 0, 1);
          String name = qualify ? solution.name() + "/" + array.name() : array.name();
          fields.add(
              new Field(
                  name,
                  index,
                  atNodes ? Field.Location.NODE : Field.Location.ELEMENT,
                  1,
                  Doubles.adopt(
                      elements == null ? values : spread(values, elements, source.zone()))));
        } else {
          leftovers.add(array);
        }
      }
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

  private static double[] spread(double[] values, int[] elements, Zone zone) {
    double[] all = new double[(int) zone.elementCount()];
    Arrays.fill(all, Double.NaN);
    for (int at = 0; at < values.length; at++) {
      all[elements[at]] = values[at];
    }
    return all;
  }
}

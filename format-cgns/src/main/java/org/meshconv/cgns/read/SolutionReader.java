package org.meshconv.cgns.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.cgns.sids.Conversion;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.source.FieldOrigin;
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

  /** Returns the fields; those at nodes only if the nodes stand where the file has them. */
  static List<Field> read(ZoneSource source, boolean nodesMoved, Ledger ledger, Context context) {
    int known = ledger.fields.size();
    List<TreeNode> solutions = source.node().children("FlowSolution_t");
    if (!context.wants(Feature.FIELDS) || solutions.isEmpty()) {
      return List.of();
    }
    Map<TreeNode, String> locations = new LinkedHashMap<>();
    for (TreeNode solution : solutions) {
      ledger.tolerate(solution, () -> locations.put(solution, location(solution)));
    }
    // Solutions at one location are likely to have arrays of the same names.
    boolean qualifyNames = Set.copyOf(locations.values()).size() < locations.size();
    locations.forEach(
        (solution, location) -> {
          boolean atNodes = location.equals("Vertex");
          if ((atNodes ? !nodesMoved : location.equals("CellCenter"))
              && PointSet.of(solution) == null) {
            String prefix = qualifyNames ? solution.name() + "/" : "";
            ledger.tolerate(
                solution, () -> readSolution(source, solution, atNodes, prefix, ledger));
          }
        });
    return ledger.fields.subList(known, ledger.fields.size()).stream()
        .map(FieldOrigin::field)
        .toList();
  }

  private static String location(TreeNode solution) {
    String location = solution.textOf("GridLocation_t");
    return location.isEmpty() ? "Vertex" : location;
  }

  private static void readSolution(
      ZoneSource source, TreeNode solution, boolean atNodes, String prefix, Ledger ledger) {
    ledger.use(solution, "GridLocation_t", "Rind_t");
    Zone zone = source.zone();
    ArrayExtents extents = ArrayExtents.of(solution, source.arraySize(atNodes));
    int[] cells =
        !atNodes && zone instanceof UnstructuredZone unstructured
            ? cellsByNumber(unstructured)
            : null;
    Field.Location location = atNodes ? Field.Location.NODE : Field.Location.ELEMENT;
    for (TreeNode array : solution.children("DataArray_t")) {
      ledger.tolerate(
          array,
          () -> {
            if (!extents.fits(array)
                || !(array.data().type().isReal() || array.data().type().isInteger())) {
              return;
            }
            double[] values = new double[(int) (atNodes ? zone.nodeCount() : zone.cellCount())];
            extents.read(array.data(), 0, values.length, values, 0, 1);
            Conversion applied = convert(array, values, ledger);
            Doubles all = Doubles.adopt(cells == null ? values : spread(values, cells, zone));
            Field field = new Field(prefix + array.name(), source.index(), location, 1, all);
            ledger.fields.add(new FieldOrigin(array.path(), field, applied));
            ledger.use(array, "DataConversion_t");
          });
    }
  }

  /**
   * Applies an array's conversion to its values, unless that is absurd, and returns what it did.
   */
  private static Conversion convert(TreeNode array, double[] values, Ledger ledger) {
    Conversion conversion = Conversion.of(array);
    if (conversion.changesNothing()) {
      return conversion;
    }
    if (conversion.isAbsurdFor(values)) {
      ledger.addUnconverted(array, conversion, /* absurd= */ true);
      return Conversion.NONE;
    }
    Arrays.setAll(values, at -> conversion.apply(values[at]));
    return conversion;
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

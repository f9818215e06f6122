package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Conversion;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.io.Names;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Builds a zone's FlowSolution_t nodes, with an array for each component of each field. */
final class SolutionBuilder {
  static final String AT_NODES = "NodeSolution";
  static final String AT_CELLS = "CellSolution";

  private final Zone zone;
  private final int[] elementNumbers;
  private final Report report;

  SolutionBuilder(Zone zone, int[] elementNumbers, Report report) {
    this.zone = zone;
    this.elementNumbers = elementNumbers;
    this.report = report;
  }

  /** Adds a solution for each location that has fields, and returns the jobs that fill them. */
  List<Runnable> addAll(NewNode zoneNode, UnaryOperator<String> freeName, List<Field> fields) {
    List<Runnable> jobs = new ArrayList<>();
    for (Field.Location location : Field.Location.values()) {
      List<Field> located = fields.stream().filter(field -> field.location() == location).toList();
      if (!located.isEmpty()) {
        boolean atNodes = location == Field.Location.NODE;
        NewNode solution =
            zoneNode.add(freeName.apply(atNodes ? AT_NODES : AT_CELLS), "FlowSolution_t");
        addSolution(solution, located, atNodes, jobs);
      }
    }
    return jobs;
  }

  /** Returns the job that stores a field so that a conversion gives its values back. */
  Runnable fill(NewNode array, Field field, Conversion conversion) {
    boolean atNodes = field.location() == Field.Location.NODE;
    IntToDoubleFunction values = column(field, 0, places(List.of(field), atNodes));
    return ZoneArrays.reserve(
        array, zone, atNodes, place -> conversion.undo(values.applyAsDouble(place)));
  }

  /** Returns the element for each place of an array, or null where the fields have that order. */
  private int @Nullable [] places(List<Field> fields, boolean atNodes) {
    if (atNodes || !(zone instanceof UnstructuredZone unstructured)) {
      return null;
    }
    fields.forEach(field -> reportValuesOffCells(field, unstructured));
    return cellsByNumber(unstructured);
  }

  private void addSolution(
      NewNode solution, List<Field> fields, boolean atNodes, List<Runnable> jobs) {
    int[] cells = places(fields, atNodes);
    List<String> wishedNames = new ArrayList<>();
    List<IntToDoubleFunction> columns = new ArrayList<>();
    for (Field field : fields) {
      for (int component = 0; component < field.components(); component++) {
        wishedNames.add(field.name() + suffix(component, field.components()));
        columns.add(column(field, component, cells));
      }
    }

    Names names = NodeNames.forSiblings();
    solution
        .add(names.claim("GridLocation"), "GridLocation_t")
        .text(atNodes ? "Vertex" : "CellCenter");
    List<String> arrayNames = names.claimAll(wishedNames, NodeNames::clean, "field", report);
    for (int column = 0; column < columns.size(); column++) {
      NewNode array = solution.add(arrayNames.get(column), "DataArray_t");
      jobs.add(ZoneArrays.reserve(array, zone, atNodes, columns.get(column)));
    }
  }

  private static String suffix(int component, int components) {
    return switch (components) {
      case 1 -> "";
      case 3 -> "XYZ".substring(component, component + 1);
      default -> "_" + (component + 1);
    };
  }

  /** Returns one component's values: of the listed elements, or else in the field's own order. */
  private static IntToDoubleFunction column(Field field, int component, int @Nullable [] elements) {
    int width = field.components();
    return place ->
        field.values().get((elements == null ? place : elements[place]) * width + component);
  }

  private void reportValuesOffCells(Field field, UnstructuredZone unstructured) {
    for (int element = 0; element < unstructured.elementCount(); element++) {
      if (!Double.isNaN(field.values().get(element * field.components()))
          && Elements.dimension(unstructured, element) < unstructured.dimension()) {
        report.add(
            NoteCode.FIELD_VALUES_DROPPED,
            "the values of field '" + field.name() + "' on elements that are no cells");
        return;
      }
    }
  }

  private int[] cellsByNumber(UnstructuredZone unstructured) {
    Ints cells = Elements.ofDimension(unstructured, unstructured.dimension());
    long[] keys = new long[cells.size()];
    Arrays.setAll(keys, at -> (long) elementNumbers[cells.get(at)] << Integer.SIZE | cells.get(at));
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}

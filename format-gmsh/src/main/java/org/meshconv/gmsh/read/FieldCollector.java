package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.gmsh.msh.ViewSection;
import org.meshconv.gmsh.msh.ViewStep;
import org.meshconv.io.Names;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.ops.support.Sizes;

/** Gathers sections of values into fields: one for each time step of each view. */
final class FieldCollector {
  /** A field takes memory for all nodes or elements, however few values the file gives it. */
  private static final int MAX_VALUES_PER_BYTE = 50;

  private static final class GrowingField {
    final ViewStep heading;
    final Field.Location location;
    final double[] values;

    GrowingField(ViewStep heading, Field.Location location, double[] values) {
      this.heading = heading;
      this.location = location;
      this.values = values;
    }
  }

  private final MshInput file;
  private final List<GrowingField> fields = new ArrayList<>();

  /** The latest field of each step of each view. */
  private final Map<String, GrowingField> latest = new HashMap<>();

  private long allocatedValues;

  FieldCollector(MshInput file) {
    this.file = file;
  }

  /**
   * Adds a section to the field of its step, as partitions need. One that contradicts that field
   * starts another, so that no value is overwritten.
   *
   * @param places the number of nodes or elements in the mesh
   */
  void add(ViewSection rows, Field.Location location, int places) {
    ViewStep heading = rows.heading();
    int components = heading.components();
    String key =
        location
            + " "
            + components
            + " "
            + heading.step()
            + " "
            + heading.time()
            + " "
            + heading.name();
    GrowingField field = latest.get(key);
    if (field == null || contradicts(rows, field.values)) {
      field = new GrowingField(heading, location, allocate((long) components * places));
      fields.add(field);
      latest.put(key, field);
    }
    for (int at = 0; at < rows.values().size(); at++) {
      field.values[placeOf(at, rows)] = rows.values().get(at);
    }
  }

  private static int placeOf(int value, ViewSection rows) {
    int components = rows.heading().components();
    return rows.places().get(value / components) * components + value % components;
  }

  private static boolean contradicts(ViewSection rows, double[] values) {
    for (int at = 0; at < rows.values().size(); at++) {
      double known = values[placeOf(at, rows)];
      if (!Double.isNaN(known) && known != rows.values().get(at)) {
        return true;
      }
    }
    return false;
  }

  private double[] allocate(long count) {
    allocatedValues += count;
    if (allocatedValues > MAX_VALUES_PER_BYTE * file.size()) {
      throw file.lineFault("the fields are too many for the few values that they hold");
    }
    double[] values = new double[Sizes.array(count, "field values")];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /**
   * Returns the fields. Those of a view with several steps are named name@step.
   *
   * @param steps receives each field's heading
   */
  List<Field> finish(Map<String, ViewStep> steps) {
    Map<String, Integer> namesakes = new HashMap<>();
    for (GrowingField field : fields) {
      namesakes.merge(field.location + field.heading.name(), 1, Integer::sum);
    }
    Map<Field.Location, Names> names = new EnumMap<>(Field.Location.class);
    List<Field> finished = new ArrayList<>();
    for (GrowingField field : fields) {
      ViewStep heading = field.heading;
      String wish = heading.name().isEmpty() ? "field" : heading.name();
      if (namesakes.getOrDefault(field.location + heading.name(), 0) > 1) {
        wish += "@" + heading.step();
      }
      String name =
          names.computeIfAbsent(field.location, unused -> Names.of(List.of())).claim(wish);
      Field done =
          new Field(name, 0, field.location, heading.components(), Doubles.adopt(field.values));
      steps.put(ViewStep.keyOf(done), heading);
      finished.add(done);
    }
    return finished;
  }
}

package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads $NodeData and $ElementData as fields. What has no value in the file is NaN. */
final class FieldReader {
  private static final int MAX_COMPONENTS = 1000;

  /** A field takes memory for all nodes or elements, however few values the file gives it. */
  private static final int MAX_VALUES_PER_BYTE = 50;

  private static final String ZERO = "[-+]?0*\\.?0*([eEdD].*)?";

  /** What a section says before its values: they belong to one time step of a field. */
  private record Heading(
      String name, Field.Location location, long step, int components, long count) {}

  private final ParsedSections parsed;
  private final MshInput file;
  private final Context context;

  // Both have one entry for each time step of each field, under the same key.
  private final Map<String, Heading> headings = new LinkedHashMap<>();
  private final Map<String, double[]> values = new HashMap<>();

  private @Nullable TagIndex elementIndex;
  private long allocatedValues;

  FieldReader(ParsedSections parsed, MshInput file, Context context) {
    this.parsed = parsed;
    this.file = file;
    this.context = context;
  }

  /** Reads one section. Its heading is text, and the supplier gives the numbers behind that. */
  void read(Field.Location location, Supplier<NumberStream> body) {
    Heading heading = readHeading(location);
    int components = heading.components;
    boolean atNodes = location == Field.Location.NODE;
    TagIndex index = atNodes ? parsed.nodeIndex(file) : elementIndex();
    double[] target = valuesOf(heading);
    NumberStream numbers = body.get();
    double[] ignored = new double[components];
    for (int left = numbers.checkedCount(heading.count, components + 1, "values");
        left > 0;
        left--) {
      long tag = numbers.integer();
      int place = index.find(tag);
      if (!atNodes && !parsed.repeatedElements.isEmpty()) {
        place = parsed.repeatedElements.getOrDefault(tag, place);
      }
      if (place >= 0) {
        numbers.reals(target, place * components, components);
      } else if (!atNodes && parsed.interfaceElements > 0) {
        numbers.reals(ignored, 0, components);
      } else {
        throw numbers.fault(
            "the field '"
                + heading.name
                + "' has a value for "
                + (atNodes ? "node " : "element ")
                + tag
                + ", which the mesh does not have");
      }
    }
    numbers.finish();
  }

  /**
   * Returns the fields. One with several time steps becomes one field for each, named name@step.
   */
  List<Field> fields() {
    Map<String, Integer> steps = new HashMap<>();
    for (Heading heading : headings.values()) {
      steps.merge(heading.location + heading.name, 1, Integer::sum);
    }
    List<Field> fields = new ArrayList<>();
    for (Heading heading : headings.values()) {
      boolean several = steps.getOrDefault(heading.location + heading.name, 0) > 1;
      String name = several ? heading.name + "@" + heading.step : heading.name;
      fields.add(
          new Field(
              name, 0, heading.location, heading.components, Doubles.adopt(valuesOf(heading))));
    }
    return fields;
  }

  /** Reads three lists, each with its length before it: of strings, reals and integers. */
  private Heading readHeading(Field.Location location) {
    String name = readName();
    for (long left = file.numberLine(); left > 0; left--) {
      if (!file.requiredLine().matches(ZERO)) {
        context
            .report()
            .add(NoteCode.FIELD_VALUES_DROPPED, "the time values of the field '" + name + "'");
      }
    }
    long integers = file.numberLine();
    long step = integers > 0 ? file.numberLine() : 0;
    long components = integers > 1 ? file.numberLine() : 0;
    long count = integers > 2 ? file.numberLine() : 0;
    for (long further = 3; further < integers; further++) {
      file.numberLine();
    }
    if (components < 1 || components > MAX_COMPONENTS) {
      throw file.lineFault("the field '" + name + "' has " + components + " components");
    }
    return new Heading(name, location, step, (int) components, count);
  }

  private String readName() {
    long strings = file.numberLine();
    String name = strings > 0 ? file.requiredLine().replaceAll("^\"|\"$", "") : "";
    for (long further = 1; further < strings; further++) {
      file.requiredLine();
    }
    return name.isEmpty() ? "field" : name;
  }

  /** The partitions of one time step fill the same array. */
  private double[] valuesOf(Heading heading) {
    String key =
        heading.location + " " + heading.components + " " + heading.step + " " + heading.name;
    double[] array = values.get(key);
    if (array == null) {
      int places =
          heading.location == Field.Location.NODE
              ? Objects.requireNonNull(parsed.points).size()
              : parsed.elementCount;
      long count = (long) heading.components * places;
      allocatedValues += count;
      if (allocatedValues > MAX_VALUES_PER_BYTE * file.size()) {
        throw file.lineFault("the fields are too many for the few values that they hold");
      }
      array = new double[Sizes.array(count, "field values")];
      Arrays.fill(array, Double.NaN);
      values.put(key, array);
      headings.put(key, heading);
    }
    return array;
  }

  private TagIndex elementIndex() {
    if (!parsed.hasElements) {
      throw file.lineFault("there is no $Elements section before it");
    }
    if (elementIndex == null) {
      long[] tags = new long[parsed.elementCount];
      int at = 0;
      for (Block block : parsed.blocks) {
        for (int element = 0; element < block.size(); element++) {
          tags[at++] = block.numbering().get(element);
        }
      }
      elementIndex = TagIndex.of(tags, context);
      if (elementIndex.repeated() >= 0) {
        throw file.lineFault(
            "its values cannot be placed, because the element tag "
                + elementIndex.repeated()
                + " stands twice");
      }
    }
    return elementIndex;
  }
}

package org.meshconv.gmsh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads $NodeData and $ElementData as fields. */
final class DataSections {
  private final Draft draft;
  private final MshFile file;
  private final Context context;
  private final Map<String, Values> fields = new LinkedHashMap<>();
  private @Nullable TagIndex elementIndex;
  private long valuesLeft;

  private record Values(
      String name, long step, Field.Location location, int width, Doubles values) {}

  private final Map<String, double[]> arrays = new HashMap<>();

  DataSections(Draft draft, MshFile file, Context context) {
    this.draft = draft;
    this.file = file;
    this.context = context;
    // A field takes memory for all nodes or elements, however few values the file gives it.
    valuesLeft = 50 * file.size();
  }

  /** Reads a section's string tags, and returns the field's name. */
  String name() {
    String name = "";
    for (long tag = file.numberLine(), first = tag; tag > 0; tag--) {
      String line = file.requiredLine();
      name = tag == first ? line.replaceAll("^\"|\"$", "") : name;
    }
    return name.isEmpty() ? "field" : name;
  }

  void read(Field.Location location, Supplier<NumberStream> stream) {
    String name = name();
    for (long tag = file.numberLine(); tag > 0; tag--) {
      if (!file.requiredLine().matches("[-+]?0*\\.?0*([eEdD].*)?")) {
        context
            .report()
            .add(NoteCode.FIELD_VALUES_DROPPED, "the time values of the field '" + name + "'");
      }
    }
    long[] header = new long[3];
    for (long tag = 0, count = file.numberLine(); tag < count; tag++) {
      long value = file.numberLine();
      header[(int) Math.min(tag, 2)] = tag < 3 ? value : header[2];
    }
    if (header[1] < 1 || header[1] > 1000) {
      throw file.lineFault("the field '" + name + "' has " + header[1] + " components");
    }
    int width = (int) header[1];
    boolean atNodes = location == Field.Location.NODE;
    TagIndex index = atNodes ? draft.nodes(file) : elementIndex();
    double[] values = values(name, header[0], location, width);
    NumberStream numbers = stream.get();
    double[] row = new double[width];
    for (int left = numbers.checked(header[2], width + 1, "values"); left > 0; left--) {
      long tag = numbers.integer();
      int place = atNodes ? index.find(tag) : draft.repeatedTags.getOrDefault(tag, index.find(tag));
      if (place < 0 && (atNodes || draft.interfaceElements == 0)) {
        throw numbers.fault(
            "the field '"
                + name
                + "' has a value for "
                + (atNodes ? "node " : "element ")
                + tag
                + ", which the mesh does not have");
      }
      numbers.reals(place < 0 ? row : values, Math.max(place, 0) * width, width);
    }
    numbers.finish();
  }

  /** The partitions of one time step fill the same array. */
  private double[] values(String name, long step, Field.Location location, int width) {
    String key = location + " " + width + " " + step + " " + name;
    double[] values = arrays.get(key);
    if (values == null) {
      long count =
          (long) width
              * (location == Field.Location.NODE
                  ? Objects.requireNonNull(draft.points).size()
                  : draft.elementCount);
      valuesLeft -= count;
      if (valuesLeft < 0) {
        throw file.lineFault("the fields are too many for the few values that they hold");
      }
      values = new double[Sizes.array(count, "field values")];
      Arrays.fill(values, Double.NaN);
      arrays.put(key, values);
      fields.put(key, new Values(name, step, location, width, Doubles.adopt(values)));
    }
    return values;
  }

  /**
   * Returns the fields. One with several time steps becomes one field for each, named name@step.
   */
  List<Field> fields() {
    Map<String, Integer> uses = new HashMap<>();
    fields.values().forEach(field -> uses.merge(field.location + field.name, 1, Integer::sum));
    return fields.values().stream()
        .map(
            field ->
                new Field(
                    field.name
                        + (uses.getOrDefault(field.location + field.name, 0) > 1
                            ? "@" + field.step
                            : ""),
                    0,
                    field.location,
                    field.width,
                    field.values))
        .toList();
  }

  private TagIndex elementIndex() {
    if (!draft.hasElements) {
      throw file.lineFault("there is no $Elements section before it");
    }
    if (elementIndex == null) {
      long[] tags = new long[draft.elementCount];
      int at = 0;
      for (Block block : draft.blocks) {
        for (int element = 0; element < block.size(); element++) {
          tags[at++] = block.numbering().get(element);
        }
      }
      elementIndex = new TagIndex(tags, context);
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

package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.meshconv.gmsh.msh.ViewSection;
import org.meshconv.gmsh.msh.ViewStep;
import org.meshconv.io.Names;
import org.meshconv.io.NumberBuffer;
import org.meshconv.model.Field;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Report;

/** Writes the sections of values, which all versions have in the same form. */
final class ViewWriter {
  private static final int MAX_NAME_BYTES = 250;
  private static final int VECTOR_COMPONENTS = 3;
  private static final int TENSOR_COMPONENTS = 9;

  private final MshOutput out;
  private final OutputTags tags;
  private final Report report;

  ViewWriter(MshOutput out, OutputTags tags, Report report) {
    this.out = out;
    this.tags = tags;
    this.report = report;
  }

  /**
   * Writes the fields, and between them the values for the nodes of elements, as the source had
   * them.
   *
   * @param steps the heading of each field that came from Gmsh
   */
  void write(List<Field> fields, Map<String, ViewStep> steps, List<ViewSection> carried)
      throws IOException {
    Deque<ViewSection> waiting = new ArrayDeque<>(carried);
    for (Field field : fields) {
      ViewStep step = steps.get(ViewStep.keyOf(field));
      while (step != null
          && !waiting.isEmpty()
          && waiting.element().heading().place() < step.place()) {
        writeElementNodeData(waiting.remove());
      }
      if (step == null) {
        writeForeign(field);
      } else {
        writeField(step, field, 0);
      }
    }
    for (ViewSection section : waiting) {
      writeElementNodeData(section);
    }
  }

  /** Gmsh knows scalars, vectors and tensors; any other field is written component by component. */
  private void writeForeign(Field field) throws IOException {
    String name =
        new Names(MAX_NAME_BYTES)
            .claimAll(List.of(field.name()), PhysicalTagger::quotable, "field", report)
            .get(0);
    int components = field.components();
    if (components == 1 || components == VECTOR_COMPONENTS || components == TENSOR_COMPONENTS) {
      writeField(new ViewStep(name, List.of(), 0, 0, components, 0), field, 0);
      return;
    }
    for (int component = 0; component < components; component++) {
      writeField(
          new ViewStep(name + "_" + (component + 1), List.of(), 0, 0, 1, 0), field, component);
    }
  }

  /** Writes as many of a field's components as the step has, from {@code first} on. */
  private void writeField(ViewStep step, Field field, int first) throws IOException {
    boolean atNodes = field.location() == Field.Location.NODE;
    int width = step.components();
    IntList places = placesWithValues(field, first, width);
    String section = atNodes ? "NodeData" : "ElementData";
    putHeading(section, step, places.size(), 0);
    out.rows(
        places.size(),
        2 * width,
        (at, row) -> {
          int place = places.get(at);
          row.integer((int) (atNodes ? tags.nodes.get(place) : tags.elements[place]));
          for (int component = first; component < first + width; component++) {
            row.real(field.values().get(place * field.components() + component));
          }
          row.endRow();
        });
    out.endSection(section);
  }

  private void writeElementNodeData(ViewSection section) throws IOException {
    int count = section.places().size();
    int components = section.heading().components();
    putHeading("ElementNodeData", section.heading(), count, section.partition());
    out.rows(
        count,
        2 + 2 * (section.values().size() / Math.max(1, count)),
        (at, row) -> {
          int from = section.offsets().get(at);
          int to = section.offsets().get(at + 1);
          row.integer((int) tags.elements[section.places().get(at)])
              .integer((to - from) / components);
          for (int value = from; value < to; value++) {
            row.real(section.values().get(value));
          }
          row.endRow();
        });
    out.endSection("ElementNodeData");
  }

  /** Puts three lists, each with its length before it: of strings, reals and integers. */
  private void putHeading(String section, ViewStep step, int count, long partition) {
    NumberBuffer buffer = out.buffer.line("$" + section);
    buffer.line(Integer.toString(1 + step.furtherStrings().size())).line("\"" + step.name() + "\"");
    step.furtherStrings().forEach(buffer::line);
    buffer.line("1").line(step.time() == 0 ? "0" : Double.toString(step.time()));
    buffer.line(partition == 0 ? "3" : "4").line(Long.toString(step.step()));
    buffer.line(Integer.toString(step.components())).line(Integer.toString(count));
    if (partition != 0) {
      buffer.line(Long.toString(partition));
    }
  }

  private static IntList placesWithValues(Field field, int first, int width) {
    IntList places = new IntList();
    for (int place = 0; place < field.values().size() / field.components(); place++) {
      boolean any = false;
      for (int component = first; component < first + width; component++) {
        any |= !Double.isNaN(field.values().get(place * field.components() + component));
      }
      if (any) {
        places.add(place);
      }
    }
    return places;
  }
}

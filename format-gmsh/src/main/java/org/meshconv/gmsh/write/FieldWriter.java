package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.List;
import org.meshconv.io.Names;
import org.meshconv.model.Field;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Report;

/** Writes fields as $NodeData and $ElementData, which all versions have in the same form. */
final class FieldWriter {
  private static final int MAX_NAME_BYTES = 250;
  private static final int VECTOR_COMPONENTS = 3;
  private static final int TENSOR_COMPONENTS = 9;

  private final MshOutput out;
  private final OutputTags tags;

  FieldWriter(MshOutput out, OutputTags tags) {
    this.out = out;
    this.tags = tags;
  }

  /** Gmsh knows scalars, vectors and tensors; any other field is written component by component. */
  void write(Field field, Report report) throws IOException {
    String name =
        new Names(MAX_NAME_BYTES)
            .claimAll(List.of(field.name()), PhysicalTagger::quotable, "field", report)
            .get(0);
    int components = field.components();
    if (components == 1 || components == VECTOR_COMPONENTS || components == TENSOR_COMPONENTS) {
      writeSection(name, field, 0, components);
      return;
    }
    for (int component = 0; component < components; component++) {
      writeSection(name + "_" + (component + 1), field, component, 1);
    }
  }

  /** Writes {@code width} of a field's components, from {@code first} on, where it has values. */
  private void writeSection(String name, Field field, int first, int width) throws IOException {
    boolean atNodes = field.location() == Field.Location.NODE;
    IntList places = placesWithValues(field, first, width);
    String section = atNodes ? "NodeData" : "ElementData";
    out.buffer.line("$" + section);
    out.buffer.line("1").line("\"" + name + "\""); // One string: the name.
    out.buffer.line("1").line("0"); // One real: the time.
    out.buffer.line("3").line("0"); // Three integers: the time step, and these two.
    out.buffer.line(Integer.toString(width)).line(Integer.toString(places.size()));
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

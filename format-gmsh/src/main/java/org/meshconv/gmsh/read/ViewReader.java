package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.gmsh.msh.ViewSection;
import org.meshconv.gmsh.msh.ViewStep;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Reads the sections of values. $NodeData and $ElementData become fields, in which what has no
 * value in the file is NaN. The mesh needs none of them, so a faulty one is reported and passed.
 */
final class ViewReader {
  private static final String AT_NODES = "$NodeData";
  private static final String AT_ELEMENTS = "$ElementData";
  private static final String AT_ELEMENT_NODES = "$ElementNodeData";
  private static final int MAX_COMPONENTS = 1000;

  /** What a section says before its values. */
  private record Heading(ViewStep step, long count, long partition) {}

  final FieldCollector fields;
  final List<ViewSection> elementNodeViews = new ArrayList<>();

  private final ParsedSections parsed;
  private final MshInput file;
  private final Context context;
  private int sections;

  ViewReader(ParsedSections parsed, MshInput file, Context context) {
    this.parsed = parsed;
    this.file = file;
    this.context = context;
    fields = new FieldCollector(file);
  }

  static boolean reads(String section) {
    return List.of(AT_NODES, AT_ELEMENTS, AT_ELEMENT_NODES).contains(section);
  }

  /** Reads a section to its end. Its heading is text, and the supplier gives the numbers behind. */
  void read(String section, Supplier<NumberStream> body) {
    long start = file.position();
    ViewSection rows;
    try {
      rows = readRows(section, readHeading(), body.get());
      SectionEnd.passSurplusRows(file, context.report());
      SectionEnd.read(file, context.report());
    } catch (BadInputException e) {
      file.seek(start);
      SectionEnd.passUnread(file);
      context.report().add(NoteCode.FIELDS_DROPPED, "a faulty view: " + e.getMessage());
      return;
    }
    if (section.equals(AT_ELEMENT_NODES)) {
      elementNodeViews.add(rows);
    } else if (section.equals(AT_NODES)) {
      fields.add(rows, Field.Location.NODE, Objects.requireNonNull(parsed.points).size());
    } else {
      fields.add(rows, Field.Location.ELEMENT, parsed.elementCount());
    }
  }

  /** Reads the rows of any of the sections. The other two have one set of values in each row. */
  private ViewSection readRows(String section, Heading heading, NumberStream numbers) {
    boolean atNodes = section.equals(AT_NODES);
    if (!atNodes) {
      parsed.indexElements(file, context);
    }
    TagIndex nodeIndex = parsed.nodeIndex(file);
    int components = heading.step.components();
    int count = numbers.checkedCount(heading.count, components + 1, "values");
    IntList places = new IntList(count);
    IntList offsets = IntList.of(0);
    double[] values = new double[count * components];
    for (int row = 0; row < count; row++) {
      long tag = numbers.integer();
      int width = components;
      if (section.equals(AT_ELEMENT_NODES)) {
        width *= numbers.checkedCount(numbers.integer(), components, "nodes");
      }
      int at = offsets.get(places.size());
      if (width > values.length - at) {
        values = Arrays.copyOf(values, Sizes.grown((long) at + width));
      }
      numbers.reals(values, at, width);
      int place = atNodes ? nodeIndex.find(tag) : parsed.elementOf(tag);
      if (place >= 0) {
        places.add(place);
        offsets.add(at + width);
      }
    }
    numbers.finish();
    if (places.size() < count) {
      context
          .report()
          .add(
              NoteCode.FIELD_VALUES_DROPPED,
              "the values of the field '"
                  + heading.step.name()
                  + "' for "
                  + Phrases.count(count - places.size(), atNodes ? "node" : "element")
                  + " that the mesh does not have");
    }
    int length = offsets.get(places.size());
    Doubles kept = Doubles.adopt(length == values.length ? values : Arrays.copyOf(values, length));
    return new ViewSection(heading.step, heading.partition, places.drain(), offsets.drain(), kept);
  }

  /** Reads three lists, each with its length before it: of strings, reals and integers. */
  private Heading readHeading() {
    List<String> strings = new ArrayList<>();
    for (long left = file.numberLine(); left > 0; left--) {
      strings.add(file.requiredLine());
    }
    String name = strings.isEmpty() ? "" : strings.remove(0).replaceAll("^\"|\"$", "");
    long reals = file.numberLine();
    double time = reals > 0 ? readTime() : 0;
    for (long further = 1; further < reals; further++) {
      file.requiredLine();
    }
    long integers = file.numberLine();
    long step = integers > 0 ? file.numberLine() : 0;
    long components = integers > 1 ? file.numberLine() : 0;
    long count = integers > 2 ? file.numberLine() : 0;
    long partition = integers > 3 ? file.numberLine() : 0;
    for (long further = 4; further < integers; further++) {
      file.numberLine();
    }
    if (components < 1 || components > MAX_COMPONENTS) {
      throw file.lineFault("the field '" + name + "' has " + components + " components");
    }
    return new Heading(
        new ViewStep(name, List.copyOf(strings), time, step, (int) components, sections++),
        count,
        partition);
  }

  private double readTime() {
    String line = file.requiredLine();
    try {
      return Double.parseDouble(line.replaceFirst("[dD]", "e"));
    } catch (NumberFormatException e) {
      throw file.lineFault("expected a time, but found " + MshInput.quoted(line));
    }
  }
}

package org.meshconv.gambit;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.TextLines;
import org.meshconv.io.WordReader;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Walks through the sections of one neutral file. Counts, nodes, elements and sets must come in
 * that order, since each refers to the one before.
 */
final class NeutralParser {
  private static final String COMMENT_MARK = "/";

  private final NeutralInput input;
  private final WordReader words;
  private final Context context;
  private final NumberIndex nodeIndex;
  private final NumberIndex elementIndex;
  private final SetReader sets;
  private final GroupCollector groups;
  private @Nullable ControlInfo announced;
  private @Nullable Points points;
  private @Nullable UnstructuredZone zone;
  private int groupsFound;
  private int boundariesFound;

  NeutralParser(NeutralInput input, Context context) {
    this.input = input;
    this.context = context;
    words = input.words();
    nodeIndex = new NumberIndex(words, "node");
    elementIndex = new NumberIndex(words, "element");
    sets = new SetReader(input, nodeIndex, elementIndex);
    groups = new GroupCollector(context.report());
  }

  Mesh parse() throws IOException {
    for (String line = words.line(); line != null; line = words.line()) {
      String title = line.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
      if (!title.isEmpty() && !title.startsWith(COMMENT_MARK)) {
        readSection(title);
      }
    }
    if (announced == null || zone == null) {
      throw new BadInputException("is truncated: it lacks its nodes or elements");
    }
    if (groupsFound < announced.groups() || boundariesFound < announced.boundaries()) {
      throw new BadInputException(
          "is truncated: it lacks some of the "
              + announced.groups()
              + " groups and "
              + announced.boundaries()
              + " boundaries that it announces");
    }
    return new Mesh(List.of(zone), groups.groups(), List.of(), List.of(), List.of());
  }

  private void readSection(String title) throws IOException {
    if (title.startsWith("CONTROL INFO")) {
      announced = ControlInfo.read(input);
    } else if (title.startsWith("NODAL COORDINATES") && announced != null && points == null) {
      points = readNodes(announced);
    } else if (title.startsWith("ELEMENTS/CELLS") && points != null && zone == null) {
      int count = Objects.requireNonNull(announced).elements();
      ElementReader elements = new ElementReader(input, nodeIndex, elementIndex);
      zone = new UnstructuredZone("Zone", points, elements.read(count, context));
    } else if (title.startsWith("ELEMENT GROUP") && zone != null) {
      groups.add(sets.readGroup());
      groupsFound++;
    } else if (title.startsWith("BOUNDARY CONDITIONS") && zone != null) {
      groups.add(sets.readBoundary(zone, context.report()));
      boundariesFound++;
    } else {
      skipSection(title);
    }
  }

  private void skipSection(String title) throws IOException {
    if (title.startsWith("NODAL") || title.startsWith("ELEMENT") || title.startsWith("BOUNDARY")) {
      throw words.fault(
          "the section " + TextLines.quoted(title) + " stands twice, or before one that it needs");
    }
    context.report().add(NoteCode.CONTENT_DROPPED, "the section " + TextLines.quoted(title));
    input.skipSection(title);
  }

  /** Some writers give a third coordinate although they announce two. */
  private Points readNodes(ControlInfo counts) throws IOException {
    double[] xyz = new double[3 * counts.nodes()];
    for (int node = 0; node < counts.nodes(); node++) {
      nodeIndex.add(words.whole());
      xyz[3 * node] = words.real();
      xyz[3 * node + 1] = words.real();
      if (counts.coordinates() == 3 || words.hasWordInLine()) {
        xyz[3 * node + 2] = words.real();
      }
    }
    input.endSection();
    return Points.adopt(xyz);
  }
}

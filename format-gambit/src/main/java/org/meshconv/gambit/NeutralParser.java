package org.meshconv.gambit;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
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
    ControlInfo announced = ControlInfo.read(input);
    for (String line = words.line(); line != null; line = words.line()) {
      String title = line.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
      // Gmsh ends a section for each physical tag that it has none for.
      if (!title.isEmpty()
          && !title.startsWith(COMMENT_MARK)
          && !title.endsWith(NeutralInput.END)) {
        readSection(title, announced);
      }
    }
    if (zone == null) {
      throw new BadInputException("is truncated: it lacks its nodes or elements");
    }
    reportMissing(groupsFound, announced.groups(), "element group");
    reportMissing(boundariesFound, announced.boundaries(), "boundary set");
    return new Mesh(List.of(zone), groups.groups(), List.of(), List.of(), List.of());
  }

  private void reportMissing(int found, int announced, String noun) {
    if (found < announced) {
      context
          .report()
          .add(
              NoteCode.FLAW_TOLERATED,
              "the file announces "
                  + Phrases.count(announced, noun)
                  + " and has "
                  + found
                  + "; if it was cut short, copy or export it again");
    }
  }

  private void readSection(String title, ControlInfo announced) throws IOException {
    if (title.startsWith("NODAL COORDINATES") && points == null) {
      points = readNodes(announced);
    } else if (title.startsWith("ELEMENTS/CELLS") && points != null && zone == null) {
      ElementReader elements = new ElementReader(input, nodeIndex, elementIndex);
      zone = new UnstructuredZone("Zone", points, elements.read(announced, points, context));
    } else if (title.startsWith("ELEMENT GROUP") && zone != null) {
      groups.add(sets.readGroup());
      groupsFound++;
    } else if (title.startsWith("BOUNDARY CONDITIONS") && zone != null) {
      readBoundary(zone, announced);
    } else {
      skipSection(title);
    }
  }

  /** Some files end in the title of a set that they do not announce. */
  private void readBoundary(UnstructuredZone cells, ControlInfo announced) throws IOException {
    String heading = boundariesFound < announced.boundaries() ? words.requiredLine() : words.line();
    if (heading != null) {
      groups.add(
          sets.readBoundary(BoundaryHeading.parse(heading, input), cells, announced.exporter()));
      boundariesFound++;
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

  /**
   * Some writers give more coordinates than they announce, and some a plane mesh with two although
   * they announce three. The first node shows how many there must be.
   */
  private Points readNodes(ControlInfo counts) throws IOException {
    double[] xyz = new double[3 * counts.nodes()];
    int required = counts.coordinates();
    for (int node = 0; node < counts.nodes(); node++) {
      nodeIndex.add(words.whole());
      for (int axis = 0; axis < 3; axis++) {
        if (node == 0 && axis == 2 && required == 3 && !words.hasWordInLine()) {
          required = 2;
          input.tolerate("NDFCD is 3, but the nodes have two coordinates");
        }
        if (axis < required || words.hasWordInLine()) {
          xyz[3 * node + axis] = words.real();
        }
      }
    }
    input.endSection();
    return Points.adopt(xyz);
  }
}

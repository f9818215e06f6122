package org.meshconv.fluent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Points;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Walks through the sections of a file. */
final class GridParser {
  private static final int DIMENSION = 2;
  private static final int NODES = 10;
  private static final int CELLS = 12;
  private static final int FACES = 13;
  private static final int PERIODIC_FACES = 18;
  private static final int CELL_TREE = 58;
  private static final int FACE_TREE = 59;
  private static final int INTERFACE_FACES = 61;
  private static final Set<Integer> ZONE_NAMES = Set.of(39, 45);

  /** Comments, the machine's word sizes and the grid's sizes. */
  private static final Set<Integer> WITHOUT_CONTENT = Set.of(0, 1, 4, 33);

  /** The types of face zones whose faces each state their number of nodes. */
  private static final Set<Integer> MIXED_FACES = Set.of(0, 5);

  private static final int ROWS_PER_STEP = 1 << 16;

  private final SectionInput sections;
  private final TextInput in;
  private final Context context;
  private final ParsedGrid grid = new ParsedGrid();

  /** The highest number that the file announces, by the index of the section. */
  private final Map<Integer, Integer> announced = new HashMap<>();

  private final Set<Integer> unread = new TreeSet<>();

  GridParser(TextInput in, Context context) {
    this.in = in;
    this.context = context;
    sections = new SectionInput(in, context);
  }

  ParsedGrid parse() throws IOException {
    for (int index = sections.begin(); index >= 0; index = sections.begin()) {
      switch (index) {
        case DIMENSION -> {
          grid.dimension = in.whole(2, 3, "the dimension");
          sections.skipRest();
        }
        case NODES, CELLS, FACES -> readZone(index);
        case PERIODIC_FACES -> readShadows();
        case CELL_TREE, FACE_TREE -> readTree(index);
        case INTERFACE_FACES -> readOverlaps();
        default -> readOther(index);
      }
    }
    requireAll(NODES, grid.nodeNumbers, "nodes");
    requireAll(FACES, grid.faceNumbers, "faces");
    Losses.report(
        NoteCode.CONTENT_DROPPED,
        "Fluent's sections",
        unread.stream().map(String::valueOf).toList(),
        "they hold settings or data, and no mesh",
        context);
    return grid;
  }

  private void requireAll(int index, NumberedRanges found, String what) {
    if (found.count() == 0) {
      throw new BadInputException(
          "is a Fluent file without " + what + "; it is truncated, or holds only data or settings");
    }
    if (found.count() < announced.getOrDefault(index, 0)) {
      context
          .report()
          .add(
              NoteCode.FLAW_TOLERATED,
              "the file announces "
                  + announced.get(index)
                  + " "
                  + what
                  + ", and has "
                  + found.count());
    }
  }

  private void readZone(int index) throws IOException {
    int[] header = sections.header(3);
    if (header[0] == 0) {
      announced.put(index, header[2]);
      sections.skipRest();
      return;
    }
    ParsedGrid.ZoneRange range =
        new ParsedGrid.ZoneRange(
            header[0], header[1], header[2], header.length > 3 ? header[3] : 1);
    if (index == CELLS) {
      grid.cellZones.add(range);
      sections.skipRest();
    } else if (!sections.beginBody()) {
      sections.skipRest();
    } else if (index == NODES) {
      readNodes(range, header.length > 4 ? header[4] : grid.dimension);
    } else {
      readFaces(range, header.length > 4 ? header[4] : 0);
    }
  }

  private void readNodes(ParsedGrid.ZoneRange range, int dimension) throws IOException {
    if (dimension != 2 && dimension != 3) {
      throw in.fault("the nodes have " + dimension + " coordinates");
    }
    grid.dimension = grid.dimension == 0 ? dimension : grid.dimension;
    int count = sections.count(range.first(), range.last(), dimension, "nodes");
    if (count > Points.MAX_COUNT - grid.nodeNumbers.count()
        || !grid.nodeNumbers.add(range.first(), count)) {
      throw in.fault(
          "the nodes of zone " + range.id() + " are too many, or another zone has them too");
    }
    double[] xyz = new double[3 * count];
    for (int node = 0; node < count; node++) {
      for (int axis = 0; axis < dimension; axis++) {
        xyz[3 * node + axis] = sections.real();
      }
      tellProgress(node);
    }
    grid.coordinates.add(xyz);
    sections.endBody();
  }

  private void tellProgress(int row) {
    if (row % ROWS_PER_STEP == 0) {
      context.progress("reading", in.progress());
    }
  }

  private void readFaces(ParsedGrid.ZoneRange range, int type) throws IOException {
    boolean mixed = MIXED_FACES.contains(type);
    if (!mixed && (type < 2 || type > 4)) {
      throw in.fault("the face type " + type + " is unknown");
    }
    int count = sections.count(range.first(), range.last(), 4, "faces");
    if (!grid.faceNumbers.add(range.first(), count)) {
      throw in.fault("another zone has faces of zone " + range.id() + " too");
    }
    grid.faceZones.add(range);
    // Room for all that are announced spares a copy of the large zones for each small one.
    int expected = Math.max(count, announced.getOrDefault(FACES, 0) - grid.faces.count());
    grid.faces.reserve(
        expected <= 2L * count ? expected : count, mixed ? 2 * grid.dimension - 2 : type);
    for (int from = 0; from < count; from += ROWS_PER_STEP) {
      context.progress("reading", in.progress());
      readFaces(range.first() + from, Math.min(ROWS_PER_STEP, count - from), mixed ? 0 : type);
    }
    sections.endBody();
  }

  /** Reads faces of so many nodes each; for 0, each states its number. */
  private void readFaces(int first, int count, int nodesEach) throws IOException {
    int[] ring = new int[4];
    int face = 0;
    while (face < count) {
      int corners = nodesEach == 0 ? sections.whole() : nodesEach;

      if (corners > ring.length) {
        ring = new int[sections.checkedCount(corners, "nodes of one face")];
      }
      for (int corner = 0; corner < corners; corner++) {
        ring[corner] = sections.whole();
      }
      grid.faces.add(ring, corners, sections.whole(), sections.whole());
      if (corners == 0) {
        grid.overlaps.add(first + face);
      }
      face += 1 + sections.takeFaces(grid.faces, nodesEach, count - face - 1);
    }
  }

  private void readShadows() throws IOException {
    int[] header = sections.header(2);
    int count = sections.count(header[0], header[1], 2, "periodic faces");
    in.expect('(');
    for (int pair = 0; pair < count; pair++) {
      grid.shadows.put(sections.whole(), sections.whole());
    }
    sections.endBody();
  }

  private void readTree(int index) throws IOException {
    int[] header = sections.header(2);
    int count = sections.count(header[0], header[1], 1, "parents");
    in.expect('(');
    for (int parent = header[0]; parent - header[0] < count; parent++) {
      int[] children = new int[sections.checkedCount(sections.whole(), "children")];
      for (int child = 0; child < children.length; child++) {
        children[child] = sections.whole();
      }
      if (children.length > 0 && index == FACE_TREE) {
        grid.children.put(parent, children);
      } else if (children.length > 0) {
        grid.refinedCells.add(parent);
      }
    }
    sections.endBody();
  }

  private void readOverlaps() throws IOException {
    int[] header = sections.header(2);
    int count = sections.count(header[0], header[1], 2, "interface faces");
    IntStream.range(0, count).forEach(at -> grid.overlaps.add(header[0] + at));
    sections.skipRest();
  }

  private void readOther(int index) throws IOException {
    if (ZONE_NAMES.contains(index)) {
      in.expect('(');
      int id = in.whole(0, Integer.MAX_VALUE, "a zone's number");
      String type = in.word();
      grid.names.put(
          id, new ParsedGrid.ZoneName(type, in.peek() == ')' ? type + "-" + id : name()));
      in.expect(')');
      if (in.accept('(')) {
        if (in.peek() != ')') {
          unread.add(index);
        }
        sections.skipRest();
      }
    } else if (!WITHOUT_CONTENT.contains(index)) {
      unread.add(index);
    }
    sections.skipRest();
  }

  /** A name is one word, but some exporters write the user's blanks. A number may follow it. */
  private String name() throws IOException {
    List<String> words = new ArrayList<>();
    while (in.peek() != ')') {
      words.add(in.word());
    }
    if (words.size() > 1 && words.get(words.size() - 1).matches("[0-9]+")) {
      words.remove(words.size() - 1);
    }
    words.removeIf("\""::equals);
    return String.join(" ", words);
  }
}

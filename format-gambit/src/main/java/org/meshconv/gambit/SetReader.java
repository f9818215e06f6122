package org.meshconv.gambit;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.io.TextLines;
import org.meshconv.io.WordReader;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads the sections ELEMENT GROUP and BOUNDARY CONDITIONS, each of which holds one set. */
final class SetReader {
  private static final Pattern GROUP_HEADING =
      Pattern.compile(
          "(?i)GROUP:\\s*(?<number>\\S+)\\s*ELEMENTS:\\s*(?<count>\\S+)"
              + "\\s*MATERIAL:\\s*\\S+\\s*NFLAGS:\\s*(?<flags>\\S+)");

  /** NAME, ITYPE, NENTRY, NVALUES, and up to five codes that only a solver understands. */
  private static final Pattern BOUNDARY_HEADING =
      Pattern.compile(
          "(?<name>.*?)\\s*(?<kind>[01])\\s+(?<count>[0-9]+)\\s+(?<values>[0-9]+)"
              + "(?:\\s+-?[0-9]+){0,5}");

  /** The ITYPE of a set of elements' faces. The other kind lists nodes. */
  private static final String KIND_FACES = "1";

  private static final int NAME_COLUMNS = 32;

  /** A longer line is refused unseen, since the pattern would take long over it. */
  private static final int LONGEST_HEADING = 200;

  private record BoundaryHeading(String name, boolean ofFaces, int count, int valuesEach) {}

  private final NeutralInput input;
  private final WordReader words;
  private final NumberIndex nodeIndex;
  private final NumberIndex elementIndex;

  SetReader(NeutralInput input, NumberIndex nodeIndex, NumberIndex elementIndex) {
    this.input = input;
    this.nodeIndex = nodeIndex;
    this.elementIndex = elementIndex;
    words = input.words();
  }

  Group readGroup() throws IOException {
    String line = words.requiredLine().strip();
    Matcher heading = GROUP_HEADING.matcher(line);
    if (!heading.matches()) {
      throw words.fault(
          "expected GROUP:, ELEMENTS:, MATERIAL: and NFLAGS:, but found " + TextLines.quoted(line));
    }
    int number = words.whole(heading.group("number"));
    int count = input.count(heading.group("count"));
    int flags = input.count(heading.group("flags"));
    String name = words.requiredLine().strip();
    for (int flag = 0; flag < flags; flag++) {
      words.word();
    }
    IntList members = new IntList();
    for (int member = 0; member < count; member++) {
      members.add(elementIndex.readPlace());
    }
    input.endSection();
    return Group.of(
        name.isEmpty() ? "group_" + number : name,
        number,
        List.of(new Selection.Elements(0, members.drain())));
  }

  Group readBoundary(UnstructuredZone zone, Report report) throws IOException {
    BoundaryHeading heading = readBoundaryHeading();
    IntList members = new IntList();
    IntList sides = new IntList();
    for (int entry = 0; entry < heading.count; entry++) {
      if (heading.ofFaces) {
        int element = elementIndex.readPlace();
        words.whole(); // The element's type again.
        members.add(element);
        sides.add(readSide(zone, element));
      } else {
        members.add(nodeIndex.readPlace());
      }
      for (int value = 0; value < heading.valuesEach; value++) {
        words.real();
      }
    }
    input.endSection();
    if (heading.valuesEach > 0) {
      report.add(NoteCode.FIELD_VALUES_DROPPED, "the values on boundary '" + heading.name + "'");
    }
    Selection part =
        heading.ofFaces
            ? new Selection.Sides(0, members.drain(), sides.drain())
            : new Selection.Nodes(0, members.drain());
    return Group.boundary(
        heading.name.isEmpty() ? "unnamed" : heading.name, Condition.UNSPECIFIED, List.of(part));
  }

  /**
   * The name has fixed columns, and may itself end in digits. Where a writer ignores the columns,
   * the name ends before the first 0 or 1 from which the rest of the line fits, which cuts a name
   * such as "wall1" short.
   */
  private BoundaryHeading readBoundaryHeading() throws IOException {
    String line = words.requiredLine().stripTrailing();
    Matcher heading = BOUNDARY_HEADING.matcher(line);
    boolean inColumns =
        line.length() > NAME_COLUMNS + 1
            && line.length() <= LONGEST_HEADING
            && line.charAt(NAME_COLUMNS) == ' '
            && heading.region(NAME_COLUMNS, line.length()).matches()
            && heading.group("name").isBlank();
    if (!inColumns && (line.length() > LONGEST_HEADING || !heading.reset().matches())) {
      throw words.fault(
          "expected a name, 0 or 1, and two counts, but found " + TextLines.quoted(line.strip()));
    }
    String name = inColumns ? line.substring(0, NAME_COLUMNS) : heading.group("name");
    int valuesEach = input.count(heading.group("values"));
    int count = input.count(heading.group("count"));
    return new BoundaryHeading(
        name.strip(), heading.group("kind").equals(KIND_FACES), count, valuesEach);
  }

  private int readSide(UnstructuredZone zone, int element) throws IOException {
    int face = words.whole();
    ElementBlock block = (ElementBlock) zone.blocks().get(zone.blockOf(element));
    int side = GambitElements.side(block.type(), face);
    if (side < 0) {
      throw words.fault(zone.describe(element) + " has no face " + face);
    }
    return side;
  }
}

package org.meshconv.gambit;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextLines;
import org.meshconv.io.WordReader;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;

/** Reads the sections ELEMENT GROUP and BOUNDARY CONDITIONS, each of which holds one set. */
final class SetReader {
  private static final Pattern GROUP_HEADING =
      Pattern.compile(
          "(?i)GROUP:\\s*(?<number>\\S+)\\s*ELEMENTS:\\s*(?<count>\\S+)"
              + "\\s*MATERIAL:\\s*\\S+\\s*NFLAGS:\\s*(?<flags>\\S+)");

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
    IntList members = readMembers(count, flags == 0);
    return Group.of(
        name.isEmpty() ? "group_" + number : name,
        number,
        List.of(new Selection.Elements(0, members.drain())));
  }

  /**
   * Reads a group's elements, to the section's end. Some writers put a line with a flag before them
   * although they announce none. It shows as a word on its own that is one too many.
   */
  private IntList readMembers(int count, boolean mayHaveFlag) throws IOException {
    IntList members = new IntList();
    String word = elementIndex.readWord();
    boolean firstMayBeFlag = mayHaveFlag && !words.hasWordInLine() && isNumber(word);
    if (firstMayBeFlag && !elementIndex.has(word)) {
      firstMayBeFlag = false;
      word = elementIndex.readWord();
    }
    while (isNumber(word)) {
      members.add(elementIndex.placeOf(word));
      word = elementIndex.readWord();
    }
    input.endSection(word);
    if (firstMayBeFlag && members.size() == count + 1) {
      return IntList.of(Arrays.copyOfRange(members.toArray(), 1, members.size()));
    } else if (members.size() != count) {
      input.tolerate(
          "the group announces "
              + Phrases.count(count, "element")
              + ", and gets the "
              + members.size()
              + " that it lists");
      return members.distinct();
    }
    return members;
  }

  private static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(word.length() - 1));
  }

  Group readBoundary(BoundaryHeading heading, UnstructuredZone zone, Exporter exporter)
      throws IOException {
    IntList members = new IntList();
    IntList sides = new IntList();
    for (int entry = 0; entry < heading.count(); entry++) {
      if (heading.ofFaces()) {
        int element = elementIndex.readPlace();
        words.whole(); // The element's type again.
        members.add(element);
        sides.add(readSide(zone, element, exporter));
      } else {
        members.add(nodeIndex.readPlace());
      }
      for (int value = 0; value < heading.valuesEach(); value++) {
        words.real();
      }
    }
    input.endSection();
    if (heading.valuesEach() > 0) {
      input
          .report()
          .add(NoteCode.FIELD_VALUES_DROPPED, "the values on boundary '" + heading.name() + "'");
    }
    Selection part =
        heading.ofFaces()
            ? new Selection.Sides(0, members.drain(), sides.drain())
            : new Selection.Nodes(0, members.drain());
    return Group.boundary(
        heading.name().isEmpty() ? "unnamed" : heading.name(),
        Condition.UNSPECIFIED,
        List.of(part));
  }

  private int readSide(UnstructuredZone zone, int element, Exporter exporter) throws IOException {
    int face = words.whole();
    ElementBlock block = (ElementBlock) zone.blocks().get(zone.blockOf(element));
    int side = GambitElements.side(block.type(), face, exporter);
    if (side < 0) {
      throw words.fault(zone.describe(element) + " has no face " + face);
    }
    return side;
  }
}

package org.meshconv.gmsh.read;

import java.util.regex.Pattern;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads the end of a section. Gmsh itself only looks for the next dollar sign. */
final class SectionEnd {
  /** Sections whose start shows that the end marker before them is missing, and not misspelt. */
  private static final Pattern NEXT_SECTION =
      Pattern.compile(
          "\\$(MeshFormat|PhysicalNames|(Partitioned)?Entities|(Parametric)?Nodes|Elements|ELM|Periodic"
              + "|GhostElements|Parametrizations|(Node|Element|ElementNode)Data|InterpolationScheme|Comments)");

  private SectionEnd() {}

  /** Reads the line that must follow all that the section announces. */
  static void read(MshInput file, Report report) {
    String line = file.requiredLine();
    String name = file.section().substring(1);
    String expected = (name.matches("NOD|NOE|ELM") ? "$END" : "$End") + name;
    if (!line.equals(expected)) {
      if (file.position() >= file.size() && expected.startsWith(line)) {
        throw file.truncated();
      }
      String finding =
          "expected "
              + expected
              + " after all that the section announces, but found "
              + MshInput.quoted(line);
      if (!line.startsWith("$")) {
        throw file.lineFault(finding);
      }
      report.add(
          NoteCode.FLAW_TOLERATED,
          file.linePlace() + ": " + finding + ", which is taken for its end");
      if (NEXT_SECTION.matcher(line).matches()) {
        file.unreadLine();
      }
    }
    file.enter("");
  }

  /** Passes all up to the end marker of a section that is left unread. */
  static void passUnread(MshInput file) {
    String line = file.requiredLine();
    while (!line.contains("$End")) {
      line = file.requiredLine();
    }
    file.enter("");
  }

  /**
   * Passes and reports whole rows that a section of text has beyond its count. Gmsh ignores them
   * too.
   */
  static void passSurplusRows(MshInput file, Report report) {
    if (file.isBinary() || !file.isAtLineStart()) {
      return;
    }
    long rows = 0;
    String place = "";
    while (Character.isDigit(file.requiredLine().charAt(0))) {
      if (rows++ == 0) {
        place = file.linePlace();
      }
    }
    file.unreadLine();
    if (rows > 0) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          place
              + ": "
              + Phrases.count(rows, "row")
              + " beyond the count that the section announces");
    }
  }
}

package org.meshconv.io;

import java.util.function.Predicate;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Moves notes between reports. */
public final class Reports {
  private Reports() {}

  /** Adds the notes of one report to another, each with its code and its advice. */
  public static void copy(Report from, Report to) {
    copy(from, to, code -> true);
  }

  /** Does the same with the notes of some codes. */
  public static void copy(Report from, Report to, Predicate<NoteCode> wanted) {
    for (Report.Note note : from.notes()) {
      if (!wanted.test(from.codeOf(note))) {
        continue;
      }
      String finding = from.findingOf(note);
      String rest = note.message().substring(finding.length());
      String advice = rest.isEmpty() ? "" : rest.substring("; ".length());
      to.add(from.codeOf(note), finding, advice);
    }
  }

  /**
   * Tells a program that reads a mesh what only one format will keep of it.
   *
   * @param losses the notes that any other target would get
   * @param output that format's files, such as "a CGNS output"
   */
  public static void addCarriedAlong(Report losses, String output, Report report) {
    for (Report.Note note : losses.notes()) {
      if (note.kind() == Report.Kind.DROPPED) {
        report.add(NoteCode.CARRIED_ALONG, "only " + output + " keeps " + losses.findingOf(note));
      }
    }
  }
}

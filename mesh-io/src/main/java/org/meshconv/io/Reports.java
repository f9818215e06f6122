package org.meshconv.io;

import org.meshconv.spi.Report;

/** Moves notes between reports. */
public final class Reports {
  private Reports() {}

  /** Adds the notes of one report to another, each with its code and its advice. */
  public static void copy(Report from, Report to) {
    for (Report.Note note : from.notes()) {
      String finding = from.findingOf(note);
      String rest = note.message().substring(finding.length());
      String advice = rest.isEmpty() ? "" : rest.substring("; ".length());
      to.add(from.codeOf(note), finding, advice);
    }
  }
}

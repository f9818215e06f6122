package org.meshconv.ops.connect;

import java.util.List;
import java.util.stream.Collectors;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads a context's report. */
public final class Notes {
  private Notes() {}

  /** Returns the code of each note in turn. */
  public static List<NoteCode> codes(Context context) {
    return context.report().notes().stream().map(context.report()::codeOf).toList();
  }

  /** Returns the messages of the notes with a code, a line for each. */
  public static String text(Context context, NoteCode code) {
    return context.report().notes().stream()
        .filter(note -> context.report().codeOf(note) == code)
        .map(Report.Note::message)
        .collect(Collectors.joining("\n"));
  }
}

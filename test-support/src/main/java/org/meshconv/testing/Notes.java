package org.meshconv.testing;

import java.util.List;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Looks at the notes of a report. */
public final class Notes {
  private Notes() {}

  /** Returns the codes of all notes that a context has so far. */
  public static List<NoteCode> codes(Context context) {
    return context.report().notes().stream().map(context.report()::codeOf).toList();
  }
}

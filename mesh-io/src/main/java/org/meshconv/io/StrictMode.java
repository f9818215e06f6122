package org.meshconv.io;

import java.util.List;
import org.meshconv.model.LossRefusedException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** The mode in which every loss or guess is an error. */
public final class StrictMode {
  public static final Option<Boolean> OPTION =
      Option.flag("strict", "fail instead of dropping, renaming, rounding or guessing anything");

  private StrictMode() {}

  /** Refuses the result if the mode is on and the report holds a loss or a guess. */
  public static void enforce(Context context) {
    if (!context.options().isOn(OPTION)) {
      return;
    }
    List<Report.Note> losses =
        context.report().notes().stream().filter(note -> note.kind().isLossOrGuess()).toList();
    if (!losses.isEmpty()) {
      Report.Note first = losses.get(0);
      throw new LossRefusedException(
              "strict mode allows no loss or guess, but "
                  + new Report.Note(first.kind(), context.report().findingOf(first))
                  + (losses.size() > 1
                      ? " (and " + (losses.size() - 1) + " more, which a run without it lists)"
                      : ""))
          .withHint(OPTION.name(), "");
    }
  }
}

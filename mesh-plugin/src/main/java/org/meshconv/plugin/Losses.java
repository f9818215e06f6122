package org.meshconv.plugin;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reports the losses that many formats have, with the codes and the words of meshconv's own. */
public final class Losses {
  private Losses() {}

  /**
   * Returns a name for each wish that the format allows and no other has, and reports those that
   * changed.
   *
   * @param clean replaces what the format forbids
   * @param noun what has these names, such as "boundary"
   */
  public static List<String> fitNames(
      List<String> wishes, UnaryOperator<String> clean, String noun, Context context) {
    return new Names(Integer.MAX_VALUE).claimAll(wishes, clean, noun, context.report());
  }

  /**
   * Reports some named things as "WHAT 'a', 'b': WHY", unless there are none. A long list is cut
   * short.
   */
  public static void report(
      NoteCode code, String what, Collection<String> names, String why, Context context) {
    if (!names.isEmpty()) {
      context.report().add(code, what + " " + Phrases.list(names) + ": " + why);
    }
  }
}

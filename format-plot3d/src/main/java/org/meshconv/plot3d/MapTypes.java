package org.meshconv.plot3d;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.meshconv.model.Condition;

/** The words with which the rows of a neutral map file begin. */
final class MapTypes {
  private MapTypes() {}

  /** Returns the meaning of a boundary's type, by the words that FUN3D, VULCAN and others use. */
  static Condition condition(String type) {
    String word = type.toLowerCase(Locale.ROOT);
    List<Map.Entry<String, Condition.Kind>> meanings =
        List.of(
            Map.entry("inviscid|tangency|slip", Condition.Kind.SLIP_WALL),
            Map.entry("viscous|wall", Condition.Kind.WALL),
            Map.entry("^sym|pole_dir|collapsed", Condition.Kind.SYMMETRY),
            Map.entry("inflow|inlet", Condition.Kind.INFLOW),
            Map.entry("outflow|outlet|back.pressure|extrapolate", Condition.Kind.OUTFLOW),
            Map.entry("^far|freestream", Condition.Kind.FARFIELD));
    for (Map.Entry<String, Condition.Kind> meaning : meanings) {
      if (Pattern.compile(meaning.getKey()).matcher(word.replaceAll("no.?slip", "wall")).find()) {
        return new Condition(meaning.getValue(), type, null);
      }
    }
    return Condition.UNSPECIFIED;
  }

  static boolean isConnection(String type) {
    return type.toLowerCase(Locale.ROOT).matches("one.to.one");
  }
}

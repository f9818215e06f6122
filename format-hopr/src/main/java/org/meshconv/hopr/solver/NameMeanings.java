package org.meshconv.hopr.solver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.meshconv.model.Condition;

/** Reads what a boundary's name says of its type. Some exporters mark every boundary as a wall. */
final class NameMeanings {
  /** Words that name a meaning, and the other kinds that such a boundary may well have. */
  private record Clue(List<String> words, Condition.Kind meaning, Set<Condition.Kind> alsoFits) {}

  private static final List<Clue> CLUES =
      List.of(
          new Clue(
              List.of("inflow", "inlet"), Condition.Kind.INFLOW, Set.of(Condition.Kind.FARFIELD)),
          new Clue(
              List.of("outflow", "outlet"),
              Condition.Kind.OUTFLOW,
              Set.of(Condition.Kind.FARFIELD)),
          new Clue(
              List.of("farfield", "freestream"),
              Condition.Kind.FARFIELD,
              Set.of(Condition.Kind.INFLOW, Condition.Kind.OUTFLOW)),
          new Clue(List.of("symm"), Condition.Kind.SYMMETRY, Set.of(Condition.Kind.SLIP_WALL)),
          new Clue(
              List.of("wall"),
              Condition.Kind.WALL,
              Set.of(
                  Condition.Kind.ISOTHERMAL_WALL,
                  Condition.Kind.SLIP_WALL,
                  Condition.Kind.SYMMETRY)));

  private NameMeanings() {}

  /** Returns whether a name has one of some meanings, and does not speak of a wall. */
  static boolean says(String name, Condition.Kind... meanings) {
    return against(name, Condition.Kind.WALL).filter(List.of(meanings)::contains).isPresent();
  }

  /** Returns the meaning of a name, if nothing in it agrees with a kind. */
  static Optional<Condition.Kind> against(String name, Condition.Kind kind) {
    StringBuilder letters = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .chars()
        .filter(Character::isLetter)
        .forEach(letters::appendCodePoint);
    Condition.Kind meaning = null;
    for (Clue clue : CLUES) {
      if (clue.words.stream().anyMatch(word -> letters.indexOf(word) >= 0)) {
        if (clue.meaning == kind || clue.alsoFits.contains(kind)) {
          return Optional.empty();
        }
        // The wall of an inlet is a wall, so the last clue counts.
        meaning = clue.meaning;
      }
    }
    return Optional.ofNullable(meaning);
  }
}

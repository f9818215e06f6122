package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.meshconv.model.LossRefusedException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Refusals;

class StrictModeTest {
  private final Context strict = Context.of(Options.NONE.with(StrictMode.OPTION, true));

  @Test
  void warningsPassAndSoDoLossesWithoutTheMode() {
    strict.report().add(NoteCode.UNASSIGNED_SIDES, "open sides");
    assertThatCode(() -> StrictMode.enforce(strict)).doesNotThrowAnyException();
    strict.report().add(NoteCode.FIELDS_DROPPED, "a field");
    assertThatCode(() -> StrictMode.enforce(strict.with(Options.NONE, strict.report())))
        .doesNotThrowAnyException();
  }

  @Test
  void theFirstLossIsNamedWithoutItsAdviceAndTheRestAreCounted() {
    strict.report().add(NoteCode.BOUNDARY_TYPE_GUESSED, "a type", "give --bc");
    assertThatThrownBy(() -> StrictMode.enforce(strict))
        .isInstanceOf(LossRefusedException.class)
        .hasMessageEndingWith("guessed: a type")
        .satisfies(Refusals.hintsAt("strict", ""));
    strict.report().add(NoteCode.FIELDS_DROPPED, "a field");
    assertThatThrownBy(() -> StrictMode.enforce(strict)).hasMessageContaining("a type (and 1 more");
  }
}

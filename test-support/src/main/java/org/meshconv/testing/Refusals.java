package org.meshconv.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.meshconv.model.MeshException;

/** Assertions on refusals. */
public final class Refusals {
  private Refusals() {}

  /** Returns the requirement that a refusal hints at an option, and spells no flag itself. */
  public static Consumer<Throwable> hintsAt(String option, String value) {
    return thrown -> {
      assertThat(thrown).isInstanceOf(MeshException.class).hasMessageNotContaining("--" + option);
      assertThat(((MeshException) thrown).hint()).contains(new MeshException.Hint(option, value));
    };
  }
}

package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Vector;

class OptionValuesTest {
  @Test
  void blanksAndSignsAreAllowed() {
    assertThat(OptionValues.whole(" +5 ", 5, 5)).isEqualTo(5);
    assertThat(OptionValues.vector("1., -.5,2e3")).isEqualTo(new Vector(1, -0.5, 2000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "6", "2.0", "", "99999999999"})
  void aWholeNumberMustBeInItsRange(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OptionValues.whole(text, 1, 5))
        .withMessage("expected a whole number from 1 to 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1e999", "1d", "1,5"})
  void aNumberMustBeFiniteAndDecimal(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OptionValues.real(text))
        .withMessageContaining("'" + text + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2", "1,2,3,"})
  void aVectorHasThreeValues(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OptionValues.vector(text))
        .withMessage("expected X,Y,Z");
  }
}

package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealParserTest {
  @ParameterizedTest
  @CsvSource({
    "12, 12",
    "-.5, -0.5",
    "+1.5e3, 1500",
    "2.5D-2, 0.025",
    "1.0-120, 1e-120",
    "1d300, 1e300",
    "0.12345678901234567890, 0.12345678901234567890",
    "1E+99999999999, Infinity",
    "-inf, -Infinity",
    "NaN, NaN"
  })
  void aNumberEndsBeforeThePunctuationBehindIt(String word, Double expected) {
    double[] values = new double[1];
    assertThat(RealParser.parse(("(" + word + ")").getBytes(StandardCharsets.UTF_8), 1, values, 0))
        .isEqualTo(1 + word.length());
    assertThat(Double.valueOf(values[0])).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1e", "1.0-12", "none"})
  void anythingElseIsNone(String word) {
    assertThat(RealParser.parse((word + " ").getBytes(StandardCharsets.UTF_8), 0, new double[1], 0))
        .isNegative();
  }
}

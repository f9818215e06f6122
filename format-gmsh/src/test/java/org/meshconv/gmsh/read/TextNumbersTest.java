package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class TextNumbersTest {
  @TempDir Path folder;

  /** Reads so many numbers from behind a section's first line. */
  private double[] parse(String text, int count) throws IOException {
    Path path = Files.writeString(folder.resolve("numbers"), "$Numbers\n" + text + "\n$End\n");
    try (MshInput file = MshInput.open(path)) {
      file.enter(file.requiredLine());
      double[] values = new double[count];
      new TextNumbers(file, Context.of(Options.NONE)).restart().reals(values, 0, count);
      return values;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "42, 42",
    "+7, 7",
    "-.5, -0.5",
    "3., 3",
    "1E3, 1000",
    "2.5d-1, 0.25",
    "1.5D+100, 1.5e100",
    "1.5-100, 1.5e-100",
    "1.5+100, 1.5e100",
    "9007199254740993, 9007199254740992",
    "0.1234567890123456789012, 0.12345678901234568",
    "1e23, 1e23",
    "4.9e-324, 4.9e-324",
    "1e-99999999999, 0",
    "NaN, NaN",
    "-inf, -Infinity",
    "Infinity, Infinity"
  })
  void readsTheSpellingsOfCAndFortran(String word, double expected) throws IOException {
    assertThat(parse(word, 1)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "-", "1e", "1.2.3", "1.5-10", "1-100", "12ab", "1,5"})
  void refusesAnyOtherWord(String word) {
    assertThatThrownBy(() -> parse("1\n" + word, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 3", "'" + word + "'");
  }

  @Test
  void refusesAWordTooLongToBeSeenWhole() {
    assertThatThrownBy(() -> parse("1".repeat(2000), 1)).isInstanceOf(BadInputException.class);
  }

  @Test
  void numbersAcrossChunksHaveTheBitsThatJavaPrinted() throws IOException {
    Random random = new Random(11);
    double[] values =
        random.doubles(5000).map(at -> Math.scalb(at - 0.5, random.nextInt(160) - 80)).toArray();
    String text = Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
    assertThat(parse(text, values.length)).isEqualTo(values);
  }

  @Test
  void blanksMayFillWholeChunks() throws IOException {
    assertThat(parse("1" + " ".repeat(5000) + "2", 2)).containsExactly(1, 2);
  }
}

package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberBufferTest {
  @TempDir Path folder;

  private String text(NumberBuffer buffer) throws IOException {
    buffer.endRow();
    Path file = folder.resolve("numbers");
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      buffer.drainTo(channel);
    }
    return Files.readString(file);
  }

  @Test
  void wholeNumbersOfEveryLengthHaveTheirDigits() throws IOException {
    long[] values =
        LongStream.concat(
                LongStream.iterate(1, power -> 10 * power)
                    .limit(18)
                    .flatMap(power -> LongStream.of(power - 1, power, -power)),
                LongStream.of(1_234_567_890, Integer.MAX_VALUE, Integer.MAX_VALUE + 1L))
            .toArray();
    NumberBuffer buffer = new NumberBuffer(false);
    Arrays.stream(values).forEach(buffer::size);
    assertThat(text(buffer))
        .isEqualTo(
            Arrays.stream(values)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(" ", "", "\n")));
  }

  @Test
  void everyFourDigitsAreRightInEveryPlace() throws IOException {
    long[] values =
        LongStream.range(0, 10_000)
            .flatMap(
                four ->
                    LongStream.of(four, 10_000 * four, 10_000 * four + 9_999, 100_010_001 * four))
            .toArray();
    NumberBuffer buffer = new NumberBuffer(false);
    Arrays.stream(values).forEach(buffer::size);
    assertThat(text(buffer).strip().split(" "))
        .isEqualTo(Arrays.stream(values).mapToObj(Long::toString).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-0.0, -0.0", "-3, -3", "0.1, 0.1", "2e23, 2.0E23", "4.9e-324, 4.9E-324"})
  void aRealHasTheFewestDigitsThatKeepItsBits(double value, String expected) throws IOException {
    assertThat(text(new NumberBuffer(false).real(value))).isEqualTo(expected + "\n");
  }

  @Test
  void shortDecimalsHaveTheirShortestForm(@TempDir Path own) throws IOException {
    Random random = new Random(1);
    NumberBuffer buffer = new NumberBuffer(false);
    StringBuilder expected = new StringBuilder();
    for (int count = 0; count < 20_000; count++) {
      double value =
          Double.parseDouble(
              random.nextInt() / (1 << random.nextInt(30)) + ".5e-" + random.nextInt(14));
      buffer.real(value);
      expected.append(NumberOutput.toString(value, true)).append(' ');
    }
    try (FileChannel channel =
        FileChannel.open(Files.createFile(own.resolve("short")), StandardOpenOption.WRITE)) {
      buffer.drainTo(channel);
    }
    assertThat(Files.readString(own.resolve("short")).split(" "))
        .isEqualTo(expected.toString().split(" "));
  }
}

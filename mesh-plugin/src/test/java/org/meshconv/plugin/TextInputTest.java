package org.meshconv.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class TextInputTest {
  @TempDir Path folder;

  private TextInput open(byte[] bytes) throws IOException {
    return TextInput.open(Files.write(folder.resolve("a"), bytes), "()=");
  }

  private TextInput open(String text) throws IOException {
    return open(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, LF", "UTF-8, CRLF", "UTF-16, CR", "UTF-16LE, LF", "windows-1252, CRLF"})
  void anySavedFormGivesTheSameWordsAndLineNumbers(String encoding, String end) throws IOException {
    String text =
        "name= entrée à  \n\n3(-7 +1.5D-2 fF)\n x"
            .replace("\n", end.replace("CR", "\r").replace("LF", "\n"));
    try (TextInput in = open(text.getBytes(encoding))) {
      assertThat(List.of(in.word(), in.word(), in.restOfLine()))
          .containsExactly("name", "=", "entrée à");
      assertThat(in.peekInLine()).isEqualTo(TextInput.END);
      assertThat(in.whole(0, 3, "the size")).isEqualTo(3);
      in.expect('(');
      assertThat(List.of(in.whole(), in.real(), in.hexadecimal()))
          .isEqualTo(List.of(-7L, 0.015, 255L));
      assertThat(in.accept(')')).isTrue();
      assertThatThrownBy(in::real).hasMessage("line 4: expected a finite number, but found 'x'");
      assertThatThrownBy(in::word).hasMessageContaining("truncated");
    }
  }

  @Test
  void marksAndNoBreakSpacesAreBlanks() throws IOException {
    try (TextInput in = open("\uFEFF1\u00A0à\u00A02")) {
      assertThat(List.of(in.whole(), in.word(), in.real())).isEqualTo(List.of(1L, "à", 2.0));
    }
  }

  @Test
  void numbersAcrossManyBuffersOfAGzippedFileAreExact() throws IOException {
    double[] values =
        new Random(1)
            .doubles(50_000)
            .map(value -> Math.scalb(value - 0.5, (int) (value * 200) - 100))
            .toArray();
    try (TextOutput out = TextOutput.create(folder.resolve("plain"))) {
      for (int at = 0; at < values.length; at++) {
        out.whole(at).letter('(').real(values[at]).letter(')').endLine();
      }
    }
    assertThat(Files.readAllLines(folder.resolve("plain")).get(1)).matches("1\\([-0-9.E]+\\)");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(folder.resolve("plain"), out);
    }
    double[] read = new double[values.length];
    try (TextInput in = open(packed.toByteArray())) {
      while (in.peek() != TextInput.END) {
        int at = (int) in.whole();
        in.expect('(');
        read[at] = in.real();
        in.expect(')');
      }
      assertThat(in.progress()).isEqualTo(1);
      assertThat(in.fault("x")).hasMessage("line 50001: x");
    }
    assertThat(read).isEqualTo(values);
  }

  @Test
  void rawBytesStandBetweenWordsAndMakeMessagesNameAnOffset() throws IOException {
    try (TextOutput out = TextOutput.create(folder.resolve("b"))) {
      out.text("two (").bytes(ByteBuffer.allocate(8).putInt(10).putInt(32).flip());
      out.text(")");
    }
    try (TextInput in = TextInput.open(folder.resolve("b"), "()")) {
      in.word();
      in.expect('(');
      ByteBuffer bytes = in.bytes(8, ByteOrder.BIG_ENDIAN);
      assertThat(List.of(bytes.getInt(), bytes.getInt())).containsExactly(10, 32);
      assertThatThrownBy(() -> in.bytes(2, ByteOrder.BIG_ENDIAN))
          .hasMessageStartingWith("byte 13: it claims 2 bytes");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "12x", "-", "1234567890123456789012"})
  void whatIsNoWholeNumberIsRefused(String word) throws IOException {
    try (TextInput in = open(word)) {
      assertThatThrownBy(in::whole)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("'" + word + "'");
    }
  }

  @Test
  void limitsAreHeld() throws IOException {
    try (TextInput in = open("9 nan 1e999 0xF " + "x".repeat(70_000))) {
      assertThatThrownBy(() -> in.whole(0, 3, "the type"))
          .hasMessage("line 1: the type is 9, and must be 0 to 3");
      assertThatThrownBy(in::real).hasMessageContaining("'nan'");
      assertThatThrownBy(in::real).hasMessageContaining("'1e999'");
      assertThatThrownBy(in::hexadecimal).hasMessageContaining("'0xF'");
      assertThatThrownBy(() -> in.checkedCount(40_000, 2, "nodes"))
          .hasMessageContaining("40000 nodes");
      assertThatThrownBy(in::restOfLine).hasMessageContaining("longer than");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLongListIsWrittenAndReadOnSeveralThreadsInItsOrder(boolean hexadecimal) throws IOException {
    Context context = Context.of(Options.NONE.with(Context.THREADS, 3));
    int rows = 400_000;
    // Now and then a number is one that only the slower way reads.
    IntFunction<String> word =
        row ->
            hexadecimal
                ? (row % 99_991 == 0 ? "0000000" : "") + Integer.toHexString(row)
                : row + ".0";
    try (TextOutput out = TextOutput.create(folder.resolve("long"))) {
      out.lines(
          rows,
          context,
          (row, line) ->
              line.text(
                  word.apply(row)
                      + (row % 70_001 == 0 ? "\u00A0" : "\t")
                      + word.apply(row)
                      + "\r"));
      out.text(")");
    }
    DoubleStream.Builder read = DoubleStream.builder();
    try (TextInput in = TextInput.open(folder.resolve("long"), ")")) {
      while (in.peek() != ')') {
        for (DoubleBuffer numbers = in.numbers(hexadecimal, context); numbers.hasRemaining(); ) {
          read.add(numbers.get());
        }
      }
      assertThat(in.fault("x")).hasMessage("line " + (rows + 1) + ": x");
    }
    assertThat(read.build().toArray())
        .isEqualTo(IntStream.range(0, 2 * rows).mapToDouble(at -> at / 2).toArray());
  }
}

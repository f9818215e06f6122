package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Vector;

/** Text in the encodings and notations that people's programs write. */
class TextTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;

  private Path file(String text, Charset encoding) throws IOException {
    return Files.write(folder.resolve("a"), text.getBytes(encoding));
  }

  private Path file(String text) throws IOException {
    return file(text, StandardCharsets.UTF_8);
  }

  private static List<String> lines(Path path) throws IOException {
    List<String> all = new ArrayList<>();
    try (TextLines lines = TextLines.open(path)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        all.add(line);
        assertThat(lines.number()).isEqualTo(all.size());
      }
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithAndWithoutItsMark(String encoding) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      Path path = file(mark + "Düse\n€", Charset.forName(encoding));
      assertThat(TextFiles.head(path, 100)).isEqualTo("Düse\n€");
      assertThat(lines(path)).containsExactly("Düse", "€");
    }
  }

  @Test
  void theHeadIsAsLongAsAskedOrAsTheFile() throws IOException {
    assertThat(TextFiles.head(file("abcdefgh"), 5)).isEqualTo("abcde");
    assertThat(TextFiles.head(file("ab"), 5)).isEqualTo("ab");
    assertThat(TextFiles.wideEncoding(new byte[4])).isNull();
    assertThat(TextFiles.wideEncoding(new byte[] {'a', 0, 'b', 'c'})).isNull();
    assertThat(TextFiles.wideEncoding(new byte[] {0, 'a', 'b', 'c'})).isNull();
  }

  @Test
  void linesEndInAnyOfThreeWays() throws IOException {
    assertThat(lines(file("a\r\nb\rc\n\n\r\rd"))).containsExactly("a", "b", "c", "", "", "", "d");
    assertThat(lines(file("a\r\n"))).containsExactly("a");
    assertThat(lines(file(""))).isEmpty();
  }

  @Test
  void invisibleLeftoversBecomeBlanks() throws IOException {
    assertThat(lines(file("a\u00A0b\u001A\n\u001A"))).containsExactly("a b ", " ");
  }

  @Test
  void eachLineSaysWhetherItsEncodingIsAGuess() throws IOException {
    // The last line's two letters are the bytes of one in UTF-8.
    try (TextLines lines = TextLines.open(file("plain\n5 €\nÃ¼", WINDOWS))) {
      assertThat(lines.nextWithEncoding()).isEqualTo(new TextLines.Line("plain", false));
      assertThat(lines.nextWithEncoding()).isEqualTo(new TextLines.Line("5 €", true));
      assertThat(lines.nextWithEncoding()).isEqualTo(new TextLines.Line("ü", false));
      assertThat(lines.nextWithEncoding()).isNull();
    }
  }

  @Test
  void aLineHasALimit() throws IOException {
    String longest = "x".repeat(TextLines.LONGEST);
    assertThat(lines(file(longest))).containsExactly(longest);
    assertThatThrownBy(() -> lines(file("a\nx" + longest)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("line 2 is longer");
  }

  @Test
  void bytesThatWindowsLeavesUndefinedKeepTheirNumbers() {
    byte[] bytes = {'x', (byte) 0x80, (byte) 0x81, (byte) 0xE4};
    assertThat(TextEncoding.decode(bytes, 1, 3)).isEqualTo("€\u0081ä");
    assertThat(TextEncoding.encodeNarrowly("x€\u0081ä").orElseThrow()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ω", "Ã¼", "\uD83D\uDE00"})
  void textThatWouldComeBackChangedHasNoNarrowForm(String text) {
    assertThat(TextEncoding.encodeNarrowly(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1,1",
    "-1.,-1",
    "+.5,0.5",
    "2e3,2000",
    "2.5D-1,0.25",
    "1.5-100,1.5e-100",
    "1.5+100,1.5e100"
  })
  void fortransNumbersAreRead(String word, double value) {
    assertThat(TextLines.real(word)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1,5", "1e999", "Infinity", "0x1p3", "1f", "1-2"})
  void otherWordsAreNoNumbers(String word) {
    assertThat(TextLines.real(word)).isNaN();
  }

  @Test
  void wordsRunAcrossLinesAndALineDropsWhatIsLeft() throws IOException {
    try (WordReader words = WordReader.open(file("  -7\t1.5\n\n2 3d0 name rest\n whole line\n"))) {
      assertThat(words.whole()).isEqualTo(-7);
      assertThat(words.vector()).isEqualTo(new Vector(1.5, 2, 3));
      assertThat(words.word()).isEqualTo("name");
      assertThat(words.hasWordInLine()).isTrue();
      assertThat(words.requiredLine()).isEqualTo(" whole line");
      assertThat(words.hasWordInLine()).isFalse();
      assertThat(words.line()).isNull();
    }
  }

  @Test
  void aWrongOrMissingWordNamesItsLine() throws IOException {
    try (WordReader words = WordReader.open(file("1.5\n" + "x".repeat(50)))) {
      assertThatThrownBy(words::whole)
          .isInstanceOf(BadInputException.class)
          .hasMessage("line 1: expected a whole number, but found '1.5'");
      assertThatThrownBy(words::real)
          .isInstanceOf(BadInputException.class)
          .hasMessage("line 2: expected a finite number, but found '" + "x".repeat(40) + "...'");
      assertThatThrownBy(words::word)
          .isInstanceOf(BadInputException.class)
          .hasMessage("is truncated: it ends after line 2");
    }
  }
}

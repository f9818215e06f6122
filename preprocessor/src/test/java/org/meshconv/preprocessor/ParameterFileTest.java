package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

class ParameterFileTest {
  @TempDir Path folder;
  private final Report report = new Report();

  private ParameterFile parse(String text) throws IOException {
    return ParameterParser.parse(
        Files.writeString(folder.resolve("a.ini"), text), Dialect.HOPR, report);
  }

  private static Parameter value(String text) {
    return new Parameter(3, "key", text);
  }

  private static void assertRefused(ThrowingCallable reading, String cause) {
    assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }

  @Test
  void commentsBlanksAndPrefixesAreDroppedAndLinesContinue() throws IOException {
    ParameterFile file =
        parse(
            """
            ! a = 0
            Name = far field # comment
            Mesh%nElems = (/1, & ! comment

              & 2, 3/)
            ==========
            last = 4 &\
            """);
    assertThat(file.unused())
        .containsExactly(
            new Parameter(2, "Name", "farfield"),
            new Parameter(3, "nElems", "(/1,2,3/)"),
            new Parameter(7, "last", "4"));
    assertThat(report.notes()).isEmpty();
  }

  @Test
  void eachUseTakesTheNextValueOfAKeyInAnyCase() throws IOException {
    ParameterFile file = parse("KEY=1\nother=2\nkey=3");
    assertThat(file.count("Key")).isEqualTo(2);
    assertThat(file.take("Key").whole()).isEqualTo(1);
    assertThat(file.takeOrRepeat("Key").whole()).isEqualTo(3);
    assertThat(file.takeOrRepeat("Key").whole()).isEqualTo(3);
    assertThat(file.take("Key", "7").whole()).isEqualTo(7);
    assertThat(file.unused()).containsExactly(new Parameter(2, "other", "2"));
    assertRefused(() -> file.take("Key"), "the key Key is missing for another use after line 3");
    assertRefused(() -> file.takeOrRepeat("lost"), "the key lost is missing");
  }

  @Test
  void variablesAreReplacedInEveryValueAndInLaterVariables() throws IOException {
    ParameterFile file = parse("a=(/nx,-low,low/)\nDEFVAR=(INT):nx=004\ndefvar=(real):low=-nx.5");
    assertThat(file.take("a").reals(3)).containsExactly(4, 4.5, -4.5);
    assertThat(file.unused()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "n=1,expected (INT):name=value",
    "(INT):n=1.5,no whole number",
    "(REAL):x=one,no number"
  })
  void aFaultyVariableIsRefused(String definition, String cause) {
    assertRefused(() -> parse("DEFVAR=" + definition), cause);
  }

  @Test
  void variablesCannotGrowWithoutBound() {
    String digits = "DEFVAR=(INT):a=" + "1".repeat(5000) + "\n";
    assertRefused(
        () -> parse(digits + "key=" + "a".repeat(5000)), "the variables make it too long");
    String many =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(at -> "DEFVAR=(INT):v" + at + "_=1\n")
            .collect(Collectors.joining());
    assertRefused(() -> parse(many), "more than 1000 variables");
  }

  @Test
  void aFileOfAnotherKindIsRefused() {
    assertRefused(() -> parse("a=1\nbinary\0"), "line 2: this is no parameter file");
    assertRefused(() -> parse(("x".repeat(40_000) + "&\n").repeat(2)), "this is no parameter file");
  }

  @Test
  void aStrayLineAndAGuessedEncodingAreReported() throws IOException {
    Path path =
        Files.writeString(
            folder.resolve("a.ini"), "stray\na=1 ! Größe\nb=Düse", StandardCharsets.ISO_8859_1);
    assertThat(ParameterParser.parse(path, Dialect.HOPR, report).take("b").value())
        .isEqualTo("Düse");
    assertThat(report.notes())
        .map(report::codeOf)
        .containsExactly(NoteCode.LINE_IGNORED, NoteCode.ENCODING_GUESSED);
    assertThat(report.notes().get(1).message()).startsWith("line 3");
  }

  @ParameterizedTest
  @CsvSource({"T,true", ".true.,true", "f,false", ".FALSE.,false"})
  void aLogicalGoesByItsFirstLetter(String text, boolean expected) {
    assertThat(value(text).logical()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"pi,1", "-PI,-1", "2pi,2", "0.5*Pi,0.5", "+-pi,-1"})
  void aNumberMayBeAMultipleOfPi(String text, double factor) {
    assertThat(value(text).real()).isEqualTo(factor * Math.PI);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(/1,2,3/)", "(1,2,3)", "/1,2,3/", "1.,,2d0,+3"})
  void anArrayMayLackItsBrackets(String text) {
    assertThat(value(text).vector()).isEqualTo(new Vector(1, 2, 3));
  }

  @Test
  void aValueOfAnotherTypeIsRefusedWithItsLine() {
    assertRefused(() -> value("maybe").logical(), "line 3: key = 'maybe': expected T or F");
    assertRefused(() -> value("1.5").whole(), "expected a whole number");
    assertRefused(() -> value("1,x").wholes(2), "expected 2 whole numbers");
    assertRefused(() -> value("0").whole(1, 5), "expected 1 to 5");
    assertRefused(() -> value("6").whole(1, 5), "expected 1 to 5");
    assertRefused(() -> value("1/2").real(), "expected a number; there is no arithmetic");
    assertRefused(() -> value("1,2,x").vector(), "expected 3 numbers");
    assertRefused(() -> value("1,5").real(), "decimals need a point");
    assertRefused(() -> value("1,5").vector(), "expected 3 values, but found 2");
  }
}

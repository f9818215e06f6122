package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
  @ParameterizedTest
  @CsvSource({"1,side,1 side", "0,side,0 sides", "2,polyhedron,2 polyhedra"})
  void aCountHasItsPlural(int count, String noun, String phrase) {
    assertThat(Phrases.count(count, noun)).isEqualTo(phrase);
  }

  @Test
  void aListEndsAfterEightNames() {
    assertThat(Phrases.list(List.of())).isEqualTo("none");
    assertThat(Phrases.list(List.of("abcdefgh".split("")))).endsWith("'g', 'h'");
    assertThat(Phrases.list(List.of("abcdefghij".split(""))))
        .isEqualTo("'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h' and 2 more");
  }

  @Test
  void theNearestWordIgnoresCaseAndMustBeNear() {
    List<String> known = List.of("nZones", "nElemsZ", "nElems");
    assertThat(Phrases.nearest("NELMS", known)).contains("nElems");
    assertThat(Phrases.nearest("pressure", known)).isEmpty();
    assertThat(Phrases.nearest("ax", List.of("ac", "ab"))).contains("ab");
  }

  @ParameterizedTest
  @CsvSource({"3.14159,3.14", "0.5,0.5", "-1.23456e-9,-1.23e-9", "123456,1.23e+5", "NaN,NaN"})
  void aNumberHasThreeDigits(double value, String text) {
    assertThat(Phrases.number(value)).isEqualTo(text);
  }
}

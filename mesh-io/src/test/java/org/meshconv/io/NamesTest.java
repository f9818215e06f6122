package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Group;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

class NamesTest {
  @Test
  void aTakenNameIsNumberedWithinTheLimit() {
    Names names = new Names(6);
    assertThat(Stream.of("wall", "wall", "wall", "farfield", "farfield").map(names::claim))
        .containsExactly("wall", "wall_2", "wall_3", "farfie", "farf_2");
    assertThat(Names.of(List.of(Group.of("fluid", 1, List.of()))).claim("fluid"))
        .isEqualTo("fluid_2");
  }

  @Test
  void theLimitCountsBytesAndCutsNoLetterInTwo() {
    assertThat(new Names(4).claim("aüü")).isEqualTo("aü");
    assertThat(new Names(4).claim("ab\uD83D\uDE00")).isEqualTo("ab");
    assertThat(new Names(4).claim("abc def")).isEqualTo("abc");
  }

  @Test
  void aNameThatFitsIsNotDisplacedByAChangedOne() {
    Report report = new Report();
    assertThat(
            new Names(8)
                .claimAll(
                    List.of("a/b", "a_b", "c", "c"),
                    name -> Names.without("/", name),
                    "zone",
                    report))
        .containsExactly("a_b_2", "a_b", "c", "c_2");
    assertThat(report.notes())
        .extracting(report::codeOf, Report.Note::message)
        .containsExactly(
            tuple(NoteCode.NAME_FITTED, "zone 'a/b' is now 'a_b_2'"),
            tuple(NoteCode.NAME_FITTED, "zone 'c' is now 'c_2'"));
  }

  @Test
  void controlCharactersAndEmptyNamesAreReplaced() {
    assertThat(Names.without("", " a\tb ")).isEqualTo("a_b");
    assertThat(Names.without("", "  ")).isEqualTo("unnamed");
  }

  @Property(seed = "1", tries = 500)
  void aPatternMatchesAsItsRegularExpressionDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = word("ab*?", random);
    String name = word("ab", random);
    assertThat(Names.matches(pattern, name))
        .as(pattern + " on " + name)
        .isEqualTo(name.matches(pattern.replace('?', '.').replace("*", ".*")));
  }

  private static String word(String letters, Random random) {
    return random
        .ints(random.nextInt(6), 0, letters.length())
        .mapToObj(at -> letters.substring(at, at + 1))
        .collect(Collectors.joining());
  }
}

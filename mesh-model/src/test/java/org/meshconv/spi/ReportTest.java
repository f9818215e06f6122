package org.meshconv.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {
  private final Report report = new Report();

  @ParameterizedTest
  @EnumSource(NoteCode.class)
  void aNoteHasItsCodeAndTheCodesKind(NoteCode code) {
    report.add(code, "words");
    assertThat(report.notes()).containsExactly(new Report.Note(code.kind(), "words"));
    assertThat(report.codeOf(report.notes().get(0))).isEqualTo(code);
  }

  @Test
  void aNoteWithoutACodeKeepsItsKind() {
    report.add(Report.Kind.DROPPED, "textures");
    Report.Note note = report.notes().get(0);
    assertThat(note).hasToString("dropped: textures");
    assertThat(report.codeOf(note)).isEqualTo(NoteCode.OTHER);
    assertThat(report.findingOf(note)).isEqualTo("textures");
  }

  @Test
  void aStrangeNoteHasNoCode() {
    report.add(NoteCode.FIELDS_DROPPED, "words");
    Report.Note strange = new Report.Note(Report.Kind.WARNING, "words");
    assertThat(report.codeOf(strange)).isEqualTo(NoteCode.OTHER);
    assertThat(report.findingOf(strange)).isEqualTo("words");
    assertThat(strange)
        .isNotEqualTo(new Report.Note(Report.Kind.WARNING, "others"))
        .isNotEqualTo(null);
  }

  @Test
  void adviceEndsTheMessageButIsNoPartOfTheFinding() {
    report.add(NoteCode.UNASSIGNED_SIDES, "4 open sides; one is here", "name them");
    Report.Note note = report.notes().get(0);
    assertThat(note.message()).isEqualTo("4 open sides; one is here; name them");
    assertThat(report.findingOf(note)).isEqualTo("4 open sides; one is here");
  }

  @Test
  void aRepeatedNoteKeepsItsFirstPlaceAndCode() {
    report.add(NoteCode.FIELDS_DROPPED, "b");
    report.add(NoteCode.NAME_FITTED, "a");
    report.add(Report.Kind.DROPPED, "b");
    assertThat(report.notes())
        .map(report::codeOf)
        .containsExactly(NoteCode.FIELDS_DROPPED, NoteCode.NAME_FITTED);
  }

  @Test
  void notesAndWarningsAreNoLosses() {
    assertThat(Report.Kind.values())
        .filteredOn(kind -> !kind.isLossOrGuess())
        .containsExactly(Report.Kind.NOTE, Report.Kind.WARNING);
  }

  @Test
  void theSummaryIsACopyInTheGivenOrder() {
    assertThat(report.summary()).isEmpty();
    Map<String, Long> elements = new LinkedHashMap<>();
    elements.put("prism", 2L);
    elements.put("hexahedron", 1L);
    report.summarize(new Summary(elements, 1, List.of(new Summary.Boundary("wall", 4, ""))));
    elements.clear();
    assertThat(report.summary().orElseThrow().elements())
        .containsExactly(entry("prism", 2L), entry("hexahedron", 1L));
  }
}

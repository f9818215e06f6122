package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.gmsh.MshBytes;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

class ViewReaderTest {
  private static final double NONE = Double.NaN;

  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  private static String data(String kind, int step, int components, String... rows) {
    return String.format(
        Locale.ROOT,
        "$%sData\n1\n\"p\"\n1\n0.0\n3\n%d\n%d\n%d\n%s\n$End%sData\n",
        kind,
        step,
        components,
        rows.length,
        String.join("\n", rows),
        kind);
  }

  private List<Field> fields(String sections) throws IOException {
    return files.read(MshFiles.PLATE_2 + sections).fields();
  }

  @Test
  void valuesGoToTheirTagsAndTheRestHasNone() throws IOException {
    assertThat(fields(data("Node", 0, 1, "40 4", "10 1.5") + data("Element", 0, 2, "13 7 8")))
        .containsExactly(
            new Field("p", 0, Field.Location.NODE, 1, Doubles.of(1.5, NONE, NONE, 4)),
            new Field("p", 0, Field.Location.ELEMENT, 2, Doubles.of(NONE, NONE, NONE, NONE, 7, 8)));
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void sectionsOfOneStepAddUpAndOtherStepsStayApart() throws IOException {
    assertThat(
            fields(
                data("Element", 0, 1, "11 1")
                    + data("Element", 1, 1, "11 5")
                    + data("Element", 0, 1, "12 2")))
        .extracting(Field::values)
        .containsExactly(Doubles.of(1, 2, NONE), Doubles.of(5, NONE, NONE));
  }

  @Test
  void furtherTagsOfAHeadingArePassed() throws IOException {
    String section = "$NodeData\n2\n\"p\"\n\"scheme\"\n0\n4\n0\n1\n1\n9\n20 3\n$EndNodeData";
    assertThat(fields(section))
        .containsExactly(
            new Field("p", 0, Field.Location.NODE, 1, Doubles.of(NONE, 3, NONE, NONE)));
  }

  @Test
  void aTimeThatIsLostIsReported() throws IOException {
    files.readForOthers(MshFiles.PLATE_2 + data("Node", 0, 1, "10 1").replace("0.0", "0.25"));
    assertThat(files.notes()).containsExactly(NoteCode.FIELD_VALUES_DROPPED);
  }

  @Test
  void aValueUnderARepeatedElementsSecondTagReachesIt() throws IOException {
    String text =
        MshFiles.PLATE_2
            .replace("$Elements\n3", "$Elements\n4")
            .replace("$EndElements", "14 3 2 8 1 10 20 30 40\n$EndElements");
    assertThat(files.read(text + data("Element", 0, 1, "14 6", "11 1")).fields().get(0).values())
        .isEqualTo(Doubles.of(1, NONE, 6));
  }

  @Test
  void binaryValuesFollowAHeadingOfText() throws IOException {
    MshBytes file = MshBytes.plate4(ByteOrder.BIG_ENDIAN, 8);
    file.text("$NodeData\n1\n\"p\"\n0\n3\n0\n1\n1\n").ints(40).reals(0.1).text("\n$EndNodeData\n");
    assertThat(files.read(file.toArray()).fields().get(0).values())
        .isEqualTo(Doubles.of(NONE, 0.1, NONE, NONE));
  }

  @Test
  void fieldsThatNobodyWantsAreSkippedAndReported() throws IOException {
    byte[] bytes = (MshFiles.PLATE_2 + data("Node", 0, 1, "10 1")).getBytes(StandardCharsets.UTF_8);
    Context context = new Context(Options.NONE, new Report(), Progress.NONE, Set.of());
    assertThat(files.read(bytes, context).fields()).isEmpty();
    assertThat(files.notes()).containsExactly(NoteCode.CONTENT_DROPPED);
  }

  @Test
  void valuesWithoutAPlaceAreReported() throws IOException {
    assertThat(fields(data("Node", 0, 1, "11 1", "20 2") + data("Element", 0, 1, "10 1", "13 3")))
        .extracting(Field::values)
        .containsExactly(Doubles.of(NONE, 2, NONE, NONE), Doubles.of(NONE, NONE, 3));
    assertThat(files.notes())
        .containsExactly(NoteCode.FIELD_VALUES_DROPPED, NoteCode.FIELD_VALUES_DROPPED);
  }

  @Test
  void aFaultyViewIsReportedAndTheNextOneRead() throws IOException {
    String faulty =
        data("Node", 0, 1001)
            + "$NodeData\n0\n0\n0\n$EndNodeData\n"
            + data("Node", 0, 1, "10 1", "# x")
            + data("Node", 0, 1, "10 1").replace("0.0", "noon");
    assertThat(fields(faulty + data("Element", 0, 1, "13 3")))
        .extracting(Field::values)
        .containsExactly(Doubles.of(NONE, NONE, 3));
    assertThat(files.notes()).hasSize(4).containsOnly(NoteCode.FIELDS_DROPPED);
    assertThat(files.messages())
        .contains("line 31", "1001 components", "0 components", "'#'", "'noon'");
  }

  @Test
  void valuesForElementsThatShareATagAreNotPlaced() throws IOException {
    assertThat(
            files
                .read(MshFiles.PLATE_2.replace("12 1 2", "11 1 2") + data("Element", 0, 1, "11 1"))
                .fields())
        .isEmpty();
    assertThat(files.messages()).contains("11 stands twice");
  }

  @Test
  void aViewThatIsCutOffIsRefused() {
    assertRefused(
        MshFiles.PLATE_2 + data("Node", 0, 1, "10 1").replace("$EndNodeData", ""), "truncated");
  }

  @Test
  void aSecondValueForOnePlaceStartsAnotherField() throws IOException {
    assertThat(fields(data("Element", 0, 1, "11 1") + data("Element", 0, 1, "11 5")))
        .extracting(Field::name, Field::values)
        .containsExactly(
            tuple("p@0", Doubles.of(1, NONE, NONE)), tuple("p@0_2", Doubles.of(5, NONE, NONE)));
  }

  @Test
  void emptyFieldsCannotClaimMuchMemory() {
    String sections =
        IntStream.range(0, 20)
            .mapToObj(step -> data("Node", step, 1000))
            .collect(Collectors.joining());
    assertRefused(MshFiles.PLATE_2 + sections, "too many");
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> files.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}

package org.meshconv.gmsh.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.flat.Lineage;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** Views and unknown sections come back, through the edits that leave them true. */
class CarriedSectionsTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  private static final String STEPS =
      "$NodeData\n1\n\"T\"\n1\n0.5\n3\n0\n2\n1\n10 1 2\n$EndNodeData\n"
          + "$NodeData\n1\n\"T\"\n1\n1.5\n3\n4\n2\n1\n10 3 4\n$EndNodeData\n";
  private static final String AT_ELEMENT_NODES =
      "$ElementNodeData\n"
          + "2\n"
          + "\"q\"\n"
          + "\"scheme\"\n"
          + "1\n"
          + "0\n"
          + "4\n"
          + "0\n"
          + "1\n"
          + "2\n"
          + "3\n"
          + "13 4 1 2 3 4\n"
          + "11 2 5 6\n"
          + "$EndElementNodeData\n";
  private static final String SCHEME =
      "$InterpolationScheme\n\"scheme\"\n0\n$EndInterpolationScheme\n";
  private static final String COLOURS = "$Colours\n  13 red\n\n$EndColours\n";

  private static Mesh refined(Mesh mesh) {
    return Lineage.through(mesh, own -> Subdivision.refined(own, 2, Context.of(Options.NONE)));
  }

  @Test
  void viewsKeepTheirStepsTimesAndOrder() throws IOException {
    for (String views : List.of(STEPS + AT_ELEMENT_NODES, AT_ELEMENT_NODES + STEPS)) {
      String text = MshFiles.PLATE_4 + SCHEME + COLOURS + views;
      assertThat(files.text(files.read(text), "4.1")).isEqualTo(text);
      assertThat(
              files.text(
                  files.read(files.binary(files.read(MshFiles.PLATE_4 + views), "2.2")), "2.2"))
          .endsWith("$EndElements\n" + views);
    }
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void anotherTargetIsToldOfEachLoss() throws IOException {
    files.readForOthers(MshFiles.PLATE_4 + COLOURS + STEPS + AT_ELEMENT_NODES);
    assertThat(files.notes())
        .containsExactly(
            NoteCode.FIELD_VALUES_DROPPED, NoteCode.FIELDS_DROPPED, NoteCode.CONTENT_DROPPED);
  }

  @Test
  void scalingAndShiftingKeepAllTagsAndMoveBoxesAndPeriodicity() throws IOException {
    String turn =
        "$Periodic\n"
            + "1\n"
            + "1 2 4\n"
            + "16 -1 0 0 2 0 -1 0 1 0 0 1 0 0 0 0 1\n"
            + "2\n"
            + "30 10\n"
            + "20 40\n"
            + "$EndPeriodic\n";
    Mesh mesh = files.read(MshFiles.PLATE_4 + turn + SCHEME + COLOURS + AT_ELEMENT_NODES);
    String text = files.text(Placement.of(mesh, 3, new Vector(1, 0, 0)), "4.1");
    assertThat(MshFiles.section(text, "Entities")).contains("1 1 0 0 7 3 0 1 7 2 2 -4");
    assertThat(MshFiles.section(text, "Elements")).endsWith("13 10 20 30 40");
    // Node 10 at (1, 0) goes to node 30 at (7, 3).
    assertThat(text)
        .endsWith(turn.replace("0 2 0 -1 0 1", "0 8 0 -1 0 3") + SCHEME + AT_ELEMENT_NODES);
    assertThat(files.notes()).containsExactly(NoteCode.CONTENT_DROPPED);
  }

  @Test
  void refiningKeepsEntitiesAndStepsAndReportsTheRest() throws IOException {
    String scaling =
        "$Periodic\n1\n0 8 9\n16 2 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1\n1\n20 10\n$EndPeriodic\n";
    String text =
        files.text(
            refined(files.read(MshFiles.PLATE_4 + scaling + COLOURS + STEPS + AT_ELEMENT_NODES)),
            "4.1");
    assertThat(MshFiles.section(text, "Entities"))
        .containsExactly(
            "0 2 1 0", "2 2 0 0 2 1 0 1 6 0", "4 0 0 0 0 1 0 1 5 0", "1 0 0 0 2 1 0 1 7 0");
    assertThat(text)
        .contains("\"T\"\n1\n1.5\n3\n4\n2\n")
        .doesNotContain("Colours", "ElementNodeData");
    assertThat(files.notes())
        .containsExactly(
            NoteCode.MOTION_NOT_RIGID,
            NoteCode.PERIODICITY_DROPPED,
            NoteCode.FIELDS_DROPPED,
            NoteCode.CONTENT_DROPPED);
  }

  @Test
  void extrudingTakesTheTagsToTheNextDimension() throws IOException {
    Mesh mesh =
        Lineage.through(
            files.read(MshFiles.PLATE_4), own -> Extrusion.of(own, 1, 1, Context.of(Options.NONE)));
    assertThat(MshFiles.section(files.text(mesh, "4.1"), "Entities"))
        .contains("2 2 0 0 2 1 1 1 6 0", "4 0 0 0 0 1 1 1 5 0", "1 0 0 0 2 1 1 1 7 0");
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void aChangeThatNothingTracedIsReported() throws IOException {
    files.text(
        Subdivision.refined(files.read(MshFiles.PLATE_4), 2, Context.of(Options.NONE)), "4.1");
    assertThat(files.notes()).containsExactly(NoteCode.FORMAT_EXTRAS_DROPPED);
  }

  @Test
  void valuesAtTheNodesOfAnElementThatIsListedTurnedAreReported() throws IOException {
    Mesh mesh =
        files.read(MshFiles.PLATE_4.replace("1 7 2 2 -4", "1 -7 2 2 -4") + AT_ELEMENT_NODES);
    assertThat(files.text(mesh, "4.1")).endsWith(AT_ELEMENT_NODES);
    assertThat(files.text(mesh, "2.2")).doesNotContain("ElementNodeData");
    assertThat(files.notes()).containsExactly(NoteCode.FIELDS_DROPPED);
  }
}

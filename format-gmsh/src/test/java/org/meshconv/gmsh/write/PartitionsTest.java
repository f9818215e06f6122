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
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.flat.Lineage;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** Partitions pass between all versions. */
class PartitionsTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  /** Two triangles in two partitions, of which the first is a ghost in the second. */
  private static final String VERSION_2 =
      MshFiles.FORMAT_2
          + """
          $Nodes
          4
          1 0 0 0
          2 1 0 0
          3 1 1 0
          4 0 1 0
          $EndNodes
          $Elements
          2
          1 2 5 7 1 2 1 -2 1 2 3
          2 2 4 7 1 1 2 1 3 4
          $EndElements
          """;

  private static final String VERSION_4 =
      """
      $MeshFormat
      4.1 0 8
      $EndMeshFormat
      $Entities
      0 0 1 0
      1 0 0 0 1 1 0 1 7 0
      $EndEntities
      $PartitionedEntities
      2
      1
      4 2
      0 0 2 0
      2 2 1 1 1 0 0 0 1 1 0 1 7 0
      3 2 1 1 2 0 0 0 1 1 0 1 7 0
      $EndPartitionedEntities
      $Nodes
      1 4 1 4
      2 2 0 4
      1
      2
      3
      4
      0 0 0
      1 0 0
      1 1 0
      0 1 0
      $EndNodes
      $Elements
      2 2 1 2
      2 2 2 1
      1 1 2 3
      2 3 2 1
      2 1 3 4
      $EndElements
      $GhostElements
      1
      1 1 1 2
      $EndGhostElements
      """;

  /** The same with the line where the partitions meet. */
  private static final String WITH_INTERFACE =
      VERSION_4
          .replace("0 0 2 0\n", "0 1 2 0\n5 2 1 2 1 2 0 0 0 1 1 0 0 0\n")
          .replace("2 2 1 2\n", "3 3 1 3\n")
          .replace("$EndElements", "1 5 1 1\n3 1 3\n$EndElements");

  @Test
  void eitherVersionBecomesTheOtherOrItself() throws IOException {
    for (String text : List.of(VERSION_2, VERSION_4)) {
      for (String version : List.of("2.2", "4.1")) {
        Mesh mesh = files.read(files.binary(files.read(text), version));
        assertThat(files.text(mesh, "2.2")).isEqualTo(VERSION_2);
        assertThat(files.text(mesh, "4.1")).isEqualTo(VERSION_4);
      }
    }
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void theElementsBetweenPartitionsStayInVersion4() throws IOException {
    assertThat(files.text(files.read(WITH_INTERFACE), "4.1")).isEqualTo(WITH_INTERFACE);
    assertThat(files.notes()).isEmpty();
    assertThat(files.text(files.read(WITH_INTERFACE), "2.2")).isEqualTo(VERSION_2);
    assertThat(files.notes()).containsExactly(NoteCode.PARTITIONS_DROPPED);
  }

  @Test
  void theGhostsInAFileOfOnePartitionAreNoCells() throws IOException {
    String text =
        VERSION_4.replace(
            "2 2 2 1\n1 1 2 3\n2 3 2 1\n2 1 3 4", "2 3 2 1\n2 1 3 4\n2 4 2 1\n1 1 2 3");
    assertThat(files.read(text).cellCount()).isEqualTo(1);
    assertThat(files.text(files.read(text), "4.1")).isEqualTo(text);
  }

  @Test
  void anotherTargetIsToldOfTheLoss() throws IOException {
    files.readForOthers(VERSION_2);
    assertThat(files.notes()).containsExactly(NoteCode.PARTITIONS_DROPPED);
  }

  @Test
  void beforeVersion22ThePartitionIsTheThirdTag() throws IOException {
    String text =
        VERSION_2
            .replace("2.2 0", "2.1 0")
            .replace("5 7 1 2 1 -2", "3 7 1 0")
            .replace("4 7 1 1 2", "3 7 1 2");
    assertThat(MshFiles.section(files.text(files.read(text), "2.2"), "Elements"))
        .containsExactly("2", "1 2 2 7 1 1 2 3", "2 2 4 7 1 1 2 1 3 4");
  }

  @Test
  void otherTagsStayInVersion2AndAreReportedElsewhere() throws IOException {
    String text = VERSION_2.replace("4 7 1 1 2", "4 7 1 0 55");
    assertThat(files.text(files.read(text), "2.2")).isEqualTo(text);
    assertThat(files.notes()).isEmpty();
    files.text(files.read(text), "4.1");
    assertThat(files.notes()).contains(NoteCode.FORMAT_EXTRAS_DROPPED);
  }

  @Test
  void theChildrenOfACellStayInItsPartition() throws IOException {
    Mesh refined =
        Lineage.through(
            files.read(WITH_INTERFACE),
            mesh -> Subdivision.toHexahedra(mesh, Context.of(Options.NONE)));
    List<String> rows =
        MshFiles.section(files.text(files.read(files.text(refined, "4.1")), "2.2"), "Elements");
    assertThat(rows.subList(1, 4)).allMatch(row -> row.matches("[1-3] 3 5 7 1 2 1 -2 .*"));
    assertThat(rows.subList(4, rows.size()))
        .hasSize(3)
        .allMatch(row -> row.matches("[4-6] 3 4 7 1 1 2 .*"));
    assertThat(files.notes()).containsExactly(NoteCode.PARTITIONS_DROPPED);
  }

  @Test
  void thePeriodicEntriesOfPartsBecomeOneInVersion2() throws IOException {
    String entries =
        "$Periodic\n3\n2 2 3\n0\n1\n2 1\n2 3 2\n0\n1\n3 4\n1 5 5\n0\n0\n$EndPeriodic\n";
    assertThat(
            MshFiles.section(files.text(files.read(WITH_INTERFACE + entries), "2.2"), "Periodic"))
        .containsExactly("1", "2 1 1", "2", "2 1", "3 4");
  }
}

package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.ops.flat.SourceAdvice;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** Reads the older versions, and what other programs write. */
class DialectsTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NOD", "NOE"})
  void format1HasNoHeaderAndCountsEachElementsNodes(String nodes) throws IOException {
    String text =
        "$%s\n3\n7 0 0 0\n8 2 0 0\n9 0 1 0\n$END%s\n$ELM\n2\n1 1 5 4 2 7 8\n2 2 0 1 3 7 8 9\n$ENDELM\n"
            .formatted(nodes, nodes);
    assertThat(new GmshReader().recognises(files.save(text.getBytes(StandardCharsets.UTF_8))))
        .isTrue();
    assertThat(MshFiles.section(files.text(files.read(text), "2.2"), "Elements"))
        .containsExactly("2", "1 1 2 5 4 7 8", "2 2 2 0 1 7 8 9");
    assertThat(files.notes()).isEmpty();
    assertThatThrownBy(() -> files.read(text.replace("1 3 7", "1 4 7")))
        .hasMessageContainingAll("line 10", "claims 4 nodes");
  }

  @Test
  void version3TakesTheGroupsFromTheEntities() throws IOException {
    String text =
        """
        $MeshFormat
        3 0 8
        $EndMeshFormat
        $Entities
        1 1 1 0
        9 0
        4 1 9 1 5
        1 1 -4 2 7 8
        $EndEntities
        $Nodes
        3
        1 0 0 0 9 0
        2 2 0 0 4 1 0.5
        3 0 1 0 0
        $EndNodes
        $Elements
        2
        1 1 4 2 1 2
        2 2 1 6 1 2 3 2 3 1
        $EndElements
        """;
    assertThat(MshFiles.section(files.text(files.read(text), "2.2"), "Elements"))
        .containsExactly("3", "1 1 2 5 4 1 2", "2 2 5 7 1 2 3 -1 1 2 3", "3 2 5 8 1 2 3 -1 1 2 3");
    assertThatThrownBy(() -> files.read(text.replace("1 1 4 2", "1 1 4 1")))
        .hasMessageContaining("claims 1 nodes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7 \"plate\"", "7\"plate\"", "-1 7 \"plate\"", "2 7 plate", "2 7 \"plate"})
  void aNameNeedsNoDimensionOrNoQuotes(String entry) throws IOException {
    MshFiles.assertIsPlate(files.read(MshFiles.PLATE_2.replace("2 7 \"plate\"", entry)));
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void aNameWithoutADimensionOrElementsIsAnEmptyBoundary() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2.replace("2 7 \"plate\"", "8 \"gone\""));
    assertThat(mesh.group("gone").orElseThrow().isBoundary()).isTrue();
    assertThat(MshFiles.members(mesh, "gone")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "plate"      | "plate" lower_dimensional_block | 'plate'
          $EndNodes    | $EndNotes                       | line 16, in $Nodes
          $EndNodes    | ''                              | '$Elements'
          $EndElements | $endelements                    | $endelements
          """)
  void aFlawThatLeavesNoDoubtIsAWarning(String good, String bad, String named) throws IOException {
    MshFiles.assertIsPlate(files.read(MshFiles.PLATE_2.replace(good, bad)));
    assertThat(files.notes()).containsExactly(NoteCode.FLAW_TOLERATED);
    assertThat(files.messages()).contains(named);
  }

  @Test
  void nodesBeyondTheCountAreReportedAndElementsRefused() throws IOException {
    MshFiles.assertIsPlate(
        files.read(MshFiles.PLATE_2.replace("$EndNodes", " 40 5 5 5\n$EndNodes")));
    assertThat(files.notes()).containsExactly(NoteCode.CONTENT_DROPPED);
    assertThatThrownBy(() -> files.read(MshFiles.PLATE_2.replace("$Elements\n3", "$Elements\n2")))
        .hasMessageContaining("line 21");
  }

  @Test
  void aMeshThatIsRepeatedExactlyCountsOnce() throws IOException {
    MshFiles.assertIsPlate(files.read(MshFiles.PLATE_4 + MshFiles.PLATE_4));
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void entitiesWithoutAGroupBecomeBoundariesOnRequest() throws IOException {
    String text = MshFiles.PLATE_2.replace("12 1 2 6", "12 1 2 0");
    assertThat(advice(files.read(text)).onUnnamedSides()).contains("--entity-boundaries");
    Context context = Context.of(Options.NONE.with(GmshFormat.ENTITY_BOUNDARIES, true));
    Mesh mesh = files.read(text.getBytes(StandardCharsets.UTF_8), context);
    assertThat(mesh.groups())
        .filteredOn(Group::isBoundary)
        .extracting(Group::name)
        .containsExactly("left", "right", "entity_2");
    assertThat(MshFiles.members(mesh, "entity_2")).containsExactly(1);
    assertThat(advice(mesh).onUnnamedSides()).isEmpty();
  }

  @Test
  void aPlaneMeshLacksSolidsOnlyIfItsGeometryHasVolumes() throws IOException {
    assertThat(advice(files.read(MshFiles.PLATE_4)).onMissingSolids(true)).isEmpty();
    assertThat(advice(files.read(MshFiles.PLATE_4)).onMissingSolids(false))
        .contains("Physical Volume is missing");
    String withVolume =
        MshFiles.PLATE_4
            .replace("1 2 1 0", "1 2 1 1")
            .replace("$EndEntities", "1 0 0 0 2 1 1 0 0\n$EndEntities");
    assertThat(advice(files.read(withVolume)).onMissingSolids(true)).contains("Physical Volume");
  }

  private static SourceAdvice advice(Mesh mesh) {
    return mesh.attachment(SourceAdvice.class).orElseThrow();
  }
}

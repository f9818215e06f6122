package org.meshconv.gmsh.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.gmsh.MshBytes;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.spi.NoteCode;

/** Writes meshes that came from Gmsh. */
class SourceMeshTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  @Test
  void version41KeepsTagsEntitiesAndNodeBlocks() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_4);
    assertThat(files.text(mesh, "4.1")).isEqualTo(MshFiles.PLATE_4);
    assertThat(files.binary(mesh, "4.1"))
        .isEqualTo(MshBytes.plate4(ByteOrder.LITTLE_ENDIAN, 8).toArray());
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void version2KeepsTagsAndEntities() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2);
    assertThat(files.text(mesh, "2.2")).isEqualTo(MshFiles.PLATE_2);
    assertThat(files.binary(mesh, "2.2"))
        .isEqualTo(MshBytes.plate2(ByteOrder.LITTLE_ENDIAN).toArray());
  }

  @Test
  void entitiesOfVersion2GetTheBoxesOfTheirElements() throws IOException {
    String text = files.text(files.read(MshFiles.PLATE_2), "4.1");
    assertThat(MshFiles.section(text, "Entities"))
        .containsExactly(
            "0 2 1 0", "2 2 0 0 2 1 0 1 6 0", "4 0 0 0 0 1 0 1 5 0", "1 0 0 0 2 1 0 1 7 0");
    assertThat(MshFiles.section(text, "Nodes")).startsWith("1 4 10 40", "2 1 0 4", "10", "20");
  }

  @Test
  void anEntityWhoseElementsDifferInGroupsFallsApartOnlyInVersion4() throws IOException {
    String text = MshFiles.PLATE_2.replace("12 1 2 6 2", "12 1 2 6 4");
    assertThat(files.text(files.read(text), "2.2")).isEqualTo(text);
    assertThat(files.notes()).isEmpty();
    assertThat(MshFiles.section(files.text(files.read(text), "4.1"), "Entities"))
        .contains("4 0 0 0 0 1 0 1 5 0", "5 2 0 0 2 1 0 1 6 0");
    assertThat(files.notes()).containsExactly(NoteCode.TAGS_CHANGED);
  }

  @Test
  void version2RepeatsAnElementForEachGroupUnderNewTags() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_4.replace("1 7 2 2 -4", "2 7 8 2 2 -4"));
    String text = files.text(mesh, "2.2");
    assertThat(MshFiles.section(text, "Elements"))
        .containsExactly(
            "4",
            "1 1 2 5 4 10 40",
            "2 1 2 6 2 20 30",
            "3 3 2 7 1 10 20 30 40",
            "4 3 2 8 1 10 20 30 40");
    assertThat(MshFiles.section(text, "PhysicalNames")).startsWith("3").hasSize(4);
    assertThat(files.notes()).containsExactly(NoteCode.ELEMENTS_REPEATED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "11", "5000000000"})
  void elementsAreRenumberedIfATagIsUnusable(String tag) throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2.replace("13 3 2", tag + " 3 2"));
    assertThat(MshFiles.section(files.text(mesh, "2.2"), "Elements"))
        .containsExactly("3", "1 1 2 5 4 10 40", "2 1 2 6 2 20 30", "3 3 2 7 1 10 20 30 40");
  }

  @Test
  void nodesAreRenumberedIfATagIsTooWide() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2.replace("40", "5000000000"));
    assertThat(MshFiles.section(files.text(mesh, "2.2"), "Elements"))
        .endsWith("13 3 2 7 1 1 2 3 4");
  }

  @Test
  void sharedNamesAndEmptyGroupsComeBackAsTheyWere() throws IOException {
    String text = MshFiles.PLATE_2.replace("\"plate\"", "\"left\"").replace("12 1 2 6", "12 1 2 0");
    assertThat(files.text(files.read(text), "2.2")).isEqualTo(text);
  }

  @Test
  void periodicEntriesAreKeptEvenWithoutARigidMotion() throws IOException {
    String entry = "1\n0 8 9\n16 2 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1\n1\n20 10\n";
    String text =
        files.text(files.read(MshFiles.PLATE_4 + "$Periodic\n" + entry + "$EndPeriodic"), "4.1");
    assertThat(text).endsWith("$Periodic\n" + entry + "$EndPeriodic\n");
    assertThat(MshFiles.section(text, "Entities")).startsWith("2 2 1 0", "8 0 0 0 0", "9 0 0 0 0");
  }

  @Test
  void periodicEntriesOfVersion2AreTextEvenInABinaryFile() throws IOException {
    String section = "$Periodic\n1\n1 2 4\n2\n20 10\n30 40\n$EndPeriodic\n";
    assertThat(files.binary(files.read(MshFiles.PLATE_2 + section), "2.2"))
        .isEqualTo(MshBytes.plate2(ByteOrder.LITTLE_ENDIAN).text(section).toArray());
  }

  @Test
  void aMeshWhoseLinksChangedGetsNewEntries() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2);
    Mesh linked = mesh.withLinks(List.of(new Link.Periodic("left", "right", null)));
    List<String> lines = MshFiles.section(files.text(linked, "4.1"), "Periodic");
    assertThat(lines).hasSize(6).endsWith("16 1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1", "2", "2 1", "3 4");
  }
}

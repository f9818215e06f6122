package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.gmsh.MshBytes;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.NoteCode;

class MeshSectionsTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  static Stream<byte[]> plates() {
    String two = MshFiles.PLATE_2;
    Stream<String> texts =
        Stream.of(
            two,
            two.replace("\n", "\r\n"),
            two.replace("\n", "\r"),
            two.replace("\n", " \n\n"),
            two.strip(),
            "\uFEFF" + two + "\u001A",
            "made by hand\n$Comments\n$Nodes follow\n$EndComments\n" + two + "$EndNothing\nend",
            two.replace("2.2 0 8", "2 0 8"),
            two.replace("\"left\"", "\u201Cleft\u201D"),
            two.replace("Nodes", "ParametricNodes")
                .replace("10 0 0 0", "10 0 0 0 0 1")
                .replace("20 2 0 0", "20 2 0 0 1 2 0.5")
                .replace("30 2 1 0", "30 2 1 0 2 1 0.5 0.5")
                .replace("40 0 1 0", "40 0 1 0 3 1"),
            MshFiles.PLATE_4,
            MshFiles.PLATE_4.replace(
                "1 2 0 2\n20\n30\n2 0 0\n2 1 0", "1 2 1 2\n20\n30\n2 0 0 0.25\n2 1 0 0.75"),
            MshFiles.PLATE_4.replace("3 3 11 13\n", "4 3 11 13\n0 9 15 0\n"));
    return Stream.concat(
        texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(
            two.getBytes(StandardCharsets.UTF_16),
            MshBytes.plate2(ByteOrder.LITTLE_ENDIAN).toArray(),
            MshBytes.plate2(ByteOrder.BIG_ENDIAN).toArray(),
            MshBytes.plate4(ByteOrder.LITTLE_ENDIAN, 8).toArray(),
            MshBytes.plate4(ByteOrder.BIG_ENDIAN, 8).toArray(),
            MshBytes.plate4(ByteOrder.LITTLE_ENDIAN, 4).toArray(),
            binaryPlate40()));
  }

  /** Version 4.0 gives a point a box, puts tag before dimension, and has tags of 32 bits. */
  private static byte[] binaryPlate40() {
    MshBytes file = new MshBytes(ByteOrder.LITTLE_ENDIAN, 8).header("4");
    file.text("$Entities\n").sizes(1, 2, 1, 0).ints(9).reals(0, 0, 0, 0, 0, 0).sizes(0);
    file.ints(2).reals(2, 0, 0, 2, 1, 0).sizes(1).ints(6).sizes(0);
    file.ints(4).reals(0, 0, 0, 0, 1, 0).sizes(1).ints(5).sizes(0);
    file.ints(1).reals(0, 0, 0, 2, 1, 0).sizes(1).ints(7).sizes(0);
    file.text("\n$EndEntities\n$Nodes\n").sizes(1, 4).ints(1, 2, 0).sizes(4);
    file.ints(10).reals(0, 0, 0).ints(20).reals(2, 0, 0);
    file.ints(30).reals(2, 1, 0).ints(40).reals(0, 1, 0);
    file.text("\n$EndNodes\n$Elements\n").sizes(3, 3);
    file.ints(4, 1, 1).sizes(1).ints(11, 10, 40).ints(2, 1, 1).sizes(1).ints(12, 20, 30);
    file.ints(1, 2, 3).sizes(1).ints(13, 10, 20, 30, 40);
    return file.text("\n$EndElements\n").toArray();
  }

  @ParameterizedTest(name = "form {index}")
  @MethodSource("plates")
  void everyVersionAndFormGivesTheSameMesh(byte[] bytes) throws IOException {
    MshFiles.assertIsPlate(files.read(bytes));
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void anElementThatVersion2RepeatsIsOneElementOfSeveralGroups() throws IOException {
    Mesh mesh =
        files.read(
            MshFiles.PLATE_2
                .replace("$Elements\n3", "$Elements\n4")
                .replace("$EndElements", "14 3 2 8 1 10 20 30 40\n$EndElements"));
    assertThat(mesh.cellCount()).isEqualTo(1);
    assertThat(MshFiles.members(mesh, "plate")).containsExactly(2);
    assertThat(MshFiles.members(mesh, "surface_8")).containsExactly(2);
  }

  @Test
  void anElementWithoutLabelsIsInNoGroupAndANameAloneMakesOne() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2.replace("13 3 2 7 1", "13 3 0"));
    assertThat(mesh.cellCount()).isEqualTo(1);
    assertThat(MshFiles.members(mesh, "plate")).isEmpty();
  }

  @Test
  void aBoundaryKeepsANameThatCellsHaveToo() throws IOException {
    Mesh mesh = files.read(MshFiles.PLATE_2.replace("\"plate\"", "\"left\""));
    assertThat(MshFiles.members(mesh, "left")).containsExactly(0);
    assertThat(mesh.groups()).extracting(Group::name).hasSize(3).doesNotHaveDuplicates();
    assertThat(files.notes()).containsExactly(NoteCode.GROUP_NAME_SHARED);
  }

  @Test
  void oneNameForTwoTagsSelectsTheElementsOfBoth() throws IOException {
    Mesh mesh = files.readForOthers(MshFiles.PLATE_2.replace("\"right\"", "\"left\""));
    assertThat(MshFiles.members(mesh, "left")).containsExactly(0, 1);
    assertThat(files.notes()).containsExactly(NoteCode.GROUPS_MERGED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Colours", "Entities"})
  void aSectionThatIsNotReadIsReported(String name) throws IOException {
    MshFiles.assertIsPlate(
        files.readForOthers(MshFiles.PLATE_2 + "$" + name + "\n1 2\n$End" + name));
    assertThat(files.notes()).containsExactly(NoteCode.CONTENT_DROPPED);
  }

  @Test
  void partitionsAreJoinedAndTheElementsBetweenThemLeftOut() throws IOException {
    Mesh mesh =
        files.readForOthers(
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
            4 1
            0 1 2 0
            5 2 1 2 1 2 0 0 0 1 1 0 0 0
            2 2 1 1 1 0 0 0 1 1 0 1 7 0
            3 2 1 1 2 0 0 0 1 1 0 0 0
            $EndPartitionedEntities
            $Nodes
            1 4 1 4
            2 2 0 4
            1 2 3 4
            0 0 0 1 0 0 1 1 0 0 1 0
            $EndNodes
            $Elements
            3 3 1 3
            1 5 1 1
            3 1 3
            2 2 2 1
            1 1 2 3
            2 3 2 1
            2 1 3 4
            $EndElements
            $ElementData
            0
            0
            3
            0
            1
            3
            3 30
            2 20
            1 10
            $EndElementData
            """);
    assertThat(((UnstructuredZone) mesh.zones().get(0)).elementCount()).isEqualTo(2);
    assertThat(MshFiles.members(mesh, "surface_7")).containsExactly(0, 1);
    assertThat(mesh.fields().get(0).values().toArray()).containsExactly(10, 20);
    assertThat(files.notes())
        .containsExactly(NoteCode.FIELD_VALUES_DROPPED, NoteCode.PARTITIONS_DROPPED);
  }
}

package org.meshconv.gmsh.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** Writes meshes that have no entities yet. */
class ForeignMeshTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  /** Returns a unit square of two triangles. */
  private static MeshBuilder square() {
    return new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
        .cells(Shape.TRIANGLE, 0, 1, 2, 0, 2, 3);
  }

  private static Group group(String name, int number, int... elements) {
    return Group.of(name, number, List.of(new Selection.Elements(0, Ints.of(elements))));
  }

  @Test
  void cellsWithoutAGroupGetOneSoThatGmshSavesThemAgain() throws IOException {
    assertThat(files.text(square().build(), "4.1"))
        .isEqualTo(
            """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $PhysicalNames
            1
            2 1 "Zone"
            $EndPhysicalNames
            $Entities
            0 0 1 0
            1 0 0 0 1 1 0 1 1 0
            $EndEntities
            $Nodes
            1 4 1 4
            2 1 0 4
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
            1 2 1 2
            2 1 2 2
            1 1 2 3
            2 1 3 4
            $EndElements
            """);
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void eachCombinationOfGroupsIsAnEntity() throws IOException {
    Mesh mesh =
        square().build().withGroups(List.of(group("all", 4, 0, 1), group("upper", 4, 1, 1)));
    String text = files.text(mesh, "4.1");
    assertThat(MshFiles.section(text, "PhysicalNames"))
        .containsExactly("2", "2 4 \"all\"", "2 5 \"upper\"");
    assertThat(MshFiles.section(text, "Entities"))
        .containsExactly("0 0 2 0", "1 0 0 0 1 1 0 1 4 0", "2 0 0 0 1 1 0 2 4 5 0");
  }

  @Test
  void aGroupOfTwoDimensionsIsAPhysicalGroupInEach() throws IOException {
    Mesh mesh = square().cells(Shape.LINE, 0, 1).build();
    String text =
        files.text(mesh.withGroups(List.of(group("a", Integer.MAX_VALUE, 0, 1, 2))), "2.2");
    assertThat(MshFiles.section(text, "PhysicalNames"))
        .containsExactly("2", "1 2147483647 \"a\"", "2 2147483647 \"a\"");
  }

  @Test
  void whatGmshCannotHoldIsReported() throws IOException {
    Mesh mesh = square().build().withGroups(List.of(group("a \"b\"", 1, 0, 1), group("none", 2)));
    assertThat(MshFiles.section(files.text(mesh, "4.1"), "PhysicalNames"))
        .containsExactly("1", "2 1 \"a 'b'\"");
    assertThat(files.notes()).containsExactly(NoteCode.NAME_FITTED, NoteCode.EMPTY_GROUPS_DROPPED);
  }

  @Test
  void aGroupOfNodesBecomesPointElementsWithoutValues() throws IOException {
    Group probes = Group.of("probes", 3, List.of(new Selection.Nodes(0, Ints.of(3, 1))));
    Field heat = new Field("heat", 0, Field.Location.ELEMENT, 1, Doubles.of(0.5, 7));
    Mesh mesh = square().nodeField("p", 1, 1, 2, 3, 4).build().withGroups(List.of(probes));
    String text = files.text(mesh.withFields(List.of(mesh.fields().get(0), heat)), "2.2");
    assertThat(MshFiles.section(text, "Elements")).endsWith("3 15 2 3 1 2", "4 15 2 3 1 4");
    assertThat(MshFiles.section(text, "ElementData"))
        .containsExactly("1", "\"heat\"", "1", "0", "3", "0", "1", "2", "1 0.5", "2 7");
    assertThat(MshFiles.section(text, "NodeData")).endsWith("4", "1 1", "2 2", "3 3", "4 4");
  }

  @ParameterizedTest
  @CsvSource({"3, v, 4 9 10 11", "9, v, 4 27 28 29 30 31 32 33 34 35", "2, v_1 v_2, 4 7"})
  void onlyVectorsAndTensorsStayWhole(int components, String names, String lastRow)
      throws IOException {
    double[] values = IntStream.range(0, 4 * components).asDoubleStream().toArray();
    String text = files.text(square().nodeField("v", components, values).build(), "4.1");
    assertThat(text).endsWith("\n" + lastRow + "\n$EndNodeData\n");
    assertThat(files.read(text).fields())
        .extracting(Field::name)
        .containsExactly(names.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"4.1, false", "4.1, true", "2.2, false", "2.2, true"})
  void aPeriodicBoxKeepsItsVolumeFieldAndPairs(String version, boolean binary) throws IOException {
    Vector shift = new Vector(0, 0, 2);
    Mesh box =
        Meshes.hybrid(2, new Random(4))
            .withLinks(List.of(new Link.Periodic("zmin", "zmax", Motion.translation(shift))));
    Options options =
        Options.NONE.with(GmshFormat.VERSION, version).with(GmshFormat.BINARY, binary);
    Mesh mesh = files.read(files.write(box, options));
    Points points = ((UnstructuredZone) mesh.zones().get(0)).points();
    assertThat(Meshes.volume(mesh)).isCloseTo(8, within(1e-12));
    for (int node = 0; node < points.size(); node++) {
      assertThat(mesh.fields().get(0).values().get(node)).isEqualTo(Meshes.sum(points.at(node)));
    }
    assertThat(mesh.links()).hasSize(1);
    Link.Nodes link = (Link.Nodes) mesh.links().get(0);
    assertThat(link.here().nodes().size()).isEqualTo(9);
    for (int pair = 0; pair < 9; pair++) {
      assertThat(points.at(link.donor().nodes().get(pair)))
          .isEqualTo(points.at(link.here().nodes().get(pair)).plus(shift));
    }
    assertThat(files.notes()).containsExactly(NoteCode.BOUNDARY_TYPES_DROPPED);
  }

  @Test
  void aRotationIsWrittenAsAMatrixByRows() throws IOException {
    Motion quarterTurn = new Motion(Vector.ZERO, new Vector(0, 0, Math.PI / 2), Vector.ZERO);
    Mesh sector =
        new MeshBuilder(1, 0, 0, 2, 0, 0, 0, 2, 0, 0, 1, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
            .boundary("start", Condition.UNSPECIFIED, Shape.LINE, 0, 1)
            .boundary("end", Condition.UNSPECIFIED, Shape.LINE, 2, 3)
            .build()
            .withLinks(List.of(new Link.Periodic("start", "end", quarterTurn)));
    List<String> lines = MshFiles.section(files.text(sector, "2.2"), "Periodic");
    assertThat(lines).startsWith("1").endsWith("2", "3 2", "4 1");
    assertThat(
            Stream.of(lines.get(2).split(" ", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(
            new double[] {0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}, within(1e-12));
  }
}

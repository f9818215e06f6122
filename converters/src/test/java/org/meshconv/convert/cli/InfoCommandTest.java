package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.StubFormat;
import org.meshconv.convert.Texts;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

class InfoCommandTest {
  @TempDir Path folder;

  private String info(Mesh mesh, String options) throws IOException {
    Files.writeString(folder.resolve("in"), "anything");
    return new Shell(folder)
        .run(
            "info @in " + options,
            () -> new Formats(List.of(StubFormat.reading("stub", report -> mesh))))
        .result();
  }

  @Test
  void theTextListsAllThatAFileHolds() throws IOException {
    Shell shell = new Shell(folder);
    shell.copyReleased("mixed.cgns", "grid-fem-ijk.h5");
    assertThat(shell.run("info @mixed.cgns").result())
        .isEqualTo(
            """
            mixed.cgns: cgns 4.2 HDF5
              11 cells of dimension 3 and order 1
              elements: 1 hexahedron, 2 prism, 4 pyramid, 4 tetrahedron, 10 quadrilateral, 8 triangle
              bounding box: (0, 0, 0.1) to (2, 3, 0.6)
              zone Zone: unstructured, 17 nodes, 11 cells
              boundary inlet         1 sides  2,0,1,0
              boundary outlet        1 sides  24,0,2,0
              boundary floor         5 sides  4,1,3,0
              boundary left          3 sides  1,0,0,1
              boundary right         3 sides  1,0,0,-1
              boundary roof          5 sides  BCSymmetryPlane
              periodic: 'left' to 'right' by shift (2, 0, 0)
              group fluid: 3 members
              group solid: 8 members
              fields: 'sum', 'positionX', 'positionY', 'positionZ', 'station'
            """);
    assertThat(shell.run("info @grid-fem-ijk.h5").result()).contains("\n  also: Elem_IJK");
  }

  @Test
  void theJsonHasTheMeshsValues() throws IOException {
    JsonLeaves json =
        JsonLeaves.parse(
            info(
                MeshConv.create().edit(Meshes.box(2), new Report()).periodic("ymin", "ymax").mesh(),
                "--json"));
    assertThat(json.at("format")).containsExactly("stub");
    assertThat(json.at("cells")).containsExactly("8");
    assertThat(json.at("nodes")).containsExactly("27");
    assertThat(json.at("boundingBox.max[]")).containsExactly("2.0", "2.0", "2.0");
    assertThat(json.at("boundaries[].name")).containsExactlyInAnyOrderElementsOf(Meshes.SIDES);
    assertThat(json.at("groups[].size")).containsExactly("8");
    assertThat(json.at("periodic[].from[]")).containsExactly("ymin");
    assertThat(json.at("periodic[].translation[]")).containsExactly("0.0", "2.0", "0.0");
    assertThat(json.at("fields[]")).containsExactly("sum");
  }

  @Test
  void aHugeGridIsDescribedFromItsAxes() throws IOException {
    Doubles axis =
        Doubles.adopt(IntStream.rangeClosed(0, 2000).mapToDouble(at -> 1000 - at).toArray());
    assertThat(info(Meshes.of(new CartesianZone("air", axis, axis, axis)), ""))
        .contains(
            "8000000000 cells",
            "(-1000, -1000, -1000) to (1000, 1000, 1000)",
            "zone air: cartesian, 2001 x 2001 x 2001 nodes");
  }

  @Test
  void ofManyZonesTheTextShowsThirtyAndTheJsonAll() throws IOException {
    Mesh row =
        Meshes.of(
            IntStream.range(0, 32)
                .mapToObj(
                    zone ->
                        Meshes.grid(
                            "z" + zone, new Index(2, 2, 2), at -> at.plus(new Vector(zone, 0, 0))))
                .toArray(Zone[]::new));
    assertThat(info(row, ""))
        .contains(
            "zone z29: structured, 2 x 2 x 2 nodes, 1 cell\n  and 2 more zones", "to (32, 1, 1)")
        .doesNotContain("z30");
    assertThat(JsonLeaves.parse(info(row, "--json")).at("zones[].name")).hasSize(32);
  }

  @Test
  void aNestedGroupCountsItsChildrensMembers() throws IOException {
    List<Group> groups = new ArrayList<>(Meshes.box(2).groups());
    groups.add(new Group("all", List.of(), List.of("fluid"), null, Group.UNNUMBERED));
    assertThat(info(Meshes.box(2).withGroups(groups), ""))
        .contains("group all: 8 members, with 'fluid'");
    assertThat(
            JsonLeaves.parse(info(Meshes.box(2).withGroups(groups), "--json"))
                .at("groups[].children[]"))
        .containsExactly("fluid");
  }

  @Test
  void cellsThatCannotBeConnectedAreStillDescribed() throws IOException {
    Mesh unmatched = Meshes.box(2).withLinks(List.of(new Link.Periodic("xmin", "ymax", null)));
    assertThat(info(unmatched, ""))
        .contains("8 cells", "warning: the boundaries are counted as stored")
        .containsPattern("xmin +4 sides");
  }

  @Test
  void whatAReaderPassesOverIsNotReadRatherThanDropped() throws IOException {
    Files.writeString(folder.resolve("in.msh"), Texts.GMSH_2 + "$Private\n1\n$EndPrivate\n");
    assertThat(new Shell(folder).run("info @in.msh").result())
        .containsPattern("not read: .*Private")
        .doesNotContain("dropped");
    JsonLeaves json = JsonLeaves.parse(new Shell(folder).run("info @in.msh --json").result());
    assertThat(json.at("notes[]")).singleElement().asString().startsWith("dropped: ");
  }
}

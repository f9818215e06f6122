package org.meshconv.amelet.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.amelet.Precision;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class UnstructuredMeshEncoderTest extends AmeletFixture {
  /** Returns one element whose nodes stand on the lattice, scaled and shifted along x. */
  private static Mesh element(Shape shape, int order, double scale, double shift) {
    ElementType type = ElementType.of(shape, order);
    double[] xyz = new double[3 * type.nodeCount()];
    for (int node = 0; node < type.nodeCount(); node++) {
      int[] at = type.position(node);
      new Vector(at[0] * scale + shift, at[1], at[2]).store(xyz, node);
    }
    ElementBlock block =
        new ElementBlock("", type, Ints.range(0, type.nodeCount()), Numbering.from(1));
    return Meshes.of(new UnstructuredZone("m", Points.adopt(xyz), List.of(block)));
  }

  private static Mesh mixed(String name, Group... groups) {
    UnstructuredZone zone =
        (UnstructuredZone)
            new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
                .cells(Shape.TRIANGLE, 0, 1, 2)
                .cells(Shape.POINT, 3)
                .cells(Shape.LINE, 0, 3, 1, 3)
                .build()
                .zones()
                .get(0);
    return Meshes.of(new UnstructuredZone(name, zone.points(), zone.blocks()))
        .withGroups(List.of(groups));
  }

  private static Group ofElements(String name, int... elements) {
    return Group.of(name, Group.UNNUMBERED, List.of(new Selection.Elements(0, Ints.of(elements))));
  }

  private static Group ofGroups(String name, String... children) {
    return new Group(name, List.of(), List.of(children), null, Group.UNNUMBERED);
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE,2,12,0,000 200 020 100 110 010",
    "PYRAMID,1,102,0,000 100 110 010 001",
    "PRISM,1,103,0,000 010 100 001 011 101",
    "PRISM,2,103,1,000 020 200 002 022 202",
    "HEXAHEDRON,2,109,1,000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221"
        + " 021"
  })
  void nodesStandWhereTheChapterPutsThem(
      Shape shape, int order, byte code, int losses, String places) throws IOException {
    write(element(shape, order, 1, 0));
    float[][] nodes = (float[][]) data("main/m/nodes");
    assertThat(data("main/m/elementTypes")).isEqualTo(new byte[] {code});
    assertThat(Arrays.stream((int[]) data("main/m/elementNodes")).mapToObj(node -> nodes[node]))
        .hasSize(nodes.length)
        .extracting(at -> String.format(Locale.ROOT, "%.0f%.0f%.0f", at[0], at[1], at[2]))
        .containsExactly(places.split(" ", -1));
    assertThat(notes(NoteCode.CURVATURE_DROPPED)).hasSize(losses);
  }

  @Test
  void aGroupOfSeveralKindsIsSplitAndPointsBecomeNodes() throws IOException {
    Group tips =
        Group.of("tips", Group.UNNUMBERED, List.of(new Selection.Nodes(0, Ints.of(2, 1, 2))));
    write(mixed("m", ofElements("all", 3, 2, 1, 0), tips));
    assertThat(data("main/m/elementTypes")).isEqualTo(new byte[] {11, 1, 1});
    assertThat(data("main/m/groupGroup/all"))
        .isEqualTo(new String[] {"all_nodes", "all_edges", "all_faces"});
    assertThat(data("main/m/group/all_nodes")).isEqualTo(new int[] {3});
    assertThat(data("main/m/group/all_edges")).isEqualTo(new int[] {2, 1});
    assertThat(data("main/m/group/tips")).isEqualTo(new int[] {2, 1});
    assertThat(attributes("/mesh/main/m/group/tips")).isEqualTo(Map.of("type", "node"));
    assertThat(attributes("/mesh/main/m/group/all_edges"))
        .isEqualTo(Map.of("type", "element", "entityType", "edge"));
  }

  @Test
  void emptyGroupsVanishFromEveryLevel() throws IOException {
    write(
        mixed(
            "m",
            ofGroups("outer", "inner", "hollow"),
            ofGroups("inner", "a/b", "void"),
            ofGroups("hollow", "void"),
            ofElements("a/b", 0),
            ofElements("void")));
    assertThat(members("main/m/groupGroup")).containsOnly("outer", "inner");
    assertThat(data("main/m/groupGroup/outer")).isEqualTo(new String[] {"inner"});
    assertThat(data("main/m/groupGroup/inner")).isEqualTo(new String[] {"a_b"});
    assertThat(notes(NoteCode.EMPTY_GROUPS_DROPPED))
        .singleElement()
        .asString()
        .contains("hollow", "void");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "a/b", "meshLink"})
  void aZoneGetsANameThatHdf5AndTheChapterAllow(String name) throws IOException {
    write(mixed(name));
    String written = members("main").iterator().next();
    assertThat(written).isNotEqualTo(name);
    assertThat(attributes("/mesh/main/" + written)).containsEntry("type", "unstructured");
  }

  @Test
  void nodesAloneGetNoElementDatasets() throws IOException {
    write(element(Shape.POINT, 1, 1, 5));
    assertThat(members("main/m")).containsOnly("nodes");
  }

  @Test
  void boundaryTypesAndPeriodicityAreReported() throws IOException {
    write(Meshes.box(1).withLinks(List.of(new Link.Periodic("xmin", "xmax", null))));
    assertThat(notes(NoteCode.BOUNDARY_TYPES_DROPPED)).hasSize(1);
    assertThat(notes(NoteCode.PERIODICITY_DROPPED)).hasSize(1);
  }

  @Test
  void roundingIsReportedUnlessDoublePrecisionIsChosen() throws IOException {
    Mesh mesh = element(Shape.LINE, 1, 0.1, 0);
    write(mesh, target(), Options.NONE.with(AmeletFormat.PRECISION, Precision.DOUBLE));
    assertThat(data("main/m/nodes")).isEqualTo(new double[][] {{0, 0, 0}, {0.1, 0, 0}});
    assertThat(report.notes()).isEmpty();
    write(mesh);
    assertThat(data("main/m/nodes")).isEqualTo(new float[][] {{0, 0, 0}, {0.1f, 0, 0}});
    assertThat(notes(NoteCode.COORDINATES_ROUNDED))
        .singleElement()
        .asString()
        .contains("1.49", "/mesh/main/m/nodes");
  }

  @ParameterizedTest
  @CsvSource({"1,1e9,nodes 0 and 1", "1e39,0,exceed the range"})
  void whatSinglePrecisionCannotHoldIsRefused(double scale, double shift, String cause) {
    assertThatThrownBy(() -> write(element(Shape.LINE, 1, scale, shift)))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining(cause)
        .satisfies(Refusals.hintsAt("precision", "double"));
  }

  @Test
  void theTwoSidesOfAThinWallMayShareAPosition() throws IOException {
    file.nodes("g/m", 1, 0.1, Math.nextUp(0.1));
    write(read());
    assertThat(data("g/m/nodes")).isEqualTo(new float[][] {{0.1f}, {0.1f}});
  }
}

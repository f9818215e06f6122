package org.meshconv.amelet.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.amelet.AmeletFile;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class UnstructuredMeshReaderTest extends AmeletFixture {
  private NewObject cube(String types, String nodes) {
    return AmeletFile.elements(file.cubeNodes("g/m"), types, nodes);
  }

  private static UnstructuredZone zone(Mesh mesh) {
    return (UnstructuredZone) mesh.zones().get(0);
  }

  @Test
  void elementsAreSortedByTypeAndGroupsFollowThem() throws IOException {
    NewObject stored = cube("101 11 15 101 101 1", "0 1 3 4 0 1 3 0 1 2 1 2 3 6 1 4 5 6 0 6");
    AmeletFile.elementGroup(stored, "solid", "volume", "3 0");
    AmeletFile.elementGroup(stored, "floor", "face", "1 2");
    AmeletFile.elementGroup(stored, "wire", "edge", "5");
    AmeletFile.table(stored, "group", "tip", "node", "6");
    Mesh mesh = read();
    assertThat(IntStream.range(0, 5).mapToLong(zone(mesh)::number))
        .containsExactly(5L, 1L, 0L, 3L, 4L);
    assertThat(Meshes.volume(mesh)).isCloseTo(0.5, within(1e-12));
    assertThat(mesh.groups())
        .containsExactly(
            Group.boundary(
                "floor", Condition.UNSPECIFIED, List.of(new Selection.Elements(0, Ints.of(1)))),
            Group.of("solid", 1, List.of(new Selection.Elements(0, Ints.of(3, 2)))),
            Group.of("tip", Group.UNNUMBERED, List.of(new Selection.Nodes(0, Ints.of(6)))),
            Group.of("wire", Group.UNNUMBERED, List.of(new Selection.Elements(0, Ints.of(0)))));
    assertThat(mesh.attachments().get(0).format()).isEqualTo("amelet");
    assertThat(mesh.attachments().get(0).contents())
        .containsExactly("1 canonical plane of /mesh/g/m");
  }

  @ParameterizedTest
  @CsvSource({"0 3 1 4 7 5,0", "0 1 3 4 5 7,1"})
  void aPrismIsReadInTheOrderThatGivesItAVolume(String nodes, int noteCount) throws IOException {
    cube("103", nodes);
    assertThat(Meshes.volume(read())).isCloseTo(0.5, within(1e-12));
    assertThat(notes(NoteCode.ELEMENTS_TURNED)).hasSize(noteCount);
  }

  @ParameterizedTest
  @CsvSource({"2,true", "3,false"})
  void edgesBoundOnlyASurfaceInAPlane(int dimension, boolean bounds) throws IOException {
    double[] values =
        dimension == 2
            ? AmeletFile.reals(0, 0, 2, 0, 0, 3)
            : AmeletFile.reals(0, 0, 0, 2, 0, 0, 0, 3, 0);
    NewObject stored =
        AmeletFile.elements(file.nodes("g/m", dimension, values), "11 1", "0 1 2 0 1");
    AmeletFile.table(stored, "group", "rim", "edge", "1");
    Mesh mesh = read();
    assertThat(zone(mesh).points().toArray()).containsExactly(0, 0, 0, 2, 0, 0, 0, 3, 0);
    assertThat(mesh.group("rim").orElseThrow().isBoundary()).isEqualTo(bounds);
  }

  @Test
  void aFlatListOfNodesLiesOnALineAndNeedsNoElements() throws IOException {
    NewObject stored = file.group("mesh/g/m").attribute("type", "unstructured");
    AmeletFile.dataset(stored, "nodes", AmeletFile.reals(4, 5), 2);
    assertThat(zone(read()).points().toArray()).containsExactly(4, 0, 0, 5, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "101,0 1 3 4,1,0 1 4", "101,0 1 3 4,4,0 1 3", "104,0 1 2 3 4 5 6 7,3,1 2 5 6",
    "102,0 1 2 3 4,5,0 3 4", "103,0 3 1 4 7 5,1,0 3 4 7", "103,0 1 3 4 5 7,1,0 1 4 5"
  })
  void aFaceSelectorFindsTheSideWithTheChaptersNodes(
      String type, String nodes, int face, String corners) throws IOException {
    AmeletFile.table(cube(type, nodes), "selectorOnMesh", "s", "face", "0 " + face);
    Mesh mesh = read();
    Selection.Sides sides = (Selection.Sides) parts(mesh, "s").get(parts(mesh, "s").size() - 1);
    assertThat(Elements.sideCorners(zone(mesh), 0, sides.sides().get(0)))
        .containsExactlyInAnyOrder(AmeletFile.ints(corners));
  }

  @Test
  void selectedEdgesBecomeLinesAndAnOnlyPartIsItsElement() throws IOException {
    NewObject stored = cube("1 11 107", "0 6 0 1 3 0 6");
    AmeletFile.table(stored, "selectorOnMesh", "edges", "edge", "1 2", "0 1", "2 1");
    AmeletFile.table(stored, "selectorOnMesh", "faces", "face", "1 1");
    AmeletFile.table(stored, "selectorOnMesh", "none", "face");
    Mesh mesh = read();
    assertThat(parts(mesh, "edges")).contains(new Selection.Elements(0, Ints.of(2, 0)));
    assertThat(Elements.corners(zone(mesh), 2)).containsExactly(1, 3);
    assertThat(parts(mesh, "faces")).contains(new Selection.Elements(0, Ints.of(1)));
  }

  @Test
  void pointsInElementsBecomeNodes() throws IOException {
    AmeletFile.points(
        cube("104 11 107", "0 1 2 3 4 5 6 7 4 5 7 0 6"),
        "probes",
        "index",
        AmeletFile.reals(0, 0.25, 0.5, 0.75),
        AmeletFile.reals(2, 0, 0, 0),
        AmeletFile.reals(1, 0.5, -1, -1));
    Mesh mesh = read();
    assertThat(parts(mesh, "probes")).containsExactly(new Selection.Nodes(0, Ints.of(8, 9)));
    assertThat(zone(mesh).points().toArray()).endsWith(0.25, 0.5, 0.75, 0.5, 0, 1);
    assertThat(mesh.attachments().get(0).contents())
        .contains("the points of /mesh/g/m/selectorOnMesh/probes in canonical elements");
  }

  @Test
  void whatTheChapterDoesNotDefineIsReported() throws IOException {
    NewObject stored = file.cubeNodes("g/m");
    stored.group("extra").attribute("note", 1);
    AmeletFile.table(stored, "selectorOnMesh", "odd", "volume", "0");
    assertThat(readForOthers().groups()).isEmpty();
    assertThat(notes(NoteCode.FORMAT_EXTRAS_DROPPED))
        .singleElement()
        .asString()
        .contains("/mesh/g/m/extra", "/mesh/g/m/selectorOnMesh");
  }

  @Test
  void groupGroupsNestByNameOrPath() throws IOException {
    NewObject stored = cube("101", "0 1 3 4");
    AmeletFile.elementGroup(stored, "solid", "cell", "0");
    AmeletFile.texts(stored, "groupGroup", "inner", "/mesh/g/m/group/solid");
    AmeletFile.texts(stored, "groupGroup", "outer", "inner", "solid");
    AmeletFile.texts(stored, "groupGroup", "void");
    assertThat(read().groups())
        .extracting(Group::name, Group::children)
        .containsExactly(
            tuple("solid", List.of()),
            tuple("inner", List.of("solid")),
            tuple("outer", List.of("inner", "solid")),
            tuple("void", List.of()));
  }

  @Test
  void aGroupGroupMayNotContainItself() {
    AmeletFile.texts(file.cubeNodes("g/m"), "groupGroup", "loop", "loop");
    assertRefused("/mesh/g/m/groupGroup", "loop");
  }

  @Test
  void aSurfaceIsAFaceAndAMissingMemberAWarning() throws IOException {
    NewObject stored = cube("101 11", "0 1 3 4 0 1 3");
    AmeletFile.elementGroup(stored, "skin", "surface", "1");
    AmeletFile.texts(stored, "groupGroup", "all", "missing", "skin");
    assertThat(read().groups())
        .extracting(Group::name, Group::isBoundary, Group::children)
        .containsExactly(tuple("skin", true, List.of()), tuple("all", false, List.of("skin")));
    assertThat(notes(NoteCode.FLAW_TOLERATED))
        .singleElement()
        .asString()
        .contains("/mesh/g/m/groupGroup/all", "'missing'");
  }

  @ParameterizedTest
  @CsvSource({
    "1 99,0 1,element 1 has the unknown code 99",
    "-1,0 1,unknown code -1",
    "257,0 1,unknown code 257",
    "1,0 1 2,need 2: one too many",
    "101,0 1,need 4: 2 too few",
    "'',0,need 0: one too many",
    "1 1,0 1 2 8,'element 1 has the node 8, which is outside 0 to 7'",
    "1,-1 1,element 0 has the node -1"
  })
  void faultyElementsAreRefused(String types, String nodes, String cause) {
    cube(types, nodes);
    assertRefused("/mesh/g/m/element", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "group,node,8,the node 8 is outside 0 to 7",
    "group,volume,-1,the element -1 is outside 0 to 0",
    "group,element,0,'name no node, edge, face or volume'",
    "selectorOnMesh,face,0 5,'element 0 is a tetra4, and has no face 5'",
    "selectorOnMesh,edge,0 0,has no edge 0",
    "selectorOnMesh,edge,1 1,the element 1 is outside",
    "selectorOnMesh,edge,0 1 1,it has 3 columns"
  })
  void faultyReferencesAreRefused(String folderName, String type, String row, String cause) {
    AmeletFile.table(cube("101", "0 1 3 4"), folderName, "bad", type, row);
    assertRefused("/mesh/g/m/" + folderName + "/bad", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 4", "4 0", "1 2 2"})
  void nodesOfAnotherShapeAreRefused(String extents) {
    long[] shape = Arrays.stream(AmeletFile.ints(extents)).asLongStream().toArray();
    double[] values = new double[(int) Arrays.stream(shape).reduce(1, (a, b) -> a * b)];
    AmeletFile.dataset(
        file.group("mesh/g/m").attribute("type", "unstructured"), "nodes", values, shape);
    assertRefused("/mesh/g/m/nodes", Arrays.toString(shape));
  }

  @Test
  void aNodeMustBeFinite() {
    file.nodes("g/m", 2, 0, Double.NaN);
    assertRefused("value 1 is NaN");
  }

  @Test
  void aLocalCoordinateMustBeFinite() {
    AmeletFile.points(cube("1", "0 1"), "p", "index", AmeletFile.reals(0, Double.NaN, 0, 0));
    assertRefused("/mesh/g/m/selectorOnMesh/p", "NaN");
  }
}

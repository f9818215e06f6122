package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.io.Destination;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.ops.edit.SharedNames;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** Groups of a cube, element 1, with its floor and its lid as elements 2 and 3. */
class GroupReaderTest {
  private final CgnsTree tree = cube(3.3);
  @TempDir Path folder;

  private static CgnsTree cube(double version) {
    CgnsTree tree = CgnsTree.cube(version).hexahedron();
    tree.section("floor", CgnsTree.QUAD_4, 2, 2, "1 4 3 2");
    tree.section("lid", CgnsTree.QUAD_4, 3, 3, "5 6 7 8");
    return tree;
  }

  private static Selection elements(int... elements) {
    return new Selection.Elements(0, Ints.of(elements));
  }

  private NewNode family(String name, String type) {
    NewNode family = tree.base.add(name, "Family_t");
    family.add("FamilyBC", "FamilyBC_t").text(type);
    return family;
  }

  @ParameterizedTest
  @CsvSource({
    "FaceCenter,PointList,3 2",
    "FaceCenter,PointRange,3 2",
    "'',ElementList,3 2",
    "Vertex,ElementRange,3 2"
  })
  void everyFormOfFacesGivesTheElements(String location, String form, String values)
      throws IOException {
    tree.boundary("ends", "BCWallInviscid", location, form, values);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups())
        .containsExactly(
            Group.boundary(
                "ends",
                new Condition(Condition.Kind.SLIP_WALL, "BCWallInviscid", null),
                List.of(elements(2, 1))));
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void verticesGiveNodesAndMayStandForAnySection() throws IOException {
    tree.boundary("top", "BCWall", "", "PointRange", "5 8");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups()).extracting(Group::name).containsExactly("top");
    assertThat(reading.parts("top")).containsExactly(new Selection.Nodes(0, Ints.of(4, 5, 6, 7)));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9})
  void verticesThatOnlyFitAsFacesAreReadAsFaces(int number) throws IOException {
    tree.section("side", CgnsTree.QUAD_4, number, number, "1 2 6 5");
    tree.boundary("front", "BCWall", "", "PointList", "" + number);
    Reading reading = tree.read(folder);
    assertThat(reading.parts("front")).containsExactly(elements(3));
    assertThat(reading.codes()).containsExactly(NoteCode.BOUNDARY_SIDES_GUESSED);
  }

  @Test
  void numbersThatFitBothAsFacesAndAsAFacesNodesStayNodes() throws IOException {
    tree.section("sides", CgnsTree.QUAD_4, 5, 8, "1 2 6 5|2 3 7 6|3 4 8 7|4 1 5 8");
    tree.boundary("top", "BCWall", "", "PointList", "5 6 7 8");
    assertThat(tree.read(folder).parts("top"))
        .containsExactly(new Selection.Nodes(0, Ints.of(4, 5, 6, 7)));
  }

  @ParameterizedTest
  @CsvSource({
    "Vertex,PointRange,1 2000000000,node 9 is outside the zone's 1 to 8",
    "Vertex,PointList,0,node 0 is outside",
    "FaceCenter,PointList,4,element 4 is in no section"
  })
  void aNumberThatDoesNotExistIsRefused(String at, String form, String values, String message) {
    tree.boundary("bad", "BCWall", at, form, values);
    tree.assertRefused(folder, "/ZoneBC/bad/" + form, message);
  }

  @Test
  void aBoundaryNeedsAPointSet() {
    tree.holder("ZoneBC").add("bad", "BC_t").text("BCWall").add("InwardNormalList", "IndexArray_t");
    tree.assertRefused(folder, "/ZoneBC/bad", "has no PointRange or PointList");
  }

  @Test
  void patchesOfAFamilyAreOneBoundaryWithItsType() throws IOException {
    family("ends", "BCOutflow");
    CgnsTree.family(tree.boundary("a", "FamilySpecified", "FaceCenter", "PointList", "2"), "ends");
    CgnsTree.family(
        tree.boundary("b", "FamilySpecified", "FaceCenter", "PointList", "3"), "/Base/ends");
    Group ends = tree.read(folder).group("ends");
    assertThat(ends.parts()).containsExactly(elements(1), elements(2));
    assertThat(ends.condition())
        .isEqualTo(new Condition(Condition.Kind.OUTFLOW, "BCOutflow", null));
  }

  @Test
  void patchesOfOneFamilyKeepTheirDifferentTypes() throws IOException {
    CgnsTree.family(tree.boundary("a", "BCWall", "FaceCenter", "PointList", "2"), "ends");
    CgnsTree.family(tree.boundary("b", "BCInflow", "FaceCenter", "PointList", "3"), "ends");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups())
        .extracting(Group::name, group -> group.condition().kind(), Group::parts)
        .containsExactly(
            tuple("ends", Condition.Kind.WALL, List.of(elements(1))),
            tuple("ends_BCInflow", Condition.Kind.INFLOW, List.of(elements(2))));
    assertThat(SharedNames.of(reading.mesh())).isEqualTo(Map.of("ends_BCInflow", "ends"));
  }

  @ParameterizedTest
  @CsvSource({"cgns,2", "hopr,1"})
  void typesOfOneKindStayApartWhereOnlyGroupsCanTellThem(String target, int groups)
      throws IOException {
    CgnsTree.family(tree.boundary("a", "BCInflowSubsonic", "FaceCenter", "PointList", "2"), "in");
    CgnsTree.family(tree.boundary("b", "BCInflowSupersonic", "FaceCenter", "PointList", "3"), "in");
    Context context = Destination.mergedInto(target, Context.of(Options.NONE));
    assertThat(new CgnsFormat().reader().orElseThrow().read(tree.write(folder), context).groups())
        .hasSize(groups);
  }

  @Test
  void aPatchWithoutATypeTakesThatOfALaterOne() throws IOException {
    CgnsTree.family(tree.boundary("a", "Null", "FaceCenter", "PointList", "2"), "ends");
    CgnsTree.family(tree.boundary("b", "BCInflow", "FaceCenter", "PointList", "3"), "ends");
    assertThat(tree.read(folder).group("ends").condition())
        .isEqualTo(new Condition(Condition.Kind.INFLOW, "BCInflow", null));
  }

  @Test
  void ourOwnFamiliesComeFirstWithTheirCodeAndNumber() throws IOException {
    NewNode extra = family("hot", "BCWallViscous").add("meshconv", "UserDefinedData_t");
    CgnsTree.array(extra, "BCType", "4 1 2 0");
    CgnsTree.array(extra, "Number", "17");
    tree.boundary("cold", "BCWall", "FaceCenter", "PointList", "2");
    CgnsTree.family(tree.boundary("b", "BCWallViscous", "FaceCenter", "PointList", "3"), "hot");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups())
        .extracting(Group::name, Group::number, group -> group.condition().code())
        .containsExactly(
            tuple("hot", 17, new Condition.Code(4, 1, 2, 0)),
            tuple("cold", Group.UNNUMBERED, null));
    assertThat(reading.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1.2,walls", "2.4,patch"})
  void aFamilyNameWithoutDataCountsOnlyInEarlyFiles(double stamp, String name) throws IOException {
    CgnsTree old = cube(stamp);
    old.boundary("patch", "BCWall", "FaceCenter", "PointList", "2").add("walls", "FamilyName_t");
    assertThat(old.read(folder).parts(name)).containsExactly(elements(1));
  }

  @Test
  void earlyFilesStateTheLocationInTheDataSet() throws IOException {
    CgnsTree old = cube(1.2);
    NewNode dataSet = old.boundary("patch", "BCWall", "", "PointList", "2").add("S", "BCDataSet_t");
    dataSet.add("GridLocation", "GridLocation_t").text("FaceCenter");
    Reading reading = old.read(folder);
    assertThat(reading.parts("patch")).containsExactly(elements(1));
    assertThat(reading.codes()).doesNotContain(NoteCode.BOUNDARY_SIDES_GUESSED);
  }

  @Test
  void subregionsAndZoneFamiliesAreGroupsWithoutACondition() throws IOException {
    tree.boundary("ends", "BCWall", "FaceCenter", "PointRange", "2 3");
    CgnsTree.family(tree.subregion("a", "Vertex", "PointList", "7"), "probe");
    tree.zone.add("data only", "ZoneSubRegion_t");
    CgnsTree.family(tree.zone, "fluid");
    tree.zone.add("More", "AdditionalFamilyName_t").text("air");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups().subList(1, 4))
        .containsExactly(
            Group.of("probe", Group.UNNUMBERED, List.of(new Selection.Nodes(0, Ints.of(6)))),
            Group.of("fluid", Group.UNNUMBERED, List.of(elements(0))),
            Group.of("air", Group.UNNUMBERED, List.of(elements(0))));
    assertThat(reading.notes(NoteCode.CONTENT_DROPPED))
        .endsWith("1 ZoneSubRegion_t (/Base/Zone/data only)");
  }

  @Test
  void namedSurfaceSectionsServeWithoutZoneBc() throws IOException {
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups())
        .containsExactly(
            Group.boundary("floor", Condition.UNSPECIFIED, List.of(elements(1))),
            Group.boundary("lid", Condition.UNSPECIFIED, List.of(elements(2))));
    assertThat(reading.codes()).containsExactly(NoteCode.SECTIONS_AS_BOUNDARIES);
  }

  @Test
  void aSurfaceSectionThatNoBoundaryUsesIsStillAGroup() throws IOException {
    tree.boundary("bottom", "BCWall", "FaceCenter", "PointList", "2");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups()).extracting(Group::name).containsExactly("bottom", "lid");
    assertThat(reading.parts("lid")).containsExactly(elements(2));
  }

  @Test
  void aSectionWithAFaceBetweenTwoPolyhedraIsNoSurface() throws IOException {
    CgnsTree two = CgnsTree.cube(3.3);
    two.section("first", CgnsTree.NGON_N, 1, 3, "3 1 4 2|3 1 2 5|3 1 5 4");
    two.section("second", CgnsTree.NGON_N, 4, 7, "3 2 4 5|3 2 4 7|3 4 5 7|3 5 2 7");
    two.section("cells", CgnsTree.NFACE_N, 8, 9, "4 1 2 3 4|4 -4 5 6 7");
    assertThat(two.read(folder).mesh().groups()).extracting(Group::name).containsExactly("first");
  }

  @Test
  void aCurvesNodesStayNodesWhereEveryNumberIsAlsoAFace() throws IOException {
    CgnsTree two = CgnsTree.cube(3.3);
    two.section(
        "faces", CgnsTree.NGON_N, 1, 7, "3 1 4 2|3 1 2 5|3 1 5 4|3 2 4 5|3 2 4 7|3 4 5 7|3 5 2 7");
    two.section("cells", CgnsTree.NFACE_N, 8, 9, "4 1 2 3 4|4 -4 5 6 7");
    two.boundary("edge", "BCWall", "", "PointList", "1 4");
    two.boundary("faces", "BCWall", "", "PointList", "3 6");
    Reading reading = two.read(folder);
    assertThat(reading.parts("edge")).containsExactly(new Selection.Nodes(0, Ints.of(0, 3)));
    assertThat(reading.parts("faces")).containsExactly(elements(2, 5));
  }
}

package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;

class ConnectionReaderTest {
  private final CgnsTree blocks =
      new CgnsTree(4.2, 3, 3).addBlock("right", 3, 4, 2).addBlock("left", 2, 3, 4);
  private final CgnsTree cubes = CgnsTree.cube(4.2).hexahedron().addCube("Above").hexahedron();
  @TempDir Path folder;

  /** Left's j runs along right's i, and its k against right's j. */
  @ParameterizedTest
  @CsvSource({
    "right,1 4 1|3 1 1,3 1 -2",
    "Base/right,1 1 1|3 4 1,3 1 -2",
    "/Base/right,1 4 1|3 1 1,0 1 -2"
  })
  void theTransformDecidesTheDonorsFirstCorner(String donor, String donorRange, String transform)
      throws IOException {
    blocks.oneToOne("join", donor, "2 1 1|2 3 4", donorRange, transform);
    assertThat(blocks.read(folder).mesh().links())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("motion")
        .containsExactly(
            new Link.Blocks(
                "join",
                0,
                new Index(1, 0, 0),
                new Index(1, 2, 3),
                1,
                new Index(0, 3, 0),
                new Index(3, 1, -2),
                null));
  }

  @ParameterizedTest
  @CsvSource({
    "right,1 2 3,do not fit their Transform",
    "right,3 1 7,do not fit their Transform",
    "elsewhere,3 1 -2,a zone that the base does not have"
  })
  void aConnectionThatCannotHoldIsReported(String donor, String transform, String reason)
      throws IOException {
    blocks.oneToOne("join", donor, "2 1 1|2 3 4", "1 4 1|3 1 1", transform);
    Reading reading = blocks.read(folder);
    assertThat(reading.mesh().links()).isEmpty();
    assertThat(reading.notes(NoteCode.CONNECTION_DROPPED)).contains(reason, "join");
  }

  @Test
  void aPeriodicMotionIsReadInItsOwnUnits() throws IOException {
    NewNode periodic =
        CgnsTree.periodic(
            blocks.pointSet(
                blocks.connection("turn", "left", "Abutting"), "", "PointRange", "1 1 1|1 3 4"));
    CgnsTree.units(periodic, "Meter", "Degree");
    periodic.add("RotationCenter", "DataArray_t").floats(1, 2, 3);
    periodic.add("RotationAngle", "DataArray_t").floats(0, 180, 0);
    periodic.add("Translation", "DataArray_t").floats(0, 0.5, 0);
    assertThat(blocks.read(folder).mesh().links().get(0).motion())
        .isEqualTo(
            new Motion(new Vector(1, 2, 3), new Vector(0, Math.PI, 0), new Vector(0, 0.5, 0)));
  }

  @ParameterizedTest
  @CsvSource({"0.5,0", "0,0.5"})
  void inAPlaneEitherAngleTurnsAboutZ(double first, double second) throws IOException {
    CgnsTree plane = new CgnsTree(4.2, 2, 2).addBlock("Zone", 2, 2);
    CgnsTree.periodic(
            plane.pointSet(
                plane.connection("turn", "Zone", "Abutting"), "", "PointRange", "1 1|1 2"))
        .add("RotationAngle", "DataArray_t")
        .floats(first, second);
    assertThat(plane.read(folder).mesh().links().get(0).motion())
        .isEqualTo(new Motion(Vector.ZERO, new Vector(0, 0, 0.5), Vector.ZERO));
  }

  @Test
  void aMotionMustBeFinite() {
    CgnsTree.periodic(blocks.oneToOne("turn", "left", "1 1 1|1 3 4", "2 1 1|2 3 4", ""))
        .add("Translation", "DataArray_t")
        .floats(Double.NaN, 0, 0);
    blocks.assertRefused(folder, "/Periodic/Translation", "NaN");
  }

  @Test
  void listsOfVerticesPairNodesInTheirOrder() throws IOException {
    NewNode join =
        cubes.pointSet(cubes.connection("join", "Zone", "Abutting1to1"), "", "PointList", "4 1 2");
    cubes.pointSet(join, "", "PointListDonor", "8 5 6");
    assertThat(cubes.read(folder).mesh().links())
        .containsExactly(
            new Link.Nodes(
                "join",
                new Selection.Nodes(0, Ints.of(3, 0, 1)),
                new Selection.Nodes(1, Ints.of(7, 4, 5)),
                Motion.translation(new Vector(0, 0, 1))));
  }

  @ParameterizedTest
  @CsvSource({"Abutting1to1,differ in length", "Overset,of the overset kind"})
  void unequalListsAndOversetGridsAreReported(String type, String reason) throws IOException {
    NewNode join = cubes.pointSet(cubes.connection("join", "Zone", type), "", "PointList", "1 2");
    cubes.pointSet(join, "", "PointListDonor", "5");
    Reading reading = cubes.read(folder);
    assertThat(reading.mesh().links()).isEmpty();
    assertThat(reading.notes(NoteCode.CONNECTION_DROPPED)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"FaceCenter,CellListDonor", "'',CellListDonor", "FaceCenter,Nothing"})
  void abuttingFacesAreAPatchAndNoBoundary(String location, String donorList) throws IOException {
    cubes.section("floor", CgnsTree.QUAD_4, 20, 20, "1 4 3 2");
    NewNode join =
        cubes.pointSet(cubes.connection("join", "Zone", "Abutting"), location, "PointList", "20");
    if (donorList.endsWith("Donor")) {
      cubes.pointSet(join, "", donorList, "1");
    }
    Mesh mesh = cubes.read(folder).mesh();
    assertThat(mesh.links())
        .containsExactly(new Link.Patch("join", new Selection.Elements(0, Ints.of(1)), 1, null));
    assertThat(mesh.groups()).isEmpty();
  }

  @Test
  void aConnectionNeedsAPointSet() {
    cubes.connection("join", "Zone", "Abutting");
    cubes.assertRefused(folder, "/ZoneGridConnectivity/join", "has no PointRange or PointList");
  }

  @Test
  void theConnectionsOfLaterTimeStepsAreNotRead() throws IOException {
    blocks.oneToOne("join", "right", "2 1 1|2 3 4", "1 4 1|3 1 1", "3 1 -2");
    blocks.holder("ZoneGridConnectivity").add("Holes", "OversetHoles_t");
    blocks.zone.link("Later", new StoredNode.Target("", "/Base/left/ZoneGridConnectivity"));
    blocks.zone.add("Steps", "ZoneIterativeData_t");
    Reading reading = blocks.read(folder);
    assertThat(reading.mesh().links()).hasSize(1);
    assertThat(reading.notes(NoteCode.CONTENT_DROPPED))
        .contains("1 OversetHoles_t", "1 ZoneGridConnectivity_t");
  }
}

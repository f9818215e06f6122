package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Link;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;

/** A join's pairs against the motion that it states. */
class PeriodicNodesTest {
  private static final String PERIODIC =
      "/Base/Zone/ZoneGridConnectivity/join/GridConnectivityProperty/Periodic";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0,true", "-2,true", "0.5,true", "2,false"})
  void theDonorListDecidesTheShift(double stated, boolean guessed) throws IOException {
    CgnsTree tree = Cases.bareDuct();
    NewNode join = Cases.faceJoin(tree, "join", "Zone", "3", "4");
    if (stated != 0) {
      Cases.reals(CgnsTree.periodic(join), "Translation", stated, 0, 0);
    }
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().links().get(0).motion().apply(Vector.ZERO))
        .isEqualTo(new Vector(2, 0, 0));
    assertThat(reading.codes().contains(NoteCode.MOTION_GUESSED)).isEqualTo(guessed);
    assertThat(Copying.of(tree, folder).after())
        .containsEntry(PERIODIC + "/Translation", "DataArray_t 2 0 0");
  }

  @Test
  void facesThatTouchAreNotPeriodicWhateverIsStated() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    Cases.reals(
        CgnsTree.periodic(Cases.faceJoin(tree, "join", "Zone2", "4", "3")), "Translation", 5, 0, 0);
    Cases.addDuct(tree, "Zone2", 2);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().links().get(0).motion()).isNull();
    assertThat(reading.notes(NoteCode.MOTION_GUESSED)).contains("'join' is not periodic");
    assertThat(Copying.of(tree, folder).after()).doesNotContainKey(PERIODIC);
  }

  /** A quarter turn about z takes the block's side y = 0 to its side x = 0. */
  private static CgnsTree quarter(double angle) {
    CgnsTree tree = new CgnsTree(4.2, 3, 3).addBlock("Zone", 3, 3, 2);
    NewNode join = tree.oneToOne("join", "Zone", "1 1 1|3 1 2", "1 1 1|1 3 2", "2 -1 3");
    if (angle != 0) {
      Cases.reals(CgnsTree.periodic(join), "RotationAngle", 0, 0, angle);
    }
    return tree;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 90, -90, 1})
  void thePairsDecideTheTurn(double stated) throws IOException {
    Reading reading = quarter(stated).read(folder);
    Vector image = reading.mesh().links().get(0).motion().apply(new Vector(2, 0, 1));
    assertThat(image.distance(new Vector(0, 2, 1))).isLessThan(1e-12);
    assertThat(reading.codes()).containsExactly(NoteCode.MOTION_GUESSED);
  }

  @Test
  void degreesKeepTheirValueInACopyAndGetTheirUnit() throws IOException {
    Copying copy = Copying.of(quarter(90), folder);
    assertThat(copy.after()).containsEntry(PERIODIC + "/RotationAngle", "DataArray_t 0 0 90");
    assertThat(copy.after().get(PERIODIC + "/RotationAngle/DimensionalUnits")).endsWith("Degree");
    assertThat(copy.readBack().codes()).doesNotContain(NoteCode.MOTION_GUESSED);
  }

  @Test
  void withoutPairsMoreThanAWholeTurnIsInDegrees() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    NewNode join =
        tree.pointSet(tree.connection("join", "Zone", "Abutting"), "FaceCenter", "PointList", "3");
    Cases.reals(CgnsTree.periodic(join), "RotationAngle", 30, 0, 0);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().links().get(0).motion().angles().x())
        .isCloseTo(Math.PI / 6, within(1e-12));
    assertThat(reading.codes()).contains(NoteCode.MOTION_GUESSED);
  }

  /** Gmsh joins each point and curve by itself. Here the nodes 3, 4, 7 and 8 are also faces. */
  @ParameterizedTest
  @CsvSource({"3,7", "3 4,7 8"})
  void nodesThatTheStatedMotionPairsAreNoFaces(String own, String donors) throws IOException {
    CgnsTree tree = Cases.bareDuct();
    NewNode join =
        tree.pointSet(tree.connection("join", "Zone", "Abutting1to1"), "", "PointList", own);
    Cases.reals(
        CgnsTree.periodic(tree.pointSet(join, "", "PointListDonor", donors)),
        "Translation",
        1,
        0,
        0);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().links()).singleElement().isInstanceOf(Link.Nodes.class);
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void facesThatTheStatedMotionPairsNeedNoLocation() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    NewNode join =
        tree.pointSet(tree.connection("join", "Zone", "Abutting1to1"), "", "PointList", "3");
    Cases.reals(
        CgnsTree.periodic(tree.pointSet(join, "", "PointListDonor", "4")), "Translation", 2, 0, 0);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().links()).singleElement().isInstanceOf(Link.Patch.class);
    assertThat(reading.codes()).containsExactly(NoteCode.BOUNDARY_SIDES_GUESSED);
  }

  @Test
  void joinsWithOneMistakeShareANote() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    Cases.faceJoin(tree, "first", "Zone", "5", "7");
    Cases.faceJoin(tree, "second", "Zone", "6", "8");
    assertThat(tree.read(folder).notes(NoteCode.MOTION_GUESSED))
        .startsWith("connections 'first', 'second' are periodic by shift (0, 0, 1)")
        .hasLineCount(1);
  }
}

package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.spi.NoteCode;

/** Point sets of a block with 4 x 3 x 3 nodes. */
class StructuredSourceTest {
  private final CgnsTree tree = new CgnsTree(3.3, 3, 3).addBlock("Zone", 4, 3, 3);
  @TempDir Path folder;

  private static Selection.Box box(String corners, int dimension, boolean reversed) {
    int[] at = CgnsTree.ints(corners);
    return new Selection.Box(
        0, new Index(at[0], at[1], at[2]), new Index(at[3], at[4], at[5]), dimension, reversed);
  }

  @ParameterizedTest
  @CsvSource({
    "'',1 1 1|1 3 3,0 0 0|0 2 2,2,true",
    "Vertex,4 3 3|4 1 1,3 0 0|3 2 2,2,false",
    "Vertex,1 1 1|4 1 1,0 0 0|3 0 0,1,false",
    "Vertex,1 1 1|4 3 3,0 0 0|3 2 2,0,false",
    "IFaceCenter,4 1 1|4 2 2,3 0 0|3 2 2,2,false",
    "KFaceCenter,2 1 1|3 2 1,1 0 0|3 2 0,2,true",
    "FaceCenter,1 3 1|3 3 2,0 2 0|3 2 2,2,false",
    "FaceCenter,1 3 1|1 3 1,0 2 0|1 2 1,2,false",
    "FaceCenter,1 3 1|4 3 3,0 2 0|3 2 2,2,false",
    "CellCenter,3 1 1|3 2 2,3 0 0|3 2 2,2,false",
    "CellCenter,1 1 1|1 2 2,0 0 0|0 2 2,2,true"
  })
  void aBoundarysRangeBecomesABoxOfNodesThatFacesOutwards(
      String location, String range, String corners, int dimension, boolean reversed)
      throws IOException {
    tree.boundary("patch", "BCWall", location, "PointRange", range);
    Reading reading = tree.read(folder);
    assertThat(reading.parts("patch")).containsExactly(box(corners, dimension, reversed));
    assertThat(reading.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1 1|1 2,true", "3 1|3 2,false", "1 1|3 1,false", "1 2|3 2,true"})
  void inAPlaneTheEdgesRunAnticlockwise(String range, boolean reversed) throws IOException {
    CgnsTree plane = new CgnsTree(3.3, 2, 2).addBlock("Zone", 3, 2);
    plane.boundary("edge", "BCWall", "", "PointRange", range);
    assertThat(((Selection.Box) plane.read(folder).parts("edge").get(0)).reversed())
        .isEqualTo(reversed);
  }

  @Test
  void oneRangeThatCountsNodesForFacesDecidesForAll() throws IOException {
    tree.boundary("half", "BCWall", "FaceCenter", "PointRange", "1 1 1|2 2 1");
    tree.boundary("whole", "BCWall", "FaceCenter", "PointRange", "1 1 3|4 3 3");
    assertThat(tree.read(folder).parts("half")).containsExactly(box("0 0 0|1 1 0", 2, true));
  }

  @Test
  void aFaceInACornerIsGuessedUnlessItsNormalIsStated() throws IOException {
    NewNode patch = tree.boundary("corner", "BCWall", "FaceCenter", "PointRange", "1 1 1|1 1 1");
    assertThat(tree.read(folder).notes(NoteCode.BOUNDARY_SIDES_GUESSED)).endsWith("across i");
    patch.add("InwardNormalIndex", "\"int[IndexDimension]\"").ints(new int[] {0, 0, 1});
    Reading reading = tree.read(folder);
    assertThat(reading.parts("corner")).containsExactly(box("0 0 0|1 1 0", 2, true));
    assertThat(reading.codes()).isEmpty();
  }

  /** A hexahedron's side 2 is at high i, and side 4 at low i. */
  @ParameterizedTest
  @CsvSource({
    "IFaceCenter,1 1 1|4 2 1,0 5,4 2",
    "IFaceCenter,2 1 1,0 1,2 4",
    "CellCenter,3 1 1|3 2 2,2 11,2 2",
    "CellCenter,1 1 1|1 2 2,0 9,4 4"
  })
  void aListOfFacesBecomesSidesOfCells(String location, String list, String cells, String sides)
      throws IOException {
    tree.boundary("patch", "BCWall", location, "PointList", list);
    assertThat(tree.read(folder).parts("patch"))
        .containsExactly(
            new Selection.Sides(0, Ints.of(CgnsTree.ints(cells)), Ints.of(CgnsTree.ints(sides))));
  }

  @Test
  void aListOfVerticesKeepsItsOrderAndMayBeEmpty() throws IOException {
    tree.boundary("some", "BCWall", "", "PointList", "4 3 3|2 1 1");
    tree.boundary("none", "BCWall", "FaceCenter", "PointList", "");
    Reading reading = tree.read(folder);
    assertThat(reading.parts("some")).containsExactly(new Selection.Nodes(0, Ints.of(35, 1)));
    assertThat(reading.parts("none")).containsExactly(new Selection.Nodes(0, Ints.of()));
  }

  @Test
  void aSubregionSelectsWhatItsLocationSays() throws IOException {
    tree.subregion("layer", "CellCenter", "PointRange", "1 1 1|1 2 2");
    tree.subregion("two", "CellCenter", "PointList", "2 1 1|3 2 2");
    tree.subregion("backwards", "Vertex", "PointRange", "3 1 1|2 2 1");
    tree.subregion("faces", "JFaceCenter", "PointRange", "1 2 1|3 2 2");
    CgnsTree.family(tree.zone, "fluid");
    Reading reading = tree.read(folder);
    assertThat(reading.parts("layer")).containsExactly(box("0 0 0|1 2 2", 3, false));
    assertThat(reading.parts("two")).containsExactly(new Selection.Elements(0, Ints.of(1, 11)));
    assertThat(reading.parts("backwards"))
        .containsExactly(new Selection.Nodes(0, Ints.of(2, 1, 6, 5)));
    assertThat(reading.parts("faces")).containsExactly(box("0 1 0|3 1 2", 2, false));
    assertThat(reading.parts("fluid")).containsExactly(box("0 0 0|3 2 2", 3, false));
  }

  @ParameterizedTest
  @CsvSource({
    "Vertex,PointRange,1 1 1|1 4 3,index j = 4 is outside 1 to 3",
    "Vertex,PointList,0 1 1,index i = 0 is outside 1 to 4",
    "Vertex,PointList,1 1 1 1,4 values are not 3 for each point",
    "IFaceCenter,PointRange,1 1 1|2 2 1,is no plane of that index",
    "FaceCenter,PointRange,1 1 1|2 2 2,is no plane of the zone",
    "IFaceCenter,PointList,1 3 1,index j = 3 is outside the 2 cells"
  })
  void aSetThatDoesNotFitIsRefused(String location, String form, String values, String message) {
    tree.boundary("patch", "BCWall", location, form, values);
    tree.assertRefused(folder, "/ZoneBC/patch/" + form, message);
  }

  @Test
  void aPatchWithABrokenRangeGetsTheSidesThatNothingElseCovers() throws IOException {
    tree.oneToOne("ends", "Zone", "1 1 1|1 3 3", "4 1 1|4 3 3", "");
    tree.oneToOne("back", "Zone", "4 1 1|4 3 3", "1 1 1|1 3 3", "");
    for (String range : List.of("1 1 1|4 1 3", "1 3 1|4 3 3", "1 1 3|4 3 3", "1 1 1|2 3 1")) {
      tree.boundary(range, "BCWall", "", "PointRange", range);
    }
    tree.holder("ZoneBC").add("About", "Descriptor_t");
    CgnsTree.family(tree.boundary("a", "BCWall", "", "PointRange", "1 2 0|3 2 -1"), "broken");
    CgnsTree.family(tree.boundary("b", "BCWall", "", "PointRange", "1 1 0|3 1 -1"), "broken");
    Reading reading = tree.read(folder);
    assertThat(reading.parts("broken")).containsExactly(box("1 0 0|3 2 0", 2, true));
    assertThat(reading.codes()).contains(NoteCode.BOUNDARY_SIDES_GUESSED);
  }

  @ParameterizedTest
  @CsvSource({
    "false,Vertex,PointRange,1 1 1|4 1 3",
    "true,Vertex,PointRange,1 1 0|3 1 -1",
    "true,Vertex,PointList,1 1 1",
    "true,JFaceCenter,PointRange,1 1 1|3 1 2"
  })
  void aBrokenRangeIsDroppedWhereTheFreeSidesNeedNotBeItsOwn(
      boolean hasConnections, String location, String form, String other) throws IOException {
    if (hasConnections) {
      tree.holder("ZoneGridConnectivity");
    }
    tree.boundary("other", "BCWall", location, form, other);
    tree.boundary("broken", "BCWall", "", "PointRange", "1 2 0|3 2 -1");
    Reading reading = tree.read(folder);
    assertThat(reading.parts("broken")).isEmpty();
    assertThat(reading.notes(NoteCode.BOUNDARY_DROPPED)).contains("/ZoneBC/broken");
  }
}

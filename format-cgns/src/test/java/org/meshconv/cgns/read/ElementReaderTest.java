package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.cgns.CgnsTree.HEXA_8;
import static org.meshconv.cgns.CgnsTree.MIXED;
import static org.meshconv.cgns.CgnsTree.NFACE_N;
import static org.meshconv.cgns.CgnsTree.NGON_N;
import static org.meshconv.cgns.CgnsTree.QUAD_4;
import static org.meshconv.cgns.CgnsTree.TETRA_4;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.NoteCode;

class ElementReaderTest {
  private final CgnsTree tree = CgnsTree.cube(4.2);
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"2.4,17", "3.0,18", "3.1,17", "4.2,17"})
  void aHexahedronArrivesInLatticeOrderUnderEveryStamp(double stamp, int code) throws IOException {
    CgnsTree old = CgnsTree.cube(stamp);
    old.section("solid", code, 5, 5, "1 2 3 4 5 6 7 8");
    UnstructuredZone zone = old.read(folder).zone();
    assertThat(((ElementBlock) zone.blocks().get(0)).nodes())
        .isEqualTo(Ints.of(0, 1, 3, 2, 4, 5, 7, 6));
    assertThat(zone.number(0)).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMixedSectionIsSortedByTypeAndKeepsItsNumbers(boolean offsets) throws IOException {
    NewNode all = tree.section("all", MIXED, 1, 3, "7 1 4 3 2|17 1 2 3 4 5 6 7 8|7 5 6 7 8");
    if (offsets) {
      CgnsTree.array(all, "ElementStartOffset", "0 5 14 19");
    }
    tree.boundary("lid", "BCWall", "FaceCenter", "PointList", "3");
    Reading reading = tree.read(folder);
    assertThat(reading.zone().blocks()).extracting(Block::size).containsExactly(2, 1);
    assertThat(IntStream.range(0, 3).mapToLong(reading.zone()::number)).containsExactly(1L, 3L, 2L);
    assertThat(reading.parts("lid")).containsExactly(new Selection.Elements(0, Ints.of(1)));
  }

  @ParameterizedTest
  @CsvSource({"2.4,26,''", "3.1,27,''", "4.2,22,0 6"})
  void aPolygonMayStandInAMixedSection(double stamp, int code, String offsets) throws IOException {
    CgnsTree surface = new CgnsTree(stamp, 2, 3).addCube("Zone");
    NewNode all = surface.section("all", MIXED, 1, 1, code + " 1 2 3 7 8");
    if (!offsets.isEmpty()) {
      CgnsTree.array(all, "ElementStartOffset", offsets);
    }
    assertThat(((PolygonBlock) surface.read(folder).zone().blocks().get(0)).nodes())
        .isEqualTo(Ints.of(0, 1, 2, 6, 7));
  }

  @Test
  void polyhedraMayComeBeforeTheirFaces() throws IOException {
    CgnsTree.array(tree.section("cells", NFACE_N, 1, 1, "2 3 4 -5"), "ElementStartOffset", "0 4");
    tree.section("faces", NGON_N, 2, 5, "3 1 4 2|3 1 2 5|3 1 5 4|3 2 5 4");
    List<Block> blocks = tree.read(folder).zone().blocks();
    assertThat(((PolygonBlock) blocks.get(0)).offsets()).isEqualTo(Ints.of(0, 3, 6, 9, 12));
    assertThat(((PolyhedronBlock) blocks.get(1)).faces()).isEqualTo(Ints.of(0, 1, 2, ~3));
  }

  @Test
  void anUnclosedCellTakesItsSignFromItsNeighbour() throws IOException {
    tree.section("faces", NGON_N, 1, 7, "3 1 4 2|3 1 2 5|3 1 5 4|3 2 5 4|3 2 4 7|3 4 5 7|3 2 6 7");
    tree.section("cells", NFACE_N, 8, 9, "4 1 2 3 4|4 -4 5 6 7");
    int[] faces = ((PolyhedronBlock) tree.read(folder).zone().blocks().get(1)).faces().toArray();
    assertThat(new int[] {faces[3], faces[4]}).containsExactly(~3, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "ParentElements,7 7 7 7 7 0|0 0 0 0 0 7",
    "ParentData,7 7 7 7 7 0|0 0 0 0 0 7|1 2 3 4 5 0|0 0 0 0 0 6"
  })
  void cellsAreBuiltFromTheirFacesParents(String name, String parents) throws IOException {
    CgnsTree.array(tree.polygons(), name, parents);
    Reading reading = tree.read(folder);
    assertThat(((PolyhedronBlock) reading.zone().blocks().get(1)).faces())
        .isEqualTo(Ints.of(0, 1, 2, 3, 4, ~5));
    assertThat(reading.zone().number(6)).isEqualTo(7);
    assertThat(reading.codes()).contains(NoteCode.CELLS_BUILT);
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1 1 1 0,it has 6 values for 6 faces",
    "1 -1 1 1 1 0|0 0 0 0 0 1,element 2: its parent -1 is negative",
    "1 1 1 1 1 0|0 0 0 0 0 99,from 1 to 99"
  })
  void faultyParentsAreRefused(String parents, String message) {
    CgnsTree.array(tree.polygons(), "ParentElements", parents);
    tree.assertRefused(folder, "/Base/Zone", message);
  }

  @ParameterizedTest
  @CsvSource({"10,1 2 4 5|2 3 4 7|2 5 6 7", "20,10 1 2 4 5|10 2 3 4 7|10 2 5 6 7"})
  void rindElementsAreLeftOutOfTheZoneAndOfItsGroups(int code, String nodes) throws IOException {
    tree.section("solid", code, 1, 3, nodes).add("Rind", "Rind_t").ints(new int[] {1, 1});
    tree.subregion("all", "CellCenter", "PointRange", "1 3");
    Reading reading = tree.read(folder);
    assertThat(((ElementBlock) reading.zone().blocks().get(0)).nodes())
        .isEqualTo(Ints.of(1, 2, 3, 6));
    assertThat(reading.parts("all")).containsExactly(new Selection.Elements(0, Ints.of(0)));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "-1,0", "0,-1"})
  void impossibleRindIsRefused(int before, int after) {
    tree.section("solid", TETRA_4, 1, 1, "1 2 4 5")
        .add("Rind", "Rind_t")
        .ints(new int[] {before, after});
    tree.assertRefused(folder, "more rind elements than elements");
  }

  @Test
  void anEmptySectionNeedsNoConnectivity() throws IOException {
    tree.hexahedron().section("none", QUAD_4, 2, 1);
    tree.section("no data", NGON_N, 2, 1).add("ElementConnectivity", "DataArray_t");
    assertThat(tree.read(folder).zone().elementCount()).isEqualTo(1);
  }

  @Test
  void aWrongCellCountIsReported() throws IOException {
    tree.section("solid", TETRA_4, 1, 2, "1 2 4 5|2 3 4 7");
    assertThat(tree.read(folder).notes(NoteCode.CELL_COUNT_DIFFERS))
        .isEqualTo("/Base/Zone states 1 cell, but its sections hold 2");
  }

  @ParameterizedTest
  @CsvSource({
    "10,1,2,1 2 4 5|1 2 4 9,'',element 2: its node 9 is outside the zone's 1 to 8",
    "10,1,1,0 2 4 5,'',its node 0 is outside",
    "10,1,2,1 2 4 5,'',4 values do not make the 2 elements",
    "10,1,1,1 2 4 5 6,'',5 values do not make the 1 elements",
    "10,5,3,1 2 4 5,'',the range 5 to 3 is impossible",
    "10,-1,-1,1 2 4 5,'',the range -1 to -1 is impossible",
    "57,1,1,1,'',the element type 57 is unknown in CGNS 4.2",
    "22,1,1,3 1 2 9,'',its node 9 is outside",
    "22,1,1,3 1 2 0,'',its node 0 is outside",
    "22,1,2,3 1 2 3|2 1 2,'',it has only 2 nodes",
    "22,1,2,2 1 2|3 1 2 3,'',it has only 2 nodes",
    "22,1,2,3 1 2 3|9 1 2 3,'',element 2: it claims 9 entries",
    "22,1,2,3 1 2 3|0 1 2 3,'',ElementStartOffset is missing",
    "22,1,2,3 1 2 3,'',element 2: the connectivity ends before it",
    "22,1,1,3 1 2 3|4 5,'',2 values of the connectivity are left over",
    "22,1,1,1 2 3,1 4,its offset is not 0",
    "22,1,1,1 2 3,0 4,it claims 4 entries",
    "22,1,2,1 2 3|1 2 4,0 3,the section's 2 elements need 3",
    "22,1,2,1 2 3|1 2 4,0 3 3,the offsets go from 3 to 3",
    "23,1,1,2 1 2,'',it has only 2 faces",
    "23,1,1,4 -2 3 4 5,'',its face -2 does not exist",
    "20,1,1,22 1 2 3,'',its type 22 cannot stand in a MIXED section",
    "20,1,1,5 1 2 3 4,0 5,its type 5 needs 4 values"
  })
  void aFaultySectionIsRefusedByItsPath(
      int code, int first, int last, String connectivity, String offsets, String message) {
    NewNode section = tree.section("bad", code, first, last, connectivity);
    if (!offsets.isEmpty()) {
      CgnsTree.array(section, "ElementStartOffset", offsets);
    }
    tree.assertRefused(folder, "/Base/Zone/bad", message);
  }

  @Test
  void aSectionNeedsARange() {
    tree.zone.add("bad", "Elements_t").ints(new int[] {HEXA_8, 0});
    tree.assertRefused(folder, "has no ElementRange");
  }

  @Test
  void aSectionNeedsAConnectivity() {
    tree.section("bad", HEXA_8, 1, 1);
    tree.assertRefused(folder, "has no ElementConnectivity");
  }

  @Test
  void polyhedraUnderAnOldStampAreRead() throws IOException {
    UnstructuredZone zone = CgnsTree.cube(2.4).polyhedron().read(folder).zone();
    assertThat(((PolyhedronBlock) zone.blocks().get(1)).faces())
        .isEqualTo(Ints.of(0, 1, 2, 3, 4, ~5));
  }

  @Test
  void overlappingRangesMatterOnlyOnceANumberIsUsed() throws IOException {
    tree.hexahedron().section("lid", QUAD_4, 1, 1, "5 6 7 8");
    assertThat(tree.read(folder).zone().elementCount()).isEqualTo(2);
    tree.boundary("top", "BCWall", "FaceCenter", "PointList", "1");
    tree.assertRefused(folder, "/top/PointList", "section 'lid' overlaps another");
  }
}

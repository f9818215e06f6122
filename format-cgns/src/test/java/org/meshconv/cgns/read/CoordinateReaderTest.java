package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.source.LengthUnit;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;

class CoordinateReaderTest {
  @TempDir Path folder;

  /** Starts a structured line of two nodes. */
  private static CgnsTree line(int physicalDimension) {
    return new CgnsTree(4.2, 1, physicalDimension).addZone("Zone", "Structured", 2, 1, 0);
  }

  private static Points points(Reading reading) {
    return ((CurvilinearZone) reading.mesh().zones().get(0)).points();
  }

  @ParameterizedTest
  @CsvSource({
    "X=2,2 0 0",
    "X=2 Y=3,2 3 0",
    "X=2 R=3,2 3 0",
    "R=2 Theta=90,0 2 0",
    "R=2 Theta=90 Z=5,0 2 5",
    "X=5 R=2 Theta=90,5 0 2",
    "Y=5 R=2 Theta=90,2 5 0",
    "R=2 Theta=90 Phi=180,-2 0 0"
  })
  void everySystemBecomesCartesian(String arrays, String expected) throws IOException {
    String[] axes = arrays.split(" ", -1);
    CgnsTree tree = line(axes.length);
    CgnsTree.units(tree.base, "Meter", "Degree");
    for (String axis : axes) {
      String[] parts = axis.split("=", -1);
      tree.coordinate(parts[0], 0, Double.parseDouble(parts[1]));
    }
    Reading reading = tree.read(folder);
    int[] xyz = CgnsTree.ints(expected);
    assertThat(points(reading).at(1).distance(new Vector(xyz[0], xyz[1], xyz[2])))
        .isLessThan(1e-12);
    assertThat(reading.codes().contains(NoteCode.COORDINATES_CONVERTED))
        .isEqualTo(arrays.contains("Theta"));
  }

  @ParameterizedTest
  @CsvSource({"6,false", "90,true"})
  void anglesWithoutAUnitAreRadiansAndDoubtedWhenLarge(double angle, boolean doubted)
      throws IOException {
    Reading reading = line(2).coordinate("R", 1, 1).coordinate("Theta", 0, angle).read(folder);
    assertThat(points(reading).get(1, 0)).isCloseTo(Math.cos(angle), within(1e-12));
    assertThat(reading.codes().contains(NoteCode.ANGLE_UNIT_GUESSED)).isEqualTo(doubted);
  }

  @Test
  void aUnitAndAConversionAreReported() throws IOException {
    CgnsTree tree = line(1);
    CgnsTree.units(tree.base, "Meter", "Radian");
    CgnsTree.units(tree.zone, "Inch", "Radian");
    NewNode array = tree.grid.add("CoordinateX", "DataArray_t").floats(1, 2);
    array.add("DataConversion", "DataConversion_t").floats(0.5, 0);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().attachment(LengthUnit.class)).contains(new LengthUnit("Inch", 1));
    assertThat(reading.notes(NoteCode.DATA_CONVERSION_DROPPED)).contains("scale 0.5");
  }

  @Test
  void rindPlanesAreCutOff() throws IOException {
    CgnsTree tree = new CgnsTree(4.2, 2, 2).addZone("Zone", "Structured", 2, 2, 1, 1, 0, 0);
    tree.grid.add("Rind", "Rind_t").ints(new int[] {1, 0, 1, 1});
    tree.coordinate("X", 9, 9, 9, 9, 1, 2, 9, 3, 4, 9, 9, 9).coordinate("Y", new double[12]);
    assertThat(points(tree.read(folder)).toArray())
        .containsExactly(1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0);
  }

  @Test
  void ofSeveralGridsTheOneWithTheStandardNameIsRead() throws IOException {
    CgnsTree tree = new CgnsTree(1.05, 1);
    NewNode zone = tree.base.add("Zone", "Zone_t").ints(new int[] {2, 1});
    CgnsTree.array(zone.add("Moved", "GridCoordinates_t"), "CoordinateX", "7 8");
    CgnsTree.array(zone.add("GridCoordinates", "GridCoordinates_t"), "CoordinateX", "1 2");
    Reading reading = tree.read(folder);
    assertThat(points(reading).get(1, 0)).isEqualTo(2);
    assertThat(reading.notes(NoteCode.CONTENT_DROPPED))
        .endsWith("1 GridCoordinates_t (/Base/Zone/Moved)");
  }

  @Test
  void faultyCoordinatesAreRefused() {
    line(1).coordinate("X", 0, Double.NaN).assertRefused(folder, "CoordinateX", "node 2 is NaN");
    line(1).coordinate("X", 0, 1, 2).assertRefused(folder, "it has 3 values", "needs 2");
    line(2).coordinate("Xi", 0, 1).assertRefused(folder, "CoordinateXi", "in 2 dimensions");
    CgnsTree rind = line(1).coordinate("X", 0, 1);
    rind.grid.add("Rind", "Rind_t").ints(new int[] {-1, 1});
    rind.assertRefused(folder, "-1 rind planes");
  }

  @Test
  void faultyZonesAreRefused() {
    new CgnsTree(4.2, 1, 1).addZone("Zone", "Null", 2, 1, 0).assertRefused(folder, "is 'Null'");
    new CgnsTree(4.2, 1, 1)
        .addZone("Zone", "Structured", 0, 0, 0)
        .assertRefused(folder, "its size [0] is impossible");
    new CgnsTree(4.2, 2, 1)
        .addZone("Zone", "Structured", 2, 3, 1, 2, 0, 0)
        .coordinate("X", 1)
        .assertRefused(folder, "needs 2 x 3 x 1");
    CgnsTree bare = new CgnsTree(4.2, 1, 1);
    bare.base.add("Zone", "Zone_t").ints(new int[] {2, 1, 0}, 1, 3);
    bare.assertRefused(folder, "has no GridCoordinates_t");
  }

  @ParameterizedTest
  @CsvSource({"X,Z,2,0,4", "Y,Z,0,2,4"})
  void aPlaneMeshStandsInThePlaneOfItsArrays(
      String first, String second, double x, double y, double z) throws IOException {
    Reading reading = line(2).coordinate(first, 1, 2).coordinate(second, 3, 4).read(folder);
    assertThat(points(reading).at(1)).isEqualTo(new Vector(x, y, z));
  }
}

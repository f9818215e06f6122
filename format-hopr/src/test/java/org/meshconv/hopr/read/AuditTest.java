package org.meshconv.hopr.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.io.Phrases;
import org.meshconv.ops.inspect.AuditingReader;
import org.meshconv.ops.inspect.MeshCheck;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class AuditTest {
  @TempDir Path folder;
  private HoprFile file = HoprFile.twoCubes();

  /** Whether the audit that goes with a check has done without a second reading. */
  private boolean wasShort;

  /** Returns the faults, which must be the same by both ways of auditing. */
  private List<Fault> faults() throws IOException {
    Path path = file.store(folder.resolve("m.h5"));
    Context context = Context.of(Options.NONE);
    List<Fault> faults = new ArrayList<>();
    Hopr.READER.audit(path, context, faults::add);
    AuditingReader.Reading reading = new HoprReader().readForCheck(path, context);
    List<Fault> found = new ArrayList<>();
    wasShort =
        MeshCheck.run(reading.mesh(), context)
            .connected()
            .filter(connected -> reading.audit().finish(connected, context, found::add))
            .isPresent();
    assertThat(found).isEqualTo(wasShort ? faults : List.of());
    return faults;
  }

  @Test
  void aWrongNeighbourAmongManyCellsOfSeveralShapesIsFoundInOneReading() throws IOException {
    Hopr.write(
        Meshes.hybrid(14, new Random(1)).withFields(List.of()),
        folder.resolve("a.h5"),
        Hopr.UNSORTED);
    file = HoprFile.load(folder.resolve("a.h5"));
    assertThat(faults()).isEmpty();
    int row = file.table("ElemInfo")[8500][2];
    file.table("SideInfo")[row][2] = 1;
    assertThat(faults())
        .singleElement()
        .extracting(Fault::detail)
        .asString()
        .startsWith("row " + (row + 1) + " of SideInfo holds 1 for");
    assertThat(wasShort).isTrue();
  }

  private void loadMortar(int alongY, int alongZ) throws IOException {
    Hopr.write(Hopr.hanging(alongY, alongZ), folder.resolve("a.h5"), Hopr.UNSORTED);
    file = HoprFile.load(folder.resolve("a.h5"));
  }

  @Test
  void soundFilesHaveNoFault() throws IOException {
    file.attributes.putAll(
        Map.of(
            "nElems",
            2,
            "nSides",
            12,
            "nNodes",
            16,
            "nBCs",
            3,
            "nUniqueSides",
            11,
            "nUniqueNodes",
            12));
    file.tables.put("ElemCounter", HoprFile.rows("104 0", "108 2"));
    assertThat(faults()).isEmpty();
    file = HoprFile.periodicCubes();
    file.hasIds = false;
    assertThat(faults()).isEmpty();
    loadMortar(2, 2);
    assertThat(faults()).isEmpty();
    loadMortar(1, 2);
    assertThat(faults()).isEmpty();
  }

  @Test
  void wrongCountsAreNamed() throws IOException {
    file.ids[0] = 1000;
    file.attributes.putAll(Map.of("nElems", 3, "nUniqueNodes", 11));
    file.tables.put("ElemCounter", HoprFile.rows("108 1"));
    assertThat(faults())
        .extracting(Fault::detail)
        .containsExactly(
            "nElems is 3, and the arrays give 2",
            "nUniqueNodes is 11, and the arrays give 12",
            "ElemCounter has 1 elements of type 108, and ElemInfo has 2");
  }

  @Test
  void anIdentifierAtTwoPositionsIsAFault() throws IOException {
    file.ids[15] = 1;
    assertThat(faults())
        .containsExactly(
            new Fault("GlobalNodeIDs that stand at several positions", "1 row of NodeCoords", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,stored neighbours,row 11 of SideInfo holds 2 for 1",
    "3,1,stored flips,row 11 of SideInfo holds 32 for 31",
    "3,10,stored flips,row 11 of SideInfo holds 41 for 31",
    "1,6,GlobalSideID,row 11 of SideInfo holds 3 for -3"
  })
  void aSideThatContradictsItsPartnerIsAFault(int column, int error, String kind, String detail)
      throws IOException {
    file.table("SideInfo")[10][column] += error;
    assertThat(faults())
        .filteredOn(fault -> fault.element() == 1)
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.kind()).contains(kind);
              assertThat(fault.detail()).startsWith(detail);
            });
  }

  @Test
  void smallSidesMustComeInTheirOrder() throws IOException {
    loadMortar(2, 2);
    int[][] sides = file.table("SideInfo");
    sides[4][2] = 4;
    sides[5][2] = 3;
    assertThat(faults())
        .extracting(Fault::kind, Fault::element)
        .containsExactly(
            tuple("small mortar sides in the wrong order", 0),
            tuple("small mortar sides in the wrong order", 0));
  }

  @Test
  void aSmallSideMayNameTheBigOneButNeedsItsFlip() throws IOException {
    loadMortar(2, 1);
    int[] small = file.table("SideInfo")[12];
    small[3] = 31;
    assertThat(faults()).isEmpty();
    small[3] = 3;
    assertThat(faults())
        .extracting(Fault::detail)
        .singleElement()
        .asString()
        .startsWith("row 13 of SideInfo holds 3 for 1");
  }

  @Test
  void theSidesOfALeftHandedCellAreNotCompared() throws IOException {
    for (int row = 8; row < 16; row++) {
      file.coordinates[row][2] = 1 - file.coordinates[row][2];
      file.ids[row] += row < 12 ? 6 : -6;
    }
    file.table("SideInfo")[2][3] = 52;
    file.table("SideInfo")[10][3] = 34;
    assertThat(faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-8, 1e-4})
  void aGapOfAnyWidthBetweenNeighboursIsFound(double gap) throws IOException {
    file.coordinates[8][1] += gap;
    assertThat(faults())
        .hasSize(gap < 1e-9 ? 1 : 2)
        .last()
        .satisfies(
            fault -> {
              assertThat(fault.kind()).startsWith("gaps between neighbours");
              assertThat(fault.detail()).endsWith(" is " + Phrases.number(gap) + " off");
            });
  }

  @Test
  void soIsOneBetweenPeriodicSidesButNoRoundOff() throws IOException {
    file = HoprFile.periodicCubes();
    file.coordinates[15][2] += 1e-14;
    assertThat(faults()).isEmpty();
    file.coordinates[15][2] += 1e-11;
    assertThat(faults())
        .extracting(Fault::kind)
        .singleElement()
        .asString()
        .startsWith("gaps between periodic sides");
  }

  @Test
  void soIsASmallSideThatLeavesItsBigOne() throws IOException {
    loadMortar(2, 2);
    for (double[] row : file.coordinates) {
      if (Arrays.equals(row, new double[] {1, 0.5, 0.5})) {
        row[0] += 0.25;
      }
    }
    assertThat(faults())
        .hasSize(4)
        .allMatch(
            fault ->
                fault.kind().startsWith("gaps between small mortar sides")
                    && fault.detail().endsWith("0.25 off"))
        .extracting(Fault::element)
        .containsExactlyInAnyOrder(1, 2, 3, 4);
  }
}

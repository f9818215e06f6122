package org.meshconv.hopr.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** What a solver reads, taken from the file with jhdf alone. */
class HoprWriterTest {
  @TempDir Path folder;

  private Path target() {
    return folder.resolve("m.h5");
  }

  private HoprFile written(Mesh mesh, Options options) throws IOException {
    Hopr.write(mesh, target(), options);
    return HoprFile.load(target());
  }

  private Mesh meshOf(HoprFile file) throws IOException {
    return Hopr.read(file.store(folder.resolve("source.h5")));
  }

  @Test
  void twoCubesGiveTheTablesOfTheFormat() throws IOException {
    HoprFile expected = HoprFile.twoCubes();
    Report report = Hopr.write(meshOf(expected), target(), Options.NONE);
    HoprFile file = HoprFile.load(target());
    assertThat(file.tables).containsAllEntriesOf(expected.tables);
    assertThat(file.coordinates).isDeepEqualTo(expected.coordinates);
    assertThat(file.names).isEqualTo(expected.names);
    assertThat(file.attributes)
        .isEqualTo(
            Map.of(
                "HoprVersionInt",
                10500,
                "Ngeo",
                1,
                "nElems",
                2,
                "nSides",
                12,
                "nNodes",
                16,
                "nUniqueSides",
                11,
                "nUniqueNodes",
                12,
                "nBCs",
                3));
    assertThat(file.table("ElemCounter"))
        .isDeepEqualTo(
            HoprFile.rows(
                "104 0", "204 0", "105 0", "115 0", "205 0", "106 0", "116 0", "206 0", "108 2",
                "118 0", "208 0"));
    assertThat(Hopr.data(target(), "ElemBarycenters", double[][].class))
        .isDeepEqualTo(new double[][] {{0.5, 0.5, 0.5}, {1.5, 0.5, 0.5}});
    assertThat(Hopr.data(target(), "ElemWeight", double[].class)).containsExactly(1, 1);
    assertThat(report.notes()).isEmpty();
    assertThat(report.summary().orElseThrow().elements()).containsExactly(entry("hexahedron", 2L));
  }

  @Test
  void namesAreFilledWithBlanksTo255Bytes() throws IOException {
    Hopr.write(meshOf(HoprFile.twoCubes()), target(), Options.NONE);
    assertThat(Files.readString(target(), StandardCharsets.ISO_8859_1))
        .contains("wall" + " ".repeat(251) + "left" + " ".repeat(251) + "right" + " ".repeat(250));
  }

  @Test
  void periodicSidesShareAnIdentifierAndKeepTheirNodes() throws IOException {
    HoprFile file = written(meshOf(HoprFile.periodicCubes()), Options.NONE);
    assertThat(file.table("SideInfo")[4]).containsExactly(4, 5, 2, 31, 2);
    assertThat(file.table("SideInfo")[8]).containsExactly(4, -5, 1, 51, 3);
    assertThat(file.attributes).contains(entry("nUniqueSides", 10), entry("nUniqueNodes", 12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void inAHybridMeshEveryFlipLeadsToTheSameCorner(int seed) throws IOException {
    HoprFile file = written(Meshes.hybrid(3, new Random(seed)), Options.NONE);
    int[][] elements = file.table("ElemInfo");
    int[][] sides = file.table("SideInfo");
    for (int element = 0; element < elements.length; element++) {
      for (int row = elements[element][2]; row < elements[element][3]; row++) {
        int[] side = sides[row];
        int local = row - elements[element][2];
        assertThat(side[2] == 0).isEqualTo(side[4] > 0);
        if (side[2] > 0) {
          int[] neighbour = elements[side[2] - 1];
          int flip = side[3] % 10;
          assertThat(sides[neighbour[2] + side[3] / 10 - 1])
              .containsExactly(side[0], -side[1], element + 1, 10 * (local + 1) + flip, 0);
          int own = cornerRow(elements[element], local, 0);
          int other = cornerRow(neighbour, side[3] / 10 - 1, flip - 1);
          assertThat(file.coordinates[other]).isEqualTo(file.coordinates[own]);
          assertThat(file.ids[other]).isEqualTo(file.ids[own]);
        }
      }
    }
  }

  /** Returns the row of NodeCoords of a side's corner, by the format's own tables. */
  private static int cornerRow(int[] element, int side, int place) {
    int corners = element[0] % 10;
    String sides =
        switch (corners) {
          case 4 -> "132 124 234 314";
          case 5 -> "1432 125 235 345 415";
          case 6 -> "1254 2365 3146 132 456";
          default -> "1432 1265 2376 3487 1584 5678";
        };
    String storedOrder = corners == 5 || corners == 8 ? "12435687" : "123456";
    return element[4] + storedOrder.indexOf(sides.split(" ", -1)[side].charAt(place));
  }

  @Test
  void aWarpedCellHasItsOwnType() throws IOException {
    HoprFile source = HoprFile.twoCubes();
    source.coordinates[15][0] = 2.25;
    assertThat(Arrays.stream(written(meshOf(source), Options.NONE).table("ElemInfo")))
        .extracting(row -> row[0])
        .containsExactly(108, 118);
  }

  @ParameterizedTest
  @CsvSource({"2,2,1", "1,2,2", "2,1,3"})
  void aMortarHasAVirtualRowForEachSmallSide(int alongY, int alongZ, int type) throws IOException {
    HoprFile file = written(Hopr.hanging(alongY, alongZ), Hopr.UNSORTED);
    int smalls = alongY * alongZ;
    int[][] sides = file.table("SideInfo");
    assertThat(file.table("ElemInfo")[0]).containsExactly(108, 1, 0, 6 + smalls, 0, 8);
    assertThat(sides[2]).containsExactly(4, 3, -type, 0, 0);
    for (int small = 0; small < smalls; small++) {
      assertThat(sides[3 + small]).containsExactly(104, 4 + small, 2 + small, 0, 0);
      assertThat(sides[file.table("ElemInfo")[1 + small][2] + 4])
          .containsExactly(-104, -4 - small, 1, 1, 0);
    }
  }

  @Test
  void curvedCellsAndMortarsHaveTheirOwnTypes() throws IOException {
    Vector half = new Vector(1, 1, 0.5);
    HoprFile file =
        written(
            Hopr.quadraticBoxes(
                new Vector(1, 0, 0),
                half,
                new Vector(1, 0, 0.5),
                half,
                Vector.ZERO,
                new Vector(1, 1, 1)),
            Hopr.UNSORTED);
    assertThat(file.attributes).contains(entry("Ngeo", 2), entry("nNodes", 81));
    assertThat(file.table("ElemInfo")[2]).containsExactly(208, 1, 12, 20, 54, 81);
    int[][] sides = file.table("SideInfo");
    assertThat(sides[4]).containsExactly(-204, -5, 3, 1, 0);
    assertThat(sides[14]).startsWith(24).endsWith(-2, 0, 0);
    assertThat(sides[15]).containsExactly(204, 5, 1, 0, 0);
    assertThat(file.coordinates[54 + 5]).containsExactly(1, 0.5, 0);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() throws IOException {
    Mesh mesh = Meshes.of(Meshes.grid("box", new Index(23, 22, 21), at -> at));
    Options options = Options.NONE.with(HoprFormat.FEM, true);
    Hopr.write(mesh, target(), options.with(Context.THREADS, 1));
    Hopr.write(mesh, folder.resolve("b.h5"), options.with(Context.THREADS, 3));
    assertThat(Files.mismatch(target(), folder.resolve("b.h5"))).isEqualTo(-1);
    assertThat(Hopr.data(target(), "ElemCounter", int[][].class)[8]).containsExactly(108, 9240);
    assertThat(Hopr.read(target()).zones().get(0).nodeCount()).isEqualTo(23 * 22 * 21);
  }

  @Test
  void gridRanksCountAlongEachAxis() throws IOException {
    Mesh mesh = Meshes.of(Meshes.grid("box", new Index(4, 3, 2), at -> at));
    HoprFile file = written(mesh, Options.NONE.with(HoprFormat.IJK, true));
    assertThat(Hopr.data(target(), "nElems_IJK", int[].class)).containsExactly(3, 2, 1);
    double[][] centres = Hopr.data(target(), "ElemBarycenters", double[][].class);
    for (int cell = 0; cell < 6; cell++) {
      assertThat(file.table("Elem_IJK")[cell])
          .isEqualTo(Arrays.stream(centres[cell]).mapToInt(at -> (int) at + 1).toArray());
    }
  }
}

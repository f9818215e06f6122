package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.hopr.RankSlice;
import org.meshconv.model.Condition;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

/** What a solver reads, taken from the file with jhdf alone. */
class HoprTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  private <T> T data(String name, Class<T> type) {
    try (HdfFile file = new HdfFile(folder.resolve("m.h5"))) {
      return type.cast(file.getDatasetByPath(name).getData());
    }
  }

  private Report write(MeshConv with, Mesh mesh) {
    return with.write(mesh, folder.resolve("m.h5"));
  }

  private static Mesh without(Mesh mesh, String group) {
    return mesh.withGroups(
        mesh.groups().stream().filter(any -> !any.name().equals(group)).toList());
  }

  @Test
  void neighboursPointAtEachOtherAndLieOneCellApart() {
    write(converter, Meshes.box(3));
    int[][] sides = data("SideInfo", int[][].class);
    double[][] centres = data("ElemBarycenters", double[][].class);
    assertThat(Arrays.stream(sides).filter(side -> side[2] == 0))
        .hasSize(54)
        .allMatch(side -> side[4] > 0);
    for (int row = 0; row < sides.length; row++) {
      if (sides[row][2] > 0) {
        int[] other = sides[6 * (sides[row][2] - 1) + sides[row][3] / 10 - 1];
        assertThat(other)
            .containsExactly(
                sides[row][0],
                -sides[row][1],
                row / 6 + 1,
                10 * (row % 6 + 1) + sides[row][3] % 10,
                0);
        assertThat(
                Vector.at(centres[row / 6], 0).distance(Vector.at(centres[sides[row][2] - 1], 0)))
            .isEqualTo(1);
      }
    }
  }

  @Test
  void theHilbertCurveStepsFromEachCellToANeighbour() {
    write(converter, Meshes.box(4));
    double[][] centres = data("ElemBarycenters", double[][].class);
    assertThat(
            IntStream.range(1, 64)
                .mapToDouble(
                    at -> Vector.at(centres[at], 0).distance(Vector.at(centres[at - 1], 0))))
        .containsOnly(1.0);
  }

  @Test
  void patternsAndPeriodicPairsSetTheTypes() {
    write(
        converter.boundary("y*", new Condition.Code(4, 0, 2, 0)).periodic("xmin", "xmax"),
        Meshes.box(2));
    List<String> names = Arrays.stream(data("BCNames", String[].class)).map(String::strip).toList();
    int[][] types = data("BCType", int[][].class);
    assertThat(types[names.indexOf("ymax")]).containsExactly(4, 0, 2, 0);
    assertThat(types[names.indexOf("zmin")]).containsExactly(3, 0, 0, 0);
    assertThat(types[names.indexOf("xmin")]).containsExactly(1, 0, 0, 1);
    assertThat(types[names.indexOf("xmax")]).containsExactly(1, 0, 0, -1);
  }

  @Test
  void aPairThatDoesNotMatchIsRefused() {
    assertThatThrownBy(() -> write(converter.periodic("xmin", "ymax"), Meshes.box(2)))
        .isInstanceOf(MeshException.class)
        .hasMessageContainingAll("xmin", "ymax");
  }

  @Test
  void openSidesWithoutANameAreCountedAndStrictRefusesThem() {
    Mesh mesh = without(Meshes.box(2), "zmax").withFields(List.of());
    assertThat(write(converter, mesh).notes())
        .anyMatch(
            note -> note.kind() == Report.Kind.WARNING && note.message().contains("4 open sides"));
    assertThatThrownBy(() -> write(converter.strict(), mesh))
        .satisfies(Refusals.hintsAt("strict", ""));
  }

  @Test
  void coincidingSidesAreJoinedUnlessBoundariesClaimBoth() {
    Editor right = converter.edit(Meshes.box(2), new Report()).shift(new Vector(2 + 1e-7, 0, 0));
    write(converter, converter.edit(Meshes.box(2), new Report()).merge(right.mesh()).mesh());
    assertThat(Arrays.stream(data("SideInfo", int[][].class)).filter(side -> side[2] == 0))
        .hasSize(48);
    write(
        converter,
        converter
            .edit(without(Meshes.box(2), "xmax"), new Report())
            .merge(without(right.mesh(), "xmin"))
            .mesh());
    assertThat(Arrays.stream(data("SideInfo", int[][].class)).filter(side -> side[2] == 0))
        .hasSize(40);
  }

  @Test
  void leftHandedCellsAreTurnedAndReported() {
    Report report =
        write(
            converter,
            Meshes.of(
                Meshes.grid(
                    "mirrored", new Index(3, 2, 2), at -> new Vector(-at.x(), at.y(), at.z()))));
    assertThat(report.notes()).anyMatch(note -> note.message().contains("2 left-handed"));
    assertThat(Meshes.cells(converter.read(folder.resolve("m.h5"))))
        .extracting(Meshes.Cell::volume)
        .allMatch(volume -> Math.abs(volume - 1) < 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"2,2,4", "2,1,2", "1,2,2"})
  void hangingNodesBecomeMortars(int alongY, int alongZ, int small) {
    write(
        converter,
        Meshes.of(
            Meshes.grid("big", new Index(2, 2, 2), at -> at),
            Meshes.grid(
                "small",
                new Index(2, alongY + 1, alongZ + 1),
                at -> new Vector(1 + at.x(), at.y() / alongY, at.z() / alongZ))));
    int[][] sides = data("SideInfo", int[][].class);
    assertThat(sides.length).isEqualTo(6 * (1 + small) + small);
    assertThat(Arrays.stream(sides).filter(side -> side[2] < 0).map(side -> side[2]))
        .singleElement()
        .isIn(small == 4 ? List.of(-1) : List.of(-2, -3));
  }

  @Test
  void femArraysCountTheEdgesAndVerticesOfABox() {
    write(converter.with(HoprFormat.FEM, true), Meshes.box(2));
    assertThat(
            Arrays.stream(data("EdgeInfo", int[][].class))
                .map(edge -> Math.abs(edge[0]))
                .distinct())
        .hasSize(54);
    assertThat(Arrays.stream(data("VertexInfo", int[][].class)).map(vertex -> vertex[0]).distinct())
        .hasSize(27);
  }

  @Test
  void theRanksSlicesAddUpToTheFile() throws IOException {
    write(converter, Meshes.hybrid(3, new Random(2)));
    List<Double> coordinates = new ArrayList<>();
    for (int rank = 0; rank < 7; rank++) {
      RankSlice slice = RankSlice.read(folder.resolve("m.h5"), rank, 7);
      assertThat(slice.partition().rankOf(slice.firstElement())).isEqualTo(rank);
      Arrays.stream(slice.nodeCoords().toArray()).forEach(coordinates::add);
    }
    assertThat(coordinates)
        .isEqualTo(
            Arrays.stream(data("NodeCoords", double[][].class))
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList());
  }

  @Test
  void solverCodesSurviveCgns() {
    converter
        .boundary("xmin", new Condition.Code(27, 1, 3, 0))
        .write(Meshes.box(1), folder.resolve("a.cgns"));
    assertThat(
            converter.read(folder.resolve("a.cgns")).group("xmin").orElseThrow().condition().code())
        .isEqualTo(new Condition.Code(27, 1, 3, 0));
  }
}

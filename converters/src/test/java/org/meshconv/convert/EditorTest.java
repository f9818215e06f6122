package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class EditorTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  private Editor edit(Mesh mesh) {
    return converter.edit(mesh, new Report());
  }

  private Map<String, Long> sides(Editor editor) {
    return converter
        .write(editor.mesh(), folder.resolve("m.h5"))
        .summary()
        .orElseThrow()
        .boundaries()
        .stream()
        .collect(Collectors.toMap(Summary.Boundary::name, Summary.Boundary::sides));
  }

  @Test
  void scalingRefiningAndRenamingKeepBoundariesAndPeriodicity() {
    Editor editor =
        edit(Meshes.box(2)).periodic("xmin", "xmax").scale(0.5).refine(3).rename("z*", "ends");
    assertThat(Meshes.volume(editor.mesh())).isCloseTo(1, within(1e-12));
    assertThat(sides(editor))
        .containsOnly(
            entry("xmin", 36L),
            entry("xmax", 36L),
            entry("ymin", 36L),
            entry("ymax", 36L),
            entry("ends", 72L));
    assertThat(converter.read(folder.resolve("m.h5")).links()).isNotEmpty();
  }

  @Test
  void aFlatMeshNeedsExtrusionForHopr() {
    Mesh flat =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
            .cells(Shape.TRIANGLE, 1, 4, 2)
            .boundary("floor", Condition.UNSPECIFIED, Shape.LINE, 0, 1, 1, 4)
            .build();
    assertThatThrownBy(() -> sides(edit(flat)))
        .satisfies(Refusals.hintsAt("extrude", "LENGTH,LAYERS"));
    Editor solid = edit(flat).extrude(4, 2);
    assertThat(Meshes.volume(solid.mesh())).isCloseTo(6, within(1e-12));
    assertThat(sides(solid))
        .contains(entry("floor", 4L), entry("LowerZ_BC", 2L), entry("UpperZ_BC", 2L));
    assertThat(solid.splitToHexahedra().mesh().cellCount()).isEqualTo(2 * (8 + 6));
  }

  @Test
  void agglomerationKeepsEveryGridPointAndRefusesSizesThatDoNotDivide() {
    UnaryOperator<Vector> bend = at -> new Vector(at.x(), at.y() + 0.1 * at.x() * at.x(), at.z());
    Editor grid = edit(Meshes.of(Meshes.grid("a", new Index(5, 3, 3), bend)));
    List<Meshes.Cell> cells = Meshes.cells(grid.agglomerate(2).mesh());
    assertThat(cells).hasSize(2);
    assertThat(cells.get(1).nodes().get(13)).isEqualTo(bend.apply(new Vector(3, 1, 1)));
    assertThat(grid.coarsen(2, 1).mesh().cellCount()).isEqualTo(2);
    assertThatThrownBy(() -> grid.agglomerate(3))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'a'");
  }

  @Test
  void curvedTetrahedraSplitIntoHexahedraOnTheSameSurface() {
    Mesh one =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
            .build();
    Mesh split =
        edit(one)
            .order(2)
            .deform(at -> at.plus(new Vector(0, 0, 0.1 * at.x() * at.x())))
            .splitToHexahedra()
            .mesh();
    assertThat(split.cellCount()).isEqualTo(4);
    // The floor is three quadrilaterals of order 2, which have 19 nodes.
    assertThat(
            Meshes.cells(split).stream()
                .flatMap(cell -> cell.nodes().stream())
                .distinct()
                .filter(at -> Math.abs(at.z() - 0.1 * at.x() * at.x()) < 1e-14))
        .hasSize(19);
  }

  @Test
  void orientingTurnsEachThirdAxisUpwards() {
    Mesh lying = edit(Meshes.box(2)).deform(at -> new Vector(at.z(), at.y(), -at.x())).mesh();
    List<Meshes.Cell> cells = Meshes.cells(edit(lying).orientZ().mesh());
    assertThat(cells).hasSize(8);
    for (Meshes.Cell cell : cells) {
      assertThat(cell.corner(4).minus(cell.corner(0)).distance(new Vector(0, 0, 1))).isZero();
      assertThat(cell.volume()).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void correctingStandsLeaningColumnsUprightInEqualLayers() {
    Editor leaning =
        edit(Meshes.box(2))
            .deform(at -> new Vector(at.x() + 0.01 * at.z(), at.y(), at.z() * (1 + 0.1 * at.z())));
    assertThat(
            Meshes.cells(leaning.correctZ(-3, 4, 2).mesh()).stream()
                .flatMap(cell -> cell.nodes().stream())
                .distinct())
        .hasSize(27)
        .allMatch(at -> at.x() == Math.rint(at.x()) && List.of(-3.0, -1.0, 1.0).contains(at.z()));
    assertThatThrownBy(() -> leaning.correctZ(-3, 4, 3)).isInstanceOf(BadInputException.class);
  }

  @Test
  void theEndsAlongZBecomePeriodicIfTheyMatch() {
    converter.write(edit(Meshes.box(2)).periodicZ().mesh(), folder.resolve("m.h5"));
    Mesh written = converter.read(folder.resolve("m.h5"));
    Condition.Code low = written.group("zmin").orElseThrow().condition().code();
    Condition.Code high = written.group("zmax").orElseThrow().condition().code();
    assertThat(List.of(low, high))
        .containsExactlyInAnyOrder(new Condition.Code(1, 0, 0, 1), new Condition.Code(1, 0, 0, -1));
    Editor tapered =
        edit(Meshes.box(2)).deform(at -> new Vector(at.x() * (1 + at.z()), at.y(), at.z()));
    assertThatThrownBy(tapered::periodicZ).isInstanceOf(BadInputException.class);
  }

  @Test
  void aShiftedCopyMergesIntoOneMeshWithSharedBoundaries() {
    Editor pair = edit(Meshes.box(1)).merge(edit(Meshes.box(1)).shift(new Vector(5, 0, 0)).mesh());
    assertThat(Meshes.cells(pair.mesh()).stream().map(Meshes.Cell::centre))
        .containsExactly(new Vector(0.5, 0.5, 0.5), new Vector(5.5, 0.5, 0.5));
    assertThat(sides(pair)).hasSize(6).containsEntry("zmin", 2L);
  }

  @Test
  void aCodeGoesToTheBoundariesThatMatchAndMustMatchOne() {
    Condition.Code code = new Condition.Code(4, 1, 2, 0);
    assertThat(edit(Meshes.box(1)).boundary("?min", code).mesh().groups())
        .filteredOn(group -> group.isBoundary() && code.equals(group.condition().code()))
        .extracting(Group::name)
        .containsExactlyInAnyOrder("xmin", "ymin", "zmin");
    assertThatThrownBy(() -> edit(Meshes.box(1)).boundary("wing", code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'xmin'");
  }

  @Test
  void cancellingLeavesNoOutput() {
    Progress cancelled =
        new Progress() {
          @Override
          public void update(String stage, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () -> converter.progress(cancelled).write(Meshes.box(2), folder.resolve("m.h5")))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void oneConverterServesSeveralThreads() {
    assertThat(
            IntStream.rangeClosed(1, 6)
                .parallel()
                .mapToLong(
                    size -> {
                      converter.write(Meshes.box(size), folder.resolve(size + ".cgns"));
                      converter.convert(
                          folder.resolve(size + ".cgns"), folder.resolve(size + ".h5"));
                      return converter.read(folder.resolve(size + ".h5")).cellCount();
                    })
                .toArray())
        .containsExactly(1, 8, 27, 64, 125, 216);
  }
}

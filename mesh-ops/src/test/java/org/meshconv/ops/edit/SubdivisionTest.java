package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.openSides;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.inspect.MeshDiff;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class SubdivisionTest {
  private final Context context = context();

  @ParameterizedTest
  @CsvSource({"TETRAHEDRON, 4, 15, 12", "PRISM, 6, 21, 18", "HEXAHEDRON, 8, 27, 24"})
  void aSolidBecomesARightHandedHexahedronAtEachCorner(
      Shape shape, int cells, int nodes, int open) {
    Mesh source = element(shape, 1, at -> at);
    Mesh cut = Subdivision.toHexahedra(source, context);
    assertThat(Meshes.cells(cut))
        .hasSize(cells)
        .allSatisfy(
            cell -> {
              assertThat(cell.type().shape()).isEqualTo(Shape.HEXAHEDRON);
              assertThat(cell.volume()).isCloseTo(Meshes.volume(source) / cells, within(1e-12));
            });
    assertThat(positions(cut)).hasSize(nodes);
    assertThat(openSides(cut)).isEqualTo(open);
  }

  @Test
  void aTriangleBecomesThreeQuadrilaterals() {
    Mesh cut = Subdivision.toHexahedra(element(Shape.TRIANGLE, 1, at -> at.times(6)), context);
    assertThat(Meshes.cells(cut).get(0).nodes())
        .map(Samples::rounded)
        .containsExactly(at(0, 0, 0), at(3, 0, 0), at(0, 3, 0), at(2, 2, 0));
    assertThat(cut.cellCount()).isEqualTo(3);
  }

  @Test
  void refiningSharesNodesAndCarriesBoundariesAndFields() {
    Mesh fine = Subdivision.refined(Meshes.box(2), 3, context);
    assertThat(fine.cellCount()).isEqualTo(216);
    assertThat(positions(fine)).hasSize(343);
    assertThat(openSides(fine)).isEqualTo(6 * 36);
    assertThat(centres(fine, "xmax")).hasSize(36).allMatch(centre -> centre.x() == 2);
    assertThat(fine.fields().get(0).values().toArray())
        .containsExactly(
            positions(fine).stream().mapToDouble(Meshes::sum).toArray(), within(1e-12));
  }

  @Test
  void childrenKeepTheExactCurvedShape() {
    UnaryOperator<Vector> bend = at -> at(at.x(), at.y() + 0.25 * at.x() * at.x(), at.z());
    Mesh fine = Subdivision.refined(element(Shape.HEXAHEDRON, 2, bend), 2, context);
    assertThat(fine.order()).isEqualTo(2);
    assertThat(positions(fine))
        .map(Samples::rounded)
        .containsExactlyInAnyOrderElementsOf(positions(element(Shape.HEXAHEDRON, 4, bend)));
  }

  @Test
  void whatCannotBeCutIsRefused() {
    Mesh box = Meshes.box(1);
    assertThat(Subdivision.refined(box, 1, context)).isSameAs(box);
    for (int factor : new int[] {0, Subdivision.MAX_FACTOR + 1}) {
      assertThatThrownBy(() -> Subdivision.refined(box, factor, context))
          .isInstanceOf(BadInputException.class);
    }
    assertThatThrownBy(() -> Subdivision.toHexahedra(element(Shape.PYRAMID, 1, at -> at), context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is a pyramid");
    assertThatThrownBy(() -> Subdivision.refined(element(Shape.TRIANGLE, 1, at -> at), 2, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is a triangle");
    assertThatThrownBy(() -> Subdivision.refined(row(300, 1), 100, context))
        .isInstanceOf(TargetLimitException.class);
  }

  @Test
  void neighboursShareTheirNewNodesHoweverTheyAreTurned() {
    for (int seed = 0; seed < 20; seed++) {
      Mesh blocks =
          new Bricks()
              .turningAxes(new Random(seed))
              .cubes(true, 0, 1, 2, 1)
              .cubes(true, 1, 1, 2, 1)
              .build();
      Mesh fine = Subdivision.refined(blocks, 4, Context.of(Options.NONE));
      Points points = FlatMesh.of(fine).zone().points();
      assertThat(IntStream.range(0, points.size()).mapToObj(points::at))
          .hasSize(9 * 9 * 5)
          .doesNotHaveDuplicates();
      assertThat(Meshes.cells(fine)).hasSize(4 * 64);
      assertThat(
              MeshDiff.compare(
                      fine,
                      new Bricks().add(true, Vector.ZERO, new Vector(2, 2, 1), 8, 8, 4).build(),
                      Context.of(Options.NONE))
                  .differences())
          .noneMatch(difference -> difference.startsWith("cells"));
    }
  }
}

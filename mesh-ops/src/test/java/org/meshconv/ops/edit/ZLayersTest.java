package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.lattice;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.rounded;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.withSide;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.testing.Meshes;

class ZLayersTest {
  private final Context context = context();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void whicheverAxisRunsAlongZBecomesTheThird(int turn) {
    int sign = turn < 3 ? 1 : -1;
    Mesh turned =
        element(
            Shape.HEXAHEDRON,
            2,
            at ->
                at(sign * at.get(turn % 3), at.get((turn + 1) % 3), sign * at.get((turn + 2) % 3)));
    Meshes.Cell cell = Meshes.cells(ZLayers.oriented(turned, context)).get(0);
    assertThat(cell.volume()).isCloseTo(1, within(1e-12));
    for (int node = 0; node < 18; node++) {
      assertThat(cell.nodes().get(node + 9).minus(cell.nodes().get(node))).isEqualTo(at(0, 0, 0.5));
    }
  }

  @Test
  void aPrismOnItsHeadIsTurnedOverWithItsBoundary() {
    Mesh prism =
        withSide(
            element(Shape.PRISM, 1, at -> at(at.y(), at.x(), 1 - at.z())),
            "lid",
            Condition.UNSPECIFIED,
            0,
            3);
    Mesh upright = ZLayers.oriented(prism, context);
    assertThat(Meshes.cells(upright).get(0).nodes())
        .map(Vector::z)
        .containsExactly(0.0, 0.0, 0.0, 1.0, 1.0, 1.0);
    assertThat(Meshes.volume(upright)).isCloseTo(0.5, within(1e-12));
    assertThat(centres(upright, "lid")).map(Vector::z).containsExactly(1.0);
  }

  @Test
  void cellsThatMakeNoLayersAreRefused() {
    Map<String, Mesh> meshes =
        Map.of(
            "is a tetrahedron", element(Shape.TETRAHEDRON, 1, at -> at),
            "has no axis along z", element(Shape.PRISM, 1, at -> at(at.z(), at.x(), at.y())),
            "a 2D mesh", element(Shape.TRIANGLE, 1, at -> at));
    meshes.forEach(
        (cause, mesh) ->
            assertThatThrownBy(() -> ZLayers.oriented(mesh, context))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause));
  }

  private static Mesh leaning() {
    return moved(
        Meshes.box(2), at -> at(at.x() + 0.05 * at.z(), at.y(), at.z() + 0.01 * at.z() * at.z()));
  }

  @Test
  void leaningColumnsAreStoodUprightInEqualLayers() {
    assertThat(positions(ZLayers.corrected(leaning(), 10, 6, 2, context)))
        .isEqualTo(positions(moved(Meshes.box(2), at -> at(at.x(), at.y(), 10 + 3 * at.z()))));
  }

  @Test
  void curvedPrismsGetEquallySpacedLevels() {
    Mesh prism =
        element(
            Shape.PRISM,
            2,
            at -> at(at.x() + 0.1 * at.z(), at.y(), at.z() + 0.2 * at.z() * at.z()));
    assertThat(positions(ZLayers.corrected(prism, 0, 1, 1, context)))
        .isEqualTo(lattice(ElementType.of(Shape.PRISM, 2)));
  }

  @Test
  void onlyThePeriodAlongZTakesTheNewLength() {
    Mesh periodic =
        BoundaryEdits.withPeriodic(
            BoundaryEdits.withPeriodic(Meshes.box(2), "zmin:zmax"), "xmin:xmax");
    assertThat(ZLayers.corrected(periodic, 0, 6, 2, context).links())
        .map(link -> rounded(link.motion().translation()))
        .containsExactlyInAnyOrder(at(0, 0, 6), at(0, 0, -6), at(2, 0, 0), at(-2, 0, 0));
  }

  @Test
  void aCorrectionMustFitTheMesh() {
    assertThatThrownBy(() -> ZLayers.corrected(leaning(), 0, 1, 3, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has 2 cells, not 3");
    for (double[] bad : new double[][] {{0, 0, 2}, {Double.NaN, 1, 2}, {0, 1, 0}}) {
      assertThatThrownBy(() -> ZLayers.corrected(leaning(), bad[0], bad[1], (int) bad[2], context))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("needs a length");
    }
  }

  @Test
  void theEndsBecomeAPeriodicPairIfTheyMatch() {
    Mesh periodic = ZLayers.periodic(row(2, 1), context);
    assertThat(periodic.links())
        .map(link -> link.motion().translation())
        .containsExactly(at(0, 0, 1), at(0, 0, -1));
    assertThat(centres(periodic, ((Link.Patch) periodic.links().get(0)).here()))
        .containsExactly(at(0.5, 0.5, 0), at(1.5, 0.5, 0));
    Mesh sheared = moved(row(2, 1), at -> at.plus(at(0.4 * at.z(), 0, 0)));
    assertThatThrownBy(() -> ZLayers.periodic(sheared, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("do not match");
  }
}

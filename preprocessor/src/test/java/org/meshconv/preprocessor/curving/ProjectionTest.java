package org.meshconv.preprocessor.curving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class ProjectionTest {
  private final Context context = Context.of(Options.NONE);

  /** The half thickness of NACA 0012 with a closed trailing edge. */
  private static double thickness(double x) {
    return 5
        * 0.12
        * (0.2969 * Math.sqrt(x)
            - 0.1260 * x
            - 0.3516 * x * x
            + 0.2843 * Math.pow(x, 3)
            - 0.1036 * Math.pow(x, 4));
  }

  @Test
  void aSideIsMovedOntoItsSurfaceAndTheOthersStay() {
    Mesh mesh = Projection.of(Solids.octant(), 3, Map.of(1, Vector::unit), context);
    assertThat(Solids.nodes(mesh))
        .filteredOn(node -> Math.abs(node.length() - 1) < 1e-14)
        .hasSize(10);
    Solids.assertHasNode(mesh, new Vector(1.0 / 3, 0, 0));
    assertThat(context.report().notes())
        .map(context.report()::codeOf)
        .containsExactly(NoteCode.NODES_PROJECTED);
  }

  @Test
  void aNodeOnTwoSurfacesGoesToWhereTheyMeet() {
    Vector normal = new Vector(1, 0, -0.2).unit();
    Map<Integer, UnaryOperator<Vector>> planes =
        Map.of(
            1,
            at -> new Vector(at.x(), at.y(), -0.5),
            2,
            at -> at.minus(normal.times(normal.dot(at))));
    Mesh mesh =
        Projection.of(
            Solids.withCurveIndices(Meshes.box(1), "zmin", "xmin", "xmax"), 2, planes, context);
    Solids.assertHasNode(mesh, new Vector(-0.1, 0.5, -0.5));
  }

  @Test
  void theSphereAndTheCylinderHaveRadiusOneHalf() {
    assertThat(ExactSurface.SPHERE.project(new Vector(0, 3, 4)).distance(new Vector(0, 0.3, 0.4)))
        .isLessThan(1e-15);
    assertThat(ExactSurface.CYLINDER.project(new Vector(3, 4, 7)).distance(new Vector(0.3, 0.4, 7)))
        .isLessThan(1e-15);
  }

  @ParameterizedTest
  @CsvSource({"0.01,1", "0.3,1", "0.3,-1", "0.9,-1"})
  void aPointOnTheProfilesNormalGoesToItsFoot(double x, int side) {
    double slope = (thickness(x + 1e-6) - thickness(x - 1e-6)) / 2e-6;
    Vector foot = new Vector(x, side * thickness(x), 2);
    Vector off = foot.plus(new Vector(-slope, side, 0).times(0.02));
    assertThat(ExactSurface.NACA0012.project(off).distance(foot)).isLessThan(1e-8);
  }
}

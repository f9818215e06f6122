package org.meshconv.preprocessor.curving;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class SubdividedCurvingTest {
  private static final Mesh BOX = Solids.withCurveIndices(Meshes.box(2), "zmin");

  private final Context context = Context.of(Options.NONE);

  /** A bump below each of the box's floor tiles, which differs along x and y. */
  private static Vector bumpy(double x, double y) {
    return new Vector(
        x, y, -0.05 * (1 + x) * Math.abs(Math.sin(Math.PI * x) * Math.sin(Math.PI * y)));
  }

  private static Mesh floor(int steps, boolean mirrored) {
    return Meshes.of(
        Meshes.grid(
            "floor",
            new Index(2 * steps + 1, 2 * steps + 1, 1),
            at ->
                mirrored
                    ? bumpy(at.y() / steps, at.x() / steps)
                    : bumpy(at.x() / steps, at.y() / steps)));
  }

  private static Vector onSphere(int u, int v, int steps) {
    return new Vector(steps - u - v, u, v).unit();
  }

  /** Returns an eighth of the unit sphere, in steps squared triangles. */
  private static Mesh cap(int steps) {
    int row = steps + 1;
    double[] xyz = new double[3 * row * row];
    IntStream.Builder corners = IntStream.builder();
    for (int v = 0; v <= steps; v++) {
      for (int u = 0; u + v <= steps; u++) {
        int node = v * row + u;
        onSphere(u, v, steps).store(xyz, node);
        if (u + v < steps) {
          corners.add(node).add(node + 1).add(node + row);
        }
        if (u + v + 1 < steps) {
          corners.add(node + 1).add(node + row + 1).add(node + row);
        }
      }
    }
    return new MeshBuilder(xyz).cells(Shape.TRIANGLE, corners.build().toArray()).build();
  }

  @ParameterizedTest
  @CsvSource({"2,2,false", "3,3,true", "2,4,true"})
  void quadrilateralsTakeTheirNodesFromTheFineSurface(int order, int steps, boolean mirrored) {
    Mesh mesh = SubdividedCurving.of(BOX, order, floor(steps, mirrored), context);
    for (double x = 0; x <= 2 * order; x++) {
      for (double y = 0; y <= 2 * order; y++) {
        Solids.assertHasNode(mesh, bumpy(x / order, y / order));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "4,4", "3,6"})
  void soDoTriangles(int order, int steps) {
    Mesh mesh = SubdividedCurving.of(Solids.octant(), order, cap(steps), context);
    for (int v = 0; v <= order; v++) {
      for (int u = 0; u + v <= order; u++) {
        Solids.assertHasNode(mesh, onSphere(u, v, order));
      }
    }
  }

  @Test
  void aSubdivisionThatGivesAnotherOrderIsRefusedWithThatOrder() {
    assertThatThrownBy(() -> SubdividedCurving.of(BOX, 2, floor(3, false), context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("order 3 (BoundaryOrder 4) would fit");
  }

  @Test
  void theSurfaceOfAnotherMeshIsRefused() {
    Mesh tooSmall = Solids.moved(cap(2), at -> at.x() == 1 ? at : at.times(0.9));
    for (Mesh surface : List.of(tooSmall, floor(2, false))) {
      assertThatThrownBy(() -> SubdividedCurving.of(Solids.octant(), 2, surface, context))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("has no patch");
    }
  }
}

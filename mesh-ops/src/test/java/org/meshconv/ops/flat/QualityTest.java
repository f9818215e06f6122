package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class QualityTest {
  private final Context context = Context.of(Options.NONE);

  @Test
  void aCellThatTapersToHalfItsWidthHasAHalfInEitherHandedness() {
    for (int sign : new int[] {1, -1}) {
      Mesh mesh =
          new Bricks()
              .bent(at -> new Vector(sign * at.x() * (1 - at.z() / 2), at.y(), at.z()))
              .cubes(false, 0, 1, 1, 1)
              .build();
      double[] values = Quality.of(mesh, context);
      assertThat(values[0]).isCloseTo(0.5, within(1e-12));
      assertThat(Arrays.copyOfRange(values, 1, values.length)).hasSize(6).containsOnly(Double.NaN);
    }
  }

  @Test
  void aCurvedCellIsMeasuredByItsOwnMap() {
    // The derivative of x + x * x runs from 1 to 3.
    Mesh mesh =
        new Bricks()
            .ofOrder(2)
            .bent(at -> new Vector(at.x() + at.x() * at.x(), at.y(), at.z()))
            .cubes(false, 0, 1, 1, 1)
            .build();
    assertThat(Quality.of(mesh, context)[0]).isCloseTo(1.0 / 3, within(1e-8));
  }

  @Test
  void pointsAndPolyhedraHaveNoValueAndNoHistogram() {
    Mesh point = new MeshBuilder(0, 0, 0).cells(Shape.POINT, 0).build();
    for (Mesh mesh : List.of(point, Meshes.of(Prisms.zone(Prisms.regular(5))))) {
      assertThat(Quality.of(mesh, context)).containsOnly(Double.NaN);
      assertThat(Quality.histogram(Quality.of(mesh, context))).isEmpty();
    }
  }

  @Test
  void theHistogramHasAClassUpToZeroAndOneForEachTenth() {
    List<String> lines =
        Quality.histogram(new double[] {-0.5, 0, 0.1, Double.NaN, 1, 1, 0.95, 0.91});
    assertThat(lines).hasSize(12).startsWith("scaled Jacobians, smallest -0.5:");
    assertThat(lines.get(1)).isEqualTo("     up to 0          2 " + "#".repeat(20));
    assertThat(lines.get(2)).isEqualTo("  0.0 to 0.1          1 " + "#".repeat(10));
    assertThat(lines.get(3)).isEqualTo("  0.1 to 0.2          0");
    assertThat(lines.get(11)).isEqualTo("  0.9 to 1.0          4 " + "#".repeat(40));
  }
}

package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Vector;

class GeometriesTest {
  private static void assertMaps(UnaryOperator<Vector> map, Vector from, Vector to) {
    assertThat(map.apply(from).distance(to)).as("%s", map.apply(from)).isLessThan(1e-12);
  }

  /** The published half thickness of the profile with a closed trailing edge. */
  private static double halfThickness(double x) {
    return 5
        * 0.12
        * (0.2969 * Math.sqrt(x)
            - 0.1260 * x
            - 0.3516 * x * x
            + 0.2843 * Math.pow(x, 3)
            - 0.1036 * Math.pow(x, 4));
  }

  @Test
  void aSquareBecomesACircle() {
    assertMaps(
        Geometries.toCylinder(3),
        new Vector(1, 1, 7),
        new Vector(3 / Math.sqrt(2), 3 / Math.sqrt(2), 7));
    assertMaps(Geometries.toCylinder(3), new Vector(0, -2, 7), new Vector(0, -6, 7));
  }

  @Test
  void aCubeBecomesASphere() {
    assertMaps(
        Geometries.toSphere(2), new Vector(1, -1, 1), new Vector(1, -1, 1).times(2 / Math.sqrt(3)));
    assertThat(Geometries.toSphere(2).apply(new Vector(0.3, 1.5, -0.9)).length())
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void aBarBecomesARingThatCloses() {
    UnaryOperator<Vector> torus = Geometries.toTorus(0.5, 4);
    assertMaps(torus, new Vector(0, 0, 0.5), new Vector(-4, 0, 0));
    assertMaps(torus, new Vector(1, 0.3, 1), torus.apply(new Vector(1, 0.3, 0)));
    Vector onSurface = torus.apply(new Vector(-0.4, 1, 0.37));
    assertThat(Math.hypot(Math.hypot(onSurface.x(), onSurface.y()) - 4, onSurface.z()))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void spheresAndCylindersAreMetAlongTheirRadius() {
    assertMaps(Geometries.ontoSphere(14), new Vector(2, 3, 6), new Vector(4, 6, 12));
    assertMaps(Geometries.ontoCylinder(10), new Vector(3, -4, 6), new Vector(6, -8, 6));
  }

  @ParameterizedTest
  @CsvSource({"0.05,1", "0.3,1", "0.3,-1", "0.9,-1"})
  void theProfileIsMetAlongItsNormal(double x, int side) {
    double slope = (halfThickness(x + 1e-6) - halfThickness(x - 1e-6)) / 2e-6;
    Vector foot = new Vector(x, side * halfThickness(x), 2);
    Vector above = foot.plus(new Vector(-slope, side, 0).times(0.02));
    assertThat(Geometries.ontoNaca0012().apply(above).distance(foot)).isLessThan(1e-8);
  }
}

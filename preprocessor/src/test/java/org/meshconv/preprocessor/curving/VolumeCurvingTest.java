package org.meshconv.preprocessor.curving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.CubeFilling;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class VolumeCurvingTest {
  private final Context context = Context.of(Options.NONE);

  private static final UnaryOperator<Vector> ONTO_CYLINDER =
      at -> ExactSurface.CYLINDER.normal(at).plus(new Vector(0, 0, at.z()));

  /**
   * Returns a quarter ring on the unit cylinder, whose first layer is far thinner than its bulge.
   */
  private Mesh thinLayers(CubeFilling filling) {
    int steps = filling.steps();
    Index size = new Index(4 * steps + 1, 3 * steps + 1, steps + 1);
    CurvilinearZone grid = Meshes.grid("ring", size, at -> at.times(1.0 / steps));
    Selection wall =
        new Selection.Box(0, new Index(0, 0, 0), new Index(0, size.j() - 1, steps), 2, true);
    Mesh box =
        Meshes.of(grid)
            .withGroups(List.of(Group.boundary("wall", Solids.curved(1), List.of(wall))));
    Mesh ring =
        Solids.moved(Agglomeration.of(box, 1, zone -> filling, context), VolumeCurvingTest::inRing);
    return Projection.of(ring, 3, Map.of(1, ONTO_CYLINDER), Context.of(Options.NONE));
  }

  /** Takes the box's nodes to straight cells of the ring, whose corners lie on circles. */
  private static Vector inRing(Vector at) {
    Vector sum = Vector.ZERO;
    for (double i : new double[] {Math.floor(at.x()), Math.ceil(at.x())}) {
      for (double j : new double[] {Math.floor(at.y()), Math.ceil(at.y())}) {
        double radius = 1 + 0.004 * (Math.pow(5, i) - 1) / 4 + (i == 4 ? 1 : 0);
        sum =
            sum.plus(
                new Vector(
                    radius * Math.cos(j * Math.PI / 9),
                    radius * Math.sin(j * Math.PI / 9),
                    at.z()));
      }
    }
    return sum.times(0.25);
  }

  private double worstJacobian(Mesh mesh) {
    return Arrays.stream(Quality.of(mesh, context)).filter(Double::isFinite).min().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(names = {"HEXAHEDRON", "UPRIGHT_PRISMS", "TETRAHEDRA_1", "PYRAMIDS"})
  void invertedLayersOfEveryShapeAreMendedWhileTheBoundariesStay(CubeFilling filling) {
    Mesh inverted = thinLayers(filling);
    assertThat(worstJacobian(inverted)).isNegative();
    Mesh mended = VolumeCurving.everywhere(2, 1).apply(inverted, context);
    assertThat(worstJacobian(mended)).isGreaterThan(0.1);
    assertThat(onCylinder(mended))
        .containsExactlyInAnyOrderElementsOf(onCylinder(inverted))
        .hasSizeGreaterThanOrEqualTo(40);
    assertThat(Solids.nodes(mended))
        .allMatch(at -> at.z() > -1e-12 && at.z() < 1 + 1e-12 && at.y() > -1e-12);
  }

  private static Set<Vector> onCylinder(Mesh mesh) {
    return Solids.nodes(mesh).stream()
        .filter(at -> Math.abs(Math.hypot(at.x(), at.y()) - 1) < 1e-12)
        .collect(Collectors.toSet());
  }

  @Test
  void cellsOutsideTheRegionStayAsTheyAre() {
    Mesh inverted = thinLayers(CubeFilling.HEXAHEDRON);
    Mesh result =
        new VolumeCurving(Kernel.WENDLAND_C2, 1, at -> at.y() < 0.2, true).apply(inverted, context);
    List<Vector> moved = new ArrayList<>(Solids.nodes(result));
    moved.removeAll(Solids.nodes(inverted));
    assertThat(moved).isNotEmpty().allMatch(at -> Math.atan2(at.y(), at.x()) < Math.PI / 9);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0.25",
    "2,0.1875",
    "3,0.1080729167",
    "4,0.0595703125",
    "5,0.03125",
    "6,0.0550974305",
    "7,0.0736038542",
    "8,0.0881980729",
    "9,-0.1732867951",
    "10,0.50000001",
    "11,1.99999996",
    "12,1.25",
    "13,0.8",
    "14,0.7788007831"
  })
  void eachKernelHasItsValueAtHalfTheRadius(int number, double value) {
    assertThat(Kernel.numbered(number).at(0.5)).isCloseTo(value, within(1e-9));
    assertThat(Kernel.numbered(number).at(1.5) == 0).isEqualTo(number <= 8);
  }

  @Test
  void patchesTakeEveryValueAndReproduceALinearField() {
    Random random = new Random(1);
    List<Vector> points =
        Stream.generate(
                () -> new Vector(random.nextDouble(), random.nextDouble(), random.nextDouble()))
            .limit(1000)
            .toList();
    Bounds bounds = new Bounds();
    points.forEach(bounds::add);
    List<Vector> noise =
        points.stream().map(at -> new Vector(random.nextDouble(), at.x() + 2 * at.z(), 0)).toList();
    UnaryOperator<Vector> function =
        PatchedInterpolant.of(Kernel.WENDLAND_C2, 0.3, points, noise, bounds, context);
    for (int at = 0; at < points.size(); at++) {
      assertThat(function.apply(points.get(at)).distance(noise.get(at))).isLessThan(1e-8);
    }
    assertThat(function.apply(new Vector(0.5, 0.5, 0.25)).y()).isCloseTo(1, within(1e-8));
  }

  @Test
  void aKernelThatCannotInterpolateGetsAWarning() {
    VolumeCurving.everywhere(12, 1).apply(thinLayers(CubeFilling.HEXAHEDRON), context);
    assertThat(context.report().notes())
        .map(context.report()::codeOf)
        .contains(NoteCode.INTERPOLATION_INEXACT);
  }

  @Test
  void whatCannotBeCurvedIsSaid() {
    assertThatThrownBy(() -> VolumeCurving.everywhere(15, 1)).hasMessageContaining("1 to 14");
    assertThatThrownBy(() -> VolumeCurving.everywhere(2, 0)).hasMessageContaining("above 0");
    VolumeCurving.everywhere(2, 1).apply(Meshes.box(1), context);
    assertThat(context.report().notes())
        .map(context.report()::codeOf)
        .containsExactly(NoteCode.OPTION_UNUSED);
  }
}

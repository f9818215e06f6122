package org.meshconv.preprocessor.curving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.MortarFit;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class DeformationTest {
  private static final Mesh PERIODIC =
      Meshes.box(2)
          .withLinks(
              List.of(new Link.Periodic("xmin", "xmax", Motion.translation(new Vector(2, 0, 0)))));

  private final Context context = Context.of(Options.NONE);

  private Mesh atOrder(int order, Mesh mesh) {
    return OrderChange.to(order, mesh, context);
  }

  private Mesh deform(Mesh mesh, UnaryOperator<Vector> map) {
    return Deformation.of(mesh, map, true, MortarFit.CELLS, context);
  }

  private static UnaryOperator<Vector> raising(ToDoubleFunction<Vector> height) {
    return at -> at.plus(new Vector(0, 0, height.applyAsDouble(at)));
  }

  /** Returns a unit cube with four cells on its side at x = 1. */
  private static Mesh hangingNodes() {
    return Meshes.of(
        Meshes.grid("coarse", new Index(2, 2, 2), at -> at),
        Meshes.grid(
            "fine", new Index(2, 3, 3), at -> new Vector(1 + at.x(), at.y() / 2, at.z() / 2)));
  }

  @Test
  void hexahedraInterpolateTheMapAtTheirLobattoPoints() {
    Mesh cubic = atOrder(3, Meshes.box(1));
    UnaryOperator<Vector> quartic = raising(at -> Math.pow(at.x(), 4));
    // The interpolant of x^4 falls short by the polynomial with the points as roots.
    double x = 1.0 / 3;
    double shortfall = x * (x - 1) * (x * x - x + 0.2);
    Solids.assertHasNode(deform(cubic, quartic), new Vector(x, 0, Math.pow(x, 4) - shortfall));
    Solids.assertHasNode(
        Deformation.of(cubic, quartic, false, MortarFit.CELLS, context),
        new Vector(x, 0, Math.pow(x, 4)));
  }

  @Test
  void otherShapesTakeTheMapAtTheirOwnNodes() {
    Solids.assertHasNode(
        deform(atOrder(3, Solids.octant()), raising(at -> Math.pow(at.x(), 4))),
        new Vector(1.0 / 3, 0, 1.0 / 81));
  }

  @Test
  void smallMortarSidesAreFittedToTheirBigSideOnRequest() {
    UnaryOperator<Vector> bulge = at -> at.plus(new Vector(0.4 * at.y() * (1 - at.y()), 0, 0));
    Solids.assertHasNode(deform(hangingNodes(), bulge), new Vector(1, 0.5, 0.5));
    Solids.assertHasNode(
        Deformation.of(hangingNodes(), bulge, true, MortarFit.NONE, context),
        new Vector(1.1, 0.5, 0.5));
  }

  @Test
  void aPeriodicShiftFollowsTheDeformation() {
    assertThat(deform(PERIODIC, raising(Vector::y)).links())
        .map(link -> link.motion().translation().x())
        .containsExactly(2.0, -2.0);
    assertThat(deform(PERIODIC, raising(Vector::x)).links().get(0).motion())
        .isEqualTo(Motion.translation(new Vector(2, 0, 2)));
  }

  @Test
  void aPeriodicMortarIsFittedByTheNewShift() {
    Selection coarseEnd = new Selection.Box(0, new Index(0, 0, 0), new Index(0, 1, 1), 2, true);
    Selection fineEnd = new Selection.Box(1, new Index(1, 0, 0), new Index(1, 2, 2), 2, false);
    Mesh mesh =
        hangingNodes()
            .withGroups(
                List.of(
                    Group.boundary("left", Condition.UNSPECIFIED, List.of(coarseEnd)),
                    Group.boundary("right", Condition.UNSPECIFIED, List.of(fineEnd))))
            .withLinks(
                List.of(
                    new Link.Periodic("left", "right", Motion.translation(new Vector(2, 0, 0)))));
    Solids.assertHasNode(
        deform(mesh, at -> new Vector(3 * at.x() + at.y() * (1 - at.y()), at.y(), at.z())),
        new Vector(6, 0.5, 0.5));
  }

  @Test
  void periodicSidesThatComeApartAreRefused() {
    assertThatThrownBy(() -> deform(PERIODIC, raising(at -> at.x() * at.y())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no longer match");
  }

  @Test
  void aPositionThatIsNotFiniteIsRefused() {
    assertThatThrownBy(() -> deform(Meshes.box(1), raising(at -> 1 / at.length())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("takes (0, 0, 0) to");
  }

  @Test
  void anInvertedCellIsReported() {
    deform(
        atOrder(2, Meshes.box(1)),
        at -> at.equals(new Vector(0.5, 0.5, 0)) ? new Vector(0.5, 0.5, 3) : at);
    assertThat(context.report().notes())
        .map(context.report()::codeOf)
        .contains(NoteCode.NEGATIVE_JACOBIAN);
  }

  @Property(seed = "1", tries = 50)
  void equalStepsOnASquaresSideBecomeEqualAngles(
      @ForAll @DoubleRange(min = -1, max = 1) double along,
      @ForAll @DoubleRange(min = 1, max = 3) double width) {
    Vector onSide = new Vector(width, along * width, 0.25);
    double u = 1.5 * width * Math.cos(along * Math.PI / 4);
    double v = 1.5 * width * Math.sin(along * Math.PI / 4);
    assertThat(DeformationMaps.cylinder(1.5).apply(onSide).distance(new Vector(u, v, 0.25)))
        .isLessThan(1e-13);
    assertThat(DeformationMaps.torus(1.5, 9).apply(onSide).distance(new Vector(0, -(9 + u), v)))
        .isLessThan(1e-13);
    assertThat(DeformationMaps.sphere(1.5).apply(onSide).length())
        .isCloseTo(1.5 * width, within(1e-13));
  }

  @Test
  void roundingInvertsNoCell() {
    Mesh cube = Solids.moved(Meshes.box(4), at -> at.times(0.5).minus(new Vector(1, 1, 1)));
    assertThat(Meshes.cells(deform(cube, DeformationMaps.sphere(1))))
        .allMatch(cell -> cell.volume() > 0);
  }
}

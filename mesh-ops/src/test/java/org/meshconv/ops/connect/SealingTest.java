package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class SealingTest {
  private final Context context = Context.of(Options.NONE);

  /** Bends the unit cube, so that opposite faces stay alike. */
  private static Vector waves(Vector at) {
    double turn = 2 * Math.PI;
    return at.plus(
        new Vector(
                Math.sin(turn * at.y() + 1),
                Math.sin(turn * at.z() + 2),
                Math.sin(turn * at.x() + 3))
            .times(0.02));
  }

  private static UnaryOperator<Vector> moving(Vector from, Vector to) {
    return at -> at.distance(from) < 1e-9 ? to : at;
  }

  private static List<Vector> nodes(ConnectedMesh mesh) {
    return IntStream.range(0, mesh.cells().nodeCount()).mapToObj(mesh.cells()::point).toList();
  }

  private static Bricks periodicAlongX(Bricks bricks) {
    return bricks
        .boundary("left", Bricks.code(1, 1), "0xmin")
        .boundary("right", Bricks.code(1, -1), "0xmax");
  }

  @Property(tries = 60, seed = "1")
  void anyBentAndNoisyOctreeBecomesWatertight(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int order,
      @ForAll @IntRange(max = 3) int periodicAxes) {
    Random random = new Random(seed);
    Mesh source =
        new Octree(random)
            .mesh(
                order,
                periodicAxes,
                at ->
                    waves(at)
                        .plus(
                            new Vector(
                                    random.nextDouble(), random.nextDouble(), random.nextDouble())
                                .times(1e-5)));
    ConnectedMesh leaky = Connections.literally(source, context);
    assertThat(Leaks.widest(leaky)).isGreaterThan(1e-6);
    assertThat(Gaps.inSource(leaky)).isNotEmpty();
    ConnectedMesh mesh = Connections.forSolver(source, context);
    mesh.requireSound(context.report());
    assertThat(mesh.sides().open().filter(slot -> mesh.sides().boundary(slot) > 6).toArray())
        .isEmpty();
    assertThat(mesh.periodicities()).hasSize(periodicAxes);
    assertThat(Leaks.widest(mesh)).isLessThan(1e-14);
    assertThat(Notes.codes(context))
        .contains(NoteCode.SIDES_SEALED)
        .doesNotContain(NoteCode.NEGATIVE_JACOBIAN);
  }

  @Test
  void aWatertightMeshKeepsEveryBitAndGetsNoNote() {
    Mesh source =
        new Octree(new Random(3)).mesh(3, 3, at -> at.times(0.7).plus(new Vector(0.1, 0.2, 0.3)));
    ConnectedMesh literal = Connections.literally(source, context);
    assertThat(nodes(Connections.forSolver(source, context))).isEqualTo(nodes(literal));
    assertThat(Gaps.inSource(literal)).isEmpty();
    assertThat(Notes.codes(context)).isEmpty();
  }

  @Test
  void aHangingNodeGoesToTheMiddleOfItsEdgeAndNothingElseMoves() {
    Mesh source =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .bent(moving(new Vector(1, 0.5, 0), new Vector(1.03, 0.54, 0)))
            .add(true, new Vector(1, 0, 0), new Vector(2, 1, 1), 1, 2, 1)
            .build();
    assertThat(Gaps.inSource(Connections.literally(source, context)))
        .hasSize(2)
        .allSatisfy(gap -> assertThat(gap.width()).isCloseTo(0.05, within(1e-15)))
        .noneMatch(Gaps.Gap::isPeriodic);
    assertThat(nodes(Connections.forSolver(source, context)))
        .contains(new Vector(1, 0.5, 0))
        .allMatch(at -> at.x() % 1 == 0 && at.y() % 0.5 == 0 && at.z() % 1 == 0);
    assertThat(Notes.text(context, NoteCode.SIDES_SEALED))
        .contains("moved 1 node by up to 0.05, on a side of");
  }

  @Test
  void aStrayPeriodicNodeMovesAndNotTheOthers() {
    Mesh source =
        periodicAlongX(
                new Bricks()
                    .bent(moving(new Vector(2, 0, 0), new Vector(2.0002, 0, 0)))
                    .cubes(true, 0, 2, 2, 2))
            .build();
    assertThat(Gaps.inSource(Connections.literally(source, context)))
        .singleElement()
        .matches(Gaps.Gap::isPeriodic);
    assertThat(nodes(Connections.forSolver(source, context))).allMatch(at -> at.x() % 1 == 0);
    assertThat(Notes.text(context, NoteCode.SIDES_SEALED)).contains("moved 1 node by");
  }

  @Test
  void aShiftThatIsStatedWithFewDigitsMovesNothing() {
    Mesh source =
        new Bricks()
            .add(true, Vector.ZERO, new Vector(Math.PI, 1, 1), 2, 1, 1)
            .link(Bricks.By.NODES, "0xmin", "0xmax", Bricks.shift(3.14159, 0, 0))
            .build();
    assertThat(nodes(Connections.forSolver(source, context))).contains(new Vector(Math.PI, 1, 1));
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.SIDES_SEALED);
  }

  @Test
  void twoPairsOfBoundariesThatShareAnEdgeGetOneShift() {
    Bricks bricks =
        new Bricks()
            .bent(at -> new Vector(at.x() * (1 + 1e-4 * at.y()), at.y(), at.z()))
            .add(true, Vector.ZERO, new Vector(2, 3, 1), 2, 3, 1)
            .add(true, new Vector(0, 3, 0), new Vector(2, 6, 1), 2, 3, 1);
    Mesh source =
        periodicAlongX(bricks)
            .boundary("left2", Bricks.code(1, 2), "1xmin")
            .boundary("right2", Bricks.code(1, -2), "1xmax")
            .build();
    ConnectedMesh mesh = Connections.forSolver(source, context);
    assertThat(mesh.periodicities()).hasSize(2);
    assertThat(Leaks.widest(mesh)).isLessThan(1e-14);
  }

  @Test
  void nodesThatMixedOrdersAddAreSealedToo() {
    Mesh source =
        new Bricks()
            .bent(at -> at.plus(new Vector(0.2 * at.y() * (1 - at.y()), 0, 0)))
            .ofOrder(3)
            .cubes(false, 0, 1, 1, 1)
            .ofOrder(1)
            .add(false, new Vector(1, 0, 0), new Vector(2, 1, 1), 1, 2, 2)
            .build();
    ConnectedMesh mesh = Connections.forSolver(source, context);
    assertThat(mesh.sides().mortars()).hasSize(1);
    assertThat(Leaks.widest(mesh)).isLessThan(1e-14);
  }

  /**
   * Returns four rows around the x axis, from 0 to 5. Two have cells of length 1, and the two
   * between them cells of length 2, whose joints are staggered.
   */
  private static Mesh staggered(int order) {
    Bricks bricks =
        new Bricks()
            .ofOrder(order)
            .bent(at -> at.plus(new Vector(0, 0.05 * Math.sin(2 * at.x()), 0)));
    return bricks
        .add(false, new Vector(0, 0, 0), new Vector(4, 1, 1), 2, 1, 1)
        .add(false, new Vector(0, -1, 0), new Vector(5, 0, 1), 5, 1, 1)
        .add(false, new Vector(1, -1, -1), new Vector(5, 0, 0), 2, 1, 1)
        .add(false, new Vector(0, 0, -1), new Vector(5, 1, 0), 5, 1, 1)
        .build();
  }

  @Test
  void straightMortarsMayHangOnEachOtherInACircle() {
    ConnectedMesh mesh = Connections.forSolver(staggered(1), context);
    assertThat(mesh.sides().mortars()).hasSize(8);
    assertThat(Leaks.widest(mesh)).isLessThan(1e-14);
  }

  @Test
  void curvedOnesThatContradictEachOtherAreRefused() {
    assertThatThrownBy(() -> Connections.forSolver(staggered(3), context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot be made watertight");
  }

  @Test
  void aJacobianIsCheckedAfterTheNodesHaveMoved() {
    // The small cells are thinner than the way that their hanging nodes have to go.
    Mesh source =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .bent(at -> at.y() == 0.5 ? at.minus(new Vector(0.1, 0, 0)) : at)
            .add(true, new Vector(1, 0, 0), new Vector(1.05, 1, 1), 1, 2, 1)
            .build();
    assertThat(Connections.literally(source, context).cells().shapes().inverted().size()).isZero();
    Connections.forSolver(source, context).requireSound(context.report());
    assertThat(Notes.text(context, NoteCode.NEGATIVE_JACOBIAN))
        .startsWith("negative Jacobian in 2 elements");
  }

  @Test
  void soIsOneAfterSidesAreJoined() {
    Mesh source =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .bent(at -> at.y() + at.z() == 0 ? new Vector(at.x() == 1 ? 0.8 : 0.9, 0, 0) : at)
            .cubes(true, 1, 1, 1, 1)
            .link(Bricks.By.NODES, "0xmax", "1xmin", null)
            .build();
    assertThat(Cells.of(FlatMesh.of(source), SortCurve.NONE, context).shapes().inverted().size())
        .isZero();
    assertThat(Connections.forSolver(source, context).cells().shapes().inverted())
        .isEqualTo(Ints.of(1));
  }

  @Test
  void gapsBetweenJoinedSidesAreFoundTheWidestFirst() {
    Mesh source =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .cubes(true, 1.001, 1, 1, 1)
            .cubes(true, 2.004, 1, 1, 1)
            .link(Bricks.By.NODES, "0xmax", "1xmin", null)
            .link(Bricks.By.NODES, "1xmax", "2xmin", null)
            .build();
    List<Gaps.Gap> gaps = Gaps.inSource(Connections.literally(source, context));
    assertThat(gaps).hasSize(2).noneMatch(Gaps.Gap::isPeriodic);
    assertThat(gaps.get(0).width()).isCloseTo(0.003, within(1e-14));
    assertThat(gaps.get(1).width()).isCloseTo(0.001, within(1e-14));
  }
}

package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class MortarTest {
  private final Context context = Context.of(Options.NONE);

  /** A unit cube, and beside it one with so many cells along y and z, and its nodes mapped. */
  private static Bricks beside(int alongY, int alongZ, UnaryOperator<Vector> map) {
    return new Bricks()
        .cubes(true, 0, 1, 1, 1)
        .bent(map)
        .add(true, new Vector(1, 0, 0), new Vector(2, 1, 1), 1, alongY, alongZ);
  }

  private static Bricks beside(int alongY, int alongZ) {
    return beside(alongY, alongZ, at -> at);
  }

  private List<Mortar> mortars(Bricks bricks) {
    return Connections.forSolver(bricks.build(), context).sides().mortars();
  }

  @Test
  void typesAndSmallSidesFollowTheBigSidesAxes() {
    // On side 2 of the cube u is y and v is z. Each small cell meets it with its side 4.
    assertThat(mortars(beside(2, 2)))
        .containsExactly(new Mortar(2, 1, Ints.of(10, 16, 22, 28), Ints.of(1, 1, 1, 1)));
    assertThat(mortars(beside(1, 2)))
        .containsExactly(new Mortar(2, 2, Ints.of(10, 16), Ints.of(1, 1)));
    assertThat(mortars(beside(2, 1)))
        .containsExactly(new Mortar(2, 3, Ints.of(10, 16), Ints.of(1, 1)));
  }

  @Test
  void aSoundMeshReportsItsMortars() {
    Connections.forSolver(beside(2, 2).build(), context).requireSound(context.report());
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.UNASSIGNED_SIDES, NoteCode.MORTARS_MADE);
  }

  @Test
  void aThirdOfASideIsNoMortar() {
    assertThat(mortars(beside(3, 1))).isEmpty();
    assertThat(mortars(beside(2, 3))).isEmpty();
  }

  @Test
  void hangingNodesMayStandALittleOffTheMiddle() {
    for (int alongZ = 1; alongZ <= 2; alongZ++) {
      Context own = Context.of(Options.NONE);
      Mesh near = beside(2, alongZ, movingTheMiddleTo(0.625)).build();
      assertThat(Connections.literally(near, own).sides().mortars()).hasSize(1);
      assertThat(Notes.text(own, NoteCode.HANGING_NODES_OFF_CENTRE)).contains("up to 0.125 off");
      assertThat(mortars(beside(2, alongZ, movingTheMiddleTo(0.66)))).isEmpty();
    }
  }

  private static UnaryOperator<Vector> movingTheMiddleTo(double y) {
    return at -> at.y() == 0.5 ? new Vector(at.x(), y, at.z()) : at;
  }

  @Test
  void smallSidesWithASlitBetweenThemAreNoMortar() {
    for (int alongZ = 1; alongZ <= 2; alongZ++) {
      Bricks bricks =
          new Bricks()
              .cubes(true, 0, 1, 1, 1)
              .add(true, new Vector(1, 0, 0), new Vector(2, 0.45, 1), 1, 1, alongZ)
              .add(true, new Vector(1, 0.55, 0), new Vector(2, 1, 1), 1, 1, alongZ);
      assertThat(mortars(bricks)).isEmpty();
    }
  }

  @Test
  void theMiddleOfACurvedEdgeLiesOnTheCurve() {
    UnaryOperator<Vector> bulge = at -> at.plus(new Vector(at.y() * (1 - at.y()), 0, 0));
    Bricks bricks =
        new Bricks()
            .ofOrder(2)
            .bent(bulge)
            .cubes(false, 0, 1, 1, 1)
            .add(false, new Vector(1, 0, 0), new Vector(2, 1, 1), 1, 2, 2);
    assertThat(mortars(bricks)).extracting(Mortar::type).containsExactly(Mortar.QUARTERS);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.UNASSIGNED_SIDES);
  }

  @Test
  void boundariesOnBothPartsMakeAThinWallUnlessAPatchAbuts() {
    for (String face : List.of("0xmax", "1xmin")) {
      ConnectedMesh mesh =
          Connections.forSolver(beside(2, 1).boundary("wall", face).build(), context);
      assertThat(mesh.sides().mortars()).hasSize(1);
      assertThat(Connections.boundaries(mesh)).containsEntry("wall", 0);
    }
    Bricks walled = beside(2, 1).boundary("wall", "0xmax", "1xmin");
    assertThat(mortars(walled)).isEmpty();
    assertThat(mortars(walled.link(Bricks.By.PATCH, "0xmax", "1xmin", null))).hasSize(1);
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.CONNECTION_UNMET);
  }

  @Test
  void aMortarThatIsPeriodicByARotationIsOpenedForASolver() {
    Mesh source =
        beside(2, 2, at -> new Vector(1 - at.x() - 4, 1 - at.y(), at.z()))
            .link(
                Bricks.By.PATCH,
                "0xmax",
                "1xmin",
                new Motion(new Vector(-1.5, 0.5, 0), new Vector(0, 0, Math.PI), Vector.ZERO))
            .build();
    assertThat(Connections.literally(source, context).sides().mortars()).hasSize(1);
    ConnectedMesh mesh = Connections.forSolver(source, context);
    assertThat(mesh.sides().mortars()).isEmpty();
    assertThat(IntStream.of(2, 10, 16, 22, 28)).allMatch(mesh.sides()::isOpen);
    assertThat(mesh.sides().behind(2).toArray()).isEmpty();
  }
}

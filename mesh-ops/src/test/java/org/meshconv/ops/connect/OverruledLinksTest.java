package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class OverruledLinksTest {
  private Context context = Context.of(Options.NONE);

  /** Returns a box that is periodic along x and y, and one cell thick. */
  private static Bricks periodic(Bricks.By by, boolean stated) {
    return new Bricks()
        .cubes(by == Bricks.By.BLOCKS, 0, 3, 2, 1)
        .link(by, "0xmin", "0xmax", stated ? Bricks.shift(3, 0, 0) : null)
        .link(by, "0xmax", "0xmin", stated ? Bricks.shift(-3, 0, 0) : null)
        .link(by, "0ymin", "0ymax", Bricks.shift(0, 2, 0))
        .boundary("ends", "0zmin", "0zmax");
  }

  private Mesh edited(Mesh mesh, String... rules) {
    Options options = Options.NONE;
    for (String rule : rules) {
      options = options.with(ConnectOptions.BC, ConnectOptions.BC.parse(rule));
    }
    context = Context.of(options);
    return BoundaryEdits.withConditions(mesh, options, context);
  }

  private ConnectedMesh connected(Mesh mesh, String... rules) {
    Mesh edited = edited(mesh, rules);
    return Connections.forSolver(edited, context);
  }

  private static List<Double> shiftsAlongY(ConnectedMesh mesh) {
    return mesh.periodicities().stream()
        .map(it -> Math.abs(it.motion().translation().y()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"BLOCKS, true", "NODES, true", "NODES, false", "PATCH, true"})
  void aTypeOnOneEndOpensBothAndLeavesOtherPeriodsAlone(Bricks.By by, boolean stated) {
    Mesh source = periodic(by, stated).boundary("left", "0xmin").boundary("right", "0xmax").build();
    ConnectedMesh mesh = connected(source, "right=outflow");
    assertThat(shiftsAlongY(mesh)).containsExactly(2.0);
    assertThat(Connections.counts(mesh).periodicPairs()).isEqualTo(3);
    assertThat(Connections.boundaries(mesh)).containsEntry("left", 2).containsEntry("right", 2);
    assertThat(Connections.boundary(mesh, "right").condition().kind())
        .isEqualTo(Condition.Kind.OUTFLOW);
    assertThat(Connections.boundary(mesh, "left").condition()).isEqualTo(Condition.UNSPECIFIED);
    assertThat(Notes.text(context, NoteCode.PERIODICITY_OVERRULED)).contains("'right'");
  }

  @Test
  void aBoundaryThatHasAllTheNodesOfPeriodicSidesButNoneOfThemChangesNothing() {
    Mesh source = periodic(Bricks.By.NODES, true).build();
    for (String rule : List.of("ends=wall", "*=3,0,0,0")) {
      assertThat(edited(source, rule).links()).isEqualTo(source.links());
      assertThat(Notes.codes(context)).isEmpty();
    }
  }

  @Test
  void sidesWithoutANameAnswerToTheOneThatTheyAreGiven() {
    ConnectedMesh mesh =
        connected(periodic(Bricks.By.BLOCKS, true).build(), "periodic_1*=slip-wall");
    assertThat(shiftsAlongY(mesh)).containsExactly(2.0);
    assertThat(mesh.boundaries())
        .filteredOn(it -> it.condition().kind() == Condition.Kind.SLIP_WALL)
        .extracting(Boundary::name)
        .containsExactly("periodic_1_plus", "periodic_1_minus");
    assertThat(Connections.boundaries(mesh)).doesNotContainKey(Boundary.UNASSIGNED);
  }

  @Test
  void aLinkKeepsTheSidesThatNoRuleMeans() {
    Bricks bricks =
        new Bricks()
            .cubes(true, 0, 3, 2, 1)
            .link(Bricks.By.BLOCKS, "0xmin", "0xmax", Bricks.shift(3, 0, 0))
            .group(
                Group.boundary(
                    "step",
                    Condition.UNSPECIFIED,
                    List.of(new Selection.Sides(0, Ints.of(0, 2), Ints.of(4, 2)))));
    ConnectedMesh mesh = connected(bricks.build(), "step=wall");
    assertThat(Connections.counts(mesh).periodicPairs()).isEqualTo(1);
    assertThat(mesh.sides().centre(mesh.periodicities().get(0).from().get(0)).y()).isEqualTo(1.5);
    assertThat(Connections.boundaries(mesh)).containsEntry("step", 2);
  }

  @Test
  void theOtherHalfOfACodedPairLosesItsCode() {
    Mesh source =
        new Bricks()
            .cubes(true, 0, 2, 1, 1)
            .boundary("left", Bricks.code(1, 1), "0xmin")
            .boundary("right", Bricks.code(1, -1), "0xmax")
            .build();
    ConnectedMesh mesh = connected(source, "left=wall");
    assertThat(mesh.periodicities()).isEmpty();
    assertThat(Connections.boundary(mesh, "right").condition()).isEqualTo(Condition.UNSPECIFIED);
    assertThat(Notes.codes(context)).contains(NoteCode.PERIODICITY_OVERRULED);
  }

  @Test
  void aPeriodicityThatTheUserAsksForAfterwardsWinsAndIsNoted() {
    Mesh typed =
        edited(
            new Bricks()
                .cubes(true, 0, 2, 1, 1)
                .boundary("left", "0xmin")
                .boundary("right", "0xmax")
                .build(),
            "*=wall");
    assertThat(
            Connections.forSolver(BoundaryEdits.withPeriodic(typed, "left:right"), context)
                .periodicities())
        .hasSize(1);
    assertThat(Notes.text(context, NoteCode.PERIODIC_TYPE_SET))
        .contains("'left' is periodic, so its type is 1 instead of wall");
  }

  @Test
  void polyhedraThatAreStandardShapesAreOverruledToo() {
    Mesh source =
        ToPolyhedra.of(periodic(Bricks.By.NODES, true).boundary("left", "0xmin").build(), context);
    assertThat(shiftsAlongY(connected(source, "left=wall"))).containsExactly(2.0);
    assertThat(Polyhedra.occurIn(edited(source, "ends=wall"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"wall, 0", "inner, 1"})
  void aMeaningPartsCellsOrLabelsBothSidesAsANumberDoes(String meaning, int pairs) {
    Mesh source =
        new Bricks()
            .cubes(false, 0, 2, 1, 1)
            .group(
                Group.boundary(
                    "plate",
                    Condition.UNSPECIFIED,
                    List.of(new Selection.Sides(0, Ints.of(0), Ints.of(2)))))
            .build();
    ConnectedMesh mesh = connected(source, "plate=" + meaning);
    assertThat(Connections.counts(mesh).pairs()).isEqualTo(pairs);
    assertThat(Connections.boundaries(mesh)).containsEntry("plate", 2);
  }

  @Test
  void aLinkThatNoRuleTouchesStaysAsItIsAndIsNotRepeated() {
    Mesh source = periodic(Bricks.By.NODES, true).boundary("left", "0xmin").build();
    assertThat(edited(source, "left=wall").links()).containsExactly(source.links().get(2));
  }

  @Test
  void nodesThatAreApartArePeriodicThoughNoLinkStatesAMotion() {
    Mesh source =
        new Bricks()
            .cubes(false, 0, 3, 2, 1)
            .link(Bricks.By.NODES, "0xmin", "0xmax", null)
            .boundary("left", "0xmin")
            .build();
    assertThat(connected(source).periodicities()).hasSize(1);
    assertThat(connected(source, "left=wall").periodicities()).isEmpty();
  }
}

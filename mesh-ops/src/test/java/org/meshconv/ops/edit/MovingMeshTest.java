package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.brick;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.elements;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.withSide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

class MovingMeshTest {
  private static final Condition CURVED = Condition.of(new Condition.Code(4, 1, 0, 0));
  private static final int LEFT = 4;
  private static final int RIGHT = 2;

  private final Context context = context();

  private MovingMesh moving(Mesh mesh) {
    return MovingMesh.of(UniformMesh.atOwnOrder(mesh, context), context);
  }

  private static void pin(MovingMesh moving, Vector from, Vector to) {
    moving.pin(PointIndex.of(moving.xyz().clone()).nearest(from), to);
  }

  @Test
  void aMoveFadesOutAcrossItsCell() {
    MovingMesh moving = moving(row(2, 2));
    pin(moving, at(0, 0.5, 0.5), at(-0.25, 0.5, 0.5));
    moving.blend();
    List<Vector> changed = new ArrayList<>(positions(moving.result(context)));
    changed.removeAll(positions(row(2, 2)));
    assertThat(changed).containsExactly(at(-0.25, 0.5, 0.5), at(0.375, 0.5, 0.5));
    assertThat(moving.isPinned(0)).isFalse();
    assertThat(codes(context)).isEmpty();
  }

  @Test
  void aPeriodicImageMovesAlike() {
    Mesh mesh =
        withSide(
            withSide(row(2, 2), "left", Condition.UNSPECIFIED, 0, LEFT),
            "right",
            Condition.UNSPECIFIED,
            1,
            RIGHT);
    MovingMesh moving = moving(BoundaryEdits.withPeriodic(mesh, "left:right"));
    pin(moving, at(0, 0.5, 0.5), at(-0.25, 0.5, 0.5));
    moving.blend();
    assertThat(positions(moving.result(context))).contains(at(1.75, 0.5, 0.5), at(1.375, 0.5, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 1", "1, 2"})
  void theSmallSidesOfAMortarFollowTheBigOne(int alongY, int alongZ) {
    List<UnaryOperator<Vector>> cells = new ArrayList<>(List.of(at -> at));
    Vector size = at(1, 1.0 / alongY, 1.0 / alongZ);
    for (int j = 0; j < alongY; j++) {
      for (int k = 0; k < alongZ; k++) {
        cells.add(brick(at(1, j * size.y(), k * size.z()), size));
      }
    }
    Mesh mesh = elements(ElementType.of(Shape.HEXAHEDRON, 2), cells);
    MovingMesh moving = moving(mesh);
    assertThat(moving.connected().sides().mortars()).hasSize(1);
    pin(moving, at(1, 0.5, 0.5), at(1.1, 0.5, 0.5));
    moving.blend();
    List<Vector> before = positions(mesh);
    List<Vector> after = positions(moving.result(context));
    for (int node = 0; node < before.size(); node++) {
      Vector old = before.get(node);
      if (old.x() == 1) {
        double bulge = 1.6 * old.y() * (1 - old.y()) * old.z() * (1 - old.z());
        assertThat(after.get(node).distance(old.plus(at(bulge, 0, 0)))).isLessThan(1e-12);
      }
    }
  }

  @Test
  void aMoveThatFoldsACellIsReported() {
    MovingMesh moving = moving(row(1, 2));
    pin(moving, at(0, 0.5, 0.5), at(1.5, 0.5, 0.5));
    moving.blend();
    moving.result(context);
    assertThat(codes(context)).containsExactly(NoteCode.NEGATIVE_JACOBIAN);
  }

  /** Three cells in a row, whose line of middle nodes is shifted along it by 0.125. */
  private static Mesh bulging() {
    return moved(row(3, 2), at -> at.y() == 0.5 && at.z() == 0.5 ? at.plus(at(0.125, 0, 0)) : at);
  }

  private static List<Double> middleLine(Mesh mesh) {
    return positions(mesh).stream()
        .map(Samples::rounded)
        .filter(at -> at.y() == 0.5 && at.z() == 0.5)
        .map(Vector::x)
        .sorted()
        .toList();
  }

  @Test
  void uncurvingKeepsTheCurvedBoundaryAndItsLayers() {
    Mesh mesh = withSide(bulging(), "wall", CURVED, 0, LEFT);
    mesh = withSide(mesh, "outlet", Condition.of(new Condition.Code(2, 0, 0, 0)), 2, RIGHT);
    assertThat(middleLine(Uncurving.of(mesh, 0, context)))
        .containsExactly(0.125, 0.5625, 1.0, 1.5, 2.0, 2.5, 3.0);
    assertThat(middleLine(Uncurving.of(mesh, 2, context)))
        .containsExactly(0.125, 0.625, 1.125, 1.625, 2.125, 2.5625, 3.0);
    assertThat(middleLine(Uncurving.of(mesh, 9, context))).isEqualTo(middleLine(mesh));
    assertThat(codes(context)).isEmpty();
  }

  @Test
  void withoutACurveIndexAllBecomesStraight() {
    assertThat(positions(Uncurving.of(bulging(), 1, context))).isEqualTo(positions(row(3, 2)));
    assertThat(codes(context)).containsExactly(NoteCode.NO_CURVE_INDEX);
  }

  @Test
  void aStraightMeshOrANegativeCountChangesNothing() {
    Mesh straight = row(1, 1);
    Mesh curved = bulging();
    assertThat(Uncurving.of(straight, 1, context)).isSameAs(straight);
    assertThat(Uncurving.of(curved, -1, context)).isSameAs(curved);
  }
}

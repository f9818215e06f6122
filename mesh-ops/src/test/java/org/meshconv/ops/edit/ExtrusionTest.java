package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.withGroup;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class ExtrusionTest {
  private final Context context = context();

  /** A unit square and a clockwise triangle of area 0.5, at z = 1. */
  private static Mesh plane() {
    return new MeshBuilder(0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 2, 0, 1)
        .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
        .inGroup("square")
        .cells(Shape.TRIANGLE, 1, 2, 4)
        .boundary("left", Condition.UNSPECIFIED, Shape.LINE, 3, 0)
        .build();
  }

  @Test
  void surfacesBecomeRightHandedColumnsWithABoundaryAtEitherEnd() {
    Mesh swept = Extrusion.of(plane(), 4, 2, context);
    assertThat(Meshes.cells(swept))
        .map(cell -> cell.type().shape() + " " + Math.round(cell.volume()))
        .containsExactly("hexahedron 2", "hexahedron 2", "prism 1", "prism 1");
    assertThat(centres(swept, Extrusion.LOWER)).map(Vector::z).containsExactly(1.0, 1.0);
    assertThat(centres(swept, Extrusion.UPPER)).map(Vector::z).containsExactly(5.0, 5.0);
  }

  @Test
  void groupsAreSweptWithTheirMembers() {
    Mesh swept =
        Extrusion.of(withGroup(plane(), "tip", new Selection.Nodes(0, Ints.of(4))), 4, 2, context);
    assertThat(centres(swept, "left")).containsExactly(at(0, 0.5, 2), at(0, 0.5, 4));
    assertThat(centres(swept, "square")).containsExactly(at(0.5, 0.5, 2), at(0.5, 0.5, 4));
    assertThat(centres(swept, "tip")).containsExactly(at(2, 0, 1), at(2, 0, 3), at(2, 0, 5));
  }

  @Test
  void aCurvedSurfaceKeepsItsOrderAlongZ() {
    UnaryOperator<Vector> bend = at -> at(at.x(), at.y() + 0.25 * at.x() * at.x(), at.z());
    Mesh swept = Extrusion.of(element(Shape.QUADRILATERAL, 2, bend), 1, 1, context);
    assertThat(Meshes.cells(swept)).isEqualTo(Meshes.cells(element(Shape.HEXAHEDRON, 2, bend)));
  }

  private void assertRefused(Mesh mesh, double length, int layers, String cause) {
    assertThatThrownBy(() -> Extrusion.of(mesh, length, layers, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void onlyAPlaneMeshIsSweptAndOnlyForwards() {
    assertRefused(row(1, 1), 1, 1, "only a 2D mesh");
    assertRefused(element(Shape.TRIANGLE, 1, at -> at(at.x(), at.y(), at.x())), 1, 1, "constant z");
    assertRefused(plane(), 0, 1, "length above 0");
    assertRefused(plane(), Double.POSITIVE_INFINITY, 1, "length above 0");
    assertRefused(plane(), 1, 0, "at least one layer");
    assertThatThrownBy(() -> Extrusion.of(plane(), 1, Integer.MAX_VALUE, context))
        .isInstanceOf(TargetLimitException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aMeshInAnotherPlaneIsSweptAlongItsNormal(int axis) {
    Mesh upright =
        moved(plane(), at -> axis == 0 ? at(at.z(), at.x(), at.y()) : at(at.x(), at.z(), at.y()));
    Mesh swept = Extrusion.of(upright, 4, 1, context);
    assertThat(Meshes.cells(swept)).map(cell -> Math.round(cell.volume())).containsExactly(4L, 2L);
    assertThat(centres(swept, Extrusion.UPPER)).map(at -> at.get(axis)).containsExactly(5.0, 5.0);
    assertThat(Samples.codes(context)).contains(NoteCode.EXTRUDED_OFF_Z);
  }
}

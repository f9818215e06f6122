package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.openSides;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.withGroup;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Quality;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class RevolutionTest {
  private static final Vector X = at(1, 0, 0);

  private final Context context = context();

  /**
   * The strip from x = 0 to 2 and y = 0 to 2: a square and two triangles on the axis, and a cell
   * above.
   */
  private static Mesh strip() {
    return new MeshBuilder(0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 0, 2, 1, 0, 0, 2, 0, 1, 2, 0)
        .cells(Shape.QUADRILATERAL, 0, 1, 4, 3, 3, 6, 7, 4)
        .cells(Shape.TRIANGLE, 1, 2, 5, 1, 5, 4)
        .boundary("axis", Condition.UNSPECIFIED, Shape.LINE, 0, 1, 1, 2)
        .boundary("inlet", Condition.UNSPECIFIED, Shape.LINE, 0, 3, 3, 6)
        .build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {360, -360})
  void aFullTurnClosesWithEveryShapeAtTheAxis(double degrees) {
    Mesh solid = Revolution.of(strip(), X, degrees, 4, context);
    assertThat(Meshes.cells(solid))
        .allMatch(cell -> cell.volume() > 0)
        .map(cell -> cell.type().shape())
        .containsOnly(Shape.PRISM, Shape.HEXAHEDRON, Shape.TETRAHEDRON, Shape.PYRAMID);
    // A square of half-diagonal r has the area 2 r r.
    assertThat(Meshes.volume(solid)).isCloseTo(8 + 2, within(1e-12));
    assertThat(openSides(solid)).isEqualTo(4 * 6);
    assertThat(solid.groups()).map(Group::name).containsExactly("inlet");
    assertThat(centres(solid, "inlet")).hasSize(8).allMatch(centre -> centre.x() == 0);
    assertThat(codes(context)).containsExactly(NoteCode.BOUNDARY_DROPPED);
  }

  @Test
  void aSectorHasABoundaryAtEitherEnd() {
    Mesh sector =
        Revolution.of(
            withGroup(strip(), "tips", new Selection.Nodes(0, Ints.of(0, 6))), X, 90, 1, context);
    assertThat(centres(sector, Revolution.START)).hasSize(4).allMatch(centre -> centre.z() == 0);
    assertThat(centres(sector, Revolution.END))
        .hasSize(4)
        .allMatch(centre -> centre.y() == 0 && centre.z() > 0);
    assertThat(centres(sector, "tips"))
        .containsExactlyInAnyOrder(Vector.ZERO, at(0, 2, 0), at(0, 0, 2));
  }

  @Test
  void curvedElementsAreRoundAndShareAllTheirNodes() {
    Mesh solid = Revolution.of(OrderChange.to(3, strip(), context), X, 360, 8, context);
    assertThat(positions(solid))
        .allMatch(at -> Math.abs(Math.IEEEremainder(3 * Math.hypot(at.y(), at.z()), 1)) < 1e-12);
    assertThat(positions(solid).stream().map(Samples::rounded)).doesNotHaveDuplicates();
    assertThat(
            Arrays.stream(Quality.of(solid, context)).filter(Double::isFinite).min().orElseThrow())
        .isGreaterThan(0.2);
  }

  private void assertRefused(Mesh mesh, Vector axis, double degrees, String cause) {
    assertThatThrownBy(() -> Revolution.of(mesh, axis, degrees, 2, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void whatGivesNoSoundSolidIsRefused() {
    assertRefused(Meshes.box(1), X, 90, "only a 2D mesh");
    assertRefused(strip(), X, 360, "in layers of up to 120");
    assertRefused(strip(), X, 0, "needs an angle");
    assertRefused(strip(), at(0, 0, 1), 90, "in a plane through the axis");
    assertRefused(Placement.of(strip(), 1, at(0, -0.5, 0)), X, 90, "on one side of it");
    assertRefused(strip(), at(1, -1, 0), 90, "needs a whole edge there");
  }

  @Test
  void onlyAPeriodAlongTheAxisIsKept() {
    Mesh ring =
        new MeshBuilder(0, 1, 0, 1, 1, 0, 1, 2, 0, 0, 2, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
            .boundary("in", Condition.UNSPECIFIED, Shape.LINE, 3, 0)
            .boundary("out", Condition.UNSPECIFIED, Shape.LINE, 1, 2)
            .build()
            .withLinks(List.of(new Link.Periodic("in", "out", null)));
    FlatMesh solid = FlatMesh.of(Revolution.of(ring, X, 360, 5, context));
    assertThat(Connector.keepingGroups(solid, context).periodicities())
        .singleElement()
        .matches(pair -> pair.from().size() == 5);
    assertRefused(ring, at(0, 1, 0), 90, "which no revolution keeps");
  }
}

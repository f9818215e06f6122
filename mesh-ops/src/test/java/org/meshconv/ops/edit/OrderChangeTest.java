package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.pentagonalPrism;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class OrderChangeTest {
  private final Context context = context();

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void neighboursOfAllShapesShareTheirNewNodesAndFieldsFollow(int order) {
    Mesh raised = OrderChange.to(order, Meshes.hybrid(3, new Random(order)), context);
    assertThat(raised.order()).isEqualTo(order);
    assertThat(Meshes.volume(raised)).isCloseTo(27, within(1e-10));
    List<Vector> positions = positions(raised);
    assertThat(positions.stream().map(Samples::rounded).distinct().count())
        .isEqualTo(positions.size());
    assertThat(raised.fields().get(0).values().toArray())
        .containsExactly(positions.stream().mapToDouble(Meshes::sum).toArray(), within(1e-10));
    assertThat(codes(context)).isEmpty();
  }

  @Test
  void raisingKeepsACurvedShape() {
    UnaryOperator<Vector> bend = at -> at(at.x(), at.y() + 0.25 * at.x() * at.x(), at.z());
    Mesh raised = OrderChange.to(3, element(Shape.HEXAHEDRON, 2, bend), context);
    assertThat(Meshes.cells(raised).get(0).nodes())
        .map(Samples::rounded)
        .isEqualTo(positions(element(Shape.HEXAHEDRON, 3, bend)));
  }

  @Test
  void loweringIsReportedAndDropsTheNodesBetween() {
    assertThat(positions(OrderChange.to(1, row(2, 3), context)))
        .containsExactlyInAnyOrderElementsOf(positions(row(2, 1)));
    assertThat(codes(context)).containsExactly(NoteCode.ORDER_LOWERED);
  }

  @Test
  void aMeshOfThatOrderStaysAsItIs() {
    for (Mesh mesh :
        List.of(
            row(1, 1), splitCube(), Meshes.of(Meshes.grid("grid", new Index(2, 2, 2), at -> at)))) {
      assertThat(OrderChange.to(1, mesh, context)).isSameAs(mesh);
    }
  }

  @Test
  void gridsAndPolyhedraBecomeStandardElements() {
    assertThat(
            positions(
                OrderChange.to(
                    2, Meshes.of(Meshes.grid("grid", new Index(3, 2, 2), at -> at)), context)))
        .containsExactlyInAnyOrderElementsOf(positions(row(2, 2)));
    Context splitting = Context.of(Options.NONE.with(StandardCells.SPLIT, true));
    assertThat(Meshes.volume(OrderChange.to(2, pentagonalPrism(), splitting)))
        .isCloseTo(5, within(1e-12));
    assertThat(Meshes.volume(UniformMesh.atOwnOrder(pentagonalPrism(), splitting).mesh()))
        .isCloseTo(5, within(1e-12));
  }

  @Test
  void aStraightElementBendsToFitItsCurvedNeighbour() {
    // The curved square's right edge bulges by 0.2 into the straight one.
    double[] xyz = {
      0, 0, 0, .5, 0, 0, 1, 0, 0, 0, .5, 0, .6, .5, 0, 1.2, .5, 0, 0, 1, 0, .5, 1, 0, 1, 1, 0, 2, 0,
      0, 2, 1, 0
    };
    Mesh mixed =
        Meshes.of(
            new UnstructuredZone(
                "Zone",
                Points.of(xyz),
                List.of(
                    new ElementBlock(
                        "",
                        ElementType.of(Shape.QUADRILATERAL, 1),
                        Ints.of(2, 9, 8, 10),
                        Numbering.from(1)),
                    new ElementBlock(
                        "",
                        ElementType.of(Shape.QUADRILATERAL, 2),
                        Ints.range(0, 9),
                        Numbering.from(2)))));
    Mesh uniform = UniformMesh.atOwnOrder(mixed, context).mesh();
    assertThat(positions(uniform)).hasSize(15);
    assertThat(Meshes.cells(uniform).get(0).nodes().subList(3, 6))
        .map(Samples::rounded)
        .containsExactly(at(1.2, 0.5, 0), at(1.6, 0.5, 0), at(2, 0.5, 0));
  }
}

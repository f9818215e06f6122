package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** A cubic quadrilateral on the surface z = x³ + xy², whose nodes stand at stated points. */
class ControlPointsTest {
  private static final int QUAD_16 = 28;
  private static final double LOBATTO = Math.sqrt(0.2);

  /** Where the standard's nodes stand, as i and j from 0 to 3. */
  private static final int[] PLACES =
      CgnsTree.ints("0 0|3 0|3 3|0 3|1 0|2 0|3 1|3 2|2 3|1 3|0 2|0 1|1 1|2 1|2 2|1 2");

  @TempDir Path folder;

  private static double height(double x, double y) {
    return x * x * x + x * y * y;
  }

  /** Takes the four points along an edge, and by how many places the nodes' order is rolled. */
  private static CgnsTree surface(double[] along, int roll, int statedType) {
    double[] x = new double[16];
    double[] y = new double[16];
    double[] z = new double[16];
    double[] points = new double[32];
    for (int node = 0; node < 16; node++) {
      int place = 2 * ((node + roll) % 16);
      x[node] = along[PLACES[place]];
      y[node] = along[PLACES[place + 1]];
      z[node] = height(x[node], y[node]);
      points[2 * node] = x[node];
      points[2 * node + 1] = y[node];
    }
    CgnsTree tree = new CgnsTree(4.2, 2, 3).addZone("Zone", "Unstructured", 16, 1, 0);
    tree.coordinate("X", x).coordinate("Y", y).coordinate("Z", z);
    tree.section("Elements", QUAD_16, 1, 1, "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16");
    CgnsTree.family(tree.zone, "curved");
    NewNode statement = Cases.family(tree.base, "curved", "").add("Quad", "ElementInterpolation_t");
    Cases.reals(statement.ints(new int[] {statedType}), "LagrangeControlPoints", points);
    return tree;
  }

  private static CgnsTree lobatto() {
    return surface(new double[] {-1, -LOBATTO, LOBATTO, 1}, 0, QUAD_16);
  }

  @ParameterizedTest
  @CsvSource({
    "0.4472135955,0,28",
    "0.4472135955,5,28",
    "0.4472135955,0,7",
    "0.33333333333333333,3,28"
  })
  void theNodesComeToTheLatticeAndStayOnTheSurface(double inner, int roll, int statedType)
      throws IOException {
    UnstructuredZone zone =
        surface(new double[] {-1, -inner, inner, 1}, roll, statedType).read(folder).zone();
    ElementBlock block = (ElementBlock) zone.blocks().get(0);
    for (int node = 0; node < 16; node++) {
      int[] place = block.type().position(node);
      double x = 2.0 * place[0] / 3 - 1;
      double y = 2.0 * place[1] / 3 - 1;
      assertThat(zone.points().at(block.node(0, node)).distance(new Vector(x, y, height(x, y))))
          .isLessThan(1e-12);
    }
  }

  @Test
  void valuesAtTheOldNodesAreNotTakenForTheNewOnes() throws IOException {
    CgnsTree tree = lobatto();
    Cases.reals(tree.zone.add("Flow", "FlowSolution_t"), "Density", new double[16]);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().fields()).isEmpty();
    assertThat(reading.codes())
        .containsExactly(NoteCode.CONTROL_POINTS_CONVERTED, NoteCode.CONTENT_DROPPED);
  }

  @Test
  void aCopyKeepsThePointsWithTheirNodes() throws IOException {
    Copying copy = Copying.of(lobatto(), folder);
    assertThat(copy.after()).isEqualTo(copy.before());
  }

  @Test
  void anEditWritesTheLatticeWithoutTheStatement() throws IOException {
    Copying copy =
        Copying.of(
            lobatto(), folder, Options.NONE, (mesh, context) -> Placement.of(mesh, 3, Vector.ZERO));
    assertThat(copy.after()).doesNotContainKey("/Base/curved/Quad");
    assertThat(
            copy.readBack()
                .zone()
                .points()
                .at(4)
                .distance(new Vector(-1, -3, 3 * height(-1.0 / 3, -1))))
        .isLessThan(1e-12);
  }

  @Test
  void pointsThatAreUnlikeTheLatticeAreRefused() {
    surface(new double[] {-0.861, -0.34, 0.34, 0.861}, 0, QUAD_16)
        .assertRefused(folder, "LagrangeControlPoints", "not the corners");
    surface(new double[] {-1, -0.9, 0.9, 1}, 0, QUAD_16)
        .assertRefused(folder, "LagrangeControlPoints", "one point near each");
  }

  @Test
  void anotherBasisIsRefused() {
    CgnsTree tree = lobatto();
    tree.base.named("curved").named("Quad").named("LagrangeControlPoints").rename("Monomials");
    tree.assertRefused(folder, "/Base/curved/Quad", "other means");
  }
}

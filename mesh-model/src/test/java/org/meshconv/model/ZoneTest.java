package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneTest {
  private static final Points CORNERS = Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
  private static final ElementType TRIANGLE = ElementType.of(Shape.TRIANGLE, 1);
  private static final Numbering FROM_1 = Numbering.from(1);
  private static final Block FACES =
      new PolygonBlock(
          "Faces", Ints.of(0, 3, 6, 9, 12), Ints.of(0, 1, 2, 0, 1, 3, 1, 2, 3, 2, 0, 3), FROM_1);

  private static UnstructuredZone zone(Block... blocks) {
    return new UnstructuredZone("z", CORNERS, List.of(blocks));
  }

  private static Block polyhedron(int... faces) {
    return new PolyhedronBlock("", Ints.of(0, faces.length), Ints.of(faces), Numbering.from(50));
  }

  private static void assertRefused(ThrowingCallable making, String cause) {
    assertThatThrownBy(making).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }

  @Test
  void elementsCountThroughTheBlocksThatHaveAny() {
    UnstructuredZone zone =
        zone(FACES, new ElementBlock("", TRIANGLE, Ints.of(), FROM_1), polyhedron(~0, 1, 2, 3));
    assertThat(zone.blocks()).hasSize(2);
    assertThat(zone.start(1)).isEqualTo(4);
    assertThat(IntStream.range(0, 5).map(zone::blockOf)).containsExactly(0, 0, 0, 0, 1);
    assertThat(zone.describe(2)).isEqualTo("element 3 of 'Faces'");
    assertThat(zone.describe(4)).isEqualTo("element 50");
    assertThat(zone.dimension()).isEqualTo(3);
    assertThat(List.of(zone.nodeCount(), zone.elementCount(), zone.cellCount()))
        .containsExactly(4L, 5L, 1L);
  }

  @Test
  void aPolyhedronNeedsFaces() {
    assertRefused(() -> zone(FACES, polyhedron(0, 1, 2, 4)), "index 4, which is no face");
    assertRefused(() -> zone(FACES, polyhedron(0, 1, 2, ~5)), "index 5, which is no face");
  }

  @Test
  void offsetsMustRiseThroughAllEntries() {
    Ints nodes = Ints.range(0, 3);
    for (Ints offsets : List.of(Ints.of(), Ints.of(1, 3), Ints.of(0, 2))) {
      assertRefused(() -> new PolygonBlock("", offsets, nodes, FROM_1), "do not run from 0 to 3");
    }
    assertRefused(
        () -> new PolygonBlock("", Ints.of(0, 3, 3), nodes, FROM_1), "element 2 has no entries");
  }

  @Test
  void elementsAndPointsMustBeWhole() {
    assertRefused(() -> new ElementBlock("", TRIANGLE, Ints.range(0, 4), FROM_1), "type triangle3");
    assertRefused(() -> new MeshBuilder(0, 0, 0).cells(Shape.LINE, 0), "type line2");
    assertRefused(() -> Points.of(1, 2), "2 coordinates");
    assertRefused(
        () -> Points.adopt(new double[] {0, 0, 0, 0, 0, 1 / 0.0}), "coordinate z of node 2");
  }

  @Test
  void aCurvedElementsCornersAreAmongItsNodes() {
    ElementBlock block =
        new ElementBlock("", ElementType.of(Shape.TRIANGLE, 2), Ints.range(100, 112), FROM_1);
    assertThat(block.size()).isEqualTo(2);
    assertThat(IntStream.range(0, 3).map(corner -> block.corner(1, corner)))
        .containsExactly(106, 108, 111);
  }

  @ParameterizedTest
  @CsvSource({"4,1,1, 1,3", "4,3,1, 2,6", "4,3,3, 3,12"})
  void aGridsCountsFollowFromItsSize(int i, int j, int k, int dimension, long cells) {
    Zone zone = new CurvilinearZone("z", new Index(i, j, k), Points.of(new double[3 * i * j * k]));
    assertThat(zone.dimension()).isEqualTo(dimension);
    assertThat(zone.nodeCount()).isEqualTo((long) i * j * k);
    assertThat(zone.elementCount()).isEqualTo(cells);
  }

  @ParameterizedTest
  @CsvSource({"1,2,2", "2,0,1", "2,2,0", "2,1,2"})
  void aGridUsesItsFirstIndices(int i, int j, int k) {
    assertRefused(() -> new CurvilinearZone("z", new Index(i, j, k), CORNERS), "has no cells");
  }

  @Test
  void aGridsPointsRunWithTheFirstIndexFastest() {
    assertThat(new CurvilinearZone("z", new Index(2, 2, 1), CORNERS).point(0, 1, 0))
        .isEqualTo(new Vector(0, 1, 0));
    assertThat(new Index(4, 3, 2).offset(1, 2, 1)).isEqualTo(21);
    assertRefused(
        () -> new CurvilinearZone("z", new Index(3, 2, 1), CORNERS), "4 points for 6 nodes");
  }

  @Test
  void aCartesianZoneIsTheProductOfFiniteAxes() {
    Doubles x = Doubles.of(1, 2);
    assertThat(new CartesianZone("z", x, Doubles.of(3, 4), Doubles.of(5, 6)).point(1, 0, 1))
        .isEqualTo(new Vector(2, 3, 6));
    assertRefused(
        () -> new CartesianZone("z", x, Doubles.of(3, Double.NaN), x), "grid line 1 is NaN");
  }
}

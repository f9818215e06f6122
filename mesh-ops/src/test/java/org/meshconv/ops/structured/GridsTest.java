package org.meshconv.ops.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.testing.Meshes;

class GridsTest {
  private static final Index ORIGIN = new Index(0, 0, 0);

  /** 3 x 2 x 2 unit cells. */
  private static final CurvilinearZone SOLID = Meshes.grid("solid", new Index(4, 3, 3), at -> at);

  private static final CurvilinearZone PLANE = Meshes.grid("plane", new Index(4, 3, 1), at -> at);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theSideAtAnEndOfAnIndexHasAllItsCornersThere(int dimension) {
    Shape shape = Grids.type(dimension).shape();
    for (int axis = 0; axis < dimension; axis++) {
      for (int end = 0; end < 2; end++) {
        int side = Grids.side(dimension, axis, end == 1);
        for (int corner : shape.sides()[side]) {
          assertThat(shape.corners()[corner][axis]).isEqualTo(end);
        }
        assertThat(Grids.outward(dimension, side)).isEqualTo((axis + 1) * (2 * end - 1));
      }
    }
  }

  @Test
  void aBoxCountsItsNodesEdgesFacesAndCells() {
    assertThat(
            IntStream.range(0, 4)
                .mapToLong(
                    dimension ->
                        Grids.count(
                            new Selection.Box(0, ORIGIN, new Index(3, 2, 2), dimension, false))))
        .containsExactly(36L, 75L, 52L, 12L);
    assertThat(Grids.extent(ORIGIN, new Index(3, 0, 1))).isEqualTo(2);
    assertThat(Grids.extent(ORIGIN, new Index(0, 1, 0))).isEqualTo(1);
    assertThat(
            Grids.cells(
                PLANE, new Selection.Box(0, new Index(1, 0, 0), new Index(3, 2, 0), 2, false)))
        .isEqualTo(Ints.of(1, 2, 4, 5));
  }

  @Property(seed = "1", tries = 40)
  void boxesCoverEachCellOnce(@ForAll @IntRange(max = 4095) int chosen) {
    IntList cells = IntList.of(Ints.range(0, 12)).filter(cell -> (chosen >> cell & 1) == 1);
    IntList covered = new IntList();
    Grids.cover(0, SOLID, cells, -1)
        .forEach(box -> covered.addAll(IntList.of(Grids.cells(SOLID, box))));
    assertThat(covered.toArray()).containsExactlyInAnyOrder(cells.toArray());
  }

  @Test
  void allCellsAreOneBoxOrOneForEachLayer() {
    IntList all = IntList.of(Ints.range(0, 12));
    assertThat(Grids.cover(0, SOLID, all, -1)).containsExactly(Grids.whole(0, SOLID));
    assertThat(Grids.cover(0, SOLID, all, 0)).hasSize(3);
  }

  @Test
  void theFacesBetweenAllNodesAreSixBoxesThatPointOutwards() {
    List<Selection.Box> boxes = Grids.between(0, SOLID, Ints.range(0, 36));
    assertThat(boxes).hasSize(6);
    IntList nodes = new IntList();
    boxes.forEach(box -> Grids.addElements(SOLID.size(), box, 0, nodes));
    int[][] rings = new int[nodes.size() / 4][];
    Arrays.setAll(
        rings,
        face ->
            new int[] {
              nodes.get(4 * face),
              nodes.get(4 * face + 1),
              nodes.get(4 * face + 3),
              nodes.get(4 * face + 2)
            });
    assertThat(rings.length).isEqualTo(32);
    assertThat(Polyhedra.isClosed(rings)).isTrue();
    assertThat(Polyhedra.volume(SOLID.points(), rings)).isCloseTo(12, within(1e-12));
  }

  @Test
  void theRimOfAPlaneHasItsEdgesOnce() {
    assertThat(Grids.between(0, PLANE, Ints.range(0, 12)))
        .map(Grids::count)
        .containsExactly(3L, 2L, 3L, 2L);
    assertThat(Grids.between(0, PLANE, Ints.of(1, 2, 5, 6)))
        .map(Selection.Box::low, Selection.Box::high)
        .containsExactly(tuple(new Index(1, 0, 0), new Index(2, 0, 0)));
  }

  @Test
  void aCartesianZoneSpellsOutItsPoints() {
    Points points =
        Grids.points(new CartesianZone("grid", Doubles.of(0, 2), Doubles.of(1, 5), Doubles.of(7)));
    assertThat(points.toArray()).containsExactly(0, 1, 7, 2, 1, 7, 0, 5, 7, 2, 5, 7);
  }

  private static Link.Blocks link(int zone, Index begin, Index end, int donor, Motion motion) {
    return new Link.Blocks("link", zone, begin, end, donor, ORIGIN, new Index(1, 2, 3), motion);
  }

  @Test
  void anInterfacePairsNodesByItsTransform() {
    Link.Blocks turned =
        new Link.Blocks(
            "turned",
            0,
            new Index(3, 0, 0),
            new Index(3, 2, 0),
            1,
            new Index(3, 0, 0),
            new Index(2, -1, 3),
            null);
    Link.Nodes pairs = Grids.nodePairs(Meshes.of(PLANE, PLANE), turned);
    assertThat(pairs.here()).isEqualTo(new Selection.Nodes(0, Ints.of(3, 7, 11)));
    assertThat(pairs.donor()).isEqualTo(new Selection.Nodes(1, Ints.of(3, 2, 1)));
  }

  @Test
  void globalNumbersFollowChainsOfLinksButNoPeriod() {
    Zone square = Meshes.grid("square", new Index(2, 2, 1), at -> at);
    Index far = new Index(1, 1, 0);
    // Zone 1 is right of zone 0, and zone 2 above it; zone 3 is only a periodic image.
    Mesh mesh =
        Meshes.of(square, square, square, square)
            .withLinks(
                List.of(
                    link(0, new Index(1, 0, 0), far, 1, null),
                    link(0, new Index(0, 1, 0), far, 2, null),
                    link(1, new Index(1, 0, 0), far, 3, Motion.translation(at(1, 0, 0))),
                    new Link.Patch("patch", Grids.whole(2, (StructuredZone) square), 3, null)));
    GlobalNodes nodes = GlobalNodes.of(mesh);
    assertThat(nodes.count()).isEqualTo(12);
    assertThat(nodes.of(0)).containsExactly(0, 1, 2, 3);
    assertThat(nodes.of(1)).containsExactly(1, 4, 3, 5);
    assertThat(nodes.of(2)).containsExactly(2, 3, 6, 7);
    assertThat(nodes.of(3)).containsExactly(8, 9, 10, 11);
    assertThat(nodes.touching(1).stream()).containsExactly(0, 1, 2);
    assertThat(nodes.touching(3).stream()).containsExactly(3);
  }
}

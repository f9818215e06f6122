package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.OrderComparison;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class OldOrderTest {
  private final Context context = Context.of(Options.NONE);

  private ConnectedMesh like(Mesh source, Mesh old) {
    return OldOrder.connect(FlatMesh.of(source), FlatMesh.of(old), "old.h5", context);
  }

  private static List<List<Vector>> nodesByCell(ConnectedMesh mesh) {
    Cells cells = mesh.cells();
    return IntStream.range(0, cells.count())
        .mapToObj(
            cell ->
                IntStream.range(cells.start(cell), cells.start(cell + 1))
                    .mapToObj(at -> cells.point(cells.nodes()[at]))
                    .toList())
        .toList();
  }

  private static Mesh shuffled(Mesh mesh, Random random) {
    Disguise turned = Disguise.TURNED;
    Disguise renumbered = Disguise.RENUMBERED;
    return renumbered.apply(
        turned.apply(mesh, turned.placement(random), random), renumbered.placement(random), random);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void cellsOfEveryShapeTakeTheOldOrderAndAxes(int seed) {
    Random random = new Random(seed);
    Mesh source =
        seed == 1
            ? new Bricks().ofOrder(3).cubes(false, 0, 3, 2, 2).boundary("wall", "0xmin").build()
            : Meshes.hybrid(3, random);
    Mesh old = shuffled(source, random);
    ConnectedMesh plain = Connections.forSolver(source, context);
    ConnectedMesh mesh = like(source, old);
    assertThat(nodesByCell(mesh))
        .isNotEqualTo(nodesByCell(plain))
        .isEqualTo(nodesByCell(Connections.forSolver(old, context)));
    assertThat(Connections.contradictions(mesh)).isEmpty();
    assertThat(Connections.byPosition(mesh, at -> at))
        .isEqualTo(Connections.byPosition(plain, at -> at));
    assertThat(OrderComparison.differences(source, old, context).orElseThrow())
        .satisfiesExactly(
            order -> assertThat(order).startsWith("the order differs for "),
            axes -> assertThat(axes).startsWith("the local axes differ for "));
    assertThat(OrderComparison.differences(old, old, context)).contains(List.of());
  }

  @Test
  void leftHandedCellsAreTurnedAndTheirSidesStillNamed() {
    Mesh old = new Bricks().cubes(true, 0, 2, 2, 2).build();
    for (int seed = 0; seed < 8; seed++) {
      ConnectedMesh mesh =
          like(new Bricks().turningAxes(new Random(seed)).cubes(true, 0, 2, 2, 2).build(), old);
      assertThat(nodesByCell(mesh)).isEqualTo(nodesByCell(Connections.forSolver(old, context)));
      Sides sides = mesh.sides();
      UnstructuredZone zone = mesh.flat().zone();
      for (int slot : Connections.slots(mesh).toArray()) {
        int[] corners =
            Elements.sideCorners(
                zone, mesh.cells().element(sides.cell(slot)), sides.sourceSide(slot));
        assertThat(Elements.mean(zone.points(), corners)).isEqualTo(sides.centre(slot));
        assertThat(mesh.sourceNodes(slot)).containsExactlyInAnyOrder(corners);
      }
    }
  }

  private static Mesh hanging(double middle) {
    return new Bricks()
        .cubes(true, 0, 1, 1, 1)
        .bent(at -> at.y() == 0.5 ? new Vector(at.x(), at.x() == 1 ? middle : 0.5, at.z()) : at)
        .add(true, new Vector(1, 0, 0), new Vector(2, 1, 1), 1, 2, 1)
        .build();
  }

  @Test
  void theOldMeshMayBeWatertightOrAsLeakyAsTheSource() {
    List<List<Vector>> sealed = nodesByCell(Connections.forSolver(hanging(0.5), context));
    assertThat(nodesByCell(like(hanging(0.6), hanging(0.5)))).isEqualTo(sealed);
    assertThat(nodesByCell(like(hanging(0.6), hanging(0.6)))).isEqualTo(sealed);
    assertThatThrownBy(() -> like(hanging(0.6), hanging(0.55)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("its cells are not those of old.h5: none has the corners of")
        .satisfies(Refusals.hintsAt("tolerance", "T"));
    assertThat(OrderComparison.differences(hanging(0.6), hanging(0.55), context)).isEmpty();
  }

  @Test
  void onlyTheCornersCount() {
    Mesh curved = new Bricks().ofOrder(2).cubes(false, 0, 2, 1, 1).build();
    assertThat(
            like(curved, new Bricks().cubes(true, 0, 2, 1, 1).build()).cells().tables(0).nodeCount)
        .isEqualTo(27);
  }

  @Test
  void otherCountsShapesAndRepeatedCellsAreRefused() {
    Mesh two = new Bricks().cubes(true, 0, 2, 1, 1).build();
    assertThatThrownBy(() -> like(two, Meshes.box(2)))
        .hasMessage("its 2 elements cannot take the order of the 8 in old.h5");
    assertThat(OrderComparison.differences(two, Meshes.box(2), context)).isEmpty();
    Mesh twice = new Bricks().cubes(true, 0, 1, 1, 1).cubes(true, 0, 1, 1, 1).build();
    assertThatThrownBy(() -> like(two, twice)).hasMessageContaining("none has the corners");
    Mesh tetrahedron =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
            .build();
    assertThatThrownBy(() -> like(Meshes.box(1), tetrahedron))
        .hasMessageContaining("none has the corners");
  }

  @Test
  void aHexahedronThatRepeatsNodesMatchesThePrismThatItIs() {
    double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1};
    Mesh old = new MeshBuilder(xyz).cells(Shape.PRISM, 4, 3, 5, 1, 0, 2).build();
    Mesh source = new MeshBuilder(xyz).cells(Shape.HEXAHEDRON, 0, 1, 2, 2, 3, 4, 5, 5).build();
    assertThat(nodesByCell(like(source, old))).containsExactly(Meshes.cells(old).get(0).nodes());
    assertThat(Notes.codes(context)).contains(NoteCode.SHAPES_RECOGNISED);
  }
}

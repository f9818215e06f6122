package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** Meshes that are too large for one range of the threads' work. */
class ManyCellsTest {
  private static ConnectedMesh connect(Mesh mesh, SortCurve curve, int threads) {
    Context context = Context.of(Options.NONE.with(Context.THREADS, threads));
    return Connector.connect(FlatMesh.of(mesh), curve, Connector.Purpose.LITERAL, context);
  }

  /** Groups the sides by their corners, in the plainest way. */
  private static Collection<List<Integer>> withSameCorners(ConnectedMesh mesh) {
    return Connections.slots(mesh)
        .boxed()
        .collect(
            Collectors.groupingBy(
                slot -> IntStream.of(mesh.sides().corners(slot)).sorted().boxed().toList()))
        .values();
  }

  @ParameterizedTest
  @CsvSource({"HILBERT,1", "HILBERT,3", "NONE,2"})
  void eachSideMeetsTheOtherOneWithItsCorners(SortCurve curve, int threads) {
    ConnectedMesh mesh = connect(Meshes.hybrid(16, new Random(3)), curve, threads);
    assertThat(mesh.cells().count()).isGreaterThan(3 * 4096);
    List<List<Integer>> wrong =
        withSameCorners(mesh).stream()
            .filter(
                slots ->
                    mesh.sides().partner(slots.get(0))
                        != (slots.size() == 2 ? slots.get(1) : Sides.OPEN))
            .toList();
    assertThat(wrong).isEmpty();
    assertThat(Connections.contradictions(mesh)).isEmpty();
    assertThat(Connections.boundaries(mesh)).containsOnlyKeys(Meshes.SIDES);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void nodesAreNumberedAsTheyFirstAppearAndKeepTheirPositions(int threads) {
    Mesh source = Meshes.box(42);
    ConnectedMesh mesh = connect(source, SortCurve.HILBERT, threads);
    Cells cells = mesh.cells();
    UnstructuredZone zone = (UnstructuredZone) source.zones().get(0);
    int next = 0;
    int misplaced = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      for (int local : cells.tables(cell).cornersFirst) {
        int node = cells.nodes()[cells.start(cell) + local];
        next += node == next ? 1 : 0;
        Vector position = zone.points().at(mesh.elementNodes(cell)[local]);
        misplaced += node < next && cells.point(node).equals(position) ? 0 : 1;
      }
    }
    assertThat(misplaced).isZero();
    assertThat(next).isEqualTo(cells.nodeCount()).isEqualTo(43 * 43 * 43);
  }

  /** Along the curve the copy stands beside its original, and unsorted in another range. */
  @ParameterizedTest
  @CsvSource({"HILBERT,1", "HILBERT,2", "NONE,1", "NONE,2"})
  void aRepeatedInnerCellSharesItsSidesTooOften(SortCurve curve, int copies) {
    UnstructuredZone box =
        FlatMesh.of(Meshes.of(Meshes.grid("box", new Index(21, 21, 21), at -> at))).zone();
    List<Block> blocks = new ArrayList<>(box.blocks());
    ElementType type = ElementType.of(Shape.HEXAHEDRON, 1);
    for (int copy = 0; copy < copies; copy++) {
      Ints nodes = Ints.adopt(Elements.nodes(box, 5 + 20 * 5 + 400 * 5));
      blocks.add(new ElementBlock("copy", type, nodes, Numbering.from(9000 + copy)));
    }
    ConnectedMesh mesh =
        connect(Meshes.of(new UnstructuredZone("box", box.points(), blocks)), curve, 2);
    assertThat(mesh.faults().overShared().size()).isEqualTo(6 * (2 + copies));
    assertThat(IntStream.of(mesh.faults().overShared().toArray())).allMatch(mesh.sides()::isOpen);
  }

  @Test
  void facesAtTheHubOfAFanFindTheirSides() {
    int count = 200;
    double[] xyz = new double[3 * (count + 2)];
    xyz[5] = 1;
    IntList cells = new IntList();
    IntList floor = new IntList();
    for (int at = 0; at < count; at++) {
      double angle = 2 * Math.PI * at / count;
      new Vector(Math.cos(angle), Math.sin(angle), 0).store(xyz, 2 + at);
      cells.addAll(IntList.of(0, 2 + at, 2 + (at + 1) % count, 1));
      floor.addAll(IntList.of(2 + (at + 1) % count, 2 + at, 0));
    }
    Mesh fan =
        new MeshBuilder(xyz)
            .cells(Shape.TETRAHEDRON, cells.toArray())
            .boundary("floor", Condition.UNSPECIFIED, Shape.TRIANGLE, floor.toArray())
            .boundary("stray", Condition.UNSPECIFIED, Shape.TRIANGLE, 0, 2, 100)
            .build();
    ConnectedMesh mesh = connect(fan, SortCurve.HILBERT, 2);
    assertThat(Connections.boundaries(mesh))
        .isEqualTo(Map.of("floor", count, "stray", 0, Boundary.UNASSIGNED, count));
    assertThat(IntStream.of(Connections.boundary(mesh, "floor").sides().toArray()))
        .allMatch(slot -> mesh.sides().centre(slot).z() == 0);
  }

  @Test
  void blocksJoinWhetherTheyTouchExactlyOrNearly() {
    Mesh blocks =
        new Bricks()
            .cubes(true, 0, 1, 40, 40)
            .cubes(true, 1, 1, 40, 40)
            .cubes(true, 2 + 1e-6, 1, 40, 40)
            .build();
    ConnectedMesh mesh = connect(blocks, SortCurve.HILBERT, 2);
    assertThat(mesh.joints().coinciding().size()).isEqualTo(2 * 40 * 40);
    assertThat(mesh.cells().nodeCount()).isEqualTo(4 * 41 * 41);
    assertThat(Connections.contradictions(mesh)).isEmpty();
  }

  @Test
  void detachedCellsConnectWithoutTheirSource() {
    Context context = Context.of(Options.NONE);
    DetachedCells<Long> detached =
        Connector.detached(
            FlatMesh.of(Meshes.box(3)),
            SortCurve.HILBERT,
            flat -> flat.mesh().cellCount(),
            context);
    Connectivity mesh = detached.connect(context);
    assertThat(detached.facts()).isEqualTo(27);
    assertThat(Connections.byPosition(mesh, at -> at))
        .isEqualTo(Connections.byPosition(Connections.forSolver(Meshes.box(3), context), at -> at));
    assertThat(mesh.cells().describe(0)).isEqualTo("element 1 at (0.5, 0.5, 0.5)");
  }
}

package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class CellsTest {
  private static Cells cells(Mesh mesh, SortCurve curve, Options options) {
    return Cells.of(FlatMesh.of(mesh), curve, Context.of(options));
  }

  private static Cells cells(Mesh mesh) {
    return cells(mesh, SortCurve.NONE, Options.NONE);
  }

  private static GridRanks ranks(Mesh mesh) {
    return GridRanks.of(Connections.forSolver(mesh, Context.of(Options.NONE)));
  }

  private static List<Double> steps(Cells cells) {
    return IntStream.range(1, cells.count())
        .mapToObj(cell -> cells.centre(cell).distance(cells.centre(cell - 1)))
        .toList();
  }

  @Test
  void alongAHilbertCurveEachCellTouchesTheNext() {
    Mesh box = new Bricks().add(false, new Vector(5, 6, 7), new Vector(9, 10, 11), 4, 4, 4).build();
    assertThat(steps(cells(box, SortCurve.HILBERT, Options.NONE))).hasSize(63).containsOnly(1.0);
  }

  @Test
  void theCurveRunsThroughSeveralBlocksAndSlicesOfWork() {
    Mesh box = new Bricks().cubes(true, 0, 5, 32, 32).cubes(true, 5, 27, 32, 32).build();
    assertThat(Set.copyOf(steps(cells(box, SortCurve.HILBERT, Options.NONE)))).containsExactly(1.0);
  }

  @Test
  void anEdgeThatOnlyRoundingKeepsOpenIsNotTheShortest() {
    for (double edge : new double[] {1e-8, 1e-6}) {
      Mesh mesh =
          new MeshBuilder(0, 0, 0, 1000, 0, 0, edge, 500, 0, 0, 500, 0)
              .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
              .build();
      assertThat(CellMeasures.shortestEdge(cells(mesh), 0)).isEqualTo(edge == 1e-8 ? 500 : edge);
    }
  }

  @Test
  void theCurveCanBeStretchedOverEachAxis() {
    Mesh box = new Bricks().add(true, new Vector(5, 6, 7), new Vector(9, 22, 71), 4, 4, 4).build();
    Options perAxis = Options.NONE.with(ConnectOptions.SORT_PER_AXIS, true);
    assertThat(steps(cells(box, SortCurve.HILBERT, perAxis))).containsOnly(1.0, 4.0, 16.0);
    Mesh square = Meshes.of(Meshes.grid("square", new Index(3, 3, 1), at -> at));
    assertThat(IntStream.range(0, 4).map(cells(square, SortCurve.MORTON, perAxis)::element))
        .startsWith(0)
        .endsWith(3);
  }

  @Test
  void nodesAreNumberedByFirstAppearanceAndFacesAreLeftOut() {
    Mesh mesh =
        new MeshBuilder(9, 9, 9, 0, 0, 3, 0, 2, 0, 4, 0, 0, 0, 0, 0)
            .cells(Shape.TRIANGLE, 0, 1, 2)
            .cells(Shape.TETRAHEDRON, 4, 3, 2, 1)
            .build();
    for (SortCurve curve : List.of(SortCurve.NONE, SortCurve.HILBERT)) {
      Cells cells = cells(mesh, curve, Options.NONE);
      assertThat(cells.count()).isEqualTo(1);
      assertThat(cells.element(0)).isEqualTo(1);
      assertThat(cells.nodes()).containsExactly(0, 1, 2, 3);
      assertThat(cells.xyz()).containsExactly(0, 0, 0, 4, 0, 0, 0, 2, 0, 0, 0, 3);
      assertThat(IntStream.range(0, 5).map(cells::nodeOf)).containsExactly(-1, 3, 2, 1, 0);
      assertThat(CellMeasures.shortestEdge(cells, 0)).isEqualTo(2);
      assertThat(cells.describe(0)).endsWith("at (1, 0.5, 0.75)");
    }
  }

  @Test
  void aShearedSolidIsAffineUntilACornerMoves() {
    for (Shape shape : List.of(Shape.TETRAHEDRON, Shape.PYRAMID, Shape.PRISM, Shape.HEXAHEDRON)) {
      for (int moved = -1; moved < shape.cornerCount(); moved++) {
        double[] xyz = new double[3 * shape.cornerCount()];
        for (int corner = 0; corner < shape.cornerCount(); corner++) {
          int[] at = shape.corners()[corner];
          double push = corner == moved ? 1e-6 : 0;
          new Vector(5 + at[0] + 0.3 * at[2], 7 + 2 * at[1], at[2] + push).store(xyz, corner);
        }
        Mesh mesh =
            new MeshBuilder(xyz).cells(shape, IntStream.range(0, xyz.length / 3).toArray()).build();
        boolean free = shape == Shape.TETRAHEDRON || (shape == Shape.PYRAMID && moved == 4);
        assertThat(CellMeasures.isAffine(cells(mesh), 0))
            .as("%s %d", shape, moved)
            .isEqualTo(free || moved < 0);
      }
    }
  }

  @Test
  void aBoxIsRankedAlongItsAxesInAnyOrderOfItsCells() {
    Mesh box = new Bricks().turningAxes(new Random(1)).cubes(true, 0, 4, 3, 2).build();
    ConnectedMesh mesh =
        Connector.connect(
            FlatMesh.of(box),
            SortCurve.HILBERT,
            Connector.Purpose.SOLVER,
            Context.of(Options.NONE));
    Cells cells = mesh.cells();
    GridRanks ranks = GridRanks.of(mesh);
    assertThat(ranks.counts()).containsExactly(4, 3, 2);
    assertThat(ranks.ranks())
        .containsExactly(
            IntStream.range(0, 3 * 24)
                .map(at -> (int) cells.centre(at / 3).get(at % 3) + 1)
                .toArray());
  }

  @Test
  void aDirectionWhoseLayersOrRowsDifferCountsAsOne() {
    Mesh extruded = new Bricks().cubes(true, 0, 2, 2, 2).cubes(true, 2, 1, 1, 2).build();
    assertThat(ranks(extruded).counts()).containsExactly(5, 1, 2);
    Mesh stepped = new Bricks().cubes(true, 0, 2, 1, 2).cubes(true, 2, 1, 1, 1).build();
    assertThat(ranks(stepped).counts()).containsExactly(5, 1, 1);
  }

  @Test
  void periodicImagesOfCornersAndEdgesAreTheSameOnes() {
    Random random = new Random(2);
    Bricks bricks = new Bricks().cubes(false, 0, 3, 1, 1);
    assertSharedParts(bricks.build(), 16, 28);
    bricks.link(Bricks.By.NODES, "0xmin", "0xmax", Bricks.shift(3, 0, 0));
    for (int round = 0; round < 4; round++) {
      Disguise turned = Disguise.TURNED;
      assertSharedParts(turned.apply(bricks.build(), turned.placement(random), random), 12, 24);
    }
  }

  @Test
  void soAreThoseOfPeriodicTriangles() {
    Mesh prism =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1)
            .cells(Shape.PRISM, 0, 1, 2, 3, 4, 5)
            .boundary("floor", Bricks.code(1, 1), Shape.TRIANGLE, 0, 2, 1)
            .boundary("roof", Bricks.code(1, -1), Shape.TRIANGLE, 3, 4, 5)
            .build();
    assertSharedParts(prism, 3, 6);
  }

  /** Edges that are the same one must also agree on its direction. */
  private static void assertSharedParts(Mesh source, int corners, int edges) {
    ConnectedMesh mesh = Connections.forSolver(source, Context.of(Options.NONE));
    Cells cells = mesh.cells();
    SharedParts parts = SharedParts.of(mesh);
    Set<Integer> vertices = new HashSet<>();
    Map<Integer, Set<Double>> directions = new HashMap<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      for (int corner = 0; corner < cells.tables(cell).corners.length; corner++) {
        vertices.add(parts.vertex(cell, corner));
      }
      for (int edge = 0; edge < cells.tables(cell).edges.length; edge++) {
        int[] ends = cells.tables(cell).edges[edge];
        Vector from = cells.point(cells.nodes()[cells.start(cell) + ends[0]]);
        Vector to = cells.point(cells.nodes()[cells.start(cell) + ends[1]]);
        int code = parts.edge(cell, edge);
        directions
            .computeIfAbsent(code / 2, unused -> new HashSet<>())
            .add(Meshes.sum(to.minus(from)) * (code % 2 == 0 ? 1 : -1));
      }
    }
    assertThat(vertices).hasSize(corners).allMatch(vertex -> vertex % 2 == 0);
    assertThat(directions.values()).hasSize(edges).allMatch(own -> own.size() == 1);
  }
}

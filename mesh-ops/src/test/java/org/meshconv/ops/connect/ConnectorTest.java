package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class ConnectorTest {
  private static final double[] BIPYRAMID = {
    0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0.2, 0.2, 2, 1, 1, 0
  };

  private final Context context = Context.of(Options.NONE);

  private ConnectedMesh tetrahedra(int... corners) {
    return Connections.forSolver(
        new MeshBuilder(BIPYRAMID).cells(Shape.TETRAHEDRON, corners).build(), context);
  }

  private void assertRefused(ConnectedMesh mesh, String message) {
    assertThatThrownBy(() -> mesh.requireSound(context.report()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSideKnowsItsPartnerAndWhereItLies() {
    ConnectedMesh mesh =
        Connections.forSolver(new Bricks().cubes(true, 3, 2, 1, 1).build(), context);
    Sides sides = mesh.sides();
    int slot = sides.slot(0, 2);
    assertThat(sides.partner(slot)).isEqualTo(sides.slot(1, 4));
    assertThat(sides.flip(slot)).isEqualTo(1);
    assertThat(sides.area(slot).distance(new Vector(1, 0, 0))).isZero();
    assertThat(sides.centre(slot)).isEqualTo(new Vector(4, 0.5, 0.5));
    assertThat(mesh.sourceNodes(slot)).containsExactly(1, 4, 7, 10);
    assertThat(mesh.partnerSourceNodes(slot)).containsExactly(1, 4, 7, 10);
    assertThat(mesh.sourceNodes(slot, 1)).containsExactly(4, 1, 10, 7);
    assertThat(sides.partnerNodes(slot)).isEqualTo(sides.nodes(slot));
    assertThat(sides.open().size()).isEqualTo(10);
  }

  @Test
  void aLeftHandedCellIsTurnedAndStillKnowsItsSourcesSides() {
    ConnectedMesh mesh = tetrahedra(0, 1, 2, 3, 0, 1, 2, 4);
    mesh.requireSound(context.report());
    assertThat(mesh.cells().turned()).isEqualTo(Ints.of(1));
    assertThat(mesh.cells().shapes().repeatingNodes()).isEqualTo(Ints.of());
    assertThat(tetrahedra(0, 1, 2, 4).cells().nodes()).containsExactly(0, 1, 2, 3);
    assertThat(Connections.counts(mesh)).isEqualTo(new Connections.Counts(2, 5, 1, 0, 0));
    assertThat(Notes.codes(context))
        .containsOnly(NoteCode.UNASSIGNED_SIDES, NoteCode.ELEMENTS_TURNED);
    int[] source = {0, 1, 2, 4};
    for (int side = 0; side < 4; side++) {
      int slot = mesh.sides().slot(1, side);
      int[] corners = Shape.TETRAHEDRON.sides()[mesh.sides().sourceSide(slot)];
      assertThat(mesh.sourceNodes(slot))
          .containsExactlyInAnyOrder(IntStream.of(corners).map(at -> source[at]).toArray());
      assertThat(
              mesh.sides().area(slot).dot(mesh.sides().centre(slot).minus(mesh.cells().centre(1))))
          .isPositive();
    }
  }

  @Test
  void aSideOfThreeCellsIsRefused() {
    ConnectedMesh mesh = tetrahedra(0, 1, 2, 3, 0, 2, 1, 4, 0, 1, 2, 5);
    assertThat(mesh.faults().overShared()).isEqualTo(Ints.of(0, 4, 8));
    assertThat(Connections.counts(mesh).pairs()).isZero();
    assertRefused(mesh, "3 sides shared by three or more");
  }

  @Test
  void cellsThatOverlapAreRefused() {
    ConnectedMesh mesh = tetrahedra(0, 1, 2, 3, 0, 1, 2, 5);
    assertThat(mesh.faults().folded()).isEqualTo(Ints.of(0));
    assertRefused(mesh, "1 side between two elements that overlap");
  }

  @Test
  void aCellWithoutVolumeIsRefused() {
    assertRefused(tetrahedra(0, 1, 2, 6), "1 element without volume");
  }

  @Test
  void aCornerThatIsPushedInIsAWarning() {
    Bricks dented =
        new Bricks()
            .bent(at -> at.equals(new Vector(1, 1, 1)) ? at.times(0.5) : at)
            .cubes(true, 0, 1, 1, 1);
    ConnectedMesh mesh = Connections.forSolver(dented.build(), context);
    mesh.requireSound(context.report());
    assertThat(mesh.cells().shapes().inverted()).isEqualTo(Ints.of(0));
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.UNASSIGNED_SIDES, NoteCode.NEGATIVE_JACOBIAN);
  }

  @Test
  void aHexahedronThatRepeatsNodesIsAPrismUnlessTakenLiterally() {
    Mesh wedge =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1)
            .cells(Shape.HEXAHEDRON, 0, 1, 2, 2, 3, 4, 5, 5)
            .build();
    Cells literal = Connections.literally(wedge, context).cells();
    assertThat(literal.shapes().repeatingNodes()).isEqualTo(Ints.of(0));
    assertThat(CellMeasures.shortestEdge(literal, 0)).isEqualTo(1);
    assertThat(Connections.forSolver(wedge, context).cells().tables(0).type.shape())
        .isEqualTo(Shape.PRISM);
  }

  @Test
  void theSidesOnTheAxisOfAPolarGridAreNotJoined() {
    Bricks disc =
        new Bricks()
            .bent(
                at -> {
                  double angle = at.y() * Math.PI / 2;
                  return new Vector(at.x() * Math.cos(angle), at.x() * Math.sin(angle), at.z());
                })
            .cubes(true, 0, 1, 4, 1);
    disc.link(Bricks.By.PATCH, "0xmin", "0xmin", null);
    ConnectedMesh mesh = Connections.literally(disc.build(), context);
    assertThat(mesh.joints().unmetLinks()).isEmpty();
    assertThat(Connections.counts(mesh).pairs()).isEqualTo(4);
    assertThat(Connections.boundaries(mesh)).containsExactly(entry("unassigned", 16));
  }

  @Test
  void aNodeWhereVeryManyCellsMeetIsNoObstacle() {
    int count = 70;
    double[] xyz = new double[3 * (count + 2)];
    xyz[5] = 1;
    int[] corners = new int[4 * count];
    for (int at = 0; at < count; at++) {
      double angle = 2 * Math.PI * at / count;
      new Vector(Math.cos(angle), Math.sin(angle), 0).store(xyz, 2 + at);
      int[] own = {0, 2 + at, 2 + (at + 1) % count, 1};
      System.arraycopy(own, 0, corners, 4 * (at * 3 % count), 4);
    }
    ConnectedMesh mesh =
        Connections.forSolver(
            new MeshBuilder(xyz).cells(Shape.TETRAHEDRON, corners).build(), context);
    assertThat(Connections.counts(mesh))
        .isEqualTo(new Connections.Counts(count, count + 2, count, 0, 0));
    assertThat(Connections.contradictions(mesh)).isEmpty();
    assertThat(mesh.joints().coinciding().size()).isZero();
  }

  @Test
  void surfacesAndWiresConnectToo() {
    Mesh surfaces =
        Meshes.of(
            Meshes.grid("left", new Index(3, 3, 1), at -> at),
            Meshes.grid("right", new Index(2, 3, 1), at -> at.plus(new Vector(2, 0, 0))));
    ConnectedMesh flat = Connections.literally(surfaces, context);
    assertThat(Connections.counts(flat)).isEqualTo(new Connections.Counts(6, 12, 7, 0, 0));
    assertThat(Connections.contradictions(flat)).isEmpty();
    assertThat(flat.sides().area(1)).isEqualTo(new Vector(0, 1, 0));
    Mesh wires =
        Meshes.of(
            Meshes.grid("left", new Index(3, 1, 1), at -> at),
            Meshes.grid("right", new Index(2, 1, 1), at -> at.plus(new Vector(2, 0, 0))));
    assertThat(Connections.counts(Connections.literally(wires, context)))
        .isEqualTo(new Connections.Counts(3, 4, 2, 0, 0));
  }

  @Test
  void neighboursInASurfaceMayWindEitherWay() {
    Mesh squares =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 0, 2, 1, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 4, 3, 1, 4, 5, 2)
            .build();
    ConnectedMesh mesh = Connections.literally(squares, context);
    assertThat(mesh.partnerSourceNodes(1)).containsExactly(1, 4);
    assertThat(mesh.faults().folded()).isEqualTo(Ints.of());
  }

  /** A cube of some order, and beside it a quadratic one whose common side bulges in the middle. */
  private static Mesh bulging(int order, double bulge) {
    return new Bricks()
        .ofOrder(order)
        .cubes(false, 0, 1, 1, 1)
        .ofOrder(2)
        .bent(at -> at.equals(new Vector(1, 0.5, 0.5)) ? at.plus(new Vector(bulge, 0, 0)) : at)
        .cubes(false, 1, 1, 1, 1)
        .build();
  }

  @Test
  void curvedSidesAreSealedIfTheyNearlyAgreeAndRefusedOtherwise() {
    ConnectedMesh sealed = Connections.forSolver(bulging(2, 0.009), context);
    sealed.requireSound(context.report());
    assertThat(sealed.cells().nodeCount()).isEqualTo(45);
    assertThat(Notes.text(context, NoteCode.NODES_MOVED)).contains("0.009");
    assertThat(Notes.text(context, NoteCode.SIDES_JOINED)).contains("1 pair");
    assertRefused(Connections.forSolver(bulging(2, 0.011), context), "1 side curved differently");
  }

  @Test
  void aSolverGetsOneCompleteOrder() {
    Mesh mixed = bulging(1, 0);
    assertThat(Connections.literally(mixed, context).cells().presentTables()).hasSize(2);
    ConnectedMesh mesh = Connections.forSolver(mixed, context);
    mesh.requireSound(context.report());
    Cells cells = mesh.cells();
    assertThat(cells.tables(0).type).isEqualTo(ElementType.of(Shape.HEXAHEDRON, 2));
    assertThat(cells.nodeCount()).isEqualTo(45);
    assertThat(cells.point(cells.nodes()[cells.start(0) + 13]))
        .isEqualTo(new Vector(0.5, 0.5, 0.5));
    assertThat(Notes.text(context, NoteCode.ELEMENTS_COMPLETED)).endsWith("to order 2");
  }

  @Test
  void keepingGroupsReportsMovedNodesButNotOpenSides() {
    Connector.keepingGroups(FlatMesh.of(bulging(2, 0.005)), context);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.NODES_MOVED);
  }

  @Test
  void aSideHoldsBoundaryNumbersOfSixteenBits() {
    Sides sides = tetrahedra(0, 1, 2, 3).sides();
    sides.setBoundary(0, 65_535);
    assertThat(sides.boundary(0)).isEqualTo(65_535);
    assertThatThrownBy(() -> sides.setBoundary(0, 65_536)).isInstanceOf(TargetLimitException.class);
  }
}

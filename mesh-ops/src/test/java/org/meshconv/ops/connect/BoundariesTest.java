package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class BoundariesTest {
  private final Context context = Context.of(Options.NONE);

  /** Two cubes along x that share their nodes; sides 2 and 4 of a hexahedron face along x. */
  private static Bricks twoCubes() {
    return new Bricks().cubes(true, 0, 2, 1, 1);
  }

  private static Group innerFace(String name, Condition condition, boolean reversed) {
    Selection face = new Selection.Box(0, new Index(1, 0, 0), new Index(1, 1, 1), 2, reversed);
    return Group.boundary(name, condition, List.of(face));
  }

  private static Group of(String name, Selection part) {
    return Group.boundary(name, Condition.UNSPECIFIED, List.of(part));
  }

  private ConnectedMesh connect(Bricks bricks) {
    return Connections.forSolver(bricks.build(), context);
  }

  private static List<Vector> centres(ConnectedMesh mesh, String name) {
    return IntStream.of(Connections.boundary(mesh, name).sides().toArray())
        .mapToObj(mesh.sides()::centre)
        .toList();
  }

  @Test
  void openSidesWithoutANameAreGatheredAndLocated() {
    ConnectedMesh mesh = connect(twoCubes().boundary("inlet", "0xmin"));
    assertThat(centres(mesh, "inlet")).containsExactly(new Vector(0, 0.5, 0.5));
    assertThat(mesh.boundaries())
        .extracting(Boundary::name, it -> it.sides().size(), Boundary::isGenerated)
        .containsExactly(tuple("inlet", 1, false), tuple("unassigned", 9, true));
    assertThat(Notes.text(context, NoteCode.UNASSIGNED_SIDES))
        .contains("9 open sides", "(0, 0, 0)", "(2, 1, 1)");
  }

  @Test
  void theSourcesOwnUnassignedBoundaryTakesTheRest() {
    ConnectedMesh mesh = connect(twoCubes().boundary("unassigned", "0xmin").boundary("none"));
    assertThat(Connections.boundaries(mesh))
        .containsExactly(entry("unassigned", 10), entry("none", 0));
    assertThat(mesh.boundaries()).extracting(Boundary::isEmpty).containsExactly(false, true);
  }

  @Test
  void aRuleAlsoReachesAGeneratedBoundary() {
    Options options = Options.NONE.with(ConnectOptions.BC, BoundaryRule.parse("un*=4,0,2,0"));
    ConnectedMesh mesh = Connections.forSolver(twoCubes().build(), Context.of(options));
    assertThat(mesh.boundaries().get(0).condition().code())
        .isEqualTo(new Condition.Code(4, 0, 2, 0));
  }

  @Test
  void theEarlierOfTwoBoundariesKeepsASide() {
    ConnectedMesh mesh =
        connect(
            twoCubes().boundary("first", "0ymin", "0ymin").boundary("second", "0ymin", "0xmin"));
    assertThat(Connections.boundaries(mesh)).containsEntry("first", 2).containsEntry("second", 1);
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_DROPPED))
        .startsWith("2 sides of boundary 'second': an earlier boundary");
  }

  @Test
  void aNamedSectionPlaneLeavesTheCellsConnected() {
    ConnectedMesh mesh = connect(twoCubes().group(innerFace("cut", Condition.UNSPECIFIED, false)));
    assertThat(Connections.counts(mesh).pairs()).isEqualTo(1);
    assertThat(Connections.boundaries(mesh)).containsEntry("cut", 0);
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_DROPPED))
        .startsWith("2 sides of boundary 'cut': they lie between two cells");
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.THIN_WALL);
  }

  @Test
  void aSolversWallTypeCutsTheCellsApartEvenIfOneSideIsListed() {
    Selection side = new Selection.Sides(0, Ints.of(0), Ints.of(2));
    ConnectedMesh mesh =
        connect(twoCubes().group(Group.boundary("baffle", Bricks.code(4, 0), List.of(side))));
    assertThat(Connections.counts(mesh).pairs()).isZero();
    assertThat(centres(mesh, "baffle")).hasSize(2).containsOnly(new Vector(1, 0.5, 0.5));
    assertThat(mesh.sides().flip(mesh.sides().slot(0, 2))).isZero();
    assertThat(Notes.text(context, NoteCode.THIN_WALL)).contains("1 pair of cells");
  }

  @Test
  void twoBoundariesOnOneFaceEachTakeTheSideThatWindsLikeThem() {
    ConnectedMesh mesh =
        connect(
            twoCubes()
                .group(innerFace("right", Condition.UNSPECIFIED, true))
                .group(innerFace("left", Condition.UNSPECIFIED, false)));
    assertThat(Connections.counts(mesh).pairs()).isZero();
    assertThat(Connections.boundary(mesh, "left").sides())
        .isEqualTo(Ints.of(mesh.sides().slot(0, 2)));
    assertThat(Connections.boundary(mesh, "right").sides())
        .isEqualTo(Ints.of(mesh.sides().slot(1, 4)));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.THIN_WALL, NoteCode.UNASSIGNED_SIDES);
  }

  @Test
  void soDoTwoBoundariesOnOneEdgeOfASurface() {
    Mesh squares =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 0, 2, 1, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 4, 3, 1, 2, 5, 4)
            .boundary("right", Condition.UNSPECIFIED, Shape.LINE, 4, 1)
            .boundary("left", Condition.UNSPECIFIED, Shape.LINE, 1, 4)
            .build();
    ConnectedMesh mesh = Connections.literally(squares, context);
    assertThat(Connections.boundary(mesh, "left").sides())
        .isEqualTo(Ints.of(mesh.sides().slot(0, 1)));
    assertThat(Connections.boundary(mesh, "right").sides())
        .isEqualTo(Ints.of(mesh.sides().slot(1, 3)));
  }

  @Test
  void anInnerBoundaryLabelsBothSidesAndKeepsThemConnected() {
    ConnectedMesh shared =
        connect(twoCubes().group(innerFace("plane", Bricks.code(100, 0), false)));
    Bricks apart =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .cubes(true, 1, 1, 1, 1)
            .boundary("plane", Bricks.code(100, 0), "0xmax", "1xmin");
    ConnectedMesh coinciding = connect(apart);
    ConnectedMesh linked = connect(apart.link(Bricks.By.BLOCKS, "0xmax", "1xmin", null));
    for (ConnectedMesh mesh : List.of(shared, coinciding, linked)) {
      assertThat(Connections.counts(mesh)).isEqualTo(new Connections.Counts(2, 12, 1, 0, 0));
      assertThat(Connections.boundaries(mesh)).containsEntry("plane", 2);
    }
    assertThat(Notes.codes(context)).containsOnly(NoteCode.UNASSIGNED_SIDES);
  }

  @Test
  void coincidingSidesAreAThinWallOnlyIfBoundariesClaimBoth() {
    for (String face : List.of("0xmax", "1xmin")) {
      Bricks bricks = new Bricks().cubes(true, 0, 1, 1, 1).cubes(false, 1, 1, 1, 1);
      ConnectedMesh joined = connect(bricks.boundary("wall", face));
      assertThat(Connections.counts(joined)).isEqualTo(new Connections.Counts(2, 12, 1, 0, 0));
      assertThat(Connections.boundaries(joined)).containsEntry("wall", 0);
      ConnectedMesh walled = connect(bricks.boundary("back", "0xmax", "1xmin"));
      assertThat(Connections.counts(walled)).isEqualTo(new Connections.Counts(2, 16, 0, 0, 0));
    }
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_DROPPED))
        .contains("1 side of boundary 'wall': they meet a side that has no boundary");
  }

  @Test
  void aDeclaredConnectionBeatsBoundaries() {
    ConnectedMesh mesh =
        connect(
            new Bricks()
                .cubes(true, 0, 1, 1, 1)
                .cubes(true, 1, 1, 1, 1)
                .boundary("wall", Bricks.code(4, 0), "0xmax", "1xmin")
                .link(Bricks.By.BLOCKS, "0xmax", "1xmin", null));
    assertThat(Connections.counts(mesh).pairs()).isEqualTo(1);
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_DROPPED))
        .startsWith("2 sides of boundary 'wall': a declared connection");
  }

  @Test
  void facesThatCoverNoSideAreCountedButCollapsedOnesAreNot() {
    Mesh mesh =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 5, 5)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
            .boundary("wall", Condition.UNSPECIFIED, Shape.TRIANGLE, 0, 1, 4, 0, 2, 1, 0, 1, 1)
            .boundary("wall", Condition.UNSPECIFIED, Shape.QUADRILATERAL, 0, 1, 2, 3, 0, 1, 3, 3)
            .build();
    assertThat(centres(Connections.forSolver(mesh, context), "wall"))
        .containsExactly(new Vector(1.0 / 3, 1.0 / 3, 0), new Vector(1.0 / 3, 0, 1.0 / 3));
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_DROPPED))
        .startsWith("2 sides of boundary 'wall': they are no side");
  }

  @Test
  void nodesAndCellsStandForTheOpenSidesThatNoFaceClaims() {
    Bricks bricks = twoCubes();
    ConnectedMesh mesh =
        connect(
            bricks
                .group(of("floor", bricks.nodes("0zmin")))
                .group(of("end", new Selection.Elements(0, Ints.of(1))))
                .boundary("outlet", "0xmax")
                .boundary("roof", "0zmax"));
    assertThat(centres(mesh, "floor"))
        .containsExactly(new Vector(0.5, 0.5, 0), new Vector(1.5, 0.5, 0));
    assertThat(centres(mesh, "end"))
        .containsExactly(new Vector(1.5, 0, 0.5), new Vector(1.5, 1, 0.5));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.UNASSIGNED_SIDES);
  }

  @Test
  void aSideThatTwoListsNeedGoesToTheSmallerAsAGuess() {
    Bricks bricks = twoCubes();
    Selection firstHalf = new Selection.Nodes(0, Ints.of(0, 1, 3, 4, 4));
    ConnectedMesh mesh =
        connect(bricks.group(of("floor", bricks.nodes("0zmin"))).group(of("patch", firstHalf)));
    assertThat(centres(mesh, "floor")).containsExactly(new Vector(1.5, 0.5, 0));
    assertThat(centres(mesh, "patch")).containsExactly(new Vector(0.5, 0.5, 0));
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_GUESSED))
        .contains("1 side", "to 'patch'");
  }

  @Test
  void aLargerListWinsASideThatOnlyItNeeds() {
    // The patch has the first and third of five floor sides, and so the corners of the second.
    Selection patch = new Selection.Nodes(0, Ints.of(0, 1, 2, 3, 6, 7, 8, 9));
    Selection rest = new Selection.Nodes(0, Ints.of(1, 2, 7, 8, 16, 17, 22, 23, 4, 5, 10, 11));
    ConnectedMesh mesh =
        connect(
            new Bricks().cubes(true, 0, 5, 1, 1).group(of("patch", patch)).group(of("rest", rest)));
    assertThat(centres(mesh, "patch"))
        .containsExactly(new Vector(0.5, 0.5, 0), new Vector(2.5, 0.5, 0));
    assertThat(centres(mesh, "rest")).hasSize(6).contains(new Vector(1.5, 0.5, 0));
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.BOUNDARY_SIDES_GUESSED);
  }

  @Test
  void aListedSideIsThatOfItsOwnElement() {
    ConnectedMesh mesh =
        connect(
            twoCubes()
                .group(of("left", new Selection.Sides(0, Ints.of(0), Ints.of(2))))
                .group(of("right", new Selection.Sides(0, Ints.of(1), Ints.of(4)))));
    assertThat(Connections.boundary(mesh, "left").sides())
        .isEqualTo(Ints.of(mesh.sides().slot(0, 2)));
    assertThat(Connections.boundary(mesh, "right").sides())
        .isEqualTo(Ints.of(mesh.sides().slot(1, 4)));
  }

  @Test
  void aBoundaryInsideAnotherKeepsItsSides() {
    ConnectedMesh mesh =
        connect(
            twoCubes()
                .boundary("all", "0xmin", "0xmax", "0ymin", "0ymax", "0zmin", "0zmax")
                .boundary("ends", "0xmin", "0xmax")
                .boundary("inlet", "0xmin"));
    assertThat(Connections.boundaries(mesh))
        .containsExactly(entry("all", 8), entry("ends", 1), entry("inlet", 1));
    assertThat(centres(mesh, "inlet")).containsExactly(new Vector(0, 0.5, 0.5));
    assertThat(Notes.text(context, NoteCode.BOUNDARY_SIDES_DROPPED)).contains("'all'", "inside");
  }
}

package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class DeclaredLinksTest {
  private static final Motion QUARTER_TURN =
      new Motion(Vector.ZERO, new Vector(0, 0, Math.PI / 2), Vector.ZERO);

  private final Context context = Context.of(Options.NONE);

  private static Bricks cubesWithGap(double gap) {
    return new Bricks().cubes(false, 0, 1, 1, 1).cubes(false, 1 + gap, 1, 1, 1);
  }

  /** A quarter of a ring, whose ends are ymin and ymax. */
  static Bricks quarterRing() {
    return new Bricks()
        .bent(
            at -> {
              double angle = at.y() * Math.PI / 6;
              return new Vector(at.x() * Math.cos(angle), at.x() * Math.sin(angle), at.z());
            })
        .cubes(false, 2, 2, 3, 1);
  }

  @Test
  void aLinkBridgesAGapOfAPartOfAnEdgeAndReportsTheMove() {
    for (Bricks.By by : List.of(Bricks.By.NODES, Bricks.By.PATCH)) {
      Context own = Context.of(Options.NONE);
      ConnectedMesh mesh =
          Connections.forSolver(cubesWithGap(0.25).link(by, "0xmax", "1xmin", null).build(), own);
      assertThat(Connections.counts(mesh)).isEqualTo(new Connections.Counts(2, 12, 1, 0, 0));
      assertThat(Notes.text(own, NoteCode.NODES_MOVED)).contains("0.25", "(1, 0.5, 0.5)");
      assertThat(mesh.joints().declared())
          .isEqualTo(by == Bricks.By.NODES ? Ints.of(2, 10) : Ints.of());
      assertThat(mesh.joints().patched()).isEqualTo(by == Bricks.By.PATCH ? Ints.of(2) : Ints.of());
      assertThat(mesh.joints().unmetLinks()).isEmpty();
    }
  }

  @Test
  void aPatchWithoutAPartnerStaysOpenAndIsNamed() {
    Mesh source = cubesWithGap(0.35).link(Bricks.By.PATCH, "0xmax", "1xmin", null).build();
    ConnectedMesh mesh = Connector.keepingGroups(FlatMesh.of(source), context);
    assertThat(Connections.counts(mesh).pairs()).isZero();
    assertThat(mesh.joints().unmetLinks()).containsExactly("0xmax");
    assertThat(Notes.codes(context)).containsExactly(NoteCode.CONNECTION_UNMET);
  }

  @Test
  void linkedNodesThatNoMotionExplainsStayOpen() {
    for (Motion stated : Arrays.asList(null, Bricks.shift(0, 0, 7))) {
      Mesh source = quarterRing().link(Bricks.By.NODES, "0ymin", "0ymax", stated).build();
      ConnectedMesh mesh = Connections.literally(source, context);
      assertThat(mesh.periodicities()).isEmpty();
      assertThat(mesh.joints().unmetLinks()).containsExactly("0ymin");
    }
    assertThat(Notes.text(context, NoteCode.CONNECTION_UNMET)).contains("2 sides in '0ymin'");
  }

  @Test
  void linkedNodesBeatAShiftThatIsMissingWrongOrReversed() {
    for (Motion stated : Arrays.asList(null, Bricks.shift(5, 0, 0), Bricks.shift(-2, 0, 0))) {
      Context own = Context.of(Options.NONE);
      Mesh source =
          new Bricks()
              .cubes(true, 1, 2, 2, 1)
              .link(Bricks.By.NODES, "0xmin", "0xmax", stated)
              .build();
      ConnectedMesh mesh = Connector.keepingGroups(FlatMesh.of(source), own);
      assertThat(mesh.periodicities())
          .extracting(it -> it.motion().translation(), it -> it.from().size())
          .containsExactly(tuple(new Vector(2, 0, 0), 2));
      assertThat(Notes.text(own, NoteCode.MOTION_GUESSED))
          .contains("by shift (2, 0, 0)", stated == null ? "does not say so" : "states " + stated);
    }
  }

  @Test
  void anAngleIsAlsoReadBackwardsAndInTheOtherUnit() {
    for (Bricks.By by : List.of(Bricks.By.NODES, Bricks.By.PATCH)) {
      for (double angle : new double[] {-Math.PI / 2, 90, -90, Math.PI * Math.PI / 360}) {
        Context own = Context.of(Options.NONE);
        Motion stated = new Motion(Vector.ZERO, new Vector(0, 0, angle), Vector.ZERO);
        ConnectedMesh mesh =
            Connections.literally(quarterRing().link(by, "0ymin", "0ymax", stated).build(), own);
        assertThat(Connections.counts(mesh).periodicPairs()).isEqualTo(2);
        assertThat(mesh.periodicities().get(0).motion().apply(new Vector(1, 0, 0)).y())
            .isCloseTo(1, within(1e-12));
        assertThat(Notes.codes(own)).contains(NoteCode.MOTION_GUESSED);
      }
    }
  }

  @Test
  void aSolversMeshLosesAPeriodicRotationButKeepsItsEndsAsBoundaries() {
    Mesh source =
        quarterRing()
            .boundary("start", "0ymin")
            .link(Bricks.By.NODES, "0ymin", "0ymax", QUARTER_TURN)
            .build();
    ConnectedMesh mesh = Connections.forSolver(source, context);
    assertThat(mesh.periodicities()).isEmpty();
    assertThat(Connections.counts(mesh)).isEqualTo(new Connections.Counts(6, 24, 7, 0, 0));
    assertThat(Connections.boundaries(mesh))
        .containsEntry("start", 2)
        .containsEntry("periodic_1_minus", 2);
    assertThat(mesh.boundaries()).allMatch(boundary -> boundary.condition().code() == null);
    assertThat(Notes.text(context, NoteCode.PERIODICITY_DROPPED))
        .contains("'start'", "'periodic_1_minus'");
  }

  @Test
  void aMotionThatMovesNothingIsPeriodicOnlyIfCodesSaySo() {
    Bricks bricks = cubesWithGap(0).link(Bricks.By.NODES, "0xmax", "1xmin", Bricks.shift(0, 0, 0));
    assertThat(Connections.counts(Connections.forSolver(bricks.build(), context)))
        .isEqualTo(new Connections.Counts(2, 12, 1, 0, 0));
    bricks.boundary("a", Bricks.code(1, 1), "0xmax").boundary("b", Bricks.code(1, -1), "1xmin");
    assertThat(Connections.counts(Connections.forSolver(bricks.build(), context)))
        .isEqualTo(new Connections.Counts(2, 16, 0, 1, 0));
  }

  @Test
  void aPatchOfNodesOrCellsConnectsWhatMatchesAndMissesNothing() {
    Bricks bricks = new Bricks().cubes(true, 0, 2, 1, 1);
    Selection cell = new Selection.Elements(0, Ints.of(0));
    bricks.link(new Link.Patch("cell", cell, 0, Bricks.shift(2, 0, 0)));
    bricks.link(new Link.Patch("nodes", bricks.nodes("0ymin"), 0, Bricks.shift(0, 1, 0)));
    bricks.link(new Link.Patch("vague", bricks.nodes("0zmin"), 0, null));
    ConnectedMesh mesh = Connections.forSolver(bricks.build(), context);
    assertThat(mesh.periodicities()).extracting(it -> it.from().size()).containsExactly(1, 2);
    assertThat(mesh.joints().unmetLinks()).isEmpty();
  }

  @Test
  void linksInOppositeDirectionsMakeOnePeriodicity() {
    Mesh source =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .cubes(true, 1, 1, 1, 1)
            .link(Bricks.By.BLOCKS, "0zmin", "0zmax", Bricks.shift(0, 0, 1))
            .link(Bricks.By.BLOCKS, "1zmax", "1zmin", Bricks.shift(0, 0, -1))
            .build();
    assertThat(Connections.forSolver(source, context).periodicities())
        .containsExactly(new Periodicity(Bricks.shift(0, 0, 1), Ints.of(0, 6), Ints.of(5, 11)));
  }

  @Test
  void nodesThatNoCellUsesAreIgnoredInALink() {
    Mesh source =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 7, 7, 7)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
            .build();
    Link link =
        new Link.Nodes(
            "loose",
            new Selection.Nodes(0, Ints.of(0, 1, 2, 4)),
            new Selection.Nodes(0, Ints.of(4, 4, 4, 0)),
            null);
    assertThat(
            Connections.boundaries(Connections.forSolver(source.withLinks(List.of(link)), context)))
        .containsExactly(entry("unassigned", 4));
  }

  @Test
  void aPeriodicPatchThatLandsNowhereIsNamed() {
    Mesh source =
        cubesWithGap(0).link(Bricks.By.PATCH, "0xmin", "1xmax", Bricks.shift(7, 0, 0)).build();
    assertThat(Connections.forSolver(source, context).joints().unmetLinks())
        .containsExactly("0xmin");
  }

  @Test
  void ofTwoSidesWithinReachTheNearerIsTaken() {
    for (double first : new double[] {1.1, 1.2}) {
      Bricks bricks = new Bricks().cubes(true, 0, 1, 1, 1).cubes(true, first, 1, 1, 1);
      bricks.cubes(true, 2.3 - first, 1, 1, 1).link(Bricks.By.PATCH, "0xmax", "1xmin", null);
      Sides sides = Connections.forSolver(bricks.build(), context).sides();
      assertThat(sides.cell(sides.partner(2))).isEqualTo(first == 1.1 ? 1 : 2);
    }
  }

  @Test
  void theNodesOfCurvedSidesMayBeAsFarApartAsTheirCorners() {
    Bricks bricks = new Bricks().ofOrder(2).cubes(false, 0, 1, 1, 1).cubes(false, 1.25, 1, 1, 1);
    ConnectedMesh mesh =
        Connections.forSolver(
            bricks.link(Bricks.By.NODES, "0xmax", "1xmin", null).build(), context);
    assertThat(mesh.faults().apart()).isEqualTo(Ints.of());
    assertThat(mesh.cells().nodeCount()).isEqualTo(45);
  }
}

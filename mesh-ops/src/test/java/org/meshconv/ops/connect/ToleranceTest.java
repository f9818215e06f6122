package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class ToleranceTest {
  /** Returns two cubes that end and start at x, but for a gap between them. */
  private static Mesh cubes(double x, double edge, double gap) {
    return new Bricks()
        .add(true, new Vector(x - edge, 0, 0), new Vector(x, edge, edge), 1, 1, 1)
        .add(true, new Vector(x + gap, 0, 0), new Vector(x + gap + edge, edge, edge), 1, 1, 1)
        .build();
  }

  private static int pairs(double x, double edge, double gap, Options options) {
    return Connections.counts(Connections.forSolver(cubes(x, edge, gap), Context.of(options)))
        .pairs();
  }

  private static boolean reportsAMove(double x, double edge, double gap) {
    Context context = Context.of(Options.NONE);
    Connections.forSolver(cubes(x, edge, gap), context);
    return Notes.codes(context).contains(NoteCode.NODES_MOVED);
  }

  @Test
  void aMoveIsReportedOnlyIfItMattersToTheCellAndIsMoreThanRounding() {
    assertThat(reportsAMove(0, 100, 5e-8)).isFalse();
    assertThat(reportsAMove(0, 100, 2e-7)).isTrue();
    assertThat(reportsAMove(1e7, 1, 5e-7)).isFalse();
    assertThat(reportsAMove(1e7, 1, 2e-6)).isTrue();
  }

  @Test
  void sidesCoincideWithinAThousandthOfTheShortestEdge() {
    for (double edge : new double[] {1e-10, 0.7, 1e6}) {
      assertThat(pairs(0, edge, 0.0009 * edge, Options.NONE)).isEqualTo(1);
      assertThat(pairs(0, edge, 0.0011 * edge, Options.NONE)).isZero();
    }
  }

  @Test
  void theUserCanWidenThatOrAskForExactPositions() {
    assertThat(pairs(0, 1, 0.09, Options.NONE.with(ConnectOptions.TOLERANCE, 0.1))).isEqualTo(1);
    assertThat(pairs(0, 1, 1e-9, Options.NONE.with(ConnectOptions.TOLERANCE, 0.0))).isZero();
    assertThat(pairs(0, 1, 0, Options.NONE.with(ConnectOptions.TOLERANCE, 0.0))).isEqualTo(1);
  }

  @Test
  void roundingIsAllowedForOnlyInSinglePrecision() {
    double step = Math.ulp(65_536f);
    assertThat(pairs(65_536, 1, step, Options.NONE)).isEqualTo(1);
    assertThat(pairs(65_536, 1, 5 * step, Options.NONE)).isZero();
    assertThat(pairs(65_536.1, 1, step, Options.NONE)).isZero();
    assertThat(pairs(65_536, 1, step, Options.NONE.with(ConnectOptions.TOLERANCE, 1e-3))).isZero();
  }

  @Test
  void roundingNeverReachesHalfACell() {
    assertThat(pairs(4e6, 2, 0.5, Options.NONE)).isEqualTo(1);
    assertThat(pairs(4e6, 2, 1, Options.NONE)).isZero();
  }

  @Test
  void aThinCellDoesNotTakeOnTheToleranceOfALargeNeighbour() {
    for (double thickness : new double[] {0.1, 0.01}) {
      Mesh mesh =
          new Bricks()
              .cubes(true, 0, 1, 1, 1)
              .add(true, new Vector(1.0005, 0, 0), new Vector(1.0005 + thickness, 1, 1), 1, 1, 1)
              .build();
      assertThat(Connections.counts(Connections.forSolver(mesh, Context.of(Options.NONE))).pairs())
          .isEqualTo(thickness == 0.1 ? 1 : 0);
    }
  }

  @Test
  void aLinkDoesNotMoveThinWallCellsByMoreThanTheirHeight() {
    double height = 1e-6;
    for (double offset : new double[] {0.2 * height, 4 * height}) {
      Mesh mesh =
          new Bricks()
              .add(true, new Vector(9, 0, 0), new Vector(10, height, 1), 1, 1, 1)
              .add(true, new Vector(10, offset, 0), new Vector(11, offset + height, 1), 1, 1, 1)
              .link(Bricks.By.PATCH, "0xmax", "1xmin", null)
              .build();
      assertThat(Connections.counts(Connections.forSolver(mesh, Context.of(Options.NONE))).pairs())
          .isEqualTo(offset < height ? 1 : 0);
    }
  }

  @Test
  void theLimitsWithoutCellsFollowSizeAndDistance() {
    assertThat(Tolerance.restated(2)).isEqualTo(2e-6);
    assertThat(Tolerance.copiesOfNode(new Vector(0, 3e5, 4e5), 2)).isCloseTo(7e-9, within(1e-20));
  }

  @Test
  void curvedSidesOnAMapMustNotDifferByMostOfACell() {
    for (double bulge : new double[] {0.5, 1}) {
      Mesh mesh =
          new Bricks()
              .ofOrder(2)
              .add(false, new Vector(4e6 - 2, 0, 0), new Vector(4e6, 2, 2), 1, 1, 1)
              .bent(at -> at.equals(new Vector(4e6, 1, 1)) ? at.plus(new Vector(bulge, 0, 0)) : at)
              .add(false, new Vector(4e6, 0, 0), new Vector(4e6 + 2, 2, 2), 1, 1, 1)
              .build();
      assertThat(Connections.forSolver(mesh, Context.of(Options.NONE)).faults().apart().size())
          .isEqualTo(bulge < 0.6 ? 0 : 1);
    }
  }

  @Test
  void shiftsThatDifferByATenthOfACellStayTwo() {
    Mesh mesh =
        new Bricks()
            .add(true, new Vector(0, 0, 0), new Vector(3, 1, 1), 3, 1, 1)
            .add(true, new Vector(0, 5, 0), new Vector(3.1, 6, 1), 3, 1, 1)
            .link(Bricks.By.NODES, "0xmin", "0xmax", Bricks.shift(3, 0, 0))
            .link(Bricks.By.NODES, "1xmin", "1xmax", Bricks.shift(3.1, 0, 0))
            .build();
    Context context = Context.of(Options.NONE);
    assertThat(Connections.forSolver(mesh, context).periodicities()).hasSize(2);
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.SIDES_SEALED);
  }
}

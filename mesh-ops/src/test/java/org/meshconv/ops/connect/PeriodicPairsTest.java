package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Refusals;

class PeriodicPairsTest {
  private final Context context = Context.of(Options.NONE);

  private static Bricks box() {
    return new Bricks().cubes(true, 1, 2, 2, 1);
  }

  private static Map<String, String> codes(ConnectedMesh mesh) {
    Map<String, String> codes = new HashMap<>();
    for (Boundary boundary : mesh.boundaries()) {
      if (boundary.condition().code() != null) {
        codes.put(boundary.name(), boundary.condition().code().toString());
      }
    }
    return codes;
  }

  @Test
  void statedIndicesAreKeptAndOtherPairsTakeTheFreeOnes() {
    Mesh source =
        box()
            .boundary("west", Condition.of(new Condition.Code(4, 2, 3, 0)), "0xmin")
            .boundary("east", "0xmax")
            .boundary("south", Bricks.code(1, -1), "0ymin")
            .boundary("north", Bricks.code(1, 1), "0ymax")
            .link(new Link.Periodic("west", "east", null))
            .link(Bricks.By.BLOCKS, "0zmin", "0zmax", Bricks.shift(0, 0, 1))
            .build();
    ConnectedMesh mesh = Connections.forSolver(source, context);
    assertThat(codes(mesh))
        .containsOnly(
            entry("north", "1,0,0,1"),
            entry("south", "1,0,0,-1"),
            entry("periodic_2_plus", "1,0,0,2"),
            entry("periodic_2_minus", "1,0,0,-2"),
            entry("west", "1,2,3,3"),
            entry("east", "1,0,0,-3"));
    assertThat(mesh.periodicities())
        .extracting(it -> it.motion().translation())
        .containsExactly(new Vector(0, 0, 1), new Vector(2, 0, 0), new Vector(0, -2, 0));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.PERIODIC_TYPE_SET);
  }

  @Test
  void theIndexOfOneEndGivesThatOfTheOther() {
    Mesh source =
        box()
            .boundary("east", Bricks.code(1, 7), "0xmax")
            .link(Bricks.By.BLOCKS, "0xmin", "0xmax", Bricks.shift(2, 0, 0))
            .build();
    assertThat(codes(Connections.forSolver(source, context)))
        .containsOnly(entry("east", "1,0,0,7"), entry("periodic_7_minus", "1,0,0,-7"));
  }

  @Test
  void periodicSidesAreSplitOffABoundaryThatHasOthersToo() {
    Mesh source =
        box()
            .boundary("wall", "0xmin", "0ymin")
            .link(Bricks.By.BLOCKS, "0xmin", "0xmax", Bricks.shift(2, 0, 0))
            .build();
    ConnectedMesh mesh = Connections.forSolver(source, context);
    assertThat(Connections.boundaries(mesh))
        .containsEntry("wall", 2)
        .containsEntry("wall_periodic_1_plus", 2);
    assertThat(codes(mesh)).containsOnlyKeys("wall_periodic_1_plus", "periodic_1_minus");
    assertThat(Notes.text(context, NoteCode.PERIODIC_SIDES_RENAMED))
        .isEqualTo("2 periodic sides of 'wall' are now 'wall_periodic_1_plus'");
  }

  @Test
  void aListOfNodesNamesSidesThatALinkHasMadePeriodic() {
    Bricks bricks = box().link(Bricks.By.BLOCKS, "0xmin", "0xmax", Bricks.shift(2, 0, 0));
    bricks.group(Group.boundary("west", Condition.UNSPECIFIED, List.of(bricks.nodes("0xmin"))));
    assertThat(codes(Connections.forSolver(bricks.build(), context)))
        .containsEntry("west", "1,0,0,1");
  }

  @Test
  void anEndWithoutItsOppositeIsRefused() {
    for (int index : new int[] {1, -1}) {
      Mesh source = box().boundary("west", Bricks.code(1, index), "0xmin").build();
      assertThatThrownBy(() -> Connections.forSolver(source, context))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("'west' (2 sides)")
          .hasMessageContaining("no sides left");
    }
  }

  /** A row of five cubes along y, whose far end has one edge of the first cube pushed out. */
  private static Mesh dented(double depth, double y) {
    return new Bricks()
        .bent(at -> at.x() == 2 && at.y() == y ? at.plus(new Vector(depth, 0, 0)) : at)
        .cubes(true, 1, 1, 5, 1)
        .boundary("west", Bricks.code(1, 1), "0xmin")
        .boundary("east", Bricks.code(1, -1), "0xmax")
        .build();
  }

  @Test
  void aStrayNodeIsNamedAsTheMismatchWhicheverWayItStrays() {
    for (double depth : new double[] {0.125, -0.125}) {
      assertThatThrownBy(() -> Connections.forSolver(dented(depth, 0), context))
          .isInstanceOf(BadInputException.class)
          .satisfies(Refusals.hintsAt("tolerance", "T"))
          .hasMessageContaining("by shift (1, 0, 0): 2 sides have no partner")
          .hasMessageContaining("(1, 0.5, 0.5) misses")
          .hasMessageContaining("by 0.125;");
    }
  }

  @Test
  void theMedianGivesTheShiftIfNodesStrayBothWays() {
    Map<Double, Double> dents = Map.of(2.0, 0.125, 3.0, -0.125);
    Mesh source =
        new Bricks()
            .bent(
                at -> at.plus(new Vector(at.x() == 2 ? dents.getOrDefault(at.y(), 0.0) : 0, 0, 0)))
            .cubes(true, 1, 1, 7, 1)
            .boundary("west", Bricks.code(1, 1), "0xmin")
            .boundary("east", Bricks.code(1, -1), "0xmax")
            .build();
    assertThatThrownBy(() -> Connections.forSolver(source, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("by shift (1, 0, 0): 6 sides have no partner");
  }

  @Test
  void periodicSidesMayBeTwiceTheToleranceApart() {
    Context loose = Context.of(Options.NONE.with(ConnectOptions.TOLERANCE, 0.1));
    assertThat(Connections.counts(Connections.forSolver(dented(0.19, 5), loose)).periodicPairs())
        .isEqualTo(5);
    assertThatThrownBy(() -> Connections.forSolver(dented(0.21, 5), loose))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aSurplusSideAtTheSecondEndIsTracedBack() {
    Mesh source =
        box()
            .boundary("west", "0xmin")
            .boundary("east", "0xmax", "0ymin")
            .link(new Link.Periodic("west", "east", Bricks.shift(2, 0, 0)))
            .build();
    assertThatThrownBy(() -> Connections.forSolver(source, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(
            ".*2 sides have no partner.*\\(1.5, 0, 0.5\\) misses.*\\(1, 0.5, 0.5\\).*");
  }
}

package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Condition;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/**
 * Each mesh is connected in every {@link Disguise}. The result must have the counts that follow
 * from the construction, and side for side the neighbours and boundaries of the undisguised one.
 */
class ConnectorPropertyTest {
  /** The ways to say that two faces are periodic. */
  enum Periodic {
    BY_BLOCKS,
    BY_NODES,
    BY_PATCHES,
    BY_PAIR,
    BY_PAIR_WITHOUT_MOTION,
    BY_CODES
  }

  private static final List<Periodic> BY_POSITION =
      List.of(
          Periodic.BY_PATCHES,
          Periodic.BY_PAIR,
          Periodic.BY_PAIR_WITHOUT_MOTION,
          Periodic.BY_CODES);

  @Property(seed = "1", tries = 4)
  void aHybridMeshThatIsPeriodicAlongOneAxis(@ForAll long seed) {
    Mesh mesh =
        Meshes.hybrid(2, new Random(seed))
            .withLinks(List.of(new Link.Periodic("zmin", "zmax", null)));
    Map<String, Integer> faces = new HashMap<>();
    Meshes.SIDES.forEach(name -> faces.put(name, facesOf(mesh, name)));
    int outer = faces.values().stream().mapToInt(count -> count).sum();
    Connections.Counts counts =
        new Connections.Counts(
            (int) mesh.cellCount(),
            (int) mesh.zones().get(0).nodeCount(),
            (sidesOf(mesh) - outer) / 2,
            facesOf(mesh, "zmin"),
            0);
    assertInvariant(seed, bricks -> mesh, Connector.Purpose.SOLVER, counts, faces);
  }

  @Property(seed = "2", tries = 3)
  void aHybridMeshWhoseCellsShareNoNodes(@ForAll long seed) {
    Mesh whole = Meshes.hybrid(2, new Random(seed));
    List<Meshes.Cell> cells = Meshes.cells(whole);
    MeshBuilder loose =
        new MeshBuilder(
            cells.stream()
                .flatMap(cell -> IntStream.range(0, cell.nodes().size()).mapToObj(cell::corner))
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                .toArray());
    int next = 0;
    for (Meshes.Cell cell : cells) {
      loose.cells(cell.type().shape(), IntStream.range(next, next + cell.nodes().size()).toArray());
      next += cell.nodes().size();
    }
    int outer = Meshes.SIDES.stream().mapToInt(name -> facesOf(whole, name)).sum();
    int nodes = (int) whole.zones().get(0).nodeCount();
    assertInvariant(
        seed,
        bricks -> loose.build(),
        Connector.Purpose.SOLVER,
        new Connections.Counts(cells.size(), nodes, (sidesOf(whole) - outer) / 2, 0, 0),
        Map.of(Boundary.UNASSIGNED, outer));
  }

  @Property(seed = "3", tries = 2)
  void fourBlocksJoinedByLinksOrByPosition(@ForAll long seed) {
    Random random = new Random(seed);
    for (Bricks.By by : Arrays.asList(Bricks.By.BLOCKS, Bricks.By.NODES, Bricks.By.PATCH, null)) {
      int[] size = {2 + random.nextInt(2), 2 + random.nextInt(2), 1 + random.nextInt(2)};
      int structured = by == Bricks.By.BLOCKS ? 0b1111 : random.nextInt(16);
      assertInvariant(
          seed,
          bricks -> {
            fourBricks(bricks, size, structured, by);
            bricks.boundary("xmin", "0xmin", "2xmin").boundary("xmax", "1xmax", "3xmax");
            bricks.boundary("ymin", "0ymin", "1ymin").boundary("ymax", "2ymax", "3ymax");
            bricks.boundary("zmin", "0zmin", "1zmin", "2zmin", "3zmin");
            return bricks.boundary("zmax", "0zmax", "1zmax", "2zmax", "3zmax").build();
          },
          Connector.Purpose.SOLVER,
          box(size, 1, 0),
          boundariesOfBox(size));
    }
  }

  @Property(seed = "4", tries = 2)
  void fourBlocksThatArePeriodicAlongAllAxes(@ForAll long seed) {
    Random random = new Random(seed);
    for (Periodic way : Periodic.values()) {
      int[] size = {2 + random.nextInt(2), 2, 1 + random.nextInt(2)};
      int structured = way == Periodic.BY_BLOCKS ? 0b1111 : random.nextInt(16);
      List<ConnectedMesh> results =
          assertInvariant(
              seed,
              bricks -> {
                fourBricks(bricks, size, structured, Bricks.By.NODES);
                periodic(bricks, way, 'x', Bricks.shift(size[0], 0, 0), "02", "13");
                periodic(bricks, way, 'y', Bricks.shift(0, size[1], 0), "01", "23");
                periodic(bricks, way, 'z', Bricks.shift(0, 0, size[2]), "0123", "0123");
                return bricks.build();
              },
              Connector.Purpose.SOLVER,
              box(size, 1, size[0] * size[1] + size[1] * size[2] + size[2] * size[0]),
              boundariesOfBox(size));
      assertThat(results).allSatisfy(result -> assertThat(result.periodicities()).hasSize(3));
    }
  }

  @Property(seed = "5", tries = 1)
  void aCurvedSectorThatIsPeriodicByARotation(@ForAll long seed) {
    Motion turn = new Motion(Vector.ZERO, new Vector(0, 0, 1), Vector.ZERO);
    for (Periodic way : List.of(Periodic.BY_NODES, Periodic.BY_PATCHES, Periodic.BY_PAIR)) {
      assertInvariant(
          seed,
          bricks -> {
            bricks.ofOrder(2);
            bricks.bent(
                at ->
                    new Vector(
                        at.x() * Math.cos(at.y() / 2), at.x() * Math.sin(at.y() / 2), at.z()));
            bricks.cubes(false, 2, 1, 2, 1).cubes(false, 3, 1, 2, 1);
            periodic(bricks, way, 'y', turn, "01", "01");
            return bricks.build();
          },
          Connector.Purpose.FAITHFUL,
          box(new int[] {2, 2, 1}, 2, 2),
          Map.of("ymin", 2, "ymax", 2, Boundary.UNASSIGNED, 12));
    }
  }

  @Property(seed = "6", tries = 2)
  void mortarsOfEveryType(@ForAll long seed) {
    Set<Integer> types = new HashSet<>();
    for (int[] split : new int[][] {{2, 2}, {2, 1}, {1, 2}}) {
      assertMortars(seed, split, null, types);
    }
    assertThat(types).containsExactlyInAnyOrder(1, 2, 3);
  }

  @Property(seed = "7", tries = 1)
  void periodicMortarsOfEveryType(@ForAll long seed) {
    for (Periodic way : BY_POSITION) {
      Set<Integer> types = new HashSet<>();
      for (int[] split : new int[][] {{2, 2}, {2, 1}, {1, 2}}) {
        assertMortars(seed + way.name().length(), split, way, types);
      }
      assertThat(types).containsExactlyInAnyOrder(1, 2, 3);
    }
  }

  /** A coarse layer of cubes beside a fine one, which divides each side so along y and z. */
  private static void assertMortars(
      long seed, int[] split, @Nullable Periodic way, Set<Integer> types) {
    Random random = new Random(31 * seed + 2 * split[0] + split[1]);
    int[] coarse = {1, 1 + random.nextInt(2), 1 + random.nextInt(2)};
    int[] fine = {1, coarse[1] * split[0], coarse[2] * split[1]};
    int structured = random.nextInt(4);
    boolean coarseFirst = random.nextBoolean();
    int bigs = coarse[1] * coarse[2];
    int smalls = fine[1] * fine[2];
    Connections.Counts one = box(coarse, 1, 0);
    Connections.Counts other = box(fine, 1, 0);
    List<ConnectedMesh> results =
        assertInvariant(
            seed,
            bricks -> {
              for (int x = 0; x < 2; x++) {
                bricks.add(
                    (structured >> x & 1) == 1,
                    new Vector(x, 0, 0),
                    new Vector(x + 1, coarse[1], coarse[2]),
                    coarseFirst == (x == 0) ? coarse : fine);
              }
              if (way == null) {
                return bricks.boundary("xmin", "0xmin").boundary("xmax", "1xmax").build();
              }
              periodic(bricks, way, 'x', Bricks.shift(2, 0, 0), "0", "1");
              return bricks.build();
            },
            Connector.Purpose.SOLVER,
            new Connections.Counts(
                bigs + smalls,
                one.nodes() + other.nodes() - (coarse[1] + 1) * (coarse[2] + 1),
                one.pairs() + other.pairs(),
                0,
                way == null ? bigs : 2 * bigs),
            Map.of(
                "xmin",
                coarseFirst ? bigs : smalls,
                "xmax",
                coarseFirst ? smalls : bigs,
                Boundary.UNASSIGNED,
                2 * (coarse[1] + coarse[2] + fine[1] + fine[2])));
    for (ConnectedMesh result : results) {
      for (Mortar mortar : result.sides().mortars()) {
        assertThat(mortar.smalls().size()).isEqualTo(split[0] * split[1]);
        types.add(mortar.type());
      }
    }
  }

  private static List<ConnectedMesh> assertInvariant(
      long seed,
      Function<Bricks, Mesh> recipe,
      Connector.Purpose purpose,
      Connections.Counts counts,
      Map<String, Integer> boundaries) {
    Random random = new Random(seed);
    List<ConnectedMesh> results = new ArrayList<>();
    List<String> undisguised = List.of();
    for (Disguise disguise : Disguise.values()) {
      Disguise.Placement placement = disguise.placement(random);
      Mesh mesh = disguise.apply(recipe.apply(disguise.bricks(random)), placement, random);
      Context context = Context.of(Options.NONE);
      ConnectedMesh result =
          Connector.connect(FlatMesh.of(mesh), SortCurve.HILBERT, purpose, context);
      result.requireSound(context.report());
      String name = disguise.name();
      assertThat(Connections.counts(result)).as(name).isEqualTo(counts);
      assertThat(Connections.boundaries(result)).as(name).isEqualTo(boundaries);
      assertThat(Connections.contradictions(result)).as(name).isEmpty();
      assertThat(Notes.codes(context))
          .as(name)
          .isSubsetOf(
              NoteCode.UNASSIGNED_SIDES,
              NoteCode.SIDES_JOINED,
              NoteCode.MORTARS_MADE,
              NoteCode.ELEMENTS_TURNED);
      List<String> lines = Connections.byPosition(result, placement::undo);
      if (disguise == Disguise.NONE) {
        undisguised = lines;
      }
      assertThat(lines).as(name).isEqualTo(undisguised);
      results.add(result);
    }
    return results;
  }

  /** Cuts a box of unit cubes at x = 1 and y = 1. A bit for each brick says if it is structured. */
  private static void fourBricks(
      Bricks bricks, int[] size, int structured, Bricks.@Nullable By by) {
    for (int brick = 0; brick < 4; brick++) {
      int x = brick % 2;
      int y = brick / 2;
      int[] cells = {x == 0 ? 1 : size[0] - 1, y == 0 ? 1 : size[1] - 1, size[2]};
      Vector high = new Vector(x + cells[0], y + cells[1], cells[2]);
      bricks.add((structured >> brick & 1) == 1, new Vector(x, y, 0), high, cells);
    }
    if (by != null) {
      bricks.link(by, "0xmax", "1xmin", null).link(by, "3xmin", "2xmax", null);
      bricks.link(by, "0ymax", "2ymin", null).link(by, "3ymin", "1ymax", null);
    }
  }

  /** Names the low faces of some bricks and the high faces of others, and makes them periodic. */
  private static void periodic(
      Bricks bricks, Periodic way, char axis, Motion motion, String lowBricks, String highBricks) {
    String[] lows = faces(lowBricks, axis + "min");
    String[] highs = faces(highBricks, axis + "max");
    int index = axis - 'x' + 1;
    boolean coded = way == Periodic.BY_CODES;
    bricks.boundary(axis + "min", coded ? Bricks.code(1, index) : Condition.UNSPECIFIED, lows);
    bricks.boundary(axis + "max", coded ? Bricks.code(1, -index) : Condition.UNSPECIFIED, highs);
    if (way == Periodic.BY_PAIR || way == Periodic.BY_PAIR_WITHOUT_MOTION) {
      bricks.link(
          new Link.Periodic(axis + "min", axis + "max", way == Periodic.BY_PAIR ? motion : null));
    }
    Bricks.By by =
        switch (way) {
          case BY_BLOCKS -> Bricks.By.BLOCKS;
          case BY_NODES -> Bricks.By.NODES;
          case BY_PATCHES -> Bricks.By.PATCH;
          default -> null;
        };
    if (by != null) {
      for (int at = 0; at < lows.length; at++) {
        // Either direction may come first.
        if (at % 2 == 0) {
          bricks.link(by, lows[at], highs[at], motion);
        }
        bricks.link(by, highs[at], lows[at], motion.inverse());
      }
    }
  }

  private static String[] faces(String bricks, String side) {
    return bricks.chars().mapToObj(brick -> (char) brick + side).toArray(String[]::new);
  }

  private static Connections.Counts box(int[] size, int order, int periodicPairs) {
    int cells = size[0] * size[1] * size[2];
    return new Connections.Counts(
        cells,
        (order * size[0] + 1) * (order * size[1] + 1) * (order * size[2] + 1),
        3 * cells - cells / size[0] - cells / size[1] - cells / size[2],
        periodicPairs,
        0);
  }

  private static Map<String, Integer> boundariesOfBox(int[] size) {
    Map<String, Integer> sides = new HashMap<>();
    for (String name : Meshes.SIDES) {
      sides.put(name, size[0] * size[1] * size[2] / size[name.charAt(0) - 'x']);
    }
    return sides;
  }

  private static int facesOf(Mesh mesh, String boundary) {
    return mesh.group(boundary).orElseThrow().parts().stream()
        .mapToInt(part -> ((Selection.Elements) part).elements().size())
        .sum();
  }

  private static int sidesOf(Mesh mesh) {
    return Meshes.cells(mesh).stream().mapToInt(cell -> cell.type().shape().sides().length).sum();
  }
}

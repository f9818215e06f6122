package org.meshconv.cgns.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.cgns.BlockReader;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.JhdfView;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.io.Destination;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** What the writer makes of structured zones, as jhdf sees it. */
class StructuredOutputTest {
  private static final String ZONE = "/Base/Zone/";
  private static final Condition WALL = new Condition(Condition.Kind.WALL, "", null);
  private static final Mesh BLOCK = Meshes.of(Meshes.grid("Zone", new Index(4, 3, 2), at -> at));
  @TempDir Path folder;

  private Path write(Mesh mesh, Options options) throws IOException {
    Path file = Files.createFile(folder.resolve("a.cgns"));
    new CgnsFormat().writer().orElseThrow().write(mesh, file, Context.of(options));
    return file;
  }

  private JhdfView view(Mesh mesh) throws IOException {
    return new JhdfView(write(mesh, Options.NONE));
  }

  private static Selection box(int zone, String corners, int dimension) {
    int[] at = CgnsTree.ints(corners);
    return new Selection.Box(
        zone, new Index(at[0], at[1], at[2]), new Index(at[3], at[4], at[5]), dimension, false);
  }

  @Test
  void aBlockHasItsSizesAndArraysWithIFastest() throws IOException {
    Field cells = new Field("P", 0, Field.Location.ELEMENT, 1, Doubles.of(1, 2, 3, 4, 5, 6));
    JhdfView view = view(BLOCK.withFields(List.of(cells)));
    view.assertInts("/Base/Zone", "4 3 2|3 2 1|0 0 0");
    assertThat(view.text(ZONE + "ZoneType")).isEqualTo("Structured");
    assertThat(view.shape(ZONE + "GridCoordinates/CoordinateX")).containsExactly(2, 3, 4);
    assertThat(view.doubles(ZONE + "GridCoordinates/CoordinateX")).startsWith(0, 1, 2, 3, 0);
    assertThat(view.shape(ZONE + "CellSolution/P")).containsExactly(1, 2, 3);
    assertThat(view.doubles(ZONE + "CellSolution/P")).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void selectionsBecomeRangesOfNodesOrCells() throws IOException {
    JhdfView view =
        view(
            BLOCK.withGroups(
                List.of(
                    Group.boundary("outlet", WALL, List.of(box(0, "3 0 0|3 2 1", 2))),
                    Group.boundary(
                        "inlet",
                        WALL,
                        List.of(new Selection.Sides(0, Ints.of(0, 3), Ints.of(4, 4)))),
                    Group.of("part", 1, List.of(box(0, "0 0 0|2 1 1", 3))),
                    Group.of("row", 2, List.of(new Selection.Elements(0, Ints.of(3, 4, 5)))),
                    Group.of("pins", 3, List.of(new Selection.Nodes(0, Ints.of(1, 23)))),
                    Group.of("fluid", 4, List.of(box(0, "0 0 0|3 2 1", 3))))));
    view.assertInts(ZONE + "ZoneBC/outlet/PointRange", "4 1 1|4 3 2");
    view.assertInts(ZONE + "ZoneBC/inlet/PointRange", "1 1 1|1 3 2");
    view.assertInts(ZONE + "part/PointRange", "1 1 1|2 1 1");
    assertThat(view.text(ZONE + "part/GridLocation")).isEqualTo("CellCenter");
    view.assertInts(ZONE + "row/PointRange", "1 2 1|3 2 1");
    view.assertInts(ZONE + "pins/PointList", "2 1 1|4 3 2");
    assertThat(view.text(ZONE + "FamilyName")).isEqualTo("fluid");
  }

  @ParameterizedTest
  @CsvSource({"0,0,1", "1,0,2", "0,-1,3"})
  void aBaseGainsTheAxesThatItsNodesNeed(double y, double z, int axes) throws IOException {
    Zone line = Meshes.grid("Zone", new Index(2, 1, 1), at -> new Vector(1, y, z).times(at.x()));
    Mesh mesh =
        new Mesh(List.of(line), List.of(), List.of(), List.of(), List.of(new BaseInfo("Wire", 1)));
    JhdfView view = view(mesh);
    view.assertInts("/Wire", "1 " + axes);
    assertThat(view.children("/Wire/Zone/GridCoordinates")).hasSize(axes);
  }

  @Test
  void aPeriodicInterfaceInAPlaneHasTwoOfEverything() throws IOException {
    Zone plane = Meshes.grid("Zone", new Index(2, 2, 1), at -> at);
    Motion turn = new Motion(Vector.ZERO, new Vector(0, 0, Math.PI / 2), Vector.ZERO);
    Index origin = new Index(0, 0, 0);
    Link link =
        new Link.Blocks(
            "turn", 0, origin, new Index(1, 0, 0), 0, origin, new Index(2, -1, 3), turn);
    JhdfView view =
        view(
            new Mesh(
                List.of(plane),
                List.of(),
                List.of(link),
                List.of(),
                List.of(new BaseInfo("Base", 2))));
    String join = ZONE + "ZoneGridConnectivity/turn/";
    view.assertInts(join + "Transform", "2 -1");
    view.assertInts(join + "PointRange", "1 1|2 1");
    view.assertInts(join + "PointRangeDonor", "1 1|1 2");
    assertThat(view.floats(join + "GridConnectivityProperty/Periodic/RotationAngle"))
        .containsExactly(0, (float) (Math.PI / 2));
  }

  @Test
  void anAbuttingPatchClaimsNoPairs() throws IOException {
    Mesh mesh =
        Meshes.of(
                Meshes.grid("Zone", new Index(2, 2, 2), at -> at),
                Meshes.grid("Next", new Index(2, 2, 2), at -> at.plus(new Vector(1, 0, 0))))
            .withLinks(
                List.of(
                    new Link.Patch("there", box(0, "1 0 0|1 1 1", 2), 1, null),
                    new Link.Patch(
                        "back", new Selection.Sides(1, Ints.of(0), Ints.of(4)), 0, null)));
    // The fit step is skipped: it would turn patches whose faces match into 1-to-1 interfaces.
    Path file = Files.createFile(folder.resolve("a.cgns"));
    NewTree tree = TreeBuilder.build(CgnsTree.asBase(mesh), CgnsVersion.V4_0, new Report());
    TreeWriter.write(file, tree, false, Context.of(Options.NONE));
    JhdfView view = new JhdfView(file);
    String there = ZONE + "ZoneGridConnectivity/there/";
    view.assertInts(there + "PointRange", "2 1 1|2 2 2");
    assertThat(view.text(there + "GridConnectivityType")).isEqualTo("Abutting");
    assertThat(view.nodes().keySet()).noneMatch(path -> path.endsWith("Donor"));
  }

  /** Every way of laying a block's three index directions along the axes, right-handed. */
  static List<Index> orientations() {
    List<Index> orientations = new ArrayList<>();
    int[] axes = {1, 2, 3, -1, -2, -3};
    for (int i : axes) {
      for (int j : axes) {
        if (Math.abs(i) != Math.abs(j)) {
          orientations.add(new Index(i, j, (int) unit(i).cross(unit(j)).dot(new Vector(1, 2, 3))));
        }
      }
    }
    return orientations;
  }

  private static Vector unit(int axis) {
    double[] xyz = new double[3];
    xyz[Math.abs(axis) - 1] = Integer.signum(axis);
    return Vector.at(xyz, 0);
  }

  @ParameterizedTest
  @MethodSource("orientations")
  void blocksAreConnectedInEveryOrientationOnPartOfAFace(Index axes) throws IOException {
    CurvilinearZone left = Meshes.grid("left", new Index(3, 5, 4), at -> at);
    CurvilinearZone right =
        Meshes.grid(
            "right",
            new Index(3, 3, 3),
            at ->
                new Vector(3, 2, 1)
                    .plus(unit(axes.i()).times(at.x() - 1))
                    .plus(unit(axes.j()).times(at.y() - 1))
                    .plus(unit(axes.k()).times(at.z() - 1)));
    Path file =
        write(
            Meshes.of(left, right),
            Options.NONE
                .with(CgnsFormat.CONNECT_BLOCKS, true)
                .with(CgnsFormat.CONTAINER, Container.ADF));
    Mesh mesh = Reading.of(file, Options.NONE).mesh();
    assertThat(mesh.links()).hasSize(2);
    for (Link any : mesh.links()) {
      Link.Blocks link = (Link.Blocks) any;
      for (Index node : List.of(link.begin(), link.end())) {
        assertThat(
                point(mesh, link.donor(), link.image(node))
                    .distance(point(mesh, link.zone(), node)))
            .isZero();
      }
    }
    assertThat(BlockReader.open(file, Options.NONE).nodeCount()).isEqualTo(60 + 27 - 9);
  }

  private static Vector point(Mesh mesh, int zone, Index node) {
    return ((StructuredZone) mesh.zones().get(zone)).point(node.i(), node.j(), node.k());
  }

  @Test
  void everyBoxComesBackWithItsDimensionAndDirection() throws IOException {
    List<Group> groups = new ArrayList<>();
    for (boolean reversed : new boolean[] {false, true}) {
      for (Selection box :
          List.of(
              new Selection.Box(0, new Index(1, 0, 0), new Index(1, 2, 1), 2, reversed),
              new Selection.Box(0, new Index(0, 0, 0), new Index(3, 2, 0), 2, reversed),
              new Selection.Box(0, new Index(0, 1, 0), new Index(2, 1, 0), 1, reversed),
              new Selection.Box(0, new Index(0, 0, 0), new Index(2, 2, 1), 2, reversed),
              new Selection.Box(0, new Index(0, 0, 0), new Index(2, 2, 0), 1, reversed))) {
        groups.add(Group.boundary("b" + groups.size(), WALL, List.of(box)));
        groups.add(Group.of("g" + groups.size(), Group.UNNUMBERED, List.of(box)));
      }
    }
    Context context = Context.of(Options.NONE);
    Path file = write(BLOCK.withGroups(groups), Options.NONE);
    Mesh mesh = new CgnsFormat().reader().orElseThrow().read(file, Destination.none(context));
    for (Group group : groups) {
      assertThat(mesh.group(group.name()).orElseThrow().parts())
          .as(group.name())
          .isEqualTo(group.parts());
    }
    assertThat(context.report().notes()).isEmpty();
  }
}

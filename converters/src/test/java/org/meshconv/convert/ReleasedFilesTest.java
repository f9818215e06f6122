package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Every file that a release wrote stays readable, with all that it holds. */
class ReleasedFilesTest {
  private static final double FLOOR = 0.1;
  private static final double ROOF = 0.1 + 0.5;

  /** The corners of the mixed mesh's cells. Node 16 is the last box's centre. */
  private static final int[][] FLUID = {
    {0, 1, 2, 3, 4, 5, 6, 7}, {4, 5, 9, 6, 7, 11}, {4, 9, 8, 6, 11, 10}
  };

  private static final int[][] SOLID = {
    {8, 9, 10, 11, 16}, {9, 11, 13, 15, 16}, {12, 13, 14, 15, 16}, {8, 10, 12, 14, 16},
    {8, 9, 13, 16}, {8, 12, 13, 16}, {10, 11, 15, 16}, {10, 14, 15, 16}
  };

  private final MeshConv converter = MeshConv.create();

  private static Vector node(int number) {
    if (number == 16) {
      return new Vector(1, 2.5, 0.35);
    }
    int y = number / 4;
    return new Vector(2 * (number % 2), y, number % 4 < 2 ? FLOOR : ROOF);
  }

  private static List<String> named(String pattern) {
    return Arrays.stream(Release.file("").toFile().list())
        .filter(name -> name.matches(pattern))
        .sorted()
        .toList();
  }

  static List<String> straight() {
    return named("(mixed|polyhedra).*");
  }

  static List<String> curved() {
    return named("curved.*");
  }

  static List<String> withCodes() {
    return named("(mixed|polyhedra|curved).*\\.(cgns|h5)");
  }

  static List<String> withNumbersAndPeriodicity() {
    return named("(mixed|polyhedra|curved).*\\.(cgns|h5|msh)");
  }

  static List<String> withFields() {
    return named("(mixed|polyhedra).*\\.(cgns|msh)");
  }

  /** Reads strictly, so that nothing in the file may be passed over or guessed. */
  private Mesh read(String name) {
    Report report = new Report();
    Mesh mesh = converter.strict().read(Release.file(name), report);
    assertThat(report.notes()).noneMatch(note -> note.kind() == Report.Kind.WARNING);
    return mesh;
  }

  private ResolvedMesh resolve(String name) {
    return ResolvedMesh.resolve(
        read(name),
        new Context(Options.NONE, new Report(), Progress.NONE, Set.of(Feature.values())));
  }

  /** Returns the corners of each element of a group. */
  private static List<Set<Vector>> corners(ResolvedMesh mesh, String group) {
    return Arrays.stream(ResolvedMesh.elements(mesh.mesh().group(group).orElseThrow()).toArray())
        .mapToObj(
            element ->
                Arrays.stream(Elements.corners(mesh.zone(), element))
                    .mapToObj(mesh.zone().points()::at)
                    .collect(Collectors.toSet()))
        .toList();
  }

  /** Returns a position as a file holds it: Amelet has single precision by default. */
  private static Vector stored(String name, Vector at) {
    boolean single = name.endsWith(".ah5") && !name.contains("double");
    return single ? new Vector((float) at.x(), (float) at.y(), (float) at.z()) : at;
  }

  private static List<Set<Vector>> expected(String name, int[][] cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                Arrays.stream(cell)
                    .mapToObj(at -> stored(name, node(at)))
                    .collect(Collectors.toSet()))
        .toList();
  }

  /** HOPR's zones have a number and no name. */
  private static String groupName(String file, String name, int number) {
    return file.endsWith(".h5") ? "zone_" + number : name;
  }

  private static void assertOnPlane(List<Set<Vector>> faces, int count, int axis, double level) {
    assertThat(faces).hasSize(count).doesNotHaveDuplicates();
    assertThat(faces.stream().flatMap(Set::stream))
        .allMatch(corner -> Math.abs(corner.get(axis) - level) < 1e-7);
  }

  private static Condition.Code code(Mesh mesh, String boundary) {
    return mesh.group(boundary).orElseThrow().condition().code();
  }

  @Test
  void noFileIsMissing() {
    assertThat(straight()).hasSize(13);
    assertThat(curved()).hasSize(3);
  }

  @ParameterizedTest
  @MethodSource("straight")
  void everyCellHasItsExactCornersAndItsGroup(String name) {
    ResolvedMesh mesh = resolve(name);
    assertThat(mesh.zone().nodeCount()).isEqualTo(17);
    assertThat(mesh.mesh().cellCount()).isEqualTo(11);
    assertThat(corners(mesh, groupName(name, "fluid", 3)))
        .containsExactlyInAnyOrderElementsOf(expected(name, FLUID));
    assertThat(corners(mesh, groupName(name, "solid", 7)))
        .containsExactlyInAnyOrderElementsOf(expected(name, SOLID));
    Mesh asRead = name.startsWith("polyhedra") ? mesh.mesh() : read(name);
    assertThat(Meshes.cells(asRead)).allMatch(cell -> cell.volume() > 0);
    assertThat(Meshes.volume(asRead)).isCloseTo(3, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("straight")
  void everyBoundaryCoversItsSideOfTheBox(String name) {
    ResolvedMesh mesh = resolve(name);
    assertThat(mesh.boundaries()).hasSize(6);
    assertOnPlane(corners(mesh, "left"), 3, 0, 0);
    assertOnPlane(corners(mesh, "right"), 3, 0, 2);
    assertOnPlane(corners(mesh, "inlet"), 1, 1, 0);
    assertOnPlane(corners(mesh, "outlet"), 1, 1, 3);
    assertOnPlane(corners(mesh, "floor"), 5, 2, FLOOR);
    assertOnPlane(corners(mesh, "roof"), 5, 2, ROOF);
  }

  @ParameterizedTest
  @MethodSource("withCodes")
  void boundariesHaveTheirCodes(String name) {
    Mesh mesh = read(name);
    assertThat(code(mesh, "inlet")).isEqualTo(new Condition.Code(2, 0, 1, 0));
    assertThat(code(mesh, "outlet")).isEqualTo(new Condition.Code(24, 0, 2, 0));
    assertThat(code(mesh, "floor")).isEqualTo(new Condition.Code(4, 1, 3, 0));
    assertThat(code(mesh, "left")).isEqualTo(new Condition.Code(1, 0, 0, 1));
    assertThat(code(mesh, "right")).isEqualTo(new Condition.Code(1, 0, 0, -1));
    if (name.endsWith(".h5")) {
      assertThat(code(mesh, "roof")).isEqualTo(new Condition.Code(9, 0, 0, 0));
    } else {
      assertThat(mesh.group("roof").orElseThrow().condition())
          .isEqualTo(new Condition(Condition.Kind.SYMMETRY, "BCSymmetryPlane", null));
    }
  }

  @ParameterizedTest
  @MethodSource("withNumbersAndPeriodicity")
  void groupsHaveTheirNumbers(String name) {
    Map<String, Integer> numbers =
        read(name).groups().stream().collect(Collectors.toMap(Group::name, Group::number));
    assertThat(numbers)
        .contains(entry(groupName(name, "fluid", 3), 3), entry(groupName(name, "solid", 7), 7));
    if (!name.endsWith(".h5")) {
      assertThat(numbers).contains(entry("floor", 12));
    }
  }

  @ParameterizedTest
  @MethodSource("withNumbersAndPeriodicity")
  void leftAndRightArePeriodic(String name) {
    List<ResolvedMesh.PeriodicPair> pairs = resolve(name).periodicPairs();
    assertThat(pairs).hasSize(1);
    ResolvedMesh.PeriodicPair pair = pairs.get(0);
    assertThat(List.of(pair.from(), pair.to()))
        .containsExactlyInAnyOrder(List.of("left"), List.of("right"));
    assertThat(pair.sides()).isEqualTo(3);
    assertThat(pair.motion().isTranslation()).isTrue();
    assertThat(
            pair.motion()
                .translation()
                .distance(new Vector(pair.from().contains("left") ? 2 : -2, 0, 0)))
        .isLessThan(1e-14);
  }

  @ParameterizedTest
  @MethodSource("withFields")
  void fieldsHaveTheirValues(String name) {
    Mesh mesh = read(name);
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    Map<String, Doubles> fields =
        mesh.fields().stream().collect(Collectors.toMap(Field::name, Field::values));
    // CGNS has a field for each component.
    boolean apart = name.endsWith(".cgns");
    assertThat(fields).hasSize(apart ? 5 : 3);
    for (int node = 0; node < zone.nodeCount(); node++) {
      Vector at = zone.points().at(node);
      assertThat(fields.get("sum").get(node)).isEqualTo(Meshes.sum(at));
      for (int axis = 0; axis < 3; axis++) {
        assertThat(
                apart
                    ? fields.get("position" + "XYZ".charAt(axis)).get(node)
                    : fields.get("position").get(3 * node + axis))
            .isEqualTo(at.get(axis));
      }
    }
    for (int cell : Elements.ofDimension(zone, 3).toArray()) {
      double meanY =
          Arrays.stream(Elements.nodes(zone, cell))
              .distinct()
              .mapToDouble(node -> zone.points().get(node, 1))
              .average()
              .orElseThrow();
      assertThat(fields.get("station").get(cell)).isCloseTo(meanY, within(1e-14));
    }
  }

  @ParameterizedTest
  @MethodSource("curved")
  void everyNodeOfACurvedCellStandsAtItsPlaceOnTheLattice(String name) {
    UnaryOperator<Vector> unbend = at -> at.minus(new Vector(0, 0, at.y() * at.y() / 16));
    List<Meshes.Cell> cells = Meshes.cells(read(name));
    assertThat(cells).hasSize(11);
    double volume = 0;
    for (Meshes.Cell curved : cells) {
      ElementType type = curved.type();
      assertThat(type).isEqualTo(ElementType.of(type.shape(), 2));
      List<Vector> nodes = curved.nodes().stream().map(unbend).toList();
      int[] axisEnds = {type.nodeAt(2, 0, 0), type.nodeAt(0, 2, 0), type.nodeAt(0, 0, 2)};
      for (int node = 0; node < nodes.size(); node++) {
        Vector expected = nodes.get(0);
        for (int axis = 0; axis < 3; axis++) {
          Vector edge = nodes.get(axisEnds[axis]).minus(nodes.get(0));
          expected = expected.plus(edge.times(type.position(node)[axis] / 2.0));
        }
        assertThat(nodes.get(node).distance(expected)).isLessThan(1e-14);
      }
      volume += new Meshes.Cell(type, nodes).volume();
    }
    assertThat(volume).isCloseTo(3, within(1e-13));
  }

  @Test
  void aStructuredAmeletMeshIsItsAxes() {
    assertThat(read("grid.ah5").zones())
        .containsExactly(
            new CartesianZone(
                "grid", Doubles.of(0, 1, 3, 7), Doubles.of(0, 2, 5), Doubles.of(-1, 1)));
    assertOnPlane(corners(resolve("grid.ah5"), "floor"), 6, 2, -1);
  }

  @Test
  void hoprsOptionalArraysAreKept(@TempDir Path folder) {
    Mesh mesh = read("grid-fem-ijk.h5");
    assertThat(Meshes.cells(mesh).stream().map(cell -> Math.round(cell.volume())))
        .containsExactlyInAnyOrder(4L, 8L, 16L, 6L, 12L, 24L);
    assertThat(code(mesh, "floor")).isEqualTo(new Condition.Code(4, 1, 3, 0));
    assertOnPlane(corners(resolve("grid-fem-ijk.h5"), "floor"), 6, 2, -1);
    converter.write(mesh, folder.resolve("again.h5"));
    try (HdfFile released = new HdfFile(Release.file("grid-fem-ijk.h5"));
        HdfFile again = new HdfFile(folder.resolve("again.h5"))) {
      for (String array :
          List.of(
              "Elem_IJK",
              "nElems_IJK",
              "FEMElemInfo",
              "EdgeInfo",
              "EdgeConnectInfo",
              "VertexInfo",
              "VertexConnectInfo")) {
        assertThat(again.getDatasetByPath(array).getDataFlat())
            .as(array)
            .isEqualTo(released.getDatasetByPath(array).getDataFlat());
      }
    }
  }

  @Test
  void structuredZonesHaveTheirNodesAndTheirInterface() {
    Mesh mesh = read("blocks-adf.cgns");
    CurvilinearZone first = (CurvilinearZone) mesh.zones().get(0);
    CurvilinearZone second = (CurvilinearZone) mesh.zones().get(1);
    assertThat(first.points().toArray())
        .isEqualTo(
            Meshes.grid("a", new Index(3, 3, 2), at -> new Vector(at.x() / 2, at.y() / 2, at.z()))
                .points()
                .toArray());
    assertThat(second.points().toArray())
        .isEqualTo(
            Meshes.grid("b", new Index(2, 3, 2), at -> new Vector(1 + at.x(), at.y() / 2, at.z()))
                .points()
                .toArray());
    assertThat(mesh.links()).hasSize(2);
    Link.Blocks link = (Link.Blocks) mesh.links().get(0);
    assertThat(List.of(link.begin(), link.end()))
        .containsExactly(new Index(2, 0, 0), new Index(2, 2, 1));
    assertThat(link.image(new Index(2, 1, 1))).isEqualTo(new Index(0, 1, 1));
    assertThat(code(mesh, "inlet")).isEqualTo(new Condition.Code(2, 0, 1, 0));
    assertOnPlane(corners(resolve("blocks-adf.cgns"), "inlet"), 2, 0, 0);
  }

  @Test
  void aMortarStillJoinsOneSideToFour() {
    ResolvedMesh mesh = resolve("mortar.h5");
    assertThat(Meshes.cells(mesh.mesh()).stream().map(cell -> Math.round(100 * cell.volume())))
        .containsExactlyInAnyOrder(100L, 25L, 25L, 25L, 25L);
    assertThat(mesh.boundaries()).hasSize(1);
    assertThat(corners(mesh, "unassigned"))
        .hasSize(17)
        .noneMatch(face -> face.stream().allMatch(at -> at.x() == 1));
  }
}

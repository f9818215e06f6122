package org.meshconv.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshDiff;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;

class FaceMeshBuilderTest {
  private static final Condition WALL = new Condition(Condition.Kind.WALL, "", null);

  private final Context context = Context.of(Options.NONE);

  private static FaceMesh faces(Mesh mesh) {
    return MeshForm.polyhedra().fit(mesh, Set.of(Feature.PERIODICITY), Context.of(Options.NONE));
  }

  private static FaceMeshBuilder builder(
      Points points, int[][] rings, Ints owners, Ints neighbours) {
    IntList offsets = IntList.of(0);
    IntList nodes = new IntList();
    for (int[] ring : rings) {
      nodes.addAll(ring, 0, ring.length);
      offsets.add(nodes.size());
    }
    return new FaceMeshBuilder(points, offsets.drain(), nodes.drain(), owners, neighbours);
  }

  private static Ints range(FaceMesh.Patch patch) {
    return Ints.range(patch.start(), patch.start() + patch.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void standardShapesComeBackRightHandedHoweverManyFacesAreReversed(int everyNth) {
    Mesh source = Meshes.hybrid(3, new Random(5));
    FaceMesh faces = faces(source);
    int[][] rings = new int[faces.owners().size()][];
    for (int face = 0; face < rings.length; face++) {
      rings[face] =
          Arrays.copyOfRange(
              faces.nodes().toArray(), faces.offsets().get(face), faces.offsets().get(face + 1));
      if (everyNth > 0 && face % everyNth == 0) {
        Polyhedra.reverse(rings[face]);
      }
    }
    FaceMeshBuilder builder = builder(faces.points(), rings, faces.owners(), faces.neighbours());
    faces.patches().forEach(patch -> builder.boundary(patch.name(), WALL, range(patch)));
    Mesh mesh = builder.cellGroup("fluid", Ints.range(0, faces.cellCount())).build(context);
    assertThat(MeshDiff.compare(source, mesh, context).differences()).isEmpty();
    assertThat(Meshes.cells(mesh)).allMatch(cell -> cell.volume() > 0);
    assertThat(Notes.codes(context).contains(NoteCode.ELEMENTS_TURNED)).isEqualTo(everyNth > 0);
    assertThat(faces(mesh).owners()).as("the cells keep their order").isEqualTo(faces.owners());
  }

  @Test
  void theMotionOfAPeriodicPairComesFromItsFaces() {
    FaceMesh faces =
        faces(Meshes.box(2).withLinks(List.of(new Link.Periodic("zmin", "zmax", null))));
    Ints low = range(faces.patches().get(0));
    Ints high = range(faces.patches().get(5));
    Condition periodic = new Condition(Condition.Kind.PERIODIC, "", null);
    Function<Ints, Mesh> pairedWith =
        partners ->
            new FaceMeshBuilder(
                    faces.points(),
                    faces.offsets(),
                    faces.nodes(),
                    faces.owners(),
                    faces.neighbours())
                .boundary("a", periodic, low)
                .boundary("b", periodic, high)
                .periodic("a", "b", low, partners)
                .build(context);
    assertThat(pairedWith.apply(high).links())
        .containsExactly(new Link.Periodic("a", "b", Motion.translation(new Vector(0, 0, 2))));
    Mesh unmatched = pairedWith.apply(high.map(face -> high.get(0)));
    assertThat(unmatched.links()).isEmpty();
    assertThat(unmatched.groups().get(0).condition()).isEqualTo(Condition.UNSPECIFIED);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.PERIODICITY_DROPPED);
  }

  private static FaceMeshBuilder pentagonalPrism() {
    Points points =
        Points.of(
            0, 0, 0, 2, 0, 0, 2, 1, 0, 1, 2, 0, 0, 1, 0, 0, 0, 1, 2, 0, 1, 2, 1, 1, 1, 2, 1, 0, 1,
            1);
    int[][] rings = {
      {0, 4, 3, 2, 1},
      {5, 6, 7, 8, 9},
      {0, 1, 6, 5},
      {1, 2, 7, 6},
      {2, 3, 8, 7},
      {3, 4, 9, 8},
      {4, 0, 5, 9}
    };
    return builder(points, rings, Ints.adopt(new int[7]), Ints.of());
  }

  @Test
  void aTruePolyhedronStaysOneAndAGroupMaySeeAFaceFromBehind() {
    Mesh mesh =
        pentagonalPrism()
            .faceGroup("floor", Ints.of(~0, 1))
            .boundary("floor", WALL, Ints.of(0))
            .cellGroup("all", Ints.of(0))
            .build(context);
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    assertThat(
            Polyhedra.volume(
                zone.points(), Polyhedra.rings(zone, (PolyhedronBlock) zone.blocks().get(1), 0)))
        .isCloseTo(3, within(1e-14));
    assertThat(mesh.groups())
        .extracting(Group::name, Group::number)
        .containsExactly(tuple("floor", -1), tuple("floor_2", -1), tuple("all", 1));
    assertThat(faces(mesh).faceGroups().get("floor_2")).isEqualTo(Ints.of(~0, 1));
  }

  @Test
  void edgesMakePlaneCellsThatRunAgainstTheClock() {
    Points points = Points.of(0, 0, 0, 2, 0, 0, 2, 1, 0, 1, 2, 0, 0, 1, 0, 3, 0, 0);
    int[][] edges = {{2, 1}, {1, 0}, {2, 3}, {4, 3}, {4, 0}, {1, 5}, {2, 5}};
    Mesh mesh =
        builder(points, edges, Ints.of(0, 0, 0, 0, 0, 1, -1), Ints.of(1, -1, -1, -1, -1, -1, 1))
            .boundary("floor", WALL, Ints.of(1, 5))
            .build(context);
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    assertThat(
            IntStream.range(0, 2)
                .mapToObj(cell -> Polyhedra.area(points, Elements.corners(zone, cell)).z()))
        .containsExactly(3.0, 0.5);
    assertThat(List.of(Elements.corners(zone, 2), Elements.corners(zone, 3)))
        .containsExactly(new int[] {0, 1}, new int[] {1, 5});
  }

  @Test
  void bothSidesOfAThinWallInOneBoundaryStayAWall() {
    Points points = Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);
    int[][] edges = {{0, 1}, {1, 2}, {2, 0}, {2, 1}, {1, 3}, {3, 2}};
    Mesh mesh =
        builder(points, edges, Ints.of(0, 0, 0, 1, 1, 1), Ints.of())
            .boundary("plate", WALL, Ints.of(1, 3))
            .build(context);
    ConnectedCells cells = MeshForm.neighbours().fit(mesh, Set.of(), context);
    assertThat(cells.boundaries())
        .extracting(ConnectedCells.Boundary::name)
        .containsExactly("plate", "plate-shadow", "unassigned");
    assertThat(Notes.codes(context)).contains(NoteCode.BOUNDARY_SPLIT, NoteCode.THIN_WALL);
  }

  @Test
  void faultyNumbersAreRefusedInTheFilesOwnTerms() {
    Points points = Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);
    Map<String, FaceMeshBuilder> faulty =
        Map.of(
            "face 3 names a node that is none of the 4",
                builder(points, new int[][] {{0, 1}, {1, 2}, {2, 4}}, Ints.of(0, 0, 0), Ints.of()),
            "face 2 has 3 nodes in a 2D mesh",
                builder(points, new int[][] {{0, 1}, {1, 2, 3}}, Ints.of(0, 0), Ints.of()),
            "cell 1 has only 2 faces",
                builder(points, new int[][] {{0, 1}, {1, 2}}, Ints.of(0, 0), Ints.of()),
            "the faces of cell 1 do not close",
                builder(points, new int[][] {{0, 1}, {1, 2}, {2, 3}}, Ints.of(0, 0, 0), Ints.of()),
            "face 1 names no cell", builder(points, new int[][] {{0, 1}}, Ints.of(-1), Ints.of()),
            "1 face, 2 owners", builder(points, new int[][] {{0, 1}}, Ints.of(0, 0), Ints.of()),
            "'a' names a cell that is none of the 1", pentagonalPrism().cellGroup("a", Ints.of(1)));
    faulty.forEach(
        (words, builder) ->
            assertThatThrownBy(
                    () -> builder.numbered(Numbering.from(1), Numbering.from(1)).build(context))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words));
  }

  @Test
  void aFlatPatchIsNotTakenToItsPartnerByTurningItOver() {
    Motion quarter = new Motion(Vector.ZERO, new Vector(0, 0, Math.PI / 2), Vector.ZERO);
    for (int layers : new int[] {2, 3}) {
      Zone sector =
          Meshes.grid(
              "a",
              new Index(4, 3, layers),
              at ->
                  new Motion(Vector.ZERO, new Vector(0, 0, at.y() * Math.PI / 4), Vector.ZERO)
                      .apply(new Vector(1 + at.x(), 0, at.z())));
      Selection start =
          new Selection.Box(0, new Index(0, 0, 0), new Index(3, 0, layers - 1), 2, true);
      FaceMesh faces =
          faces(Meshes.of(sector).withLinks(List.of(new Link.Patch("turn", start, 0, quarter))));
      for (int first = 0; first < 2; first++) {
        FaceMesh.Patch from = faces.patches().get(first);
        Ints partners = range(faces.patches().get(from.partner()));
        Mesh mesh =
            new FaceMeshBuilder(
                    faces.points(),
                    faces.offsets(),
                    faces.nodes(),
                    faces.owners(),
                    faces.neighbours())
                .boundary("a", WALL, range(from))
                .boundary("b", WALL, partners)
                .periodic("a", "b", range(from), partners)
                .build(context);
        Vector probe = new Vector(1, 2, 3);
        assertThat(mesh.links().get(0).motion().apply(probe).distance(from.motion().apply(probe)))
            .isLessThan(1e-12);
      }
    }
  }
}

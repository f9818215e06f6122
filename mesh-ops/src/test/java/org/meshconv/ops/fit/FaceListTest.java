package org.meshconv.ops.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
import org.meshconv.model.Selection;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Notes;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class FaceListTest {
  private final Context context = Context.of(Options.NONE);

  /**
   * Asserts the order of the faces, and that each cell closes edge by edge; returns the volumes.
   */
  private static double[] volumes(FaceList list) {
    List<List<int[]>> rings = new ArrayList<>();
    IntStream.range(0, list.cellCount()).forEach(cell -> rings.add(new ArrayList<>()));
    List<Long> keys = new ArrayList<>();
    for (int face = 0; face < list.owners().size(); face++) {
      rings.get(list.owners().get(face)).add(list.ring(face));
      if (face < list.neighbours().size()) {
        assertThat(list.owners().get(face)).isLessThan(list.neighbours().get(face));
        keys.add((long) list.owners().get(face) * list.cellCount() + list.neighbours().get(face));
        int[] back = list.ring(face);
        Polyhedra.reverse(back);
        rings.get(list.neighbours().get(face)).add(back);
      }
    }
    assertThat(keys).isSorted();
    int next = list.neighbours().size();
    for (FaceList.Patch patch : list.patches()) {
      assertThat(patch.start()).isEqualTo(next);
      next += patch.size();
      for (int at = 0; patch.partner() >= 0 && at < patch.size(); at++) {
        int[] own = list.ring(patch.start() + at);
        int[] other = list.ring(list.patches().get(patch.partner()).start() + at);
        Polyhedra.reverse(other);
        for (int corner = 0; corner < own.length; corner++) {
          assertThat(
                  patch
                      .motion()
                      .apply(list.points().at(own[corner]))
                      .distance(list.points().at(other[corner])))
              .isLessThan(1e-12);
        }
      }
    }
    assertThat(next).isEqualTo(list.owners().size());
    assertThat(IntList.of(list.nodes()).distinct().size()).isEqualTo(list.points().size());
    assertThat(rings).allMatch(cell -> Polyhedra.isClosed(cell.toArray(int[][]::new)));
    return rings.stream()
        .mapToDouble(cell -> Polyhedra.volume(list.points(), cell.toArray(int[][]::new)))
        .toArray();
  }

  private static Mesh given(Mesh mesh, boolean byFaces) {
    return byFaces ? Boxes.polyhedra(mesh) : mesh;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allShapesFillTheirBoxAndPeriodicFacesStandInMatchingOrder(boolean byFaces) {
    Mesh box =
        Meshes.hybrid(3, new Random(5)).withLinks(List.of(new Link.Periodic("zmin", "zmax", null)));
    FaceList list = FaceList.of(given(box, byFaces), context);
    double[] volumes = volumes(list);
    assertThat(Arrays.stream(volumes).sum()).isCloseTo(27, within(1e-12));
    assertThat(Arrays.stream(volumes).min().orElseThrow()).isPositive();
    assertThat(list.patches())
        .extracting(FaceList.Patch::name)
        .containsExactlyElementsOf(Meshes.SIDES);
    assertThat(list.patches().get(0).motion().translation().distance(new Vector(0, 0, 3)))
        .isLessThan(1e-12);
    assertThat(list.patches().get(0).partner()).isEqualTo(5);
    assertThat(list.cellGroups().get("fluid")).isEqualTo(Ints.range(0, (int) box.cellCount()));
    assertThat(Notes.codes(context)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zonesThatTouchShareTheirFacesAndNodes(boolean byFaces) {
    FaceList list =
        FaceList.of(
            given(Meshes.of(Boxes.cube("a", 2, 0), Boxes.cube("b", 2, 1)), byFaces), context);
    assertThat(volumes(list)).hasSize(16).containsOnly(new double[] {0.125}, within(1e-15));
    assertThat(list.points().size()).isEqualTo(45);
    assertThat(list.neighbours().size()).isEqualTo(28);
    assertThat(list.patches())
        .extracting(FaceList.Patch::name, FaceList.Patch::size)
        .containsExactly(tuple("unassigned", 40));
    assertThat(Notes.codes(context))
        .containsExactlyInAnyOrder(NoteCode.SIDES_JOINED, NoteCode.UNASSIGNED_SIDES);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoBoundariesOnOnePlaceStayAThinWall(boolean byFaces) {
    Mesh mesh =
        Meshes.of(Boxes.cube("a", 1, 0), Boxes.cube("b", 1, 1))
            .withGroups(
                List.of(Boxes.side("front", 0, 1, 0, true), Boxes.side("back", 1, 1, 0, false)));
    FaceList list = FaceList.of(given(mesh, byFaces), context);
    assertThat(list.neighbours().size()).isZero();
    assertThat(list.patches())
        .extracting(FaceList.Patch::name)
        .containsExactly("front", "back", "unassigned");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRotationPairsTheEndsOfASector(boolean byFaces) {
    Zone sector =
        Meshes.grid(
            "a",
            new Index(3, 3, 3),
            at ->
                new Motion(Vector.ZERO, new Vector(0, 0, at.y() / 4), Vector.ZERO)
                    .apply(new Vector(1 + at.x(), 0, at.z())));
    Motion turn = new Motion(Vector.ZERO, new Vector(0, 0, 0.5), Vector.ZERO);
    Mesh mesh =
        Meshes.of(sector)
            .withLinks(
                List.of(
                    new Link.Patch(
                        "turn", Boxes.side("", 0, 2, 1, false).parts().get(0), 0, turn)));
    FaceList list = FaceList.of(given(mesh, byFaces), context);
    volumes(list);
    assertThat(list.patches())
        .extracting(FaceList.Patch::name, FaceList.Patch::partner)
        .containsExactly(
            tuple("periodic_1_plus", 1), tuple("periodic_1_minus", 0), tuple("unassigned", -1));
  }

  @Test
  void aCellWithHangingNodesHasItsNeighboursFacesAndTheirNodesOnItsEdges() {
    FaceList list =
        FaceList.of(Meshes.of(Boxes.cube("coarse", 1, 0), Boxes.cube("fine", 2, 1)), context);
    assertThat(volumes(list)[0]).isCloseTo(1, within(1e-15));
    assertThat(
            IntStream.range(0, list.owners().size())
                .filter(face -> list.owners().get(face) == 0)
                .map(face -> list.ring(face).length)
                .sorted())
        .containsExactly(4, 4, 4, 4, 4, 5, 5, 5, 5);
    assertThat(Notes.codes(context))
        .contains(NoteCode.HANGING_NODES_LISTED)
        .doesNotContain(NoteCode.MORTARS_MADE);
  }

  @Test
  void aPeriodicBigSideIsCutAtTheImagesOfTheSmallOnes() {
    Mesh mesh =
        Meshes.of(Boxes.cube("coarse", 1, 0), Boxes.cube("fine", 2, 1))
            .withGroups(List.of(Boxes.side("in", 0, 1, 0, false), Boxes.side("out", 1, 2, 0, true)))
            .withLinks(List.of(new Link.Periodic("in", "out", null)));
    FaceList list = FaceList.of(mesh, context);
    assertThat(volumes(list)[0]).isCloseTo(1, within(1e-15));
    assertThat(list.patches().subList(0, 2)).extracting(FaceList.Patch::size).containsExactly(4, 4);
    assertThat(list.points().size()).isEqualTo(27 + 9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGroupOfFacesKeepsThePlaceAndTheDirectionOfEach(boolean reversed) {
    Selection plane = new Selection.Box(0, new Index(1, 0, 0), new Index(1, 2, 2), 2, reversed);
    Selection node = new Selection.Nodes(0, Ints.of(0));
    Mesh mesh =
        Meshes.of(Boxes.cube("a", 2, 0))
            .withGroups(
                List.of(
                    Group.of("cut", 1, List.of(plane)),
                    Group.of("probe", 2, List.of(node)),
                    Group.of("none", 3, List.of())));
    FaceList list = FaceList.of(mesh, context);
    assertThat(list.faceGroups().get("cut").toArray()).hasSize(4);
    for (int signed : list.faceGroups().get("cut").toArray()) {
      int[] ring = list.ring(Polyhedra.face(signed));
      assertThat(list.points().at(ring[0]).x()).isEqualTo(0.5);
      assertThat(Polyhedra.area(list.points(), ring).x() * (signed < 0 ? -1 : 1))
          .isEqualTo(reversed ? -0.25 : 0.25);
    }
    assertThat(Notes.codes(context))
        .contains(NoteCode.GROUPS_DROPPED, NoteCode.EMPTY_GROUPS_DROPPED);
  }

  @Test
  void aBoundaryWithTwoPartnersIsSplit() {
    Group low =
        Group.boundary(
            "low",
            Condition.UNSPECIFIED,
            List.of(
                Boxes.side("", 0, 1, 2, false).parts().get(0),
                Boxes.side("", 1, 1, 2, false).parts().get(0)));
    Mesh mesh =
        Meshes.of(Boxes.cube("a", 1, 0), Boxes.cube("b", 1, 1))
            .withGroups(
                List.of(low, Boxes.side("p", 0, 1, 2, true), Boxes.side("q", 1, 1, 2, true)));
    Motion up = Motion.translation(new Vector(0, 0, 1));
    FaceList list =
        FaceList.of(
            mesh.withLinks(
                List.of(
                    new Link.Patch("a", low.parts().get(0), 0, up),
                    new Link.Patch("b", low.parts().get(1), 1, up))),
            context);
    volumes(list);
    assertThat(list.patches())
        .extracting(FaceList.Patch::name)
        .containsExactly("low", "low_2", "p", "q", "unassigned");
    assertThat(Notes.codes(context)).contains(NoteCode.PERIODIC_SIDES_RENAMED);
  }

  @Test
  void periodicPolyhedraThatDoNotMatchAreRefused() {
    Mesh mesh =
        Boxes.polyhedra(Meshes.box(2)).withLinks(List.of(new Link.Periodic("xmin", "ymax", null)));
    assertThatThrownBy(() -> FaceList.of(mesh, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'xmin' and 'ymax'", "do not match");
  }

  @Test
  void polyhedraOnOneSideOfTheirFacesAreRefused() {
    UnstructuredZone zone = (UnstructuredZone) Boxes.polyhedra(Meshes.box(1)).zones().get(0);
    Mesh twice =
        Meshes.of(
            new UnstructuredZone(
                "a",
                zone.points(),
                List.of(zone.blocks().get(0), zone.blocks().get(1), zone.blocks().get(1))));
    assertThatThrownBy(() -> FaceList.of(twice, context)).hasMessageContaining("overlap");
  }

  @Test
  void surfacesAndCurvedCellsAreRefused() {
    assertThatThrownBy(
            () -> FaceList.of(Meshes.of(Meshes.grid("a", new Index(2, 2, 1), at -> at)), context))
        .isInstanceOf(TargetLimitException.class);
    assertThatThrownBy(() -> FaceList.of(OrderChange.to(2, Meshes.box(1), context), context))
        .isInstanceOf(TargetLimitException.class);
  }
}

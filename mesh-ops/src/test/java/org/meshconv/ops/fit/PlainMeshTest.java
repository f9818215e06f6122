package org.meshconv.ops.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Notes;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class PlainMeshTest {
  private final Context context = Context.of(Options.NONE);

  private static long faces(Mesh mesh, String boundary) {
    return mesh.group(boundary).orElseThrow().parts().stream()
        .mapToLong(part -> ((Selection.Elements) part).elements().size())
        .sum();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void linkedZonesBecomeOneWithoutLinks(boolean byFaces) {
    Selection between = Boxes.side("", 0, 2, 0, true).parts().get(0);
    Mesh mesh =
        Meshes.of(Boxes.cube("a", 2, 0), Boxes.cube("b", 2, 1))
            .withGroups(List.of(Boxes.side("out", 1, 2, 0, true)))
            .withLinks(List.of(new Link.Patch("between", between, 1, null)));
    FlatMesh plain = PlainMesh.of(byFaces ? Boxes.polyhedra(mesh) : mesh, context);
    assertThat(plain.zone().nodeCount()).isEqualTo(45);
    assertThat(plain.links()).isEmpty();
    assertThat(plain.groups())
        .filteredOn(Group::isBoundary)
        .extracting(Group::name)
        .containsExactly("out");
    assertThat(faces(plain.mesh(), "out")).isEqualTo(4);
    assertThat(Notes.codes(context)).isEmpty();
  }

  @Test
  void hangingNodesAndABoundaryWithoutSidesAreReported() {
    Group corner =
        Group.boundary(
            "corner", Condition.UNSPECIFIED, List.of(new Selection.Nodes(0, Ints.of(0))));
    FlatMesh plain =
        PlainMesh.of(
            Meshes.of(Boxes.cube("a", 1, 0), Boxes.cube("b", 2, 1)).withGroups(List.of(corner)),
            context);
    assertThat(plain.mesh().group("corner").orElseThrow().isBoundary()).isFalse();
    assertThat(Notes.codes(context))
        .contains(NoteCode.CONNECTION_DROPPED, NoteCode.BOUNDARY_DROPPED);
  }

  @Test
  void periodicSidesWithoutABoundaryGetOneWhenThePeriodicityGoes() {
    Link link =
        new Link.Patch(
            "up",
            Boxes.side("", 0, 2, 2, false).parts().get(0),
            0,
            Motion.translation(new Vector(0, 0, 1)));
    Mesh mesh =
        Meshes.of(Boxes.cube("a", 2, 0))
            .withGroups(List.of(Boxes.side("lid", 0, 2, 2, true)))
            .withLinks(List.of(link));
    Mesh plain = PlainMesh.of(mesh, context).mesh();
    assertThat(plain.links()).hasSize(2);
    Mesh without = PlainMesh.withoutPeriodicity(plain, "obj", context.report());
    assertThat(Links.isPeriodic(without)).isFalse();
    assertThat(without.groups()).extracting(Group::name).containsExactly("lid", "periodic_1");
    assertThat(faces(without, "periodic_1")).isEqualTo(4);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.PERIODICITY_DROPPED);
  }

  @Test
  void polygonsShareTheirNodesAndHaveTheirBoundariesAsLines() {
    Points points =
        Points.of(0, 0, 0, 2, 0, 0, 2, 1, 0, 1, 2, 0, 0, 1, 0, 2, 0, 0, 3, 0, 0, 3, 1, 0, 2, 1, 0);
    PolygonBlock block =
        new PolygonBlock("", Ints.of(0, 5, 9), Ints.range(0, 9), Numbering.from(1));
    Group floor =
        Group.boundary(
            "floor", Condition.UNSPECIFIED, List.of(new Selection.Nodes(0, Ints.of(0, 1, 5, 6))));
    FlatMesh plain =
        PlainMesh.of(
            Meshes.of(new UnstructuredZone("a", points, List.of(block))).withGroups(List.of(floor)),
            context);
    assertThat(plain.zone().nodeCount()).isEqualTo(7);
    assertThat(plain.mesh().cellCount()).isEqualTo(2);
    assertThat(plain.groups()).extracting(Group::name).containsExactly("floor");
    assertThat(
            Arrays.stream(ResolvedMesh.elements(plain.groups().get(0)).toArray())
                .mapToObj(line -> Elements.centre(plain.zone(), line)))
        .containsExactlyInAnyOrder(new Vector(1, 0, 0), new Vector(2.5, 0, 0));
  }

  @Test
  void aConnectionOfPolyhedraThatMeetsNothingIsReported() {
    Selection side = Boxes.side("", 0, 1, 0, true).parts().get(0);
    Mesh mesh =
        Meshes.of(Boxes.cube("a", 1, 0))
            .withLinks(
                List.of(
                    new Link.Patch("one", side, 0, null),
                    new Link.Patch("two", side, 0, Motion.translation(new Vector(0, 5, 0)))));
    PlainMesh.of(Boxes.polyhedra(mesh), context);
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.CONNECTION_UNMET, NoteCode.CONNECTION_UNMET);
  }
}

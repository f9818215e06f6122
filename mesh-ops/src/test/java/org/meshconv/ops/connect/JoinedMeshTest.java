package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class JoinedMeshTest {
  private final Context context = Context.of(Options.NONE);

  private static List<Vector> corners(FlatMesh mesh, Selection faces) {
    return IntStream.of(((Selection.Elements) faces).elements().toArray())
        .flatMap(face -> IntStream.of(Elements.corners(mesh.zone(), face)))
        .mapToObj(mesh.zone().points()::at)
        .toList();
  }

  @Test
  void touchingZonesShareTheirNodes() {
    Mesh source = new Bricks().cubes(true, 0, 1, 2, 1).cubes(false, 1, 1, 2, 1).build();
    JoinedMesh mesh = JoinedMesh.join(source, context);
    assertThat(mesh.zone().nodeCount()).isEqualTo(18);
    assertThat(Meshes.volume(mesh.mesh())).isCloseTo(4, within(1e-12));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.SIDES_JOINED);
    assertThat(Notes.text(context, NoteCode.SIDES_JOINED)).contains("2 pairs");
  }

  @Test
  void aMeshThatIsJoinedAlreadyIsNotTouched() {
    Mesh box = Meshes.box(1);
    assertThat(JoinedMesh.join(box, context).mesh()).isSameAs(box);
  }

  @Test
  void boundariesOfNodesOrCellsBecomeFaces() {
    Selection nodes = new Selection.Box(0, new Index(0, 0, 0), new Index(0, 1, 1), 0, false);
    Selection cell = new Selection.Box(0, new Index(0, 0, 0), new Index(1, 1, 1), 3, false);
    Selection listed = new Selection.Elements(0, Ints.of(0));
    for (Selection part : List.of(nodes, cell, listed)) {
      Mesh source =
          new Bricks()
              .cubes(true, 0, 2, 1, 1)
              .group(Group.boundary("end", Condition.UNSPECIFIED, List.of(part)))
              .build();
      JoinedMesh mesh = JoinedMesh.join(source, context);
      assertThat(corners(mesh, mesh.groups().get(0).parts().get(0)))
          .hasSize(part.equals(nodes) ? 4 : 20)
          .allMatch(at -> at.x() <= (part.equals(nodes) ? 0 : 1));
    }
    assertThat(Notes.codes(context)).isEmpty();
  }

  @Test
  void nodesThatSpanNoSideOrAreNoBoundaryStayNodes() {
    Bricks bricks = new Bricks().cubes(true, 0, 1, 1, 1);
    Selection corner = new Selection.Nodes(0, Ints.of(7));
    bricks.group(Group.boundary("probe", Condition.UNSPECIFIED, List.of(corner)));
    Mesh source = bricks.group(Group.of("set", 1, List.of(bricks.nodes("0xmin")))).build();
    assertThat(JoinedMesh.join(source, context).groups()).isEqualTo(source.groups());
  }

  @Test
  void eachPeriodicityBecomesTwoPatchesOfFaces() {
    Mesh source =
        new Bricks()
            .cubes(true, 0, 2, 3, 1)
            .link(Bricks.By.BLOCKS, "0xmin", "0xmax", Bricks.shift(2, 0, 0))
            .link(Bricks.By.NODES, "0ymin", "0ymax", Bricks.shift(0, 3, 0))
            .build();
    JoinedMesh mesh = JoinedMesh.join(source, context);
    assertThat(mesh.zone().nodeCount()).isEqualTo(24);
    assertThat(mesh.links())
        .extracting(Link::name, Link::motion)
        .containsExactly(
            tuple("periodic_1", Bricks.shift(2, 0, 0)),
            tuple("periodic_1_back", Bricks.shift(-2, 0, 0)),
            tuple("periodic_2", Bricks.shift(0, 3, 0)),
            tuple("periodic_2_back", Bricks.shift(0, -3, 0)));
    assertThat(corners(mesh, ((Link.Patch) mesh.links().get(1)).here()))
        .hasSize(12)
        .allMatch(at -> at.x() == 2);
  }

  @Test
  void aWireIsFixedToASolidWhereLinkedNodesCoincide() {
    Mesh zones =
        Meshes.of(
            Meshes.grid("solid", new Index(2, 2, 2), at -> at),
            Meshes.grid("wire", new Index(2, 1, 1), at -> at.plus(new Vector(1, 1, 1 + 1e-7))));
    Link link =
        new Link.Nodes(
            "foot",
            new Selection.Nodes(1, Ints.of(1, 0)),
            new Selection.Nodes(0, Ints.of(0, 7)),
            null);
    assertThat(JoinedMesh.join(zones, context).zone().nodeCount()).isEqualTo(10);
    UnstructuredZone zone = JoinedMesh.join(zones.withLinks(List.of(link)), context).zone();
    assertThat(zone.nodeCount()).isEqualTo(9);
    assertThat(Elements.corners(zone, 1)).containsExactly(7, 8);
  }

  @Test
  void aBoundaryOfFacesKeepsThoseThatASolverWouldLose() {
    Bricks bricks = new Bricks().cubes(false, 0, 1, 1, 1).cubes(false, 1, 1, 1, 1);
    JoinedMesh mesh = JoinedMesh.join(bricks.boundary("ends", "0xmin", "0xmax").build(), context);
    assertThat(mesh.groups().get(0).parts())
        .containsExactly(bricks.faces("0xmin"), bricks.faces("0xmax"));
  }
}

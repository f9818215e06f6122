package org.meshconv.ops.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.ops.connect.Notes;
import org.meshconv.ops.flat.Prisms;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class LinkedZonesTest {
  private static final Zone WIRE = Meshes.grid("wire", new Index(2, 1, 1), at -> at.times(-1));
  private static final Zone CUBE = Meshes.grid("cube", new Index(2, 2, 2), at -> at);
  private static final Zone PROBE =
      new MeshBuilder(5, 5, 5).cells(Shape.POINT, 0).build().zones().get(0);

  private final Context context = Context.of(Options.NONE);

  private List<Mesh> bases(Mesh mesh, boolean linkTouching) {
    return Forms.linkedZones(linkTouching, false).fit(mesh, context).stream()
        .map(Forms.Base::linked)
        .toList();
  }

  private List<Link> links(Mesh mesh) {
    return bases(mesh, false).get(0).links();
  }

  /** A polyhedron whose floor and roof are boundaries. */
  private static Mesh polyhedron(Condition floor, Condition roof) {
    return Meshes.of(Prisms.zone(Prisms.regular(5)))
        .withGroups(
            List.of(
                Group.boundary("floor", floor, List.of(face(0))),
                Group.boundary("roof", roof, List.of(face(1)))));
  }

  private static Selection face(int element) {
    return new Selection.Elements(0, Ints.of(element));
  }

  @Test
  void aLinkBetweenNodesGetsItsWayBackUnlessItHasOne() {
    Bricks bricks = new Bricks().cubes(false, 0, 1, 1, 1).cubes(false, 1, 1, 1, 1);
    bricks
        .link(Bricks.By.NODES, "0xmax", "1xmin", null)
        .link(Bricks.By.NODES, "1xmin", "0xmax", null);
    bricks.link(Bricks.By.NODES, "0xmin", "1xmax", Bricks.shift(2, 0, 0));
    bricks.link(Bricks.By.NODES, "0ymin", "0ymax", null);
    List<Link> links = links(bricks.build());
    assertThat(links.subList(4, links.size()))
        .containsExactly(
            new Link.Nodes(
                "0xmin_back", bricks.nodes("1xmax"), bricks.nodes("0xmin"), Bricks.shift(-2, 0, 0)),
            new Link.Nodes("0ymin_back", bricks.nodes("0ymax"), bricks.nodes("0ymin"), null));
  }

  @Test
  void touchingZonesAreLinkedOnRequest() {
    Mesh mesh = new Bricks().cubes(true, 0, 1, 1, 1).cubes(true, 1, 1, 1, 1).build();
    assertThat(links(mesh)).isEmpty();
    assertThat(bases(mesh, true).get(0).links())
        .hasSize(2)
        .hasOnlyElementsOfType(Link.Blocks.class);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.CONNECTIONS_MADE);
  }

  @Test
  void periodicCodesBecomeLinks() {
    Mesh mesh =
        new Bricks()
            .cubes(true, 0, 3, 1, 1)
            .boundary("west", Bricks.code(1, 1), "0xmin")
            .boundary("east", Bricks.code(1, -1), "0xmax")
            .build();
    assertThat(links(mesh))
        .extracting(Link::motion)
        .containsExactly(Bricks.shift(3, 0, 0), Bricks.shift(-3, 0, 0));
  }

  @Test
  void periodicBoundariesOfPolyhedraBecomePatchesOfTheirOwnFaces() {
    Mesh paired =
        polyhedron(Condition.UNSPECIFIED, Condition.UNSPECIFIED)
            .withLinks(List.of(new Link.Periodic("floor", "roof", null)));
    Mesh coded = polyhedron(Bricks.code(1, 1), Bricks.code(1, -1));
    List<Link> patches =
        List.of(
            new Link.Patch("periodic_1", face(0), 0, Bricks.shift(0, 0, 1)),
            new Link.Patch("periodic_2", face(1), 0, Bricks.shift(0, 0, -1)));
    assertThat(links(paired)).isEqualTo(patches);
    assertThat(links(coded)).isEqualTo(patches);
    assertThat(links(coded.withLinks(patches))).isEqualTo(patches);
    assertThat(links(paired.withLinks(patches))).isEqualTo(patches);
    assertThat(Notes.codes(context)).isEmpty();
  }

  @Test
  void polyhedraCannotBeLinkedByPosition() {
    assertThatThrownBy(() -> bases(polyhedron(Condition.UNSPECIFIED, Condition.UNSPECIFIED), true))
        .isInstanceOf(TargetLimitException.class)
        .satisfies(Refusals.hintsAt("connect-blocks", ""));
  }

  @Test
  void cellsAreDescribedByTheirFacesOnRequest() {
    Mesh box = Meshes.box(1);
    Forms.Base base = Forms.linkedZones(false, true).fit(box, context).get(0);
    assertThat(base.zones()).isSameAs(box);
    assertThat(((UnstructuredZone) base.linked().zones().get(0)).blocks())
        .filteredOn(block -> block.dimension() == 3)
        .hasSize(1)
        .hasOnlyElementsOfType(PolyhedronBlock.class);
  }

  @Test
  void aWireIsJoinedToUnstructuredSolids() {
    List<Mesh> bases = bases(Meshes.of(Meshes.box(1).zones().get(0), WIRE), false);
    assertThat(bases).flatExtracting(Mesh::zones).extracting(Zone::nodeCount).containsExactly(10L);
  }

  @Test
  void besideAStructuredSolidItGetsASecondBaseAndLosesItsLink() {
    Link foot =
        new Link.Nodes(
            "foot", new Selection.Nodes(0, Ints.of(0)), new Selection.Nodes(1, Ints.of(0)), null);
    List<Mesh> bases = bases(Meshes.of(WIRE, CUBE).withLinks(List.of(foot)), false);
    assertThat(bases).extracting(Mesh::dimension).containsExactly(3, 1);
    assertThat(bases.get(0).zones()).containsExactly(CUBE);
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.CONNECTION_DROPPED, NoteCode.SECOND_BASE);
  }

  @Test
  void pointsAreDroppedBesideAGridAndRefusedAlone() {
    assertThat(bases(Meshes.of(CUBE, PROBE), false))
        .flatExtracting(Mesh::zones)
        .containsExactly(CUBE);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.ZONES_DROPPED);
    assertThatThrownBy(() -> bases(Meshes.of(PROBE), false))
        .isInstanceOf(TargetLimitException.class);
  }
}

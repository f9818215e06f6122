package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.testing.Meshes;

class SelectionsTest {
  private static Mesh threeCubes() {
    Bricks bricks =
        new Bricks().cubes(false, 0, 1, 1, 1).cubes(true, 1, 1, 1, 1).cubes(true, 2, 1, 1, 1);
    return bricks
        .boundary("first", "0xmin")
        .boundary("last", "2xmax")
        .boundary("floor", "0zmin", "1zmin")
        .group(new Group("ends", List.of(), List.of("first", "last"), null, 3))
        .group(Group.of("empty", 4, List.of()))
        .link(Bricks.By.NODES, "0xmax", "1xmin", null)
        .link(Bricks.By.BLOCKS, "1xmax", "2xmin", null)
        .link(Bricks.By.NODES, "2xmin", "1xmax", null)
        .link(Bricks.By.PATCH, "2ymin", "2ymax", Bricks.shift(0, 1, 0))
        .link(new Link.Periodic("first", "last", null))
        .link(new Link.Periodic("last", "floor", null))
        .link(new Link.Periodic("floor", "first", null))
        .build()
        .withFields(
            List.of(
                pressure(2), new Field("u", 0, Field.Location.NODE, 1, Doubles.of(new double[8]))));
  }

  private static Field pressure(int zone) {
    return new Field("p", zone, Field.Location.ELEMENT, 1, Doubles.of(7));
  }

  @Test
  void someZonesKeepWhatLiesWithinThem() {
    Mesh rest = Selections.ofZones(threeCubes(), zone -> zone > 0);
    Mesh expected =
        new Bricks()
            .cubes(true, 1, 1, 1, 1)
            .cubes(true, 2, 1, 1, 1)
            .boundary("last", "1xmax")
            .boundary("floor", "0zmin")
            .group(new Group("ends", List.of(), List.of("last"), null, 3))
            .group(Group.of("empty", 4, List.of()))
            .link(Bricks.By.BLOCKS, "0xmax", "1xmin", null)
            .link(Bricks.By.NODES, "1xmin", "0xmax", null)
            .link(Bricks.By.PATCH, "1ymin", "1ymax", Bricks.shift(0, 1, 0))
            .link(new Link.Periodic("last", "floor", null))
            .build();
    assertThat(rest.groups()).isEqualTo(expected.groups());
    assertThat(rest.links())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("name")
        .isEqualTo(expected.links());
    assertThat(rest.fields()).containsExactly(pressure(1));
  }

  @Test
  void eachZoneCanStandAlone() {
    assertThat(Selections.ofEachZone(threeCubes()))
        .extracting(
            mesh -> mesh.zones().get(0).name(),
            mesh -> mesh.groups().stream().map(Group::name).toList(),
            mesh -> mesh.links().stream().map(Link::name).toList())
        .containsExactly(
            tuple("brick0", List.of("first", "floor", "ends", "empty"), List.of("floor")),
            tuple("brick1", List.of("floor", "empty"), List.of()),
            tuple("brick2", List.of("last", "ends", "empty"), List.of("2ymin")));
  }

  @Test
  void aListMovesToAnotherZoneUnchanged() {
    assertThat(Selections.inZone(3, new Selection.Nodes(0, Ints.of(1))))
        .isEqualTo(new Selection.Nodes(3, Ints.of(1)));
    assertThat(Selections.inZone(3, new Selection.Sides(0, Ints.of(1), Ints.of(2))))
        .isEqualTo(new Selection.Sides(3, Ints.of(1), Ints.of(2)));
  }

  @Test
  void groupsAndPatchesReferToElements() {
    Bricks bricks = new Bricks().cubes(false, 0, 1, 1, 1).boundary("floor", "0zmin");
    bricks.group(Group.of("nodes", 1, List.of(bricks.nodes("0xmin"))));
    FlatMesh flat = FlatMesh.of(bricks.link(Bricks.By.PATCH, "0zmax", "0zmin", null).build());
    assertThat(Selections.referredElements(flat).stream()).containsExactly(1, 6);
  }

  @Test
  void compactingMergesNodesAndDropsThoseThatNothingUses() {
    Mesh mesh =
        new MeshBuilder(9, 9, 9, 0, 0, 0, 1, 0, 0, 1, 0, 0, 2, 0, 0, 5, 5, 5)
            .cells(Shape.LINE, 1, 2, 3, 4)
            .nodeField("id", 1, 10, 11, 12, 13, 14, 15)
            .build()
            .withGroups(
                List.of(Group.of("probes", 1, List.of(new Selection.Nodes(0, Ints.of(5, 3))))));
    FlatMesh flat = Selections.compacted(FlatMesh.of(mesh), node -> node == 3 ? 2 : node);
    assertThat(flat.zone().points().toArray()).containsExactly(0, 0, 0, 1, 0, 0, 2, 0, 0, 5, 5, 5);
    assertThat(((ElementBlock) flat.zone().blocks().get(0)).nodes()).isEqualTo(Ints.of(0, 1, 1, 2));
    assertThat(flat.groups().get(0).parts()).containsExactly(new Selection.Nodes(0, Ints.of(3, 1)));
    assertThat(flat.fields().get(0).values()).isEqualTo(Doubles.of(11, 12, 14, 15));
  }

  @Test
  void compactingRenumbersPolygonsAndLeavesPolyhedra() {
    UnstructuredZone prism = Prisms.zone(Prisms.regular(5));
    UnstructuredZone zone =
        Selections.compacted(FlatMesh.of(Meshes.of(prism)), node -> node == 1 ? 0 : node).zone();
    assertThat(Elements.corners(zone, 1)).containsExactly(4, 5, 6, 7, 8);
    assertThat(zone.blocks().get(1)).isSameAs(prism.blocks().get(1));
  }
}

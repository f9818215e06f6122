package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Block;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.testing.Meshes;

class FlatMeshTest {
  private static final Zone WIRE =
      new CartesianZone("wire", Doubles.of(5, 6, 8), Doubles.of(0), Doubles.of(0));

  private static Field field(String name, int zone, Field.Location location, double... values) {
    return new Field(name, zone, location, 1, Doubles.of(values));
  }

  @Test
  void aMeshThatIsFlatIsTakenAsItIs() {
    Mesh box = Meshes.box(1);
    assertThat(FlatMesh.of(box).mesh()).isSameAs(box);
    assertThat(FlatMesh.of(box).withFaceElements().mesh()).isSameAs(box);
  }

  @Test
  void aSingleGridKeepsItsNameAndGetsNoGroup() {
    FlatMesh flat = FlatMesh.of(Meshes.of(WIRE));
    assertThat(flat.zone().name()).isEqualTo("wire");
    assertThat(flat.groups()).isEmpty();
    assertThat(flat.zone().points().toArray()).containsExactly(5, 0, 0, 6, 0, 0, 8, 0, 0);
    assertThat(((ElementBlock) flat.zone().blocks().get(0)).nodes()).isEqualTo(Ints.of(0, 1, 1, 2));
  }

  @Test
  void zonesOfCellsBecomeGroupsWithFreeNamesAndNumbers() {
    Mesh bricks =
        new Bricks()
            .cubes(true, 0, 2, 1, 1)
            .cubes(false, 2, 1, 1, 1)
            .group(Group.of("brick0", 4, List.of()))
            .group(new Group("wall", List.of(), List.of(), Condition.UNSPECIFIED, 9))
            .build();
    List<Zone> zones = List.of(bricks.zones().get(0), WIRE, bricks.zones().get(1));
    FlatMesh flat = FlatMesh.of(new Mesh(zones, bricks.groups(), List.of(), List.of(), List.of()));
    assertThat(flat.groups().subList(2, flat.groups().size()))
        .extracting(Group::number, group -> group.parts().get(0))
        .containsExactly(
            tuple(5, new Selection.Elements(0, Ints.of(0, 1))),
            tuple(7, new Selection.Elements(0, Ints.of(4))));
    assertThat(flat.groups()).extracting(Group::name).doesNotHaveDuplicates().endsWith("brick1");
    assertThat(flat.zone().nodeCount()).isEqualTo(12 + 3 + 8);
    assertThat(Meshes.cells(flat.mesh()))
        .extracting(cell -> cell.centre().x())
        .containsExactly(0.5, 1.5, 2.5);
  }

  @Test
  void everyKindOfSelectionAndLinkFollowsItsZone() {
    Index low = new Index(1, 0, 0);
    List<Selection> parts =
        List.of(
            new Selection.Nodes(1, Ints.of(3)),
            new Selection.Elements(1, Ints.of(1)),
            new Selection.Sides(1, Ints.of(0), Ints.of(5)),
            new Selection.Box(1, low, new Index(2, 1, 1), 3, false),
            new Selection.Box(1, low, new Index(2, 0, 0), 0, false),
            new Selection.Box(1, low, new Index(1, 1, 1), 2, false));
    Mesh mesh =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .cubes(true, 1, 2, 1, 1)
            .group(Group.boundary("all", Condition.UNSPECIFIED, parts))
            .link(Bricks.By.BLOCKS, "0xmax", "1xmin", null)
            .link(new Link.Patch("patch", parts.get(1), 1, null))
            .link(new Link.Periodic("all", "all", null))
            .build();
    FlatMesh flat = FlatMesh.of(mesh);
    assertThat(flat.groups().get(0).parts())
        .containsExactly(
            new Selection.Nodes(0, Ints.of(11)),
            new Selection.Elements(0, Ints.of(2)),
            new Selection.Sides(0, Ints.of(1), Ints.of(5)),
            new Selection.Elements(0, Ints.of(2)),
            new Selection.Nodes(0, Ints.of(9, 10)),
            new Selection.Elements(0, Ints.of(3)));
    assertThat(Elements.corners(flat.zone(), 3)).containsExactly(9, 12, 18, 15);
    assertThat(flat.links())
        .containsExactly(
            new Link.Nodes(
                "0xmax",
                new Selection.Nodes(0, Ints.of(1, 3, 5, 7)),
                new Selection.Nodes(0, Ints.of(8, 11, 14, 17)),
                null),
            new Link.Patch("patch", new Selection.Elements(0, Ints.of(2)), 0, null),
            mesh.links().get(2));
  }

  @Test
  void polyhedraKeepTheirFacesAndTheirSigns() {
    UnstructuredZone prism = Prisms.zone(Prisms.regular(5));
    UnstructuredZone zone = FlatMesh.of(Meshes.of(WIRE, prism)).zone();
    assertThat(zone.blocks())
        .extracting(Block::name)
        .containsExactly("wire", "prism/faces", "prism");
    assertThat(Elements.corners(zone, 2)).containsExactly(3, 4, 5, 6, 7);
    assertThat(((PolyhedronBlock) zone.blocks().get(2)).faces())
        .isEqualTo(Ints.of(~2, 3, 4, 5, 6, 7, 8));
  }

  @Test
  void fieldsOfOneNameBecomeOneAndAreNaNElsewhere() {
    Mesh mesh =
        Meshes.of(WIRE, Meshes.grid("stub", new Index(2, 1, 1), at -> at))
            .withFields(
                List.of(
                    field("u", 1, Field.Location.NODE, 4, 5),
                    field("u", 1, Field.Location.ELEMENT, 9),
                    field("u", 0, Field.Location.NODE, 1, 2, 3)));
    assertThat(FlatMesh.of(mesh).fields())
        .containsExactly(
            field("u", 0, Field.Location.NODE, 1, 2, 3, 4, 5),
            field("u", 0, Field.Location.ELEMENT, Double.NaN, Double.NaN, 9));
  }

  @Test
  void aSideThatIsNamedTwiceGetsOneFaceThatWindsOutwards() {
    Mesh pyramid =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1)
            .cells(Shape.PYRAMID, 0, 1, 2, 3, 4)
            .build();
    Selection sides = new Selection.Sides(0, Ints.of(0, 0, 0), Ints.of(1, 0, 2));
    Selection apex = new Selection.Nodes(0, Ints.of(4));
    Field height = field("height", 0, Field.Location.NODE, 0, 0, 0, 0, 1);
    FlatMesh flat =
        FlatMesh.of(pyramid.withFields(List.of(height, field("p", 0, Field.Location.ELEMENT, 7))))
            .withGroups(List.of(Group.of("skin", 1, List.of(sides, apex))))
            .withLinks(
                List.of(
                    new Link.Patch(
                        "base", new Selection.Sides(0, Ints.of(0), Ints.of(0)), 0, null)))
            .withFaceElements();
    assertThat(flat.groups().get(0).parts())
        .containsExactly(new Selection.Elements(0, Ints.of(1, 3, 2)), apex);
    assertThat(((Link.Patch) flat.links().get(0)).here())
        .isEqualTo(new Selection.Elements(0, Ints.of(3)));
    assertThat(Elements.corners(flat.zone(), 2)).containsExactly(1, 2, 4);
    assertThat(Elements.corners(flat.zone(), 3)).containsExactly(0, 3, 2, 1);
    assertThat(flat.fields())
        .containsExactly(
            height, field("p", 0, Field.Location.ELEMENT, 7, Double.NaN, Double.NaN, Double.NaN));
  }

  @Test
  void movingKeepsAllButThePositions() {
    FlatMesh box = FlatMesh.of(Meshes.box(1));
    FlatMesh moved =
        box.movedTo(DoubleStream.of(box.zone().points().toArray()).map(x -> 2 * x).toArray());
    assertThat(Meshes.volume(moved.mesh())).isCloseTo(8, within(1e-12));
    assertThat(moved.groups()).isEqualTo(box.groups());
    assertThat(moved.fields()).isEqualTo(box.fields());
  }

  @Test
  void anElementIsTracedToItsZonePastEmptyOnes() {
    Zone empty = new UnstructuredZone("empty", Points.of(0, 0, 0), List.of());
    ZoneStarts starts = ZoneStarts.of(Meshes.of(empty, WIRE, empty, empty, empty, WIRE));
    assertThat(IntStream.range(0, 4).map(starts::zoneOfElement)).containsExactly(1, 1, 5, 5);
    assertThat(starts.firstNode(5)).isEqualTo(7);
    assertThat(starts.firstElement(6)).isEqualTo(4);
  }

  @Test
  void aMeshIsPeriodicByAMotionAPairOrACode() {
    Function<Condition, Bricks> cube =
        condition -> new Bricks().cubes(true, 0, 1, 1, 1).boundary("end", condition, "0xmin");
    Bricks walled = cube.apply(Bricks.code(4, 0)).link(Bricks.By.NODES, "0xmin", "0xmax", null);
    assertThat(Links.isPeriodic(walled.build())).isFalse();
    assertThat(
            List.of(
                cube.apply(Bricks.code(1, 1)),
                cube.apply(Condition.UNSPECIFIED).link(new Link.Periodic("end", "end", null)),
                walled.link(Bricks.By.NODES, "0ymin", "0ymax", Bricks.shift(0, 1, 0))))
        .allMatch(bricks -> Links.isPeriodic(bricks.build()));
  }
}

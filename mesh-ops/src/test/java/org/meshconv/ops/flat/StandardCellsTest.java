package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.ops.connect.Notes;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class StandardCellsTest {
  private final Context context = Context.of(Options.NONE);
  private final Context splitting = Context.of(Options.NONE.with(StandardCells.SPLIT, true));

  private static Map<Shape, Integer> shapes(FlatMesh mesh) {
    Map<Shape, Integer> counts = new HashMap<>();
    for (Block block : mesh.zone().blocks()) {
      counts.merge(((ElementBlock) block).type().shape(), block.size(), Integer::sum);
    }
    return counts;
  }

  @Test
  void aPolyhedronOfAStandardShapeKeepsOnlyTheFacesThatAreNamed() {
    Mesh mesh =
        Meshes.of(Prisms.zone(0, 0, 2, 0, 2, 3, 0, 3))
            .withGroups(
                List.of(Group.of("roof", 1, List.of(new Selection.Elements(0, Ints.of(1))))));
    FlatMesh flat = StandardCells.ifAllAre(FlatMesh.of(mesh), context).orElseThrow();
    assertThat(shapes(flat))
        .containsOnly(entry(Shape.HEXAHEDRON, 1), entry(Shape.QUADRILATERAL, 1));
    assertThat(Meshes.volume(flat.mesh())).isCloseTo(6, within(1e-12));
    assertThat(flat.groups().get(0).parts()).containsExactly(new Selection.Elements(0, Ints.of(1)));
    assertThat(Elements.corners(flat.zone(), 1)).containsExactly(4, 5, 6, 7);
    assertThat(flat.zone().number(0)).isEqualTo(7);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.SHAPES_RECOGNISED);
  }

  @Test
  void anyOtherIsRefusedUnlessItMayBeSplit() {
    Mesh mesh = Meshes.of(Prisms.zone(Prisms.regular(6)));
    assertThatThrownBy(() -> StandardCells.of(mesh, context))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("1 polyhedron")
        .hasMessageContaining("with 8 faces")
        .satisfies(Refusals.hintsAt("split-polyhedra", ""));
    assertThat(StandardCells.ifAllAre(FlatMesh.of(mesh), splitting)).isEmpty();
    FlatMesh flat = StandardCells.of(mesh, splitting);
    assertThat(shapes(flat)).containsOnly(entry(Shape.TETRAHEDRON, 12), entry(Shape.PYRAMID, 6));
    assertThat(Meshes.volume(flat.mesh())).isCloseTo(1.5 * Math.sqrt(3), within(1e-12));
    assertThat(Notes.codes(splitting)).containsExactly(NoteCode.POLYHEDRA_CUT);
  }

  @Test
  void theApexOfAConcaveCellMovesUntilItSeesAllFaces() {
    // An arrowhead whose corners' mean lies in its notch. A wall is cut, so it is no hexahedron.
    UnstructuredZone arrow = Prisms.zone(0, 4, -2, -4, 0, 2, 2, -4);
    Ints faces = Ints.of(~0, 1, 2, 3, 4, 7, 8);
    Block halves =
        new PolygonBlock("", Ints.of(0, 3, 6), Ints.of(3, 0, 4, 3, 4, 7), Numbering.from(8));
    List<Block> blocks =
        List.of(
            arrow.blocks().get(0),
            new PolyhedronBlock("", Ints.of(0, 7), faces, Numbering.from(7)),
            halves);
    FlatMesh flat =
        StandardCells.of(
            Meshes.of(new UnstructuredZone("arrow", arrow.points(), blocks)), splitting);
    assertThat(Meshes.cells(flat.mesh())).hasSize(7).allMatch(cell -> cell.volume() > 0);
    assertThat(Meshes.volume(flat.mesh())).isCloseTo(4, within(1e-12));
  }

  @Test
  void aCellThatIsNotStarShapedIsRefused() {
    Mesh trough = Meshes.of(Prisms.zone(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3));
    assertThatThrownBy(() -> StandardCells.of(trough, splitting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("so concave");
  }

  @Test
  void aCellThatLacksAFaceIsRefused() {
    UnstructuredZone whole = Prisms.zone(Prisms.regular(5));
    Block open = new PolyhedronBlock("", Ints.of(0, 6), Ints.range(1, 7), Numbering.from(8));
    Mesh mesh =
        Meshes.of(
            new UnstructuredZone("open", whole.points(), List.of(whole.blocks().get(0), open)));
    assertThatThrownBy(() -> StandardCells.of(mesh, splitting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("do not close");
  }

  @Test
  void polygonsAreCutIntoFansAndTheirRepeatedCornersDropped() {
    Block polygons =
        new PolygonBlock(
            "",
            Ints.of(0, 5, 9, 12),
            Ints.of(0, 1, 2, 3, 4, 5, 6, 6, 7, 8, 8, 9),
            Numbering.from(1));
    Points points = Prisms.zone(Prisms.regular(5)).points();
    Mesh mesh = Meshes.of(new UnstructuredZone("surface", points, List.of(polygons)));
    assertThatThrownBy(() -> StandardCells.of(mesh, context))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageStartingWith("1 polygon of");
    FlatMesh flat = StandardCells.of(mesh, splitting);
    assertThat(shapes(flat)).containsOnly(entry(Shape.TRIANGLE, 6));
    assertThat(Elements.corners(flat.zone(), 4)).containsExactly(4, 0, 10);
    assertThat(flat.zone().points().at(10).length()).isCloseTo(0, within(1e-15));
  }

  @Test
  void listsOfNodesGainTheMiddlesOfTheirFaces() {
    Selection.Nodes floor = new Selection.Nodes(0, Ints.range(0, 5));
    Selection.Nodes roof = new Selection.Nodes(0, Ints.range(5, 10));
    Motion up = Bricks.shift(0, 0, 1);
    Mesh mesh =
        Meshes.of(Prisms.zone(Prisms.regular(5)))
            .withGroups(
                List.of(
                    Group.boundary("floor", Condition.UNSPECIFIED, List.of(floor)),
                    Group.of("all", 1, List.of(new Selection.Elements(0, Ints.of(7))))))
            .withLinks(
                List.of(
                    new Link.Nodes("up", floor, roof, up),
                    new Link.Patch("down", roof, 0, up.inverse()),
                    new Link.Periodic("floor", "floor", null)));
    FlatMesh flat = StandardCells.of(mesh, splitting);
    Selection wholeFloor = new Selection.Nodes(0, Ints.of(0, 1, 2, 3, 4, 10));
    assertThat(flat.groups())
        .flatExtracting(Group::parts)
        .containsExactly(wholeFloor, new Selection.Elements(0, Ints.range(0, 15)));
    assertThat(flat.links())
        .containsExactly(
            new Link.Patch("up", wholeFloor, 0, up),
            new Link.Patch(
                "down", new Selection.Nodes(0, Ints.of(5, 6, 7, 8, 9, 11)), 0, up.inverse()),
            mesh.links().get(2));
  }

  @Test
  void aCollapsedSolidIsRecognisedUnlessSidesAreNamedByTheirPlace() {
    Mesh mesh =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1)
            .cells(Shape.HEXAHEDRON, 0, 1, 2, 3, 4, 4, 4, 4)
            .cells(Shape.PYRAMID, 0, 3, 2, 1, 5)
            .cells(Shape.TRIANGLE, 0, 1, 4)
            .build();
    FlatMesh flat = StandardCells.of(mesh, context);
    assertThat(shapes(flat)).containsOnly(entry(Shape.PYRAMID, 2), entry(Shape.TRIANGLE, 1));
    assertThat(Meshes.volume(flat.mesh())).isCloseTo(2.0 / 3, within(1e-12));
    List<Group> sides =
        List.of(Group.of("side", 1, List.of(new Selection.Sides(0, Ints.of(0, 1), Ints.of(4, 1)))));
    FlatMesh kept = StandardCells.of(mesh.withGroups(sides), context);
    assertThat(shapes(kept)).containsEntry(Shape.HEXAHEDRON, 1);
    assertThat(kept.groups()).isEqualTo(sides);
  }
}

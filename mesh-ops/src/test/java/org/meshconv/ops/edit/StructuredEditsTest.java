package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.openSides;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.withGroup;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class StructuredEditsTest {
  private static final Index ORIGIN = new Index(0, 0, 0);
  private static final Index SIZE = new Index(5, 5, 5);

  /** 4 x 4 x 4 unit cells. */
  private static final Mesh CUBE = Meshes.of(Meshes.grid("cube", SIZE, at -> at));

  private static final Selection.Box RIGHT =
      new Selection.Box(0, new Index(4, 0, 0), new Index(4, 4, 4), 2, false);
  private static final Selection.Box COARSE_RIGHT =
      new Selection.Box(0, new Index(2, 0, 0), new Index(2, 2, 2), 2, false);

  private final Context context = context();

  private static Mesh twoCubes(Link link) {
    return Meshes.of(CUBE.zones().get(0), Meshes.grid("next", SIZE, at -> at.plus(at(4, 0, 0))))
        .withLinks(List.of(link));
  }

  private static Link.Blocks join(Selection.Box box, Index donorBegin) {
    return new Link.Blocks(
        "join", 0, box.low(), box.high(), 1, donorBegin, new Index(1, 2, 3), null);
  }

  private List<Selection> coarsened(Group group) {
    return Coarsening.of(withGroup(CUBE, group), 2, 1, context).groups().get(0).parts();
  }

  @Test
  void coarseningKeepsEveryNthLineAndMoreThinlyAlongZ() {
    Mesh turned = Meshes.of(Meshes.grid("turned", SIZE, at -> at(at.z(), at.x(), at.y())));
    StructuredZone coarse = (StructuredZone) Coarsening.of(turned, 2, 2, context).zones().get(0);
    assertThat(coarse.size()).isEqualTo(new Index(3, 2, 3));
    assertThat(coarse.point(1, 1, 2)).isEqualTo(at(4, 2, 4));
    assertThat(Coarsening.of(turned, 1, 1, context)).isSameAs(turned);
    assertThat(((StructuredZone) Coarsening.of(turned, 1, 4, context).zones().get(0)).size())
        .isEqualTo(new Index(5, 2, 5));
  }

  @Test
  void aBoundaryGivenInAnyWayBecomesTheSameBox() {
    Ints nodes = Ints.range(0, 25).map(row -> 5 * row + 4);
    Ints cells = Ints.range(0, 16).map(row -> 4 * row + 3);
    for (Selection part :
        List.of(
            RIGHT,
            new Selection.Nodes(0, nodes),
            new Selection.Sides(0, cells, cells.map(cell -> 2)))) {
      assertThat(coarsened(Group.boundary("right", Condition.UNSPECIFIED, List.of(part))))
          .containsExactly(COARSE_RIGHT);
    }
  }

  @Test
  void groupsOfCellsAndNodesKeepTheirPlace() {
    assertThat(
            coarsened(
                Group.of(
                    "parts",
                    1,
                    List.of(
                        new Selection.Elements(0, Ints.range(0, 32)),
                        new Selection.Nodes(0, Ints.of(124))))))
        .containsExactly(
            new Selection.Box(0, ORIGIN, new Index(2, 2, 1), 3, false),
            new Selection.Box(0, new Index(2, 2, 2), new Index(2, 2, 2), 0, false));
  }

  @Test
  void linksAreCoarsenedWithTheirZones() {
    Link.Blocks join = join(RIGHT, ORIGIN);
    assertThat(Coarsening.of(twoCubes(join), 2, 1, context).links())
        .containsExactly(join(COARSE_RIGHT, ORIGIN));
    for (Link link :
        List.of(new Link.Patch("join", RIGHT, 1, null), Grids.nodePairs(twoCubes(join), join))) {
      assertThat(Coarsening.of(twoCubes(link), 2, 1, context).links())
          .containsExactly(new Link.Patch("join", COARSE_RIGHT, 1, null));
    }
  }

  @Test
  void fieldsAreDroppedWithANoteAndPeriodsKept() {
    Link period = new Link.Periodic("a", "b", null);
    Mesh mesh =
        CUBE.withGroups(
                List.of(
                    Group.boundary("a", Condition.UNSPECIFIED, List.of()),
                    Group.boundary("b", Condition.UNSPECIFIED, List.of())))
            .withLinks(List.of(period))
            .withFields(
                List.of(new Field("p", 0, Field.Location.NODE, 1, Doubles.adopt(new double[125]))));
    for (Mesh result :
        List.of(Coarsening.of(mesh, 2, 1, context), Agglomeration.of(mesh, 2, context))) {
      assertThat(result.fields()).isEmpty();
      assertThat(result.links()).containsExactly(period);
    }
    assertThat(codes(context)).containsExactly(NoteCode.FIELDS_DROPPED);
  }

  private void assertRefused(Mesh mesh, int step, int stepZ, String cause) {
    assertThatThrownBy(() -> Coarsening.of(mesh, step, stepZ, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void whatDoesNotEndOnAKeptLineIsRefused() {
    Selection.Box half = new Selection.Box(0, new Index(4, 0, 0), new Index(4, 2, 4), 2, false);
    assertRefused(CUBE, 3, 1, "its size ends after 4 cells along i");
    assertRefused(
        withGroup(CUBE, "half", half), 4, 1, "a patch of 'half' ends after 2 cells along j");
    assertRefused(twoCubes(join(half, new Index(0, 1, 0))), 2, 1, "zone 'next': connection 'join'");
  }

  @Test
  void badStepsAndOtherZonesAreRefused() {
    assertRefused(CUBE, 0, 1, "must be 1 to");
    assertRefused(CUBE, 1, 0, "must be 1 to");
    assertRefused(CUBE, 1 << 16, 1 << 16, "must be 1 to");
    assertRefused(row(2, 1), 2, 1, "only structured zones");
    assertRefused(
        Meshes.of(Meshes.grid("plane", new Index(3, 3, 1), at -> at)),
        1,
        2,
        "no index that runs along z");
  }

  @ParameterizedTest
  @CsvSource({
    "HEXAHEDRON, 8, 24",
    "PRISMS, 16, 32",
    "PYRAMIDS, 48, 24",
    "TETRAHEDRA_1, 48, 48",
    "TETRAHEDRA_2, 48, 48",
    "TETRAHEDRA_3, 192, 96"
  })
  void everyFillingIsRightHandedAndConforming(CubeFilling filling, int cells, int open) {
    int lines = 2 * filling.steps() + 1;
    Mesh grid =
        Meshes.of(
            Meshes.grid(
                "grid", new Index(lines, lines, lines), at -> at.times(1.0 / filling.steps())));
    Mesh filled = Agglomeration.of(grid, 1, zone -> filling, context);
    assertThat(Meshes.cells(filled))
        .hasSize(cells)
        .allMatch(cell -> cell.volume() > 0.01 && cell.type().shape() == filling.shape());
    assertThat(Meshes.volume(filled)).isCloseTo(8, within(1e-12));
    assertThat(openSides(filled)).isEqualTo(open);
  }

  @Test
  void aCurvedElementTakesTheNodesOfItsCells() {
    Mesh plane = Meshes.of(Meshes.grid("plane", new Index(5, 3, 1), at -> at));
    assertThat(Elements.nodes(zoneOf(Agglomeration.of(plane, 2, context)), 1))
        .containsExactly(2, 3, 4, 7, 8, 9, 12, 13, 14);
    assertThat(Agglomeration.of(plane, 1, context)).isSameAs(plane);
  }

  @Test
  void boxesBecomeTheSidesCellsOrNodesOfTheCurvedElements() {
    Mesh mesh = withGroup(CUBE, "right", RIGHT);
    mesh =
        withGroup(
            mesh, "corner", new Selection.Box(0, new Index(2, 2, 2), new Index(4, 4, 4), 3, false));
    mesh = withGroup(mesh, "wire", new Selection.Box(0, ORIGIN, new Index(2, 0, 0), 1, false));
    Mesh curved = Agglomeration.of(mesh, 2, context);
    assertThat(centres(curved, "right"))
        .containsExactly(at(4, 1, 1), at(4, 3, 1), at(4, 1, 3), at(4, 3, 3));
    assertThat(centres(curved, "corner")).containsExactly(at(3, 3, 3));
    assertThat(centres(curved, "wire")).containsExactly(at(0, 0, 0), at(1, 0, 0), at(2, 0, 0));
  }

  @Test
  void agglomeratedZonesStayLinked() {
    Mesh byNodes = Agglomeration.of(twoCubes(join(RIGHT, ORIGIN)), 2, context);
    Link.Nodes pairs = (Link.Nodes) byNodes.links().get(0);
    assertThat(centres(byNodes, pairs.here()))
        .hasSize(25)
        .isEqualTo(centres(byNodes, pairs.donor()));
    Mesh byPatch = Agglomeration.of(twoCubes(new Link.Patch("join", RIGHT, 1, null)), 4, context);
    assertThat(centres(byPatch, ((Link.Patch) byPatch.links().get(0)).here()))
        .containsExactly(at(4, 2, 2));
  }
}

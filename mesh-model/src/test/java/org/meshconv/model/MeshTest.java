package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MeshTest {
  private static final int GRID = 0;
  private static final int TETRAHEDRON = 1;
  private static final Index ORIGIN = new Index(0, 0, 0);
  private static final Index SAME_AXES = new Index(1, 2, 3);

  /** A grid of 2 x 1 x 1 cells, and a tetrahedron with a polygon. */
  private static final Mesh MESH =
      of(
          new CartesianZone("grid", Doubles.of(0, 1, 2), Doubles.of(0, 1), Doubles.of(0, 1)),
          new UnstructuredZone(
              "tet",
              Points.of(new double[12]),
              List.of(
                  new ElementBlock(
                      "Cells",
                      ElementType.of(Shape.TETRAHEDRON, 1),
                      Ints.range(0, 4),
                      Numbering.from(7)),
                  new PolygonBlock("", Ints.of(0, 3), Ints.range(0, 3), Numbering.from(8)))));

  private static Mesh of(Zone... zones) {
    return new Mesh(List.of(zones), List.of(), List.of(), List.of(), List.of());
  }

  private static Group group(String name, Selection... parts) {
    return Group.of(name, Group.UNNUMBERED, List.of(parts));
  }

  private static Group parent(String name, String... children) {
    return new Group(name, List.of(), List.of(children), null, Group.UNNUMBERED);
  }

  private static void assertRefused(ThrowingCallable making, String cause) {
    assertThatThrownBy(making).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }

  private static Selection.Nodes nodes(int zone, int... nodes) {
    return new Selection.Nodes(zone, Ints.of(nodes));
  }

  private static Selection sides(int zone, int element, int... sides) {
    return new Selection.Sides(zone, Ints.of(element), Ints.of(sides));
  }

  private static Selection box(int zone, Index low, Index high, int dimension) {
    return new Selection.Box(zone, low, high, dimension, false);
  }

  private static Link interfaceTo(Index donorBegin, Index transform) {
    return new Link.Blocks(
        "l", GRID, ORIGIN, new Index(0, 1, 1), GRID, donorBegin, transform, null);
  }

  @Test
  void cellsAreTheElementsOfTheHighestDimension() {
    Zone surface = new CartesianZone("surface", Doubles.of(0, 1), Doubles.of(0, 1), Doubles.of(0));
    Mesh mesh = of(MESH.zones().get(GRID), surface, MESH.zones().get(TETRAHEDRON));
    assertThat(mesh.dimension()).isEqualTo(3);
    assertThat(mesh.cellCount()).isEqualTo(3);
    assertThat(mesh.order()).isEqualTo(1);
  }

  @Test
  void theLastIndexOfEachKindCanBeSelected() {
    Group group =
        group(
            "g",
            nodes(GRID, 11),
            new Selection.Elements(TETRAHEDRON, Ints.of(1)),
            sides(GRID, 1, 5),
            new Selection.Sides(TETRAHEDRON, Ints.of(0, 0), Ints.of(0, 3)),
            box(GRID, ORIGIN, new Index(2, 1, 0), 2));
    assertThat(MESH.withGroups(List.of(group)).group("g")).contains(group);
    assertThat(MESH.group("g")).isEmpty();
  }

  static List<Arguments> faultySelections() {
    Index corner = new Index(1, 1, 0);
    return List.of(
        Arguments.of(nodes(2, 0), "there is no zone 2"),
        Arguments.of(nodes(-1, 0), "there is no zone -1"),
        Arguments.of(nodes(GRID, 12), "node index 12 is outside 0 to 11"),
        Arguments.of(nodes(GRID, -1), "node index -1"),
        Arguments.of(new Selection.Elements(GRID, Ints.of(2)), "element index 2"),
        Arguments.of(sides(GRID, 0, 6), "side index 6"),
        Arguments.of(sides(GRID, 0, 1, 2), "each side needs one element"),
        Arguments.of(sides(TETRAHEDRON, 0, 4), "element 7 of 'Cells' has no side index 4"),
        Arguments.of(sides(TETRAHEDRON, 0, -1), "element 7 of 'Cells' has no side index -1"),
        Arguments.of(sides(TETRAHEDRON, 1, 0), "element 8 has no side index 0"),
        Arguments.of(box(TETRAHEDRON, ORIGIN, ORIGIN, 0), "zone 'tet' is not structured"),
        Arguments.of(box(GRID, ORIGIN, new Index(0, 2, 0), 1), "reaches node 3 along j"),
        Arguments.of(box(GRID, new Index(0, 0, -1), ORIGIN, 1), "reaches node 0 along k"),
        Arguments.of(box(GRID, corner, ORIGIN, 2), "a box ends before it begins"),
        Arguments.of(
            box(GRID, ORIGIN, corner, 3), "a box of 2 dimensions holds nothing of dimension 3"),
        Arguments.of(
            box(GRID, ORIGIN, corner, -1), "a box of 2 dimensions holds nothing of dimension -1"));
  }

  @ParameterizedTest
  @MethodSource("faultySelections")
  void aGroupCannotSelectWhatDoesNotExist(Selection part, String cause) {
    assertRefused(() -> MESH.withGroups(List.of(group("g", part))), "group 'g': " + cause);
  }

  @Test
  void aGroupThatIsNestedTwiceGivesItsMembersOnce() {
    Group top = parent("top", "left", "right").withParts(List.of(nodes(GRID, 0)));
    Mesh mesh =
        MESH.withGroups(
            List.of(
                top,
                parent("left", "leaf"),
                parent("right", "leaf"),
                group("leaf", nodes(GRID, 1))));
    assertThat(mesh.members(top)).containsExactly(nodes(GRID, 0), nodes(GRID, 1));
  }

  @Test
  void groupsNeedDistinctNamesAndChildrenThatEnd() {
    assertRefused(
        () -> MESH.withGroups(List.of(group("a"), group("a"))), "two groups are named 'a'");
    assertRefused(() -> MESH.withGroups(List.of(parent("a", "b"))), "there is no group 'b'");
    assertRefused(() -> MESH.withGroups(List.of(parent("a", "b"), parent("b", "a"))), "a > b > a");
    List<Group> chain =
        IntStream.range(0, 200).mapToObj(at -> parent("g" + at, "g" + (at + 1))).toList();
    assertRefused(() -> MESH.withGroups(chain), "more than 100 levels");
  }

  @Test
  void linksOfEveryKindAreKept() {
    List<Link> links =
        List.of(
            interfaceTo(new Index(2, 1, 0), new Index(1, 3, -2)),
            new Link.Nodes("n", nodes(GRID, 0), nodes(TETRAHEDRON, 3), null),
            new Link.Patch("p", nodes(GRID, 0), TETRAHEDRON, null),
            new Link.Periodic("a", "b", null));
    Mesh mesh =
        MESH.withGroups(
            List.of(
                group("a").withCondition(Condition.UNSPECIFIED),
                Group.boundary("b", Condition.UNSPECIFIED, List.of())));
    assertThat(mesh.withLinks(links).links()).isEqualTo(links);
  }

  static List<Arguments> faultyLinks() {
    return List.of(
        Arguments.of(interfaceTo(ORIGIN, new Index(1, -1, 3)), "does not name each index once"),
        Arguments.of(interfaceTo(ORIGIN, new Index(0, 2, 3)), "does not name each index once"),
        Arguments.of(interfaceTo(ORIGIN, new Index(1, 2, 4)), "does not name each index once"),
        Arguments.of(interfaceTo(new Index(2, 1, 0), SAME_AXES), "reaches node 3 along j"),
        Arguments.of(
            new Link.Nodes("l", nodes(GRID, 0), nodes(GRID, 1, 2), null), "differ in length"),
        Arguments.of(new Link.Patch("l", nodes(GRID, 0), 5, null), "there is no zone 5"),
        Arguments.of(new Link.Periodic("wall", "fluid", null), "only boundaries can be periodic"),
        Arguments.of(new Link.Periodic("fluid", "wall", null), "only boundaries can be periodic"),
        Arguments.of(new Link.Periodic("wall", "lost", null), "there is no group 'lost'"));
  }

  @ParameterizedTest
  @MethodSource("faultyLinks")
  void aFaultyLinkIsRefused(Link link, String cause) {
    Mesh mesh =
        MESH.withGroups(
            List.of(group("fluid"), group("wall").withCondition(Condition.UNSPECIFIED)));
    assertRefused(() -> mesh.withLinks(List.of(link)), cause);
  }

  @Test
  void anInterfaceFollowsItsTransform() {
    Link.Blocks link =
        new Link.Blocks(
            "l",
            0,
            new Index(1, 1, 1),
            new Index(2, 3, 4),
            1,
            new Index(10, 20, 30),
            new Index(-2, 3, 1),
            null);
    assertThat(link.image(link.end())).isEqualTo(new Index(13, 19, 32));
  }

  @Test
  void aFieldHasAllComponentsForEachPlace() {
    Field fitting = new Field("f", GRID, Field.Location.ELEMENT, 2, Doubles.of(1, 2, 3, 4));
    assertThat(MESH.withFields(List.of(fitting)).fields()).containsExactly(fitting);
    assertRefused(
        () ->
            MESH.withFields(
                List.of(new Field("f", GRID, Field.Location.NODE, 1, fitting.values()))),
        "4 values for 12 places");
    assertRefused(
        () -> MESH.withFields(List.of(new Field("f", GRID, Field.Location.NODE, 0, Doubles.of()))),
        "0 values for 12 places");
  }

  private record Units(String format, List<String> contents) implements Attachment {}

  private record Comments(String format, List<String> contents) implements Attachment {}

  @Test
  void anAttachmentIsFoundByItsClassAndSurvivesChanges() {
    Units units = new Units("a", List.of("metres"));
    Mesh mesh =
        new Mesh(
            MESH.zones(),
            List.of(),
            List.of(),
            List.of(),
            List.of(new Comments("a", List.of()), units));
    assertThat(
            mesh.withGroups(List.of())
                .withLinks(List.of())
                .withFields(List.of())
                .attachment(Units.class))
        .contains(units);
    assertThat(mesh.attachments()).hasSize(2);
    assertThat(MESH.attachment(Units.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0,INNER",
    "100,INNER",
    "1,PERIODIC",
    "2,FARFIELD",
    "3,WALL",
    "4,ISOTHERMAL_WALL",
    "9,SLIP_WALL",
    "91,SLIP_WALL",
    "23,OUTFLOW",
    "25,OUTFLOW",
    "27,INFLOW",
    "77,UNSPECIFIED"
  })
  void aSolversTypeGivesTheMeaning(int type, Condition.Kind kind) {
    Condition condition = Condition.of(new Condition.Code(type, 1, 2, -3));
    assertThat(condition.kind()).isEqualTo(kind);
    assertThat(condition.code()).hasToString(type + ",1,2,-3");
  }
}

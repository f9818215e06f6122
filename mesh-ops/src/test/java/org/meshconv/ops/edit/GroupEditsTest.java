package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.withGroup;
import static org.meshconv.ops.edit.Samples.withSide;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class GroupEditsTest {
  private static final Condition WALL = new Condition(Condition.Kind.WALL, "", null);

  private final Context context = context();
  private final Report report = context.report();

  private static Mesh numbered(String name, int number) {
    return withGroup(
        row(1, 1), Group.of(name, number, List.of(new Selection.Elements(0, Ints.of(0)))));
  }

  @Test
  void mergedMeshesShareGroupsByNameAndKeepFieldsAndLinksWithTheirZones() {
    Selection.Nodes node = new Selection.Nodes(0, Ints.of(0));
    Mesh second =
        moved(Meshes.box(1), at -> at.plus(at(5, 0, 0)))
            .withLinks(List.of(new Link.Patch("patch", node, 0, null)));
    Mesh merged = Merging.meshes(List.of(Meshes.box(1), second), report);
    assertThat(centres(merged, "fluid")).containsExactly(at(0.5, 0.5, 0.5), at(5.5, 0.5, 0.5));
    assertThat(merged.groups()).hasSize(7);
    assertThat(merged.fields()).map(Field::zone).containsExactly(0, 1);
    assertThat(merged.links())
        .containsExactly(new Link.Patch("patch", new Selection.Nodes(1, Ints.of(0)), 1, null));
    assertThat(codes(context)).isEmpty();
    assertThat(Merging.meshes(List.of(second), report)).isSameAs(second);
  }

  @Test
  void onlyANumberThatIsTakenIsReplaced() {
    Mesh merged =
        Merging.meshes(
            List.of(
                numbered("a", 4),
                numbered("b", 4),
                numbered("c", 0),
                numbered("d", 5),
                numbered("e", Group.UNNUMBERED)),
            report);
    assertThat(merged.groups()).map(Group::number).containsExactly(4, 5, 0, 6, Group.UNNUMBERED);
  }

  private Condition mergedCondition(Condition first, Condition second) {
    return Merging.meshes(
            List.of(
                withSide(row(1, 1), "side", first, 0, 0),
                withSide(row(1, 1), "side", second, 0, 0)),
            report)
        .groups()
        .get(0)
        .condition();
  }

  @Test
  void aStatedTypeBeatsNone() {
    assertThat(mergedCondition(Condition.UNSPECIFIED, WALL)).isEqualTo(WALL);
    assertThat(mergedCondition(WALL, Condition.UNSPECIFIED)).isEqualTo(WALL);
    assertThat(codes(context)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 27})
  void ofTwoTypesTheFirstIsKeptWithANote(int type) {
    Condition first = Condition.of(new Condition.Code(type, 0, 1, 0));
    assertThat(mergedCondition(first, WALL)).isEqualTo(first);
    assertThat(codes(context)).containsExactly(NoteCode.BOUNDARY_TYPES_DIFFER);
  }

  @Test
  void boundariesThatGetOneNameBecomeOne() {
    Mesh renamed = Merging.renamed(Meshes.box(1), "x*", "ends", report);
    assertThat(centres(renamed, "ends")).containsExactly(at(1, 0.5, 0.5), at(0, 0.5, 0.5));
    assertThat(BoundaryEdits.boundaryNames(renamed))
        .containsExactly("zmin", "ymin", "ends", "ymax", "zmax");
  }

  @Test
  void periodsAndParentsFollowARenamedOrDroppedGroup() {
    Link patch = new Link.Patch("xmin", new Selection.Nodes(0, Ints.of(0)), 0, null);
    Mesh mesh =
        withGroup(
                Meshes.box(1),
                new Group("all", List.of(), List.of("xmin", "ymin", "fluid"), null, 9))
            .withLinks(
                List.of(
                    patch,
                    new Link.Periodic("xmin", "xmax", null),
                    new Link.Periodic("ymin", "ymax", null),
                    new Link.Periodic("zmin", "zmax", null)));
    Map<String, String> names =
        Map.of("xmin", "left", "xmax", "right", "zmin", "floor", "all", "all", "fluid", "all");
    Mesh renamed = Merging.renamed(mesh, group -> names.get(group.name()), report);
    assertThat(renamed.links()).containsExactly(patch, new Link.Periodic("left", "right", null));
    assertThat(renamed.groups()).map(Group::name).containsExactly("all", "floor", "right", "left");
    assertThat(renamed.groups().get(0).children()).containsExactly("left");
  }

  @ParameterizedTest
  @CsvSource({
    "fluid, solid, matches none",
    "xmin, fluid, both a boundary and a group",
    "x*, ends, cannot become one"
  })
  void aRenamingThatMakesNoSenseIsRefused(String pattern, String name, String cause) {
    Mesh mesh = BoundaryEdits.withPeriodic(Meshes.box(1), "xmin:xmax");
    assertThatThrownBy(() -> Merging.renamed(mesh, pattern, name, report))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static Options rule(String pattern, int type, int periodic) {
    return Options.NONE.with(
        ConnectOptions.BC,
        new BoundaryRule(pattern, Condition.of(new Condition.Code(type, 0, 0, periodic))));
  }

  @Test
  void aCodeMakesBoundariesOfGroupsOfFacesOnly() {
    Mesh mesh = Meshes.of(zoneOf(Meshes.box(1)), Meshes.grid("grid", new Index(2, 2, 2), at -> at));
    Index origin = new Index(0, 0, 0);
    mesh = withGroup(mesh, "cell", new Selection.Elements(0, Ints.of(0)));
    mesh = withGroup(mesh, "face", new Selection.Elements(0, Ints.of(1)));
    mesh = withGroup(mesh, "empty", new Selection.Elements(0, Ints.of()));
    mesh = withGroup(mesh, "side", new Selection.Sides(0, Ints.of(0), Ints.of(1)));
    mesh = withGroup(mesh, "grid cell", new Selection.Elements(1, Ints.of(0)));
    mesh = withGroup(mesh, "grid face", new Selection.Box(1, origin, new Index(1, 1, 0), 2, false));
    mesh = withGroup(mesh, "grid edge", new Selection.Box(1, origin, new Index(1, 0, 0), 1, false));
    Mesh coded = BoundaryEdits.withConditions(mesh, rule("*", 27, 0), context);
    assertThat(BoundaryEdits.boundaryNames(coded)).containsExactly("face", "side", "grid face");
    assertThat(coded.group("face").orElseThrow().condition().kind())
        .isEqualTo(Condition.Kind.INFLOW);
    assertThat(BoundaryEdits.withConditions(mesh, Options.NONE, context)).isSameAs(mesh);
  }

  @ParameterizedTest
  @CsvSource({"xmin, 4, 0, 0", "xmax, 4, 0, 0", "ymin, 4, 0, 1", "xmin, 1, 1, 1"})
  void aCodeThatIsNotPeriodicEndsItsBoundarysPeriod(
      String name, int type, int periodic, int links) {
    Mesh mesh = BoundaryEdits.withPeriodic(Meshes.box(1), "xmin:xmax");
    assertThat(BoundaryEdits.withConditions(mesh, rule(name, type, periodic), context).links())
        .hasSize(links);
  }

  @Test
  void theNamesOfAPeriodicPairMayHoldColons() {
    Selection side = new Selection.Sides(0, Ints.of(0), Ints.of(0));
    Mesh mesh = withGroup(withGroup(withGroup(row(1, 1), "a:1", side), "a:2", side), "a", side);
    Mesh periodic = BoundaryEdits.withPeriodic(mesh, "a:1:a:2");
    assertThat(periodic.links()).containsExactly(new Link.Periodic("a:1", "a:2", null));
    assertThat(BoundaryEdits.boundaryNames(periodic)).containsExactly("a:1", "a:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmin", "xmin:xmin", "xmin:other", "other:xmin"})
  void aPeriodicPairNeedsTwoBoundaries(String pair) {
    assertThatThrownBy(() -> BoundaryEdits.withPeriodic(Meshes.box(1), pair))
        .isInstanceOf(BadInputException.class)
        .satisfies(Refusals.hintsAt("periodic", "A:B"));
  }
}

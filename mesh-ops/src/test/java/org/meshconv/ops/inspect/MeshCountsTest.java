package org.meshconv.ops.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.withGroup;
import static org.meshconv.ops.edit.Samples.withSide;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;

class MeshCountsTest {
  private final Context context = context();

  @Test
  void elementsAreCountedByTypeThroughAllZones() {
    Mesh mesh =
        Meshes.of(
            zoneOf(row(2, 1)),
            zoneOf(row(1, 2)),
            zoneOf(splitCube()),
            Meshes.grid("grid", new Index(4, 2, 2), at -> at));
    assertThat(MeshCounts.elements(mesh, 3))
        .containsExactly(
            entry("hexahedron", 5L), entry("hexahedron27", 1L), entry("polyhedron", 1L));
    assertThat(MeshCounts.elements(mesh, 2)).containsExactly(entry("polygon", 7L));
  }

  @Test
  void aSummaryCountsSidesAndNodesApart() {
    Index origin = new Index(0, 0, 0);
    Mesh mesh =
        Meshes.of(Meshes.grid("grid", new Index(4, 2, 2), at -> at))
            .withGroups(
                List.of(
                    Group.of("plain", 1, List.of()),
                    Group.boundary(
                        "faces",
                        Condition.UNSPECIFIED,
                        List.of(
                            new Selection.Box(0, origin, new Index(3, 1, 0), 2, false),
                            new Selection.Sides(0, Ints.of(0), Ints.of(5)),
                            new Selection.Elements(0, Ints.of(2)))),
                    Group.boundary(
                        "nodes",
                        Condition.UNSPECIFIED,
                        List.of(
                            new Selection.Box(0, origin, new Index(0, 1, 1), 0, false),
                            new Selection.Nodes(0, Ints.of(3))))));
    assertThat(MeshCounts.summary(mesh, group -> "wall"))
        .isEqualTo(
            new Summary(
                Map.of("hexahedron", 3L),
                1,
                List.of(
                    new Summary.Boundary("faces", 5, "wall"),
                    new Summary.Boundary("nodes", 0, "and those between 5 nodes  wall"))));
  }

  @Test
  void lossesAreReportedOnlyWhereThereIsSomethingToLose() {
    Mesh bare = withSide(row(1, 1), "bare", Condition.UNSPECIFIED, 0, 0);
    MeshCounts.reportConditions(bare, "VTK", context.report());
    MeshCounts.reportNesting(bare, context.report());
    assertThat(codes(context)).isEmpty();
    Mesh rich = withGroup(Meshes.box(1), new Group("all", List.of(), List.of("fluid"), null, 2));
    MeshCounts.reportConditions(rich, "VTK", context.report());
    MeshCounts.reportNesting(rich, context.report());
    assertThat(codes(context))
        .containsExactly(NoteCode.BOUNDARY_TYPES_DROPPED, NoteCode.GROUP_NESTING_DROPPED);
  }
}

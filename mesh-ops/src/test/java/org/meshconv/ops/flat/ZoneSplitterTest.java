package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Zone;
import org.meshconv.testing.Meshes;

class ZoneSplitterTest {
  /** A wire of four lines along x. The third is in no zone, and the fourth only by its group. */
  private static Mesh split() {
    Mesh wire =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0)
            .cells(Shape.LINE, 0, 1, 1, 2, 2, 3, 3, 4)
            .build()
            .withGroups(
                List.of(
                    Group.of("all", 1, List.of(new Selection.Elements(0, Ints.of(2, 1, 0)))),
                    Group.of(
                        "tip",
                        2,
                        List.of(
                            new Selection.Elements(0, Ints.of(3)),
                            new Selection.Nodes(0, Ints.of(4, 2)))),
                    Group.of(
                        "ends", 3, List.of(new Selection.Sides(0, Ints.of(1, 0), Ints.of(1, 0))))));
    ZoneSplitter.Cut cut =
        new ZoneSplitter.Cut(
            List.of("a", "unused", "b", "rest"),
            Ints.of(0, 2, -1, -1),
            Map.of("tip", 0),
            (one, other) -> one == 2 && other == 0 ? "seam" : null);
    return ZoneSplitter.split(FlatMesh.of(wire), cut);
  }

  @Test
  void eachZoneGetsItsElementsAndTheirNodes() {
    Mesh mesh = split();
    assertThat(mesh.zones())
        .extracting(Zone::name, Zone::nodeCount)
        .containsExactly(tuple("a", 5L), tuple("b", 2L), tuple("rest", 2L));
    assertThat(Meshes.cells(mesh))
        .extracting(cell -> cell.corner(0).x())
        .containsExactly(0.0, 3.0, 1.0, 2.0);
  }

  @Test
  void groupsAndSharedNodesFollow() {
    Mesh mesh = split();
    assertThat(mesh.group("tip").orElseThrow().parts())
        .containsExactly(
            new Selection.Elements(0, Ints.of(1)), new Selection.Nodes(0, Ints.of(4, 2)));
    assertThat(mesh.group("ends").orElseThrow().parts())
        .containsExactly(
            new Selection.Sides(0, Ints.of(0), Ints.of(0)),
            new Selection.Sides(1, Ints.of(0), Ints.of(1)));
    assertThat(mesh.links())
        .containsExactly(
            new Link.Nodes(
                "seam",
                new Selection.Nodes(1, Ints.of(0, 1)),
                new Selection.Nodes(0, Ints.of(1, 2)),
                null));
  }
}

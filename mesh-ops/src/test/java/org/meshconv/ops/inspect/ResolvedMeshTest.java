package org.meshconv.ops.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.withGroup;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.testing.Meshes;

class ResolvedMeshTest {
  private static Map<String, Integer> faceCounts(Mesh mesh) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    ResolvedMesh.resolve(mesh, context())
        .boundaries()
        .forEach(boundary -> counts.put(boundary.name(), ResolvedMesh.elements(boundary).size()));
    return counts;
  }

  private static Mesh withBoundary(Mesh mesh, String name, Selection... parts) {
    return withGroup(mesh, Group.boundary(name, Condition.UNSPECIFIED, List.of(parts)));
  }

  @Test
  void boundariesBecomeExactlyTheirFacesAndTheRestIsUnassigned() {
    Mesh mesh =
        withBoundary(
            withBoundary(row(2, 1), "floor", new Selection.Nodes(0, Ints.of(0, 1, 2, 3, 8, 9))),
            "empty");
    assertThat(faceCounts(mesh)).containsExactly(entry("floor", 2), entry(Boundary.UNASSIGNED, 8));
    assertThat(centres(ResolvedMesh.resolve(mesh, context()).mesh(), "floor"))
        .containsExactlyInAnyOrder(at(0.5, 0.5, 0), at(1.5, 0.5, 0));
  }

  @Test
  void theFirstBoundaryToNameAPolyhedronsFaceGetsIt() {
    Mesh mesh = withGroup(splitCube(), "plain", new Selection.Elements(0, Ints.of(1)));
    mesh = withBoundary(mesh, "lid", new Selection.Nodes(0, Ints.of(4, 5, 6, 7)));
    mesh = withBoundary(mesh, "ends", new Selection.Elements(0, Ints.of(0, 5)));
    assertThat(faceCounts(mesh))
        .containsExactly(entry("lid", 2), entry("ends", 1), entry(Boundary.UNASSIGNED, 4));
    assertThat(ResolvedMesh.resolve(mesh, context()).connected()).isEmpty();
    assertThat(ResolvedMesh.resolve(mesh, context()).periodicPairs()).isEmpty();
  }

  @Test
  void coincidingFacesOfPolyhedraAreInnerUnlessBoundariesClaimBoth() {
    Mesh two =
        Meshes.of(zoneOf(splitCube()), zoneOf(moved(splitCube(), at -> at.plus(at(1, 0, 0)))));
    assertThat(faceCounts(two)).containsExactly(entry(Boundary.UNASSIGNED, 12));
    assertThat(
            faceCounts(
                withBoundary(
                    two,
                    "wall",
                    new Selection.Elements(0, Ints.of(2)),
                    new Selection.Elements(1, Ints.of(4)))))
        .containsExactly(entry("wall", 2), entry(Boundary.UNASSIGNED, 12));
  }

  @Test
  void aPeriodicPairNamesItsBoundariesAndItsMotion() {
    List<ResolvedMesh.PeriodicPair> pairs =
        ResolvedMesh.resolve(BoundaryEdits.withPeriodic(Meshes.box(2), "ymin:ymax"), context())
            .periodicPairs();
    assertThat(pairs)
        .map(pair -> pair.from() + " " + pair.to() + " " + pair.motion() + " " + pair.sides())
        .containsExactly("[ymin] [ymax] shift (0, 2, 0) 4");
  }

  @Test
  void theSkinHasTheBoundariesFacesAndOnlyTheirNodes() {
    Mesh skin = ResolvedMesh.resolve(Meshes.box(2), context()).skin();
    assertThat(skin.cellCount()).isEqualTo(24);
    assertThat(positions(skin)).hasSize(26).doesNotContain(at(1, 1, 1));
    assertThat(skin.groups()).map(Group::name).isEqualTo(Meshes.SIDES);
    assertThat(skin.groups()).map(Group::number).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(centres(skin, "zmax")).hasSize(4).allMatch(centre -> centre.z() == 2);
  }
}

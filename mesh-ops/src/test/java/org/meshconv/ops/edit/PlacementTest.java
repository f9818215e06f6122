package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.testing.Meshes;

class PlacementTest {
  private static final Vector SHIFT = at(1, 2, 3);

  @Test
  void everyKindOfZoneIsScaledAndThenShifted() {
    Mesh mesh =
        Meshes.of(
            zoneOf(row(1, 1)),
            Meshes.grid("grid", new Index(2, 2, 2), at -> at),
            new CartesianZone("axes", Doubles.of(0, 1), Doubles.of(0, 1), Doubles.of(0, 1)));
    Mesh placed = Placement.of(mesh, 2, SHIFT);
    assertThat(positions(placed).get(7)).isEqualTo(at(3, 4, 5));
    assertThat(((CurvilinearZone) placed.zones().get(1)).point(1, 1, 1)).isEqualTo(at(3, 4, 5));
    assertThat(((CartesianZone) placed.zones().get(2)).point(1, 1, 1)).isEqualTo(at(3, 4, 5));
    assertThat(Placement.of(mesh, 1, Vector.ZERO)).isSameAs(mesh);
    assertThat(positions(Placement.of(mesh, 1, SHIFT)).get(0)).isEqualTo(SHIFT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -0.5})
  void theMotionOfEveryKindOfLinkStillTakesAPointToItsImage(double scale) {
    Index origin = new Index(0, 0, 0);
    Selection.Nodes node = new Selection.Nodes(0, Ints.of(0));
    Vector point = at(0.3, 0.7, 0.1);
    for (Motion motion :
        List.of(
            Motion.translation(at(1, 0, 0)), new Motion(at(1, 1, 0), at(0, 0, 0.5), at(0, 0, 2)))) {
      Mesh mesh =
          Meshes.of(Meshes.grid("grid", new Index(2, 2, 2), at -> at))
              .withGroups(
                  List.of(
                      Group.boundary("a", Condition.UNSPECIFIED, List.of()),
                      Group.boundary("b", Condition.UNSPECIFIED, List.of())))
              .withLinks(
                  List.of(
                      new Link.Patch("plain", node, 0, null),
                      new Link.Periodic("a", "b", motion),
                      new Link.Patch("patch", node, 0, motion),
                      new Link.Nodes("nodes", node, node, motion),
                      new Link.Blocks(
                          "blocks", 0, origin, origin, 0, origin, new Index(1, 2, 3), motion)));
      List<Link> links = Placement.of(mesh, scale, SHIFT).links();
      assertThat(links.get(0)).isEqualTo(mesh.links().get(0));
      assertThat(links).map(Link::name).containsExactly("plain", "a", "patch", "nodes", "blocks");
      for (Link link : links.subList(1, 5)) {
        Vector image = link.motion().apply(point.times(scale).plus(SHIFT));
        assertThat(image.distance(motion.apply(point).times(scale).plus(SHIFT))).isLessThan(1e-12);
      }
    }
  }

  @Test
  void mirroredPolyhedraKeepTheirFacesOutward() {
    UnstructuredZone zone = zoneOf(Placement.of(splitCube(), -2, SHIFT));
    assertThat(
            Polyhedra.volume(
                zone.points(), Polyhedra.rings(zone, (PolyhedronBlock) zone.blocks().get(1), 0)))
        .isCloseTo(8, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
  void aScaleThatDestroysTheMeshIsRefused(double scale) {
    assertThatThrownBy(() -> Placement.of(row(1, 1), scale, SHIFT))
        .isInstanceOf(BadInputException.class);
  }
}

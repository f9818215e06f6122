package org.meshconv.preprocessor.curving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.testing.Meshes;

/** Small meshes with curve indices. */
final class Solids {
  private Solids() {}

  static Condition curved(int index) {
    return Condition.of(new Condition.Code(4, index, 0, 0));
  }

  /** Returns the mesh in which the named boundaries have the curve indices from 1. */
  static Mesh withCurveIndices(Mesh mesh, String... names) {
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      int index = List.of(names).indexOf(group.name()) + 1;
      groups.add(index > 0 ? group.withCondition(curved(index)) : group);
    }
    return mesh.withGroups(groups);
  }

  /** Returns a mesh of one unstructured zone with its nodes moved. */
  static Mesh moved(Mesh mesh, UnaryOperator<Vector> map) {
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    double[] xyz = zone.points().toArray();
    for (int node = 0; node < xyz.length / 3; node++) {
      map.apply(Vector.at(xyz, node)).store(xyz, node);
    }
    return new Mesh(
        List.of(new UnstructuredZone(zone.name(), Points.adopt(xyz), zone.blocks())),
        mesh.groups(),
        mesh.links(),
        List.of(),
        List.of());
  }

  /** Returns a quarter of a ring from radius 1 to 3, of 2 x 2 x 2 cells; xmin is its inner side. */
  static Mesh quarterRing() {
    return moved(
        Meshes.box(2),
        at ->
            new Vector(
                (1 + at.x()) * Math.cos(at.y() * Math.PI / 4),
                (1 + at.x()) * Math.sin(at.y() * Math.PI / 4),
                at.z()));
  }

  /** Returns the unit tetrahedron, whose slanted side has the curve index 1. */
  static Mesh octant() {
    return new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
        .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
        .boundary("cap", curved(1), Shape.TRIANGLE, 1, 2, 3)
        .build();
  }

  static List<Vector> nodes(Mesh mesh) {
    return Meshes.cells(mesh).stream().flatMap(cell -> cell.nodes().stream()).distinct().toList();
  }

  static double radius(Vector at) {
    return Math.hypot(at.x(), at.y());
  }

  static void assertHasNode(Mesh mesh, Vector position) {
    assertThat(nodes(mesh).stream().mapToDouble(position::distance).min().orElseThrow())
        .as("distance from %s", position)
        .isLessThan(1e-12);
  }
}

package org.meshconv.ops.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.meshconv.io.Names;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;

/** The open faces of a flat mesh of polyhedra, and the boundaries that they belong to. */
final class PolyhedralSides {
  private final Mesh mesh;
  private final UnstructuredZone zone;
  private final IntList open = new IntList();

  /** The group of each face, from 1; 0 for an open face that has none, and -1 for any other. */
  private final int[] owners;

  PolyhedralSides(FlatMesh flat) {
    mesh = flat.mesh();
    zone = flat.zone();
    owners = uses(zone);
    for (int face = 0; face < owners.length; face++) {
      owners[face] = owners[face] == 1 ? 0 : -1;
      if (owners[face] == 0) {
        open.add(face);
      }
    }
  }

  /** Returns how many polyhedra have each element as a face. */
  static int[] uses(UnstructuredZone zone) {
    int[] uses = new int[(int) zone.elementCount()];
    for (Block block : zone.blocks()) {
      for (int at = 0;
          block instanceof PolyhedronBlock polyhedra && at < polyhedra.faces().size();
          at++) {
        uses[Polyhedra.face(polyhedra.faces().get(at))]++;
      }
    }
    return uses;
  }

  Map<String, Group> boundaries() {
    for (int number = 1; number <= mesh.groups().size(); number++) {
      Group group = mesh.groups().get(number - 1);
      for (Selection part : group.isBoundary() ? mesh.members(group) : List.<Selection>of()) {
        for (int face : faces(part)) {
          owners[face] = owners[face] == 0 ? number : owners[face];
        }
      }
    }
    joinCoinciding();
    Map<Integer, IntList> faces = new TreeMap<>();
    for (int face : open.filter(each -> owners[each] >= 0).toArray()) {
      faces
          .computeIfAbsent(
              owners[face] == 0 ? Integer.MAX_VALUE : owners[face], unused -> new IntList())
          .add(face);
    }
    Map<String, Group> boundaries = new LinkedHashMap<>();
    faces.forEach(
        (number, own) -> {
          Group group =
              number == Integer.MAX_VALUE
                  ? Group.boundary(
                      Names.of(mesh.groups()).claim(Boundary.UNASSIGNED),
                      Condition.UNSPECIFIED,
                      List.of())
                  : mesh.groups().get(number - 1);
          boundaries.put(
              group.name(),
              Group.boundary(
                  group.name(),
                  Objects.requireNonNull(group.condition()),
                  List.of(new Selection.Elements(0, own.drain()))));
        });
    return boundaries;
  }

  private int[] faces(Selection part) {
    if (part instanceof Selection.Nodes listed) {
      BitSet nodes = new BitSet();
      Arrays.stream(listed.nodes().toArray()).forEach(nodes::set);
      return open.filter(face -> Arrays.stream(Elements.corners(zone, face)).allMatch(nodes::get))
          .toArray();
    }
    return part instanceof Selection.Elements listed ? listed.elements().toArray() : new int[0];
  }

  /** Two open faces at one place are an inner one, unless boundaries claim both. */
  private void joinCoinciding() {
    double[] centres = new double[3 * open.size()];
    for (int at = 0; at < open.size(); at++) {
      Elements.centre(zone, open.get(at)).store(centres, at);
    }
    PointIndex index = PointIndex.of(centres);
    IntList near = new IntList();
    for (int at = 0; at < open.size(); at++) {
      int face = open.get(at);
      if (owners[face] == 0) {
        index.within(
            Vector.at(centres, at),
            1e-5 * Math.sqrt(Polyhedra.area(zone.points(), Elements.corners(zone, face)).length()),
            near);
        for (int found = 0; found < near.size() && near.size() == 2; found++) {
          owners[open.get(near.get(found))] = -1;
        }
      }
    }
  }
}

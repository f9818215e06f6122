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

/** Assigns the open faces of a flat mesh of polyhedra to its boundaries. */
final class PolyhedralSides {
  /** The owner of an element that is no open face. */
  private static final int NOT_OPEN = -1;

  /** The owner of an open face that no boundary has. It sorts after all groups. */
  private static final int UNCLAIMED = Integer.MAX_VALUE;

  /** Faces coincide if their centres are closer than this part of the root of their area. */
  private static final double COINCIDING = 1e-5;

  private final Mesh mesh;
  private final UnstructuredZone zone;

  /** The faces that only one polyhedron has. */
  private final IntList open;

  /** For each element, the place of its boundary among the groups. */
  private final int[] owners;

  private PolyhedralSides(FlatMesh flat, IntList open, int[] owners) {
    mesh = flat.mesh();
    zone = flat.zone();
    this.open = open;
    this.owners = owners;
  }

  /**
   * Returns by name the boundaries that have open faces, as exactly those faces. The first boundary
   * to name a face gets it, and the rest form one more.
   */
  static Map<String, Group> boundaries(FlatMesh flat) {
    int[] uses = uses(flat.zone());
    IntList open = new IntList();
    int[] owners = new int[uses.length];
    Arrays.fill(owners, NOT_OPEN);
    for (int face = 0; face < uses.length; face++) {
      if (uses[face] == 1) {
        open.add(face);
        owners[face] = UNCLAIMED;
      }
    }
    PolyhedralSides sides = new PolyhedralSides(flat, open, owners);
    sides.claim();
    sides.joinCoinciding();
    return sides.byOwner();
  }

  /** Returns how many polyhedra have each element as a face. */
  static int[] uses(UnstructuredZone zone) {
    int[] uses = new int[(int) zone.elementCount()];
    for (Block block : zone.blocks()) {
      if (block instanceof PolyhedronBlock polyhedra) {
        for (int at = 0; at < polyhedra.faces().size(); at++) {
          uses[Polyhedra.face(polyhedra.faces().get(at))]++;
        }
      }
    }
    return uses;
  }

  private void claim() {
    for (int index = 0; index < mesh.groups().size(); index++) {
      Group group = mesh.groups().get(index);
      if (!group.isBoundary()) {
        continue;
      }
      for (Selection part : mesh.members(group)) {
        for (int face : faces(part)) {
          if (owners[face] == UNCLAIMED) {
            owners[face] = index;
          }
        }
      }
    }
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
      if (owners[face] == UNCLAIMED) {
        double area = Polyhedra.area(zone.points(), Elements.corners(zone, face)).length();
        index.within(Vector.at(centres, at), COINCIDING * Math.sqrt(area), near);
        if (near.size() == 2) {
          owners[open.get(near.get(0))] = NOT_OPEN;
          owners[open.get(near.get(1))] = NOT_OPEN;
        }
      }
    }
  }

  private Map<String, Group> byOwner() {
    Map<Integer, IntList> faces = new TreeMap<>();
    for (int face : open.filter(each -> owners[each] != NOT_OPEN).toArray()) {
      faces.computeIfAbsent(owners[face], unused -> new IntList()).add(face);
    }
    Map<String, Group> boundaries = new LinkedHashMap<>();
    faces.forEach(
        (owner, own) -> {
          Group boundary = boundary(owner, List.of(new Selection.Elements(0, own.drain())));
          boundaries.put(boundary.name(), boundary);
        });
    return boundaries;
  }

  private Group boundary(int owner, List<Selection> faces) {
    if (owner == UNCLAIMED) {
      String name = Names.of(mesh.groups()).claim(Boundary.UNASSIGNED);
      return Group.boundary(name, Condition.UNSPECIFIED, faces);
    }
    Group group = mesh.groups().get(owner);
    return Group.boundary(group.name(), Objects.requireNonNull(group.condition()), faces);
  }
}

package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;

/**
 * Makes the entries of $Periodic for one pair of patches. The master patch is moved onto the copy,
 * and each of the copy's nodes takes the nearest node there, if that is close; a hanging node so
 * gets no partner. Gmsh allows an entity one master, so each of the copy's takes the entity
 * opposite its first face, even where it covers several.
 */
final class PeriodicPairing {
  /** A partner is at most this part of the way to the next node of the same face. */
  private static final double REACH = 0.3;

  private final ClassifiedMesh mesh;
  private final UnstructuredZone zone;
  private final Motion motion;

  private PeriodicPairing(ClassifiedMesh mesh, Motion motion) {
    this.mesh = mesh;
    this.motion = motion;
    zone = mesh.zone();
  }

  /**
   * Returns the entries for a joined mesh's links, in which each patch is followed by its image.
   */
  static List<PeriodicEntry> entries(List<Link> links, ClassifiedMesh mesh) {
    List<PeriodicEntry> entries = new ArrayList<>();
    for (int at = 0; at + 1 < links.size(); at += 2) {
      Link.Patch master = (Link.Patch) links.get(at);
      Link.Patch copy = (Link.Patch) links.get(at + 1);
      PeriodicPairing pairing = new PeriodicPairing(mesh, Objects.requireNonNull(master.motion()));
      entries.addAll(pairing.pair(facesOf(master), facesOf(copy)));
    }
    return entries;
  }

  private static int[] facesOf(Link.Patch patch) {
    return ((Selection.Elements) patch.here()).elements().toArray();
  }

  private List<PeriodicEntry> pair(int[] masterFaces, int[] copyFaces) {
    Map<Integer, Entity> masterOfEntity = pairEntities(masterFaces, copyFaces);
    List<PeriodicEntry> entries = new ArrayList<>();
    pairNodes(masterFaces, copyFaces)
        .forEach(
            (copy, masterOfNode) -> {
              Entity master = Objects.requireNonNull(masterOfEntity.get(copy));
              entries.add(
                  new PeriodicEntry(
                      master.dimension(),
                      copy,
                      master.tag(),
                      matrix(),
                      ints(masterOfNode.keySet()),
                      ints(masterOfNode.values())));
            });
    return entries;
  }

  /** Returns the master for the tag of each of the copy's entities. */
  private Map<Integer, Entity> pairEntities(int[] masterFaces, int[] copyFaces) {
    double[] images = new double[3 * masterFaces.length];
    for (int at = 0; at < masterFaces.length; at++) {
      motion.apply(centreOf(masterFaces[at])).store(images, at);
    }
    PointIndex index = PointIndex.of(images);
    Map<Integer, Entity> masters = new HashMap<>();
    for (int face : copyFaces) {
      masters.computeIfAbsent(
          mesh.entityOf(face).tag(),
          unused -> mesh.entityOf(masterFaces[index.nearest(centreOf(face))]));
    }
    return masters;
  }

  /** Returns, for the tag of each of the copy's entities, the master of each node that has one. */
  private Map<Integer, Map<Integer, Integer>> pairNodes(int[] masterFaces, int[] copyFaces) {
    IntList listed = new IntList();
    for (int face : masterFaces) {
      listed.addAll(IntList.of(Elements.nodes(zone, face)));
    }
    int[] masterNodes = listed.distinct().toArray();
    double[] images = new double[3 * masterNodes.length];
    for (int at = 0; at < masterNodes.length; at++) {
      motion.apply(zone.points().at(masterNodes[at])).store(images, at);
    }
    PointIndex index = PointIndex.of(images);
    Map<Integer, Map<Integer, Integer>> pairs = new TreeMap<>();
    for (int face : copyFaces) {
      int[] nodes = Elements.nodes(zone, face);
      int entity = mesh.entityOf(face).tag();
      for (int node : nodes) {
        Vector position = zone.points().at(node);
        int nearest = index.nearest(position);
        if (Vector.at(images, nearest).distance(position) <= REACH * spacing(node, nodes)) {
          pairs.computeIfAbsent(entity, unused -> new TreeMap<>()).put(node, masterNodes[nearest]);
        }
      }
    }
    return pairs;
  }

  private Vector centreOf(int face) {
    return Elements.mean(zone.points(), Elements.corners(zone, face));
  }

  /** Returns the distance from a node to the nearest other one of its face. */
  private double spacing(int node, int[] faceNodes) {
    Vector position = zone.points().at(node);
    double spacing = Double.MAX_VALUE;
    for (int other : faceNodes) {
      if (other != node) {
        spacing = Math.min(spacing, zone.points().at(other).distance(position));
      }
    }
    return spacing;
  }

  private Doubles matrix() {
    Motion turn = new Motion(Vector.ZERO, motion.angles(), Vector.ZERO);
    Vector x = turn.apply(new Vector(1, 0, 0));
    Vector y = turn.apply(new Vector(0, 1, 0));
    Vector z = turn.apply(new Vector(0, 0, 1));
    Vector shift = motion.apply(Vector.ZERO);
    double[] matrix = new double[PeriodicEntry.MATRIX_SIZE];
    for (int row = 0; row < 3; row++) {
      matrix[4 * row] = x.get(row);
      matrix[4 * row + 1] = y.get(row);
      matrix[4 * row + 2] = z.get(row);
      matrix[4 * row + 3] = shift.get(row);
    }
    matrix[matrix.length - 1] = 1;
    return Doubles.adopt(matrix);
  }

  private static Ints ints(Collection<Integer> values) {
    return Ints.adopt(values.stream().mapToInt(Integer::intValue).toArray());
  }
}

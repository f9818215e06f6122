package org.meshconv.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;

/** Makes the entries of $Periodic from a plain mesh's pairs of patches. */
final class PeriodicEntries {
  private PeriodicEntries() {}

  static List<PeriodicLink> of(Mesh plain, EntityPlan plan) {
    List<PeriodicLink> entries = new ArrayList<>();
    for (int at = 0; at + 1 < plain.links().size(); at += 2) {
      Link.Patch master = (Link.Patch) plain.links().get(at);
      Link.Patch copy = (Link.Patch) plain.links().get(at + 1);
      add(
          plan,
          ((Selection.Elements) master.here()).elements(),
          ((Selection.Elements) copy.here()).elements(),
          Objects.requireNonNull(master.motion()),
          entries);
    }
    return entries;
  }

  private static void add(
      EntityPlan plan, Ints masters, Ints copies, Motion motion, List<PeriodicLink> entries) {
    UnstructuredZone zone = plan.zone;
    Points points = zone.points();
    IntList all = new IntList();
    double[] centres = new double[3 * masters.size()];
    for (int face = 0; face < masters.size(); face++) {
      all.addAll(IntList.of(Elements.nodes(zone, masters.get(face))));
      motion
          .apply(Elements.mean(points, Elements.corners(zone, masters.get(face))))
          .store(centres, face);
    }
    int[] nodes = all.distinct().toArray();
    double[] images = new double[3 * nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      motion.apply(points.at(nodes[node])).store(images, node);
    }
    PointIndex nodeIndex = PointIndex.of(images);
    PointIndex faceIndex = PointIndex.of(centres);
    Map<Integer, Map<Integer, Integer>> pairs = new TreeMap<>();
    Map<Integer, Entity> masterOf = new HashMap<>();
    for (int face : copies.toArray()) {
      int[] own = Elements.nodes(zone, face);
      int tag = plan.entityOf(face).tag();
      masterOf.computeIfAbsent(
          tag,
          unused ->
              plan.entityOf(
                  masters.get(
                      faceIndex.nearest(Elements.mean(points, Elements.corners(zone, face))))));
      for (int node : own) {
        Vector position = points.at(node);
        double spacing =
            Arrays.stream(own)
                .filter(other -> other != node)
                .mapToDouble(other -> points.at(other).distance(position))
                .min()
                .orElse(Double.MAX_VALUE);
        int nearest = nodeIndex.nearest(position);
        // A hanging node has no partner.
        if (Vector.at(images, nearest).distance(position) <= 0.3 * spacing) {
          pairs.computeIfAbsent(tag, unused -> new TreeMap<>()).put(node, nodes[nearest]);
        }
      }
    }
    pairs.forEach(
        (tag, own) -> {
          Entity master = Objects.requireNonNull(masterOf.get(tag));
          entries.add(
              new PeriodicLink(
                  master.dimension(),
                  tag,
                  master.tag(),
                  matrix(motion),
                  ints(own.keySet()),
                  ints(own.values())));
        });
  }

  private static Ints ints(Collection<Integer> values) {
    return Ints.adopt(values.stream().mapToInt(Integer::intValue).toArray());
  }

  private static Doubles matrix(Motion motion) {
    Motion turn = new Motion(Vector.ZERO, motion.angles(), Vector.ZERO);
    List<Vector> columns =
        List.of(
            turn.apply(new Vector(1, 0, 0)),
            turn.apply(new Vector(0, 1, 0)),
            turn.apply(new Vector(0, 0, 1)),
            motion.apply(Vector.ZERO));
    double[] matrix = new double[16];
    Arrays.setAll(matrix, at -> at < 12 ? columns.get(at % 4).get(at / 4) : at == 15 ? 1 : 0);
    return Doubles.adopt(matrix);
  }
}

package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;

/**
 * The places in the straight mesh at which a volume curving knows the move, each once.
 *
 * @param places where they are
 * @param moves the way from each to its place in the curved mesh
 */
record ControlPoints(List<Vector> places, List<Vector> moves) {
  /** Places that are nearer than this part of the mesh's size are one. */
  private static final double SAME_PLACE = 1e-12;

  /** A move below so many units in the last place of the coordinates is a rounding error. */
  private static final double NOISE = 64;

  /**
   * Returns the held nodes within a region, and in a mesh with pyramids more points of the sides.
   */
  static ControlPoints of(
      MovingMesh moving, HeldNodes held, double[] straight, Predicate<Vector> region) {
    ControlPoints all = new ControlPoints(new ArrayList<>(), new ArrayList<>());
    for (int node = 0; node < straight.length / 3; node++) {
      if (held.isHeld(node)) {
        all.add(Vector.at(straight, node), Vector.at(moving.xyz(), node));
      }
    }
    if (moving.connected().cells().presentTables().stream()
        .anyMatch(tables -> tables.type.shape() == Shape.PYRAMID)) {
      all.addBetweenNodes(moving, held, straight);
    }
    return all.distinctWithin(region, Bounds.of(Points.adopt(straight)));
  }

  private void add(Vector straight, Vector curved) {
    places.add(straight);
    moves.add(curved.minus(straight));
  }

  /**
   * A pyramid's inner nodes stand over the gaps between its base's nodes, where the functions would
   * sag by more than a thin layer's height.
   */
  private void addBetweenNodes(MovingMesh moving, HeldNodes held, double[] straight) {
    Sides sides = moving.connected().sides();
    Map<ElementType, List<Weights>> samples = new HashMap<>();
    for (Boundary boundary : moving.connected().boundaries()) {
      for (int slot : boundary.sides().toArray()) {
        int[] nodes = moving.connected().sourceNodes(slot);
        if (Arrays.stream(nodes).allMatch(held::isHeld)) {
          for (Weights sample :
              samples.computeIfAbsent(sides.type(slot), ControlPoints::twiceAsFine)) {
            add(sample.position(straight, nodes, 0), sample.position(moving.xyz(), nodes, 0));
          }
        }
      }
    }
  }

  private static List<Weights> twiceAsFine(ElementType type) {
    int steps = 2 * type.order();
    List<Weights> samples = new ArrayList<>();
    Grids.each(
        new Index(0, 0, 0),
        new Index(steps, steps, 0),
        (i, j, k) -> {
          if (type.shape().contains(i, j, k, steps)) {
            samples.add(Weights.at(type, new Vector(i, j, k).times(1.0 / steps)));
          }
        });
    return samples;
  }

  private ControlPoints distinctWithin(Predicate<Vector> region, Bounds bounds) {
    double[] xyz = new double[3 * places.size()];
    Arrays.setAll(xyz, at -> places.get(at / 3).get(at % 3));
    PointIndex index = PointIndex.of(xyz);
    double noise = NOISE * Math.ulp(bounds.centre().length() + bounds.size());
    ControlPoints kept = new ControlPoints(new ArrayList<>(), new ArrayList<>());
    IntList near = new IntList();
    for (int at = 0; at < places.size(); at++) {
      near.clear();
      index.within(places.get(at), SAME_PLACE * bounds.size() + noise, near);
      if (region.test(places.get(at)) && Arrays.stream(near.toArray()).min().orElse(at) == at) {
        kept.places.add(places.get(at));
        kept.moves.add(moves.get(at).length() > noise ? moves.get(at) : Vector.ZERO);
      }
    }
    return kept;
  }
}

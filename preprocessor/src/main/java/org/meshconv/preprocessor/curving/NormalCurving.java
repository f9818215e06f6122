package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/**
 * Curves boundaries from the normals at their corners. Each edge becomes the cubic that leaves both
 * ends at right angles to the normals, and the sides and cells are blended from the edges.
 *
 * <p>Corners move only where the normals give them another place. An edge with one normal on each
 * side follows the line in which the two surfaces meet; where more than two sides share an edge,
 * only the first and the last count.
 */
public final class NormalCurving {
  /** Normals that differ by more than 2 degrees belong to two surfaces with a sharp edge. */
  private static final double CREASE = Math.sin(Math.toRadians(2));

  private final MovingMesh moving;
  private final Sides sides;

  private final Map<Integer, Vector> cornerPlaces = new LinkedHashMap<>();
  private final Map<Ends, Edge> edges = new LinkedHashMap<>();

  /** An edge's corners, the lower node first. */
  private record Ends(int start, int end) {
    // Spelled out, because linking the generated methods costs tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ends ends && start == ends.start && end == ends.end;
    }

    @Override
    public int hashCode() {
      return 31 * start + end;
    }
  }

  /** An edge's nodes from its start, and each adjoining side's normal at either end. */
  private record Edge(Ints nodes, List<Vector> atStart, List<Vector> atEnd) {}

  private NormalCurving(MovingMesh moving) {
    this.moving = moving;
    sides = moving.connected().sides();
  }

  /**
   * Returns the mesh at an order, curved along all boundaries that have a curve index.
   *
   * @param indices the curve indices that the mesh must have
   * @throws org.meshconv.model.BadInputException if it lacks one, has none at all, or has no solids
   */
  public static Mesh of(
      Mesh source, int order, Set<Integer> indices, Normals normals, Context context) {
    NormalCurving curving =
        new NormalCurving(
            CurvingSetup.movingMesh(
                CurvingSetup.straightened(source, context), order, indices, context));
    curving
        .moving
        .curvedSides()
        .forEach((index, slots) -> curving.collectEdges(index, slots, normals));
    curving.cornerPlaces.forEach(curving.moving::pin);
    curving.edges.values().forEach(curving::bend);
    curving.moving.blend();
    return curving.moving.curvedResult(context);
  }

  private Vector point(int node) {
    return Vector.at(moving.xyz(), node);
  }

  private int[] corners(int slot) {
    int[] nodes = moving.connected().sourceNodes(slot);
    return Arrays.stream(TypeTables.of(sides.type(slot)).corners)
        .map(corner -> nodes[corner])
        .toArray();
  }

  /** Each curve index has normals of its own, which keeps the edges between indices sharp. */
  private void collectEdges(int index, IntList slots, Normals normals) {
    Map<Integer, Vector> estimates = estimateNormals(slots);
    for (int slot : slots.toArray()) {
      int[] nodes = moving.connected().sourceNodes(slot);
      int[] corners = corners(slot);
      Vector rough = sides.area(slot).unit();
      Vector[] ring = Arrays.stream(corners).mapToObj(this::point).toArray(Vector[]::new);
      double size = CurvingSetup.shortestEdge(ring);
      Vector[] own = new Vector[corners.length];
      for (int at = 0; at < corners.length; at++) {
        Vector given = normals.at(index, ring[at], rough, size);
        own[at] =
            Objects.requireNonNullElse(given, estimates.getOrDefault(corners[at], rough)).unit();
        Vector place = normals.projected(index, ring[at], size);
        if (!place.equals(ring[at])) {
          cornerPlaces.put(corners[at], place);
        }
      }
      if (normals.isPlane(index, ring, size)) {
        Arrays.fill(own, planeNormal(corners));
      }
      for (int at = 0; at < corners.length; at++) {
        int next = (at + 1) % corners.length;
        int start = corners[at] < corners[next] ? at : next;
        int end = at + next - start;
        Edge edge =
            edges.computeIfAbsent(
                new Ends(corners[start], corners[end]),
                unused ->
                    new Edge(
                        Ints.adopt(sides.type(slot).partNodes(start, end)).map(node -> nodes[node]),
                        new ArrayList<>(),
                        new ArrayList<>()));
        edge.atStart.add(own[start]);
        edge.atEnd.add(own[end]);
      }
    }
  }

  private Vector planeNormal(int[] corners) {
    Vector[] ring =
        Arrays.stream(corners)
            .mapToObj(corner -> cornerPlaces.getOrDefault(corner, point(corner)))
            .toArray(Vector[]::new);
    return ring[2].minus(ring[0]).cross(ring[ring.length - 1].minus(ring[1])).unit();
  }

  /**
   * Weighs each side by its angle's sine over its two edges' lengths, which is exact on a sphere.
   */
  private Map<Integer, Vector> estimateNormals(IntList slots) {
    Map<Integer, Vector> sums = new HashMap<>();
    for (int slot : slots.toArray()) {
      int[] corners = corners(slot);
      for (int at = 0; at < corners.length; at++) {
        Vector out = point(corners[(at + 1) % corners.length]).minus(point(corners[at]));
        Vector back =
            point(corners[(at + corners.length - 1) % corners.length]).minus(point(corners[at]));
        if (out.length() > 0 && back.length() > 0) {
          sums.merge(
              corners[at], out.cross(back).times(1 / out.dot(out) / back.dot(back)), Vector::plus);
        }
      }
    }
    joinPeriodic(sums);
    return sums;
  }

  /** A node on a periodic side has half of its surroundings at its image. */
  private void joinPeriodic(Map<Integer, Vector> sums) {
    for (Periodicity periodicity : moving.connected().periodicities()) {
      Motion turn = new Motion(Vector.ZERO, periodicity.motion().angles(), Vector.ZERO);
      Set<Integer> done = new HashSet<>();
      for (int slot :
          IntList.of(periodicity.from()).filter(each -> sides.partner(each) >= 0).toArray()) {
        int[] mine = moving.connected().sourceNodes(slot);
        int[] theirs = moving.connected().partnerSourceNodes(slot);
        for (int node = 0; node < mine.length; node++) {
          Vector here = sums.get(mine[node]);
          Vector there = sums.get(theirs[node]);
          if (here != null && there != null && done.add(mine[node])) {
            Vector sum = turn.apply(here).plus(there);
            sums.put(theirs[node], sum);
            sums.put(mine[node], turn.inverse().apply(sum));
          }
        }
      }
    }
  }

  private void bend(Edge edge) {
    int steps = edge.nodes.size() - 1;
    Vector start = point(edge.nodes.get(0));
    Vector end = point(edge.nodes.get(steps));
    Vector first = start.plus(handle(end.minus(start), edge.atStart));
    Vector second = end.plus(handle(start.minus(end), edge.atEnd));
    for (int step = 1; step < steps; step++) {
      double t = (double) step / steps;
      double s = 1 - t;
      moving.pin(
          edge.nodes.get(step),
          start
              .times(s * s * s)
              .plus(first.times(3 * s * s * t))
              .plus(second.times(3 * s * t * t))
              .plus(end.times(t * t * t)));
    }
  }

  /** Returns the way from an end to its control point, as long as fits a circular arc best. */
  private static Vector handle(Vector chord, List<Vector> normals) {
    Vector normal = normals.get(0);
    Vector crease = normal.cross(normals.get(normals.size() - 1));
    Vector tangent =
        crease.length() > CREASE
            ? crease.times(Math.signum(crease.dot(chord))).unit()
            : chord.minus(normal.times(normal.dot(chord))).unit();
    return tangent.length() == 0
        ? chord.times(1.0 / 3)
        : tangent.times(2 * chord.length() / (3 * (1 + tangent.dot(chord.unit()))));
  }
}

package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** A surface mesh made by cutting each side of a coarse one into a regular pattern. */
final class FineSurface {
  private static final int MOST_STEPS = 64;

  private final UnstructuredZone zone;
  private final PointIndex index;
  private final Map<Integer, List<int[]>> facesAt = new HashMap<>();
  private final IntList near = new IntList();

  FineSurface(Mesh mesh, Context context) {
    zone =
        UniformMesh.at(
                1,
                mesh.withGroups(List.of()).withLinks(List.of()),
                context.with(context.options(), new Report()))
            .zone();
    index = PointIndex.of(zone.points().toArray());
    for (int face : Elements.ofDimension(zone, 2).toArray()) {
      int[] corners = Elements.corners(zone, face);
      Arrays.stream(corners)
          .forEach(node -> facesAt.computeIfAbsent(node, unused -> new ArrayList<>()).add(corners));
    }
  }

  Vector point(int node) {
    return zone.points().at(node);
  }

  /**
   * Returns the nodes of the patch between a coarse side's corners, by [v][u] with u from its first
   * corner to its second, or null if there is none.
   */
  int @Nullable [][] patch(Vector[] corners, int likelySteps) {
    double limit =
        0.01
            * IntStream.range(0, corners.length)
                .mapToDouble(at -> corners[at].distance(corners[(at + 1) % corners.length]))
                .min()
                .orElseThrow();
    index.within(corners[0], limit, near);
    for (int steps :
        IntStream.concat(IntStream.of(likelySteps), IntStream.rangeClosed(1, MOST_STEPS))
            .toArray()) {
      for (int start : near.toArray()) {
        for (int[] face : facesAt.getOrDefault(start, List.of())) {
          for (int turn :
              face.length == corners.length ? new int[] {1, face.length - 1} : new int[0]) {
            int[][] grid = unfold(face, Elements.indexOf(face, start), turn, steps);
            if (grid != null
                && point(grid[0][steps]).distance(corners[1]) <= limit
                && point(grid[steps][0]).distance(corners[corners.length - 1]) <= limit
                && (corners.length == 3
                    || point(grid[steps][steps]).distance(corners[2]) <= limit)) {
              return grid;
            }
          }
        }
      }
    }
    return null;
  }

  /** Lays the faces out as a grid from one of them, each next one found across an edge. */
  private int @Nullable [][] unfold(int[] face, int at, int turn, int steps) {
    int count = face.length;
    int[][] grid = new int[steps + 1][steps + 1];
    grid[0][0] = face[at];
    grid[0][1] = face[(at + turn) % count];
    grid[1][0] = face[(at + count - turn) % count];
    grid[1][1] = count == 4 ? face[(at + 2) % 4] : 0;
    boolean whole = true;
    for (int v = 0; v < steps && whole; v++) {
      for (int u = 0; u < (count == 4 ? steps : steps - v) && whole; u++) {
        if (count == 3) {
          // The triangle that points up, unless it is known, and then the one beside it.
          whole =
              (u == 0 && v == 0)
                  || (u == 0
                      ? set(grid, 0, v + 1, beyond(grid[v][0], grid[v][1], grid[v - 1][1], 3))
                      : set(
                          grid,
                          u + 1,
                          v,
                          beyond(grid[v][u], grid[v + 1][u], grid[v + 1][u - 1], 3)));
          whole =
              whole
                  && (u + v + 1 == steps
                      || set(
                          grid,
                          u + 1,
                          v + 1,
                          beyond(grid[v][u + 1], grid[v + 1][u], grid[v][u], 3)));
        } else if (u > 0) {
          whole =
              set(grid, u + 1, v, beyond(grid[v][u], grid[v + 1][u], grid[v][u - 1], 4))
                  && set(grid, u + 1, v + 1, beyond(grid[v + 1][u], grid[v][u], grid[v][u - 1], 4));
        } else if (v > 0) {
          whole =
              set(grid, 0, v + 1, beyond(grid[v][0], grid[v][1], grid[v - 1][0], 4))
                  && set(grid, 1, v + 1, beyond(grid[v][1], grid[v][0], grid[v - 1][0], 4));
        }
      }
    }
    return whole ? grid : null;
  }

  private static boolean set(int[][] grid, int u, int v, int node) {
    grid[v][u] = node;
    return node >= 0;
  }

  /**
   * In the face on an edge that lacks the node behind, returns the edge's start's other neighbour.
   */
  private int beyond(int start, int end, int behind, int cornerCount) {
    for (int[] face : facesAt.getOrDefault(start, List.of())) {
      int at = Elements.indexOf(face, start);
      int next = face[(at + 1) % face.length];
      int before = face[(at + face.length - 1) % face.length];
      if (face.length == cornerCount
          && (next == end || before == end)
          && Elements.indexOf(face, behind) < 0) {
        return next == end ? before : next;
      }
    }
    return -1;
  }
}

package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/**
 * A surface mesh made by cutting each side of a coarse one into a regular pattern.
 *
 * <p>Nothing says which fine faces belong to a coarse side. So a fine face at the side's first
 * corner is unfolded into a grid, neighbour by neighbour, for each number of steps and each of its
 * two windings, until the grid's corners are the side's. That fails if the fine faces of one side
 * do not share their nodes, have another shape than the side, or are over 64 along an edge.
 */
final class SubdividedSurface {
  private static final int MOST_STEPS = 64;

  /** The part of a side's shortest edge by which the two meshes' corners may differ. */
  private static final double CORNER_TOLERANCE = 0.01;

  private final UnstructuredZone zone;
  private final PointIndex index;
  private final Map<Integer, List<int[]>> facesAt;

  private SubdividedSurface(
      UnstructuredZone zone, PointIndex index, Map<Integer, List<int[]>> facesAt) {
    this.zone = zone;
    this.index = index;
    this.facesAt = facesAt;
  }

  /** Indexes the faces of a mesh by their corners. */
  static SubdividedSurface of(Mesh mesh, Context context) {
    Mesh bare = mesh.withGroups(List.of()).withLinks(List.of());
    UnstructuredZone zone =
        UniformMesh.at(1, bare, context.with(context.options(), new Report())).zone();
    Map<Integer, List<int[]>> facesAt = new HashMap<>();
    for (int face : Elements.ofDimension(zone, 2).toArray()) {
      int[] corners = Elements.corners(zone, face);
      for (int node : corners) {
        facesAt.computeIfAbsent(node, unused -> new ArrayList<>()).add(corners);
      }
    }
    return new SubdividedSurface(zone, PointIndex.of(zone.points().toArray()), facesAt);
  }

  Vector point(int node) {
    return zone.points().at(node);
  }

  /**
   * Returns the nodes of the patch between a coarse side's corners, by [v][u] with u from its first
   * corner to its second, or null if there is none.
   */
  int @Nullable [][] patch(Vector[] corners, int likelySteps) {
    double limit = CORNER_TOLERANCE * CurvingSetup.shortestEdge(corners);
    IntList near = new IntList();
    index.within(corners[0], limit, near);
    for (int attempt = 0; attempt <= MOST_STEPS; attempt++) {
      int[][] grid = patchFrom(near, corners, attempt == 0 ? likelySteps : attempt, limit);
      if (grid != null) {
        return grid;
      }
    }
    return null;
  }

  private int @Nullable [][] patchFrom(IntList starts, Vector[] corners, int steps, double limit) {
    for (int start : starts.toArray()) {
      for (int[] face : facesAt.getOrDefault(start, List.of())) {
        if (face.length != corners.length) {
          continue;
        }
        for (int turn : new int[] {1, face.length - 1}) {
          int[][] grid = unfold(face, Elements.indexOf(face, start), turn, steps);
          if (grid != null && endsAt(grid, corners, limit)) {
            return grid;
          }
        }
      }
    }
    return null;
  }

  private boolean endsAt(int[][] grid, Vector[] corners, double limit) {
    int steps = grid.length - 1;
    return point(grid[0][steps]).distance(corners[1]) <= limit
        && point(grid[steps][0]).distance(corners[corners.length - 1]) <= limit
        && (corners.length == 3 || point(grid[steps][steps]).distance(corners[2]) <= limit);
  }

  /** Lays the faces out as a grid from one of them, each next one found across an edge. */
  private int @Nullable [][] unfold(int[] face, int at, int turn, int steps) {
    int count = face.length;
    int[][] grid = new int[steps + 1][steps + 1];
    grid[0][0] = face[at];
    grid[0][1] = face[(at + turn) % count];
    grid[1][0] = face[(at + count - turn) % count];
    if (count == 4) {
      grid[1][1] = face[(at + 2) % 4];
    }
    for (int v = 0; v < steps; v++) {
      int rowLength = count == 4 ? steps : steps - v;
      for (int u = 0; u < rowLength; u++) {
        boolean found = count == 4 ? addQuadrilateral(grid, u, v) : addTriangles(grid, u, v);
        if (!found) {
          return null;
        }
      }
    }
    return grid;
  }

  private boolean addQuadrilateral(int[][] grid, int u, int v) {
    if (u > 0) {
      return set(grid, u + 1, v, beyond(grid[v][u], grid[v + 1][u], grid[v][u - 1], 4))
          && set(grid, u + 1, v + 1, beyond(grid[v + 1][u], grid[v][u], grid[v][u - 1], 4));
    } else if (v > 0) {
      return set(grid, 0, v + 1, beyond(grid[v][0], grid[v][1], grid[v - 1][0], 4))
          && set(grid, 1, v + 1, beyond(grid[v][1], grid[v][0], grid[v - 1][0], 4));
    }
    return true;
  }

  /** Adds the triangle that points up, unless it is the first, and then the one beside it. */
  private boolean addTriangles(int[][] grid, int u, int v) {
    boolean found = true;
    if (u > 0) {
      found = set(grid, u + 1, v, beyond(grid[v][u], grid[v + 1][u], grid[v + 1][u - 1], 3));
    } else if (v > 0) {
      found = set(grid, 0, v + 1, beyond(grid[v][0], grid[v][1], grid[v - 1][1], 3));
    }
    boolean endsRow = u + v + 2 == grid.length;
    if (!found || endsRow) {
      return found;
    }
    return set(grid, u + 1, v + 1, beyond(grid[v][u + 1], grid[v + 1][u], grid[v][u], 3));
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

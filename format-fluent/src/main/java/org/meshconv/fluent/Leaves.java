package org.meshconv.fluent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;

/**
 * Takes the refined cells and faces out of an adapted mesh.
 *
 * <p>Where a coarse cell meets finer ones, both its own face and that face's children name it. If
 * all such faces are quadrilaterals that are refined once, the cell keeps its own, and so its
 * shape; the children are open, and become a mortar when the mesh is connected. Otherwise the cell
 * keeps the children, and is a polygon or a polyhedron.
 */
final class Leaves {
  private final ParsedGrid grid;
  private final FaceTable faces;
  private final Points points;

  /** The node in the middle of each edge that has been halved. */
  private final Map<List<Integer>, Integer> middles = new HashMap<>();

  private Leaves(ParsedGrid grid, Points points) {
    this.grid = grid;
    this.points = points;
    faces = grid.faces;
  }

  /**
   * Takes their cells from the faces that go. The faces' nodes count from 0.
   *
   * @return what gives a face's ring the hanging nodes of its edges, if any has such
   */
  static Optional<UnaryOperator<int[]>> keep(ParsedGrid grid, Points points) {
    if (grid.children.isEmpty() && grid.refinedCells.isEmpty()) {
      return Optional.empty();
    }
    return new Leaves(grid, points).keep();
  }

  private Optional<UnaryOperator<int[]>> keep() {
    for (int face = 0; face < faces.count(); face++) {
      for (int side = 0; side < 2; side++) {
        if (grid.refinedCells.contains(faces.cell(face, side))) {
          faces.setCell(face, side, FaceTable.NO_CELL);
        }
      }
    }
    List<Integer> coarse =
        grid.children.keySet().stream()
            .filter(parent -> faces.hasCell(grid.placeOfFace(parent)))
            .toList();
    if (coarse.stream().allMatch(this::suitsAMortar)) {
      coarse.forEach(this::openChildren);
      return Optional.empty();
    }
    for (int parent : coarse) {
      if (grid.dimension == 3) {
        findMiddles(parent);
      }
      faces.setCell(grid.placeOfFace(parent), 0, FaceTable.NO_CELL);
      faces.setCell(grid.placeOfFace(parent), 1, FaceTable.NO_CELL);
    }
    return middles.isEmpty() ? Optional.empty() : Optional.of(this::withMiddles);
  }

  private int[] childrenOf(int parent) {
    return grid.children.getOrDefault(parent, new int[0]);
  }

  private boolean suitsAMortar(int parent) {
    int place = grid.placeOfFace(parent);
    return faces.ring(place).length == 4
        && !faces.hasTwoCells(place)
        && Arrays.stream(childrenOf(parent))
            .allMatch(
                child ->
                    childrenOf(child).length == 0 && faces.hasTwoCells(grid.placeOfFace(child)));
  }

  private void openChildren(int parent) {
    int cell =
        Math.max(faces.cell(grid.placeOfFace(parent), 0), faces.cell(grid.placeOfFace(parent), 1));
    for (int child : childrenOf(parent)) {
      int place = grid.placeOfFace(child);
      faces.setCell(place, faces.cell(place, 0) == cell ? 0 : 1, FaceTable.NO_CELL);
    }
  }

  /**
   * An edge's middle is the children's node that lies next to both its ends, and nearest its
   * centre.
   */
  private void findMiddles(int parent) {
    Map<Integer, Set<Integer>> next = new HashMap<>();
    for (int child : childrenOf(parent)) {
      int[] ring = faces.ring(grid.placeOfFace(child));
      for (int at = 0; at < ring.length; at++) {
        int other = ring[(at + 1) % ring.length];
        next.computeIfAbsent(ring[at], unused -> new TreeSet<>()).add(other);
        next.computeIfAbsent(other, unused -> new TreeSet<>()).add(ring[at]);
      }
    }
    int[] ring = faces.ring(grid.placeOfFace(parent));
    for (int at = 0; at < ring.length; at++) {
      int from = ring[at];
      int to = ring[(at + 1) % ring.length];
      Set<Integer> beside = next.getOrDefault(from, Set.of());
      Vector centre = points.at(from).plus(points.at(to)).times(0.5);
      if (!beside.contains(to)) {
        beside.stream()
            .filter(next.getOrDefault(to, Set.of())::contains)
            .min(Comparator.comparingDouble(node -> points.at(node).distance(centre)))
            .ifPresent(middle -> middles.put(edge(from, to), middle));
      }
    }
  }

  private static List<Integer> edge(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }

  private int[] withMiddles(int[] ring) {
    List<Integer> all = new ArrayList<>(Arrays.stream(ring).boxed().toList());
    for (int at = 0; at < all.size(); ) {
      Integer middle = middles.get(edge(all.get(at), all.get((at + 1) % all.size())));
      if (middle == null || all.contains(middle)) {
        at++;
      } else {
        all.add(at + 1, middle);
      }
    }
    return all.stream().mapToInt(Integer::intValue).toArray();
  }
}

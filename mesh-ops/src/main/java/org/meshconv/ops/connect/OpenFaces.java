package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Options;

/** The faces that only one polyhedron has, and the search for one that lies on another. */
final class OpenFaces {
  private static final int NO_CELL = Integer.MAX_VALUE;
  private static final int SEVERAL_CELLS = Integer.MIN_VALUE;

  /**
   * A face that lies on another.
   *
   * @param face the face
   * @param corners its node for each of the other's outward ring
   */
  record Match(int face, Ints corners) {}

  /** The open faces, in rising order. */
  final IntList all;

  private final UnstructuredZone zone;

  /**
   * For each element that is an open face, its cell's element; {@code ~cell} if it winds inwards.
   */
  private final int[] cells;

  private final BitSet open;
  private final PointIndex index;

  private OpenFaces(
      UnstructuredZone zone, IntList all, int[] cells, BitSet open, PointIndex index) {
    this.zone = zone;
    this.all = all;
    this.cells = cells;
    this.open = open;
    this.index = index;
  }

  static OpenFaces of(UnstructuredZone zone) {
    int[] cells = new int[(int) zone.elementCount()];
    Arrays.fill(cells, NO_CELL);
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index) instanceof PolyhedronBlock block) {
        for (int cell = 0; cell < block.size(); cell++) {
          for (int at = block.offsets().get(cell); at < block.offsets().get(cell + 1); at++) {
            int face = Polyhedra.face(block.faces().get(at));
            int element = zone.start(index) + cell;
            int signed = block.faces().get(at) < 0 ? ~element : element;
            cells[face] = cells[face] == NO_CELL ? signed : SEVERAL_CELLS;
          }
        }
      }
    }
    BitSet open = new BitSet();
    for (int face = 0; face < cells.length; face++) {
      if (cells[face] != NO_CELL && cells[face] != SEVERAL_CELLS) {
        open.set(face);
      }
    }
    IntList all = IntList.of(open.stream().toArray());
    double[] centres = new double[3 * all.size()];
    for (int at = 0; at < all.size(); at++) {
      Elements.centre(zone, all.get(at)).store(centres, at);
    }
    return new OpenFaces(zone, all, cells, open, PointIndex.of(centres));
  }

  boolean isOpen(int element) {
    return open.get(element);
  }

  /** Returns the elements that a part of a boundary or a link names; for nodes, the open faces. */
  IntList named(Selection part) {
    if (part instanceof Selection.Nodes listed) {
      BitSet nodes = new BitSet();
      Arrays.stream(listed.nodes().toArray()).forEach(nodes::set);
      return all.filter(face -> Arrays.stream(Elements.corners(zone, face)).allMatch(nodes::get));
    }
    if (!(part instanceof Selection.Elements listed)) {
      return new IntList();
    }
    IntList elements = IntList.of(listed.elements());
    BitSet solids = new BitSet();
    Arrays.stream(elements.filter(each -> Elements.dimension(zone, each) == 3).toArray())
        .forEach(solids::set);
    if (solids.isEmpty()) {
      return elements;
    }
    IntList faces = elements.filter(each -> !solids.get(each));
    faces.addAll(all.filter(face -> solids.get(cell(face))));
    return faces;
  }

  /** Returns the element of an open face's cell. */
  int cell(int face) {
    return Math.max(cells[face], ~cells[face]);
  }

  boolean windsInwards(int face) {
    return cells[face] < 0;
  }

  /** Returns an open face's corners around its outward normal. */
  int[] ring(int face) {
    int[] ring = Elements.corners(zone, face);
    if (windsInwards(face)) {
      Polyhedra.reverse(ring);
    }
    return ring;
  }

  /** Returns the centre of some faces, each weighed by its area. */
  Vector centroid(IntList faces) {
    Vector sum = Vector.ZERO;
    double total = 0;
    for (int face : faces.toArray()) {
      double area = Polyhedra.area(zone.points(), ring(face)).length();
      sum = sum.plus(Elements.centre(zone, face).times(area));
      total += area;
    }
    return total > 0 ? sum.times(1 / total) : Vector.ZERO;
  }

  /** Returns the limit for a face that the source declares to meet another. */
  double declaredLimit(int face) {
    return Tolerance.declaredFace(
        shortestEdge(face), Polyhedra.area(zone.points(), ring(face)).length());
  }

  /** Returns the limit for a face that merely coincides with another. */
  double coincidingLimit(int face, Options options) {
    return Tolerance.coinciding(shortestEdge(face), Elements.cornerPositions(zone, face), options);
  }

  /** Returns the shortest edge of a face's cell that has a length. */
  private double shortestEdge(int face) {
    int block = zone.blockOf(cell(face));
    PolyhedronBlock polyhedra = (PolyhedronBlock) zone.blocks().get(block);
    double shortest = Double.POSITIVE_INFINITY;
    for (int[] ring : Polyhedra.rings(zone, polyhedra, cell(face) - zone.start(block))) {
      for (int at = 0; at < ring.length; at++) {
        double edge =
            zone.points().at(ring[at]).distance(zone.points().at(ring[(at + 1) % ring.length]));
        if (edge > 0) {
          shortest = Math.min(shortest, edge);
        }
      }
    }
    return Double.isFinite(shortest) ? shortest : 0;
  }

  /**
   * Returns the allowed face that lies on a face's image and looks the other way, or null.
   *
   * @param motion what makes the image, or null for the face itself
   */
  @Nullable Match find(int face, @Nullable Motion motion, double limit, IntPredicate allowed) {
    int[] ring = ring(face);
    Vector[] image = new Vector[ring.length];
    for (int at = 0; at < ring.length; at++) {
      image[at] =
          motion == null ? zone.points().at(ring[at]) : motion.apply(zone.points().at(ring[at]));
    }
    Vector centre =
        motion == null ? Elements.centre(zone, face) : motion.apply(Elements.centre(zone, face));
    IntList near = new IntList();
    index.within(centre, Tolerance.centres(limit, centre), near);
    Match best = null;
    double least = limit;
    for (int place : near.toArray()) {
      int other = all.get(place);
      int[] theirs = ring(other);
      if (other == face || theirs.length != ring.length || !allowed.test(other)) {
        continue;
      }
      for (int first = 0; first < ring.length; first++) {
        int start = first;
        IntUnaryOperator corner = at -> theirs[Math.floorMod(start - at, theirs.length)];
        double gap = 0;
        for (int at = 0; at < ring.length && gap <= least; at++) {
          gap = Math.max(gap, image[at].distance(zone.points().at(corner.applyAsInt(at))));
        }
        if (gap <= least) {
          least = gap;
          best = new Match(other, Ints.range(0, ring.length).map(corner));
        }
      }
    }
    return best;
  }
}

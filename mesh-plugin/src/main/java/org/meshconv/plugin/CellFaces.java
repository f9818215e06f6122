package org.meshconv.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.PairedParts;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.Sizes;

/**
 * Faces whose numbers have been checked, and the faces of each cell.
 *
 * @param points the nodes
 * @param faces the faces; in a plane mesh they have two corners
 * @param cells the cells, whose faces are signed as in any polyhedron
 * @param isPlane whether all faces have two corners
 */
record CellFaces(Points points, PolygonBlock faces, PolyhedronBlock cells, boolean isPlane) {
  static CellFaces of(
      Points points,
      Ints offsets,
      Ints nodes,
      Ints owners,
      Ints neighbours,
      Numbering cellNumbers,
      Numbering faceNumbers) {
    int count = offsets.size() - 1;
    if (count < 1 || owners.size() != count || neighbours.size() > count) {
      throw new BadInputException(
          "has "
              + Phrases.count(Math.max(0, count), "face")
              + ", "
              + Phrases.count(owners.size(), "owner")
              + " and "
              + Phrases.count(neighbours.size(), "neighbour"));
    }
    PolygonBlock faces = new PolygonBlock("faces", offsets, nodes, faceNumbers);
    boolean isPlane = offsets.get(1) == 2;
    int cellCount = 0;
    for (int face = 0; face < count; face++) {
      int owner = owners.get(face);
      int neighbour = face < neighbours.size() ? neighbours.get(face) : FaceMeshBuilder.NO_CELL;
      requireNodes(faces, face, isPlane, points.size());
      if (owner == neighbour
          || Math.min(owner, neighbour) < FaceMeshBuilder.NO_CELL
          || Math.max(owner, neighbour) >= count) {
        throw new BadInputException(
            "face "
                + faceNumbers.get(face)
                + " names no cell, one cell twice, or a cell that cannot exist");
      }
      cellCount = Math.max(cellCount, Math.max(owner, neighbour) + 1);
    }
    return new CellFaces(
        points, faces, cells(owners, neighbours, cellCount, isPlane, cellNumbers), isPlane);
  }

  private static void requireNodes(PolygonBlock faces, int face, boolean isPlane, int nodeCount) {
    Ints nodes = faces.nodes();
    int start = faces.offsets().get(face);
    int end = faces.offsets().get(face + 1);
    if (isPlane ? end - start != 2 : end - start < 3) {
      throw new BadInputException(
          "face "
              + faces.numbering().get(face)
              + " has "
              + Phrases.count(end - start, "node")
              + " in a "
              + (isPlane ? "2D" : "3D")
              + " mesh");
    }
    for (int at = start; at < end; at++) {
      int node = nodes.get(at);
      if (node < 0 || node >= nodeCount) {
        throw new BadInputException(
            "face "
                + faces.numbering().get(face)
                + " names a node that is none of the "
                + nodeCount);
      }
    }
  }

  private static PolyhedronBlock cells(
      Ints owners, Ints neighbours, int count, boolean isPlane, Numbering numbers) {
    int[] starts = new int[count + 1];
    for (Ints cells : List.of(owners, neighbours)) {
      for (int face = 0; face < cells.size(); face++) {
        starts[cells.get(face) + 1]++;
      }
    }
    starts[0] = 0; // It has counted the missing cells.
    for (int cell = 0; cell < count; cell++) {
      if (starts[cell + 1] < (isPlane ? 3 : 4)) {
        throw new BadInputException(
            "cell " + numbers.get(cell) + " has only " + Phrases.count(starts[cell + 1], "face"));
      }
      starts[cell + 1] = Sizes.array((long) starts[cell + 1] + starts[cell], "faces of cells");
    }
    int[] next = starts.clone();
    int[] signed = new int[starts[count]];
    for (int face = 0; face < owners.size(); face++) {
      if (owners.get(face) >= 0) {
        signed[next[owners.get(face)]++] = face;
      }
      if (face < neighbours.size() && neighbours.get(face) >= 0) {
        signed[next[neighbours.get(face)]++] = ~face;
      }
    }
    return new PolyhedronBlock("cells", Ints.adopt(starts), Ints.adopt(signed), numbers);
  }

  /** Returns the corners of a face; for {@code ~face}, the other way round. */
  int[] ring(int signed) {
    int face = Polyhedra.face(signed);
    int[] ring = new int[faces.offsets().get(face + 1) - faces.offsets().get(face)];
    faces.nodes().copyTo(faces.offsets().get(face), ring, 0, ring.length);
    if (signed >= 0) {
      return ring;
    }
    Polyhedra.reverse(ring);
    return isPlane ? new int[] {ring[1], ring[0]} : ring;
  }

  /** Returns a cell's faces, each wound as its sign says. */
  int[][] rings(int cell) {
    int start = cells.offsets().get(cell);
    int[][] rings = new int[cells.offsets().get(cell + 1) - start][];
    for (int at = 0; at < rings.length; at++) {
      rings[at] = ring(cells.faces().get(start + at));
    }
    return rings;
  }

  /** Returns the faces that wind into their only cell. */
  BitSet inward() {
    BitSet behind = new BitSet();
    BitSet before = new BitSet();
    for (int at = 0; at < cells.faces().size(); at++) {
      int signed = cells.faces().get(at);
      (signed < 0 ? behind : before).set(Polyhedra.face(signed));
    }
    behind.andNot(before);
    return behind;
  }

  /** What a group can consist of. */
  enum Part {
    NODE,
    FACE,
    CELL
  }

  /** Refuses a group with a member that does not exist. */
  void requireMembers(String group, Ints members, Part of) {
    int count =
        switch (of) {
          case NODE -> points.size();
          case FACE -> faces.size();
          case CELL -> cells.size();
        };
    for (int at = 0; at < members.size(); at++) {
      int member = of == Part.FACE ? Polyhedra.face(members.get(at)) : members.get(at);
      if (member < 0 || member >= count) {
        throw new BadInputException(
            "'"
                + group
                + "' names a "
                + of.name().toLowerCase(Locale.ROOT)
                + " that is none of the "
                + count);
      }
    }
  }

  /** Returns those of some faces that have the nodes of an earlier one. */
  BitSet repeated(Ints some) {
    Map<Ints, Integer> first = new HashMap<>();
    BitSet repeated = new BitSet();
    for (int face : some.toArray()) {
      int[] corners = ring(face);
      Arrays.sort(corners);
      Integer earlier = first.putIfAbsent(Ints.adopt(corners), face);
      if (earlier != null && earlier != face) {
        repeated.set(face);
      }
    }
    return repeated;
  }

  /**
   * Returns the motion that takes each face to its partner, or null. A flat patch may also fit when
   * it is turned over, so what lies outside a face must land inside its partner's cell.
   */
  @Nullable Motion motion(Ints some, Ints partners, IntUnaryOperator cellOf) {
    List<Vector[]> here = new ArrayList<>(positions(some));
    List<Vector[]> there = new ArrayList<>(positions(partners));
    int largest =
        IntStream.range(0, some.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> normal(some.get(at)).length()))
            .orElseThrow();
    Vector centre = Elements.mean(points, ring(some.get(largest)));
    Vector image = Elements.mean(points, ring(partners.get(largest)));
    double size = centre.distance(here.get(largest)[0]);
    here.add(new Vector[] {centre.plus(outwards(some.get(largest), cellOf).times(size))});
    there.add(new Vector[] {image.minus(outwards(partners.get(largest), cellOf).times(size))});
    if (isPlane) {
      here.add(new Vector[] {centre.plus(new Vector(0, 0, size))});
      there.add(new Vector[] {image.plus(new Vector(0, 0, size))});
    }
    return PairedParts.of(here, there).motion(null);
  }

  /** Returns a face's normal, whose length is its size. */
  private Vector normal(int face) {
    int[] ring = ring(face);
    return isPlane
        ? points.at(ring[1]).minus(points.at(ring[0])).cross(new Vector(0, 0, 1))
        : Polyhedra.area(points, ring);
  }

  /** Returns the unit normal that leads away from the middle of an open face's cell. */
  private Vector outwards(int face, IntUnaryOperator cellOf) {
    int cell = cellOf.applyAsInt(face);
    Vector away =
        Elements.mean(points, ring(face))
            .minus(Elements.mean(points, Polyhedra.nodes(rings(cell))));
    return normal(face).unit().times(normal(face).dot(away) < 0 ? -1 : 1);
  }

  private List<Vector[]> positions(Ints some) {
    return Arrays.stream(some.toArray())
        .mapToObj(face -> Arrays.stream(ring(face)).mapToObj(points::at).toArray(Vector[]::new))
        .toList();
  }
}

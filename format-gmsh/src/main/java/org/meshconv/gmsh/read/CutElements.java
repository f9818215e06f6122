package org.meshconv.gmsh.read;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.GmshNodeOrder;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The elements of a mesh that Gmsh has cut along a level set. They are read as the plain points,
 * lines, triangles and tetrahedra that they consist of.
 */
final class CutElements {
  private static final int POLYGON = 34;
  private static final int POLYHEDRON = 35;
  private static final int BORDER_POLYGON = 69;

  /** The shape of each type's pieces: the above, then borders, a child line, and sub-elements. */
  private static final Map<Integer, Shape> SHAPES =
      Map.of(
          POLYGON,
          Shape.TRIANGLE,
          POLYHEDRON,
          Shape.TETRAHEDRON,
          BORDER_POLYGON,
          Shape.TRIANGLE,
          67,
          Shape.LINE,
          68,
          Shape.TRIANGLE,
          70,
          Shape.LINE,
          133,
          Shape.POINT,
          134,
          Shape.LINE,
          135,
          Shape.TRIANGLE,
          136,
          Shape.TETRAHEDRON);

  /**
   * The tags of the uncut elements that version 2 lists only so that their pieces can name them.
   */
  final Set<Long> replaced = new HashSet<>();

  private long count;

  /** Returns the node order of a type's pieces, or null if the type is not one of a cut mesh. */
  static @Nullable NodeOrder order(long code) {
    Shape shape = code == (int) code ? SHAPES.get((int) code) : null;
    return shape == null ? null : GmshNodeOrder.of(ElementType.of(shape, 1));
  }

  /**
   * Returns whether an element of a type states how many nodes it has, and lists several pieces.
   */
  static boolean hasPieces(long code) {
    return code == POLYGON || code == POLYHEDRON || code == BORDER_POLYGON;
  }

  boolean occur() {
    return count > 0;
  }

  void count(long elements) {
    count += elements;
  }

  /**
   * Takes from the further tags of version 2.2 what stands behind the partitions: one number is the
   * parent, and two are the elements on either side of a border.
   */
  void takeRelatives(IntList furtherTags) {
    if (furtherTags.size() < 2 || furtherTags.get(0) < 0) {
      return;
    }
    int own = (int) Math.min(furtherTags.size(), 1L + furtherTags.get(0));
    if (furtherTags.size() == own + 1) {
      replaced.add((long) furtherTags.get(own));
    }
    int[] partitions = Arrays.copyOf(furtherTags.toArray(), own);
    furtherTags.clear();
    if (own > 1 && partitions[1] != ElementLabel.NO_PARTITION) {
      furtherTags.addAll(partitions, 0, own);
    }
  }

  void report(Report report) {
    if (occur()) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED,
          "the parents and neighbours that "
              + Phrases.count(count, "cut element")
              + " named: they are read as plain lines, triangles and tetrahedra, "
              + (replaced.isEmpty()
                  ? "which overlap any parents that the file lists"
                  : "in place of those parents"));
    }
  }
}

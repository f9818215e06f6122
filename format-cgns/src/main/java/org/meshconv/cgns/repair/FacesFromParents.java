package org.meshconv.cgns.repair;

import java.util.Objects;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementNumbers;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Gives faces their nodes where a section says only which side of which cell each one is. */
public final class FacesFromParents {
  private FacesFromParents() {}

  /** Gives a section with parents and their positions, but no connectivity, one of zeros. */
  public static void addMissingConnectivity(TreeNode section) {
    TreeNode positions = section.named(Section.POSITIONS);
    if (positions == null || section.named(Section.CONNECTIVITY) != null) {
      return;
    }
    long code = ElementCodes.current(section.integers(1)[0], section.version());
    if (ElementCodes.isFixed(code)) {
      long count = positions.data().count() / 2 * ElementCodes.type((int) code).nodeCount();
      long[] zeros = new long[Sizes.array(count, "element nodes")];
      section.mendChild(Section.CONNECTIVITY, "DataArray_t", HeldArrays.integers(zeros));
    }
  }

  /**
   * Returns a section that {@link Section#lacksNodes} with its nodes.
   *
   * @param cells the zone's other elements, which have these numbers
   */
  public static Section mend(
      Section section, UnstructuredZone cells, ElementNumbers numbers, Report report) {
    int count = Sizes.array(section.count(), "faces");
    TreeNode parentNode = Objects.requireNonNull(section.parents());
    TreeNode positionNode = section.node().named(Section.POSITIONS);
    long[] parents = parentNode.data().slice(0, 2L * count).longs();
    long[] positions =
        positionNode == null
            ? parentNode.data().slice(2L * count, 2L * count).longs()
            : positionNode.data().slice(0, 2L * count).longs();
    report.add(NoteCode.CELLS_BUILT, "built faces from their ParentElements and their positions");
    return SectionEntries.mend(
        section,
        (index, code, entries) -> {
          int row = (int) (parents[(int) index] == 0 ? count + index : index);
          int cell = numbers.find(parents[row]);
          if (cell < 0
              || !ElementCodes.isFixed(code)
              || !fill(entries, ElementCodes.order(code), cells, cell, positions[row] - 1)) {
            throw section.fault(
                index,
                "it has no nodes, and is no side "
                    + positions[row]
                    + " of element "
                    + parents[row]);
          }
        });
  }

  /** Returns whether the cell has such a side, with all the nodes that the face needs. */
  private static boolean fill(
      long[] entries, NodeOrder face, UnstructuredZone cells, int cell, long side) {
    if (!(cells.blocks().get(cells.blockOf(cell)) instanceof ElementBlock block)) {
      return false;
    }
    int[][] sides = block.type().shape().sides();
    ElementType type = face.type();
    if (side < 0
        || side >= sides.length
        || sides[(int) side].length != type.shape().cornerCount()
        || block.type().order() % type.order() != 0) {
      return false;
    }
    int[] corners = sides[(int) side];
    int stride = block.type().order() / type.order();
    int[] nodes = Elements.nodes(cells, cell);
    for (int at = 0; at < entries.length; at++) {
      int[] place = type.position(face.modelNode(at));
      int node =
          block
              .type()
              .nodeAt(
                  corners[0],
                  corners[1 % corners.length],
                  stride * place[0],
                  corners[corners.length - 1],
                  stride * place[1]);
      if (node < 0) {
        return false;
      }
      entries[at] = nodes[node] + 1L;
    }
    return true;
  }
}

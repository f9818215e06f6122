package org.meshconv.cgns.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.NodePaths;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Names;
import org.meshconv.model.MeshException;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Adds an NFACE_n section to zones that have no cells, but whose faces name the cells on either
 * side.
 *
 * <p>Some programs number those cells from 1, like the faces. Such cells get the numbers after the
 * last face, in the parents and in every list of cells but a boundary's, which may mean faces.
 */
public final class CellsFromParents {
  private static final String NAME = "NFaceElements";

  /** What has been added to the numbers of each zone's cells, by the zone's path. */
  private final Map<String, Long> shifts = new HashMap<>();

  /** Adds the section to a zone, and returns it; none if no face has a parent. */
  public Optional<Section> addTo(TreeNode zone, Report report) {
    List<Section> sections = Section.allOf(zone);
    IntList faces = new IntList();
    IntList cells = new IntList();
    for (Section section : sections) {
      addPairs(section, faces, cells);
    }
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    IntSummaryStatistics range = Arrays.stream(cells.toArray()).summaryStatistics();
    int lowest = range.getMin();
    int count = range.getMax() - lowest + 1;
    if (count > cells.size()) {
      throw withoutFaces(zone, range);
    }
    // A counting sort brings each cell's faces together.
    long[] offsets = new long[count + 1];
    for (int at = 0; at < cells.size(); at++) {
      offsets[cells.get(at) - lowest + 1]++;
    }
    for (int cell = 0; cell < count; cell++) {
      if (offsets[cell + 1] == 0) {
        throw withoutFaces(zone, range);
      }
      offsets[cell + 1] += offsets[cell];
    }
    long[] next = offsets.clone();
    long[] sorted = new long[faces.size()];
    for (int at = 0; at < cells.size(); at++) {
      sorted[(int) next[cells.get(at) - lowest]++] = faces.get(at);
    }
    long first = lowest + makeRoom(zone, sections, range);
    Names names = new Names(StoredNode.MAX_NAME_BYTES);
    zone.storedChildren().forEach(child -> names.claim(child.name()));
    TreeNode node =
        zone.mendChild(
            names.claim(NAME),
            Section.LABEL,
            HeldArrays.integers(new long[] {ElementCodes.NFACE_N, 0}));
    node.mendChild(
        "ElementRange", "IndexRange_t", HeldArrays.integers(new long[] {first, first + count - 1}));
    node.mendChild(Section.OFFSETS, "DataArray_t", HeldArrays.integers(offsets));
    node.mendChild(Section.CONNECTIVITY, "DataArray_t", HeldArrays.integers(sorted));
    report.add(
        NoteCode.CELLS_BUILT,
        "built the cells from their faces' ParentElements"
            + (first == lowest ? "" : ", and numbered them after the faces"));
    return Optional.of(Section.of(node));
  }

  private static MeshException withoutFaces(TreeNode zone, IntSummaryStatistics range) {
    return zone.fault(
        "the parents' numbers run from "
            + range.getMin()
            + " to "
            + range.getMax()
            + ", which leaves cells without faces");
  }

  /** Adds each signed face of a section beside the cell that it bounds. */
  private static void addPairs(Section section, IntList faces, IntList cells) {
    TreeNode parents = section.parents();
    int count = Sizes.array(2 * section.count(), "parents") / 2;
    if (parents == null || count == 0) {
      return;
    }
    int first = Sizes.array(section.first() + count, "element numbers") - count;
    int[] columns = parents.data().slice(0, Math.min(2L * count, parents.data().count())).ints();
    if (columns.length < 2 * count) {
      throw parents.fault("it has " + columns.length + " values for " + count + " faces");
    }
    Section.Rind rind = section.rind();
    for (int at = 0; at < columns.length; at++) {
      int place = at % count;
      if (columns[at] < 0) {
        throw section.fault(place, "its parent " + columns[at] + " is negative");
      } else if (columns[at] > 0 && place >= rind.leading() && place < count - rind.trailing()) {
        // A face's normal points out of its first parent.
        faces.add(at < count ? first + place : -(first + place));
        cells.add(columns[at]);
      }
    }
  }

  /** Returns what is added to the cells' numbers, so that no face has one of them. */
  private long makeRoom(TreeNode zone, List<Section> sections, IntSummaryStatistics cells) {
    long next = 1;
    boolean taken = false;
    for (Section section : sections) {
      long end = section.first() + section.count();
      next = Math.max(next, end);
      taken |= section.first() <= cells.getMax() && end > cells.getMin();
    }
    if (!taken) {
      return 0;
    }
    long shift = next - cells.getMin();
    for (Section section : sections) {
      TreeNode parents = section.parents();
      if (parents != null && section.count() > 0) {
        shift(parents, 2 * section.count(), shift);
      }
    }
    shiftCellLists(zone, shift);
    shifts.put(zone.path(), shift);
    return shift;
  }

  private static void shiftCellLists(TreeNode node, long shift) {
    boolean atCells =
        node.textOf("GridLocation_t").equals("CellCenter") && !node.label().equals("BC_t");
    for (TreeNode child : node.children()) {
      if (!PointSet.isIndexSet(child.label(), child.name())) {
        shiftCellLists(child, shift);
      } else if (atCells && !child.name().endsWith("Donor")) {
        shift(child, Long.MAX_VALUE, shift);
      }
    }
  }

  /** Gives the lists of donor cells in a base the numbers that those cells have now. */
  public void mendDonors(TreeNode base) {
    if (shifts.isEmpty()) {
      return;
    }
    for (TreeNode zone : base.children("Zone_t")) {
      for (TreeNode holder : zone.children("ZoneGridConnectivity_t")) {
        for (TreeNode connection : holder.children("GridConnectivity_t")) {
          PointSet set = PointSet.ofDonor(connection);
          if (set != null && (set.atCells() || set.node().name().startsWith("Cell"))) {
            NodePaths.resolve(connection.text(), base.path(), shifts::containsKey)
                .map(shifts::get)
                .ifPresent(shift -> shift(set.node(), Long.MAX_VALUE, shift));
          }
        }
      }
    }
  }

  /** Adds to the first so many values of an array, but for the zeros. */
  private static void shift(TreeNode array, long count, long shift) {
    if (!array.hasData()) {
      return;
    }
    long[] values = array.data().longs();
    for (int at = 0; at < Math.min(count, values.length); at++) {
      if (values[at] != 0) {
        values[at] += shift;
      }
    }
    array.mend(HeldArrays.integers(values, array.dimensions()));
  }
}

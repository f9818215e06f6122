package org.meshconv.cgns.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Adds ParentElements to the sections of faces that a zone's NFACE_n sections refer to. */
public final class ParentsFromCells {
  /** Each section of faces, by the number of its first. */
  private final TreeMap<Long, Faces> faces = new TreeMap<>();

  /** A section, and the first parents of all its faces followed by the second ones. */
  private static final class Faces {
    final Section section;
    final int count;
    final long[] parents;
    boolean used;

    Faces(Section section) {
      this.section = section;
      count = Sizes.array(2 * section.count(), "parents") / 2;
      parents = new long[2 * count];
    }
  }

  private ParentsFromCells() {}

  /**
   * Adds them where they are missing. The standard wants a boundary face to point out of its only
   * parent, so one that points inwards is reversed.
   *
   * @return how many sections got parents
   */
  public static int addTo(TreeNode zone, Report report) {
    ParentsFromCells maker = new ParentsFromCells();
    List<Section> cells = new ArrayList<>();
    for (Section section : Section.allOf(zone)) {
      if (section.code() == ElementCodes.NFACE_N) {
        cells.add(section);
      } else if (section.count() > 0 && section.parents() == null) {
        maker.faces.put(section.first(), new Faces(section));
      }
    }
    cells.forEach(maker::enter);
    Set<Long> reversed = new HashSet<>();
    int added = 0;
    for (Faces own : maker.faces.values()) {
      if (own.used) {
        reverseInwardFaces(own, reversed);
        own.section
            .node()
            .mendChild(
                Section.PARENTS, "DataArray_t", HeldArrays.integers(own.parents, own.count, 2));
        added++;
      }
    }
    if (!reversed.isEmpty()) {
      cells.forEach(section -> turnSigns(section, reversed));
      report.add(
          NoteCode.ELEMENTS_TURNED,
          zone.path()
              + ": reversed "
              + Phrases.count(reversed.size(), "boundary face")
              + " that pointed inwards");
    }
    return added;
  }

  private void enter(Section cells) {
    ElementCursor cursor = ElementCursor.over(cells);
    while (cursor.next()) {
      for (int at = 0; at < cursor.size(); at++) {
        long face = Math.abs(cursor.get(at));
        Map.Entry<Long, Faces> entry = faces.floorEntry(face);
        if (entry == null || face - entry.getKey() >= entry.getValue().count) {
          continue; // Its section has parents, or the copy will refuse it.
        }
        Faces own = entry.getValue();
        int first = (int) (face - entry.getKey());
        int second = own.count + first;
        int place = cursor.get(at) > 0 ? first : second;
        if (own.parents[place] != 0) {
          place = first + second - place; // The edges of polygons may come without signs.
        }
        if (own.parents[place] != 0) {
          throw cells.fault(cursor.index(), "its face " + face + " bounds two other cells");
        }
        own.parents[place] = cells.first() + cursor.index();
        own.used = true;
      }
    }
  }

  private static void reverseInwardFaces(Faces own, Set<Long> reversed) {
    BitSet inward = new BitSet();
    for (int face = 0; face < own.count; face++) {
      if (own.parents[face] == 0 && own.parents[own.count + face] != 0) {
        own.parents[face] = own.parents[own.count + face];
        own.parents[own.count + face] = 0;
        inward.set(face);
        reversed.add(own.section.first() + face);
      }
    }
    if (!inward.isEmpty()) {
      SectionEntries.mend(
          own.section,
          (index, code, nodes) -> {
            if (inward.get((int) index)) {
              reverse(own.section, index, code, nodes);
            }
          });
    }
  }

  private static void reverse(Section section, long index, int code, long[] nodes) {
    if (ElementCodes.isFixed(code) && ElementCodes.type(code).order() > 1) {
      throw section.fault(index, "it is a curved face of a polyhedron");
    }
    for (int at = 0; at < nodes.length / 2; at++) {
      long node = nodes[at];
      nodes[at] = nodes[nodes.length - 1 - at];
      nodes[nodes.length - 1 - at] = node;
    }
  }

  private static void turnSigns(Section cells, Set<Long> reversed) {
    SectionEntries.mend(
        cells,
        (index, code, signed) -> {
          for (int at = 0; at < signed.length; at++) {
            if (signed[at] < 0 && reversed.contains(-signed[at])) {
              signed[at] = -signed[at];
            }
          }
        });
  }
}

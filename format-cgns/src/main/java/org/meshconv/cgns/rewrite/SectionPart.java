package org.meshconv.cgns.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.io.Phrases;

/**
 * Consecutive elements of a section that become one section of the output. There is more than one
 * run only where an old MIXED section holds polygons, for which MIXED has no code any more.
 */
final class SectionPart {
  private static final int MOST = 2000;

  final long start;
  final int code;
  long count;

  /** The number of nodes or faces of all elements, without counts and type codes. */
  long entries;

  @Nullable ReservedArray connectivity;
  @Nullable ReservedArray offsets;

  private SectionPart(long start, int code) {
    this.start = start;
    this.code = code;
  }

  static List<SectionPart> of(Section section) {
    if (section.code() == ElementCodes.MIXED
        && section.count() > 0
        && (section.node().file().version() < 3200 || section.offsets() != null)) {
      return scan(section);
    }
    SectionPart run = new SectionPart(0, section.code());
    run.count = section.count();
    run.entries =
        section.connectivity().count()
            - (section.isVariable() && section.offsets() == null ? section.count() : 0);
    return List.of(run);
  }

  private static List<SectionPart> scan(Section section) {
    List<SectionPart> runs = new ArrayList<>();
    SectionPart flat = new SectionPart(0, ElementCodes.NGON_N);
    boolean allFlat = true;
    SectionPart run = null;
    ElementCursor cursor = new ElementCursor(section);
    while (cursor.next()) {
      boolean polygon = cursor.code() == ElementCodes.NGON_N;
      if (polygon && cursor.size() < 3) {
        throw section.fault(
            cursor.index(), "it is a polygon of " + Phrases.count(cursor.size(), "node"));
      }
      boolean isFlat =
          polygon || cursor.code() == ElementCodes.TRI_3 || cursor.code() == ElementCodes.QUAD_4;
      int code =
          (polygon && cursor.size() > 4)
                  || (isFlat && run != null && run.code == ElementCodes.NGON_N)
              ? ElementCodes.NGON_N
              : ElementCodes.MIXED;
      if (run == null || run.code != code) {
        run = new SectionPart(cursor.index(), code);
        runs.add(run);
      }
      if (runs.size() > MOST) {
        throw section
            .node()
            .beyondLimit(
                "its polygons alternate with other elements too often to give each run a section;"
                    + " convert the mesh with meshconv IN OUT.cgns instead");
      }
      allFlat &= isFlat;
      run.count++;
      run.entries += cursor.size();
      flat.count++;
      flat.entries += cursor.size();
    }
    return allFlat && runs.size() > 1 ? List.of(flat) : runs;
  }

  /** Returns whether each element starts with its type or its count. */
  boolean hasWords(boolean withOffsets) {
    return code == ElementCodes.MIXED || (!withOffsets && !ElementCodes.isFixed(code));
  }

  long length(boolean withOffsets) {
    return entries + (hasWords(withOffsets) ? count : 0);
  }
}

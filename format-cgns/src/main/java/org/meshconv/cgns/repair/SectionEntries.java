package org.meshconv.cgns.repair;

import java.util.Arrays;
import java.util.Objects;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.HeldArrays;

/**
 * Changes the nodes or faces of a section's elements, in whichever layout, but not their number.
 */
public final class SectionEntries {
  /** What is done to each element. */
  @FunctionalInterface
  public interface Change {
    /** Takes the element's place in the section, its type, and its entries to change. */
    void apply(long index, int code, long[] entries);
  }

  private SectionEntries() {}

  /** Returns the section as it is afterwards. */
  public static Section mend(Section section, Change change) {
    if (section.count() == 0) {
      return section;
    }
    long[] values = section.connectivity().longs();
    if (section.isVariable()) {
      ElementCursor cursor = ElementCursor.over(section);
      while (cursor.next()) {
        apply(change, cursor.index(), cursor.code(), values, (int) cursor.start(), cursor.size());
      }
    } else {
      int width = ElementCodes.type(section.code()).nodeCount();
      for (int index = 0; index < section.count(); index++) {
        apply(change, index, section.code(), values, index * width, width);
      }
    }
    Objects.requireNonNull(section.node().named(Section.CONNECTIVITY))
        .mend(HeldArrays.integers(values));
    return Section.of(section.node());
  }

  private static void apply(
      Change change, long index, int code, long[] values, int from, int size) {
    long[] entries = Arrays.copyOfRange(values, from, from + size);
    change.apply(index, code, entries);
    System.arraycopy(entries, 0, values, from, size);
  }
}

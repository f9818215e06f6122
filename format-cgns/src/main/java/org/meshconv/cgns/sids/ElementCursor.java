package org.meshconv.cgns.sids;

import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;

/**
 * Walks through a MIXED, NGON_n or NFACE_n section in either layout and in constant memory. It
 * checks counts and offsets on the way; what the entries refer to is the caller's concern.
 */
public final class ElementCursor {
  /** The most nodes of a polygon, or faces of a polyhedron. */
  public static final int MAX_ENTRIES = 1 << 20;

  private final Section section;
  private final int version;
  private final SlidingBuffer entries;
  private final @Nullable SlidingBuffer offsets;
  private final int[] nodeCounts = new int[64];
  private final boolean isPlainlyInterlaced;
  private final long count;
  private long index = -1;
  private int code;
  private int size;

  public ElementCursor(Section section) {
    this.section = section;
    version = section.node().file().version();
    code = section.code();
    entries = new SlidingBuffer(section.connectivity());
    StoredArray starts = section.offsets();
    offsets = starts == null ? null : new SlidingBuffer(starts);
    count = section.count();
    isPlainlyInterlaced = offsets == null && code != ElementCodes.MIXED;
    if (offsets != null && offsets.next() != 0) {
      throw section.fault(0, "its offset is not 0");
    }
  }

  /** Moves to the next element, or returns false at the end. */
  public boolean next() {
    entries.at += size;
    size = 0;
    if (isPlainlyInterlaced && index + 1 < count && entries.at < entries.filled) {
      // Nearly always the next count is sound, and its element lies within the window.
      long length = entries.values[entries.at];
      if (length > 0 && length < entries.filled - entries.at) {
        entries.at++;
        index++;
        size = (int) length;
        return true;
      }
    }
    return advance();
  }

  private boolean advance() {
    if (++index >= section.count()) {
      if (entries.remaining() != 0 && section.count() > 0) {
        throw section
            .node()
            .fault(
                entries.remaining()
                    + " values of the connectivity are left over after the last element, "
                    + (section.first() + index - 1));
      }
      return false;
    }
    long stated = offsets == null ? -1 : stated(offsets.next());
    long length =
        section.code() == ElementCodes.MIXED ? mixed(stated) : offsets == null ? word() : stated;
    if (length < 1 || length > entries.remaining() || length > MAX_ENTRIES) {
      throw section.fault(
          index,
          "it claims "
              + length
              + " entries, and the connectivity has "
              + entries.remaining()
              + " left"
              + (offsets == null ? "; or the section's " + Section.OFFSETS + " is missing" : ""));
    }
    size = (int) length;
    entries.need(size);
    return true;
  }

  private long stated(long end) {
    long length = end - entries.position();
    if (length < 1) {
      throw section.fault(
          index,
          "the offsets go from " + entries.position() + " to " + end + ", where they must rise");
    }
    return length;
  }

  private long word() {
    if (entries.remaining() == 0) {
      throw section.fault(index, "the connectivity ends before it");
    }
    return entries.next();
  }

  private long mixed(long stated) {
    long word = word();
    long length = ElementCodes.polygonSize(word, version);
    code = ElementCodes.NGON_N;
    if (length == 0 && word == ElementCodes.NGON_N && stated > 0) {
      return stated - 1;
    } else if (length == 0) {
      long current = ElementCodes.current(word, version);
      if (!ElementCodes.isFixed(current)) {
        throw section.fault(index, "its type " + word + " cannot stand in a MIXED section");
      }
      code = (int) current;
      nodeCounts[code] =
          nodeCounts[code] == 0 ? ElementCodes.type(code).nodeCount() : nodeCounts[code];
      length = nodeCounts[code];
    }
    if (stated >= 0 && stated != length + 1) {
      throw section.fault(
          index,
          "its type "
              + word
              + " needs "
              + (length + 1)
              + " values, but the offsets give it "
              + stated);
    }
    return length;
  }

  /** Returns the element's place in the section. */
  public long index() {
    return index;
  }

  /** Returns the element's type as today's code; NGON_n for a polygon inside MIXED. */
  public int code() {
    return code;
  }

  /** Returns the number of its nodes or faces. */
  public int size() {
    return size;
  }

  /** Returns one of its nodes or faces. */
  public long get(int place) {
    return entries.values[entries.at + place];
  }

  /** Copies its nodes or faces. */
  public void copyTo(long[] target, int at) {
    long[] values = entries.values;
    int from = entries.at;
    for (int place = 0; place < size; place++) {
      target[at + place] = values[from + place];
    }
  }
}

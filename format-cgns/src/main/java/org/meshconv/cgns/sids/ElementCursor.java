package org.meshconv.cgns.sids;

import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;

/**
 * Walks through a MIXED, NGON_n or NFACE_n section in either layout and in constant memory. It
 * checks counts and offsets on the way; what the entries refer to is the caller's concern.
 */
public final class ElementCursor {
  /** The most nodes of a polygon, or faces of a polyhedron. */
  private static final int MAX_ENTRIES = 1 << 20;

  /** Stands for an element's length where the section has no offsets to state it. */
  private static final long UNSTATED = -1;

  private final Section section;
  private final int version;
  private final SlidingBuffer entries;
  private final @Nullable SlidingBuffer offsets;

  /** The nodes of each fixed type that has been met, by its code. */
  private final int[] nodeCounts = new int[ElementCodes.COUNT];

  /** Whether each element starts with its number of entries. */
  private final boolean countsFirst;

  private final long count;
  private long index = -1;
  private int code;
  private int size;

  private ElementCursor(Section section, int version, @Nullable SlidingBuffer offsets) {
    this.section = section;
    this.version = version;
    this.offsets = offsets;
    entries = new SlidingBuffer(section.connectivity());
    code = section.code();
    count = section.count();
    countsFirst = offsets == null && code != ElementCodes.MIXED;
  }

  /** Returns a cursor that stands before a section's first element. */
  public static ElementCursor over(Section section) {
    StoredArray starts = section.offsets();
    SlidingBuffer offsets = starts == null ? null : new SlidingBuffer(starts);
    if (offsets != null && offsets.next() != 0) {
      throw section.fault(0, "its offset is not 0");
    }
    return new ElementCursor(section, section.node().version(), offsets);
  }

  /** Moves to the next element, or returns false at the end. */
  public boolean next() {
    entries.at += size;
    size = 0;
    if (countsFirst && index + 1 < count && entries.at < entries.filled) {
      // Nearly always the next count is sound, and its element lies within the buffer.
      long length = entries.values[entries.at];
      if (length > 0 && length < entries.filled - entries.at) {
        entries.at++;
        index++;
        size = (int) length;
        return true;
      }
    }
    return nextWithChecks();
  }

  private boolean nextWithChecks() {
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
    long length = offsets == null ? UNSTATED : lengthUpTo(offsets.next());
    if (section.code() == ElementCodes.MIXED) {
      length = readMixedType(length);
    } else if (offsets == null) {
      length = readPrefix();
    }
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
    entries.makeAvailable(size);
    return true;
  }

  private long lengthUpTo(long end) {
    long length = end - entries.position();
    if (length < 1) {
      throw section.fault(
          index,
          "the offsets go from " + entries.position() + " to " + end + ", where they must rise");
    }
    return length;
  }

  /** Reads the count or the type that an element starts with. */
  private long readPrefix() {
    if (entries.remaining() == 0) {
      throw section.fault(index, "the connectivity ends before it");
    }
    return entries.next();
  }

  /** Reads the type of an element of MIXED, and returns the number of its nodes. */
  private long readMixedType(long statedLength) {
    long storedCode = readPrefix();
    long length = ElementCodes.polygonSize(storedCode, version);
    code = ElementCodes.NGON_N;
    if (length == 0 && storedCode == ElementCodes.NGON_N && statedLength > 0) {
      return statedLength - 1;
    } else if (length == 0) {
      long current = ElementCodes.current(storedCode, version);
      if (!ElementCodes.isFixed(current)) {
        throw section.fault(index, "its type " + storedCode + " cannot stand in a MIXED section");
      }
      code = (int) current;
      if (nodeCounts[code] == 0) {
        nodeCounts[code] = ElementCodes.type(code).nodeCount();
      }
      length = nodeCounts[code];
    }
    if (statedLength != UNSTATED && statedLength != length + 1) {
      throw section.fault(
          index,
          "its type "
              + storedCode
              + " needs "
              + (length + 1)
              + " values, but the offsets give it "
              + statedLength);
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

  /** Returns the place of its first node or face in the connectivity. */
  public long start() {
    return entries.position();
  }

  /** Returns one of its nodes or faces. */
  public long get(int place) {
    return entries.values[entries.at + place];
  }

  /**
   * Copies the elements that follow, as far as they start with sound counts, are at hand and fit,
   * and moves to the last of them. Returns how many it has taken, which may be none.
   *
   * @param ends gets, from its start, the place in the target behind each of them
   */
  public int copyFollowing(long[] target, int at, int[] ends, int most) {
    long[] values = entries.values;
    int limit = countsFirst ? (int) Math.min(most, count - 1 - index) : 0;
    int filled = entries.filled;
    int next = entries.at + size;
    int end = at;
    int taken = 0;
    int length = size;
    while (taken < limit && next < filled) {
      long stated = values[next];
      if (stated < 1 || stated >= filled - next || stated > target.length - end) {
        break;
      }
      length = (int) stated;
      next++;
      for (int last = next + length; next < last; next++) {
        target[end++] = values[next];
      }
      ends[taken++] = end;
    }
    index += taken;
    size = length;
    entries.at = next - length;
    return taken;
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

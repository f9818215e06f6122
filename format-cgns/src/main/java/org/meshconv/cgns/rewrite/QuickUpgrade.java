package org.meshconv.cgns.rewrite;

import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.spi.Context;

/**
 * Turns the counts of the usual old section into offsets in a single pass: polygons or polyhedra,
 * in 32 bits. It gives up at anything that it cannot vouch for, and leaves it to {@link
 * ConnectivityCopier} to start again and to say what is wrong.
 */
final class QuickUpgrade {
  private static final int BUFFER_VALUES = 1 << 15;

  private final StoredArray source;
  private final int elementCount;
  private final int lowest;
  private final int highest;

  /** All bits if an entry's sign does not count, as with faces; otherwise none. */
  private final int signMask;

  /** What has been read. The entries are moved to its front, over the counts. */
  private final int[] values;

  /** The place in the new connectivity behind each element of the buffer. */
  private final int[] ends;

  private int filled;
  private int used;
  private int elementsTaken;
  private int elementsWritten;
  private int entriesWritten;

  private QuickUpgrade(Section section, IndexLimits limits) {
    source = section.connectivity();
    elementCount = (int) section.count();
    boolean ofFaces = section.code() == ElementCodes.NFACE_N;
    IndexLimits.Range range = ofFaces ? limits.firstFaces() : limits.nodes();
    lowest = (int) Math.min(Integer.MAX_VALUE, Math.max(1, range.lowest()));
    highest = (int) Math.max(0, Math.min(Integer.MAX_VALUE - 1, range.highest()));
    signMask = ofFaces ? -1 : 0;
    values = new int[(int) Math.min(BUFFER_VALUES, source.count())];
    ends = new int[values.length / 2];
  }

  /** Returns whether the whole section is now written. */
  static boolean attempt(
      Section section,
      IndexLimits limits,
      ReservedArray connectivity,
      ReservedArray offsets,
      Context context) {
    StoredArray source = section.connectivity();
    return section.code() != ElementCodes.MIXED
        && section.offsets() == null
        && source.type().kind() == ValueType.Kind.SIGNED
        && source.type().size() == Integer.BYTES
        && source.count() <= Integer.MAX_VALUE
        && section.count() < source.count()
        && new QuickUpgrade(section, limits).copy(connectivity, offsets, context);
  }

  private boolean copy(ReservedArray connectivity, ReservedArray offsets, Context context) {
    offsets.write(0, new int[1], 1);
    long loaded = 0;
    while (elementsWritten < elementCount) {
      context.progress("writing", (double) elementsWritten / elementCount);
      int left = filled - used;
      int more = (int) Math.min(values.length - left, source.count() - loaded);
      System.arraycopy(values, used, values, 0, left);
      source.read(loaded, values, left, more);
      loaded += more;
      filled = left + more;
      if (!takeElements()) {
        return false;
      }
      int entryCount = used - elementsTaken;
      if (entriesWritten + entryCount > source.count() - elementCount) {
        return false;
      }
      connectivity.write(entriesWritten, values, entryCount);
      offsets.write(elementsWritten + 1L, ends, elementsTaken);
      entriesWritten += entryCount;
      elementsWritten += elementsTaken;
    }
    return entriesWritten == source.count() - elementCount;
  }

  /** Takes the buffer's whole elements, and returns whether there are any, and all are sound. */
  private boolean takeElements() {
    int[] all = values;
    int size = filled;
    int low = lowest;
    int high = highest;
    int mask = signMask;
    int most = elementCount - elementsWritten;
    int next = 0;
    int end = 0;
    int taken = 0;
    int negativeIfOutside = 0;
    while (taken < most && next < size && all[next] > 0 && all[next] < size - next) {
      int last = next + all[next];
      for (next++; next <= last; next++) {
        int value = all[next];
        int sign = (value >> (Integer.SIZE - 1)) & mask;
        int number = (value ^ sign) - sign;
        negativeIfOutside |= number | (number - low) | (high - number);
        all[end++] = value;
      }
      ends[taken++] = entriesWritten + end;
    }
    used = next;
    elementsTaken = taken;
    return taken > 0 && negativeIfOutside >= 0;
  }
}

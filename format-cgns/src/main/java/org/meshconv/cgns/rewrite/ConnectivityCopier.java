package org.meshconv.cgns.rewrite;

import java.util.Arrays;
import java.util.List;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.spi.Context;

/** Streams a section's entries into the output's sections, and checks each on the way. */
final class ConnectivityCopier implements Runnable {
  private static final int BUFFER_VALUES = 1 << 15;
  private static final int ELEMENTS_AT_ONCE = 1 << 9;

  private final Section section;
  private final List<OutputSection> outputs;
  private final IndexLimits limits;
  private final boolean withOffsets;
  private final Context context;

  // The buffers exist only while the job runs, since a file may have thousands of sections.
  private long[] values = new long[0];
  private long[] ends = new long[0];

  /** How many values of the current output are written. */
  private long written;

  ConnectivityCopier(
      Section section,
      List<OutputSection> outputs,
      IndexLimits limits,
      boolean withOffsets,
      Context context) {
    this.section = section;
    this.outputs = outputs;
    this.limits = section.lacksNodes() ? limits.withNodeZero() : limits;
    this.withOffsets = withOffsets;
    this.context = context;
  }

  /** Reads a section to its end, and refuses it if it is faulty. */
  static void check(Section section, IndexLimits limits, Context context) {
    List<OutputSection> nowhere = SectionPart.of(section).stream().map(OutputSection::new).toList();
    new ConnectivityCopier(section, nowhere, limits, /* withOffsets= */ true, context).run();
  }

  @Override
  public void run() {
    if (section.count() == 0 || upgradesQuickly()) {
      return;
    }
    values =
        new long[(int) Math.min(BUFFER_VALUES, section.connectivity().count() + section.count())];
    ends = new long[values.length];
    if (section.isVariable()) {
      copyVariable();
    } else {
      copyFixed(outputs.get(0));
    }
    values = new long[0];
    ends = values;
  }

  private boolean upgradesQuickly() {
    OutputSection output = outputs.get(0);
    return output.connectivity != null
        && output.offsets != null
        && QuickUpgrade.attempt(section, limits, output.connectivity, output.offsets, context);
  }

  private void copyFixed(OutputSection output) {
    StoredArray source = section.connectivity();
    for (long from = 0; from < source.count(); from += values.length) {
      int count = (int) Math.min(values.length, source.count() - from);
      source.read(from, values, 0, count);
      int bad = limits.firstBadNode(values, 0, count);
      if (bad >= 0) {
        throw section.fault(
            (from + bad) / (source.count() / section.count()), limits.describeBadNode(values[bad]));
      }
      if (output.connectivity != null) {
        output.connectivity.write(from, values, count);
      }
      context.progress("writing", (double) from / source.count());
    }
  }

  private void copyVariable() {
    ElementCursor cursor = ElementCursor.over(section);
    for (OutputSection output : outputs) {
      written = 0;
      if (output.offsets != null) {
        output.offsets.write(0, new long[1], 1);
      }
      cursor.next();
      for (long done = 0; done < output.part.count(); ) {
        done += copyBatch(cursor, output, done);
        context.progress("writing", (double) cursor.index() / section.count());
      }
    }
    cursor.next(); // This refuses values that are left over.
  }

  /** Writes as many elements as the buffer holds, starting with the cursor's, and counts them. */
  private int copyBatch(ElementCursor cursor, OutputSection output, long done) {
    boolean prefixed = output.part.hasPrefixes(withOffsets);
    boolean mixed = output.part.code() == ElementCodes.MIXED;
    boolean faces = output.part.code() == ElementCodes.NFACE_N;
    long left = output.part.count() - done;
    long[] buffer = cursor.size() < values.length ? values : new long[cursor.size() + 1];
    int[] following = new int[(int) Math.min(left, ELEMENTS_AT_ONCE)];
    int filled = 0;
    int count = 0;
    while (filled + cursor.size() < buffer.length && count < ends.length) {
      int size = cursor.size();
      if (prefixed) {
        buffer[filled++] = mixed ? mixedCode(cursor) : size;
      }
      cursor.copyTo(buffer, filled);
      long first = cursor.index();
      int most =
          prefixed ? 0 : (int) Math.min(Math.min(left, ends.length) - count - 1, following.length);
      int taken = cursor.copyFollowing(buffer, filled + size, following, most);
      int end = taken == 0 ? filled + size : following[taken - 1];
      int bad =
          faces
              ? limits.firstBadFace(buffer, filled, end)
              : limits.firstBadNode(buffer, filled, end);
      if (bad >= 0) {
        throw section.fault(
            bad < filled + size
                ? first
                : first
                    + 1
                    + Arrays.stream(following, 0, taken).filter(each -> each <= bad).count(),
            faces
                ? "its face " + buffer[bad] + " does not exist"
                : limits.describeBadNode(buffer[bad]));
      }
      ends[count++] = written + filled + size;
      for (int at = 0; at < taken; at++) {
        ends[count++] = written + following[at];
      }
      filled = end;
      if (count == left) {
        break;
      }
      cursor.next();
    }
    if (written + filled > output.part.connectivityLength(withOffsets)) {
      throw section.fault(
          cursor.index(), "the connectivity ends before the section's last element");
    }
    if (output.connectivity != null) {
      output.connectivity.write(written, buffer, filled);
    }
    if (output.offsets != null) {
      output.offsets.write(done + 1, ends, count);
    }
    written += filled;
    return count;
  }

  /** The only polygons that stay in MIXED are triangles and quadrilaterals. */
  private static int mixedCode(ElementCursor cursor) {
    if (cursor.code() != ElementCodes.NGON_N) {
      return cursor.code();
    }
    return cursor.size() == 3 ? ElementCodes.TRI_3 : ElementCodes.QUAD_4;
  }
}

package org.meshconv.cgns.rewrite;

import java.util.List;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.spi.Context;

/** Streams a section's entries into its runs, and checks each on the way. */
final class ConnectivityCopier implements Runnable {
  private static final int BUFFER = 1 << 15;

  private final Section section;
  private final List<SectionPart> runs;
  private final IndexLimits limits;
  private final boolean withOffsets;
  private final Context context;
  private long[] values = new long[0];
  private long[] ends = new long[0];

  /** How many values of the current run are written. */
  private long written;

  ConnectivityCopier(
      Section section, List<SectionPart> runs, IndexLimits limits, boolean withOffsets, Context context) {
    this.section = section;
    this.runs = runs;
    this.limits = limits;
    this.withOffsets = withOffsets;
    this.context = context;
  }

  @Override
  public void run() {
    if (section.count() == 0) {
      return;
    }
    values = new long[(int) Math.min(BUFFER, section.connectivity().count() + section.count())];
    ends = new long[values.length];
    if (section.isVariable()) {
      variable();
    } else {
      fixed(runs.get(0));
    }
    values = new long[0];
    ends = values;
  }

  private void fixed(SectionPart run) {
    StoredArray source = section.connectivity();
    for (long from = 0; from < source.count(); from += values.length) {
      int count = (int) Math.min(values.length, source.count() - from);
      source.read(from, values, 0, count);
      int bad = limits.firstBadNode(values, 0, count);
      if (bad >= 0) {
        throw section.fault(
            (from + bad) / (source.count() / section.count()), limits.badNode(values[bad]));
      }
      if (run.connectivity != null) {
        run.connectivity.write(from, values, count);
      }
      context.progress("writing", (double) from / source.count());
    }
  }

  private void variable() {
    ElementCursor cursor = new ElementCursor(section);
    for (SectionPart run : runs) {
      written = 0;
      if (run.offsets != null) {
        run.offsets.write(0, new long[1], 1);
      }
      cursor.next();
      for (long done = 0; done < run.count; ) {
        done += batch(cursor, run, done);
        context.progress("writing", (double) cursor.index() / section.count());
      }
    }
    cursor.next(); // This refuses values that are left over.
  }

  /** Writes as many elements as the buffer holds, starting with the cursor's, and counts them. */
  private int batch(ElementCursor cursor, SectionPart run, long done) {
    boolean words = run.hasWords(withOffsets);
    boolean faces = run.code == ElementCodes.NFACE_N;
    long[] buffer = cursor.size() < values.length ? values : new long[cursor.size() + 1];
    int filled = 0;
    int count = 0;
    while (filled + cursor.size() < buffer.length && count < ends.length) {
      int size = cursor.size();
      if (words) {
        buffer[filled++] =
            run.code != ElementCodes.MIXED
                ? size
                : cursor.code() != ElementCodes.NGON_N
                    ? cursor.code()
                    : size == 3 ? ElementCodes.TRI_3 : ElementCodes.QUAD_4;
      }
      cursor.copyTo(buffer, filled);
      int bad =
          faces
              ? limits.firstBadFace(buffer, filled, filled + size)
              : limits.firstBadNode(buffer, filled, filled + size);
      if (bad >= 0) {
        throw section.fault(
            cursor.index(),
            faces ? "its face " + buffer[bad] + " does not exist" : limits.badNode(buffer[bad]));
      }
      filled += size;
      ends[count++] = written + filled;
      if (done + count == run.count) {
        break;
      }
      cursor.next();
    }
    if (written + filled > run.length(withOffsets)) {
      throw section.fault(
          cursor.index(), "the connectivity ends before the section's last element");
    }
    if (run.connectivity != null) {
      run.connectivity.write(written, buffer, filled);
    }
    if (run.offsets != null) {
      run.offsets.write(done + 1, ends, count);
    }
    written += filled;
    return count;
  }
}

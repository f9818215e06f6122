package org.meshconv.plot3d;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshconv.model.Index;
import org.meshconv.model.Points;

/**
 * What a file's first numbers mean in one layout.
 *
 * @param layout the layout
 * @param sizes the number of nodes along each block's indices
 * @param start where the first block begins
 * @param end where the file must end then
 */
record Reading(Layout layout, List<Index> sizes, long start, long end) {
  /**
   * Returns the readings whose sizes are possible, whether or not they explain the file's length.
   */
  static List<Reading> all(GridData data) throws IOException {
    List<Reading> readings = new ArrayList<>();
    for (Layout layout : Layout.all(data.isBinary())) {
      of(data, layout).ifPresent(readings::add);
    }
    return readings;
  }

  private static Optional<Reading> of(GridData data, Layout layout) throws IOException {
    int mark = layout.markSize();
    long blocks = layout.counted() ? data.whole(mark, layout) : 1;
    long position = layout.counted() ? layout.wholeSize() + 2L * mark : 0;
    long headerSize = blocks * layout.dimension() * layout.wholeSize();
    if (blocks < 1
        || headerSize > data.length()
        || (layout.counted() && !isRecord(data, layout, 0, layout.wholeSize()))
        || !isRecord(data, layout, position, headerSize)) {
      return Optional.empty();
    }
    long start = position + headerSize + 2L * mark;
    long end = start;
    List<Index> sizes = new ArrayList<>();
    for (long at = position + mark; sizes.size() < blocks; ) {
      int[] size = {1, 1, 1};
      for (int axis = 0; axis < layout.dimension(); axis++, at += layout.wholeSize()) {
        size[axis] = (int) data.whole(at, layout);
      }
      long nodes = Math.min((long) size[0] * size[1], Integer.MAX_VALUE) * size[2];
      if (Math.min(size[0], Math.min(size[1], size[2])) < 1
          || nodes < 2
          || nodes > Points.MAX_COUNT) {
        return Optional.empty();
      }
      long blockSize = nodes * layout.nodeSize();
      if (end + mark <= data.length() && mark > 0 && data.whole(end, layout) != blockSize) {
        return Optional.empty();
      }
      sizes.add(Index.of(size));
      end += blockSize + 2L * mark;
    }
    return Optional.of(new Reading(layout, sizes, start, end));
  }

  private static boolean isRecord(GridData data, Layout layout, long position, long size)
      throws IOException {
    int mark = layout.markSize();
    return mark == 0
        || (data.whole(position, layout) == size
            && data.whole(position + mark + size, layout) == size);
  }
}

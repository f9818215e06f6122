package org.meshconv.openfoam;

import java.io.IOException;
import java.util.Arrays;
import org.meshconv.model.Ints;

/**
 * The file "faces".
 *
 * @param offsets where each face starts in {@code nodes}, and where the last one ends
 * @param nodes each face's corners in turn
 */
record FoamFaces(Ints offsets, Ints nodes) {
  /** Reads a list of lists, or the two lists of the compact form. */
  static FoamFaces read(FoamFile file) throws IOException {
    if (file.className().equals("faceCompactList")) {
      return new FoamFaces(Ints.adopt(file.labels(0)), Ints.adopt(file.labels(0)));
    }
    int size = file.size();
    file.expect('(');
    int[] offsets =
        new int[1 + file.in.checkedCount(Math.max(0, size), "(0 1 2)".length(), "faces")];
    int[] nodes = new int[offsets.length];
    int count = 0;
    for (; file.hasItem(size, count); count++) {
      int[] ring = file.labels(0);
      int end = Math.addExact(offsets[count], ring.length);
      offsets = withRoom(offsets, count + 2);
      nodes = withRoom(nodes, end);
      System.arraycopy(ring, 0, nodes, offsets[count], ring.length);
      offsets[count + 1] = end;
    }
    return new FoamFaces(
        Ints.adopt(Arrays.copyOf(offsets, count + 1)),
        Ints.adopt(Arrays.copyOf(nodes, offsets[count])));
  }

  private static int[] withRoom(int[] values, int size) {
    return size <= values.length
        ? values
        : Arrays.copyOf(values, Math.max(size, 2 * values.length));
  }

  int count() {
    return offsets.size() - 1;
  }
}

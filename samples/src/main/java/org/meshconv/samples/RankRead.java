package org.meshconv.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.meshconv.hopr.RankSlice;

/** Reads a HOPR mesh as a parallel solver does: each rank its own rows. */
public final class RankRead {
  private static final int SIDE_COLUMNS = 5;
  private static final int NEIGHBOUR = 2;

  private RankRead() {}

  /** Prints each rank's elements and neighbours, for a file and a number of ranks. */
  public static void main(String[] words) throws IOException {
    int ranks = Integer.parseInt(words[1]);
    for (int rank = 0; rank < ranks; rank++) {
      RankSlice slice = RankSlice.read(Path.of(words[0]), rank, ranks);
      Set<Integer> neighbours = new TreeSet<>();
      for (int at = NEIGHBOUR; at < slice.sideInfo().size(); at += SIDE_COLUMNS) {
        // The file counts elements from 1, and has 0 at a boundary.
        int element = slice.sideInfo().get(at);
        if (element > 0) {
          neighbours.add(slice.partition().rankOf(element - 1));
        }
      }
      neighbours.remove(rank);
      System.out.println(
          "rank " + rank + ": " + slice.size() + " elements, talks to " + neighbours);
    }
  }
}

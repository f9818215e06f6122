package org.meshconv.gmsh.read;

import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.Doubles;
import org.meshconv.ops.support.IntList;

/** Reads $Periodic. */
final class PeriodicReader {
  /** Stands in place of the number of pairs where a matrix comes first. */
  private static final long MATRIX_FOLLOWS = -1;

  private static final int[] COPY_THEN_MASTER = {0, 1};

  private final ParsedSections parsed;
  private final NumberStream numbers;
  private final boolean version41;

  PeriodicReader(ParsedSections parsed, NumberStream numbers, MshVersion version) {
    this.parsed = parsed;
    this.numbers = numbers;
    version41 = version == MshVersion.V4_1;
  }

  void read() {
    TagIndex nodes = parsed.nodeIndex(numbers.file);
    long stated = version41 ? numbers.size() : numbers.integer();
    for (int left = numbers.checkedCount(stated, 4, "periodic links"); left > 0; left--) {
      parsed.periodic.add(readEntry(nodes));
    }
    numbers.finish();
  }

  private PeriodicEntry readEntry(TagIndex nodes) {
    int dimension = numbers.dimension();
    int copy = numbers.tag();
    int master = numbers.tag();
    Doubles matrix = Doubles.of();
    long pairCount;
    if (version41) {
      matrix = readMatrix(numbers.checkedCount(numbers.size(), 1, "matrix entries"));
      pairCount = numbers.size();
    } else {
      // The matrix is optional: text announces it by a word, binary by a negative count.
      boolean announced = numbers instanceof TextNumbers words && words.skip("Affine");
      pairCount = announced ? MATRIX_FOLLOWS : numbers.size();
      if (pairCount < 0) {
        matrix = readMatrix(PeriodicEntry.MATRIX_SIZE);
        pairCount = numbers.size();
      }
    }
    long[] tags = new long[2];
    int[] places = new int[2];
    IntList copies = new IntList();
    IntList masters = new IntList();
    for (int left = numbers.checkedCount(pairCount, 2, "node pairs"); left > 0; left--) {
      numbers.integers(tags, 2, version41);
      // Gmsh also lists the nodes of entities that it did not save.
      if (nodes.translate(tags, 0, COPY_THEN_MASTER, places, 0) < 0) {
        copies.add(places[0]);
        masters.add(places[1]);
      }
    }
    return new PeriodicEntry(dimension, copy, master, matrix, copies.drain(), masters.drain());
  }

  private Doubles readMatrix(int size) {
    double[] values = new double[size];
    numbers.reals(values, 0, size);
    return Doubles.adopt(values);
  }
}

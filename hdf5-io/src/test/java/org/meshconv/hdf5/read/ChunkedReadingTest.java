package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.testing.Hdf5Library;

/** Two rows of the numbers 0 to 23 in chunks of three, in the old format that has no checksums. */
class ChunkedReadingTest {
  private static final double[] VALUES = IntStream.range(0, 24).asDoubleStream().toArray();
  private Path path;

  @BeforeEach
  void writeTheRows(@TempDir Path folder) {
    Hdf5Library.assumePresent();
    path = folder.resolve("a.h5");
    try (Hdf5Library library = Hdf5Library.create(path, 0)) {
      long space = Hdf5Library.space(2, 12);
      long list = Hdf5Library.chunked(1, 3);
      Hdf5Library.write(library.dataset("d", Hdf5Library.doubleType(), space, list), VALUES);
    }
  }

  private static String shape(long rows, long columns) {
    ByteBuffer bytes = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    return new String(bytes.putLong(rows).putLong(columns).array(), StandardCharsets.ISO_8859_1);
  }

  @Test
  void chunksThatAreLeftBeyondAShrunkRowDoNotEnterTheNextOne() throws IOException {
    String whole = Files.readString(path, StandardCharsets.ISO_8859_1);
    String shrunk = whole.replace(shape(2, 12) + shape(2, 12), shape(2, 3) + shape(2, 12));
    Files.writeString(path, shrunk, StandardCharsets.ISO_8859_1);
    try (Hdf5File file = Hdf5File.open(path)) {
      assertThat(file.root().data("d").doubles()).containsExactly(0, 1, 2, 12, 13, 14);
    }
  }

  @Test
  void jumpingThroughMoreChunksThanAreKeptGivesTheSameValues() throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      StoredArray array = file.root().data("d");
      assertThat(array.isSequential()).isTrue();
      double[] read = new double[VALUES.length];
      for (int inChunk = 0; inChunk < 3; inChunk++) {
        for (int at = inChunk; at < read.length; at += 3) {
          array.read(at, read, at, 1, 1);
        }
      }
      assertThat(read).isEqualTo(VALUES);
    }
  }
}

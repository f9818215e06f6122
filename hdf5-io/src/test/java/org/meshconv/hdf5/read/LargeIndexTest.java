package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.testing.Hdf5Library.UNLIMITED;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.testing.Hdf5Library;

/** Chunk indices with pages, super blocks and several levels, and chunks that are large. */
class LargeIndexTest {
  @TempDir Path folder;

  @BeforeEach
  void needsTheLibrary() {
    Hdf5Library.assumePresent();
  }

  static Stream<Arguments> indices() {
    return Stream.of(true, false)
        .flatMap(
            filtered ->
                Stream.of(
                    Arguments.of("B-tree 1", 0, new long[] {2, 150_001}, filtered),
                    Arguments.of("fixed array", 2, new long[] {2, 150_001}, filtered),
                    Arguments.of("extensible array", 2, new long[] {2, UNLIMITED}, filtered),
                    Arguments.of("B-tree 2", 2, new long[] {UNLIMITED, UNLIMITED}, filtered)));
  }

  @ParameterizedTest(name = "{0}, filtered: {3}")
  @MethodSource("indices")
  void scatteredChunksStandWhereTheyWereWritten(
      String index, int generation, long[] maximum, boolean filtered) throws IOException {
    int width = 150_001;
    byte[] expected = new byte[2 * width];
    Arrays.fill(expected, (byte) -7);
    Random random = new Random(1);
    long type = hdf5.H5T_STD_I8LE_g();
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), generation)) {
      long list = Hdf5Library.chunked(1, 1);
      ok(hdf5.H5Pset_fill_value(list, type, new BytePointer(new byte[] {-7})));
      if (filtered) {
        ok(hdf5.H5Pset_fletcher32(list));
      }
      long dataset =
          library.dataset("d", type, Hdf5Library.space(new long[] {2, width}, maximum), list);
      for (int start : new int[] {0, 20_011, 66_000, 71_003, 140_500, width - 1500}) {
        byte[] run = new byte[1500];
        random.nextBytes(run);
        int row = start % 2;
        Hdf5Library.writeBox(
            dataset, type, new long[] {row, start}, new long[] {1, run.length}, run);
        System.arraycopy(run, 0, expected, row * width + start, run.length);
      }
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().data("d").bytes()).as(index).isEqualTo(expected);
    }
  }

  @Test
  void largeChunksAreReadInSlicesByManyThreads() throws IOException {
    int count = 2_200_000;
    double[] values = IntStream.range(0, count).mapToDouble(at -> 0.5 * at).toArray();
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), hdf5.H5F_LIBVER_V110)) {
      long plain = Hdf5Library.chunked(count - 9);
      long packed = Hdf5Library.chunked(count / 3);
      ok(hdf5.H5Pset_fletcher32(packed));
      ok(hdf5.H5Pset_deflate(packed, 1));
      long space = Hdf5Library.space(count);
      Hdf5Library.write(library.dataset("plain", Hdf5Library.doubleType(), space, plain), values);
      Hdf5Library.write(library.dataset("packed", Hdf5Library.doubleType(), space, packed), values);
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().data("plain").filters()).isEmpty();
      assertThat(file.root().data("packed").slice(1, 2).filters())
          .containsExactly("Fletcher32", "gzip");
      for (Hdf5Node dataset : file.root().children()) {
        StoredArray array = dataset.data();
        double[] read = new double[count];
        int part = count / 4;
        IntStream.range(0, 4)
            .parallel()
            .forEach(at -> array.read(at * part, read, at * part, 1, part));
        assertThat(Arrays.mismatch(read, values)).as(dataset.name()).isEqualTo(-1);
      }
    }
  }
}

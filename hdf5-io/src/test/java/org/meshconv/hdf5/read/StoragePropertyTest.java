package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.testing.Hdf5Library;

/** However the HDF5 library stores a dataset, we read what it reads, or refuse by name. */
class StoragePropertyTest {
  private static final List<String> REFUSED = List.of("16-bit reals", "scale-offset");
  private static final List<String> MUST_OCCUR =
      List.of(
          "generation 0",
          "generation 1",
          "generation 2",
          "generation 3",
          "generation 4",
          "integer",
          "real",
          "text",
          "compound",
          "big-endian",
          "committed",
          "16-bit reals",
          "compact",
          "contiguous",
          "B-tree 1",
          "single",
          "implicit",
          "fixed array",
          "extensible array",
          "B-tree 2",
          "gzip",
          "shuffle",
          "Fletcher32",
          "scale-offset",
          "mask",
          "unfiltered edges",
          "fill value",
          "never filled",
          "partly written",
          "resized",
          "user block",
          "narrow numbers",
          "shared messages");

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 2000, seed = "13")
  @StatisticsReport(onFailureOnly = true)
  void valuesAreThoseOfTheLibrary(@ForAll("seeds") long seed) throws IOException {
    Hdf5Library.assumePresent();
    Path path = Files.createTempFile("meshconv", ".h5");
    try {
      RandomDataset written = new RandomDataset(seed);
      written.writeTo(path);
      for (String trait : MUST_OCCUR) {
        Statistics.label(trait)
            .collect(written.traits.contains(trait))
            .coverage(occurs -> occurs.check(true).count(count -> count >= 10));
      }
      try (Hdf5File file = Hdf5File.open(path);
          Hdf5Library library = Hdf5Library.open(path)) {
        byte[] expected = library.read(RandomDataset.NAME, written.littleEndianType);
        compare(file.root().data(RandomDataset.NAME), expected, library, written, new Random(seed));
      } catch (RuntimeException e) {
        throw new AssertionError(written.traits.toString(), e);
      }
    } finally {
      Files.delete(path);
    }
  }

  private static void compare(
      StoredArray ours,
      byte[] expected,
      Hdf5Library library,
      RandomDataset written,
      Random random) {
    String description = written.traits.toString();
    assertThat(ours.shape()).as(description).isEqualTo(written.shape);
    for (String feature : REFUSED) {
      if (written.traits.contains(feature)) {
        assertThatThrownBy(ours::bytes, description)
            .hasMessageContainingAll("/d", feature, "h5repack")
            .hasMessageNotContaining("damaged");
        return;
      }
    }
    assertThat(ours.littleEndianBytes()).as(description).isEqualTo(expected);
    int size = ours.type().size();
    for (int round = 0; round < 4; round++) {
      int from = random.nextInt(ours.size());
      int count = 1 + random.nextInt(ours.size() - from);
      assertThat(ours.slice(from, count).littleEndianBytes())
          .as("%d values from %d of %s", count, from, description)
          .isEqualTo(Arrays.copyOfRange(expected, from * size, (from + count) * size));
    }
    if (ours.type().isInteger() || ours.type().isReal()) {
      double[] converted = new double[ours.size()];
      ByteBuffer.wrap(library.read(RandomDataset.NAME, Hdf5Library.doubleType()))
          .order(ByteOrder.LITTLE_ENDIAN)
          .asDoubleBuffer()
          .get(converted);
      assertThat(Arrays.equals(ours.doubles(), converted)).as(description).isTrue();
    }
  }
}

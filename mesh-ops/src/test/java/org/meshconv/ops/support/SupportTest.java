package org.meshconv.ops.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.io.AtomicFile;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class SupportTest {
  @TempDir Path folder;

  @Property(seed = "1", tries = 10)
  void radixSortIsAStableSort(@ForAll long seed, @ForAll @IntRange(max = 50_000) int count) {
    long[] keys =
        new Random(seed).longs(count, 0, 1000).map(key -> key * 0x1234_5678_9ABL).toArray();
    int[] expected =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingLong(at -> keys[at]))
            .mapToInt(at -> at)
            .toArray();
    assertThat(RadixSort.order(keys.clone(), Context.of(Options.NONE))).isEqualTo(expected);
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    temporary -> {
                      Files.writeString(temporary, "half");
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(MeshException.class)
        .hasMessageContaining(file.toString());
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void aJobBeyondTheHeapSaysHowMuchItNeeds() {
    assertThatThrownBy(() -> Heap.require(Math.pow(2, 50)))
        .hasMessageContaining("an estimated 2147483648 MB");
  }
}

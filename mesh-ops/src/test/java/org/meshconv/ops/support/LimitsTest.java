package org.meshconv.ops.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.MemoryException;
import org.meshconv.model.TargetLimitException;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void aJobBeyondTheHeapSaysHowMuchItNeeds() {
    Heap.require(1000);
    assertThatThrownBy(() -> Heap.require(Math.pow(2, 50)))
        .isInstanceOfSatisfying(
            MemoryException.class,
            refusal -> assertThat(refusal.neededMegabytes()).isEqualTo(1L << 31));
  }

  @Test
  void aSmallOrMissingFileThatExhaustsTheHeapAsksForTwiceAsMuch() throws IOException {
    long twice = 2 * Runtime.getRuntime().maxMemory() >> 20;
    for (Path file :
        List.of(Files.writeString(folder.resolve("a.gz"), "a"), folder.resolve("none"))) {
      long needed = Heap.exhaustedBy(file).neededMegabytes();
      assertThat(needed).isBetween(twice, twice + 128);
      assertThat(needed % 128).isZero();
    }
  }

  @Test
  void aLengthThatNoArrayCanHaveIsALimit() {
    assertThat(Sizes.array(Sizes.MAX_ARRAY, "nodes")).isEqualTo(Sizes.MAX_ARRAY);
    assertThat(Sizes.grown(Sizes.MAX_ARRAY - 1)).isEqualTo(Sizes.MAX_ARRAY);
    assertThatThrownBy(() -> Sizes.array(1L << 31, "nodes"))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("2147483648 nodes");
    assertThatThrownBy(() -> Sizes.array(-1, "nodes")).isInstanceOf(TargetLimitException.class);
  }
}

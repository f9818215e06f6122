package org.meshconv.hopr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PartitionTest {
  @Test
  void theFirstRanksGetTheRemainder() {
    Partition partition = new Partition(11, 4);
    assertThat(IntStream.rangeClosed(0, 4).map(partition::first)).containsExactly(0, 3, 6, 9, 11);
  }

  @Property(tries = 200, seed = "7")
  void everyElementLiesInTheRangeOfItsRank(
      @ForAll @IntRange(min = 1, max = 40) int ranks, @ForAll @IntRange(max = 200) int spare) {
    Partition partition = new Partition(ranks + spare, ranks);
    for (int element = 0; element < partition.elements(); element++) {
      int rank = partition.rankOf(element);
      assertThat(element).isBetween(partition.first(rank), partition.first(rank + 1) - 1);
    }
  }

  @Test
  void numbersOutOfRangeAreRefused() {
    assertThatThrownBy(() -> new Partition(3, 4)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Partition(3, 0)).isInstanceOf(IllegalArgumentException.class);
    Partition partition = new Partition(3, 2);
    assertThatThrownBy(() -> partition.first(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> partition.rankOf(3)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}

package org.meshconv.ops.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Ints;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class CollectionsTest {
  @Property(seed = "1", tries = 10)
  void radixSortIsAStableSort(@ForAll long seed, @ForAll @IntRange(max = 50_000) int count) {
    assertSortsStably(
        new Random(seed).longs(count, 0, 1000).map(key -> key * 0x1234_5678_9ABL).toArray());
  }

  @Test
  void radixSortPartsKeysThatDifferOnlyInTheirLowestBits() {
    assertSortsStably(
        new Random(2).longs(3000, 0, 5000).map(key -> Long.MAX_VALUE - key).toArray());
  }

  @Test
  void radixSortDealsACrowdedBucketAgain() {
    long[] keys = new Random(3).longs(200_000, 0, 1 << 20).toArray();
    keys[7] = Long.MAX_VALUE;
    assertSortsStably(keys);
    assertSortsStably(new long[70_000]);
  }

  @Test
  void hashSlotsTellThingsOfOneHashApart() {
    List<String> words = List.of("a", "b", "a", "c", "b");
    HashSlots slots = new HashSlots(words.size());
    assertThat(
            IntStream.range(0, words.size())
                .map(
                    at -> slots.findOrAdd(at, -1, other -> words.get(other).equals(words.get(at)))))
        .containsExactly(0, 1, 0, 3, 1);
  }

  private static void assertSortsStably(long[] keys) {
    int[] expected =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingLong(at -> keys[at]))
            .mapToInt(at -> at)
            .toArray();
    assertThat(RadixSort.order(keys.clone(), Context.of(Options.NONE))).isEqualTo(expected);
  }

  @Test
  void aListGrowsByValuesArraysAndRanges() {
    IntList list = new IntList(0);
    list.addRange(3, 5);
    list.add(9);
    list.addAll(new int[] {7, 8, 3}, 1, 2);
    list.addRange(0, 2);
    list.set(0, 4);
    assertThat(list.toArray()).containsExactly(4, 4, 9, 8, 3, 0, 1);
    assertThat(list.distinct().toArray()).containsExactly(0, 1, 3, 4, 8, 9);
    assertThat(list.filter(value -> value > 4).toArray()).containsExactly(9, 8);
    list.addRange(100, 200);
    assertThat(list.get(106)).isEqualTo(199);
  }

  @Test
  void aListHidesItsSpareRoom() {
    IntList list = new IntList(8);
    list.add(1);
    assertThatThrownBy(() -> list.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> list.set(1, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void drainedValuesDoNotChangeWithTheList() {
    IntList list = IntList.of(1, 2);
    Ints drained = list.drain();
    assertThat(list.isEmpty()).isTrue();
    list.add(7);
    assertThat(drained).isEqualTo(Ints.of(1, 2));
    assertThat(list.drain()).isEqualTo(Ints.of(7));
  }

  @Test
  void tuplesKeepTheNumberOfTheirFirstAppearanceAsTheTableGrows() {
    TupleIndex index = new TupleIndex(2);
    Map<List<Integer>, Integer> expected = new HashMap<>();
    Random random = new Random(3);
    for (int count = 0; count < 2000; count++) {
      int[] tuple = {random.nextInt(30) - 15, random.nextInt(30)};
      List<Integer> key = List.of(tuple[0], tuple[1]);
      assertThat(index.find(tuple)).isEqualTo(expected.getOrDefault(key, -1));
      expected.putIfAbsent(key, expected.size());
      assertThat(index.add(tuple)).isEqualTo(expected.get(key));
      assertThat(index.get(expected.get(key), 1)).isEqualTo(tuple[1]);
    }
    assertThat(index.size()).isEqualTo(expected.size());
  }

  @Test
  void theLowestMemberStandsForAMergedSet() {
    UnionFind sets = new UnionFind(6);
    sets.union(5, 4);
    sets.union(3, 1);
    sets.union(5, 3);
    assertThat(IntStream.range(0, 6).map(sets::find)).containsExactly(0, 1, 2, 1, 1, 1);
  }
}

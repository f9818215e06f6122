package org.meshconv.ops.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class NestingTest {
  private static int[] order(int[]... sets) {
    return Nesting.innerFirst(Arrays.stream(sets).map(IntList::of).toList());
  }

  @Test
  void innerSetsGoBeforeTheSetsAroundThem() {
    assertThat(order(new int[] {9}, new int[] {4, 3, 2, 1}, new int[] {1, 2}, new int[] {2, 2}))
        .containsExactly(0, 3, 2, 1);
  }

  @Test
  void equalOverlappingAndEmptySetsKeepTheirOrder() {
    assertThat(order(new int[] {1, 2, 3}, new int[] {3, 4}, new int[] {4, 3}, new int[0]))
        .containsExactly(0, 1, 2, 3);
  }
}

package org.meshconv.gmsh.msh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class TagIndexTest {
  private static TagIndex index(long... tags) {
    return TagIndex.of(tags, Context.of(Options.NONE));
  }

  @Property(seed = "5", tries = 40)
  void findsEveryTagAndNoOtherWhateverTheGaps(@ForAll long seed) {
    Random random = new Random(seed);
    long gap = 1L << random.nextInt(24);
    List<Long> tags =
        new ArrayList<>(LongStream.range(1, 50).map(n -> 7 + n * gap).boxed().toList());
    Collections.shuffle(tags, random);
    TagIndex index = index(tags.stream().mapToLong(Long::longValue).toArray());
    assertThat(index.repeated()).isEqualTo(-1);
    for (long step = 0; step <= 50; step++) {
      assertThat(index.find(7 + step * gap)).isEqualTo(tags.indexOf(7 + step * gap));
      assertThat(index.find(8 + step * gap)).isEqualTo(tags.indexOf(8 + step * gap));
    }
  }

  @Test
  void consecutiveTagsEndWhereTheListDoes() {
    assertThat(LongStream.of(4, 5, 7, 8).mapToInt(index(5, 6, 7)::find))
        .containsExactly(-1, 0, 2, -1);
  }

  @Test
  void namesATagThatStandsTwice() {
    assertThat(index(3, 9, 3).repeated()).isEqualTo(3);
    assertThat(index(1L << 40, 9, 1L << 40).repeated()).isEqualTo(1L << 40);
  }

  @Test
  void translatesAnElementOrPointsAtItsUnknownNode() {
    TagIndex index = index(30, 10, 20);
    int[] nodes = new int[4];
    assertThat(index.translate(new long[] {99, 10, 20, 30}, 1, new int[] {2, 0, 1}, nodes, 1))
        .isEqualTo(-1);
    assertThat(nodes).containsExactly(0, 2, 0, 1);
    assertThat(index.translate(new long[] {99, 10, 5}, 1, new int[] {0, 1}, nodes, 0)).isEqualTo(2);
  }
}

package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The small immutable values from which a mesh is made. */
class ValuesTest {
  @Test
  void intsAreCopiedInAndOut() {
    int[] given = {1, 2, 3};
    Ints ints = Ints.of(given);
    given[0] = 9;
    ints.toArray()[1] = 9;
    assertThat(ints)
        .isEqualTo(Ints.range(1, 4))
        .hasSameHashCodeAs(Ints.range(1, 4))
        .isNotEqualTo(Ints.of(given))
        .isNotEqualTo(null);
    int[] target = new int[4];
    ints.map(value -> 10 * value).copyTo(1, target, 2, 2);
    assertThat(target).containsExactly(0, 0, 20, 30);
  }

  @Test
  void doublesAreCopiedInAndOutAndMissingValuesAreEqual() {
    double[] given = {1, Double.NaN};
    Doubles doubles = Doubles.of(given);
    given[0] = 9;
    doubles.toArray()[0] = 9;
    Doubles same = Doubles.of(1, Double.NaN);
    assertThat(doubles)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(Doubles.adopt(given))
        .isNotEqualTo(null);
  }

  @Test
  void longArraysAreNotSpelledOut() {
    assertThat(Ints.of(1, 2)).hasToString("[1, 2]");
    assertThat(Ints.range(0, 21)).hasToString("21 ints");
    assertThat(Doubles.of(0.5)).hasToString("[0.5]");
    assertThat(Doubles.of(new double[21])).hasToString("21 doubles");
  }

  @Test
  void aNumberingKeepsGapsAndLargeNumbers() {
    assertThat(Numbering.adopt(new long[] {5, 6, 9}).get(2)).isEqualTo(9);
    assertThat(Numbering.adopt(new long[] {1L << 40, (1L << 40) + 1}).get(1))
        .isEqualTo((1L << 40) + 1);
    assertThat(Numbering.adopt(new long[0]).get(0)).isEqualTo(1);
  }

  @Test
  void anIndexIsFilledWithZerosAndItsProductDoesNotWrap() {
    assertThat(Index.of(4)).isEqualTo(new Index(4, 0, 0));
    assertThat(Index.of(4, 5)).isEqualTo(new Index(4, 5, 0));
    assertThat(new Index(1 << 20, 1 << 20, 2).product()).isEqualTo(1L << 41);
    assertThatThrownBy(() -> new Index(1 << 30, 1 << 30, 1 << 30).product())
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void vectorsFollowTheRightHandRule() {
    assertThat(new Vector(1, 2, 3).cross(new Vector(4, 5, 6))).isEqualTo(new Vector(-3, 6, -3));
    assertThat(new Vector(1, 2, 3).distance(new Vector(3, 5, 9))).isEqualTo(7);
    assertThat(new Vector(0, -4, 0).unit()).isEqualTo(new Vector(0, -1, 0));
    assertThat(Vector.ZERO.unit()).isEqualTo(Vector.ZERO);
  }

  @Test
  void aVectorShowsSixDigits() {
    assertThat(new Vector(1000, 1.0 / 3, -2.5)).hasToString("(1000, 0.333333, -2.5)");
    assertThat(new Vector(1e12, 1e-9, Double.NaN)).hasToString("(1E+12, 1E-9, NaN)");
  }
}

package org.meshconv.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored and reserved arrays, on bytes in memory. */
class ArraysTest {
  private static StoredArray bigEndian(ValueType type, String digits) {
    byte[] bytes = HexFormat.of().parseHex(digits.replace(" ", ""));
    long[] shape = {bytes.length / type.size()};
    return new StoredArray("/a", type, ByteOrder.BIG_ENDIAN, shape, ByteSource.of(bytes));
  }

  private static ByteBuffer bound(ReservedArray array) {
    ByteBuffer all = ByteBuffer.allocate((int) array.byteCount()).order(ByteOrder.LITTLE_ENDIAN);
    array.bind(
        (offset, bytes) -> all.put((int) offset, bytes, bytes.position(), bytes.remaining()));
    return all;
  }

  @ParameterizedTest
  @CsvSource({
    "SIGNED, 1, fe, -2",
    "UNSIGNED, 1, fe, 254",
    "SIGNED, 2, fffe, -2",
    "UNSIGNED, 2, fffe, 65534",
    "SIGNED, 4, fffffffe, -2",
    "UNSIGNED, 4, 00000102, 258",
    "SIGNED, 8, fffffffffffffffe, -2",
    "UNSIGNED, 8, 0000000000000102, 258"
  })
  void integersOfEveryWidthGiveTheirValue(ValueType.Kind kind, int size, String digits, int value) {
    StoredArray array = bigEndian(ValueType.of(kind, size), "00".repeat(size) + digits);
    assertThat(array.ints()).containsExactly(0, value);
    assertThat(array.longs()).containsExactly(0, value);
    assertThat(array.doubles()).containsExactly(0, value);
  }

  @Test
  void anIntegerThatDoesNotFitIsRefusedWithItsPlace() {
    StoredArray huge =
        bigEndian(ValueType.of(ValueType.Kind.UNSIGNED, 8), "0000000000000001 ffffffffffffffff");
    String message = "/a: value 18446744073709551615 at position 2 is out of range";
    assertThatThrownBy(huge::ints).hasMessage(message);
    assertThatThrownBy(huge::longs).hasMessage(message);
    assertThat(huge.doubles()).containsExactly(1, 0x1p64);
    assertThatThrownBy(bigEndian(ValueType.INT64, "ffffffff00000000")::ints)
        .hasMessage("/a: value -4294967296 at position 1 is out of range");
  }

  @Test
  void theHighestBitOfAnUnsignedIntegerIsNoSign() {
    StoredArray array = bigEndian(ValueType.of(ValueType.Kind.UNSIGNED, 4), "fffffffe");
    assertThat(array.longs()).containsExactly(4_294_967_294L);
    assertThatThrownBy(array::ints)
        .hasMessage("/a: value 4294967294 at position 1 is out of range");
  }

  @Test
  void whatAnArrayDoesNotHoldIsRefused() {
    StoredArray reals = bigEndian(ValueType.FLOAT32, "3f800000 40000000");
    assertThatThrownBy(reals::ints).hasMessage("/a: it does not hold integers");
    assertThatThrownBy(reals::longs).hasMessage("/a: it does not hold integers");
    assertThatThrownBy(reals::texts).hasMessage("/a: it does not hold text");
    assertThatThrownBy(() -> reals.member("x")).hasMessage("/a: there is no column 'x'");
    assertThatThrownBy(() -> reals.slice(1, 2)).hasMessage("/a: it has 2 values, but 3 are needed");
    assertThatThrownBy(() -> reals.as("/b", 1L << 40, 1L << 40))
        .hasMessageContainingAll("/b", "impossible");
    assertThatThrownBy(reals.as("/b", 1L << 31)::doubles).hasMessageContaining("at once");
    assertThatThrownBy(reals.as("/b", 1L << 29)::bytes).hasMessageContaining("at once");
    StoredArray text = bigEndian(ValueType.of(ValueType.Kind.TEXT, 2), "6120 fc00");
    assertThat(text.texts()).containsExactly("a", "ü");
    assertThatThrownBy(text::doubles).hasMessage("/a: it does not hold numbers");
  }

  @Test
  void eachMemberOfACompoundIsTurnedByItsOwnSizeAndOrder() {
    ValueType type =
        ValueType.compound(
            8,
            List.of(
                new ValueType.Member(
                    "a", 0, ValueType.of(ValueType.Kind.SIGNED, 2), ByteOrder.BIG_ENDIAN),
                new ValueType.Member(
                    "b", 2, ValueType.of(ValueType.Kind.SIGNED, 2), ByteOrder.LITTLE_ENDIAN),
                new ValueType.Member("c", 4, ValueType.INT32, ByteOrder.BIG_ENDIAN)));
    ReservedArray copy = new ReservedArray(type, 2);
    ByteBuffer bytes = bound(copy);
    bigEndian(type, "0102 0304 05060708").copyTo(copy, 8);
    assertThat(bytes.array()).asHexString().isEqualTo("0000000000000000" + "0201030408070605");
  }

  @Test
  void longArraysPassThroughInSlicesAndAreConverted() {
    int count = 100_000;
    int[] ints = IntStream.range(-5, count - 5).toArray();
    long[] longs = LongStream.range(-5, count - 5).toArray();
    double[] doubles = IntStream.of(ints).asDoubleStream().toArray();
    for (ValueType type :
        List.of(ValueType.INT32, ValueType.INT64, ValueType.FLOAT32, ValueType.FLOAT64)) {
      ReservedArray reserved = new ReservedArray(type, 2L * count);
      ByteSource bytes = ByteSource.of(bound(reserved).array());
      StoredArray stored =
          new StoredArray("/a", type, ByteOrder.LITTLE_ENDIAN, new long[] {2, count}, bytes);
      if (type.isInteger()) {
        reserved.write(0, ints, count);
        reserved.write(count, longs, count);
        assertThat(stored.slice(0, count).longs()).isEqualTo(longs);
        assertThat(stored.slice(count, count).ints()).isEqualTo(ints);
      } else {
        reserved.write(count, doubles, count);
      }
      double[] spread = new double[3 * count];
      stored.read(count, spread, 1, 3, count);
      assertThat(IntStream.range(0, count).mapToDouble(at -> spread[3 * at + 1]).toArray())
          .isEqualTo(doubles);
    }
  }

  @Test
  void nothingIsWrittenBeyondAnArrayOrCutOff() {
    ReservedArray array = new ReservedArray(ValueType.INT32, 2);
    bound(array);
    assertThatThrownBy(() -> array.write(1, new int[2], 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> array.write(0, new long[] {1L << 31}, 1))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aNameFallsBackToLatin1OnlyToFit() {
    assertThat(Texts.fixed("aü", 4, ' ')).asHexString().isEqualTo("61C3BC20");
    assertThat(Texts.encode("aü", 3)).asHexString().isEqualTo("61C3BC");
    assertThat(Texts.encode("aü", 2)).asHexString().isEqualTo("61FC");
    assertThatThrownBy(() -> Texts.encode("a翼", 2)).hasMessageContaining("longer than 2 bytes");
    assertThatThrownBy(() -> Texts.encode("abc", 2)).hasMessageContaining("longer than 2 bytes");
  }

  @Test
  void aLongCopyKeepsItsOffsetAndAnErrorInALaterSliceItsPlace() {
    int count = 100_000;
    ByteBuffer bytes = ByteBuffer.allocate(8 * count);
    LongStream.range(0, count - 1).forEach(bytes::putLong);
    ValueType type = ValueType.of(ValueType.Kind.UNSIGNED, 8);
    StoredArray stored =
        new StoredArray(
            "/a",
            type,
            ByteOrder.BIG_ENDIAN,
            new long[] {count},
            ByteSource.of(bytes.putLong(-1).array()));
    ReservedArray copy = new ReservedArray(type, count + 1);
    ByteBuffer copied = bound(copy);
    stored.copyTo(copy, 8);
    assertThat(copied.getLong(8 * 90_001)).isEqualTo(90_000);
    assertThatThrownBy(() -> stored.read(1, new int[count], 0, count - 1))
        .hasMessageContaining("position 100000 ");
    assertThatThrownBy(() -> stored.read(1, new long[count], 0, count - 1))
        .hasMessageContaining("position 100000 ");
    assertThatThrownBy(() -> stored.read(2, new long[count], 0, count - 1))
        .hasMessageContaining("100001 are needed");
  }

  @Test
  void aSourceIsReleasedOnlyWhenItsLastValueIsRead() {
    List<String> calls = new ArrayList<>();
    ByteSource source =
        new ByteSource() {
          @Override
          public void read(long offset, ByteBuffer target) {
            calls.add("read " + offset);
            target.position(target.limit());
          }

          @Override
          public boolean isSequential() {
            return true;
          }

          @Override
          public void release() {
            calls.add("release");
          }
        };
    StoredArray stored =
        new StoredArray("/a", ValueType.INT32, ByteOrder.BIG_ENDIAN, new long[] {4}, source)
            .slice(1, 3);
    stored.read(0, new int[2], 0, 2);
    stored.read(2, new int[1], 0, 1);
    assertThat(calls).containsExactly("read 4", "read 12", "release");
    assertThat(stored.isSequential()).isTrue();
    assertThat(bigEndian(ValueType.INT8, "00").isSequential()).isFalse();
  }

  @Test
  void aColumnIsTakenFromEveryRowAndAnUnknownTypeIsNotCopied() {
    ValueType pair = ValueType.compound(List.of("a", "b"), List.of(ValueType.INT8, ValueType.INT8));
    assertThat(bigEndian(pair, "0102 0304 0506").member("b").ints()).containsExactly(2, 4, 6);
    StoredArray unknown = bigEndian(ValueType.unreadable(1, "it is odd"), "01");
    assertThatThrownBy(() -> unknown.copyTo((offset, bytes) -> {}, 0)).hasMessage("/a: it is odd");
  }
}

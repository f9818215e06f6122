package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.hdf5.ValueType;

/** Datatype messages that the bundled library cannot write, spelt out from the specification. */
class DatatypeTest {
  private static final String FLOAT = "11201f00 04000000 0000 2000 17 08 00 17 7f000000";
  private static final String BYTE = "10080000 01000000 0000 0800";

  private static ValueType read(String digits) {
    byte[] bytes = HexFormat.of().parseHex(digits.replace(" ", ""));
    Fields fields = new Fields(null, bytes, "a datatype");
    ValueType type = Datatype.read(fields).value();
    assertThat(fields.remaining()).isZero();
    return type;
  }

  @Test
  void aComplexNumberIsThePairThatCgnsUses() {
    assertThat(read("5b010000 08000000" + FLOAT).members())
        .containsExactly(
            new ValueType.Member("r", 0, ValueType.FLOAT32, ByteOrder.LITTLE_ENDIAN),
            new ValueType.Member("i", 4, ValueType.FLOAT32, ByteOrder.LITTLE_ENDIAN));
    assertThat(read("5b030000 08000000" + FLOAT).refusal()).contains("polar");
    assertThat(read("5b010000 0c000000" + FLOAT).kind()).isEqualTo(ValueType.Kind.OTHER);
  }

  @Test
  void aMemberMustLieWithinItsCompound() {
    assertThat(read("36010000 05000000 6100 01" + FLOAT).members().get(0).offset()).isOne();
    assertThatThrownBy(() -> read("36010000 05000000 6100 02" + FLOAT))
        .hasMessageContaining("member 'a' outside");
  }

  @ParameterizedTest
  @CsvSource({
    "19000000 10000000",
    "3a000000 01000000 01 01000000",
    "38000000 01000000",
    "5b010000 02000000",
    "36010000 01000000 6100 00"
  })
  void typesMayNestButNotWithoutEnd(String wrapper) {
    assertThat(read(wrapper + BYTE).size()).isPositive();
    assertThatThrownBy(() -> read(wrapper.repeat(40) + BYTE))
        .hasMessageContaining("contains itself");
  }

  @ParameterizedTest
  @CsvSource({"60080000 01000000 0000 0800, version 6", "1c000000 01000000, class 12"})
  void whatIsNewerThanHdf5TwoIsNotCalledDamaged(String digits, String name) {
    assertThatThrownBy(() -> read(digits))
        .hasMessageContainingAll(name, "h5repack")
        .hasMessageNotContaining("damaged");
  }
}

package org.meshconv.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private enum Encoding {
    TEXT,
    RAW_BINARY
  }

  private static final Option<Integer> SIZE =
      Option.of("size", "N", "the size", Integer.class, Integer::valueOf);

  @Test
  void aLaterValueReplacesAnEarlierOneInACopy() {
    Options first = Options.NONE.with(SIZE, 1);
    assertThat(first.with(SIZE, 2).all(SIZE)).containsExactly(2);
    assertThat(first.get(SIZE)).contains(1);
    assertThat(Options.NONE.get(SIZE)).isEmpty();
  }

  @Test
  void aRepeatableOptionCollectsItsValues() {
    Option<Integer> sizes = SIZE.repeatable();
    Options options = Options.NONE.with(sizes, 2).with(sizes, 1);
    assertThat(options.all(sizes)).containsExactly(2, 1);
    assertThat(options.get(sizes)).contains(1);
    assertThat(List.of(sizes.name(), sizes.argument(), sizes.description()))
        .containsExactly("size", "N", "the size");
  }

  @Test
  void aFlagIsOffUntilItIsSet() {
    Option<Boolean> flag = Option.flag("binary", "");
    assertThat(flag.argument()).isEmpty();
    assertThat(Options.NONE.isOn(flag)).isFalse();
    assertThat(Options.NONE.with(flag, flag.parse("true")).isOn(flag)).isTrue();
  }

  @Test
  void aChoiceIsSpelledWithDashesInAnyCase() {
    Option<Encoding> choice = Option.choice("encoding", "", Encoding.class);
    assertThat(choice.argument()).isEqualTo("text|raw-binary");
    assertThat(choice.parse("Raw-Binary")).isEqualTo(Encoding.RAW_BINARY);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> choice.parse("hex"))
        .withMessage("expected one of text, raw-binary");
  }
}

package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.spi.Options;

class ConnectOptionsTest {
  @Test
  void aToleranceIsBelowHalfAnEdge() {
    assertThat(ConnectOptions.TOLERANCE.parse("0")).isZero();
    assertThat(ConnectOptions.TOLERANCE.parse("0.49")).isEqualTo(0.49);
    for (String text : List.of("-0.1", "0.5")) {
      assertThatThrownBy(() -> ConnectOptions.TOLERANCE.parse(text))
          .hasMessageContaining("from 0 to below 0.5");
    }
  }

  @Test
  void aRuleMayBeWrittenAsInAParameterFile() {
    assertThat(ConnectOptions.BC.parse("a=b=(/1, 2, +3, -4/)"))
        .isEqualTo(new BoundaryRule("a=b", Condition.of(new Condition.Code(1, 2, 3, -4))));
  }

  @Test
  void aRuleNeedsANameFourNumbersAndAnIndexIfPeriodic() {
    for (String text : List.of("4,0,1,0", "=4,0,1,0", "w=4,0,1", "w=4,0,1,x", "w=1,0,0,0")) {
      assertThatThrownBy(() -> BoundaryRule.parse(text))
          .isExactlyInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void theLastMatchingRuleWins() {
    Options options =
        Options.NONE
            .with(ConnectOptions.BC, BoundaryRule.parse("w*=4,0,0,0"))
            .with(ConnectOptions.BC, BoundaryRule.parse("w=9,0,0,0"))
            .with(ConnectOptions.BC, BoundaryRule.parse("wall?=3,0,0,0"));
    assertThat(BoundaryRule.conditionOf("wall1", null, options)).isEqualTo(Bricks.code(3, 0));
    assertThat(BoundaryRule.conditionOf("wall", null, options)).isEqualTo(Bricks.code(4, 0));
    assertThat(BoundaryRule.conditionOf("inlet", Condition.UNSPECIFIED, options))
        .isEqualTo(Condition.UNSPECIFIED);
  }

  @Test
  void aRuleTakesAMeaningInAnyCase() {
    assertThat(BoundaryRule.parse("a=b= Slip-Wall"))
        .isEqualTo(new BoundaryRule("a=b", new Condition(Condition.Kind.SLIP_WALL, "", null)));
    for (String text : List.of("a=periodic", "a=unspecified", "=wall", "wall")) {
      assertThatThrownBy(() -> BoundaryRule.parse(text))
          .hasMessageEndingWith(
              "wall, isothermal-wall, slip-wall, symmetry, inflow, outflow, farfield, inner");
    }
  }
}

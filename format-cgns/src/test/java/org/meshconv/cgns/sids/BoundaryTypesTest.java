package org.meshconv.cgns.sids;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Condition;

class BoundaryTypesTest {
  @ParameterizedTest
  @CsvSource({
    "WALL,BCWallViscous",
    "ISOTHERMAL_WALL,BCWallViscousIsothermal",
    "SLIP_WALL,BCWallInviscid",
    "SYMMETRY,BCSymmetryPlane",
    "INFLOW,BCInflow",
    "OUTFLOW,BCOutflow",
    "FARFIELD,BCFarfield",
    "UNSPECIFIED,UserDefined"
  })
  void eachKindHasAType(Condition.Kind kind, String type) {
    assertThat(BoundaryTypes.type(new Condition(kind, "of another format", null))).isEqualTo(type);
    assertThat(BoundaryTypes.kind(type)).isEqualTo(kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BCInflowSubsonic", "BCGeneral", "BCNeumann"})
  void aTypeOfTheStandardIsKept(String type) {
    assertThat(BoundaryTypes.type(new Condition(BoundaryTypes.kind(type), type, null)))
        .isEqualTo(type);
  }
}

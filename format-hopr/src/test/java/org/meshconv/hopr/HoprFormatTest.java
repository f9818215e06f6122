package org.meshconv.hopr;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

class HoprFormatTest {
  @Test
  void theFormatDescribesItself() {
    HoprFormat format = new HoprFormat();
    assertThat(format.name()).isEqualTo("hopr");
    assertThat(format.description()).contains("FLEXI", "PICLas");
    assertThat(format.extensions()).containsExactly(".h5");
    assertThat(format.options()).contains(HoprFormat.FEM, HoprFormat.IJK);
    assertThat(format.options())
        .extracting(Option::name)
        .containsExactly("solver", "like", "fem", "ijk");
    MeshWriter writer = format.writer().orElseThrow();
    assertThat(writer.features()).containsExactly(Feature.PERIODICITY);
    assertThat(writer.maxOrder()).isEqualTo(20);
  }
}

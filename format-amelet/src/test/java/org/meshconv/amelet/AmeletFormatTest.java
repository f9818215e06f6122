package org.meshconv.amelet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

class AmeletFormatTest extends AmeletFixture {
  @Test
  void theFormatDescribesItself() {
    AmeletFormat format = new AmeletFormat();
    assertThat(format.name()).isEqualTo("amelet");
    assertThat(format.description()).contains("Amelet-HDF");
    assertThat(format.extensions()).containsExactly(".ah5");
    assertThat(format.options())
        .extracting(Option::name)
        .containsExactly("mesh", "precision", "no-mesh-links");
    MeshWriter writer = format.writer().orElseThrow();
    assertThat(writer.features())
        .containsExactlyInAnyOrder(Feature.SURFACE_MESHES, Feature.STRUCTURED_ZONES);
    assertThat(writer.maxOrder()).isEqualTo(2);
  }

  @Test
  void aFileIsKnownByItsFormatAttribute() throws IOException {
    file.root.attribute("FORMAT", "AMELET-HDF").attribute("AMELETHDF_FORMAT_VERSION", "1.5.4");
    Path path = stored();
    assertThat(READER.recognises(path)).isTrue();
    assertThat(READER.version(path)).isEqualTo("1.5.4");
    assertRefused("without any mesh");
  }

  @Test
  void aFileIsAlsoKnownByAMesh() throws IOException {
    file.cubeNodes("a/b");
    assertThat(READER.recognises(stored())).isTrue();
  }

  @Test
  void otherFilesAreNotClaimed() throws IOException {
    file.group("mesh/a/b");
    assertThat(READER.recognises(stored())).isFalse();
    assertThat(READER.recognises(Files.writeString(target(), "text"))).isFalse();
  }
}

package org.meshconv.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.Option;
import org.meshconv.testing.Meshes;

class GmshFormatTest {
  @TempDir Path folder;
  private final GmshFormat format = new GmshFormat();
  private final MeshReader reader = format.reader().orElseThrow();

  private Path file(String text) throws IOException {
    return new MshFiles(folder).save(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void statesItsNameOptionsAndLimits() {
    assertThat(format.name()).isEqualTo("gmsh");
    assertThat(format.description()).contains("1 to 4.1");
    assertThat(format.extensions()).containsExactly(".msh");
    assertThat(format.options())
        .containsExactly(GmshFormat.VERSION, GmshFormat.BINARY, GmshFormat.ENTITY_BOUNDARIES);
    assertThat(format.options())
        .extracting(Option::name)
        .containsExactly("msh-version", "binary", "entity-boundaries");
    assertThat(format.writer().orElseThrow().maxOrder()).isEqualTo(9);
    assertThat(format.writer().orElseThrow().features())
        .containsExactlyInAnyOrder(Feature.SURFACE_MESHES, Feature.PERIODICITY, Feature.FIELDS);
  }

  @Test
  void aVersionThatIsNotWrittenIsRefusedEvenIfItWasNeverParsed() {
    assertThatThrownBy(() -> new MshFiles(folder).text(Meshes.box(1), "4.0"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void recognisesItsFilesByTheirStart() throws IOException {
    assertThat(reader.recognises(file(MshFiles.PLATE_2))).isTrue();
    assertThat(reader.recognises(file("\n$Comments\n" + "long ".repeat(2000)))).isTrue();
    assertThat(reader.recognises(file("(0 \"grid\") (2 3)"))).isFalse();
    byte[] hdf5 = "\u0089HDF\r\n $MeshFormat".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(reader.recognises(new MshFiles(folder).save(hdf5))).isFalse();
  }

  @Test
  void namesTheVersionAndTheForm() throws IOException {
    assertThat(reader.version(file(MshFiles.PLATE_2))).isEqualTo("2.2 ASCII");
    assertThat(reader.version(file("$MeshFormat\n4 0 8\n$EndMeshFormat"))).isEqualTo("4.0 ASCII");
    byte[] binary = MshBytes.plate4(ByteOrder.BIG_ENDIAN, 8).toArray();
    assertThat(reader.version(new MshFiles(folder).save(binary))).isEqualTo("4.1 binary");
  }
}

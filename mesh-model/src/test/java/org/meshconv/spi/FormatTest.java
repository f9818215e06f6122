package org.meshconv.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;

/** What a plug-in gets without overriding anything. */
class FormatTest {
  private record Bare(String name, String description, List<String> extensions) implements Format {}

  private static final class Reader implements MeshReader {
    @Override
    public boolean recognises(Path file) {
      return true;
    }

    @Override
    public Mesh read(Path file, Context context) {
      return new MeshBuilder().build();
    }
  }

  private record Writer(Set<Feature> features, int maxOrder) implements MeshWriter {
    @Override
    public void write(Mesh mesh, Path file, Context context) {}
  }

  @Test
  void aFormatOffersNothing() {
    Format format = new Bare("bare", "", List.of());
    assertThat(format.options()).isEmpty();
    assertThat(format.reader()).isEmpty();
    assertThat(format.writer()).isEmpty();
  }

  @Test
  void aReaderKnowsNoVersionAndFindsNoFaults() throws IOException {
    List<Fault> faults = new ArrayList<>();
    new Reader().audit(Path.of("a"), Context.of(Options.NONE), faults::add);
    assertThat(faults).isEmpty();
    assertThat(new Reader().version(Path.of("a"))).isEmpty();
  }

  @Test
  void aWriterNeedsNoPreparation() {
    assertThatCode(new Writer(Set.of(), 1)::prepare).doesNotThrowAnyException();
  }

  @Test
  void faultsAreComparedByValue() {
    assertThat(new Fault("count", "3 for 4", -1))
        .isEqualTo(new Fault("count", "3 for 4", -1))
        .isNotEqualTo(new Fault("count", "3 for 4", 0));
  }
}

package org.meshconv.convert.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.StubFormat;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.testing.Meshes;

class ReleaseTest {
  @TempDir Path folder;

  private WeakReference<Object> positions = new WeakReference<>(null);
  private WeakReference<Object> corners = new WeakReference<>(null);

  private Mesh watchedBox() {
    Mesh box = Meshes.box(3);
    UnstructuredZone zone = (UnstructuredZone) box.zones().get(0);
    positions = new WeakReference<>(zone.points());
    corners =
        new WeakReference<>(
            zone.blocks().stream()
                .filter(block -> block.dimension() == 3)
                .findFirst()
                .orElseThrow());
    return box;
  }

  @Test
  void nothingHoldsTheSourceWhileAHoprFilesSidesAreMatched() throws IOException {
    List<Boolean> isHeld = new ArrayList<>();
    Progress progress =
        (stage, fraction) -> {
          if (stage.equals("matching sides") && isHeld.isEmpty()) {
            System.gc();
            isHeld.add(positions.get() != null);
            isHeld.add(corners.get() != null);
          }
        };
    Formats formats =
        new Formats(List.of(StubFormat.reading("stub", report -> watchedBox()), new HoprFormat()));
    new Pipeline(formats, Options.NONE, progress)
        .convert(Files.writeString(folder.resolve("in.stub"), "stub"), folder.resolve("out.h5"));
    assertThat(isHeld).containsExactly(false, false);
  }
}

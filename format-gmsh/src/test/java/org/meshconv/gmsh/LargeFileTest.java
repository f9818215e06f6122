package org.meshconv.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** Files that span many chunks, batches and buffers. */
class LargeFileTest {
  private static final int LINES = 20_000;

  @TempDir Path folder;

  /** Returns a chain of lines whose node n stands at x = n / 7. */
  private static Mesh chain() {
    double[] xyz = new double[3 * (LINES + 1)];
    Arrays.setAll(xyz, at -> at % 3 == 0 ? at / 21.0 : 0);
    int[] ends = IntStream.range(0, 2 * LINES).map(at -> (at + 1) / 2).toArray();
    return new MeshBuilder(xyz).cells(Shape.LINE, ends).build();
  }

  @ParameterizedTest
  @CsvSource({"4.1, false", "4.1, true", "2.2, false", "2.2, true"})
  void rowsStayInOrderWithAnyNumberOfThreads(String version, boolean binary) throws IOException {
    MshFiles files = new MshFiles(folder);
    Options options =
        Options.NONE.with(GmshFormat.VERSION, version).with(GmshFormat.BINARY, binary);
    byte[] bytes = files.write(chain(), options.with(Context.THREADS, 1));
    assertThat(Arrays.mismatch(bytes, files.write(chain(), options.with(Context.THREADS, 3))))
        .isEqualTo(-1);
    List<Meshes.Cell> lines =
        Meshes.cells(files.read(bytes, Context.of(Options.NONE.with(Context.THREADS, 3))));
    assertThat(lines).hasSize(LINES);
    assertThat(
            IntStream.range(0, LINES)
                .filter(
                    line ->
                        lines.get(line).corner(0).x() != line / 7.0
                            || lines.get(line).corner(1).x() != (line + 1) / 7.0))
        .isEmpty();
  }

  @Test
  void aFaultFarIntoTheFileNamesItsLine() throws IOException {
    MshFiles files = new MshFiles(folder);
    String text =
        files.text(chain(), "4.1").replace("\n19000 19000 19001\n", "\n19000 19000 99999\n");
    int line = text.lines().toList().indexOf("19000 19000 99999") + 1;
    assertThatThrownBy(() -> files.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line " + line + ",", "element 19000 has the node 99999");
  }
}

package org.meshconv.hopr.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.TargetLimitException;
import org.meshconv.spi.Options;

class FemArraysTest {
  private static final Options FEM = Hopr.UNSORTED.with(HoprFormat.FEM, true);

  @TempDir Path folder;

  private HoprFile written(HoprFile source, Options options) throws IOException {
    Hopr.write(Hopr.read(source.store(folder.resolve("a.h5"))), folder.resolve("b.h5"), options);
    return HoprFile.load(folder.resolve("b.h5"));
  }

  /** Returns the connections of one row of EdgeInfo or VertexInfo. */
  private static int[][] connections(HoprFile file, String part, int row) {
    int[] info = file.table(part + "Info")[row];
    return Arrays.copyOfRange(file.table(part + "ConnectInfo"), info[1], info[2]);
  }

  @Test
  void twoCubesShareFourEdgesAndFourVertices() throws IOException {
    HoprFile file = written(HoprFile.twoCubes(), FEM);
    assertThat(file.attributes)
        .containsAllEntriesOf(
            Map.of(
                "nEdges",
                24,
                "nFEMEdges",
                20,
                "nFEMEdgeConnections",
                8,
                "nVertices",
                16,
                "nFEMVertices",
                12,
                "nFEMVertexConnections",
                8));
    assertThat(file.table("FEMElemInfo")).isDeepEqualTo(HoprFile.rows("0 12 0 8", "12 24 8 16"));
    assertThat(connections(file, "Vertex", 0)).isEmpty();
    // The first cube's corner 2 is the master of the second one's corner 1.
    assertThat(connections(file, "Vertex", 1)).isDeepEqualTo(HoprFile.rows("-2 1"));
    assertThat(connections(file, "Vertex", 8)).isDeepEqualTo(HoprFile.rows("1 2"));
    // Its edge 2, from corner 2 to 3, runs against the second one's edge 4, from corner 4 to 1.
    assertThat(connections(file, "Edge", 1)).isDeepEqualTo(HoprFile.rows("-2 -4"));
    assertThat(connections(file, "Edge", 15)).isDeepEqualTo(HoprFile.rows("1 2"));
    assertThat(file.table("EdgeInfo")[15][0]).isEqualTo(-2);
  }

  @Test
  void periodicImagesCountOnce() throws IOException {
    assertThat(written(HoprFile.periodicCubes(), FEM).attributes)
        .contains(entry("nFEMEdges", 16), entry("nFEMVertices", 8));
  }

  @Test
  void aSourceThatHadTheArraysGetsThemAnew() throws IOException {
    HoprFile source = HoprFile.twoCubes();
    assertThat(written(source, Options.NONE).tables).doesNotContainKey("EdgeInfo");
    source.tables.put("FEMElemInfo", new int[2][4]);
    assertThat(written(source, Options.NONE).table("FEMElemInfo")[1])
        .containsExactly(12, 24, 8, 16);
    assertThat(Hopr.read(folder.resolve("a.h5")).attachments().get(0).contents())
        .containsExactly("the FEM arrays");
  }

  @Test
  void mortarsAreRefused() {
    assertThatThrownBy(() -> Hopr.write(Hopr.hanging(2, 2), folder.resolve("a.h5"), FEM))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("1 mortar");
  }
}

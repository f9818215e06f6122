package org.meshconv.amelet.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.meshconv.amelet.AmeletFile;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.amelet.Precision;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Mesh;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** An Amelet file on its way to another, with all that the model cannot hold. */
class RewriteTest extends AmeletFixture {
  private NewObject body = file.root;

  @BeforeEach
  void addBody() {
    body = AmeletFile.elements(file.cubeNodes("car/body"), "101 107 11", "0 1 3 4 0 6 0 1 3");
  }

  @Test
  void anUnchangedMeshKeepsItsPathsAndOrderInTheLibrarysTypes() throws IOException {
    AmeletFile.table(body, "group", "skin", "face", "2", "1");
    AmeletFile.texts(body, "groupGroup", "all", "skin");
    AmeletFile.table(body, "selectorOnMesh", "rim", "edge", "0 3");
    AmeletFile.table(file.group("mesh/car"), "meshLink", "self", "face", "2 2")
        .attribute("mesh1", "body")
        .attribute("mesh2", "body");
    write(read());
    assertThat(attributes("/"))
        .isEqualTo(Map.of("FORMAT", "AMELETHDF", "AMELETHDF_FORMAT_VERSION", "1.6.0"));
    assertThat(((float[][]) data("car/body/nodes"))[6]).containsExactly(1, 1, 1);
    assertThat(data("car/body/elementTypes")).isEqualTo(new byte[] {101, 107, 11});
    assertThat(data("car/body/elementNodes")).isEqualTo(AmeletFile.ints("0 1 3 4 0 6 0 1 3"));
    assertThat(data("car/body/group/skin")).isEqualTo(new int[] {2, 1});
    assertThat(attributes("/mesh/car/body/group/skin"))
        .isEqualTo(Map.of("type", "element", "entityType", "face"));
    assertThat(data("car/body/groupGroup/all")).isEqualTo(new String[] {"skin"});
    assertThat(data("car/body/selectorOnMesh/rim")).isEqualTo(new int[][] {{0, 3}});
    assertThat(data("car/meshLink/self")).isEqualTo(new int[][] {{2, 2}});
    assertThat(report.notes()).isEmpty();
  }

  @Test
  void attributesOfNumbersAndTextsAreKept() throws IOException {
    body.attribute("count", 7)
        .attribute("scale", ValueType.FLOAT64, NewObject.bytes(0.5))
        .attribute("tags", ValueType.of(ValueType.Kind.TEXT, 2), new byte[] {'a', 0, 'b', 0}, 2);
    write(read());
    assertThat(attributes("/mesh/car/body"))
        .containsEntry("type", "unstructured")
        .containsEntry("count", new int[] {7})
        .containsEntry("scale", 0.5)
        .containsEntry("tags", new String[] {"a", "b"});
  }

  @Test
  void aTableOfPointsGetsTheStandardAttributesThatItLacks() throws IOException {
    AmeletFile.points(body, "p", "index", AmeletFile.reals(2, 0.25, 0.5, -1))
        .attribute("TITLE", "probes")
        .attribute("VERSION", 3);
    write(read());
    assertThat(attributes("/mesh/car/body/selectorOnMesh/p"))
        .contains(
            entry("CLASS", "TABLE"),
            entry("VERSION", "3.0"),
            entry("TITLE", "probes"),
            entry("FIELD_0_NAME", "index"),
            entry("FIELD_3_NAME", "v3"));
    Map<?, ?> columns = (Map<?, ?>) data("car/body/selectorOnMesh/p");
    assertThat(columns.get("index")).isEqualTo(new long[] {2});
    assertThat(columns.get("v2")).isEqualTo(new float[] {0.5f});
  }

  @Test
  void aGridKeepsItsRowsAndNormals() throws IOException {
    double[] axis = {0, 1};
    NewObject air = file.grid("car/air", axis, axis, axis);
    AmeletFile.elementGroup(air, "lid", "face", "1 1 1 0 0 1");
    AmeletFile.texts(air, "normal", "lid", "z-");
    AmeletFile.texts(air, "normal", "blank", "");
    write(read());
    assertThat(data("car/air/cartesianGrid/z")).isEqualTo(new float[] {0, 1});
    assertThat(data("car/air/group/lid")).isEqualTo(new int[][] {{1, 1, 1, 0, 0, 1}});
    assertThat(data("car/air/normal/lid")).isEqualTo(new String[] {"z-"});
    assertThat(members("car/air/normal")).contains("blank");
  }

  @Test
  void oneMeshMayBeWrittenOftenAndFromSeveralThreads() throws Exception {
    AmeletFile.elementGroup(body.attribute("count", 7), "solid", "volume", "0");
    Mesh mesh = read();
    List<Callable<byte[]>> writes = new ArrayList<>();
    for (int turn = 0; turn < 12; turn++) {
      Path path = folder.resolve(turn + ".ah5");
      Options options = Options.NONE.with(AmeletFormat.PRECISION, Precision.values()[turn % 2]);
      writes.add(
          () -> {
            write(mesh, path, options);
            return Files.readAllBytes(path);
          });
    }
    List<byte[]> alone = List.of(writes.get(0).call(), writes.get(1).call());
    assertThat(alone.get(0)).isNotEqualTo(alone.get(1));
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<byte[]>> results = threads.invokeAll(writes);
      for (int turn = 0; turn < results.size(); turn++) {
        assertThat(results.get(turn).get()).isEqualTo(alone.get(turn % 2));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aMeshWithOtherZonesSaysWhatItLoses() throws IOException {
    Mesh other = Meshes.box(1);
    write(new Mesh(other.zones(), List.of(), List.of(), List.of(), read().attachments()));
    assertThat(notes(NoteCode.FORMAT_EXTRAS_DROPPED))
        .containsExactly("1 canonical sphere of /mesh/car/body, because the mesh has changed");
  }
}

package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.SectionReader;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class NgonTest {
  private static final String FACES = "/Any base/Any zone/faces";
  @TempDir Path folder;

  private static int[] ints(Path file, String path) {
    try (HdfFile hdf = new HdfFile(file)) {
      return (int[]) hdf.getDatasetByPath(path + "/ data").getData();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.1, 3.4, 4.2})
  void theContentDecidesTheLayoutWhateverTheStamp(double stamp) throws IOException {
    CgnsTree tree = new CgnsTree(stamp).polyhedron();
    tree.zone.add("mine", "UserDefinedData_t").add("values", "DataArray_t").ints(new int[] {7, -8});
    Path legacy = tree.write(folder.resolve("a.cgns"), false);
    Path once = folder.resolve("b.cgns");
    NgonLayout.OFFSETS.rewrite(legacy, once);
    assertThat(ints(once, FACES + "/ElementStartOffset")).containsExactly(0, 4, 8, 12, 16, 20, 24);
    assertThat(ints(once, "/Any base/Any zone/cells/ElementConnectivity"))
        .containsExactly(1, 2, 3, 4, 5, -6);
    assertThat(ints(once, "/Any base/Any zone/mine/values")).containsExactly(7, -8);
    NgonLayout.OFFSETS.rewrite(once, folder.resolve("c.cgns"));
    assertThat(folder.resolve("c.cgns")).hasSameBinaryContentAs(once);
    NgonLayout.INTERLACED.rewrite(once, folder.resolve("d.cgns"));
    assertThat(ints(folder.resolve("d.cgns"), FACES + "/ElementConnectivity"))
        .isEqualTo(ints(legacy, FACES + "/ElementConnectivity"));
  }

  @Test
  void adfStaysAdfAndThreadsReadSlicesOfIt() throws IOException {
    Path upgraded = folder.resolve("b.cgns");
    NgonLayout.OFFSETS.rewrite(
        new CgnsTree(3.2).polyhedron().write(folder.resolve("a.cgns"), true), upgraded);
    assertThat(new String(Files.readAllBytes(upgraded), 4, 12, StandardCharsets.US_ASCII))
        .isEqualTo("ADF Database");
    try (SectionReader faces = SectionReader.open(upgraded, FACES)) {
      assertThat(
              LongStream.range(0, 6)
                  .parallel()
                  .map(face -> faces.read(face, face + 1).get(0, 1))
                  .toArray())
          .containsExactly(4, 2, 3, 4, 5, 7);
    }
  }

  @Test
  void aWrongCountNamesTheSectionAndLeavesNoOutput() throws IOException {
    CgnsTree tree = new CgnsTree(3.2);
    tree.section("faces", 22, 1, 2, 3, 1, 2, 3, 9, 1, 2, 3);
    Path file = tree.write(folder.resolve("a.cgns"), false);
    assertThatThrownBy(() -> NgonLayout.OFFSETS.rewrite(file, folder.resolve("b.cgns")))
        .hasMessageContainingAll(FACES, "element 2");
    assertThat(folder.toFile().list()).containsExactly("a.cgns");
  }

  @Test
  void standardCellsAreRecognisedAmongPolyhedra() {
    Mesh mesh = Meshes.hybrid(3, new Random(4));
    MeshConv.create().with(CgnsFormat.POLYHEDRA, true).write(mesh, folder.resolve("a.cgns"));
    MeshConv.create().convert(folder.resolve("a.cgns"), folder.resolve("b.msh"));
    Mesh back = MeshConv.create().read(folder.resolve("b.msh"));
    assertThat(Meshes.cells(back))
        .extracting(Meshes.Cell::type)
        .containsExactlyInAnyOrderElementsOf(
            Meshes.cells(mesh).stream().map(Meshes.Cell::type).toList());
    assertThat(Meshes.volume(back)).isCloseTo(27, within(1e-12));
  }

  @Test
  void anUnclosedCellTakesItsSignFromItsNeighbour() throws IOException {
    CgnsTree tree = new CgnsTree(3.2);
    tree.section(
        "faces", 22, 1, 7, 3, 1, 4, 2, 3, 1, 2, 5, 3, 1, 5, 4, 3, 2, 5, 4, 3, 2, 4, 7, 3, 4, 5, 7,
        3, 2, 6, 7);
    tree.section("cells", 23, 8, 9, 4, 1, 2, 3, 4, 4, -4, 5, 6, 7);
    UnstructuredZone zone =
        (UnstructuredZone)
            MeshConv.create().read(tree.write(folder.resolve("a.cgns"), false)).zones().get(0);
    int[] faces = ((PolyhedronBlock) zone.blocks().get(1)).faces().toArray();
    assertThat(new int[] {faces[3], faces[4]}).containsExactly(~3, 3);
  }

  @Test
  void truePolyhedraAreRefusedUnlessTheyMayBeSplit() throws IOException {
    CgnsTree tree = new CgnsTree(3.2);
    tree.section(
        "faces", 22, 1, 7, 4, 1, 4, 3, 2, 4, 1, 2, 6, 5, 4, 2, 3, 7, 6, 4, 3, 4, 8, 7, 4, 1, 5, 8,
        4, 3, 5, 6, 7, 3, 5, 7, 8);
    tree.section("cells", 23, 8, 8, 7, 1, 2, 3, 4, 5, 6, 7);
    Path file = tree.write(folder.resolve("a.cgns"), false);
    assertThatThrownBy(() -> MeshConv.create().convert(file, folder.resolve("b.h5")))
        .satisfies(Refusals.hintsAt("split-polyhedra", ""));
    MeshConv.create().splitPolyhedra().convert(file, folder.resolve("b.h5"));
    Mesh split = MeshConv.create().read(folder.resolve("b.h5"));
    assertThat(split.cellCount()).isEqualTo(7);
    assertThat(Meshes.volume(split)).isCloseTo(1, within(1e-12));
  }
}

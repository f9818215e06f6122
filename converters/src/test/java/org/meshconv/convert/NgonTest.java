package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.model.Mesh;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

/** What becomes of CGNS polyhedra in formats that have only standard cells. */
class NgonTest {

  @TempDir Path folder;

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

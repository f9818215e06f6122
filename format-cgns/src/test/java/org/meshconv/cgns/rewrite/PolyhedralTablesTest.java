package org.meshconv.cgns.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.JhdfView;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** Two tetrahedra that share face 4, of which a file has only one table. */
class PolyhedralTablesTest {
  private static final String ZONE = "/Base/Zone/";
  private static final String FACES = "3 1 4 2|3 1 2 5|3 1 5 4|3 2 4 5|3 2 4 7|3 4 5 7|3 5 2 7";

  private final CgnsTree tree = CgnsTree.cube(3.3);
  private final NewNode faces = tree.section("faces", CgnsTree.NGON_N, 1, 7, FACES);
  @TempDir Path folder;

  private Map<String, String> upgraded(Option<Boolean> addition) throws IOException {
    Path input = tree.write(folder.resolve("a.cgns"), Container.HDF5);
    Path output = folder.resolve("b.cgns");
    NgonLayout.OFFSETS.rewrite(input, output, Context.of(Options.NONE.with(addition, true)));
    return new JhdfView(output).nodes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8 8 8 8 9 9 9|0 0 0 9 0 0 0", "1 1 1 1 2 2 2|0 0 0 2 0 0 0"})
  void cellsAreAddedAfterTheFaces(String parents) throws IOException {
    CgnsTree.array(faces, "ParentElements", parents);
    tree.subregion("second", "CellCenter", "PointList", parents.startsWith("8") ? "9" : "2");
    assertThat(upgraded(NgonLayout.ADD_NFACE))
        .containsEntry(ZONE + "NFaceElements/ElementRange", "IndexRange_t 8 9")
        .containsEntry(ZONE + "NFaceElements/ElementStartOffset", "DataArray_t 0 4 8")
        .containsEntry(ZONE + "NFaceElements/ElementConnectivity", "DataArray_t 1 2 3 4 5 6 7 -4")
        .containsEntry(ZONE + "faces/ParentElements", "DataArray_t 8 8 8 8 9 9 9 0 0 0 9 0 0 0")
        .containsEntry(ZONE + "second/PointList", "IndexArray_t 9");
  }

  @Test
  void donorCellsFollowTheirNewNumbers() throws IOException {
    CgnsTree.array(faces, "ParentElements", "1 1 1 1 2 2 2|0 0 0 2 0 0 0");
    NewNode overset =
        tree.pointSet(tree.connection("over", "Zone", "Overset"), "", "PointList", "1");
    tree.pointSet(overset, "", "CellListDonor", "2");
    assertThat(upgraded(NgonLayout.ADD_NFACE))
        .containsEntry(ZONE + "ZoneGridConnectivity/over/PointList", "IndexArray_t 1")
        .containsEntry(ZONE + "ZoneGridConnectivity/over/CellListDonor", "IndexArray_t 9");
  }

  /** A file without signs gets those of its geometry. */
  @ParameterizedTest
  @ValueSource(strings = {"4 1 2 3 4|4 -4 5 6 7", "4 1 2 3 4|4 4 5 6 7"})
  void aFacePointsOutOfItsFirstParent(String cells) throws IOException {
    tree.section("cells", CgnsTree.NFACE_N, 8, 9, cells);
    assertThat(upgraded(NgonLayout.ADD_PARENTS))
        .containsEntry(ZONE + "faces/ParentElements", "DataArray_t 8 8 8 8 9 9 9 0 0 0 9 0 0 0")
        .containsEntry(ZONE + "cells/ElementConnectivity", "DataArray_t 1 2 3 4 -4 5 6 7");
    assertThat(new JhdfView(folder.resolve("b.cgns")).shape(ZONE + "faces/ParentElements"))
        .containsExactly(2, 7);
  }

  @Test
  void aBoundaryFaceThatPointsInwardsIsReversed() throws IOException {
    faces.remove();
    tree.polyhedron();
    Map<String, String> nodes = upgraded(NgonLayout.ADD_PARENTS);
    assertThat(nodes)
        .containsEntry(ZONE + "faces/ParentElements", "DataArray_t 7 7 7 7 7 7 0 0 0 0 0 0")
        .containsEntry(ZONE + "cells/ElementConnectivity", "DataArray_t 1 2 3 4 5 6");
    assertThat(nodes.get(ZONE + "faces/ElementConnectivity")).endsWith("1 5 8 4 5 6 7 8");
  }

  @Test
  void aFaceOfThreeCellsIsRefused() {
    tree.section("cells", CgnsTree.NFACE_N, 8, 10, "4 1 2 3 4|4 -4 5 6 7|4 -4 5 6 7");
    assertThatThrownBy(() -> upgraded(NgonLayout.ADD_PARENTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("face 4");
    assertThat(folder.resolve("b.cgns")).doesNotExist();
  }
}

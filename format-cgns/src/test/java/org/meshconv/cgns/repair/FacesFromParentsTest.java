package org.meshconv.cgns.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.ops.geometry.Elements;

class FacesFromParentsTest {
  private final CgnsTree tree = CgnsTree.cube(4.2);
  @TempDir Path folder;

  private void addFace(int code, String parents, String positions) {
    NewNode section = tree.section("faces", code, 2, 2);
    CgnsTree.array(section, "ParentElements", parents);
    CgnsTree.array(section, "ParentElementsPosition", positions);
  }

  /** The sides and their corners are those of the standard's tables. */
  @ParameterizedTest
  @CsvSource({
    "17,1 2 3 4 5 6 7 8,1 4 3 2|1 2 6 5|2 3 7 6|3 4 8 7|1 5 8 4|5 6 7 8",
    "10,1 2 3 5,1 3 2|1 2 5|2 3 5|3 1 5",
    "12,1 2 3 4 5,1 4 3 2|1 2 5|2 3 5|3 4 5|4 1 5",
    "14,1 2 3 5 6 7,1 2 6 5|2 3 7 6|3 1 5 7|1 3 2|5 6 7"
  })
  void eachPositionGivesItsSide(int code, String cell, String sides) throws IOException {
    tree.section("Elements", code, 1, 1, cell);
    int position = 0;
    for (String side : sides.split("\\|", -1)) {
      int[] corners = CgnsTree.ints(side);
      position++;
      addFace(corners.length == 3 ? CgnsTree.TRI_3 : CgnsTree.QUAD_4, "1 0", position + " 0");
      assertThat(Elements.corners(tree.read(folder).zone(), 1))
          .containsExactly(Arrays.stream(corners).map(node -> node - 1).toArray());
      tree.zone.named("faces").remove();
    }
  }

  @Test
  void zerosForNodesAndASecondParentDoToo() throws IOException {
    CgnsTree.array(
        tree.hexahedron().section("faces", CgnsTree.QUAD_4, 2, 2, "0 0 0 0"),
        "ParentData",
        "0 1 0 6");
    assertThat(Copying.of(tree, folder).after())
        .containsEntry("/Base/Zone/faces/ElementConnectivity", "DataArray_t 5 6 7 8");
  }

  @ParameterizedTest
  @CsvSource({
    "7,1 0,7 0,side 7 of element 1",
    "7,9 0,1 0,side 1 of element 9",
    "5,1 0,1 0,side 1 of element 1"
  })
  void aSideThatDoesNotExistIsRefused(int code, String parents, String positions, String message) {
    tree.hexahedron();
    addFace(code, parents, positions);
    tree.assertRefused(folder, "/Base/Zone/faces", message);
  }
}

package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.model.Ints;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.UnstructuredZone;

/** A square and a triangle that an NFACE_n section gives by their edges. */
class EdgePolygonsTest {
  private static final int BAR_2 = 3;

  @TempDir Path folder;

  private static CgnsTree house(int edgeType, String polygons) {
    CgnsTree tree = new CgnsTree(3.3, 2, 2).addZone("Zone", "Unstructured", 5, 2, 0);
    tree.coordinate("X", 0, 1, 1, 0, 0.5).coordinate("Y", 0, 0, 1, 1, 2);
    String edges = "1 2|2 3|3 4|4 1|3 5|5 4";
    tree.section(
        "edges", edgeType, 1, 6, edgeType == BAR_2 ? edges : "2 " + edges.replace("|", "|2 "));
    tree.section("cells", CgnsTree.NFACE_N, 7, 8, polygons);
    return tree;
  }

  @ParameterizedTest
  @ValueSource(ints = {BAR_2, CgnsTree.NGON_N})
  void edgesInAnyOrderMakeRings(int edgeType) throws IOException {
    UnstructuredZone zone = house(edgeType, "4 1 3 4 2|3 -3 6 5").read(folder).zone();
    assertThat(((PolygonBlock) zone.blocks().get(1)).nodes())
        .isEqualTo(Ints.of(0, 1, 2, 3, 3, 2, 4));
    assertThat(zone.cellCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 1 2 3 4|3 1 2 3", "4 1 2 3 4|3 1 5 6"})
  void edgesThatMakeNoRingAreRefused(String polygons) {
    house(BAR_2, polygons).assertRefused(folder, "/Base/Zone/cells", "element 8", "one ring");
  }
}

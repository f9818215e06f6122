package org.meshconv.cgns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;
import org.meshconv.spi.Options;

/** Blocks of 2 x 2 x 2 nodes: a, b and c in a row along i, and d beside b along j. */
class BlockReaderTest {
  private static final String LOW_I = "1 1 1|1 2 2";
  private static final String HIGH_I = "2 1 1|2 2 2";
  @TempDir Path folder;

  private BlockReader open(boolean periodic) throws IOException {
    CgnsTree tree = new CgnsTree(4.2, 3, 3);
    tree.addBlock("d", 2, 2, 2).oneToOne("db", "b", "1 1 1|2 1 2", "1 2 1|2 2 2", "");
    tree.addBlock("a", 2, 2, 2).oneToOne("ab", "b", HIGH_I, LOW_I, "");
    if (periodic) {
      CgnsTree.periodic(tree.oneToOne("ac", "c", LOW_I, HIGH_I, ""))
          .add("Translation", "DataArray_t")
          .floats(3, 0, 0);
    }
    tree.addBlock("b", 2, 2, 2).oneToOne("bc", "c", HIGH_I, LOW_I, "");
    tree.addBlock("c", 2, 2, 2);
    return BlockReader.open(tree.write(folder), Options.NONE);
  }

  @Test
  void blocksAreListedByName() throws IOException {
    assertThat(open(false).blocks()).containsExactly("a", "b", "c", "d");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void joinedNodesShareANumberAndPeriodicImagesDoNot(boolean periodic) throws IOException {
    BlockReader reader = open(periodic);
    assertThat(reader.nodeCount()).isEqualTo(20);
    assertThat(reader.globalNodeNumbers("a")).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    assertThat(reader.globalNodeNumbers("b")).containsExactly(1, 8, 3, 9, 5, 10, 7, 11);
    assertThat(reader.globalNodeNumbers("c")).containsExactly(8, 12, 9, 13, 10, 14, 11, 15);
    assertThat(reader.globalNodeNumbers("d")).containsExactly(3, 9, 16, 17, 7, 11, 18, 19);
  }

  @Test
  void neighboursIncludeABlockThatOnlySharesAnEdge() throws IOException {
    Mesh mesh = open(false).readWithNeighbours("a");
    assertThat(mesh.zones()).extracting(Zone::name).containsExactly("a", "b", "d");
    assertThat(mesh.zones()).hasOnlyElementsOfType(CurvilinearZone.class);
    assertThat(mesh.links())
        .extracting(Link::name, link -> ((Link.Blocks) link).zone())
        .containsExactly(tuple("ab", 0), tuple("db", 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "c"})
  void neighboursIncludeAPeriodicPartnerWhicheverSideStatesIt(String block) throws IOException {
    assertThat(open(true).readWithNeighbours(block).zones())
        .extracting(Zone::name)
        .containsExactly("a", "b", "c", "d");
  }

  @Test
  void openingReadsNoCoordinates() throws IOException {
    Path file =
        new CgnsTree(4.2, 3, 3)
            .addZone("bare", "Structured", 3, 2, 2, 2, 1, 1, 0, 0, 0)
            .write(folder);
    BlockReader reader = BlockReader.open(file, Options.NONE);
    assertThat(reader.nodeCount()).isEqualTo(12);
    assertThatThrownBy(() -> reader.readWithNeighbours("bare"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.cgns", "/Base/bare/GridCoordinates");
  }

  @Test
  void anUnknownBlockAndAnUnstructuredZoneAreRefused() {
    assertThatThrownBy(() -> open(false).globalNodeNumbers("e"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.cgns", "has no block 'e'");
    assertThatThrownBy(() -> BlockReader.open(CgnsTree.cube(4.2).write(folder), Options.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.cgns", "/Base/Zone", "not structured");
  }
}

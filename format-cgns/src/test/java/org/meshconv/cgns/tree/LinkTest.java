package org.meshconv.cgns.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.Reading;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class LinkTest {
  private final CgnsTree tree = CgnsTree.cube(4.2);
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Container.class)
  void aLinkedSectionHasTheLinksNameAndTheCodesOfItsOwnFile(Container container)
      throws IOException {
    CgnsTree old = CgnsTree.cube(3.0);
    old.section("solid", 18, 1, 1, "1 2 3 4 5 6 7 8");
    old.write(folder.resolve("b.cgns"), Container.ADF);
    tree.zone.link("borrowed", new StoredNode.Target("b.cgns", "/Base/Zone/solid"));
    Reading reading = Reading.of(tree.write(folder.resolve("a.cgns"), container), Options.NONE);
    assertThat(reading.zone().blocks())
        .extracting(Block::name, block -> ((ElementBlock) block).type())
        .containsExactly(tuple("borrowed", ElementType.of(Shape.HEXAHEDRON, 1)));
  }

  @ParameterizedTest
  @CsvSource({
    "ZoneBC,'',/Base/Zone/ZoneBC,the links form a cycle",
    "ZoneBC,'',/Base/Gone,there is no node 'Gone'",
    "ZoneBC,gone.cgns,/Base,that file does not exist",
    "Outflow,gone.cgns,/Base,that file does not exist",
    "Far field,.,/Base,is no CGNS file"
  })
  void aDeadLinkThatMayBePartOfTheMeshIsRefused(
      String name, String file, String path, String cause) {
    tree.zone.link(name, new StoredNode.Target(file, path));
    tree.assertRefused(folder, "/Base/Zone/" + name + ": the link to", cause);
  }

  @Test
  void aDeadLinkToASolutionIsOnlyReported() throws IOException {
    tree.hexahedron().zone.link("FlowSolution", new StoredNode.Target("gone.cgns", "/a"));
    assertThat(tree.read(folder).notes(NoteCode.BROKEN_LINKS_DROPPED))
        .contains("/Base/Zone/FlowSolution");
  }

  @Test
  void aFamilyThatContainsItselfEnds() {
    tree.hexahedron().base.add("F", "Family_t").link("F", new StoredNode.Target("", "/Base/F"));
    tree.assertRefused(folder, "more than 100 levels deep");
  }
}

package org.meshconv.cgns.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.Reading;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.spi.NoteCode;

class ZeroBasedListsTest {
  private final CgnsTree tree = Cases.bareDuct();
  @TempDir Path folder;

  @Test
  void oneListThatOnlyFitsFromZeroDecidesForAll() throws IOException {
    tree.boundary("ends", "BCInflow", "", "ElementList", "2 3");
    tree.boundary("lid", "BCWall", "", "ElementList", "6 7");
    Reading reading = tree.read(folder);
    assertThat(reading.parts("ends")).containsExactly(new Selection.Elements(0, Ints.of(2, 3)));
    assertThat(reading.parts("lid")).containsExactly(new Selection.Elements(0, Ints.of(6, 7)));
    assertThat(reading.codes()).containsExactly(NoteCode.NUMBERING_GUESSED);
    assertThat(Copying.of(tree, folder).after())
        .containsEntry("/Base/Zone/ZoneBC/lid/PointList", "IndexArray_t 7 8");
  }

  @Test
  void listsThatFitAsTheyStandAreLeftAlone() throws IOException {
    tree.boundary("some", "BCWall", "", "ElementList", "3 4");
    Reading reading = tree.read(folder);
    assertThat(reading.parts("some")).containsExactly(new Selection.Elements(0, Ints.of(2, 3)));
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void listsThatFitNeitherWayAreRefused() {
    tree.boundary("bad", "BCWall", "", "ElementList", "0 8");
    tree.assertRefused(folder, "/ZoneBC/bad", "element 0");
  }
}

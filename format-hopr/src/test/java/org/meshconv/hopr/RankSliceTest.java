package org.meshconv.hopr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.BadInputException;

class RankSliceTest {
  @TempDir Path folder;

  @Test
  void aRankGetsItsOwnRowsWithTheFilesNumbers() throws IOException {
    RankSlice slice = RankSlice.read(HoprFile.twoCubes().store(folder.resolve("m.h5")), 1, 2);
    assertThat(slice.partition()).isEqualTo(new Partition(2, 2));
    assertThat(slice.firstElement()).isEqualTo(1);
    assertThat(slice.size()).isEqualTo(1);
    assertThat(slice.ngeo()).isEqualTo(1);
    assertThat(slice.elemInfo().toArray()).containsExactly(108, 2, 6, 12, 8, 16);
    assertThat(slice.sideInfo().toArray()).hasSize(30).startsWith(4, 7, 0, 0, 1);
    assertThat(slice.nodeCoords().toArray()).hasSize(24).startsWith(1, 0, 0).endsWith(2, 1, 1);
    assertThat(slice.globalNodeIds().toArray()).containsExactly(2, 3, 5, 6, 8, 9, 11, 12);
  }

  @Test
  void aFileWithoutIdentifiersGivesNone() throws IOException {
    HoprFile file = HoprFile.twoCubes();
    file.hasIds = false;
    RankSlice slice = RankSlice.read(file.store(folder.resolve("m.h5")), 0, 1);
    assertThat(slice.size()).isEqualTo(2);
    assertThat(slice.globalNodeIds().size()).isZero();
  }

  @Test
  void damageStopsOnlyTheRankThatReadsIt() throws IOException {
    HoprFile file = HoprFile.twoCubes();
    file.table("ElemInfo")[1][2] = -1;
    Path path = file.store(folder.resolve("m.h5"));
    assertThat(RankSlice.read(path, 0, 2).size()).isEqualTo(1);
    assertThatThrownBy(() -> RankSlice.read(path, 1, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("m.h5", "element 2");
  }

  @Test
  void aRankThatCannotExistIsRefused() throws IOException {
    Path path = HoprFile.twoCubes().store(folder.resolve("m.h5"));
    assertThatThrownBy(() -> RankSlice.read(path, 0, 3))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> RankSlice.read(path, 2, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}

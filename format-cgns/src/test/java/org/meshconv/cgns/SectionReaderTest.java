package org.meshconv.cgns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.model.BadInputException;

class SectionReaderTest {
  private static final String FACES = "/Base/Zone/faces";
  @TempDir Path folder;

  private Path file(Container container, String offsets) throws IOException {
    CgnsTree tree = CgnsTree.cube(4.2).hexahedron();
    NewNode faces = tree.section("faces", CgnsTree.NGON_N, 11, 13, "1 2 3|5 6 7 8|1 2 6 7 4");
    CgnsTree.array(faces, "ElementStartOffset", offsets);
    tree.base.link("Alias", new StoredNode.Target("", "/Base/Zone"));
    return tree.write(folder.resolve("a.cgns"), container);
  }

  @ParameterizedTest
  @EnumSource(Container.class)
  void aSliceCountsFromItsOwnStart(Container container) throws IOException {
    try (SectionReader faces = SectionReader.open(file(container, "0 3 7 12"), FACES)) {
      assertThat(faces.size()).isEqualTo(3);
      assertThat(faces.firstNumber()).isEqualTo(11);
      SectionReader.Slice slice = faces.read(1, 3);
      assertThat(new int[] {slice.size(), slice.length(0), slice.length(1)})
          .containsExactly(2, 4, 5);
      assertThat(new long[] {slice.get(0, 0), slice.get(1, 4)}).containsExactly(5, 4);
      assertThat(faces.read(3, 3).size()).isZero();
      assertThatThrownBy(() -> slice.get(0, 4)).isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> faces.read(2, 4)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void threadsReadAtOnceAndThePathMayCrossALink() throws IOException {
    try (SectionReader faces =
        SectionReader.open(file(Container.ADF, "0 3 7 12"), "Base/Alias/faces")) {
      assertThat(
              LongStream.range(0, 3)
                  .parallel()
                  .map(face -> faces.read(face, face + 1).get(0, 2))
                  .toArray())
          .containsExactly(3, 7, 6);
    }
  }

  @Test
  void offsetsThatFallNameTheElement() throws IOException {
    try (SectionReader faces = SectionReader.open(file(Container.ADF, "0 7 3 12"), FACES)) {
      assertThatThrownBy(() -> faces.read(0, 3))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("a.cgns", "element 12", "from 7 to 3");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/Base/Zone/HEXA_8,is no section in offset form",
    "/Base/Zone,is no section in offset form",
    "/Base/Zone/cells,there is no node 'cells'"
  })
  void onlyASectionWithOffsetsOpens(String path, String message) {
    assertThatThrownBy(() -> SectionReader.open(file(Container.ADF, "0 3 7 12"), path))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.cgns", message);
  }
}

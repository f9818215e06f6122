package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * HDF5 2.0's newest format, which the bundled library cannot write. HDF5 2.0.0 wrote the resource,
 * through h5wasm 0.10.3 with libver "latest": the numbers 0 to 34 as 5 by 7 integers, with gzip, in
 * chunks of 2 by 3 or in a single one, once for each chunk index that takes filters.
 */
class NewestFormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"single", "fixed array", "extensible array", "B-tree 2"})
  void filteredChunksOfLayoutVersion5AreRead(String index) throws Exception {
    Path path = Path.of(getClass().getResource("hdf5-2.0.h5").toURI());
    try (Hdf5File file = Hdf5File.open(path)) {
      assertThat(file.root().data(index).filters()).containsExactly("gzip");
      assertThat(file.root().data(index).ints()).isEqualTo(IntStream.range(0, 35).toArray());
    }
  }
}

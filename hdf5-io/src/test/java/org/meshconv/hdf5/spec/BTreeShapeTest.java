package org.meshconv.hdf5.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BTreeShapeTest {
  /**
   * A node of a group's name index has 502 bytes for records of 11. A pointer to a leaf takes 9
   * bytes, so 24 records fit beside those. A higher pointer takes 11, which leaves room for 22.
   */
  @ParameterizedTest
  @CsvSource({"0, 45, 0", "1, 1149, 2", "2, 26449, 2", "3, 608349, 3"})
  void pointersAboveTheLeavesAlsoCountAllThatIsBelowThem(int depth, long records, int totalSize) {
    BTreeShape shape = new BTreeShape(512, 11, 8);
    assertThat(shape.subtreeCapacity(depth)).isEqualTo(records);
    assertThat(shape.totalSize(depth)).isEqualTo(totalSize);
  }
}

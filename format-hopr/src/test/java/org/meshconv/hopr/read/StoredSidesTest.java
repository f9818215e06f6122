package org.meshconv.hopr.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class StoredSidesTest {
  @TempDir Path folder;

  /** A table whose every value is made when it is asked for. */
  private static StoredArray table(long rows, int columns, LongUnaryOperator valueAt) {
    return new StoredArray(
        "table",
        ValueType.INT32,
        ByteOrder.LITTLE_ENDIAN,
        new long[] {rows, columns},
        (offset, target) -> {
          for (long index = offset / Integer.BYTES; target.hasRemaining(); index++) {
            target.putInt((int) valueAt.applyAsLong(index));
          }
        });
  }

  @Test
  void aTableThatNoArrayHoldsIsReadWhereItIsNeeded() throws IOException {
    long rows = 600_000_000;
    StoredArray sideInfo =
        table(
            rows,
            SideInfo.COLUMNS,
            index -> index % SideInfo.COLUMNS == SideInfo.ID ? index / SideInfo.COLUMNS : 0);
    int[] cube = {108, 1, 0, 6, 0, 8};
    StoredArray elemInfo = table(1, ElemInfo.COLUMNS, index -> cube[(int) index]);
    try (Hdf5File file = Hdf5File.open(HoprFile.twoCubes().store(folder.resolve("m.h5")))) {
      MainArrays arrays =
          new MainArrays(file.root(), 1, elemInfo, sideInfo, table(8, 3, index -> 0), null);
      StoredSides sides =
          StoredSides.read(
              sideInfo, StoredElements.read(arrays, 0, 1), 0, false, Context.of(Options.NONE));
      assertThat(sides.rowCount()).isEqualTo(rows);
      assertThat(sides.get(599_999_999, SideInfo.ID)).isEqualTo(599_999_999);
    }
  }

  @Test
  void boundariesAndPeriodsOfSeveralStepsOfRowsArrive() throws IOException {
    Mesh box = BoundaryEdits.withPeriodic(Meshes.box(36).withFields(List.of()), "xmin:xmax");
    Hopr.write(box, folder.resolve("m.h5"), Options.NONE);
    Mesh mesh = Hopr.read(folder.resolve("m.h5"));
    assertThat(mesh.groups())
        .filteredOn(Group::isBoundary)
        .extracting(group -> MeshCounts.size(group.parts().get(0)))
        .containsExactly(1296L, 1296L, 1296L, 1296L, 1296L, 1296L);
    assertThat(mesh.links())
        .singleElement()
        .extracting(link -> link.motion().translation().length())
        .isEqualTo(36.0);
  }
}

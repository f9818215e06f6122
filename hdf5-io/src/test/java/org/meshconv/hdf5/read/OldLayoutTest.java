package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bytedeco.hdf5.global.hdf5;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.testing.Hdf5Library;

/**
 * The layout messages from before HDF5 1.6.3, which the library still reads but no longer writes. A
 * new message is spelt in the old way, into the free room of its header.
 */
class OldLayoutTest {
  private static final int COMPACT = 0;
  private static final int CHUNKED = 2;
  private static final byte[] VALUES = {1, 2, 3, 4, 5, 6};
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void everyClassGivesWhatTheLibraryReads(int layoutClass) throws IOException {
    Hdf5Library.assumePresent();
    Path path = folder.resolve("a.h5");
    long type = hdf5.H5T_STD_I8LE_g();
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_EARLIEST)) {
      long list = Hdf5Library.datasetList();
      ok(hdf5.H5Pset_layout(list, layoutClass));
      if (layoutClass == CHUNKED) {
        ok(hdf5.H5Pset_chunk(list, 1, 4));
      }
      Hdf5Library.write(library.dataset("d", type, Hdf5Library.space(6), list), 1, 2, 3, 4, 5, 6);
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
    try (Hdf5File file = Hdf5File.open(path)) {
      Superblock superblock = Superblock.read(file.space().channel());
      ObjectHeader root = ObjectHeader.read(file.space(), superblock.root());
      respell(bytes, (int) GroupLinks.of(file.space(), root).get(0).address(), layoutClass);
    }
    Files.write(path, bytes.array());
    try (Hdf5File file = Hdf5File.open(path);
        Hdf5Library library = Hdf5Library.open(path)) {
      assertThat(file.root().data("d").bytes())
          .isEqualTo(library.read("d", type))
          .isEqualTo(VALUES);
    }
  }

  private static void respell(ByteBuffer bytes, int header, int layoutClass) {
    int layout = find(bytes, header, MessageType.LAYOUT);
    int free = find(bytes, header, MessageType.NIL);
    long address = bytes.getLong(layout + (layoutClass == CHUNKED ? 11 : 10));
    bytes.putShort(layout, (short) MessageType.NIL).putShort(free, (short) MessageType.LAYOUT);
    bytes.position(free + 8).put(new byte[] {2, 2, (byte) layoutClass, 0, 0, 0, 0, 0});
    if (layoutClass == COMPACT) {
      bytes.putInt(6).putInt(1).putInt(6).put(VALUES);
    } else {
      bytes.putLong(address).putInt(layoutClass == CHUNKED ? 4 : 6).putInt(1);
    }
  }

  private static int find(ByteBuffer bytes, int header, int type) {
    int at = header + 16;
    while (bytes.getShort(at) != type) {
      at += 8 + bytes.getShort(at + 2);
    }
    return at;
  }
}

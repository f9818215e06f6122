package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.testing.Hdf5Library;

/**
 * Header messages that the library reads, or refuses, but no longer writes: its own are changed in
 * place. An old layout message, from before HDF5 1.6.3, goes into the free room of its header.
 */
class OldHeaderTest {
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
    changeHeader(path, (bytes, header) -> respell(bytes, header, layoutClass));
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

  @Test
  void theOldFillMessageCountsWhereTheNewOneIsMissing() throws IOException {
    Path path =
        unwritten(
            (bytes, header) ->
                bytes.putShort(
                    find(bytes, header, MessageType.FILL_VALUE), (short) MessageType.NIL));
    try (Hdf5File file = Hdf5File.open(path)) {
      assertThat(file.root().data("d").bytes()).containsExactly(7, 7, 7, 7, 7, 7);
    }
  }

  @Test
  void storageThatIsSmallerThanTheValuesIsDamage() throws IOException {
    Path path =
        unwritten(
            (bytes, header) -> {
              int layout = find(bytes, header, MessageType.LAYOUT);
              bytes.putLong(layout + 10, 0).putLong(layout + 18, 5);
            });
    assertThatThrownBy(() -> readValues(path)).hasMessageContaining("6 values in 5 bytes");
  }

  @Test
  void anUnknownMessageStopsTheReadingOnlyIfItMustBeUnderstood() throws IOException {
    assertThat(readValues(withUnknownMessage(0))).hasSize(6);
    Path path = withUnknownMessage(ObjectHeader.Message.MUST_BE_UNDERSTOOD);
    assertThatThrownBy(() -> readValues(path)).hasMessageContaining("header message of type 99");
  }

  private Path withUnknownMessage(int flags) throws IOException {
    return unwritten(
        (bytes, header) -> {
          int free = find(bytes, header, MessageType.NIL);
          bytes.putShort(free, (short) 99).put(free + 4, (byte) flags);
        });
  }

  private static byte[] readValues(Path path) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      return file.root().data("d").bytes();
    }
  }

  /** Returns a file of six bytes that have the fill value 7, after a change to their header. */
  private Path unwritten(ObjIntConsumer<ByteBuffer> change) throws IOException {
    Hdf5Library.assumePresent();
    Path path = folder.resolve("a.h5");
    long type = hdf5.H5T_STD_I8LE_g();
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_EARLIEST);
        BytePointer seven = new BytePointer(new byte[] {7})) {
      long list = Hdf5Library.datasetList();
      ok(hdf5.H5Pset_fill_value(list, type, seven));
      library.dataset("d", type, Hdf5Library.space(6), list);
    }
    changeHeader(path, change);
    return path;
  }

  private static void changeHeader(Path path, ObjIntConsumer<ByteBuffer> change)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
    try (Hdf5File file = Hdf5File.open(path)) {
      Superblock superblock = Superblock.read(file.space().channel());
      ObjectHeader root = ObjectHeader.read(file.space(), superblock.root());
      change.accept(bytes, (int) GroupLinks.of(file.space(), root).get(0).address());
    }
    Files.write(path, bytes.array());
  }
}

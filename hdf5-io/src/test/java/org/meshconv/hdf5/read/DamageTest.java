package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.UNLIMITED;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.model.MeshException;
import org.meshconv.testing.Hdf5Library;

/** Every byte of a file is changed in turn. Nothing but our own exception may come out. */
class DamageTest {
  private static final double[] VALUES = IntStream.range(0, 12).asDoubleStream().toArray();
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void needsTheLibrary() {
    Hdf5Library.assumePresent();
    path = folder.resolve("a.h5");
  }

  /** Writes a file with each structure. If it is guarded, all its values have checksums. */
  private void write(int generation, boolean guarded) {
    long creation = Hdf5Library.fileList();
    ok(hdf5.H5Pset_istore_k(creation, 2));
    ok(hdf5.H5Pset_sym_k(creation, 2, 2));
    try (Hdf5Library library = Hdf5Library.create(path, generation, creation)) {
      long[] shape = {3, 4};
      for (long[] maximum : new long[][] {shape, {3, UNLIMITED}, {UNLIMITED, UNLIMITED}}) {
        long list = Hdf5Library.chunked(1, 2);
        ok(hdf5.H5Pset_shuffle(list));
        ok(guarded ? hdf5.H5Pset_fletcher32(list) : hdf5.H5Pset_deflate(list, 1));
        ok(hdf5.H5Pset_fill_value(list, hdf5.H5T_STD_I8LE_g(), new BytePointer(new byte[] {9})));
        long space = Hdf5Library.space(shape, maximum);
        Hdf5Library.write(
            library.dataset(Arrays.toString(maximum), hdf5.H5T_IEEE_F32BE_g(), space, list),
            VALUES);
      }
      long compact = Hdf5Library.datasetList();
      ok(hdf5.H5Pset_layout(compact, hdf5.H5D_COMPACT));
      long committed = hdf5.H5Tcopy(hdf5.H5T_STD_I16LE_g());
      ok(hdf5.H5Tcommit2(library.file, "type", committed, DEFAULT, DEFAULT, DEFAULT));
      long dataset = library.dataset("compact", committed, Hdf5Library.space(12), compact);
      Hdf5Library.write(dataset, VALUES);
      long pair = hdf5.H5Tcreate(hdf5.H5T_COMPOUND, 3);
      ok(hdf5.H5Tinsert(pair, "a", 0, hdf5.H5T_STD_I16BE_g()));
      ok(hdf5.H5Tinsert(pair, "b", 2, Hdf5Library.textType(1)));
      for (byte at = 0; at < 9; at++) {
        Hdf5Library.attribute(dataset, "a" + at, pair, Hdf5Library.space(), new byte[] {at, 1, 2});
        ok(hdf5.H5Lcreate_soft("/to", library.file, "link" + at, DEFAULT, DEFAULT));
      }
      if (!guarded) {
        long text = Hdf5Library.textType(-1);
        long texts =
            library.dataset("texts", text, Hdf5Library.space(1), Hdf5Library.datasetList());
        ok(hdf5.H5Dwrite(texts, text, 0, 0, DEFAULT, new PointerPointer<>("inlet")));
      }
    }
  }

  private List<String> content() throws IOException {
    List<String> content = new ArrayList<>();
    try (Hdf5File file = Hdf5File.open(path)) {
      for (Hdf5Node node : file.root().children()) {
        content.add(node.name() + node.linkPath() + node.children().size());
        for (Map.Entry<String, StoredArray> attribute : node.attributes().entrySet()) {
          content.add(attribute.getKey() + describe(attribute.getValue()));
        }
        if (node.isDataset()) {
          content.add(describe(node.data()));
        }
      }
    }
    return content;
  }

  private static String describe(StoredArray array) {
    byte[] start = array.slice(0, Math.min(array.count(), 100)).littleEndianBytes();
    return array.type().kind() + Arrays.toString(array.shape()) + Arrays.hashCode(start);
  }

  /** Returns the places at which a changed byte gives other content without an error. */
  private List<Integer> unnoticedChanges(int bits) throws IOException {
    List<String> sound = content();
    byte[] bytes = Files.readAllBytes(path);
    List<Integer> unnoticed = new ArrayList<>();
    int refused = 0;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      for (int at = 0; at < bytes.length; at++) {
        if (!isAmidZeros(bytes, at)) {
          put(file, at, bytes[at] ^ bits);
          try {
            if (!content().equals(sound)) {
              unnoticed.add(at);
            }
          } catch (MeshException e) {
            refused++;
          }
          put(file, at, bytes[at]);
        }
      }
    }
    assertThat(refused).isGreaterThan(500);
    return unnoticed;
  }

  private static boolean isAmidZeros(byte[] bytes, int at) {
    return IntStream.range(Math.max(0, at - 16), Math.min(bytes.length, at + 16))
        .allMatch(near -> bytes[near] == 0);
  }

  private static void put(RandomAccessFile file, int at, int value) throws IOException {
    file.seek(at);
    file.write(value);
  }

  @Test
  void withChecksumsNoChangeGoesUnnoticed() throws IOException {
    write(hdf5.H5F_LIBVER_LATEST, true);
    assertThat(unnoticedChanges(0x01)).isEmpty();
  }

  @Test
  void withoutChecksumsAChangeIsRefusedOrRead() throws IOException {
    write(hdf5.H5F_LIBVER_EARLIEST, false);
    for (int bits : new int[] {0x01, 0x88}) {
      assertThat(unnoticedChanges(bits)).as("changed names and values").isNotEmpty();
    }
  }

  /** A faulty writer makes wrong structures with the right checksums. */
  @Test
  void aWrongStructureWithARightChecksumIsRefusedOrRead() throws IOException {
    write(hdf5.H5F_LIBVER_LATEST, false);
    byte[] sound = Files.readAllBytes(path);
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    int refused = 0;
    for (String tag : "OHDR FRHP BTHD BTLF FAHD FADB EAHD EAIB EADB".split(" ")) {
      assertThat(text).contains(tag);
      for (int start = text.indexOf(tag); start >= 0; start = text.indexOf(tag, start + 1)) {
        refused += refusalsWithRightChecksum(sound, start);
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  private int refusalsWithRightChecksum(byte[] sound, int start) throws IOException {
    ByteBuffer numbers = ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN);
    int end = start + Encoding.TAG_SIZE;
    while (Encoding.hash(Arrays.copyOfRange(sound, start, end)) != numbers.getInt(end)) {
      end++;
    }
    int refused = 0;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      for (int at = start + Encoding.TAG_SIZE; at < end; at++) {
        for (int value : isAmidZeros(sound, at) ? new int[0] : new int[] {0, 0x40, 0xFF}) {
          byte[] block = Arrays.copyOfRange(sound, start, end);
          block[at - start] = (byte) value;
          file.seek(start);
          file.write(block);
          file.writeInt(Integer.reverseBytes(Encoding.hash(block)));
          try {
            content();
          } catch (MeshException e) {
            refused++;
          }
        }
      }
      file.seek(0);
      file.write(sound);
    }
    return refused;
  }

  @Test
  void aChecksumMismatchNamesTheDatasetAndTheChunk() throws IOException {
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_V18)) {
      long list = Hdf5Library.chunked(4);
      ok(hdf5.H5Pset_fletcher32(list));
      Hdf5Library.write(
          library.dataset("d", hdf5.H5T_STD_I8LE_g(), Hdf5Library.space(12), list), VALUES);
    }
    String bytes = Files.readString(path, StandardCharsets.ISO_8859_1);
    Files.writeString(path, bytes.replace("\4\5\6\7", "\4\5\7\6"), StandardCharsets.ISO_8859_1);
    assertThatThrownBy(this::content)
        .hasMessage(
            "/d: the chunk at [4]: the HDF5 file is damaged: its values do not match their"
                + " Fletcher32 checksum");
  }
}

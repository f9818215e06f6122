package org.meshconv.hdf5.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.ok;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bytedeco.hdf5.H5G_info_t;
import org.bytedeco.hdf5.global.hdf5;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.testing.Hdf5Library;
import org.meshconv.testing.Program;

class Hdf5OutputTest {
  private static final String WRITER = "meshconv.hdf5.writer";
  private static final double[] REALS = {0.5, -1.5, 2.5, 1e300};
  @TempDir Path folder;

  @AfterEach
  void restoreTheWriter() {
    System.clearProperty(WRITER);
  }

  /** Writes a small file below a folder, as a program of its own. */
  public static void main(String[] arguments) throws IOException {
    writeReals(Path.of(arguments[0], "Fl\u00FCgel", "a.h5"));
  }

  private static void writeReals(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    NewObject root = NewObject.root();
    ReservedArray reals = new ReservedArray(ValueType.FLOAT64, 4);
    root.dataset("reals", reals);
    try (Hdf5Output output = Hdf5Output.create(file, root, true)) {
      assertThat(output).isNotNull();
      reals.write(0, REALS, 4);
    }
  }

  private static void assertReals(Path file) {
    try (HdfFile peer = new HdfFile(file)) {
      assertThat(peer.getDatasetByPath("reals").getData()).isEqualTo(REALS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"library", "jhdf"})
  void theLibraryFindsEveryTypeValueAndLink(String writer) throws IOException {
    Hdf5Library.assumePresent();
    System.setProperty(WRITER, writer);
    NewObject root = NewObject.root();
    NewObject group = root.group("Flügel").attribute("count", 7).attribute("name", "Düse");
    byte[] bytes = {1, 2, 3, 4, 5, 6, 7, -8};
    long pair = hdf5.H5Tcreate(hdf5.H5T_COMPOUND, 8);
    ok(hdf5.H5Tinsert(pair, "r", 0, hdf5.H5T_IEEE_F32LE_g()));
    ok(hdf5.H5Tinsert(pair, "n", 4, hdf5.H5T_STD_I32LE_g()));
    List<ValueType> types = new ArrayList<>();
    for (ValueType.Kind kind : List.of(ValueType.Kind.SIGNED, ValueType.Kind.UNSIGNED)) {
      IntStream.of(1, 2, 4, 8).forEach(size -> types.add(ValueType.of(kind, size)));
    }
    types.add(ValueType.FLOAT32);
    types.add(ValueType.FLOAT64);
    types.add(ValueType.compound(List.of("r", "n"), List.of(ValueType.FLOAT32, ValueType.INT32)));
    types.add(ValueType.of(ValueType.Kind.TEXT, 8));
    types.add(ValueType.of(ValueType.Kind.NUL_FILLED_TEXT, 8));
    types.add(ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, 8));
    long[] expected = {
      hdf5.H5T_STD_I8LE_g(),
      hdf5.H5T_STD_I16LE_g(),
      hdf5.H5T_STD_I32LE_g(),
      hdf5.H5T_STD_I64LE_g(),
      hdf5.H5T_STD_U8LE_g(),
      hdf5.H5T_STD_U16LE_g(),
      hdf5.H5T_STD_U32LE_g(),
      hdf5.H5T_STD_U64LE_g(),
      hdf5.H5T_IEEE_F32LE_g(),
      hdf5.H5T_IEEE_F64LE_g(),
      pair,
      text(hdf5.H5T_STR_NULLTERM),
      text(hdf5.H5T_STR_NULLPAD),
      text(hdf5.H5T_STR_SPACEPAD)
    };
    for (int at = 0; at < types.size(); at++) {
      group.dataset("d" + at, types.get(at), bytes, 1, 8 / types.get(at).size());
    }
    root.dataset("empty", new int[0], 0);
    root.link("near", "", "/Flügel/d0");
    root.link("far", "other.h5", "/reals");
    writeReals(folder.resolve("other.h5"));
    Hdf5Output.create(folder.resolve("a.h5"), root, false).close();
    try (Hdf5Library library = Hdf5Library.open(folder.resolve("a.h5"))) {
      for (int at = 0; at < expected.length; at++) {
        long dataset = ok(hdf5.H5Dopen2(library.file, Hdf5Library.name("Flügel/d" + at), DEFAULT));
        assertThat(hdf5.H5Tequal(hdf5.H5Dget_type(dataset), expected[at]))
            .as("d" + at)
            .isPositive();
        assertThat(library.read("Flügel/d" + at, expected[at])).isEqualTo(bytes);
      }
      assertThat(library.read("empty", expected[2])).isEmpty();
      assertThat(library.read("near", expected[0])).isEqualTo(bytes);
      assertThat(library.read("far", Hdf5Library.doubleType())).isEqualTo(NewObject.bytes(REALS));
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().child("Flügel").text("name")).isEqualTo("Düse");
      assertThat(file.root().child("Flügel").attributes().get("count").ints()).containsExactly(7);
    }
  }

  private static long text(int filler) {
    long type = Hdf5Library.textType(8);
    ok(hdf5.H5Tset_strpad(type, filler));
    return type;
  }

  @ParameterizedTest
  @CsvSource({
    "8, 32, true",
    "9, 32, true",
    "46, 32, false",
    "1150, 32, true",
    "100000, 32, true",
    "20000, 8, false",
    "30, 9000, true"
  })
  void withoutNativesALargeGroupHasAnIndexThatTheLibraryCanSearchAndChange(
      int count, int nameLength, boolean ordered) throws IOException {
    Hdf5Library.assumePresent();
    System.setProperty(WRITER, "jhdf");
    NewObject root = NewObject.root();
    List<String> names = new ArrayList<>();
    for (int number = count; number > 0; number--) {
      names.add(("%0" + nameLength + "d").formatted(number));
      root.group(names.get(names.size() - 1));
    }
    Path path = folder.resolve("a.h5");
    Hdf5Output.create(path, root, ordered).close();
    try (Hdf5Library library = Hdf5Library.open(path)) {
      H5G_info_t info = new H5G_info_t();
      ok(hdf5.H5Gget_info(library.file, info));
      assertThat(info.nlinks()).isEqualTo(count);
      assertThat(info.storage_type())
          .isEqualTo(count > 8 ? hdf5.H5G_STORAGE_TYPE_DENSE : hdf5.H5G_STORAGE_TYPE_COMPACT);
      assertThat(names).allMatch(name -> hdf5.H5Lexists(library.file, name, DEFAULT) > 0);
      for (int at = 0; at < count && ordered; at += 1 + count / 500) {
        assertThat(nameByOrder(library, at, nameLength)).isEqualTo(names.get(at));
      }
      for (int at = 0; at < Math.min(count, 6000); at++) {
        names.add("added" + at);
        ok(hdf5.H5Lcreate_soft("/", library.file, "added" + at, DEFAULT, DEFAULT));
        if (at % 2 == 0) {
          ok(hdf5.H5Ldelete(library.file, names.remove(at), DEFAULT));
        }
      }
    }
    if (!ordered) {
      names.sort(null);
    }
    try (Hdf5File file = Hdf5File.open(path)) {
      assertThat(file.root().children().stream().map(Hdf5Node::name).toList()).isEqualTo(names);
    }
  }

  private static String nameByOrder(Hdf5Library library, int order, int length) {
    byte[] name = new byte[length + 1];
    ok(
        hdf5.H5Lget_name_by_idx(
            library.file,
            ".",
            hdf5.H5_INDEX_CRT_ORDER,
            hdf5.H5_ITER_INC,
            order,
            name,
            name.length,
            DEFAULT));
    return Texts.decode(name);
  }

  @Test
  void withoutNativesAnAttributeHasALimit() {
    System.setProperty(WRITER, "jhdf");
    NewObject root = NewObject.root().attribute("long", "x".repeat(70_000));
    assertThatThrownBy(() -> Hdf5Output.create(folder.resolve("a.h5"), root, false))
        .hasMessageContaining("the limit is 65535");
  }

  @Test
  void aFileInsideAZipIsWholeAndNothingAppearsOutsideIt() throws IOException {
    Path inside = folder.resolve("twin.h5");
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      // The C library would take this name for that of a file on the disk.
      writeReals(zip.getPath(inside.toString()));
    }
    assertThat(inside).doesNotExist();
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"))) {
      assertReals(Files.copy(zip.getPath(inside.toString()), inside));
    }
  }

  @Test
  void aLatin1LocaleGivesTheSameFile() throws Exception {
    Hdf5Library.assumePresent();
    Program.assume("command -v localedef && test -e /usr/share/i18n/locales/de_DE");
    Program.run(folder, "localedef", "-i", "de_DE", "-f", "ISO-8859-1", "./latin").result();
    String classPath = System.getProperty("java.class.path");
    Program.run(
            folder,
            "env",
            "LOCPATH=" + folder,
            "LC_ALL=latin",
            Program.JAVA,
            "-cp",
            classPath,
            getClass().getName(),
            "out")
        .result();
    Program.run(folder, "sh", "-c", "cp \"out/$(printf 'Fl\\374gel')/a.h5\" . && rm -r out")
        .result();
    assertReals(folder.resolve("a.h5"));
    writeReals(folder.resolve("b.h5"));
    assertThat(folder.resolve("a.h5")).hasSameBinaryContentAs(folder.resolve("b.h5"));
  }

  /** The library starts with the root's header; without it, that comes behind all its members. */
  @ParameterizedTest
  @CsvSource({"library, true", "jhdf, false"})
  void theLibraryLaysOutTheFileUnlessThePropertySaysOtherwise(String writer, boolean rootFirst)
      throws IOException {
    Hdf5Library.assumePresent();
    System.setProperty(WRITER, writer);
    Hdf5Output.prepare();
    writeReals(folder.resolve("a.h5"));
    String behindSuperblock =
        new String(Files.readAllBytes(folder.resolve("a.h5")), 48, 4, StandardCharsets.US_ASCII);
    assertThat(behindSuperblock.equals("OHDR")).isEqualTo(rootFirst);
  }
}

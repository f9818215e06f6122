package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.testing.Hdf5Library;

class AttributeTest {
  private static final long VARIABLE = -1;
  @TempDir Path folder;

  @BeforeEach
  void needsTheLibrary() {
    Hdf5Library.assumePresent();
  }

  private static int[] numbers(int attribute) {
    return IntStream.range(attribute, attribute + (attribute % 7 == 3 ? 3000 : 2)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 40, false, 8",
    "1, 3, false, 8",
    "1, 600, false, 8",
    "1, 40, false, 4",
    "1, 3, true, 8",
    "1, 40, true, 8",
    "4, 40, true, 4"
  })
  void fewOrManySmallOrHugeSharedOrNot(int generation, int count, boolean shared, int width)
      throws IOException {
    long creation = Hdf5Library.fileList();
    ok(hdf5.H5Pset_sizes(creation, width, width));
    if (shared) {
      ok(hdf5.H5Pset_shared_mesg_nindexes(creation, 2));
      ok(hdf5.H5Pset_shared_mesg_index(creation, 0, hdf5.H5O_SHMESG_SDSPACE_FLAG, 1));
      ok(hdf5.H5Pset_shared_mesg_index(creation, 1, hdf5.H5O_SHMESG_ATTR_FLAG, 1));
    }
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), generation, creation)) {
      long committed = hdf5.H5Tcopy(hdf5.H5T_STD_I32LE_g());
      ok(hdf5.H5Tcommit2(library.file, "type", committed, DEFAULT, DEFAULT, DEFAULT));
      for (String name : List.of("plain", "tracked")) {
        long list = hdf5.H5Pcreate(hdf5.H5P_CLS_GROUP_CREATE_ID_g());
        if (name.equals("tracked") && generation > 0) {
          ok(hdf5.H5Pset_attr_creation_order(list, hdf5.H5P_CRT_ORDER_TRACKED));
          ok(hdf5.H5Pset_attr_phase_change(list, 5, 4));
        }
        long group = library.group(name, list);
        for (int at = 0; at < count; at++) {
          long type = at % 2 == 0 ? committed : hdf5.H5T_STD_I32LE_g();
          int[] values = numbers(at);
          Hdf5Library.attribute(
              group, "ä" + at, type, Hdf5Library.space(values.length), NewObject.bytes(values));
        }
      }
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      for (String name : List.of("plain", "tracked")) {
        Map<String, StoredArray> attributes = file.root().child(name).attributes();
        assertThat(attributes).hasSize(count);
        for (int at = 0; at < count; at++) {
          assertThat(attributes.get("ä" + at).ints()).isEqualTo(numbers(at));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void textsOfVariableLengthComeOutAsFixedOnes(int width) throws IOException {
    List<String> texts = List.of("Flügel", "", "x".repeat(9000), "inlet");
    long creation = Hdf5Library.fileList();
    ok(hdf5.H5Pset_sizes(creation, width, width));
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), 0, creation);
        PointerPointer<BytePointer> pointers =
            new PointerPointer<>(
                texts.stream().map(Hdf5Library::name).toArray(BytePointer[]::new))) {
      long type = Hdf5Library.textType(VARIABLE);
      long dataset = library.dataset("d", type, Hdf5Library.space(2, 2), Hdf5Library.chunked(1, 2));
      ok(hdf5.H5Dwrite(dataset, type, 0, 0, DEFAULT, pointers));
      library.dataset("unwritten", type, Hdf5Library.space(2), DEFAULT);
      long attribute = hdf5.H5Acreate2(dataset, "a", type, Hdf5Library.space(), DEFAULT, DEFAULT);
      ok(hdf5.H5Awrite(attribute, type, pointers));
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().data("d").texts()).isEqualTo(texts);
      assertThat(file.root().data("d").shape()).containsExactly(2, 2);
      assertThat(file.root().data("unwritten").texts()).containsExactly("", "");
      assertThat(file.root().child("d").text("a")).isEqualTo("Flügel");
    }
  }

  @Test
  void aTextKeepsItsFillerAndAnythingElseIsNoText() throws IOException {
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), 1)) {
      for (int filler = 0; filler < 3; filler++) {
        long type = Hdf5Library.textType(4);
        ok(hdf5.H5Tset_strpad(type, filler));
        byte[] bytes = (filler == 2 ? "ab  " : "ab\0\0").getBytes(StandardCharsets.US_ASCII);
        Hdf5Library.attribute(library.file, "text" + filler, type, Hdf5Library.space(), bytes);
      }
      Hdf5Library.attribute(
          library.file, "number", Hdf5Library.doubleType(), Hdf5Library.space(), new byte[8]);
      long nothing = hdf5.H5Screate(hdf5.H5S_NULL);
      Hdf5Library.attribute(library.file, "none", Hdf5Library.textType(2), nothing, new byte[0]);
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(List.of("text0", "text1", "text2", "number", "none", "absent"))
          .map(file.root()::text)
          .containsExactly("ab", "ab", "ab", "", "", "");
      assertThat(List.of("text0", "text1", "text2"))
          .map(name -> file.root().attributes().get(name).type().kind())
          .containsExactly(
              ValueType.Kind.TEXT,
              ValueType.Kind.NUL_FILLED_TEXT,
              ValueType.Kind.BLANK_FILLED_TEXT);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void aColumnIsFoundBehindColumnsOfEveryOtherClass(int generation) throws IOException {
    long enumeration = hdf5.H5Tenum_create(hdf5.H5T_STD_I16LE_g());
    ok(hdf5.H5Tenum_insert(enumeration, "off", new BytePointer(new byte[] {0, 0})));
    ok(hdf5.H5Tenum_insert(enumeration, "on", new BytePointer(new byte[] {1, 0})));
    long opaque = hdf5.H5Tcreate(hdf5.H5T_OPAQUE, 3);
    ok(hdf5.H5Tset_tag(opaque, "mine"));
    Map<String, Long> columns =
        Map.of(
            "enumerations", enumeration,
            "opaque values", opaque,
            "arrays", hdf5.H5Tarray_create2(hdf5.H5T_STD_I8LE_g(), 2, 2, 3),
            "references", hdf5.H5T_STD_REF_OBJ_g(),
            "times", hdf5.H5T_UNIX_D32LE_g());
    long table = hdf5.H5Tcreate(hdf5.H5T_COMPOUND, 300);
    long offset = 0;
    for (String name : columns.keySet().stream().sorted().toList()) {
      ok(hdf5.H5Tinsert(table, name, offset, columns.get(name)));
      offset += 8;
    }
    ok(hdf5.H5Tinsert(table, "bits", 290, hdf5.H5T_STD_B8LE_g()));
    ok(hdf5.H5Tinsert(table, "last", 296, hdf5.H5T_STD_I32BE_g()));
    byte[] row = new byte[300];
    row[290] = -1;
    row[298] = 1;
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), generation)) {
      Hdf5Library.attribute(library.file, "table", table, Hdf5Library.space(1), row);
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      StoredArray array = file.root().attributes().get("table");
      assertThat(array.member("last").ints()).containsExactly(256);
      assertThat(array.member("bits").ints()).containsExactly(255);
      for (String name : columns.keySet()) {
        assertThatThrownBy(array.member(name)::ints)
            .hasMessage("/@table: it holds HDF5 " + name + ", where numbers or text belong");
      }
    }
  }
}

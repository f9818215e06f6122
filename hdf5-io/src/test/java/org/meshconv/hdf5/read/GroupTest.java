package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.testing.Hdf5Library;

class GroupTest {
  @TempDir Path folder;

  @BeforeEach
  void needsTheLibrary() {
    Hdf5Library.assumePresent();
  }

  @ParameterizedTest
  @CsvSource({
    "0, false, false, 100000",
    "1, true, false, 100000",
    "1, false, false, 5000",
    "1, true, true, 20000",
    "1, true, true, 10",
    "1, true, false, 4",
    "0, false, false, 0"
  })
  void everyMemberIsFoundInOrder(int generation, boolean ordered, boolean compressed, int count)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      names.add("block%027d".formatted(number));
    }
    Collections.shuffle(names, new Random(5));
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), generation)) {
      long list = Hdf5Library.groupList();
      if (ordered) {
        ok(hdf5.H5Pset_link_creation_order(list, hdf5.H5P_CRT_ORDER_TRACKED));
      }
      if (compressed) {
        ok(hdf5.H5Pset_deflate(list, 1));
      }
      long group = library.group("g", list);
      for (String name : names) {
        ok(hdf5.H5Lcreate_soft("/to/" + name, group, name, DEFAULT, DEFAULT));
      }
      for (int gone = 0; gone < count / 1000 && !compressed; gone++) {
        ok(hdf5.H5Ldelete(group, names.remove(gone * 7), DEFAULT));
      }
    }
    if (!ordered) {
      Collections.sort(names);
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      Hdf5Node group = file.root().child("g");
      assertThat(group.children().stream().map(Hdf5Node::name).toList()).isEqualTo(names);
      assertThat(names).allMatch(name -> group.child(name).linkPath().equals("/to/" + name));
      assertThat(group.child("absent")).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void namesKeepEveryLetter(int generation) throws IOException {
    String longName = "n".repeat(5000);
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), generation)) {
      for (String name : List.of("Flügel", "Flägel", "翼", " data", "end ", longName, "1", "2")) {
        library.group(name, DEFAULT);
      }
      BytePointer latin = new BytePointer("Düse\0".getBytes(StandardCharsets.ISO_8859_1));
      ok(hdf5.H5Gcreate2(library.file, latin, DEFAULT, DEFAULT, DEFAULT));
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().children())
          .extracting(Hdf5Node::name)
          .containsExactly(" data", "1", "2", "Düse", "Flägel", "Flügel", "end ", longName, "翼");
    }
  }

  @Test
  void membersSayWhatTheyAre() throws IOException {
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), hdf5.H5F_LIBVER_V18)) {
      long root = library.file;
      library.group("group", DEFAULT);
      library.dataset("group/values", Hdf5Library.doubleType(), Hdf5Library.space(2), DEFAULT);
      ok(hdf5.H5Tcommit2(root, "type", Hdf5Library.textType(3), DEFAULT, DEFAULT, DEFAULT));
      ok(
          hdf5.H5Lcreate_external(
              Hdf5Library.name("Düse.h5"),
              Hdf5Library.name("/ä"),
              root,
              Hdf5Library.name("far"),
              DEFAULT,
              DEFAULT));
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      Hdf5Node root = file.root();
      assertThat(root.children()).filteredOn(Hdf5Node::isLink).containsExactly(root.child("far"));
      assertThat(root.children())
          .filteredOn(Hdf5Node::isCommittedType)
          .containsExactly(root.child("type"));
      assertThat(root.children()).noneMatch(Hdf5Node::isDataset);
      Hdf5Node values = root.child("group").child("values");
      assertThat(values.path()).isEqualTo("/group/values");
      assertThat(values.isDataset()).isTrue();
      assertThat(values.isCommittedType()).isFalse();
      Hdf5Node far = root.child("far");
      assertThat(far.linkFile() + far.linkPath()).isEqualTo("Düse.h5/ä");
      assertThat(far.children()).isEmpty();
      assertThat(far.attributes()).isEmpty();
      assertThatThrownBy(far::data).hasMessage("/far: is a link, where a dataset belongs");
      assertThatThrownBy(() -> root.data("group")).hasMessageStartingWith("/group: is a group");
      assertThatThrownBy(() -> root.data("x")).hasMessage("/: the dataset 'x' is missing");
    }
  }

  @ParameterizedTest
  @CsvSource({"8, 8, true", "2, 4, false"})
  void aLinkTooLongForTheHeapsBlocksIsFoundByItsKeyOrItsAddress(
      int addressSize, int lengthSize, boolean compressed) throws IOException {
    List<String> names =
        List.of("1", "2", "3", "4", "5", "6", "7", "8", "m".repeat(5000), "n".repeat(6000));
    long creation = Hdf5Library.fileList();
    ok(hdf5.H5Pset_sizes(creation, addressSize, lengthSize));
    try (Hdf5Library library = Hdf5Library.create(folder.resolve("a.h5"), 1, creation)) {
      long list = Hdf5Library.groupList();
      if (compressed) {
        ok(hdf5.H5Pset_deflate(list, 1));
      }
      long group = library.group("g", list);
      names.forEach(name -> ok(hdf5.H5Lcreate_soft("/", group, name, DEFAULT, DEFAULT)));
    }
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().child("g").children()).map(Hdf5Node::name).isEqualTo(names);
    }
  }
}

package org.meshconv.cgns.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.JhdfView;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.BadInputException;
import org.meshconv.model.TargetLimitException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class Hdf5ContainerTest {
  @TempDir Path folder;

  private Path write(NewNode root) throws IOException {
    Path file = folder.resolve("a.cgns");
    TreeWriter.write(file, new NewTree(root, List.of()), false, Context.of(Options.NONE));
    return file;
  }

  private CgnsFile open(NewObject root) throws IOException {
    Path file = folder.resolve("a.cgns");
    Hdf5Output.create(file, root, true).close();
    return CgnsFile.open(file);
  }

  @Test
  void aNodeIsAGroupWithAttributesAndReversedDimensions() throws IOException {
    NewNode root = NewNode.root();
    root.add("wide", "DataArray_t").longs(new long[] {1, 2, 3, 4, 5, 1L << 40}, 3, 2);
    root.add("narrow", "DataArray_t").longs(new long[] {1, -2});
    JhdfView view = new JhdfView(write(root));
    assertThat(Stream.of("name", "label", "type").map(name -> view.attribute("wide", name)))
        .containsExactly("wide", "DataArray_t", "I8");
    assertThat(view.shape("wide")).containsExactly(2, 3);
    assertThat(view.data("wide")).isEqualTo(new long[] {1, 2, 3, 4, 5, 1L << 40});
    view.assertInts("narrow", "1 -2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a/b", " a", ".", "taken"})
  void aNameThatCouldNotBeReadBackIsRefused(String name) {
    NewNode root = NewNode.root();
    NewNode parent = root.add("parent", "");
    parent.add("taken", "");
    parent.add(name, "");
    assertThatThrownBy(() -> write(root))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageStartingWith("/parent/: the name '" + name + "'");
  }

  @Test
  void thirteenDimensionsAreRefused() {
    NewNode root = NewNode.root();
    root.add("a", "").ints(new int[1], LongStream.generate(() -> 1).limit(13).toArray());
    assertThatThrownBy(() -> write(root))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("more than 12 dimensions");
  }

  @ParameterizedTest
  @CsvSource({"' version',2,3", "' hdf5version',3,2"})
  void onlyOldFilesStoreDimensionsUnreversed(String marker, long first, long second)
      throws IOException {
    NewObject root = NewObject.root();
    root.dataset(marker, new int[1], 1);
    root.group("a").attribute("label", "CGNSBase_t").dataset(" data", new int[6], 2, 3);
    try (CgnsFile file = open(root)) {
      assertThat(file.root().children().get(0).dimensions()).containsExactly(first, second);
    }
  }

  @Test
  void aLinkIsKnownByItsDatasetsAloneOrAsAPlainHdf5Link() throws IOException {
    NewObject root = NewObject.root();
    root.group("a").attribute("label", "CGNSBase_t");
    NewObject described = root.group("b").attribute("type", "LK");
    described.dataset(" path", ValueType.INT8, new byte[] {'/', 'a', 0}, 3);
    root.link("c", "", "/a");
    root.group("d").attribute("owner", "me").dataset(" secret", new int[1], 1);
    try (CgnsFile file = open(root)) {
      assertThat(file.root().children("CGNSBase_t"))
          .extracting(TreeNode::name)
          .containsExactly("a", "b", "c");
      assertThat(file.root().named("d").foreignParts()).containsExactly("owner", " secret");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"C1", "B1", "I4", "I8", "U4", "U8", "R4", "R8", "X4", "X8"})
  void everyDataTypeKeepsItsCodeAndItsBytesInBothContainers(String code) throws IOException {
    int width = (code.charAt(1) - '0') * (code.startsWith("X") ? 2 : 1);
    byte[] bytes = "sixteen letters.".substring(0, width).getBytes(StandardCharsets.US_ASCII);
    for (Container container : Container.values()) {
      CgnsTree tree = new CgnsTree(4.2, 3, 3);
      tree.root.add("a", "DataArray_t").bytes(code, bytes, 1);
      try (CgnsFile file =
          CgnsFile.open(tree.write(folder.resolve(container + ".cgns"), container))) {
        TreeNode node = file.root().named("a");
        assertThat(DataTypes.codeOf(node.data(), node.type())).isEqualTo(code);
        assertThat(node.data().littleEndianBytes()).isEqualTo(bytes);
      }
    }
  }

  @Test
  void shortIntegersAndRecordsAreOfNoCgnsType() throws IOException {
    NewObject root = NewObject.root();
    root.dataset(" format", new int[1], 1);
    root.dataset("short", ValueType.of(ValueType.Kind.SIGNED, 2), new byte[2], 1);
    for (List<ValueType> types :
        List.of(
            List.of(ValueType.INT32, ValueType.INT32),
            List.of(ValueType.FLOAT32, ValueType.INT32))) {
      root.dataset(
          "pair of " + types.get(0).kind(),
          ValueType.compound(List.of("a", "b"), types),
          new byte[8],
          1);
    }
    try (CgnsFile file = open(root)) {
      assertThat(file.root().children())
          .hasSize(3)
          .allSatisfy(
              node ->
                  assertThatThrownBy(() -> DataTypes.codeOf(node.data(), ""))
                      .isInstanceOf(BadInputException.class)
                      .hasMessageContaining("of no CGNS data type"));
    }
  }
}

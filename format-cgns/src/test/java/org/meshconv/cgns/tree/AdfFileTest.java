package org.meshconv.cgns.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/** Reads files that are put together here byte by byte, and checks the bytes that we write. */
class AdfFileTest {
  private static final int ROOT = 266;
  private static final int TABLE = 600;
  private static final int CHILD = 4000;
  private static final int CHUNK_TABLE = 4400;
  private static final int CHUNKS = 4600;
  private static final int SIZE = 5000;

  private final ByteBuffer bytes = ByteBuffer.allocate(SIZE);
  private boolean binary;
  @TempDir Path folder;

  private ByteBuffer text(int at, String text) {
    return bytes.position(at).put(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private void pointer(int at, int address) {
    if (binary) {
      bytes.putLong(at, address / 4096).putInt(at + 8, address % 4096);
    } else {
      text(at, "%08X%04X".formatted(address / 4096, address % 4096));
    }
  }

  private void node(int at, String name, int children, String type, int chunks, int... extents) {
    text(at, "NoDe%-32s%-32s%08X%08X".formatted(name, "DataArray_t", children, children));
    text(at + 96, "%-32s%02X".formatted(type, extents.length));
    for (int axis = 0; axis < extents.length; axis++) {
      if (binary) {
        bytes.putLong(at + 130 + 8 * axis, extents[axis]);
      } else {
        text(at + 130 + 8 * axis, "%08X".formatted(extents[axis]));
      }
    }
    text(at + 226, "%04X".formatted(chunks));
    text(at + 242, "TaiL");
  }

  /** Makes a root with one child, whose header crosses a block; its chunks hold 1, 2, 3 and on. */
  private void build(char variant, char order, String type, int chunks, int... extents) {
    binary = variant == 'B';
    bytes.order(order == 'B' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    text(0, "@(#)ADF Database Version " + variant + "02011>");
    text(96, "AdF2" + order + "LAdF3010204040408040404040404AdF4");
    pointer(134, ROOT);
    pointer(146, SIZE - 1);
    node(ROOT, "ADF MotherNode", 1, "MT", 0);
    pointer(ROOT + 84, TABLE);
    text(TABLE, "SNTb");
    pointer(TABLE + 16 + 32, CHILD);
    node(CHILD, "values", 0, type, chunks, extents);
    pointer(CHILD + 230, chunks > 1 ? CHUNK_TABLE : CHUNKS);
    text(CHUNK_TABLE, "DCtb");
    for (int chunk = 0; chunk < chunks; chunk++) {
      int at = CHUNKS + 100 * chunk;
      pointer(CHUNK_TABLE + 16 + 24 * chunk, at);
      text(at, "DaTa");
      pointer(at + 4, at + 16 + 16);
      for (int value = 0; value < 4; value++) {
        bytes.putInt(at + 16 + 4 * value, 4 * chunk + value + 1);
      }
    }
  }

  private CgnsFile open() throws IOException {
    return CgnsFile.open(Files.write(folder.resolve("a.cgns"), bytes.array()));
  }

  private int[] values() throws IOException {
    try (CgnsFile file = open()) {
      return file.root().children().get(0).data().ints();
    }
  }

  @ParameterizedTest
  @CsvSource({"A,B", "A,L", "B,B", "B,L"})
  void chunksAreJoinedAndCutToSizeInEveryVariant(char variant, char order) throws IOException {
    build(variant, order, "I4", 2, 3, 2);
    try (CgnsFile file = open()) {
      TreeNode node = file.root().children().get(0);
      assertThat(node.path()).isEqualTo("/values");
      assertThat(node.label()).isEqualTo("DataArray_t");
      assertThat(node.dimensions()).containsExactly(3, 2);
      assertThat(node.data().ints()).containsExactly(1, 2, 3, 4, 5, 6);
      assertThat(node.data().slice(3, 2).ints()).containsExactly(4, 5);
    }
  }

  @Test
  void theHeaderStatesHowWideALongIs() throws IOException {
    build('A', 'B', "i8", 1, 4);
    assertThat(values()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void dataThatWasNeverWrittenIsZero() throws IOException {
    build('A', 'L', "I4", 0, 3);
    assertThat(values()).containsExactly(0, 0, 0);
  }

  @Test
  void complexNumbersFollowTheFilesByteOrder() throws IOException {
    build('A', 'B', "X4", 1, 1);
    bytes.putFloat(CHUNKS + 16, 1.5f).putFloat(CHUNKS + 20, -2);
    try (CgnsFile file = open()) {
      assertThat(file.root().children().get(0).data().member("i").doubles()).containsExactly(-2);
    }
  }

  @ParameterizedTest
  @CsvSource({"b.cgns>/a b,b.cgns,/a b", ">/a,'',/a", "b.cgns /a,b.cgns,/a"})
  void aLinkNamesAFileAndAPath(String stored, String linkedFile, String path) throws IOException {
    build('A', 'L', "LK", 1, stored.length());
    text(CHUNKS + 16, stored);
    try (CgnsFile file = open()) {
      assertThat(file.root().storedChildren().get(0).link())
          .isEqualTo(new StoredNode.Target(linkedFile, path));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "100,C,Cray format",
    "146,00000002,is truncated",
    "134,00000009,lie outside the file",
    "334,0000000G,a count is not hexadecimal",
    "600,sntx,the tag SNTb is missing at byte 600",
    "4096,Q4,the data type 'Q4' is not one of CGNS's",
    "4096,MT,the node has no data",
    "4130,00000005,it claims 5 values",
    "4604,00000000,the data at byte 4600 ends at",
    "4604,00000009,the data at byte 4600 ends at"
  })
  void damageIsRefusedByItsCause(int at, String damage, String message) {
    build('A', 'L', "I4", 1, 4);
    text(at, damage);
    assertThatThrownBy(this::values)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileThatEndsInItsHeaderIsTruncated() throws IOException {
    Path file = Files.writeString(folder.resolve("a.cgns"), "@(#)ADF Database Version A02011>");
    assertThatThrownBy(() -> CgnsFile.open(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ends inside the ADF header");
  }

  @Test
  void theWrittenBytesFollowTheLayout() throws IOException {
    NewNode root = NewNode.root();
    root.add("values", "DataArray_t").ints(new int[] {7, 8, 9, 10, 11, 12}, 3, 2);
    Path file = folder.resolve("a.cgns");
    TreeWriter.write(file, new NewTree(root, List.of()), true, Context.of(Options.NONE));
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    ByteBuffer written = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(text).hasSize(4096);
    assertThat(text.substring(4)).startsWith("ADF Database Version B02012>AdF0");
    assertThat(text.substring(96)).startsWith("AdF2LBAdF3010204080408080808080808AdF4");
    assertThat(text.substring(182)).startsWith("AdF5fCbt");
    assertThat(written.getInt(134 + 8)).isEqualTo(266);
    assertThat(text.substring(262)).startsWith("FcteNoDeADF MotherNode ");
    int table = written.getInt(266 + 84 + 8);
    assertThat(text.substring(table)).startsWith("SNTb");
    assertThat(text.substring(written.getInt(table + 4 + 8))).startsWith("snTE");
    int child = written.getInt(table + 16 + 32 + 8);
    assertThat(text.substring(child))
        .startsWith("NoDe%-32s%-32s".formatted("values", "DataArray_t"));
    assertThat(text.substring(child + 96)).startsWith("%-32s02".formatted("I4"));
    assertThat(new long[] {written.getLong(child + 130), written.getLong(child + 138)})
        .containsExactly(3, 2);
    assertThat(written.getInt(child + 84 + 8)).as("the null pointer").isEqualTo(4096);
    int data = written.getInt(child + 230 + 8);
    assertThat(written.getInt(data + 16 + 20)).isEqualTo(12);
    assertThat(text.substring(data + 16 + 24)).startsWith("dEnD");
    assertThat(written.getInt(146 + 8)).as("the last used byte").isEqualTo(data + 16 + 24 + 3);
  }
}

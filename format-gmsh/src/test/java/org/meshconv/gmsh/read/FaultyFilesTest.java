package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.gmsh.MshBytes;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.BadInputException;

class FaultyFilesTest {
  @TempDir Path folder;

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> new MshFiles(folder).read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  private void assertRefused(String text, String... words) {
    assertRefused(text.getBytes(StandardCharsets.UTF_8), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.2 0 8    | 9.0 0 8             | line 2  | 9.0
          2.2 0 8    | 2.2 2 8             | line 2  | 0 or 1
          2.2 0 8    | 2.2 0               | line 2  | a size
          2.2 0 8    | 2.2 1 8             | line 2  | binary header
          1 6 "right"| 4 6 "right"         | line 7  | a dimension
          1 6 "right"| 1 9999999999 "right"| line 7  | a tag
          20 2 0 0   | 20 2,5 0 0          | line 13 | decimals need a point
          20 2 0 0   | 20.5 2 0 0          | line 13 | whole number
          20 2 0 0   | 1e16 2 0 0          | line 13 | whole number
          20 2 0 0   | 10 2 0 0            | $Nodes  | 10 stands twice
          20 2 0 0   | 20 2 nan 0          | node 20 | coordinate y
          40 0 1 0   | 40 0 1              | line 16 | ends before
          40 0 1 0   | 40 0 1 0 0          | line 15 | $EndNodes
          12 1 2 6 2 | 12 999 2 6 2        | line 20 | type 999
          12 1 2 6 2 | 12 1 -2 6 2         | line 20 | -2 tags
          12 1 2 6 2 | 12 1 2 3000000000 2 | line 20 | out of range
          6 2 20 30  | 6 2 21 30           | line 20 | element 12 has the node 21
          """)
  void version2NamesThePlaceAndTheCause(String good, String bad, String place, String cause) {
    assertRefused(MshFiles.PLATE_2.replace(good, bad), place, cause);
    assertRefused(MshFiles.PLATE_2.replace(good, bad).replace("\n", "\r\n"), place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 4 10 40      | 2 700000000 10 40 | line 18 | cannot hold
          2 4 10 40      | 2 5 10 40         | $Nodes  | 4 of the 5 nodes
          2 4 10 40      | 2 3 10 40         | line 24 | leaves 1
          1 4 0 2        | 1 4 0 -2          | line 19 | claims -2
          1 4 0 2        | 4 4 0 2           | line 19 | dimension 4
          1 4 0 2        | -1 4 0 2          | line 19 | dimension -1
          3 3 11 13      | 3 4 11 13         | $Elements | 3 of the 4 elements
          13 10 20 30 40 | 13 10 20 35 40    | line 37 | element 13 has the node 35
          13 10 20 30 40 | 13 10 20.5 30 40  | line 37 | whole number
          """)
  void version4NamesThePlaceAndTheCause(String good, String bad, String place, String cause) {
    assertRefused(MshFiles.PLATE_4.replace(good, bad), place, cause);
  }

  @Test
  void sectionsStandOnceAndInOrder() {
    assertRefused(MshFiles.PLATE_2 + "$Nodes\n0\n$EndNodes", "twice");
    assertRefused(MshFiles.PLATE_2 + "$Elements\n0\n$EndElements", "twice");
    assertRefused(MshFiles.PLATE_4 + "$Entities\n0 0 0 0\n$EndEntities", "before $Elements");
    assertRefused(MshFiles.FORMAT_2 + "$Elements\n0\n$EndElements", "no $Nodes");
    assertRefused(MshFiles.FORMAT_2, "no $Nodes");
    assertRefused(MshFiles.FORMAT_2 + "$Nodes\n0\n$EndNodes", "no $Elements");
  }

  @Test
  void aLongLineIsQuotedInPart() {
    assertRefused(
        MshFiles.FORMAT_2 + "$PhysicalNames\n" + "x".repeat(40_000), "'" + "x".repeat(40) + "...'");
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() {
    for (byte[] whole :
        List.of(
            MshFiles.PLATE_4.getBytes(StandardCharsets.UTF_8),
            MshBytes.plate2(ByteOrder.LITTLE_ENDIAN).toArray(),
            MshBytes.plate4(ByteOrder.BIG_ENDIAN, 8).toArray())) {
      for (int length = 0; length < whole.length - 1; length += 5) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> new MshFiles(folder).read(cut))
            .isInstanceOf(BadInputException.class);
      }
      assertRefused(Arrays.copyOf(whole, whole.length - 4), "truncated", "$Elements");
      assertRefused(Arrays.copyOf(whole, whole.length - 20), "truncated", "$Elements");
    }
  }

  @Test
  void aBinaryFileNamesTheByte() {
    byte[] bytes = MshBytes.plate4(ByteOrder.LITTLE_ENDIAN, 8).toArray();
    int lastNode = bytes.length - "\n$EndElements\n".length() - Long.BYTES;
    bytes[lastNode] = 41;
    assertRefused(bytes, "byte " + lastNode + ",", "node 41");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aBinarySeriesMustFitTheTotal(int count) {
    MshBytes file = new MshBytes(ByteOrder.LITTLE_ENDIAN, 8).header("2.2");
    file.text("$Nodes\n1\n").ints(1).reals(0, 0, 0).text("\n$EndNodes\n$Elements\n1\n");
    assertRefused(file.ints(15, count, 0, 1, 1).toArray(), "claims " + count + " elements");
  }

  @Test
  void onlyVersion41HasNarrowSizes() {
    assertRefused(new MshBytes(ByteOrder.BIG_ENDIAN, 4).header("2.2").toArray(), "binary header");
  }
}

package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.MeshException;
import org.meshconv.testing.Program;

/** The plug-in filters, which the bundled library lacks, and what no library writes any more. */
class FilterTest {
  private static final int FLETCHER32 = 3;
  private static final int BITSHUFFLE = 32008;
  @TempDir Path folder;

  private static byte[] decode(int id, byte[] stored, int size, Integer... parameters) {
    FilterPipeline.Filter filter = new FilterPipeline.Filter(id, "filter", List.of(parameters));
    return new FilterPipeline(List.of(filter)).decode(stored, 0, size);
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  @Test
  void thePlugInsOfH5pyGiveTheValuesOfAPlainTwin() throws Exception {
    Program.assume(
        "/usr/bin/python3 -c 'import hdf5plugin as p, h5py; assert all(map(h5py.h5z.filter_avail,"
            + " [p.LZ4_ID, p.BSHUF_ID, p.BLOSC_ID]))'");
    Path script = Path.of("src/test/python/plug_in_filters.py").toAbsolutePath();
    Program.run(folder, "/usr/bin/python3", script, "a.h5").result();
    try (Hdf5File file = Hdf5File.open(folder.resolve("a.h5"))) {
      assertThat(file.root().child("read").children()).hasSize(20);
      for (Hdf5Node group : file.root().child("read").children()) {
        assertThat(group.children()).hasSize(10);
        for (Hdf5Node dataset : group.children()) {
          assertThat(dataset.data().bytes())
              .as(dataset.path())
              .isEqualTo(group.data("plain").bytes());
        }
      }
      for (String name : List.of("blosc", "bzip2")) {
        assertThatThrownBy(() -> file.root().child("refused").data(name).bytes())
            .hasMessageContainingAll(name, "h5repack -f NONE")
            .hasMessageNotContaining("damaged");
      }
    }
  }

  /** These are worked out by hand from each filter's description. */
  @ParameterizedTest
  @CsvSource({
    "32000, 02 616263 2002 00 64, abcabcd",
    "32000, 00 61 e0 01 00, aaaaaaaaaaa",
    "32004, 0000000000000009 00000100 00000007 22 6162 0200 10 63, ababababc",
    "32004, 0000000000000003 00000002 00000002 6162 00000001 63, abc",
    "32004, 0000000000000016 00000100 00000007 1f 61 0100 01 10 62, aaaaaaaaaaaaaaaaaaaaab",
    "3, 616263 62c4c525, abc",
    "3, 616263 c46225c5, abc"
  })
  void smallStreamsGiveTheirText(int id, String stored, String text) {
    assertThat(decode(id, hex(stored), text.length()))
        .asString(StandardCharsets.US_ASCII)
        .isEqualTo(text);
  }

  @Test
  void bitsOfEightValuesShareAByteAndTheNinthStaysAsItIs() {
    byte[] values = hex("01 02 00 00 00 00 00 81 7f");
    assertThat(decode(BITSHUFFLE, hex("81 02 00 00 00 00 00 80 7f"), 9, 0, 0, 1)).isEqualTo(values);
    byte[] packed = hex("0000000000000009 00000008 00000009 80 8102000000000080 7f");
    assertThat(decode(BITSHUFFLE, packed, 9, 0, 0, 1, 0, 2)).isEqualTo(values);
    assertThatThrownBy(() -> decode(BITSHUFFLE, packed, 9, 0, 0, 1, 0, 3))
        .hasMessageContaining("bitshuffle with Zstandard");
    assertThatThrownBy(() -> decode(BITSHUFFLE, values, 9, 0, 0, 1, 12))
        .hasMessageContaining("blocks have 12 values");
  }

  @Test
  void aChecksumOfAllOnesIsNotZero() {
    assertThat(decode(FLETCHER32, hex("ffff ffffffff"), 2)).isEqualTo(hex("ffff"));
    assertThatThrownBy(() -> decode(FLETCHER32, hex("ffff 00000000"), 2))
        .hasMessageContaining("checksum");
    assertThatThrownBy(() -> decode(FLETCHER32, hex("ff"), 2)).hasMessageContaining("too short");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 789c4b4c4a0600024d0127",
    "2, 616263",
    "32000, 02 616263 2002 00 64 e0 ff 00",
    "32004, 0000000000000016 00000100 00000007 1f 61 0100 01 10 62",
    "32008, 0000000000000009 00000008 00000009 80 8102000000000080 7f"
  })
  void aDamagedStreamIsRefusedOrHasTheRightSize(int id, String sound) {
    Random random = new Random(id);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] stored = Arrays.copyOf(hex(sound), hex(sound).length - random.nextInt(3));
      stored[random.nextInt(stored.length)] = (byte) random.nextInt();
      int size = 1 + random.nextInt(24);
      try {
        assertThat(decode(id, stored, size, random.nextInt(3), 0, 1, 0, 2)).hasSize(size);
      } catch (MeshException e) {
        assertThat(e).hasMessageContaining("damaged");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}

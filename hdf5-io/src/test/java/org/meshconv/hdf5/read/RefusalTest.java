package org.meshconv.hdf5.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.hdf5.H5AC_cache_image_config_t;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.MeshException;
import org.meshconv.testing.Hdf5Library;
import org.meshconv.testing.Program;

/** A sound file that we do not read is refused by the feature's name, and the remedy works. */
class RefusalTest {
  private static final double[] VALUES = IntStream.range(0, 100).asDoubleStream().toArray();
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void needsTheLibrary() {
    Hdf5Library.assumePresent();
    path = folder.resolve("a.h5");
  }

  static long halfPrecision() {
    long type = hdf5.H5Tcopy(hdf5.H5T_IEEE_F32LE_g());
    ok(hdf5.H5Tset_fields(type, 15, 10, 5, 0, 10));
    ok(hdf5.H5Tset_size(type, 2));
    ok(hdf5.H5Tset_ebias(type, 15));
    return type;
  }

  private static double[] read(Path file) throws IOException {
    try (Hdf5File open = Hdf5File.open(file)) {
      return open.root().data("d").doubles();
    }
  }

  private void write(String feature) {
    long type = hdf5.H5Tcopy(hdf5.H5T_STD_I32LE_g());
    long list = feature.contains("filter") ? Hdf5Library.chunked(100) : Hdf5Library.datasetList();
    long space = Hdf5Library.space(VALUES.length);
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_V110)) {
      switch (feature) {
        case "16-bit reals" -> type = halfPrecision();
        case "non-IEEE reals" -> type = hdf5.H5T_VAX_F32_g();
        case "12-bit integers" -> ok(hdf5.H5Tset_precision(type, 12));
        case "filter N-bit" -> ok(hdf5.H5Pset_nbit(list));
        case "filter scale-offset" -> ok(hdf5.H5Pset_scaleoffset(list, hdf5.H5Z_SO_INT, 0));
        case "external storage" ->
            ok(hdf5.H5Pset_external(list, folder.resolve("raw").toString(), 0, 4L * VALUES.length));
        default -> {
          Hdf5Library.write(library.dataset("source", type, space, DEFAULT), VALUES);
          ok(hdf5.H5Pset_virtual(list, space, ".", "source", space));
        }
      }
      long dataset = library.dataset("d", type, space, list);
      if (!feature.equals("virtual storage")) {
        Hdf5Library.write(dataset, VALUES);
      }
    }
  }

  private String refusal(Path file) {
    return catchThrowableOfType(MeshException.class, () -> read(file)).getMessage();
  }

  /** Runs the line that ends a refusal, and reads what it wrote. */
  private double[] followAdvice(Path file) throws Exception {
    String message = refusal(file);
    List<String> words = new ArrayList<>();
    for (String word : message.substring(message.indexOf("h5repack")).split(" ")) {
      words.add(word.equals("IN") ? file.toString() : word);
    }
    Program.run(folder, words.toArray()).result();
    return read(folder.resolve("OUT"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "16-bit reals",
        "non-IEEE reals",
        "12-bit integers",
        "filter N-bit",
        "filter scale-offset",
        "external storage",
        "virtual storage"
      })
  void aFeatureIsNamedAndH5repackRemovesIt(String feature) throws Exception {
    write(feature);
    assertThat(refusal(path)).startsWith("/d: ").contains(feature).doesNotContain("damaged");
    Program.assume("command -v h5repack");
    assertThat(followAdvice(path)).isEqualTo(VALUES);
  }

  @Test
  void szipIsNamedAndH5repackRemovesIt() throws Exception {
    Program.assume("command -v h5repack");
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_V18)) {
      long space = Hdf5Library.space(VALUES.length);
      Hdf5Library.write(library.dataset("d", hdf5.H5T_STD_I32LE_g(), space, DEFAULT), VALUES);
    }
    Program.run(folder, "h5repack", "-f", "SZIP=8,NN", path, "szip.h5").result();
    assertThat(refusal(folder.resolve("szip.h5"))).contains("szip").doesNotContain("damaged");
    assertThat(followAdvice(folder.resolve("szip.h5"))).isEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void anUnknownFilterMattersOnlyToChunksThatPassedThroughIt(int generation) throws IOException {
    try (Hdf5Library library = Hdf5Library.create(path, generation)) {
      long list = Hdf5Library.chunked(2);
      ok(hdf5.H5Pset_filter(list, 32015, hdf5.H5Z_FLAG_OPTIONAL, 1, new int[] {3}));
      long dataset = library.dataset("d", hdf5.H5T_STD_I8LE_g(), Hdf5Library.space(4), list);
      BytePointer chunk = new BytePointer(new byte[] {5, 6});
      ok(hdf5.H5Dwrite_chunk(dataset, DEFAULT, 1, new long[] {0}, 2, chunk));
      ok(hdf5.H5Dwrite_chunk(dataset, DEFAULT, 0, new long[] {2}, 2, chunk));
    }
    try (Hdf5File file = Hdf5File.open(path)) {
      assertThat(file.root().data("d").slice(0, 2).ints()).containsExactly(5, 6);
    }
    assertThat(refusal(path))
        .contains("/d: the chunk at [2]", "32015", "-f NONE")
        .doesNotContain("damaged");
  }

  @Test
  void aFileThatIsStillBeingWrittenIsRefused() throws IOException {
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_V110)) {
      Hdf5Library.write(
          library.dataset("d", Hdf5Library.doubleType(), Hdf5Library.space(), DEFAULT), 7);
      ok(hdf5.H5Fflush(library.file, hdf5.H5F_SCOPE_GLOBAL));
      assertThat(refusal(path)).contains("open for writing", "h5clear -s");
    }
    assertThat(read(path)).containsExactly(7);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aMemberOfAFamilyIsNamed(int generation) {
    long access = Hdf5Library.accessList(generation);
    ok(hdf5.H5Pset_fapl_family(access, 1 << 20, DEFAULT));
    String pattern = folder.resolve("part%d.h5").toString();
    ok(hdf5.H5Fclose(hdf5.H5Fcreate(pattern, hdf5.H5F_ACC_TRUNC, DEFAULT, access)));
    assertThat(refusal(folder.resolve("part0.h5"))).contains("family", "h5repart");
  }

  @Test
  void aCacheImageIsNamed() {
    long access = Hdf5Library.accessList(hdf5.H5F_LIBVER_V110);
    H5AC_cache_image_config_t image = new H5AC_cache_image_config_t();
    image.version(1).generate_image(true).save_resize_status(false).entry_ageout(-1);
    ok(hdf5.H5Pset_mdc_image_config(access, image));
    ok(hdf5.H5Fclose(hdf5.H5Fcreate(path.toString(), hdf5.H5F_ACC_TRUNC, DEFAULT, access)));
    assertThat(refusal(path)).contains("cache image", "h5clear -m");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFewBytesCannotClaimAnySize(boolean chunked) {
    try (Hdf5Library library = Hdf5Library.create(path, hdf5.H5F_LIBVER_V18)) {
      long list = chunked ? Hdf5Library.chunked(1000) : DEFAULT;
      library.dataset("d", Hdf5Library.doubleType(), Hdf5Library.space(2_000_000_000), list);
    }
    assertThat(refusal(path)).startsWith("/d: it claims 2000000000 values");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void bytesBeforeTheDataShiftItAndBytesMissingBehindItAreTold(int generation) throws IOException {
    try (Hdf5Library library = Hdf5Library.create(path, generation)) {
      long space = Hdf5Library.space(VALUES.length);
      Hdf5Library.write(library.dataset("d", Hdf5Library.doubleType(), space, DEFAULT), VALUES);
    }
    byte[] plain = Files.readAllBytes(path);
    byte[] shifted = new byte[1024 + plain.length];
    System.arraycopy(plain, 0, shifted, 1024, plain.length);
    for (byte content = 0; content < 2; content++) {
      shifted[1023] = content;
      try (Hdf5File file = Hdf5File.open(Files.write(path, shifted))) {
        assertThat(file.root().data("d").doubles()).isEqualTo(VALUES);
        assertThat(file.hasUserContent()).isEqualTo(content != 0);
      }
    }
    assertThat(refusal(Files.write(path, Arrays.copyOf(shifted, shifted.length - 1))))
        .startsWith("is truncated: it has " + (shifted.length - 1) + " of the " + shifted.length);
    assertThat(refusal(Files.write(path, Arrays.copyOf(plain, 20)))).contains("ends inside");
    assertThat(Hdf5File.isHdf5(path)).isTrue();
    assertThat(Hdf5File.isHdf5(Files.write(path, new byte[2000]))).isFalse();
    assertThatThrownBy(() -> Hdf5File.open(path)).hasMessage("is no HDF5 file");
  }
}

package org.meshconv.cgns.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.ok;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bytedeco.hdf5.global.hdf5;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;
import org.meshconv.testing.Hdf5Library;

/** A rewrite in place works on what may be the only copy. */
class InPlaceTest {
  private static final String VALUES = "/Base/Zone/mine/ data";
  @TempDir Path folder;

  /** Writes one interlaced triangle, and a node of the user's with the text ABCDEFGH. */
  private Path legacyFile(boolean adf) throws IOException {
    NewNode root = NewNode.root();
    root.add("CGNSLibraryVersion", "CGNSLibraryVersion_t").floats(3.2);
    NewNode base = root.add("Base", "CGNSBase_t").ints(new int[] {2, 2});
    NewNode zone = base.add("Zone", "Zone_t").ints(new int[] {3, 1, 0}, 1, 3);
    zone.add("ZoneType", "ZoneType_t").text("Unstructured");
    NewNode section = zone.add("faces", "Elements_t").ints(new int[] {22, 0});
    section.add("ElementRange", "IndexRange_t").ints(new int[] {1, 1});
    section.add("ElementConnectivity", "DataArray_t").ints(new int[] {3, 1, 2, 3});
    zone.add("mine", "DataArray_t").text("ABCDEFGH");
    Path file = folder.resolve("a.cgns");
    TreeWriter.write(file, new NewTree(root, List.of()), adf, Context.of(Options.NONE));
    return file;
  }

  private Path changed(Consumer<Hdf5Library> change) throws IOException {
    Hdf5Library.assumePresent();
    Path file = legacyFile(false);
    try (Hdf5Library library = Hdf5Library.open(file)) {
      change.accept(library);
    }
    return file;
  }

  private void assertRefusedAndWhole(Path file, Context context, String... words)
      throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> NgonLayout.OFFSETS.rewrite(file, file, context))
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(words);
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("a.cgns");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aResultThatTheDiskSpoiledDoesNotReplaceTheInput(boolean adf) throws IOException {
    Progress spoiler =
        (stage, fraction) -> {
          if (stage.equals("comparing")) {
            spoilTemporaryFile();
          }
        };
    Context context =
        new Context(Options.NONE.with(Context.THREADS, 1), new Report(), spoiler, Set.of());
    assertRefusedAndWhole(
        legacyFile(adf), context, "is left as it was", "/Base/Zone/mine: value 4 differs");
  }

  private void spoilTemporaryFile() {
    try (Stream<Path> files = Files.list(folder)) {
      Path temporary =
          files.filter(file -> file.toString().endsWith(".tmp")).findAny().orElseThrow();
      String bytes = Files.readString(temporary, StandardCharsets.ISO_8859_1);
      Files.writeString(
          temporary, bytes.replace("ABCDEFGH", "ABCXEFGH"), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void filteredValuesOfACommittedTypeSurviveAndTheUnpackingIsTold() throws IOException {
    Path file =
        changed(
            library -> {
              long type = hdf5.H5Tcopy(hdf5.H5T_IEEE_F64BE_g());
              ok(hdf5.H5Tcommit2(library.file, "real", type, DEFAULT, DEFAULT, DEFAULT));
              long list = Hdf5Library.chunked(3);
              ok(hdf5.H5Pset_shuffle(list));
              ok(hdf5.H5Pset_fletcher32(list));
              ok(hdf5.H5Ldelete(library.file, VALUES, DEFAULT));
              Hdf5Library.write(
                  library.dataset(VALUES, type, Hdf5Library.space(4), list), 0.1, 0.2, 0.3, 0.4);
            });
    long before = Files.size(file);
    Report report = NgonLayout.OFFSETS.rewrite(file, file);
    assertThat(report.notes().get(0).toString())
        .startsWith(
            "note: unpacked 1 array that had compression or checksums (shuffle, Fletcher32)")
        .contains("had " + before + " bytes and has " + Files.size(file));
    try (HdfFile peer = new HdfFile(file)) {
      assertThat(peer.getDatasetByPath(VALUES).getData())
          .isEqualTo(new double[] {0.1, 0.2, 0.3, 0.4});
      assertThat(peer.getChildren()).doesNotContainKey("real");
    }
    assertThat(NgonLayout.OFFSETS.rewrite(file, file).notes())
        .noneMatch(note -> note.message().contains("unpacked"));
  }

  @Test
  void anAttributeOfTheDataIsNotLostInPlace() throws IOException {
    Path file =
        changed(
            library ->
                Hdf5Library.attribute(
                    hdf5.H5Dopen2(library.file, VALUES, DEFAULT),
                    "unit",
                    Hdf5Library.textType(2),
                    Hdf5Library.space(),
                    new byte[] {'m', 0}));
    assertRefusedAndWhole(
        file, Context.of(Options.NONE), "would lose", "/Base/Zone/mine@ data@unit");
    assertThat(NgonLayout.OFFSETS.rewrite(file, folder.resolve("b.cgns")).notes())
        .anyMatch(note -> note.kind() == Report.Kind.DROPPED && note.message().contains("@unit"));
  }

  @Test
  void aPlainDatasetDoesNotMoveInPlace() throws IOException {
    Path file =
        changed(
            library ->
                library.dataset("notes", Hdf5Library.doubleType(), Hdf5Library.space(2), DEFAULT));
    assertRefusedAndWhole(file, Context.of(Options.NONE), "plain HDF5 datasets", "/notes");
    assertThat(NgonLayout.OFFSETS.rewrite(file, folder.resolve("b.cgns")).notes())
        .anyMatch(note -> note.message().contains("/notes"));
  }

  @Test
  void aUserBlockIsNotLostInPlace() throws IOException {
    Path file = legacyFile(false);
    String content = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, "%-512s".formatted("case 17") + content, StandardCharsets.ISO_8859_1);
    assertRefusedAndWhole(file, Context.of(Options.NONE), "would lose the user block");
  }
}

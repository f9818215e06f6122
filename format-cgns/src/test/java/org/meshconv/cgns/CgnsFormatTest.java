package org.meshconv.cgns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class CgnsFormatTest {
  private final MeshReader reader = new CgnsFormat().reader().orElseThrow();
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Container.class)
  void eitherContainerIsRecognisedAndNamedWithItsStamp(Container container) throws IOException {
    Path file = CgnsTree.cube(3.21).hexahedron().write(folder.resolve("mesh.any"), container);
    assertThat(reader.recognises(file)).isTrue();
    assertThat(reader.version(file)).isEqualTo("3.21 " + container);
    Reading reading = Reading.of(file, Options.NONE);
    assertThat(Meshes.volume(reading.mesh())).isCloseTo(1, within(1e-12));
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void aFileWithoutAStampCountsAsVersion32() throws IOException {
    assertThat(reader.version(CgnsTree.cube(0).write(folder))).isEqualTo("3.2 ADF");
  }

  @Test
  void aLaterMajorVersionIsReadWithANote() throws IOException {
    assertThat(CgnsTree.cube(5).hexahedron().read(folder).codes())
        .containsExactly(NoteCode.NEWER_VERSION);
  }

  @Test
  void otherFilesAreNotRecognised() throws IOException {
    Path text = Files.writeString(folder.resolve("a.cgns"), "$MeshFormat");
    NewObject root = NewObject.root();
    root.group("mesh");
    Path hdf5 = folder.resolve("b.cgns");
    Hdf5Output.create(hdf5, root, false).close();
    for (Path file : List.of(text, hdf5)) {
      assertThat(reader.recognises(file)).isFalse();
      assertThatThrownBy(() -> Reading.of(file, Options.NONE))
          .isInstanceOf(BadInputException.class)
          .hasMessage("is no CGNS file");
    }
  }

  @ParameterizedTest
  @EnumSource(Container.class)
  void aTruncatedFileIsCalledThat(Container container) throws IOException {
    Path file = CgnsTree.cube(3.3).polyhedron().write(folder.resolve("a.cgns"), container);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    assertThatThrownBy(() -> Reading.of(file, Options.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("truncated");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void aHeaderLongerThanTheFileIsNotAllocated(int skipped) throws IOException {
    Path file = CgnsTree.cube(3.3).polyhedron().write(folder.resolve("a.cgns"), Container.HDF5);
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int[] headers =
        IntStream.range(0, bytes.length).filter(at -> text.startsWith("OHDR", at)).toArray();
    for (int at : Arrays.copyOfRange(headers, skipped, headers.length)) {
      ByteBuffer.wrap(bytes, at + 5, 5)
          .order(ByteOrder.LITTLE_ENDIAN)
          .put((byte) 2)
          .putInt(Integer.MAX_VALUE - 100);
    }
    Files.write(file, bytes);
    assertThatThrownBy(() -> Reading.of(file, Options.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void onlyVersionsThatCanBeWrittenAreAccepted() {
    assertThat(Stream.of("3.3", "4", "4.9").map(CgnsFormat.VERSION::parse))
        .containsExactly("3.3", "4", "4.9");
    for (String version : List.of("3.4", "5.0", "4.10")) {
      assertThatThrownBy(() -> CgnsFormat.VERSION.parse(version))
          .hasMessageContaining("expected 3.3, or 4.0 to 4.9");
    }
  }

  private Path twoBases() throws IOException {
    CgnsTree tree = CgnsTree.cube(4.2).hexahedron();
    tree.root
        .add("Other", "CGNSBase_t")
        .ints(new int[] {3, 3})
        .link("Copy", new StoredNode.Target("", "/Base/Zone"));
    return tree.write(folder);
  }

  @Test
  void theFirstBaseIsReadAndTheOthersAreReported() throws IOException {
    Reading reading = Reading.of(twoBases(), Options.NONE);
    assertThat(reading.zone().name()).isEqualTo("Zone");
    assertThat(reading.notes(NoteCode.OTHER_BASES_DROPPED)).contains("Other");
  }

  @ParameterizedTest
  @CsvSource({"Other,Copy", "2,Copy", "1,Zone"})
  void aBaseIsChosenByNameOrNumber(String base, String zone) throws IOException {
    Reading reading = Reading.of(twoBases(), Options.NONE.with(CgnsFormat.BASE, base));
    assertThat(reading.zone().name()).isEqualTo(zone);
    assertThat(reading.codes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "3", "other"})
  void anUnknownBaseIsRefusedWithTheKnownOnes(String base) {
    assertThatThrownBy(() -> Reading.of(twoBases(), Options.NONE.with(CgnsFormat.BASE, base)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("has no base '" + base + "'", "Base", "Other");
  }

  @Test
  void aBaseWithoutZonesHintsAtChoosingAnother() {
    assertThatThrownBy(() -> new CgnsTree(4.2, 3, 3).read(folder))
        .satisfies(Refusals.hintsAt("base", "NAME"));
  }

  @ParameterizedTest
  @CsvSource({"0,3", "4,3", "3,0", "3,4"})
  void aBaseHasOneToThreeDimensions(int cell, int physical) {
    new CgnsTree(4.2, cell, physical).addCube("Zone").assertRefused(folder, "are not 1, 2 or 3");
  }
}

package org.meshconv.cgns.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.SectionReader;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Containers, links and the places that a rewrite reads from and writes to. */
class FileRewriterTest {
  private static final StoredNode.Target FACES =
      new StoredNode.Target("parts.cgns", "/Base/Zone/faces");

  private final CgnsTree tree = CgnsTree.cube(3.3);
  @TempDir Path folder;

  private Path output() {
    return folder.resolve("b.cgns");
  }

  private Report rewrite(NgonLayout layout, Options options) throws IOException {
    Context context = Context.of(options);
    layout.rewrite(tree.write(folder), output(), context);
    return context.report();
  }

  private void writeParts() throws IOException {
    CgnsTree.cube(3.3).polyhedron().write(folder.resolve("parts.cgns"), Container.ADF);
  }

  /** Returns where a node of the output links to, or null if it holds its own data. */
  private StoredNode.Target linkAt(String... path) throws IOException {
    try (CgnsFile file = CgnsFile.open(output())) {
      TreeNode node = file.root();
      for (String name : path) {
        node =
            node.storedChildren().stream()
                .filter(child -> child.name().equals(name))
                .findFirst()
                .orElseThrow();
      }
      return node.link();
    }
  }

  @ParameterizedTest
  @CsvSource({"ADF,,ADF", "HDF5,,HDF5", "HDF5,ADF,ADF", "ADF,HDF5,HDF5"})
  void theContainerStaysUnlessAnotherIsAskedFor(Container from, Container asked, Container to)
      throws IOException {
    Options options = asked == null ? Options.NONE : Options.NONE.with(CgnsFormat.CONTAINER, asked);
    Path input = tree.polyhedron().write(folder.resolve("a.cgns"), from);
    NgonLayout.OFFSETS.rewrite(input, output(), Context.of(options));
    assertThat(Files.readString(output(), StandardCharsets.ISO_8859_1).substring(0, 16))
        .contains(to == Container.ADF ? "ADF Database" : "HDF\r\n");
  }

  @Test
  void aLinkStaysAndAnOldLayoutBehindItIsReported() throws IOException {
    writeParts();
    tree.zone.link("faces", FACES);
    assertThat(Reading.codes(rewrite(NgonLayout.INTERLACED, Options.NONE)))
        .containsExactly(NoteCode.SECTIONS_REWRITTEN);
    assertThat(Reading.notes(rewrite(NgonLayout.OFFSETS, Options.NONE), NoteCode.LINK_AT_RISK))
        .contains("parts.cgns:/Base/Zone/faces");
    assertThat(linkAt("Base", "Zone", "faces")).isEqualTo(FACES);
  }

  @Test
  void flatteningBringsLinkedSectionsIn() throws IOException {
    writeParts();
    tree.zone.link("faces", FACES);
    tree.base.link("Alias", new StoredNode.Target("", "/Base/Zone"));
    Report report = rewrite(NgonLayout.OFFSETS, Options.NONE.with(NgonLayout.FLATTEN_LINKS, true));
    assertThat(Reading.codes(report)).containsExactly(NoteCode.SECTIONS_REWRITTEN);
    assertThat(linkAt("Base", "Alias")).isNotNull();
    Files.delete(folder.resolve("parts.cgns"));
    try (SectionReader faces = SectionReader.open(output(), "/Base/Zone/faces")) {
      assertThat(faces.read(5, 6).get(0, 0)).isEqualTo(8);
    }
  }

  @Test
  void aLinkedConnectivityIsBroughtInOnlyIfItsLayoutChanges() throws IOException {
    writeParts();
    StoredNode.Target target =
        new StoredNode.Target("parts.cgns", "/Base/Zone/faces/ElementConnectivity");
    tree.section("faces", CgnsTree.NGON_N, 1, 6).link("ElementConnectivity", target);
    rewrite(NgonLayout.INTERLACED, Options.NONE);
    assertThat(linkAt("Base", "Zone", "faces", "ElementConnectivity")).isEqualTo(target);
    assertThat(Reading.codes(rewrite(NgonLayout.OFFSETS, Options.NONE)))
        .contains(NoteCode.NODE_RESHAPED);
    assertThat(linkAt("Base", "Zone", "faces", "ElementConnectivity")).isNull();
  }

  @Test
  void aLinkToANodeThatIsRenamedBecomesACopy() throws IOException {
    tree.hexahedron().boundary("a", "BCWall", "", "ElementList", "1");
    tree.base.link("List", new StoredNode.Target("", "/Base/Zone/ZoneBC/a/ElementList"));
    rewrite(NgonLayout.OFFSETS, Options.NONE);
    assertThat(linkAt("Base", "List")).isNull();
  }

  @Test
  void facesBehindADeadLinkAreTakenOnTrust() throws IOException {
    tree.zone.link("faces", FACES);
    tree.section("cells", CgnsTree.NFACE_N, 7, 7, "6 1 2 3 4 5 -6");
    assertThat(Reading.notes(rewrite(NgonLayout.OFFSETS, Options.NONE), NoteCode.LINK_AT_RISK))
        .contains("whose targets cannot be read");
  }

  @Test
  void linksThatTheNewPlaceOrContainerBreaksAreReported() throws IOException {
    writeParts();
    tree.zone.link("faces", FACES);
    Options hdf5 = Options.NONE.with(CgnsFormat.CONTAINER, Container.HDF5);
    assertThat(Reading.notes(rewrite(NgonLayout.INTERLACED, hdf5), NoteCode.LINK_AT_RISK))
        .contains("lead into the other container");
    Path elsewhere = Files.createDirectory(folder.resolve("sub")).resolve("b.cgns");
    Report report = NgonLayout.INTERLACED.rewrite(tree.write(folder), elsewhere);
    assertThat(Reading.notes(report, NoteCode.LINK_AT_RISK)).contains("from the output's folder");
  }

  @Test
  void theOutputMayNotReplaceALinkedFile() throws IOException {
    writeParts();
    tree.zone.link("faces", FACES);
    Path parts = folder.resolve("parts.cgns");
    byte[] before = Files.readAllBytes(parts);
    assertThatThrownBy(() -> NgonLayout.OFFSETS.rewrite(tree.write(folder), parts))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("which the output would replace");
    assertThat(parts).hasBinaryContent(before);
  }

  @Test
  void complexNumbersAreReportedOnlyForVersion33() throws IOException {
    tree.zone.add("wave", "DataArray_t").bytes("X4", new byte[8], 1);
    assertThat(Reading.codes(rewrite(NgonLayout.INTERLACED, Options.NONE)))
        .contains(NoteCode.COMPLEX_NUMBERS);
    assertThat(Reading.codes(rewrite(NgonLayout.OFFSETS, Options.NONE)))
        .doesNotContain(NoteCode.COMPLEX_NUMBERS);
  }

  @Test
  void aGzippedFileIsRewrittenButNotInPlace() throws IOException {
    Path packed = folder.resolve("a.cgns.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(tree.polyhedron().write(folder), out);
    }
    NgonLayout.OFFSETS.rewrite(packed, output());
    try (SectionReader faces = SectionReader.open(output(), "/Base/Zone/faces")) {
      assertThat(faces.size()).isEqualTo(6);
    }
    assertThatThrownBy(() -> NgonLayout.OFFSETS.rewrite(packed, packed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot be rewritten in place");
  }

  @Test
  void aFileInsideAZipIsRewrittenInPlace() throws IOException {
    Path legacy = tree.polyhedron().write(folder.resolve("a.cgns"), Container.HDF5);
    NgonLayout.OFFSETS.rewrite(legacy, output());
    Path archive = folder.resolve("a.zip");
    try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", true))) {
      Path inside = Files.copy(legacy, zip.getPath("a.cgns"));
      NgonLayout.OFFSETS.rewrite(inside, inside);
    }
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      assertThat(output()).hasBinaryContent(Files.readAllBytes(zip.getPath("a.cgns")));
    }
  }
}

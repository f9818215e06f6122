package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.TargetLimitException;
import org.meshconv.testing.Program;

class AtomicFileTest {
  @TempDir Path folder;

  private static void write(Path target, String text) {
    AtomicFile.write(target, temporary -> Files.writeString(temporary, text));
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private FileSystem newZip() throws IOException {
    return FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"));
  }

  @Test
  void theTargetAppearsOnlyWhenItIsWhole() throws IOException {
    Path target = folder.resolve("a");
    AtomicFile.write(
        target,
        temporary -> {
          assertThat(temporary).isEmptyFile().hasParent(folder);
          Files.writeString(temporary, "new");
          assertThat(target).doesNotExist();
        });
    assertThat(target).hasContent("new");
    assertThat(namesIn(folder)).containsExactly("a");
  }

  @Test
  void aReplacedFileKeepsItsPermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old and long");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    write(target, "new");
    assertThat(target).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aLinkIsFollowed() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }

  static List<Arguments> failures() {
    AtomicFile.Content checked =
        file -> {
          throw new IOException("disk full");
        };
    AtomicFile.Content unchecked =
        file -> {
          throw new UncheckedIOException(new IOException("disk full"));
        };
    AtomicFile.Content refused =
        file -> {
          throw new TargetLimitException("too large");
        };
    return List.of(
        Arguments.of(checked, FileAccessException.class, "a: disk full"),
        Arguments.of(unchecked, FileAccessException.class, "a: disk full"),
        Arguments.of(refused, TargetLimitException.class, "too large"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailureLeavesTheOldFileAndNothingElse(
      AtomicFile.Content failing, Class<?> type, String ending) throws IOException {
    try (FileSystem zip = newZip()) {
      for (Path parent :
          List.of(Files.createDirectory(folder.resolve("plain")), zip.getPath("/"))) {
        Path target = Files.writeString(parent.resolve("a"), "old");
        List<Path> temporaries = new ArrayList<>();
        assertThatThrownBy(
                () ->
                    AtomicFile.write(
                        target,
                        temporary -> {
                          temporaries.add(Files.writeString(temporary, "half"));
                          failing.writeTo(temporary);
                        }))
            .isInstanceOf(type)
            .hasMessageEndingWith(ending);
        assertThat(Files.readString(target)).isEqualTo("old");
        assertThat(namesIn(parent)).containsExactly("a");
        assertThat(temporaries.get(0)).doesNotExist();
      }
    }
  }

  @Test
  void aZipFileGetsACopyOfWhatWasWrittenByPosition() throws IOException {
    try (FileSystem zip = newZip()) {
      write(zip.getPath("a"), "old and long");
      AtomicFile.write(
          zip.getPath("a"),
          temporary -> {
            try (RandomAccessFile file = new RandomAccessFile(temporary.toFile(), "rw")) {
              file.seek(2);
              file.write(7);
            }
          });
    }
    try (ZipFile zip = new ZipFile(folder.resolve("a.zip").toFile())) {
      assertThat(zip.size()).isEqualTo(1);
      assertThat(zip.getInputStream(zip.getEntry("a"))).hasBinaryContent(new byte[] {0, 0, 7});
    }
  }

  @Test
  void aFolderOrAFileWithoutOneIsRefused() {
    assertThatThrownBy(() -> write(folder, ""))
        .isInstanceOf(FileAccessException.class)
        .hasMessage(folder + ": exists and is no regular file");
    assertThatThrownBy(() -> write(folder.resolve("lost/a"), ""))
        .isInstanceOf(FileAccessException.class)
        .hasMessageEndingWith("its folder does not exist");
  }

  @Test
  void writeProtectionIsRespected() throws IOException {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    Path target = Files.writeString(locked.resolve("a"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("r--------"));
    Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-x------"));
    assumeTrue(!Files.isWritable(target), "root may write anything");
    assertThatThrownBy(() -> write(target, ""))
        .isInstanceOf(FileAccessException.class)
        .hasMessageEndingWith("is write-protected");
    assertThatThrownBy(() -> write(locked.resolve("b"), ""))
        .isInstanceOf(FileAccessException.class)
        .hasMessageEndingWith("its folder is not writable");
  }

  /** A program that ends while it is writing. */
  static final class Quitter {
    private Quitter() {}

    public static void main(String[] words) {
      AtomicFile.write(
          Path.of("a"),
          temporary -> {
            Files.writeString(temporary, "half");
            System.exit(3);
          });
    }
  }

  @Test
  void aShutdownLeavesNothingBehind() throws IOException, InterruptedException {
    Program program =
        Program.run(
            folder,
            Program.JAVA,
            "-cp",
            System.getProperty("java.class.path"),
            Quitter.class.getName());
    assertThat(program.status()).as(program.err()).isEqualTo(3);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyAnExistingFileIsTheSameAsAnother() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "x");
    Path lost = folder.resolve("lost");
    assertThat(AtomicFile.isSame(file, Files.createLink(folder.resolve("link"), file))).isTrue();
    assertThat(AtomicFile.isSame(file, Files.writeString(folder.resolve("b"), "x"))).isFalse();
    assertThat(AtomicFile.isSame(file, lost)).isFalse();
    assertThat(AtomicFile.isSame(lost, lost)).isFalse();
  }

  @Test
  void aDanglingLinkIsFollowedAndStaysALink() throws IOException {
    Files.createDirectory(folder.resolve("scratch"));
    Files.createSymbolicLink(folder.resolve("second"), Path.of("scratch/mesh"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("second"));
    AtomicFile.write(link, temporary -> Files.writeString(temporary, "new"));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("scratch/mesh")).hasContent("new");
  }

  @ParameterizedTest
  @CsvSource({"nowhere/mesh, links into a folder that does not exist", "link, loop"})
  void aLinkThatLeadsNowhereIsRefused(String target, String cause) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(target));
    assertThatThrownBy(() -> AtomicFile.requireWritable(link))
        .isInstanceOf(FileAccessException.class)
        .hasMessageContaining(cause);
  }
}

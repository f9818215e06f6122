package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.testing.Meshes;

class OtherFileSystemsTest {
  private final MeshConv converter = MeshConv.create();
  @TempDir Path folder;

  private FileSystem zip() throws IOException {
    return FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.cgns", "a.h5", "a.ah5", "a.msh"})
  void aZipFileGetsTheBytesThatTheDiskGets(String name) throws IOException {
    converter.write(Meshes.box(2), folder.resolve(name));
    try (FileSystem zip = zip()) {
      converter.write(Meshes.box(1), zip.getPath(name));
      converter.write(Meshes.box(2), zip.getPath(name));
    }
    try (FileSystem zip = zip();
        Stream<Path> entries = Files.list(zip.getPath("/"))) {
      assertThat(entries).containsExactly(zip.getPath("/" + name));
      assertThat(folder.resolve(name)).hasBinaryContent(Files.readAllBytes(zip.getPath(name)));
      assertThat(converter.read(zip.getPath(name)).cellCount()).isEqualTo(8);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.zip", name);
  }
}

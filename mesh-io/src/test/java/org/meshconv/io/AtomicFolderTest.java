package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.FileAccessException;

class AtomicFolderTest {
  @TempDir Path folder;

  private static AtomicFile.Content holding(String name) {
    return temporary -> Files.writeString(temporary.resolve(name), name);
  }

  private List<String> tree() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1).map(path -> folder.relativize(path).toString()).sorted().toList();
    }
  }

  @Test
  void aFolderIsReplacedAsAWholeAndItsNeighboursStay() throws IOException {
    Path target = folder.resolve("case/constant/mesh");
    AtomicFolder.write(target, holding("old"));
    Files.writeString(target.resolveSibling("other"), "");
    AtomicFolder.write(target, holding("new"));
    assertThat(tree())
        .containsExactly(
            "case",
            "case/constant",
            "case/constant/mesh",
            "case/constant/mesh/new",
            "case/constant/other");
    assertThat(AtomicFolder.isFilled(target)).isTrue();
  }

  @Test
  void aFailureLeavesEverythingAsItWas() throws IOException {
    AtomicFolder.write(folder.resolve("mesh"), holding("old"));
    for (String target : List.of("mesh", "case/constant/mesh")) {
      assertThatThrownBy(
              () ->
                  AtomicFolder.write(
                      folder.resolve(target),
                      temporary -> {
                        holding("new").writeTo(temporary);
                        throw new IOException("disk full");
                      }))
          .isInstanceOf(FileAccessException.class)
          .hasMessageContainingAll(target, "disk full");
    }
    assertThat(tree()).containsExactly("mesh", "mesh/old");
  }

  @Test
  void aLinkedFolderIsReplacedWhereItLies() throws IOException {
    AtomicFolder.write(folder.resolve("real"), holding("old"));
    AtomicFolder.write(
        Files.createSymbolicLink(folder.resolve("link"), Path.of("real")), holding("new"));
    assertThat(tree()).containsExactly("link", "real", "real/new");
  }

  @Test
  void aFileOrAMissingParentIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    assertThatThrownBy(() -> AtomicFolder.requireWritable(file, file.resolve("mesh")))
        .hasMessageContaining("is no folder");
    assertThatThrownBy(
            () -> AtomicFolder.requireWritable(folder.resolve("a/b"), folder.resolve("a/b")))
        .hasMessageContaining("does not exist");
  }
}

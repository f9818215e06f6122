package org.meshconv.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.BadInputException;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.MeshException;

class UnpackedFileTest {
  @TempDir Path folder;

  private static byte[] gzipped(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a"), bytes);
  }

  private static void assertRefused(Path path, Class<? extends MeshException> type, String cause) {
    assertThatThrownBy(() -> UnpackedFile.of(path))
        .isInstanceOf(type)
        .hasMessageStartingWith(path + ": " + cause);
  }

  @Test
  void aPlainFileIsUsedWhereItIsAndOutlivesItsUse() throws IOException {
    Path path = file(new byte[] {0x1F});
    try (UnpackedFile file = UnpackedFile.of(path)) {
      assertThat(file.path()).isEqualTo(path);
      assertThat(file.isUnpacked()).isFalse();
    }
    assertThat(path).exists();
  }

  @Test
  void gzipIsKnownByItsBytesAndItsCopyIsDeleted() throws IOException {
    UnpackedFile file = UnpackedFile.of(file(gzipped("mesh")));
    try (file) {
      assertThat(file.path()).hasContent("mesh");
    }
    assertThat(file.path()).doesNotExist();
  }

  @Test
  void refusalsNameTheInputAndNotItsCopy() throws IOException {
    Path path = file(gzipped("mesh"));
    try (UnpackedFile file = UnpackedFile.of(path)) {
      assertThatThrownBy(
              () ->
                  file.guarded(
                      () -> {
                        throw new BadInputException("wrong");
                      }))
          .isInstanceOf(BadInputException.class)
          .hasMessage(path + ": wrong");
    }
  }

  @Test
  void whatIsNoFileIsAFailureOfAccess() {
    assertRefused(folder, FileAccessException.class, "is a folder");
    assertRefused(folder.resolve("lost"), FileAccessException.class, "no such file");
  }

  @Test
  void emptyOrBrokenContentIsBadInput() throws IOException {
    assertRefused(file(new byte[0]), BadInputException.class, "is empty");
    assertRefused(file(gzipped("")), BadInputException.class, "is empty once unpacked");
    byte[] bytes = gzipped("mesh");
    assertRefused(
        file(Arrays.copyOf(bytes, bytes.length - 3)), BadInputException.class, "is truncated");
    int checksum = bytes.length - 8;
    bytes[checksum]++;
    assertRefused(file(bytes), BadInputException.class, "its gzip stream is damaged");
  }
}

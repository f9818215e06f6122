package org.meshconv.hdf5.write;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Spells a path for C code, which must then open the very file that Java does. */
final class NativePaths {
  private NativePaths() {}

  /** Returns the bytes of a path's name, or null if there are none that surely mean it. */
  static byte @Nullable [] bytesOf(Path file) {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return null;
    }
    try {
      Path absolute = file.toAbsolutePath();
      String name = absolute.toString();
      // A name that is not valid in the locale's encoding does not survive the trip through text.
      return Path.of(name).equals(absolute) ? name.getBytes(encoding()) : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** On Windows, the HDF5 library takes UTF-8. Elsewhere it passes the bytes on as they are. */
  private static Charset encoding() {
    if (System.getProperty("os.name", "").startsWith("Windows")) {
      return StandardCharsets.UTF_8;
    }
    return Charset.forName(System.getProperty("sun.jnu.encoding", ""));
  }
}

package org.meshconv.su2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.meshconv.model.Mesh;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;

/** Reads .su2 files: lines of KEY= VALUE, some of which announce rows of numbers. */
final class Su2Reader implements MeshReader {
  private static final int HEAD_BYTES = 1 << 13;

  @Override
  public boolean recognises(Path file) throws IOException {
    for (String line : TextInput.head(file, HEAD_BYTES).lines().map(String::strip).toList()) {
      if (!line.isEmpty() && !line.startsWith("%")) {
        return line.contains("=")
            && Stream.of("NDIME", "NZONE", "IZONE").anyMatch(line::startsWith);
      }
    }
    return false;
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    try (TextInput in = TextInput.open(file, "=%")) {
      return new Su2Parser(in, context).parse();
    }
  }
}

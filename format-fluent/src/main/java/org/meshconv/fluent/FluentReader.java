package org.meshconv.fluent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.meshconv.model.Mesh;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;

/** Reads the mesh of a .msh or a .cas file. */
final class FluentReader implements MeshReader {
  private static final int HEAD_BYTES = 256;

  /** A file begins with a bracket, a section's index, and then a blank, a quote or a bracket. */
  @Override
  public boolean recognises(Path file) throws IOException {
    String head = TextInput.head(file, HEAD_BYTES).stripLeading();
    return head.startsWith("(")
        && Pattern.compile("\\(\\s*[0-9]+[\\s\\h\"(]").matcher(head).lookingAt();
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    try (TextInput in = TextInput.open(file, "()\"")) {
      return GridAssembler.assemble(new GridParser(in, context).parse(), context);
    }
  }
}

package org.meshconv.samples.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;

/** Reads vertices and triangles, and reports all other lines. */
final class ObjReader implements MeshReader {
  /** OBJ has no signature, so a vertex is sought within so many bytes. */
  private static final int HEAD_BYTES = 1000;

  @Override
  public boolean recognises(Path file) throws IOException {
    return TextInput.head(file, HEAD_BYTES)
        .lines()
        .anyMatch(line -> line.matches("\\s*v(\\s+[-+.\\deE]+){3}\\s*"));
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    DoubleStream.Builder xyz = DoubleStream.builder();
    IntStream.Builder corners = IntStream.builder();
    int vertices = 0;
    try (TextInput in = TextInput.open(file, "/#")) {
      while (in.peek() != TextInput.END) {
        String keyword = in.word();
        if (keyword.equals("v")) {
          for (int axis = 0; axis < 3; axis++) {
            requireMore(in, true);
            xyz.add(in.real());
          }
          vertices++;
          requireMore(in, false);
        } else if (keyword.equals("f")) {
          for (int corner = 0; corner < 3; corner++) {
            requireMore(in, true);
            corners.add(in.whole(1, vertices, "the vertex") - 1);
            skipTextureAndNormal(in);
          }
          requireMore(in, false);
        } else if (!keyword.equals("#")) {
          // The code tells programs what was lost, and makes strict mode refuse the result.
          context.report().add(NoteCode.CONTENT_DROPPED, "the lines that begin with " + keyword);
        }
        in.restOfLine();
      }
    }
    return new MeshBuilder(xyz.build().toArray())
        .cells(Shape.TRIANGLE, corners.build().toArray())
        .build();
  }

  /** Refuses a line that has no further value where it should, or the other way round. */
  private static void requireMore(TextInput in, boolean expected) throws IOException {
    int next = in.peekInLine();
    if ((next != TextInput.END && next != '#') != expected) {
      throw in.fault("expected three values");
    }
  }

  /** A corner is vertex/texture/normal, and the texture may be left out. */
  private static void skipTextureAndNormal(TextInput in) throws IOException {
    while (in.peekInLine() == '/') {
      in.expect('/');
      if (in.peekInLine() != '/') {
        in.whole();
      }
    }
  }
}

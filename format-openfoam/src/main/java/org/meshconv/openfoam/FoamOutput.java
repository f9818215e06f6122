package org.meshconv.openfoam;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.plugin.TextOutput;
import org.meshconv.spi.Context;

/** Writes one file of a polyMesh: its header, and then lists as text or as bytes. */
final class FoamOutput implements Closeable {
  private static final int BUFFER_BYTES = 1 << 18;

  final TextOutput out;
  private final boolean binary;
  private final Context context;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  private FoamOutput(TextOutput out, boolean binary, Context context) {
    this.context = context;
    this.out = out;
    this.binary = binary;
  }

  /** Makes a file with its header. The note may be empty. */
  static FoamOutput create(
      Path folder, String name, String className, boolean binary, String note, Context context)
      throws IOException {
    FoamOutput file = new FoamOutput(TextOutput.create(folder.resolve(name)), binary, context);
    file.out.text("FoamFile\n{\n");
    file.entry("version", "2.0");
    file.entry("format", binary ? "binary" : "ascii");
    file.entry("arch", "\"LSB;label=32;scalar=64\"");
    file.entry("class", className);
    if (!note.isEmpty()) {
      file.entry("note", '"' + note + '"');
    }
    file.entry("location", "\"constant/polyMesh\"");
    file.entry("object", name);
    file.out.text("}\n\n");
    return file;
  }

  void entry(String key, String value) {
    out.text("    " + key + " ".repeat(Math.max(1, 16 - key.length())) + value + ";\n");
  }

  /** Starts a list whose items are text. */
  void begin(int size) throws IOException {
    out.whole(size).endLine();
    out.letter('(').endLine();
  }

  void labels(Ints values) throws IOException {
    wholes(values, Integer.BYTES);
  }

  void switches(Ints values) throws IOException {
    wholes(values, 1);
  }

  private void wholes(Ints values, int width) throws IOException {
    if (!binary) {
      begin(values.size());
      out.lines(values.size(), context, (at, line) -> line.whole(values.get(at)));
      out.letter(')').endLine();
      return;
    }
    beginRaw(values.size());
    for (int at = 0; at < values.size(); at++) {
      if (width == 1) {
        room().put((byte) values.get(at));
      } else {
        room().putInt(values.get(at));
      }
    }
    endRaw(values.size());
  }

  void points(Points points) throws IOException {
    if (!binary) {
      begin(points.size());
      out.lines(
          points.size(),
          context,
          (node, line) ->
              line.letter('(')
                  .real(points.get(node, 0))
                  .real(points.get(node, 1))
                  .real(points.get(node, 2))
                  .letter(')'));
      out.letter(')').endLine();
      return;
    }
    beginRaw(points.size());
    for (int at = 0; at < 3 * points.size(); at++) {
      room().putDouble(points.get(at / 3, at % 3));
    }
    endRaw(points.size());
  }

  void faces(Ints offsets, Ints nodes) throws IOException {
    if (binary) {
      labels(offsets);
      labels(nodes);
      return;
    }
    begin(offsets.size() - 1);
    out.lines(
        offsets.size() - 1,
        context,
        (face, line) -> {
          int end = offsets.get(face + 1);
          line.whole(end - offsets.get(face)).letter('(');
          for (int at = offsets.get(face); at < end; at++) {
            line.whole(nodes.get(at));
          }
          line.letter(')');
        });
    out.letter(')').endLine();
  }

  /** An empty binary list has no brackets. */
  private void beginRaw(int size) throws IOException {
    out.whole(size).endLine();
    out.text(size > 0 ? "(" : "");
  }

  private ByteBuffer room() throws IOException {
    if (buffer.remaining() < Double.BYTES) {
      out.bytes(buffer.flip());
      buffer.clear();
    }
    return buffer;
  }

  private void endRaw(int size) throws IOException {
    out.bytes(buffer.flip());
    buffer.clear();
    out.text(size > 0 ? ")\n" : "");
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}

package org.meshconv.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * A .vtu file with its arrays appended as raw bytes. The markup is gathered first; an array's
 * values are asked for only while the file is written, so none is copied.
 */
final class VtuFile {
  private static final int BUFFER_BYTES = 1 << 18;

  /** Puts one value of an array. */
  @FunctionalInterface
  interface Values {
    void put(int index, ByteBuffer target);
  }

  private record AppendedArray(int count, ValueType type, Values values) {}

  // Version 2.2 tells VTK that Lagrange hexahedra have today's node order.
  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
          .append(
              "<VTKFile type=\"UnstructuredGrid\" version=\"2.2\" byte_order=\"LittleEndian\""
                  + " header_type=\"UInt64\">\n");
  private final List<AppendedArray> arrays = new ArrayList<>();
  private long appendedBytes;

  VtuFile markup(String text) {
    xml.append(text).append('\n');
    return this;
  }

  /** Adds a list of names. VTK stores each as its bytes' numbers, ended by 0. */
  void names(String name, List<String> names) {
    xml.append("<Array type=\"String\" Name=\"")
        .append(name)
        .append("\" NumberOfTuples=\"")
        .append(names.size())
        .append("\" format=\"ascii\">");
    for (String each : names) {
      for (byte letter : each.replace('\0', '_').getBytes(StandardCharsets.UTF_8)) {
        xml.append(letter).append(' ');
      }
      xml.append("0 ");
    }
    markup("</Array>");
  }

  /** Adds an array of {@code count} values in all, of which each tuple has {@code components}. */
  void array(String name, ValueType type, int components, long count, Values values) {
    markup(
        "<DataArray type=\""
            + type.label()
            + "\" Name=\""
            + escaped(name)
            + "\" NumberOfComponents=\""
            + components
            + "\" format=\"appended\" offset=\""
            + appendedBytes
            + "\"/>");
    arrays.add(new AppendedArray(Sizes.array(count, "values in one VTK array"), type, values));
    appendedBytes += Long.BYTES + count * type.bytes();
  }

  void write(Path file, Context context) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write((xml + "<AppendedData encoding=\"raw\">\n_").getBytes(StandardCharsets.UTF_8));
      ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      long written = 0;
      for (AppendedArray array : arrays) {
        buffer.putLong((long) array.count * array.type.bytes());
        for (int index = 0; index < array.count; index++) {
          if (buffer.remaining() < Long.BYTES) {
            written += flush(buffer, out);
            context.progress("writing", (double) written / appendedBytes);
          }
          array.values.put(index, buffer);
        }
        written += flush(buffer, out);
        context.progress("writing", (double) written / appendedBytes);
      }
      out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Empties the buffer, and returns how many bytes it held. */
  private static int flush(ByteBuffer buffer, OutputStream out) throws IOException {
    int count = buffer.position();
    out.write(buffer.array(), buffer.arrayOffset(), count);
    buffer.clear();
    return count;
  }

  private static String escaped(String name) {
    return name.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;")
        .replaceAll("[\\uFFFE\\uFFFF]", "_");
  }
}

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

/** A .vtu file with its arrays appended as raw bytes. */
final class VtuFile {
  /** Puts one value of an array. */
  @FunctionalInterface
  interface Values {
    void put(int index, ByteBuffer target);
  }

  private record Array(int count, int width, Values values) {}

  // Version 2.2 tells VTK that Lagrange hexahedra have today's node order.
  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
          .append(
              "<VTKFile type=\"UnstructuredGrid\" version=\"2.2\" byte_order=\"LittleEndian\""
                  + " header_type=\"UInt64\">\n");
  private final List<Array> arrays = new ArrayList<>();
  private long offset;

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

  void array(String name, String type, int components, long count, Values values) {
    int width = Integer.parseInt(type.replaceAll("[^0-9]", "")) / 8;
    markup(
        "<DataArray type=\""
            + type
            + "\" Name=\""
            + escaped(name)
            + "\" NumberOfComponents=\""
            + components
            + "\" format=\"appended\" offset=\""
            + offset
            + "\"/>");
    arrays.add(new Array(Sizes.array(count, "values in one VTK array"), width, values));
    offset += 8 + count * width;
  }

  void write(Path file, Context context) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write((xml + "<AppendedData encoding=\"raw\">\n_").getBytes(StandardCharsets.UTF_8));
      ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
      long written = 0;
      for (Array array : arrays) {
        buffer.putLong((long) array.count * array.width);
        for (int index = 0; index <= array.count; index++) {
          if (index == array.count || buffer.remaining() < 8) {
            out.write(buffer.array(), 0, buffer.position());
            written += buffer.position();
            buffer.clear();
            context.progress("writing", (double) written / offset);
          }
          if (index < array.count) {
            array.values.put(index, buffer);
          }
        }
      }
      out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
    }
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

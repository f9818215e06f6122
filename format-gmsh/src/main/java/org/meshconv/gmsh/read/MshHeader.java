package org.meshconv.gmsh.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.spi.Report;

/**
 * What a file says of its own form.
 *
 * @param number the version's number
 * @param binary whether the bulk of the file is binary
 * @param sizeBytes the width of a binary {@code size_t}
 * @param leading the sections that stand before $MeshFormat
 */
record MshHeader(double number, boolean binary, int sizeBytes, List<MshInput.Span> leading) {
  private static final String KNOWN_VERSIONS = "2(\\.[0-2]0*)?|3(\\.0*)?|4(\\.[01]0*)?";

  /**
   * Reads up to the end of $MeshFormat, and sets the file to the byte order that it states. Format
   * 1 has no such section, and starts with its nodes.
   */
  static MshHeader read(MshInput file, Report report) {
    List<MshInput.Span> leading = new ArrayList<>();
    String line = file.requiredLine();
    while (!line.equals("$MeshFormat")) {
      if (line.equals("$NOD") || line.equals("$NOE")) {
        file.unreadLine();
        return new MshHeader(1, false, Long.BYTES, List.copyOf(leading));
      } else if (line.startsWith("$")) {
        leading.add(file.skipSection(line));
      }
      line = file.requiredLine();
    }
    file.enter(line);
    String[] words = file.requiredLine().split("\\s+", -1);
    if (words.length < 3 || !words[0].matches(KNOWN_VERSIONS) || !words[1].matches("[01]")) {
      throw file.lineFault(
          "expected a version from 2.0 to 4.1, then 0 or 1, then a size; found "
              + MshInput.quoted(String.join(" ", words)));
    }
    double number = Double.parseDouble(words[0]);
    boolean binary = words[1].equals("1");
    int sizeBytes = Long.BYTES;
    if (binary) {
      ByteOrder order = byteOrder(file);
      // Before 4.1 the size is that of a double.
      if (order == null || !words[2].matches(versionOf(number) == MshVersion.V4_1 ? "[48]" : "8")) {
        throw file.lineFault("the binary header is damaged; a transfer in text mode does that");
      }
      file.switchToBinary(order);
      sizeBytes = Integer.parseInt(words[2]);
    }
    SectionEnd.read(file, report);
    return new MshHeader(number, binary, sizeBytes, List.copyOf(leading));
  }

  MshVersion version() {
    return versionOf(number);
  }

  /** Returns the version and the form, as a user would name them. */
  String describe() {
    return number + (binary ? " binary" : " ASCII");
  }

  private static MshVersion versionOf(double number) {
    if (number < 2) {
      return MshVersion.V1;
    } else if (number < 2.2) {
      return MshVersion.V2_1;
    } else if (number < 3) {
      return MshVersion.V2;
    } else if (number < 4) {
      return MshVersion.V3;
    }
    return number == 4 ? MshVersion.V4_0 : MshVersion.V4_1;
  }

  /** Reads the binary 1 that shows the byte order. Returns null if something else stands there. */
  private static @Nullable ByteOrder byteOrder(MshInput file) {
    ByteBuffer bytes = file.ahead(Integer.BYTES);
    if (bytes.remaining() < Integer.BYTES) {
      return null;
    }
    int one = bytes.order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (one == 1) {
      return ByteOrder.LITTLE_ENDIAN;
    }
    return Integer.reverseBytes(one) == 1 ? ByteOrder.BIG_ENDIAN : null;
  }
}

package org.meshconv.vtk.read;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;

/** Gives the values of a file's arrays, however they are encoded. */
final class ArrayDecoder {
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "Int8", 1, "UInt8", 1, "Int16", 2, "UInt16", 2, "Int32", 4, "UInt32", 4, "Int64", 8,
          "UInt64", 8, "Float32", 4, "Float64", 8);

  private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

  private final Markup markup;
  private final FileChannel channel;

  /** Where the appended data begins, or -1. */
  private final long appended;

  private final ByteOrder order;

  ArrayDecoder(Markup markup, FileChannel channel, long appended) {
    this.markup = markup;
    this.channel = channel;
    this.appended = appended;
    order =
        markup.attribute("byte_order").equals("BigEndian")
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
  }

  static boolean isNumeric(DataArray array) {
    return WIDTHS.containsKey(array.attribute("type"));
  }

  /** Returns so many values. As in VTK, any that follow them do not count. */
  double[] values(DataArray array, long count) throws IOException {
    double[] values = values(array);
    if (values.length < count) {
      throw array.fault("it has " + values.length + " values, and needs " + count);
    }
    return values.length == count ? values : Arrays.copyOf(values, (int) count);
  }

  /** Returns all values. */
  double[] values(DataArray array) throws IOException {
    String type = array.attribute("type");
    Integer width = WIDTHS.get(type);
    if (width == null) {
      throw array.fault("the type '" + type + "' is not one of numbers");
    }
    if (isAscii(array)) {
      return parsed(array, type.equals("Float32"));
    }
    ByteBuffer bytes = ByteBuffer.wrap(bytes(array)).order(order);
    double[] values = new double[bytes.remaining() / width];
    for (int at = 0; at < values.length; at++) {
      values[at] =
          switch (type) {
            case "Float64" -> bytes.getDouble();
            case "Float32" -> bytes.getFloat();
            case "Int8" -> bytes.get();
            case "UInt8" -> Byte.toUnsignedInt(bytes.get());
            case "Int16" -> bytes.getShort();
            case "UInt16" -> bytes.getChar();
            case "Int32" -> bytes.getInt();
            case "UInt32" -> (double) Integer.toUnsignedLong(bytes.getInt());
            default -> (double) bytes.getLong();
          };
    }
    return values;
  }

  /** Returns the texts of an array, each of which ends in a zero. */
  List<String> texts(DataArray array) throws IOException {
    byte[] bytes;
    if (isAscii(array)) {
      double[] letters = parsed(array, false);
      bytes = new byte[letters.length];
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] = (byte) (int) letters[at];
      }
    } else {
      bytes = bytes(array);
    }
    List<String> texts = List.of(new String(bytes, StandardCharsets.UTF_8).split("\0", -1));
    return texts.subList(0, texts.size() - 1);
  }

  private static boolean isAscii(DataArray array) {
    return !array.attribute("format").equalsIgnoreCase("binary")
        && !array.attribute("format").equalsIgnoreCase("appended");
  }

  private static double[] parsed(DataArray array, boolean single) {
    DoubleStream.Builder values = DoubleStream.builder();
    StringTokenizer words = new StringTokenizer(array.text(), " \t\r\n\u00A0");
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      double value;
      try {
        value = Double.parseDouble(word);
      } catch (NumberFormatException e) {
        value = nonFinite(word, array);
      }
      values.add(single ? (float) value : value);
    }
    return values.build().toArray();
  }

  private static double nonFinite(String word, DataArray array) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "nan", "-nan" -> Double.NaN;
      case "inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      default ->
          throw array.fault(
              "expected a number, but found '"
                  + word.substring(0, Math.min(word.length(), 40))
                  + "'");
    };
  }

  private byte[] bytes(DataArray array) throws IOException {
    InputStream in = stream(array);
    String compressor = markup.attribute("compressor");
    if (compressor.isEmpty()) {
      return exactly(length(in, array), in, array);
    }
    int blocks = length(in, array);
    int blockSize = length(in, array);
    int lastSize = length(in, array);
    List<Integer> packedSizes = new ArrayList<>();
    while (packedSizes.size() < blocks) {
      packedSizes.add(length(in, array));
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int block = 0; block < blocks; block++) {
      int size = block == blocks - 1 && lastSize > 0 ? lastSize : blockSize;
      byte[] bytes = unpacked(compressor, exactly(packedSizes.get(block), in, array), size, array);
      if (bytes.length != size || size > MOST_BYTES - all.size()) {
        throw array.fault(
            "block "
                + (block + 1)
                + " has "
                + bytes.length
                + " bytes in place of "
                + size
                + ", or all have more than 2 GiB");
      }
      all.writeBytes(bytes);
    }
    return all.toByteArray();
  }

  private static byte[] unpacked(String compressor, byte[] packed, int size, DataArray array) {
    try {
      return Compressors.unpack(compressor, packed, size);
    } catch (IOException e) {
      throw array.fault("a block cannot be unpacked: " + e.getMessage());
    }
  }

  /** The stream of an appended array is the channel's, and so is not closed. */
  private InputStream stream(DataArray array) throws IOException {
    if (array.attribute("format").equalsIgnoreCase("binary")) {
      return new Base64Stream(
          new ByteArrayInputStream(array.text().getBytes(StandardCharsets.ISO_8859_1)));
    }
    if (appended < 0 || array.whole("offset") > channel.size()) {
      throw array.fault("its appended data is missing; the file may be truncated");
    }
    InputStream in =
        new BufferedInputStream(
            Channels.newInputStream(channel.position(appended + array.whole("offset"))));
    return markup.appendedEncoding().equals("base64") ? new Base64Stream(in) : in;
  }

  private int length(InputStream in, DataArray array) throws IOException {
    boolean wide = markup.attribute("header_type").equals("UInt64");
    ByteBuffer bytes =
        ByteBuffer.wrap(exactly(wide ? Long.BYTES : Integer.BYTES, in, array)).order(order);
    long length = wide ? bytes.getLong() : bytes.getInt();
    if (length < 0 || length > MOST_BYTES) {
      throw array.fault(
          "it states a length of " + length + ", and an array can have 2 GiB at most");
    }
    return (int) length;
  }

  private static byte[] exactly(int count, InputStream in, DataArray array) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw array.fault("its data ends early; the file may be truncated");
    }
    return bytes;
  }
}

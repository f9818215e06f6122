package org.meshconv.hdf5;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meshconv.model.MeshException;

/** Names as bytes. Files rarely say how they are encoded. */
public final class Texts {
  private Texts() {}

  /**
   * Decodes up to the first NUL and without trailing blanks: as UTF-8 if valid, else as Latin-1.
   */
  public static String decode(byte[] bytes, int from, int length) {
    int end = from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    while (end > from && bytes[end - 1] == ' ') {
      end--;
    }
    return decodeExactly(bytes, from, end - from);
  }

  /** Decodes every byte of a range: as UTF-8 if valid, else as Latin-1. */
  public static String decodeExactly(byte[] bytes, int from, int length) {
    String unicode = new String(bytes, from, length, StandardCharsets.UTF_8);
    if (unicode.indexOf('\uFFFD') < 0) {
      return unicode;
    }
    return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
  }

  /** Decodes a whole array. */
  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  /** Returns exactly {@code size} bytes: the text, then the filler. */
  public static byte[] fixed(String text, int size, char filler) {
    byte[] encoded = encode(text, size);
    byte[] bytes = Arrays.copyOf(encoded, size);
    Arrays.fill(bytes, encoded.length, size, (byte) filler);
    return bytes;
  }

  /** Encodes as UTF-8, or as Latin-1 for a name that was read so and would not fit otherwise. */
  public static byte[] encode(String text, int most) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > most) {
      bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      if (bytes.length > most || !text.equals(new String(bytes, StandardCharsets.ISO_8859_1))) {
        throw new MeshException("the name '" + text + "' is longer than " + most + " bytes");
      }
    }
    return bytes;
  }
}

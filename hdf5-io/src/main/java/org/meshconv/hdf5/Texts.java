package org.meshconv.hdf5;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meshconv.io.TextEncoding;
import org.meshconv.model.TargetLimitException;

/** Names in fields of a fixed size, filled up with NULs or blanks. */
public final class Texts {
  private Texts() {}

  /** Decodes up to the first NUL and without trailing blanks. */
  public static String decode(byte[] bytes, int from, int length) {
    int end = from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    while (end > from && bytes[end - 1] == ' ') {
      end--;
    }
    return TextEncoding.decode(bytes, from, end - from);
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

  /** Encodes as UTF-8, or in one byte a letter for a name that would not fit otherwise. */
  public static byte[] encode(String text, int most) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length <= most) {
      return bytes;
    }
    return TextEncoding.encodeNarrowly(text)
        .filter(narrow -> narrow.length <= most)
        .orElseThrow(
            () ->
                new TargetLimitException(
                    "the name '" + text + "' is longer than " + most + " bytes"));
  }
}

package org.meshconv.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The encoding of names and text in files that do not state one: UTF-8 where the bytes are valid
 * UTF-8, and else Windows-1252, which has all the letters of Latin-1.
 */
public final class TextEncoding {
  private static final char UNDECODABLE = '\uFFFD';
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextEncoding() {}

  /** Decodes a range of bytes. Different bytes in one encoding give different texts. */
  public static String decode(byte[] bytes, int from, int length) {
    String unicode = new String(bytes, from, length, StandardCharsets.UTF_8);
    if (unicode.indexOf(UNDECODABLE) < 0) {
      return unicode;
    }
    char[] letters = new String(bytes, from, length, WINDOWS).toCharArray();
    for (int at = 0; at < length; at++) {
      if (letters[at] == UNDECODABLE) {
        // Windows leaves five bytes undefined; they keep their numbers, as in Latin-1.
        letters[at] = (char) Byte.toUnsignedInt(bytes[from + at]);
      }
    }
    return new String(letters);
  }

  /** Returns whether {@link #decode} takes these bytes as UTF-8. */
  static boolean isUtf8(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).indexOf(UNDECODABLE) < 0;
  }

  /** Returns a text in one byte a letter, if {@link #decode} gives it back from those. */
  public static Optional<byte[]> encodeNarrowly(String text) {
    byte[] bytes = text.getBytes(WINDOWS);
    for (int at = 0; at < bytes.length; at++) {
      if (text.charAt(at) <= 0xFF) {
        bytes[at] = (byte) text.charAt(at);
      }
    }
    return decode(bytes, 0, bytes.length).equals(text) ? Optional.of(bytes) : Optional.empty();
  }
}

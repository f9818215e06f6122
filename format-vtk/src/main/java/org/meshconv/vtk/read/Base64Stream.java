package org.meshconv.vtk.read;

import java.io.IOException;
import java.io.InputStream;

/** Decodes base64 in which padding may stand midway, as where VTK encodes a header on its own. */
final class Base64Stream extends InputStream {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int DIGIT_BITS = 6;
  private static final byte[] VALUES = values();

  private final InputStream text;
  private final byte[] buffer = new byte[1 << 12];
  private int at;
  private int filled;
  private int bits;
  private int bitCount;

  Base64Stream(InputStream text) {
    this.text = text;
  }

  private static byte[] values() {
    byte[] values = new byte[256];
    for (int letter = 0; letter < values.length; letter++) {
      values[letter] = (byte) DIGITS.indexOf(letter);
    }
    return values;
  }

  /** Returns the next byte, or -1 from the first letter on that is neither a digit nor a blank. */
  @Override
  public int read() throws IOException {
    while (bitCount < Byte.SIZE) {
      if (at == filled) {
        at = 0;
        filled = Math.max(0, text.read(buffer));
      }
      int letter = at < filled ? buffer[at] & 0xFF : '<';
      if (VALUES[letter] >= 0) {
        bits = bits << DIGIT_BITS | VALUES[letter];
        bitCount += DIGIT_BITS;
      } else if (letter == '=') {
        bitCount = 0;
      } else if (letter > ' ') {
        return -1;
      }
      at++;
    }
    bitCount -= Byte.SIZE;
    return bits >> bitCount & 0xFF;
  }

  @Override
  public int read(byte[] target, int from, int count) throws IOException {
    for (int done = 0; done < count; done++) {
      int value = read();
      if (value < 0) {
        return done == 0 ? -1 : done;
      }
      target[from + done] = (byte) value;
    }
    return count;
  }
}

package org.meshconv.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meshconv.model.Vector;

/** A growing buffer of numbers, as text or as little-endian binary. */
public final class NumberBuffer {
  private static final int NINE_DIGITS = 100_000_000;
  private static final double DECIMALS_SCALE = 1e12;

  private final boolean binary;
  private byte[] bytes;
  private int size;

  public NumberBuffer(boolean binary) {
    this(binary, new byte[256]);
  }

  private NumberBuffer(boolean binary, byte[] bytes) {
    this.binary = binary;
    this.bytes = bytes;
  }

  /**
   * Returns an empty buffer that takes over this one's room. A thread should fill a buffer that it
   * has just made: older ones lie side by side in memory, where threads slow each other down.
   */
  public NumberBuffer renewed() {
    return new NumberBuffer(binary, bytes);
  }

  /** Adds a line of text, in either form. */
  public NumberBuffer line(String text) {
    return text(text + "\n");
  }

  /** Adds text as it is, in either form. */
  public NumberBuffer text(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  /** Adds what is an {@code int} in a binary file. */
  public NumberBuffer integer(int value) {
    return binary ? littleEndian(value, Integer.BYTES) : digits(value);
  }

  /** Adds what is a {@code size_t} in a binary file. */
  public NumberBuffer size(long value) {
    return binary ? littleEndian(value, Long.BYTES) : digits(value);
  }

  /** As text, a number has the fewest digits that read back exactly. */
  public NumberBuffer real(double value) {
    if (binary) {
      return littleEndian(Double.doubleToRawLongBits(value), Double.BYTES);
    } else if ((int) value == value && (value != 0 || 1 / value > 0)) {
      return digits((int) value);
    }
    if (addIfShort(value)) {
      return this;
    }
    String text = NumberOutput.toString(value, true);
    reserve(text.length() + 1);
    for (int at = 0; at < text.length(); at++) {
      bytes[size++] = (byte) text.charAt(at);
    }
    bytes[size++] = ' ';
    return this;
  }

  /**
   * Adds a number of up to twelve decimals, as most that were read from text are, in the same form
   * as the general way but quicker. No two numbers of fifteen digits are the same double.
   */
  private boolean addIfShort(double value) {
    double magnitude = Math.abs(value);
    double scaled = Math.rint(magnitude * DECIMALS_SCALE);
    if (!(magnitude >= 1e-3 && magnitude < 1e3) || scaled / DECIMALS_SCALE != magnitude) {
      return false;
    }
    if (value < 0) {
      letter('-');
    }
    int whole = (int) magnitude;
    digits(whole).close('.');
    double decimals = scaled - whole * DECIMALS_SCALE;
    int high = (int) (decimals / 1e6);
    int low = (int) (decimals - high * 1e6);
    lastDigits(high, 6);
    if (low > 0) {
      lastDigits(low, 6);
    }
    while (bytes[size - 1] == '0') {
      size--;
    }
    bytes[size++] = ' ';
    return true;
  }

  public NumberBuffer vector(Vector vector) {
    return real(vector.x()).real(vector.y()).real(vector.z());
  }

  /** Ends a line of numbers. */
  public void endRow() {
    if (!binary) {
      bytes[size - 1] = '\n';
    }
  }

  /** Puts an ASCII letter in place of the blank behind a number, or else adds it. */
  public NumberBuffer close(char letter) {
    if (!binary && size > 0 && bytes[size - 1] == ' ') {
      bytes[size - 1] = (byte) letter;
      return this;
    }
    return letter(letter);
  }

  /** Adds an ASCII letter. */
  public NumberBuffer letter(char letter) {
    reserve(1);
    bytes[size++] = (byte) letter;
    return this;
  }

  public int byteCount() {
    return size;
  }

  /** Writes the content out, and empties the buffer. */
  public void drainTo(FileChannel channel) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, size);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    size = 0;
  }

  private NumberBuffer littleEndian(long value, int width) {
    // One more, for a blank behind digits.
    reserve(Long.BYTES + 1);
    byte[] target = bytes;
    int at = size;
    target[at] = (byte) value;
    target[at + 1] = (byte) (value >> 8);
    target[at + 2] = (byte) (value >> 16);
    target[at + 3] = (byte) (value >> 24);
    target[at + 4] = (byte) (value >> 32);
    target[at + 5] = (byte) (value >> 40);
    target[at + 6] = (byte) (value >> 48);
    target[at + 7] = (byte) (value >> 56);
    size = at + width;
    return this;
  }

  /** Adds a whole number and a blank. */
  private NumberBuffer digits(long value) {
    if (value < 0 || value >= NINE_DIGITS) {
      return longDigits(value);
    }
    lastDigits((int) value, digitCount((int) value));
    bytes[size++] = ' ';
    return this;
  }

  private NumberBuffer longDigits(long value) {
    if (value < 0) {
      return text(value + " ");
    }
    digits(value / NINE_DIGITS);
    size--;
    lastDigits((int) (value % NINE_DIGITS), 8);
    bytes[size++] = ' ';
    return this;
  }

  /**
   * Adds the last of a number's eight digits. One long holds all parts of the number, which are
   * halved side by side: into fours of digits, pairs, and then one digit in each byte. A product
   * and a shift stand for each division, which the quick compiler would do with a slow instruction.
   */
  private void lastDigits(int value, int count) {
    long tenThousands = (value * 109_951_163L) >>> 40;
    long fours = tenThousands | ((value - 10_000 * tenThousands) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
    long pairs = hundreds | ((fours - 100 * hundreds) << 16);
    long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
    long singles = tens | ((pairs - 10 * tens) << 8);
    long letters = singles + 0x3030_3030_3030_3030L;
    littleEndian(letters >>> (Byte.SIZE * (Long.BYTES - count)), count);
  }

  private static int digitCount(int value) {
    if (value < 100) {
      return value < 10 ? 1 : 2;
    } else if (value < 10_000) {
      return value < 1_000 ? 3 : 4;
    } else if (value < 1_000_000) {
      return value < 100_000 ? 5 : 6;
    }
    return value < 10_000_000 ? 7 : 8;
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      grow(count);
    }
  }

  private void grow(int count) {
    bytes = Arrays.copyOf(bytes, Math.toIntExact(2L * (size + count)));
  }
}

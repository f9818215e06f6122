package org.meshconv.hdf5.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.meshconv.hdf5.spec.Encoding;

/**
 * HDF5's checksum of data: the sum of its big-endian 16-bit words, and the sum of that sum's
 * running values, both in ones' complement arithmetic.
 */
final class Fletcher32 {
  private static final int MODULUS = 0xFFFF;

  /** After so many bytes the sums are reduced, long before they could overflow. */
  private static final int STRETCH = 1 << 16;

  private Fletcher32() {}

  /** Returns the bytes before the checksum that ends them. */
  static byte[] verifyAndStrip(byte[] stored) {
    if (stored.length < Encoding.CHECKSUM_SIZE) {
      throw Refusals.damaged("it is too short for its checksum");
    }
    byte[] data = Arrays.copyOf(stored, stored.length - Encoding.CHECKSUM_SIZE);
    int stated = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getInt(data.length);
    int sum = of(data);
    // Before 1.6.3, the library swapped the bytes of each half; it still accepts that.
    int swapped = Integer.rotateLeft(Integer.reverseBytes(sum), Short.SIZE);
    if (stated != sum && stated != swapped) {
      throw Refusals.damaged("its values do not match their Fletcher32 checksum");
    }
    return data;
  }

  private static int of(byte[] data) {
    long words = 0;
    long sums = 0;
    for (int at = 0; at < data.length; at += 2) {
      int low = at + 1 < data.length ? Byte.toUnsignedInt(data[at + 1]) : 0;
      words += (Byte.toUnsignedInt(data[at]) << Byte.SIZE) | low;
      sums += words;
      if (at % STRETCH == 0) {
        words = reduce(words);
        sums = reduce(sums);
      }
    }
    return (int) ((reduce(sums) << Short.SIZE) | reduce(words));
  }

  /** In ones' complement, a multiple of the modulus is all ones, and only nothing is zero. */
  private static long reduce(long sum) {
    return sum == 0 ? 0 : (sum - 1) % MODULUS + 1;
  }
}

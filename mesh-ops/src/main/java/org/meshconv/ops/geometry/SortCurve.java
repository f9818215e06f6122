package org.meshconv.ops.geometry;

/** A space-filling curve, along which cells are sorted so that equal ranges make compact parts. */
public enum SortCurve {
  HILBERT,
  MORTON,
  /** Layer by layer along z, and within each along a plane Hilbert curve. */
  HILBERT_Z,
  /** Layer by layer along z, and within each along a plane Morton curve. */
  MORTON_Z,
  /** Layer by layer along z, and within each row by row. */
  ROWS,
  NONE;

  /** The bits of each coordinate. */
  public static final int BITS = 21;

  /** Returns the distance along the curve of a point whose coordinates have {@link #BITS} bits. */
  public long key(int x, int y, int z) {
    if (this == ROWS) {
      return (long) z << (2 * BITS) | (long) y << BITS | x;
    } else if (this == HILBERT_Z || this == MORTON_Z) {
      return (long) z << (2 * BITS) | planeKey(x, y);
    }
    long morton = spread(x) | spread(y) << 1 | spread(z) << 2;
    return this == HILBERT ? Hilbert.key(morton) : morton;
  }

  private long planeKey(int x, int y) {
    long key = 0;
    int u = x;
    int v = y;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      int right = u >> bit & 1;
      int up = v >> bit & 1;
      key = key << 2 | (this == MORTON_Z ? 2 * up + right : (3 * right) ^ up);
      if (this == HILBERT_Z && up == 0) {
        int swapped = u ^ -right;
        u = v ^ -right;
        v = swapped;
      }
    }
    return key;
  }

  /** Puts two zeros in front of each bit. */
  private static long spread(int value) {
    long bits = value;
    bits = (bits | bits << 32) & 0x1F00000000FFFFL;
    bits = (bits | bits << 16) & 0x1F0000FF0000FFL;
    bits = (bits | bits << 8) & 0x100F00F00F00F00FL;
    bits = (bits | bits << 4) & 0x10C30C30C30C30C3L;
    return (bits | bits << 2) & 0x1249249249249249L;
  }

  /** A state machine over octants. A state is the corner where the curve enters, and its axis. */
  private static final class Hilbert {
    private static final int[] ENTRY = {0, 0, 0, 3, 3, 6, 6, 5};
    private static final int[] TURN = {0, 1, 1, 2, 2, 1, 1, 0};

    /** For a state and the octants of two levels: the next state and the two digits. */
    private static final char[] STEPS = steps();

    private Hilbert() {}

    static long key(long morton) {
      long key = 0;
      int step = 0;
      for (int shift = 60; shift >= 0; shift -= 6) {
        step = STEPS[(step & ~63) | ((int) (morton >>> shift) & 63)];
        key = key << 6 | (step & 63);
      }
      return key;
    }

    private static char[] steps() {
      char[] steps = new char[24 * 64];
      for (int at = 0; at < steps.length; at++) {
        int entry = (at >> 6) & 7;
        int axis = at >> 9;
        int digits = 0;
        for (int shift = 3; shift >= 0; shift -= 3) {
          int gray = rotate(((at >> shift) & 7) ^ entry, 2 - axis);
          int digit = gray ^ (gray >> 1) ^ (gray >> 2);
          entry ^= rotate(ENTRY[digit], (axis + 1) % 3);
          axis = (axis + TURN[digit] + 1) % 3;
          digits = digits << 3 | digit;
        }
        steps[at] = (char) (axis << 9 | entry << 6 | digits);
      }
      return steps;
    }

    private static int rotate(int bits, int left) {
      return (bits << left | bits >> (3 - left)) & 7;
    }
  }
}

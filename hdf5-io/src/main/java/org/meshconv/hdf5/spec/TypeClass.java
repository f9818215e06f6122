package org.meshconv.hdf5.spec;

/** The classes of a datatype message, and the flags that some of them have. */
public final class TypeClass {
  public static final int INTEGER = 0;
  public static final int REAL = 1;
  public static final int TIME = 2;
  public static final int STRING = 3;
  public static final int BIT_FIELD = 4;
  public static final int OPAQUE = 5;
  public static final int COMPOUND = 6;
  public static final int REFERENCE = 7;
  public static final int ENUMERATION = 8;
  public static final int VARIABLE_LENGTH = 9;
  public static final int ARRAY = 10;
  public static final int COMPLEX = 11;

  /** A flag of integers, bit fields and reals. */
  public static final int BIG_ENDIAN = 0x01;

  /** A flag of integers. */
  public static final int SIGNED = 0x08;

  /** A flag of reals: the mantissa's leading 1 is not stored, as in IEEE 754. */
  public static final int IMPLIED_LEADING_BIT = 0x20;

  /** The ways to fill a string that is shorter than its type. */
  public static final int NUL_TERMINATED = 0;

  public static final int NUL_FILLED = 1;
  public static final int BLANK_FILLED = 2;

  private TypeClass() {}

  /** Returns how many bits the mantissa of an IEEE 754 real of 4 or 8 bytes has. */
  public static int mantissaBits(int size) {
    return size == Float.BYTES ? 23 : 52;
  }

  /** Returns how many bits the exponent of such a real has. */
  public static int exponentBits(int size) {
    return Byte.SIZE * size - 1 - mantissaBits(size);
  }

  /** Returns what is added to the exponent of such a real. */
  public static int exponentBias(int size) {
    return (1 << (exponentBits(size) - 1)) - 1;
  }
}

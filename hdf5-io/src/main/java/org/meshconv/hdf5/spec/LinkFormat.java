package org.meshconv.hdf5.spec;

/** The numbers in link messages and link info messages. */
public final class LinkFormat {
  /** The kinds of links. */
  public static final int HARD = 0;

  public static final int SOFT = 1;
  public static final int EXTERNAL = 64;

  /** The flags of a link. The lowest two bits are log2 of the bytes in the name's length. */
  public static final int NAME_LENGTH_BITS = 0x03;

  public static final int HAS_ORDER = 0x04;
  public static final int HAS_KIND = 0x08;
  public static final int HAS_ENCODING = 0x10;

  /** The flags of a link info message, and of an attribute info message. */
  public static final int ORDER_TRACKED = 0x01;

  public static final int ORDER_INDEXED = 0x02;

  private LinkFormat() {}
}

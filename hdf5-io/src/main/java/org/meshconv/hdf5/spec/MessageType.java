package org.meshconv.hdf5.spec;

/** The numbers of the object header messages that are read or written. */
public final class MessageType {
  public static final int NIL = 0x00;
  public static final int DATASPACE = 0x01;
  public static final int LINK_INFO = 0x02;
  public static final int DATATYPE = 0x03;
  public static final int OLD_FILL_VALUE = 0x04;
  public static final int FILL_VALUE = 0x05;
  public static final int LINK = 0x06;
  public static final int EXTERNAL_FILES = 0x07;
  public static final int LAYOUT = 0x08;
  public static final int GROUP_INFO = 0x0A;
  public static final int FILTER_PIPELINE = 0x0B;
  public static final int ATTRIBUTE = 0x0C;
  public static final int SHARED_MESSAGE_TABLE = 0x0F;
  public static final int CONTINUATION = 0x10;
  public static final int SYMBOL_TABLE = 0x11;
  public static final int DRIVER_INFO = 0x14;
  public static final int ATTRIBUTE_INFO = 0x15;
  public static final int CACHE_IMAGE = 0x18;

  /** The highest number that HDF5 2.0 defines. */
  public static final int LAST_DEFINED = CACHE_IMAGE;

  private MessageType() {}
}

package org.meshconv.hdf5.read;

import java.nio.ByteBuffer;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.spec.MessageType;

/** What the parts of a dataset hold that were never written: one value, over and over. */
final class FillValue implements ByteSource {
  private static final int NEVER_FILLED = 1;
  private static final int HAS_VALUE = 0x20;
  private static final int PIECE_SIZE = 512;
  private static final FillValue ZEROS = new FillValue(new byte[PIECE_SIZE]);

  /** The value, repeated a whole number of times. */
  private final byte[] piece;

  private FillValue(byte[] piece) {
    this.piece = piece;
  }

  /** Without a value, and for a dataset that is never to be filled, the library leaves zeros. */
  static FillValue of(SharedMessages shared, ObjectHeader header, int valueSize) {
    ObjectHeader.Message message = header.find(MessageType.FILL_VALUE);
    if (message != null) {
      Fields fields = shared.content(message);
      return isFilledWithValue(fields) ? read(fields, valueSize) : ZEROS;
    }
    message = header.find(MessageType.OLD_FILL_VALUE);
    return message == null ? ZEROS : read(shared.content(message), valueSize);
  }

  private static boolean isFilledWithValue(Fields fields) {
    if (fields.version(1, 3) < 3) {
      int time = fields.skip(1).u8(); // Behind the time of allocation.
      return fields.u8() != 0 && time != NEVER_FILLED;
    }
    int flags = fields.u8();
    int time = (flags >> 2) & 0x03;
    return (flags & HAS_VALUE) != 0 && time != NEVER_FILLED;
  }

  private static FillValue read(Fields fields, int valueSize) {
    int size = (int) fields.u32();
    if (size <= 0) {
      return ZEROS;
    }
    if (size != valueSize) {
      throw fields.damaged("has " + size + " bytes, and the values have " + valueSize);
    }
    byte[] value = fields.bytes(size);
    ByteBuffer piece = ByteBuffer.allocate(Math.max(1, PIECE_SIZE / size) * size);
    while (piece.hasRemaining()) {
      piece.put(value);
    }
    return new FillValue(piece.array());
  }

  @Override
  public void read(long offset, ByteBuffer target) {
    int from = (int) (offset % piece.length);
    while (target.hasRemaining()) {
      target.put(piece, from, Math.min(piece.length - from, target.remaining()));
      from = 0;
    }
  }
}

package org.meshconv.hdf5.read;

import java.util.Arrays;
import org.meshconv.hdf5.spec.Encoding;

/** The size of a dataset or an attribute, and what it may grow to. The slowest axis is first. */
final class Dataspace {
  private static final int HAS_MAXIMUM = 0x01;
  private static final int HOLDS_NOTHING = 2;
  private static final int MOST_AXES = 32;

  /** The size of each axis; there is none for a scalar. */
  final long[] shape;

  /** The limit of each axis, or {@link Encoding#UNDEFINED} for none. */
  final long[] maximum;

  private Dataspace(long[] shape, long[] maximum) {
    this.shape = shape;
    this.maximum = maximum;
  }

  static Dataspace read(Fields fields) {
    int version = fields.version(1, 2);
    int rank = fields.u8();
    int flags = fields.u8();
    if (rank > MOST_AXES) {
      throw fields.damaged("has " + rank + " axes");
    }
    if (version == 1) {
      fields.skip(5);
    } else if (fields.u8() == HOLDS_NOTHING) {
      return new Dataspace(new long[1], new long[1]);
    }
    long[] shape = new long[rank];
    for (int axis = 0; axis < rank; axis++) {
      shape[axis] = fields.length();
    }
    long[] maximum = shape.clone();
    for (int axis = 0; axis < rank && (flags & HAS_MAXIMUM) != 0; axis++) {
      maximum[axis] = fields.numberOrUndefined(fields.space().lengthSize());
      if (maximum[axis] != Encoding.UNDEFINED && maximum[axis] < shape[axis]) {
        throw fields.damaged("of " + Arrays.toString(shape) + " exceeds its own maximum");
      }
    }
    return new Dataspace(shape, maximum);
  }
}

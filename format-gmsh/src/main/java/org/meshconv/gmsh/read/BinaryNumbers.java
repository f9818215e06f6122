package org.meshconv.gmsh.read;

import java.nio.ByteBuffer;

/** Binary numbers, in the file's byte order. */
final class BinaryNumbers extends NumberStream {
  private final int sizeBytes;
  private int lastWidth = Integer.BYTES;

  BinaryNumbers(MshInput file, int sizeBytes) {
    super(file);
    this.sizeBytes = sizeBytes;
  }

  @Override
  long integer() {
    return next(Integer.BYTES).getInt();
  }

  @Override
  long size() {
    return sizeBytes == Long.BYTES
        ? next(Long.BYTES).getLong()
        : Integer.toUnsignedLong(next(Integer.BYTES).getInt());
  }

  @Override
  double real() {
    return next(Double.BYTES).getDouble();
  }

  @Override
  void integers(long[] target, int count, boolean wide) {
    if (!wide || sizeBytes != Long.BYTES) {
      for (int at = 0; at < count; at++) {
        target[at] = wide ? size() : integer();
      }
      return;
    }
    for (int done = 0; done < count; ) {
      ByteBuffer bytes = next(Long.BYTES);
      int part = Math.min(count - done, bytes.remaining() / Long.BYTES);
      bytes.asLongBuffer().get(target, done, part);
      bytes.position(bytes.position() + Long.BYTES * part);
      done += part;
    }
  }

  @Override
  void reals(double[] target, int at, int count) {
    for (int done = 0; done < count; ) {
      ByteBuffer bytes = next(Double.BYTES);
      int part = Math.min(count - done, bytes.remaining() / Double.BYTES);
      bytes.asDoubleBuffer().get(target, at + done, part);
      bytes.position(bytes.position() + Double.BYTES * part);
      done += part;
    }
  }

  @Override
  long position(int ago) {
    return file.position() - (long) ago * lastWidth;
  }

  @Override
  void finish() {}

  private ByteBuffer next(int width) {
    ByteBuffer bytes = file.ahead(width);
    if (bytes.remaining() < width) {
      throw file.truncated();
    }
    lastWidth = width;
    return bytes;
  }
}

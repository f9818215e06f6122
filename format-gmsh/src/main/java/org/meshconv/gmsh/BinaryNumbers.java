package org.meshconv.gmsh;

import java.nio.ByteBuffer;

/** Binary numbers, in the file's byte order. */
final class BinaryNumbers extends NumberStream {
  private final int sizeBytes;
  private int lastWidth = 4;

  BinaryNumbers(MshFile file, int sizeBytes) {
    super(file);
    this.sizeBytes = sizeBytes;
  }

  @Override
  long integer() {
    return next(4).getInt();
  }

  @Override
  long size() {
    return sizeBytes == 8 ? next(8).getLong() : Integer.toUnsignedLong(next(4).getInt());
  }

  @Override
  double real() {
    return next(8).getDouble();
  }

  @Override
  void integers(long[] target, int count, boolean wide) {
    if (!wide || sizeBytes != 8) {
      for (int at = 0; at < count; at++) {
        target[at] = wide ? size() : integer();
      }
      return;
    }
    for (int done = 0; done < count; ) {
      ByteBuffer bytes = next(8);
      int part = Math.min(count - done, bytes.remaining() / 8);
      bytes.asLongBuffer().get(target, done, part);
      bytes.position(bytes.position() + 8 * part);
      done += part;
    }
  }

  @Override
  void reals(double[] target, int at, int count) {
    for (int done = 0; done < count; ) {
      ByteBuffer bytes = next(8);
      int part = Math.min(count - done, bytes.remaining() / 8);
      bytes.asDoubleBuffer().get(target, at + done, part);
      bytes.position(bytes.position() + 8 * part);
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

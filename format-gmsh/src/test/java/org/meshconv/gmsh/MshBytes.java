package org.meshconv.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Spells out a binary file, field by field. */
public final class MshBytes {
  private final ByteBuffer bytes;
  private final int sizeBytes;

  /** Starts a file whose {@code size_t} has so many bytes. */
  public MshBytes(ByteOrder order, int sizeBytes) {
    bytes = ByteBuffer.allocate(1 << 12).order(order);
    this.sizeBytes = sizeBytes;
  }

  /** Returns the rectangle of {@link MshFiles#PLATE_2} in binary version 2.2. */
  public static MshBytes plate2(ByteOrder order) {
    MshBytes file = new MshBytes(order, 8).header("2.2").text("$Nodes\n4\n");
    file.ints(10).reals(0, 0, 0).ints(20).reals(2, 0, 0);
    file.ints(30).reals(2, 1, 0).ints(40).reals(0, 1, 0);
    file.text("\n$EndNodes\n$Elements\n3\n");
    file.ints(1, 1, 2).ints(11, 5, 4, 10, 40).ints(1, 1, 2).ints(12, 6, 2, 20, 30);
    return file.ints(3, 1, 2).ints(13, 7, 1, 10, 20, 30, 40).text("\n$EndElements\n");
  }

  /** Returns {@link MshFiles#PLATE_4} in binary version 4.1. */
  public static MshBytes plate4(ByteOrder order, int sizeBytes) {
    MshBytes file = new MshBytes(order, sizeBytes).header("4.1");
    file.text("$Entities\n").sizes(1, 2, 1, 0).ints(9).reals(0, 0, 0).sizes(0);
    file.ints(2).reals(2, 0, 0, 2, 1, 0).sizes(1).ints(6).sizes(0);
    file.ints(4).reals(0, 0, 0, 0, 1, 0).sizes(1).ints(5).sizes(1).ints(-9);
    file.ints(1).reals(0, 0, 0, 2, 1, 0).sizes(1).ints(7).sizes(2).ints(2, -4);
    file.text("\n$EndEntities\n$Nodes\n").sizes(2, 4, 10, 40);
    file.ints(1, 4, 0).sizes(2).sizes(10, 40).reals(0, 0, 0, 0, 1, 0);
    file.ints(1, 2, 0).sizes(2).sizes(20, 30).reals(2, 0, 0, 2, 1, 0);
    file.text("\n$EndNodes\n$Elements\n").sizes(3, 3, 11, 13);
    file.ints(1, 4, 1).sizes(1).sizes(11, 10, 40).ints(1, 2, 1).sizes(1).sizes(12, 20, 30);
    return file.ints(2, 1, 3).sizes(1).sizes(13, 10, 20, 30, 40).text("\n$EndElements\n");
  }

  /** Adds $MeshFormat, and the rectangle's $PhysicalNames. */
  public MshBytes header(String version) {
    text("$MeshFormat\n" + version + " 1 " + sizeBytes + "\n").ints(1).text("\n$EndMeshFormat\n");
    return text(
        "$PhysicalNames\n3\n1 5 \"left\"\n1 6 \"right\"\n2 7 \"plate\"\n$EndPhysicalNames\n");
  }

  public MshBytes text(String text) {
    bytes.put(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public MshBytes ints(int... values) {
    Arrays.stream(values).forEach(bytes::putInt);
    return this;
  }

  public MshBytes sizes(long... values) {
    for (long value : values) {
      if (sizeBytes == Long.BYTES) {
        bytes.putLong(value);
      } else {
        bytes.putInt((int) value);
      }
    }
    return this;
  }

  public MshBytes reals(double... values) {
    Arrays.stream(values).forEach(bytes::putDouble);
    return this;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}

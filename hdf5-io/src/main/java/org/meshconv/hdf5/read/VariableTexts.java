package org.meshconv.hdf5.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.BadInputException;

/** Fetches texts of variable length from global heaps, and gives them one fixed length. */
final class VariableTexts {
  private static final String NAME = "a global heap";
  private static final int FREE_SPACE = 0;

  private final AddressSpace space;
  private final Walk walk;
  private final Map<Long, Map<Integer, Fields>> heaps = new HashMap<>();

  VariableTexts(AddressSpace space) {
    this.space = space;
    walk = new Walk(space);
  }

  /** Returns the texts that an array of pointers leads to. */
  synchronized StoredArray resolve(
      String place, ValueType pointer, long[] shape, ByteSource source) {
    if (pointer.size() != 8 + space.addressSize()) {
      throw Refusals.damaged("texts of variable length have pointers of the wrong size");
    }
    long pointerBytes = StoredArray.byteCount(pointer, shape);
    byte[] pointers = allocate(pointerBytes);
    source.read(0, ByteBuffer.wrap(pointers));
    Fields fields = new Fields(space, pointers, "a pointer to a text");
    List<byte[]> texts = new ArrayList<>();
    int size = 1;
    while (fields.remaining() > 0) {
      byte[] text = text(fields.u32(), fields.address(), (int) fields.u32());
      texts.add(text);
      size = Math.max(size, text.length + 1);
      requireRoom(size * (pointerBytes / pointer.size()));
    }
    byte[] all = allocate((long) size * texts.size());
    for (int index = 0; index < texts.size(); index++) {
      System.arraycopy(texts.get(index), 0, all, index * size, texts.get(index).length);
    }
    ValueType type = ValueType.of(ValueType.Kind.TEXT, size);
    return new StoredArray(place, type, ByteOrder.LITTLE_ENDIAN, shape, ByteSource.of(all));
  }

  private byte[] allocate(long size) {
    requireRoom(size);
    return new byte[(int) size];
  }

  private void requireRoom(long size) {
    if (size > Math.min(Datasets.mostBytes(space), AddressSpace.LARGEST_ARRAY)) {
      throw new BadInputException("its texts are too many and too long to be read at once");
    }
  }

  private byte[] text(long length, long heapAddress, int index) {
    if (length == 0 || heapAddress == 0) {
      return new byte[0];
    }
    Fields object = heaps.computeIfAbsent(heapAddress, this::readHeap).get(index);
    if (object == null) {
      throw Refusals.damaged(NAME + " lacks its object " + index);
    }
    return object.from(0).bytes(length);
  }

  private Map<Integer, Fields> readHeap(long address) {
    int prefixSize = 8 + space.lengthSize();
    long size = space.read(address, prefixSize, NAME).expectTag("GCOL").skip(4).length();
    Fields heap = walk.read(address, size, NAME).skip(prefixSize);
    heap.skipPadding(0);
    Map<Integer, Fields> objects = new HashMap<>();
    while (heap.remaining() >= prefixSize) {
      int index = heap.u16();
      if (index == FREE_SPACE) {
        break;
      }
      long length = heap.skip(6).length(); // Behind the count of references.
      heap.skipPadding(0);
      objects.put(index, heap.part(length, NAME));
      heap.skipPadding(0);
    }
    return objects;
  }
}

package org.meshconv.hdf5.read;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.MessageType;

/**
 * Finds messages that stand elsewhere than in their object's header: in a committed type, or in a
 * heap of messages that many objects have in common.
 */
final class SharedMessages {
  /** The bytes of the heap ID of a shared message or an attribute. */
  static final int HEAP_ID_SIZE = 8;

  private static final int IN_HEAP = 1;

  private final AddressSpace space;
  private final ObjectHeader.@Nullable Message table;
  private final Map<Integer, FractalHeap> heaps = new HashMap<>();

  SharedMessages(AddressSpace space, ObjectHeader.@Nullable Message table) {
    this.space = space;
    this.table = table;
  }

  /** Returns a message's content, wherever it stands. */
  Fields content(ObjectHeader.Message message) {
    return message.isShared() ? follow(message.fields(), message.type()) : message.fields();
  }

  /** Returns the message of a type that a reference points to. */
  Fields follow(Fields reference, int type) {
    int version = reference.version(1, 3);
    int place = reference.u8();
    if (version == 3 && place == IN_HEAP) {
      return inHeap(reference.part(HEAP_ID_SIZE, "a heap ID"), type);
    }
    if (version == 1) {
      reference.skip(6 + space.lengthSize()); // Filler, and a name that is never used.
    }
    ObjectHeader.Message target = ObjectHeader.read(space, reference.address()).require(type);
    if (target.isShared()) {
      throw reference.damaged("is shared with one that is shared itself");
    }
    return target.fields();
  }

  /** Returns the message of a type that has an ID in the file's heap for that type. */
  synchronized Fields inHeap(Fields id, int type) {
    FractalHeap heap = heaps.get(type);
    if (heap == null) {
      heap = FractalHeap.read(space, heapAddress(type));
      heaps.put(type, heap);
    }
    return heap.object(id, ObjectHeader.nameOf(type));
  }

  private long heapAddress(int type) {
    if (table != null) {
      Fields message = table.fields();
      message.version(0, 0);
      long address = message.address();
      int count = message.u8();
      long size = Encoding.TAG_SIZE + count * (14L + 2L * space.addressSize());
      Fields indices =
          space.read(address, size + Encoding.CHECKSUM_SIZE, "the table of shared messages");
      indices.expectTag("SMTB").verified();
      int wanted = 1 << (type == MessageType.OLD_FILL_VALUE ? MessageType.FILL_VALUE : type);
      for (int index = 0; index < count; index++) {
        int types = indices.skip(2).u16(); // Behind the index's version and kind.
        indices.skip(10).address(); // Limits and counts, and the index itself.
        long heap = indices.address();
        if ((types & wanted) != 0) {
          return heap;
        }
      }
    }
    throw Refusals.damaged(ObjectHeader.nameOf(type) + " is shared, but no heap holds its kind");
  }
}

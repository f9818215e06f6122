package org.meshconv.hdf5.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.MessageType;

/**
 * The messages of a group, a dataset or a committed type. They stay undecoded until they are asked
 * for, so that one which we cannot read stands in the way of nothing else.
 *
 * @param messages the messages, from all of the header's blocks
 */
record ObjectHeader(List<Message> messages) {
  private static final String NAME = "an object header";
  private static final int OLD_PREFIX = 16;

  /**
   * So many bytes are read at first, which hold the prefix and most often the whole first block.
   */
  private static final int FIRST_READ = 512;

  /** The flags of a header. The lowest two bits are log2 of the bytes in its size. */
  private static final int SIZE_BITS = 0x03;

  private static final int TRACKS_ATTRIBUTE_ORDER = 0x04;
  private static final int HAS_ATTRIBUTE_LIMITS = 0x10;
  private static final int HAS_TIMES = 0x20;

  /**
   * One message.
   *
   * @param type a number of {@link MessageType}
   * @param flags the message's flags
   * @param stored the message, or if it is shared, where to find it
   */
  record Message(int type, int flags, Fields stored) {
    static final int SHARED = 0x02;
    static final int MUST_BE_UNDERSTOOD = 0x80;

    boolean isShared() {
      return (flags & SHARED) != 0;
    }

    /** Returns the stored bytes, to be read from their start. */
    Fields fields() {
      return stored.from(0);
    }
  }

  static ObjectHeader read(AddressSpace space, long address) {
    Fields prefix = space.readUpTo(address, FIRST_READ, NAME);
    return prefix.startsWith("OHDR") ? readNew(prefix, address) : readOld(prefix, address);
  }

  private static ObjectHeader readOld(Fields prefix, long address) {
    if (prefix.u8() != 1) {
      throw prefix.damaged("is missing at address " + address);
    }
    long size = prefix.skip(7).u32(); // Behind the counts of messages and of links to here.
    Walk walk = new Walk(prefix.space());
    List<Message> messages = new ArrayList<>();
    addOldMessages(walk.read(address + OLD_PREFIX, size, NAME), messages);
    for (int index = 0; index < messages.size(); index++) {
      if (messages.get(index).type == MessageType.CONTINUATION) {
        addOldMessages(continuation(walk, messages.get(index)), messages);
      }
    }
    return new ObjectHeader(messages);
  }

  private static void addOldMessages(Fields block, List<Message> messages) {
    while (block.remaining() > 0) {
      int type = block.u16();
      int size = block.u16();
      int flags = block.u8();
      add(type, flags, size, block.skip(3), messages);
    }
  }

  private static ObjectHeader readNew(Fields prefix, long address) {
    int flags = prefix.skip(Encoding.TAG_SIZE + 1).u8();
    if ((flags & HAS_TIMES) != 0) {
      prefix.skip(16);
    }
    if ((flags & HAS_ATTRIBUTE_LIMITS) != 0) {
      prefix.skip(4);
    }
    long size = prefix.number(1 << (flags & SIZE_BITS));
    Walk walk = new Walk(prefix.space());
    long length = prefix.position() + size + Encoding.CHECKSUM_SIZE;
    boolean isAtHand = size >= 0 && size <= prefix.remaining() - Encoding.CHECKSUM_SIZE;
    Fields first = isAtHand ? prefix.from(0).part(length, NAME) : walk.read(address, length, NAME);
    first.verified().expectTag("OHDR").version(2, 2);
    int orderSize = (flags & TRACKS_ATTRIBUTE_ORDER) != 0 ? 2 : 0;
    List<Message> messages = new ArrayList<>();
    addNewMessages(first.from(prefix.position()), orderSize, messages);
    for (int index = 0; index < messages.size(); index++) {
      if (messages.get(index).type == MessageType.CONTINUATION) {
        Fields block = continuation(walk, messages.get(index)).expectTag("OCHK").verified();
        addNewMessages(block, orderSize, messages);
      }
    }
    return new ObjectHeader(messages);
  }

  private static void addNewMessages(Fields block, int orderSize, List<Message> messages) {
    // A gap that is too small for a message may stand before the checksum.
    int messagePrefix = 4 + orderSize;
    while (block.remaining() >= messagePrefix + Encoding.CHECKSUM_SIZE) {
      int type = block.u8();
      int size = block.u16();
      int flags = block.u8();
      add(type, flags, size, block.skip(orderSize), messages);
    }
  }

  private static Fields continuation(Walk walk, Message message) {
    Fields fields = message.fields();
    return walk.read(fields.address(), fields.length(), NAME);
  }

  private static void add(int type, int flags, int size, Fields block, List<Message> messages) {
    if (type > MessageType.LAST_DEFINED && (flags & Message.MUST_BE_UNDERSTOOD) != 0) {
      throw Refusals.tooNew("a header message of type", type);
    }
    if (type == MessageType.NIL) {
      block.skip(size);
    } else {
      messages.add(new Message(type, flags, block.part(size, nameOf(type))));
    }
  }

  /** Returns what errors call a message. */
  static String nameOf(int type) {
    return switch (type) {
      case MessageType.DATASPACE -> "a dataspace";
      case MessageType.DATATYPE -> "a datatype";
      case MessageType.OLD_FILL_VALUE, MessageType.FILL_VALUE -> "a fill value";
      case MessageType.LINK -> "a link";
      case MessageType.LAYOUT -> "a data layout";
      case MessageType.FILTER_PIPELINE -> "a filter pipeline";
      case MessageType.ATTRIBUTE -> "an attribute";
      default -> "a header message";
    };
  }

  boolean has(int type) {
    return find(type) != null;
  }

  /** Returns the first message of a type. */
  @Nullable Message find(int type) {
    for (Message message : messages) {
      if (message.type == type) {
        return message;
      }
    }
    return null;
  }

  /** Returns the first message of a type that the object cannot do without. */
  Message require(int type) {
    Message message = find(type);
    if (message == null) {
      throw Refusals.damaged(NAME + " lacks " + nameOf(type));
    }
    return message;
  }
}

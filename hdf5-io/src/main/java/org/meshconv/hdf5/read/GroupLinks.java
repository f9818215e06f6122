package org.meshconv.hdf5.read;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.hdf5.spec.BTreeShape;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.LinkFormat;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.io.TextEncoding;
import org.meshconv.model.BadInputException;

/**
 * Lists a group's members. They stand in a symbol table in the oldest format, and otherwise in the
 * group's header or, if they are many, in a fractal heap.
 */
final class GroupLinks {
  private static final long UNORDERED = -1;
  private static final int SYMBOL_IS_SOFT_LINK = 2;
  private static final int SCRATCH_PAD_SIZE = 16;
  private static final int NAME_HASH_SIZE = 4;

  /** A member: an object's address, or else the path and file that a link names. */
  record Link(String name, long order, long address, String path, String file) {}

  private GroupLinks() {}

  /** Returns the members in the order of creation where that is tracked, else by name. */
  static List<Link> of(AddressSpace space, ObjectHeader header) {
    List<Link> links = new ArrayList<>();
    ObjectHeader.Message info = header.find(MessageType.LINK_INFO);
    ObjectHeader.Message table = header.find(MessageType.SYMBOL_TABLE);
    if (info != null) {
      addLinks(space, header, info.fields(), links);
      links.sort(GroupLinks::compare);
    } else if (table != null) {
      addSymbols(space, table.fields(), links);
    }
    return links;
  }

  private static int compare(Link one, Link other) {
    if (one.order != other.order) {
      return Long.compare(one.order, other.order);
    }
    return one.name.compareTo(other.name);
  }

  private static void addLinks(
      AddressSpace space, ObjectHeader header, Fields info, List<Link> links) {
    info.version(0, 0);
    if ((info.u8() & LinkFormat.ORDER_TRACKED) != 0) {
      info.skip(Long.BYTES);
    }
    long heapAddress = info.address();
    if (heapAddress == Encoding.UNDEFINED) {
      for (ObjectHeader.Message message : header.messages()) {
        if (message.type() == MessageType.LINK) {
          links.add(link(message.fields()));
        }
      }
      return;
    }
    FractalHeap heap = FractalHeap.read(space, heapAddress);
    BTreeV2.forEach(
        space,
        info.address(),
        BTreeShape.LINKS_BY_NAME,
        entry -> links.add(link(heap.object(entry.skip(NAME_HASH_SIZE), "a link"))));
  }

  private static Link link(Fields fields) {
    fields.version(1, 1);
    int flags = fields.u8();
    int kind = (flags & LinkFormat.HAS_KIND) != 0 ? fields.u8() : LinkFormat.HARD;
    long order = (flags & LinkFormat.HAS_ORDER) != 0 ? fields.number(Long.BYTES) : UNORDERED;
    if ((flags & LinkFormat.HAS_ENCODING) != 0) {
      fields.skip(1); // Programs write UTF-8 and call it ASCII, so the bytes decide.
    }
    String name = text(fields, fields.number(1 << (flags & LinkFormat.NAME_LENGTH_BITS)));
    switch (kind) {
      case LinkFormat.HARD -> {
        return new Link(name, order, objectAddress(fields), "", "");
      }
      case LinkFormat.SOFT -> {
        return new Link(name, order, Encoding.UNDEFINED, text(fields, fields.u16()), "");
      }
      case LinkFormat.EXTERNAL -> {
        String file = fields.skip(3).terminatedName(); // Behind the length and the version.
        return new Link(name, order, Encoding.UNDEFINED, fields.terminatedName(), file);
      }
      default ->
          throw new BadInputException(
              "'" + name + "' is a user-defined link, which meshconv does not read; delete it");
    }
  }

  private static long objectAddress(Fields fields) {
    long address = fields.address();
    if (address == Encoding.UNDEFINED) {
      throw fields.damaged("leads nowhere");
    }
    return address;
  }

  private static String text(Fields fields, long length) {
    byte[] bytes = fields.bytes(length);
    return TextEncoding.decode(bytes, 0, bytes.length);
  }

  private static void addSymbols(AddressSpace space, Fields table, List<Link> links) {
    long tree = table.address();
    Fields names = localHeap(space, table.address());
    Walk walk = new Walk(space);
    int symbolSize = space.lengthSize() + space.addressSize() + 8 + SCRATCH_PAD_SIZE;
    new BTreeV1(space, walk, BTreeV1.GROUP, space.lengthSize())
        .forEach(
            tree,
            (key, address) -> {
              Fields prefix = walk.read(address, 8, "a symbol table").expectTag("SNOD");
              int count = prefix.skip(2).u16();
              Fields symbols = walk.read(address + 8, (long) count * symbolSize, "a symbol table");
              for (int index = 0; index < count; index++) {
                links.add(symbol(symbols.part(symbolSize, "a symbol table entry"), names));
              }
            });
  }

  private static Link symbol(Fields symbol, Fields names) {
    String name = names.from(symbol.length()).terminatedName();
    Fields cache = symbol.from(symbol.position() + symbol.space().addressSize());
    if (cache.u32() == SYMBOL_IS_SOFT_LINK) {
      String path = names.from(cache.skip(4).u32()).terminatedName();
      return new Link(name, UNORDERED, Encoding.UNDEFINED, path, "");
    }
    return new Link(name, UNORDERED, objectAddress(symbol), "", "");
  }

  private static Fields localHeap(AddressSpace space, long address) {
    int size = 8 + 2 * space.lengthSize() + space.addressSize();
    Fields header = space.read(address, size, "a local heap").expectTag("HEAP").skip(4);
    long length = header.length();
    header.length(); // The start of the free list.
    return space.read(header.address(), length, "a local heap");
  }
}

package org.meshconv.hdf5;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.SymbolTableEntry;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists a group's members. jhdf's own listing loses the order of creation, which is CGNS's child
 * order, and merges names that differ only in letters outside ASCII.
 */
final class GroupLinks {
  /** A member: an object's address, or else the path and file that a link names. */
  record Entry(String name, long order, long address, String path, String file) {}

  private GroupLinks() {}

  static List<Entry> of(HdfBackingStorage storage, ObjectHeader header) {
    if (header.hasMessageOfType(SymbolTableMessage.class)) {
      return symbolTable(storage, header.getMessageOfType(SymbolTableMessage.class));
    }
    List<Entry> entries = new ArrayList<>();
    if (!header.hasMessageOfType(LinkInfoMessage.class)) {
      return entries;
    }
    for (LinkMessage link : links(storage, header)) {
      String name = link.getLinkName();
      long order = link.getCreationOrder();
      entries.add(
          switch (link.getLinkType()) {
            case HARD -> new Entry(name, order, link.getHardLinkAddress(), "", "");
            case SOFT -> new Entry(name, order, -1, link.getSoftLink(), "");
            case EXTERNAL ->
                new Entry(name, order, -1, link.getExternalPath(), link.getExternalFile());
          });
    }
    entries.sort(
        (a, b) -> a.order != b.order ? Long.compare(a.order, b.order) : a.name.compareTo(b.name));
    return entries;
  }

  private static List<LinkMessage> links(HdfBackingStorage storage, ObjectHeader header) {
    LinkInfoMessage info = header.getMessageOfType(LinkInfoMessage.class);
    if (info.getBTreeNameIndexAddress() == Constants.UNDEFINED_ADDRESS) {
      return header.getMessagesOfType(LinkMessage.class);
    }
    FractalHeap heap = new FractalHeap(storage, info.getFractalHeapAddress());
    List<LinkMessage> links = new ArrayList<>();
    for (LinkNameForIndexedGroupRecord link :
        new BTreeV2<LinkNameForIndexedGroupRecord>(storage, info.getBTreeNameIndexAddress())
            .getRecords()) {
      links.add(LinkMessage.fromBuffer(heap.getId(link.getId()), storage.getSuperblock()));
    }
    return links;
  }

  private static List<Entry> symbolTable(HdfBackingStorage storage, SymbolTableMessage table) {
    ByteBuffer heap = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
    byte[] names = new byte[heap.limit()];
    heap.get(0, names);
    List<Entry> entries = new ArrayList<>();
    for (long node :
        BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
      for (SymbolTableEntry entry :
          new GroupSymbolTableNode(storage, node).getSymbolTableEntries()) {
        String name = text(names, entry.getLinkNameOffset());
        boolean soft = entry.getCacheType() == 2;
        entries.add(
            soft
                ? new Entry(name, -1, -1, text(names, entry.getLinkValueOffset()), "")
                : new Entry(name, -1, entry.getObjectHeaderAddress(), "", ""));
      }
    }
    return entries;
  }

  private static String text(byte[] heap, int from) {
    return Texts.decode(heap, from, heap.length - from);
  }
}

package org.meshconv.hdf5.read;

import java.util.Map;
import java.util.TreeMap;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.spec.BTreeShape;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.LinkFormat;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.io.TextEncoding;

/** Reads an object's attributes, from its header or, if they are many or large, a fractal heap. */
final class Attributes {
  private static final int SHARED_TYPE = 0x01;
  private static final int SHARED_SPACE = 0x02;

  private final Hdf5File file;
  private final String path;
  private final Map<String, StoredArray> found = new TreeMap<>();

  private Attributes(Hdf5File file, String path) {
    this.file = file;
    this.path = path;
  }

  /** Returns the attributes by name, sorted. */
  static Map<String, StoredArray> of(Hdf5File file, String path, ObjectHeader header) {
    Attributes attributes = new Attributes(file, path);
    for (ObjectHeader.Message message : header.messages()) {
      if (message.type() == MessageType.ATTRIBUTE) {
        attributes.add(file.shared().content(message));
      } else if (message.type() == MessageType.ATTRIBUTE_INFO) {
        attributes.addFromHeap(message.fields());
      }
    }
    return attributes.found;
  }

  private void addFromHeap(Fields info) {
    info.version(0, 0);
    if ((info.u8() & LinkFormat.ORDER_TRACKED) != 0) {
      info.skip(2);
    }
    long heapAddress = info.address();
    if (heapAddress == Encoding.UNDEFINED) {
      return;
    }
    FractalHeap heap = FractalHeap.read(file.space(), heapAddress);
    BTreeV2.forEach(
        file.space(),
        info.address(),
        BTreeShape.ATTRIBUTES_BY_NAME,
        entry -> {
          Fields id = entry.part(SharedMessages.HEAP_ID_SIZE, "a heap ID");
          if ((entry.u8() & ObjectHeader.Message.SHARED) != 0) {
            add(file.shared().inHeap(id, MessageType.ATTRIBUTE));
          } else {
            add(heap.object(id, "an attribute"));
          }
        });
  }

  private void add(Fields fields) {
    int version = fields.version(1, 3);
    int flags = fields.u8();
    int nameSize = fields.u16();
    int typeSize = fields.u16();
    int spaceSize = fields.u16();
    if (version == 3) {
      fields.skip(1); // The name's encoding, which is often wrong.
    }
    byte[] nameBytes = part(fields, version, nameSize, MessageType.ATTRIBUTE).bytes(nameSize - 1);
    String name = TextEncoding.decode(nameBytes, 0, nameBytes.length);
    Fields typeFields = part(fields, version, typeSize, MessageType.DATATYPE);
    Fields spaceFields = part(fields, version, spaceSize, MessageType.DATASPACE);
    if (version > 1 && (flags & SHARED_TYPE) != 0) {
      typeFields = file.shared().follow(typeFields, MessageType.DATATYPE);
    }
    if (version > 1 && (flags & SHARED_SPACE) != 0) {
      spaceFields = file.shared().follow(spaceFields, MessageType.DATASPACE);
    }
    Datatype type = Datatype.read(typeFields);
    long[] shape = Dataspace.read(spaceFields).shape;
    byte[] values = fields.bytes(StoredArray.byteCount(type.value(), shape));
    found.put(name, file.array(path + "@" + name, type, shape, ByteSource.of(values)));
  }

  private static Fields part(Fields fields, int version, int size, int messageType) {
    int start = fields.position();
    Fields part = fields.part(size, ObjectHeader.nameOf(messageType));
    if (version == 1) {
      fields.skipPadding(start);
    }
    return part;
  }
}

package org.meshconv.hdf5.read;

import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.model.BadInputException;

/** Presents a dataset of any layout as a stored array. */
final class Datasets {
  /** The classes of layouts. */
  private static final int COMPACT = 0;

  private static final int CONTIGUOUS = 1;
  private static final int CHUNKED = 2;
  private static final int VIRTUAL = 3;

  /** HDF5 2.0's. It differs from version 4 only in how wide an index writes a chunk's size. */
  private static final int LATEST_LAYOUT = 5;

  /** Deflate cannot shrink data further than this. */
  private static final long BEST_COMPRESSION = 1100;

  /** So many unwritten bytes are believed of a file of any size. */
  private static final long ALWAYS_BELIEVED = 1 << 24;

  private final Hdf5File file;
  private final ObjectHeader header;
  private final Dataspace dataspace;
  private final int valueSize;
  private final long byteCount;

  private Datasets(
      Hdf5File file, ObjectHeader header, Dataspace dataspace, int valueSize, long byteCount) {
    this.file = file;
    this.header = header;
    this.dataspace = dataspace;
    this.valueSize = valueSize;
    this.byteCount = byteCount;
  }

  static StoredArray array(Hdf5File file, String path, ObjectHeader header) {
    Datatype type = Datatype.read(file.shared().content(header.require(MessageType.DATATYPE)));
    Dataspace space = Dataspace.read(file.shared().content(header.require(MessageType.DATASPACE)));
    long byteCount = StoredArray.byteCount(type.value(), space.shape);
    ByteSource bytes = new Datasets(file, header, space, type.value().size(), byteCount).bytes();
    return file.array(path, type, space.shape, bytes);
  }

  /**
   * Returns the most bytes that one array of a file is believed to hold. Callers allocate by an
   * array's size, so a few bytes must not be able to claim any size.
   */
  static long mostBytes(AddressSpace space) {
    return Math.max(ALWAYS_BELIEVED, BEST_COMPRESSION * space.size());
  }

  private ByteSource bytes() {
    if (byteCount == 0) {
      return ByteSource.of(new byte[0]);
    }
    if (header.has(MessageType.EXTERNAL_FILES)) {
      throw Refusals.unsupported("external storage", Refusals.CONTIGUOUS);
    }
    Fields layout = header.require(MessageType.LAYOUT).fields();
    int version = layout.version(1, LATEST_LAYOUT);
    if (version < 3) {
      return oldLayout(layout);
    }
    int layoutClass = layout.u8();
    return switch (layoutClass) {
      case COMPACT -> compact(layout, layout.u16());
      case CONTIGUOUS -> contiguous(layout.address(), layout.length());
      case CHUNKED ->
          chunked(
              version == 3
                  ? ChunkLayout.withBTree(layout.u8(), layout.address(), layout)
                  : ChunkLayout.read(layout));
      case VIRTUAL -> throw Refusals.unsupported("virtual storage", Refusals.CONTIGUOUS);
      default -> throw Refusals.tooNew("a data layout of class", layoutClass);
    };
  }

  /** Before HDF5 1.6.3, every layout listed sizes, which may be cut off at 32 bits. */
  private ByteSource oldLayout(Fields layout) {
    int axes = layout.u8();
    int layoutClass = layout.u8();
    layout.skip(5);
    return switch (layoutClass) {
      case COMPACT -> compact(layout, layout.skip(4L * axes).u32());
      case CONTIGUOUS -> contiguous(layout.address(), byteCount);
      case CHUNKED -> chunked(ChunkLayout.withBTree(axes, layout.address(), layout));
      default -> throw layout.damaged("has the class " + layoutClass);
    };
  }

  private ByteSource compact(Fields layout, long storedSize) {
    requireStored(storedSize);
    return ByteSource.of(layout.bytes(byteCount));
  }

  private ByteSource contiguous(long address, long storedSize) {
    if (address == Encoding.UNDEFINED) {
      requireBelievable();
      return FillValue.of(file.shared(), header, valueSize);
    }
    requireStored(storedSize);
    return file.space().source(address, byteCount, "the data");
  }

  private ByteSource chunked(ChunkLayout layout) {
    requireBelievable();
    ObjectHeader.Message pipeline = header.find(MessageType.FILTER_PIPELINE);
    FilterPipeline filters =
        pipeline == null
            ? FilterPipeline.NONE
            : FilterPipeline.read(file.shared().content(pipeline));
    ChunkGrid grid = ChunkGrid.of(dataspace, valueSize, layout);
    FillValue fill = FillValue.of(file.shared(), header, valueSize);
    return new ChunkedBytes(grid, new ChunkStore(file.space(), layout, grid, filters, fill));
  }

  private void requireStored(long storedSize) {
    if (storedSize < byteCount) {
      throw Refusals.damaged(
          "the dataset claims " + byteCount / valueSize + " values in " + storedSize + " bytes");
    }
  }

  private void requireBelievable() {
    if (byteCount > mostBytes(file.space())) {
      throw new BadInputException(
          "it claims "
              + byteCount / valueSize
              + " values, which a file of "
              + file.space().size()
              + " bytes cannot hold; few of them can have been written");
    }
  }
}

package org.meshconv.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Presents jhdf's datasets and attributes, in every layout, as stored arrays. */
final class Datasets {
  /** Deflate cannot shrink data further than this, which bounds what a file can truly hold. */
  private static final long BEST_COMPRESSION = 1100;

  private Datasets() {}

  static StoredArray array(String place, Attribute attribute) {
    DataType type = attribute.getDataType();
    if (attribute.isEmpty()) {
      return new StoredArray(
          place,
          valueType(type),
          order(type),
          new long[] {0},
          ByteSource.of(ByteBuffer.allocate(0)));
    }
    if (isVariableText(type)) {
      return texts(place, attribute.getData(), attribute.getDimensionsAsLong());
    }
    return inMemory(
        place, type, attribute.getDimensionsAsLong(), attribute.getBuffer().duplicate().rewind());
  }

  static StoredArray array(String place, Dataset dataset, Hdf5File file) {
    DataType type = dataset.getDataType();
    long[] shape = dataset.getDimensionsAsLong();
    long fileSize = file.library().size();
    long room = Math.max(1 << 20, BEST_COMPRESSION * fileSize);
    ByteSource source;
    if (dataset instanceof ContiguousDataset contiguous && !contiguous.isEmpty()) {
      long address = contiguous.getDataAddress() + file.library().getUserBlockSize();
      source = ByteSource.of(file.channel(), address);
      room = address < 0 ? 0 : fileSize - address;
    } else if (dataset instanceof ContiguousDataset) {
      source = (offset, target) -> target.put(new byte[target.remaining()]); // Never written.
    } else if (dataset instanceof ChunkedDataset chunked) {
      source = new ChunkSlabs(chunked, room);
    } else {
      ByteBuffer compact = ((DatasetBase) dataset).getDataBuffer().duplicate().rewind();
      source = ByteSource.of(compact);
      room = compact.remaining();
    }
    StoredArray array = new StoredArray(place, valueType(type), order(type), shape, source);
    if (array.byteCount() > Math.max(room, 0)) {
      throw array.fault(
          "it claims "
              + array.count()
              + " values, which a file of "
              + fileSize
              + " bytes cannot hold");
    }
    return isVariableText(type) && array.count() > 0
        ? texts(place, dataset.getDataFlat(), shape)
        : array;
  }

  private static StoredArray inMemory(String place, DataType type, long[] shape, ByteBuffer bytes) {
    StoredArray array =
        new StoredArray(place, valueType(type), order(type), shape, ByteSource.of(bytes));
    if (array.byteCount() > bytes.remaining()) {
      throw array.fault("it claims more values than it holds");
    }
    return array;
  }

  private static boolean isVariableText(DataType type) {
    return !(type instanceof StringData)
        && type.getDataClass() == 9
        && type.getJavaType() == String.class;
  }

  /** Gives texts of variable length the fixed form that all callers expect. */
  private static StoredArray texts(String place, Object data, long[] shape) {
    String[] texts = data instanceof String[] many ? many : new String[] {String.valueOf(data)};
    int size = 1;
    for (String text : texts) {
      size = Math.max(size, text.getBytes(StandardCharsets.UTF_8).length + 1);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(size, texts.length));
    for (String text : texts) {
      bytes.put(Texts.fixed(text, size, '\0'));
    }
    long[] flat = shape.length == 0 ? shape : new long[] {texts.length};
    return new StoredArray(
        place,
        ValueType.of(ValueType.Kind.TEXT, size),
        ByteOrder.LITTLE_ENDIAN,
        flat,
        ByteSource.of(bytes.flip()));
  }

  private static ByteOrder order(DataType type) {
    return type instanceof OrderedDataType ordered
        ? ordered.getByteOrder()
        : ByteOrder.LITTLE_ENDIAN;
  }

  private static ValueType valueType(DataType type) {
    if (type.getSize() <= 0) {
      throw new IllegalStateException("a data type has no size");
    }
    if (type instanceof CompoundDataType compound) {
      List<ValueType.Member> members = new ArrayList<>();
      for (CompoundDataType.CompoundDataMember member : compound.getMembers()) {
        members.add(
            new ValueType.Member(
                member.getName(),
                member.getOffset(),
                valueType(member.getDataType()),
                order(member.getDataType())));
      }
      return new ValueType(ValueType.Kind.COMPOUND, type.getSize(), members);
    }
    ValueType.Kind kind = ValueType.Kind.OTHER;
    if (type instanceof FixedPoint integer) {
      kind = integer.isSigned() ? ValueType.Kind.SIGNED : ValueType.Kind.UNSIGNED;
    } else if (type instanceof FloatingPoint) {
      kind = ValueType.Kind.REAL;
    } else if (type instanceof StringData) {
      kind = ValueType.Kind.TEXT;
    }
    return ValueType.of(kind, type.getSize());
  }
}

package org.meshconv.hdf5.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meshconv.hdf5.Texts;
import org.meshconv.model.MeshException;

/**
 * The filters that a dataset's chunks passed through when they were written.
 *
 * @param filters the filters, in the order in which they were applied
 */
record FilterPipeline(List<Filter> filters) {
  static final FilterPipeline NONE = new FilterPipeline(List.of());

  /** The registered numbers of the filters that we undo. */
  private static final int DEFLATE = 1;

  private static final int SHUFFLE = 2;
  private static final int FLETCHER32 = 3;
  private static final int LZF = 32000;
  private static final int LZ4 = 32004;
  private static final int BITSHUFFLE = 32008;

  /** Those of HDF5's own filters that we do not undo. */
  private static final int SZIP = 4;

  private static final int N_BIT = 5;
  private static final int SCALE_OFFSET = 6;

  /** From this number on, filters are plug-ins, and a file has their names. */
  private static final int FIRST_PLUG_IN = 256;

  private static final Map<Integer, String> NAMES =
      Map.of(
          DEFLATE, "gzip",
          SHUFFLE, "shuffle",
          FLETCHER32, "Fletcher32",
          SZIP, "szip",
          N_BIT, "N-bit",
          SCALE_OFFSET, "scale-offset",
          LZF, "LZF",
          LZ4, "LZ4",
          BITSHUFFLE, "bitshuffle");

  /** A mask has a bit for each filter. */
  private static final int MOST_FILTERS = Integer.SIZE;

  /** The bytes that headers and checksums may add between two filters. */
  private static final int SLACK = 1024;

  /**
   * One filter.
   *
   * @param id its registered number
   * @param name what to call it
   * @param parameters its own settings
   */
  record Filter(int id, String name, List<Integer> parameters) {
    /** Returns a setting, or 0 if the file leaves it out. */
    int parameter(int index) {
      return index < parameters.size() ? parameters.get(index) : 0;
    }
  }

  static FilterPipeline read(Fields fields) {
    int version = fields.version(1, 2);
    int count = fields.u8();
    if (count > MOST_FILTERS) {
      throw fields.damaged("has " + count + " filters");
    }
    if (version == 1) {
      fields.skip(6);
    }
    List<Filter> filters = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      filters.add(readFilter(fields, version));
    }
    return new FilterPipeline(filters);
  }

  private static Filter readFilter(Fields fields, int version) {
    int id = fields.u16();
    int nameSize = version == 1 || id >= FIRST_PLUG_IN ? fields.u16() : 0;
    int parameterCount = fields.skip(2).u16(); // Behind the flags.
    // Plug-ins append a web address or a version to their names.
    String storedName = Texts.decode(fields.bytes(nameSize)).split("[;:]", -1)[0];
    List<Integer> parameters = new ArrayList<>();
    for (int index = 0; index < parameterCount; index++) {
      parameters.add((int) fields.u32());
    }
    if (version == 1 && parameterCount % 2 == 1) {
      fields.skip(4);
    }
    String name = NAMES.getOrDefault(id, (storedName + " (number " + id + ")").strip());
    return new Filter(id, name, parameters);
  }

  boolean isEmpty() {
    return filters.isEmpty();
  }

  List<String> names() {
    return filters.stream().map(Filter::name).toList();
  }

  /**
   * Undoes the filters, last to first.
   *
   * @param skipped a bit for each filter that these bytes did not pass through
   * @param size the bytes that must come out
   */
  byte[] decode(byte[] stored, int skipped, long size) {
    byte[] bytes = stored;
    // Bytes that are compressed twice can be somewhat more than the data, but not without bound.
    int limit = (int) Math.min(AddressSpace.LARGEST_ARRAY, size + size / 2 + SLACK);
    for (int index = filters.size() - 1; index >= 0; index--) {
      if ((skipped & (1 << index)) == 0) {
        bytes = undo(filters.get(index), bytes, new Unpacked(size, limit));
      }
    }
    if (bytes.length != size) {
      throw Refusals.damaged("it holds " + bytes.length + " bytes, where " + size + " belong");
    }
    return bytes;
  }

  private static byte[] undo(Filter filter, byte[] bytes, Unpacked room) {
    return switch (filter.id) {
      case DEFLATE -> Decompressors.inflate(bytes, room);
      case SHUFFLE -> Shuffles.unshuffleBytes(bytes, filter.parameter(0));
      case FLETCHER32 -> Fletcher32.verifyAndStrip(bytes);
      case LZF -> Decompressors.lzf(bytes, room);
      case LZ4 -> Decompressors.lz4(bytes, room);
      case BITSHUFFLE -> Shuffles.unshuffleBits(bytes, filter, room);
      default -> throw unsupported(filter.name);
    };
  }

  static MeshException unsupported(String name) {
    return Refusals.unsupported("the filter " + name, Refusals.WITHOUT_FILTERS);
  }
}

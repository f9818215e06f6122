package org.meshconv.hdf5.read;

import static org.meshconv.testing.Hdf5Library.DEFAULT;
import static org.meshconv.testing.Hdf5Library.UNLIMITED;
import static org.meshconv.testing.Hdf5Library.ok;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.meshconv.testing.Hdf5Library;

/** Has the HDF5 library write one dataset, named d, in a way that a seed chooses. */
final class RandomDataset {
  static final String NAME = "d";
  private static final List<String> INDICES =
      List.of("B-tree 1", "single", "implicit", "fixed array", "extensible array", "B-tree 2");

  /** What was chosen, for coverage and for the message of a failure. */
  final List<String> traits = new ArrayList<>();

  /** The type in the file, and the same in little-endian order. */
  long type;

  long littleEndianType;
  long[] shape;

  private final Random random;
  private final List<String> filters = new ArrayList<>();
  private long[] maximum;
  private long[] chunk;
  private int generation;

  RandomDataset(long seed) {
    random = new Random(seed);
  }

  void writeTo(Path path) {
    generation = random.nextInt(hdf5.H5F_LIBVER_LATEST + 1);
    traits.add("generation " + generation);
    chooseType();
    shape = random.longs(random.nextInt(5), 1, oneIn(3) ? 14 : 7).toArray();
    if (shape.length == 1) {
      shape[0] *= 1 + random.nextInt(200);
    }
    maximum = shape.clone();
    long list = chooseStorage();
    try (Hdf5Library library = Hdf5Library.create(path, generation, fileList())) {
      long stored = type;
      if (oneIn(5)) {
        traits.add("committed");
        stored = hdf5.H5Tcopy(type);
        ok(hdf5.H5Tcommit2(library.file, "t", stored, DEFAULT, DEFAULT, DEFAULT));
      }
      // A twin that comes first makes messages shared, where the file shares them.
      library.dataset("twin", stored, Hdf5Library.space(shape, maximum), list);
      long dataset = library.dataset(NAME, stored, Hdf5Library.space(shape, maximum), list);
      fill(dataset);
      if (chunk != null) {
        changeChunks(library, dataset);
      }
    }
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private long fileList() {
    long list = Hdf5Library.fileList();
    if (oneIn(5)) {
      traits.add("user block");
      ok(hdf5.H5Pset_userblock(list, 512L << random.nextInt(3)));
    }
    if (oneIn(5)) {
      traits.add("narrow numbers");
      // The library cannot read back an unlimited axis whose size has fewer than eight bytes.
      boolean unlimited = Arrays.stream(maximum).anyMatch(limit -> limit == UNLIMITED);
      ok(hdf5.H5Pset_sizes(list, oneIn(3) ? 8 : 4, unlimited || oneIn(3) ? 8 : 4));
    }
    if (oneIn(5)) {
      traits.add("shared messages");
      ok(hdf5.H5Pset_shared_mesg_nindexes(list, 1));
      ok(hdf5.H5Pset_shared_mesg_index(list, 0, hdf5.H5O_SHMESG_ALL_FLAG, 1));
    }
    if (oneIn(3)) {
      ok(hdf5.H5Pset_istore_k(list, 2));
    }
    return list;
  }

  private void chooseType() {
    int kind = random.nextInt(14);
    if (kind < 10) {
      littleEndianType = number(kind);
      type = inRandomOrder(littleEndianType);
      traits.add(kind < 8 ? "integer" : "real");
    } else if (kind == 10) {
      type = Hdf5Library.textType(1 + random.nextInt(9));
      littleEndianType = type;
      traits.add("text");
    } else if (kind == 11 && oneIn(2)) {
      type = RefusalTest.halfPrecision();
      littleEndianType = type;
      traits.add("16-bit reals");
    } else {
      chooseCompound();
    }
  }

  private void chooseCompound() {
    long[] members = random.ints(1 + random.nextInt(3), 0, 10).mapToLong(this::number).toArray();
    long size = Arrays.stream(members).map(hdf5::H5Tget_size).sum();
    type = hdf5.H5Tcreate(hdf5.H5T_COMPOUND, size);
    littleEndianType = hdf5.H5Tcreate(hdf5.H5T_COMPOUND, size);
    long offset = 0;
    for (long member : members) {
      ok(hdf5.H5Tinsert(type, "at" + offset, offset, inRandomOrder(member)));
      ok(hdf5.H5Tinsert(littleEndianType, "at" + offset, offset, member));
      offset += hdf5.H5Tget_size(member);
    }
    traits.add("compound");
  }

  private long number(int kind) {
    return new long[] {
          hdf5.H5T_STD_I8LE_g(), hdf5.H5T_STD_U8LE_g(), hdf5.H5T_STD_I16LE_g(),
          hdf5.H5T_STD_U16LE_g(), hdf5.H5T_STD_I32LE_g(), hdf5.H5T_STD_U32LE_g(),
          hdf5.H5T_STD_I64LE_g(), hdf5.H5T_STD_U64LE_g(), hdf5.H5T_IEEE_F32LE_g(),
          hdf5.H5T_IEEE_F64LE_g()
        }
        [kind];
  }

  private long inRandomOrder(long number) {
    long copy = hdf5.H5Tcopy(number);
    if (oneIn(2)) {
      traits.add("big-endian");
      ok(hdf5.H5Tset_order(copy, hdf5.H5T_ORDER_BE));
    }
    return copy;
  }

  private long chooseStorage() {
    long list = Hdf5Library.datasetList();
    int layout = random.nextInt(shape.length == 0 ? 2 : 10);
    if (layout == 0 && byteCount(shape) < 60_000) {
      traits.add("compact");
      ok(hdf5.H5Pset_layout(list, hdf5.H5D_COMPACT));
    } else if (layout <= 1) {
      traits.add("contiguous");
    } else {
      list = chooseChunks();
    }
    if (oneIn(2)) {
      traits.add("fill value");
      ok(hdf5.H5Pset_fill_value(list, type, new BytePointer(bytes(new long[0]))));
    }
    if (oneIn(6)) {
      traits.add("never filled");
      ok(hdf5.H5Pset_fill_time(list, hdf5.H5D_FILL_TIME_NEVER));
    }
    return list;
  }

  private long chooseChunks() {
    chunk = shape.clone();
    boolean single = oneIn(8);
    for (int axis = 0; axis < shape.length && !single; axis++) {
      maximum[axis] = oneIn(4) ? UNLIMITED : shape[axis] + (oneIn(3) ? random.nextInt(9) : 0);
      long largest = maximum[axis] == UNLIMITED ? shape[axis] + 2 : maximum[axis];
      chunk[axis] =
          oneIn(4) ? shape[axis] : 1 + random.nextLong(oneIn(2) ? largest : Math.min(3, largest));
    }
    for (int count = oneIn(3) ? 0 : 1 + random.nextInt(4); count > 0; count--) {
      filters.add(List.of("gzip", "shuffle", "Fletcher32").get(random.nextInt(3)));
    }
    if (traits.contains("integer") && oneIn(20)) {
      filters.clear();
      filters.add("scale-offset");
    }
    traits.addAll(filters);
    traits.add("chunks " + Arrays.toString(chunk) + " up to " + Arrays.toString(maximum));
    long list = pipeline(0);
    if (oneIn(3)) {
      ok(hdf5.H5Pset_alloc_time(list, hdf5.H5D_ALLOC_TIME_EARLY));
    }
    if (!filters.isEmpty() && generation >= hdf5.H5F_LIBVER_V110 && oneIn(4)) {
      traits.add("unfiltered edges");
      ok(hdf5.H5Pset_chunk_opts(list, hdf5.H5D_CHUNK_DONT_FILTER_PARTIAL_CHUNKS));
    }
    return list;
  }

  /** Returns the creation list of chunks that pass through the filters which a mask leaves. */
  private long pipeline(int mask) {
    long list = Hdf5Library.chunked(chunk);
    for (int index = 0; index < filters.size(); index++) {
      if ((mask & (1 << index)) == 0) {
        ok(
            switch (filters.get(index)) {
              case "gzip" -> hdf5.H5Pset_deflate(list, 1 + random.nextInt(9));
              case "shuffle" -> hdf5.H5Pset_shuffle(list);
              case "Fletcher32" -> hdf5.H5Pset_fletcher32(list);
              default -> hdf5.H5Pset_scaleoffset(list, hdf5.H5Z_SO_INT, 0);
            });
      }
    }
    return list;
  }

  private void fill(long dataset) {
    if (oneIn(2) || filters.contains("scale-offset")) {
      Hdf5Library.writeBox(dataset, type, new long[shape.length], shape, bytes(shape));
      return;
    }
    traits.add("partly written");
    for (int boxes = random.nextInt(3); boxes > 0; boxes--) {
      long[] start = Arrays.stream(shape).map(random::nextLong).toArray();
      long[] size = new long[shape.length];
      Arrays.setAll(size, axis -> 1 + random.nextLong(shape[axis] - start[axis]));
      Hdf5Library.writeBox(dataset, type, start, size, bytes(size));
    }
  }

  private void changeChunks(Hdf5Library library, long dataset) {
    int[] index = new int[1];
    ok(hdf5.H5Dget_chunk_index_type(dataset, index));
    traits.add(INDICES.get(index[0]));
    if (filters.contains("scale-offset")) {
      return;
    }
    boolean shufflesTwice = filters.indexOf("shuffle") != filters.lastIndexOf("shuffle");
    if (!filters.isEmpty() && !shufflesTwice && !traits.contains("unfiltered edges") && oneIn(2)) {
      writeMaskedChunk(library, dataset);
    } else if (oneIn(4) && !traits.contains("shared messages")) {
      // The library cannot itself read a dataset that it resized while its dataspace was shared.
      traits.add("resized");
      Arrays.setAll(
          shape,
          axis ->
              1 + random.nextLong(maximum[axis] == UNLIMITED ? shape[axis] + 5 : maximum[axis]));
      ok(hdf5.H5Dset_extent(dataset, shape));
    }
  }

  /** The library encodes a chunk with fewer filters elsewhere, and that is stored with its mask. */
  private void writeMaskedChunk(Hdf5Library library, long dataset) {
    traits.add("mask");
    int mask = 1 + random.nextInt((1 << filters.size()) - 1);
    long[] origin = new long[shape.length];
    long source = library.dataset("source", type, Hdf5Library.space(chunk), pipeline(mask));
    Hdf5Library.writeBox(source, type, origin, chunk, bytes(chunk));
    ok(hdf5.H5Dflush(source));
    long[] size = new long[1];
    ok(hdf5.H5Dget_chunk_storage_size(source, origin, size));
    long[] start = new long[shape.length];
    Arrays.setAll(start, axis -> random.nextLong(shape[axis]) / chunk[axis] * chunk[axis]);
    try (BytePointer encoded = new BytePointer(size[0])) {
      ok(hdf5.H5Dread_chunk(source, DEFAULT, origin, new int[1], encoded));
      ok(hdf5.H5Dwrite_chunk(dataset, DEFAULT, mask, start, size[0], encoded));
    }
  }

  private int byteCount(long[] box) {
    return (int) Arrays.stream(box).reduce(hdf5.H5Tget_size(type), (one, other) -> one * other);
  }

  /** Returns values that are noise, or that compress well. */
  private byte[] bytes(long[] box) {
    byte[] bytes = new byte[byteCount(box)];
    random.nextBytes(bytes);
    int kept = oneIn(2) ? 0xFF : 0x41;
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] &= (byte) kept;
    }
    return bytes;
  }
}

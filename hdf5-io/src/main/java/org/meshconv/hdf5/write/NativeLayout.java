package org.meshconv.hdf5.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;

/** Lays out a file with the HDF5 library. The library is not thread-safe, so one lock guards it. */
final class NativeLayout {
  private static final Object LOCK = new Object();
  private static final long DEFAULT = 0;
  private static final long HEADER_ROOM = 1024;
  private static @Nullable Boolean available;

  private final Map<NewObject, Long> addresses;
  private final Map<String, Long> types = new HashMap<>();
  private final List<Long> lists = new ArrayList<>();
  private final long groupList;
  private final long datasetList;
  private final long unicodeLinkList;

  private NativeLayout(boolean ordered, Map<NewObject, Long> addresses) throws IOException {
    this.addresses = addresses;
    groupList = groupList(hdf5.H5P_CLS_GROUP_CREATE_ID_g(), ordered);
    datasetList = list(hdf5.H5P_CLS_DATASET_CREATE_ID_g());
    check(hdf5.H5Pset_obj_track_times(datasetList, false));
    check(hdf5.H5Pset_alloc_time(datasetList, hdf5.H5D_ALLOC_TIME_EARLY));
    check(hdf5.H5Pset_fill_time(datasetList, hdf5.H5D_FILL_TIME_NEVER));
    unicodeLinkList = list(hdf5.H5P_CLS_LINK_CREATE_ID_g());
    check(hdf5.H5Pset_char_encoding(unicodeLinkList, hdf5.H5T_CSET_UTF8));
  }

  /** Loads the library if need be, and returns whether that worked. */
  static boolean isAvailable() {
    synchronized (LOCK) {
      if (available == null) {
        try {
          Loader.load(hdf5.class);
          // Closing files at exit would race with a writer that is being interrupted.
          hdf5.H5dont_atexit();
          available = hdf5.H5open() >= 0;
        } catch (LinkageError | RuntimeException e) {
          available = false;
        }
      }
      return available;
    }
  }

  /** Lays out the file, or returns false if the library cannot reach it by its name. */
  static boolean write(Path file, NewObject root, boolean ordered, Map<NewObject, Long> addresses)
      throws IOException {
    byte[] name = NativePaths.bytesOf(file);
    if (name == null) {
      return false;
    }
    requireRoom(file, root);
    synchronized (LOCK) {
      hdf5.H5Eset_auto2(DEFAULT, null, null);
      NativeLayout layout = new NativeLayout(ordered, addresses);
      try {
        return layout.file(name, root, ordered);
      } finally {
        for (long list : layout.lists) {
          hdf5.H5Pclose(list);
        }
        for (long type : layout.types.values()) {
          hdf5.H5Tclose(type);
        }
      }
    }
  }

  /**
   * A file that the library fails to close makes it crash when the JVM exits. So a full disk or a
   * limit on the file's size must show here, on as many bytes as the library will write.
   */
  private static void requireRoom(Path file, NewObject root) throws IOException {
    long headers = HEADER_ROOM * (16 + total(root, node -> 1));
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.CREATE)) {
      ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
      while (channel.position() < headers) {
        channel.write(zeros.clear());
      }
      channel.write(
          zeros.clear(),
          headers + total(root, node -> node.values == null ? 0 : node.values.byteCount()));
      channel.truncate(0);
    }
  }

  private static long total(NewObject node, ToLongFunction<NewObject> amount) {
    long sum = amount.applyAsLong(node);
    for (NewObject child : node.children) {
      sum += total(child, amount);
    }
    return sum;
  }

  private boolean file(byte[] path, NewObject root, boolean ordered) throws IOException {
    long access = list(hdf5.H5P_CLS_FILE_ACCESS_ID_g());
    check(hdf5.H5Pset_libver_bounds(access, hdf5.H5F_LIBVER_V18, hdf5.H5F_LIBVER_V18));
    // Cluster file systems often refuse locks, and nobody else knows the temporary file.
    check(hdf5.H5Pset_file_locking(access, false, true));
    long file;
    long creation = groupList(hdf5.H5P_CLS_FILE_CREATE_ID_g(), ordered);
    try (BytePointer name = terminated(path)) {
      file = hdf5.H5Fcreate(name, hdf5.H5F_ACC_TRUNC, creation, access);
    }
    if (file < 0) {
      return false;
    }
    int closed;
    try {
      fill(file, root);
    } finally {
      closed = hdf5.H5Fclose(file);
    }
    check(closed);
    return true;
  }

  private void fill(long object, NewObject node) throws IOException {
    for (NewObject.Attribute attribute : node.attributes) {
      attribute(object, attribute);
    }
    for (NewObject child : node.children) {
      long linkList =
          StandardCharsets.US_ASCII.newEncoder().canEncode(child.name) ? DEFAULT : unicodeLinkList;
      try (BytePointer name = text(child.name)) {
        if (child.linkPath != null) {
          link(object, name, child.linkFile, child.linkPath);
        } else if (child.values != null) {
          dataset(object, name, linkList, child, child.values);
        } else {
          long group = check(hdf5.H5Gcreate2(object, name, linkList, groupList, DEFAULT));
          try {
            fill(group, child);
          } finally {
            hdf5.H5Gclose(group);
          }
        }
      }
    }
  }

  private void dataset(
      long parent, BytePointer name, long linkList, NewObject node, ReservedArray values)
      throws IOException {
    long space = space(values.shape());
    long dataset =
        hdf5.H5Dcreate2(parent, name, type(values.type()), space, linkList, datasetList, DEFAULT);
    hdf5.H5Sclose(space);
    check(dataset);
    try {
      addresses.put(node, hdf5.H5Dget_offset(dataset));
      fill(dataset, node);
    } finally {
      hdf5.H5Dclose(dataset);
    }
  }

  private static void link(long parent, BytePointer name, String file, String path)
      throws IOException {
    try (BytePointer target = text(path);
        BytePointer other = text(file)) {
      check(
          file.isEmpty()
              ? hdf5.H5Lcreate_soft(target, parent, name, DEFAULT, DEFAULT)
              : hdf5.H5Lcreate_external(other, target, parent, name, DEFAULT, DEFAULT));
    }
  }

  private void attribute(long object, NewObject.Attribute attribute) throws IOException {
    long[] shape = new long[attribute.shape().size()];
    Arrays.setAll(shape, attribute.shape()::get);
    long space = space(shape);
    long type = type(attribute.type());
    byte[] bytes = new byte[attribute.bytes().limit() + 1];
    attribute.bytes().get(0, bytes, 0, bytes.length - 1);
    try (BytePointer name = text(attribute.name());
        BytePointer value = new BytePointer(bytes)) {
      long id = check(hdf5.H5Acreate2(object, name, type, space, DEFAULT, DEFAULT));
      int written = hdf5.H5Awrite(id, type, value);
      hdf5.H5Aclose(id);
      check(written);
    } finally {
      hdf5.H5Sclose(space);
    }
  }

  private static long space(long[] shape) throws IOException {
    return check(
        shape.length == 0
            ? hdf5.H5Screate(hdf5.H5S_SCALAR)
            : hdf5.H5Screate_simple(shape.length, shape, (long[]) null));
  }

  private long type(ValueType type) throws IOException {
    StringBuilder key = new StringBuilder().append(type.kind()).append(type.size());
    for (ValueType.Member member : type.members()) {
      key.append(' ')
          .append(member.name())
          .append(member.offset())
          .append(':')
          .append(type(member.type()));
    }
    Long known = types.get(key.toString());
    if (known == null) {
      known = newType(type);
      types.put(key.toString(), known);
    }
    return known;
  }

  private long newType(ValueType type) throws IOException {
    int size = type.size();
    long id =
        check(
            switch (type.kind()) {
              case SIGNED -> hdf5.H5Tcopy(signedType(size));
              case UNSIGNED -> hdf5.H5Tcopy(unsignedType(size));
              case REAL ->
                  hdf5.H5Tcopy(size == 4 ? hdf5.H5T_IEEE_F32LE_g() : hdf5.H5T_IEEE_F64LE_g());
              case TEXT, NUL_FILLED_TEXT, BLANK_FILLED_TEXT -> hdf5.H5Tcopy(hdf5.H5T_C_S1_g());
              case COMPOUND -> hdf5.H5Tcreate(hdf5.H5T_COMPOUND, size);
              case OTHER ->
                  throw new IllegalArgumentException("values of an unknown type cannot be written");
            });
    if (type.isText()) {
      check(hdf5.H5Tset_size(id, size));
      check(hdf5.H5Tset_strpad(id, HeaderEncoder.padding(type)));
    }
    for (ValueType.Member member : type.members()) {
      check(hdf5.H5Tinsert(id, member.name(), member.offset(), type(member.type())));
    }
    return id;
  }

  private static long signedType(int size) {
    return switch (size) {
      case Byte.BYTES -> hdf5.H5T_STD_I8LE_g();
      case Short.BYTES -> hdf5.H5T_STD_I16LE_g();
      case Integer.BYTES -> hdf5.H5T_STD_I32LE_g();
      default -> hdf5.H5T_STD_I64LE_g();
    };
  }

  private static long unsignedType(int size) {
    return switch (size) {
      case Byte.BYTES -> hdf5.H5T_STD_U8LE_g();
      case Short.BYTES -> hdf5.H5T_STD_U16LE_g();
      case Integer.BYTES -> hdf5.H5T_STD_U32LE_g();
      default -> hdf5.H5T_STD_U64LE_g();
    };
  }

  private long groupList(long kind, boolean ordered) throws IOException {
    long list = list(kind);
    check(hdf5.H5Pset_obj_track_times(list, false));
    if (ordered) {
      check(
          hdf5.H5Pset_link_creation_order(
              list, hdf5.H5P_CRT_ORDER_TRACKED | hdf5.H5P_CRT_ORDER_INDEXED));
    }
    return list;
  }

  private long list(long kind) throws IOException {
    long list = check(hdf5.H5Pcreate(kind));
    lists.add(list);
    return list;
  }

  private static BytePointer text(String text) {
    return terminated(text.getBytes(StandardCharsets.UTF_8));
  }

  private static BytePointer terminated(byte[] bytes) {
    return new BytePointer(Arrays.copyOf(bytes, bytes.length + 1));
  }

  private static long check(long status) throws IOException {
    if (status < 0) {
      throw new IOException("the HDF5 library could not write the file; is the disk full?");
    }
    return status;
  }
}

package org.meshconv.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.bytedeco.hdf5.global.hdf5;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;

/** A file that is open in the HDF5 library, which is the judge of our reading and writing. */
public final class Hdf5Library implements AutoCloseable {
  public static final long DEFAULT = 0;
  public static final long UNLIMITED = -1;
  private static final long ALL = 0;

  public final long file;

  private Hdf5Library(long file) {
    this.file = ok(file);
  }

  /** Skips the test on a platform that the library has no natives for. CI must have them. */
  public static void assumePresent() {
    try {
      Loader.load(hdf5.class);
      hdf5.H5open();
    } catch (LinkageError e) {
      assumeTrue(Boolean.getBoolean("tools.required"), "the HDF5 library is absent");
      throw e;
    }
  }

  /** Creates a file in the oldest format that a release, such as H5F_LIBVER_V18, has. */
  public static Hdf5Library create(Path path, int generation) {
    return create(path, generation, fileList());
  }

  /** Creates a file with a list of creation properties. */
  public static Hdf5Library create(Path path, int generation, long creation) {
    return new Hdf5Library(
        hdf5.H5Fcreate(path.toString(), hdf5.H5F_ACC_TRUNC, creation, accessList(generation)));
  }

  public static Hdf5Library open(Path path) {
    return new Hdf5Library(
        hdf5.H5Fopen(path.toString(), hdf5.H5F_ACC_RDWR, accessList(hdf5.H5F_LIBVER_V18)));
  }

  public static long accessList(int generation) {
    long access = ok(hdf5.H5Pcreate(hdf5.H5P_CLS_FILE_ACCESS_ID_g()));
    ok(hdf5.H5Pset_libver_bounds(access, generation, hdf5.H5F_LIBVER_LATEST));
    ok(hdf5.H5Pset_fclose_degree(access, hdf5.H5F_CLOSE_STRONG));
    return access;
  }

  public static long fileList() {
    return timeless(hdf5.H5P_CLS_FILE_CREATE_ID_g());
  }

  public static long groupList() {
    return timeless(hdf5.H5P_CLS_GROUP_CREATE_ID_g());
  }

  public static long datasetList() {
    return timeless(hdf5.H5P_CLS_DATASET_CREATE_ID_g());
  }

  /** Without times in it, a file has the same bytes in every run. */
  private static long timeless(long kind) {
    long list = ok(hdf5.H5Pcreate(kind));
    ok(hdf5.H5Pset_obj_track_times(list, false));
    return list;
  }

  public static long chunked(long... chunk) {
    long list = datasetList();
    ok(hdf5.H5Pset_chunk(list, chunk.length, chunk));
    return list;
  }

  public static long space(long... shape) {
    return space(shape, shape);
  }

  public static long space(long[] shape, long[] maximum) {
    return ok(
        shape.length == 0
            ? hdf5.H5Screate(hdf5.H5S_SCALAR)
            : hdf5.H5Screate_simple(shape.length, shape, maximum));
  }

  public static long doubleType() {
    return hdf5.H5T_IEEE_F64LE_g();
  }

  public static long textType(long size) {
    long type = ok(hdf5.H5Tcopy(hdf5.H5T_C_S1_g()));
    ok(hdf5.H5Tset_size(type, size));
    return type;
  }

  public long group(String name, long list) {
    return ok(hdf5.H5Gcreate2(file, name(name), DEFAULT, list, DEFAULT));
  }

  public long dataset(String name, long type, long space, long list) {
    return ok(hdf5.H5Dcreate2(file, name(name), type, space, DEFAULT, list, DEFAULT));
  }

  /** Writes a whole dataset, converting from doubles. */
  public static void write(long dataset, double... values) {
    try (DoublePointer pointer = new DoublePointer(values)) {
      ok(hdf5.H5Dwrite(dataset, hdf5.H5T_NATIVE_DOUBLE_g(), ALL, ALL, DEFAULT, pointer));
    }
  }

  /** Writes a box of a dataset, from bytes of a type. */
  public static void writeBox(long dataset, long type, long[] start, long[] size, byte[] bytes) {
    long selection = ok(hdf5.H5Dget_space(dataset));
    if (start.length > 0) {
      ok(hdf5.H5Sselect_hyperslab(selection, hdf5.H5S_SELECT_SET, start, null, size, null));
    }
    try (BytePointer pointer = new BytePointer(bytes)) {
      ok(hdf5.H5Dwrite(dataset, type, space(size), selection, DEFAULT, pointer));
    }
  }

  /** Reads a whole dataset, converted to a type, into bytes that start as zeros. */
  public byte[] read(String name, long type) {
    long dataset = ok(hdf5.H5Dopen2(file, name(name), DEFAULT));
    long count = hdf5.H5Sget_simple_extent_npoints(hdf5.H5Dget_space(dataset));
    byte[] bytes = new byte[(int) (count * hdf5.H5Tget_size(type))];
    try (BytePointer pointer = new BytePointer(new byte[bytes.length + 1])) {
      ok(hdf5.H5Dread(dataset, type, ALL, ALL, DEFAULT, pointer));
      pointer.get(bytes);
    }
    return bytes;
  }

  /** Gives an object an attribute, from bytes of the attribute's own type. */
  public static void attribute(long object, String name, long type, long space, byte[] bytes) {
    long attribute = ok(hdf5.H5Acreate2(object, name(name), type, space, DEFAULT, DEFAULT));
    try (BytePointer pointer = new BytePointer(Arrays.copyOf(bytes, bytes.length + 1))) {
      ok(hdf5.H5Awrite(attribute, type, pointer));
    }
    ok(hdf5.H5Aclose(attribute));
  }

  public static BytePointer name(String name) {
    return new BytePointer((name + "\0").getBytes(StandardCharsets.UTF_8));
  }

  /** Returns what a call of the library returned, which must not be its sign of failure. */
  public static long ok(long status) {
    if (status < 0) {
      throw new IllegalStateException("the HDF5 library failed");
    }
    return status;
  }

  @Override
  public void close() {
    ok(hdf5.H5Fclose(file));
  }
}

package org.meshconv.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.MeshException;

/** An HDF5 file that is open for reading. */
public final class Hdf5File implements Closeable {
  private static final long SIGNATURE = 0x894844460D0A1A0AL;

  private final FileChannel channel;
  private final HdfFile file;
  private final BoundedStorage storage;
  private @Nullable Hdf5Node root;

  private Hdf5File(FileChannel channel, HdfFile file) {
    this.channel = channel;
    this.file = file;
    storage =
        new BoundedStorage(
            new UnmappedChannel(channel), file.getHdfBackingStorage().getSuperblock(), file.size());
  }

  /** Returns whether the file has HDF5's signature, at its start or behind a user block. */
  public static boolean isHdf5(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return superblock(channel) >= 0;
    }
  }

  /** Opens a file, and refuses it if it is shorter than it says. */
  public static Hdf5File open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    try {
      requireWhole(channel);
      return new Hdf5File(channel, guarded("/", () -> new HdfFile(new UnmappedChannel(channel))));
    } catch (OutOfMemoryError e) {
      // jhdf reads the root's header before any bound can be set.
      channel.close();
      throw new MeshException(
          "/: the HDF5 structure is damaged (its root is longer than the file)", e);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  public Hdf5Node root() {
    root = root == null ? new Hdf5Node(this, "", "", guarded("/", file::getAddress)) : root;
    return root;
  }

  HdfFile library() {
    return file;
  }

  BoundedStorage storage() {
    return storage;
  }

  FileChannel channel() {
    return channel;
  }

  /** Runs a call into jhdf, which answers a damaged file with any kind of exception. */
  static <T> T guarded(String place, Supplier<T> call) {
    try {
      return call.get();
    } catch (MeshException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      String detail = root instanceof HdfException ? " (" + root.getMessage() + ")" : "";
      throw new MeshException(place + ": the HDF5 structure is damaged or unsupported" + detail, e);
    }
  }

  private static long superblock(FileChannel channel) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8);
    for (long at = 0; at + 8 <= channel.size(); at = Math.max(512, 2 * at)) {
      if (channel.read(bytes.clear(), at) == 8 && bytes.getLong(0) == SIGNATURE) {
        return at;
      }
    }
    return -1;
  }

  private static void requireWhole(FileChannel channel) throws IOException {
    long start = superblock(channel);
    if (start < 0) {
      throw new MeshException("is no HDF5 file");
    }
    ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    if (channel.read(bytes, start) < 48) {
      throw new MeshException("is truncated: it ends inside the HDF5 header");
    }
    int version = bytes.get(8);
    int width = bytes.get(version < 2 ? 13 : 9);
    int at = (version == 0 ? 24 : version == 1 ? 28 : 12) + 2 * width;
    long stated =
        width == 8 ? bytes.getLong(at) : width == 4 ? Integer.toUnsignedLong(bytes.getInt(at)) : 0;
    if (stated > channel.size()) {
      throw new MeshException(
          "is truncated: it has "
              + channel.size()
              + " of the "
              + stated
              + " bytes that its HDF5 header states; copy or export it again");
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

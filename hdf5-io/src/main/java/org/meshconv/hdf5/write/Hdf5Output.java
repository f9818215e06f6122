package org.meshconv.hdf5.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.meshconv.hdf5.ByteTarget;
import org.meshconv.hdf5.WriteQueue;

/**
 * Writes an HDF5 file in two steps. The tree is laid out, with contiguous space for every dataset.
 * Then the caller fills that space by position, from any number of threads.
 */
public final class Hdf5Output implements Closeable {
  private final FileChannel channel;

  private Hdf5Output(FileChannel channel) {
    this.channel = channel;
  }

  /** Starts loading the HDF5 library on another thread. */
  public static void prepare() {
    if (isJhdfForced()) {
      return;
    }
    Thread loader = new Thread(NativeLayout::isAvailable, "meshconv-hdf5-loader");
    loader.setDaemon(true);
    try {
      loader.start();
    } catch (OutOfMemoryError e) {
      // The system allows no more threads, so the writer loads the library when it needs it.
    }
  }

  /**
   * Lays out a file, in a format that HDF5 1.8 opens, and gives every reserved array its place. The
   * HDF5 library does that if it is there and can reach the file.
   *
   * @param ordered whether groups track the order in which their members were created
   */
  public static Hdf5Output create(Path file, NewObject root, boolean ordered) throws IOException {
    Map<NewObject, Long> addresses = new HashMap<>();
    boolean laidOut =
        !isJhdfForced()
            && NativeLayout.isAvailable()
            && NativeLayout.write(file, root, ordered, addresses);
    FileChannel channel = laidOut ? FileChannel.open(file, StandardOpenOption.WRITE) : empty(file);
    try {
      if (!laidOut) {
        JhdfLayout.write(ByteTarget.of(channel, 0), root, ordered, addresses);
      }
      bind(root, addresses, new WriteQueue(ByteTarget.of(channel, 0)));
    } catch (RuntimeException e) {
      channel.close();
      throw e;
    }
    return new Hdf5Output(channel);
  }

  private static FileChannel empty(Path file) throws IOException {
    return FileChannel.open(
        file,
        StandardOpenOption.WRITE,
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING);
  }

  private static boolean isJhdfForced() {
    return "jhdf".equals(System.getProperty("meshconv.hdf5.writer"));
  }

  private static void bind(NewObject node, Map<NewObject, Long> addresses, WriteQueue file) {
    if (node.values != null) {
      node.values.bind(file.from(Objects.requireNonNull(addresses.get(node))));
    }
    for (NewObject child : node.children) {
      bind(child, addresses, file);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

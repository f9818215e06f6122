package org.meshconv.hdf5;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Writes an HDF5 file in two steps. A library lays out the tree and reserves contiguous space for
 * every dataset. Then the caller fills that space by position, from any number of threads.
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
    loader.start();
  }

  /**
   * Lays out the file, in a format that HDF5 1.8 opens, and gives every region its place.
   *
   * @param ordered whether groups track the order in which their members were created
   */
  public static Hdf5Output create(Path file, Plan root, boolean ordered) throws IOException {
    Map<Plan, Long> addresses = new HashMap<>();
    if (isJhdfForced() || !NativeLayout.isAvailable()) {
      JhdfLayout.write(file, root, ordered, addresses);
    } else {
      NativeLayout.write(file, root, ordered, addresses);
    }
    FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
    try {
      bind(root, addresses, channel);
    } catch (RuntimeException e) {
      channel.close();
      throw e;
    }
    return new Hdf5Output(channel);
  }

  private static boolean isJhdfForced() {
    return "jhdf".equals(System.getProperty("meshconv.hdf5.writer"));
  }

  private static void bind(Plan plan, Map<Plan, Long> addresses, FileChannel channel) {
    if (plan.region != null) {
      plan.region.bind(channel, Objects.requireNonNull(addresses.get(plan)));
      if (plan.content != null) {
        plan.region.write(0, ByteBuffer.wrap(plan.content));
      }
    }
    for (Plan child : plan.children) {
      bind(child, addresses, channel);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

package org.meshconv.hdf5.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.MeshException;

/** An HDF5 file that is open for reading. */
public final class Hdf5File implements Closeable {
  private static final int PIECE_SIZE = 1 << 16;

  private final Superblock superblock;
  private final SharedMessages shared;
  private final VariableTexts variableTexts;
  private @Nullable Hdf5Node root;

  private Hdf5File(Superblock superblock) {
    this.superblock = superblock;
    shared = new SharedMessages(superblock.space(), superblock.sharedTable());
    variableTexts = new VariableTexts(superblock.space());
  }

  /** Returns whether the file has HDF5's signature, at its start or behind a user block. */
  public static boolean isHdf5(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return Superblock.find(channel) >= 0;
    }
  }

  /**
   * Opens a file.
   *
   * @throws MeshException if it is no HDF5 file, is shorter than it says, or was never closed
   */
  public static Hdf5File open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    try {
      return new Hdf5File(Superblock.read(channel));
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  public Hdf5Node root() {
    if (root == null) {
      root = Hdf5Node.root(this, superblock.root());
    }
    return root;
  }

  /** Returns whether a program has put anything but zeros before the HDF5 data. */
  public boolean hasUserContent() {
    ByteSource userBlock = ByteSource.of(space().channel(), 0);
    for (long at = 0; at < space().base(); at += PIECE_SIZE) {
      ByteBuffer piece = ByteBuffer.allocate((int) Math.min(PIECE_SIZE, space().base() - at));
      userBlock.read(at, piece);
      if (!piece.flip().equals(ByteBuffer.allocate(piece.limit()))) {
        return true;
      }
    }
    return false;
  }

  AddressSpace space() {
    return superblock.space();
  }

  SharedMessages shared() {
    return shared;
  }

  /** Returns the array that stored bytes of a type stand for. */
  StoredArray array(String place, Datatype type, long[] shape, ByteSource bytes) {
    if (type.variableText()) {
      return variableTexts.resolve(place, type.value(), shape, bytes);
    }
    return new StoredArray(place, type.value(), type.order(), shape, bytes);
  }

  @Override
  public void close() throws IOException {
    space().channel().close();
  }
}

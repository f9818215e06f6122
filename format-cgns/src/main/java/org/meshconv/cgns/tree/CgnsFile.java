package org.meshconv.cgns.tree;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.model.BadInputException;
import org.meshconv.model.FileAccessException;

/** An open CGNS file in either container, with the files that its links lead to. */
public final class CgnsFile implements AutoCloseable {
  private static final int NOT_YET_READ = -1;

  private final Path path;
  private final Closeable container;
  private final StoredNode storedRoot;

  /** The files that links have led to, by their real paths. They all share this map. */
  private final Map<Path, CgnsFile> opened;

  private @Nullable TreeNode root;
  private int version = NOT_YET_READ;

  private CgnsFile(
      Path path, Closeable container, StoredNode storedRoot, Map<Path, CgnsFile> opened) {
    this.path = path;
    this.container = container;
    this.storedRoot = storedRoot;
    this.opened = opened;
  }

  /** Returns whether the bytes are those of a CGNS file. */
  public static boolean recognises(Path path) throws IOException {
    if (AdfFile.isAdf(path)) {
      return true;
    }
    if (!Hdf5File.isHdf5(path)) {
      return false;
    }
    try (Hdf5File file = Hdf5File.open(path)) {
      for (Hdf5Node child : file.root().children()) {
        if (child.name().equals(" format") || child.text("label").startsWith("CGNS")) {
          return true;
        }
      }
      return false;
    }
  }

  public static CgnsFile open(Path path) throws IOException {
    return open(path, new HashMap<>());
  }

  private static CgnsFile open(Path path, Map<Path, CgnsFile> opened) throws IOException {
    Path real = path.toRealPath();
    CgnsFile file = opened.get(real);
    if (file != null) {
      return file;
    }
    if (!Files.isRegularFile(real) || !recognises(path)) {
      throw new BadInputException("is no CGNS file");
    }
    Closeable container = AdfFile.isAdf(path) ? FileChannel.open(path) : Hdf5File.open(path);
    try {
      StoredNode root =
          container instanceof FileChannel channel
              ? AdfFile.open(channel).root()
              : Hdf5Group.root((Hdf5File) container);
      file = new CgnsFile(path, container, root, opened);
    } catch (IOException | RuntimeException e) {
      container.close();
      throw e;
    }
    opened.put(real, file);
    return file;
  }

  /** Returns a tree in memory as a file, from which no link leads to another. */
  static CgnsFile held(StoredNode root) {
    return new CgnsFile(Path.of(""), () -> {}, root, new HashMap<>());
  }

  public Path path() {
    return path;
  }

  public boolean isAdf() {
    return container instanceof FileChannel;
  }

  /** Returns whether another program has put content before the HDF5 data. */
  public boolean hasUserContent() {
    return container instanceof Hdf5File hdf5 && hdf5.hasUserContent();
  }

  public TreeNode root() {
    if (root == null) {
      root = new TreeNode(this, storedRoot, null, "");
    }
    return root;
  }

  /** Returns the file's stamp, to be compared with those of {@link CgnsVersion}. */
  public int version() {
    if (version == NOT_YET_READ) {
      version = CgnsVersion.UNSTAMPED;
      for (TreeNode child : root().storedChildren()) {
        if (child.label().equals(CgnsVersion.LABEL) && child.hasData()) {
          version = CgnsVersion.stamp(child.reals(1)[0]);
        }
      }
    }
    return version;
  }

  /** Opens the file that a link names, relative to this one. */
  CgnsFile linked(String name) {
    if (!name.isEmpty() && storedRoot instanceof HeldNode) {
      throw new BadInputException("that file could not be read");
    }
    try {
      return name.isEmpty() ? this : open(path.resolveSibling(name), opened);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new BadInputException("that file does not exist", e);
    } catch (IOException e) {
      throw new FileAccessException("that file cannot be read", e);
    }
  }

  /** Returns the real paths of this file and of those that links have led to so far. */
  public Set<Path> openedFiles() {
    return Set.copyOf(opened.keySet());
  }

  @Override
  public void close() throws IOException {
    for (CgnsFile file : opened.values()) {
      file.container.close();
    }
  }
}

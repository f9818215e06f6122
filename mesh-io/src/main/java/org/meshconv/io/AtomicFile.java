package org.meshconv.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.MeshException;

/**
 * Writes a file under a temporary name beside its target, and renames it into place when it is
 * whole. A failure or an interrupt leaves nothing behind, and any earlier file as it was.
 */
public final class AtomicFile {
  /** Fills the temporary file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path temporary) throws IOException;
  }

  /** How long a shutdown waits before it deletes the temporary file a second time. */
  private static final long GRACE_MILLIS = 200;

  private AtomicFile() {}

  /** Returns whether two paths are one existing file, through whatever links. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Refuses a target that cannot be written, before any time is spent on its content. */
  public static void requireWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    String cause = "";
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      cause = "exists and is no regular file";
    } else if (folder == null || !Files.isDirectory(folder)) {
      cause = "its folder does not exist";
    } else if (Files.exists(target) && !Files.isWritable(target)) {
      cause = "is write-protected";
    } else if (!Files.isSymbolicLink(target) && !Files.isWritable(folder)) {
      cause = "its folder is not writable";
    }
    if (!cause.isEmpty()) {
      throw new FileAccessException(cause).in(target);
    }
  }

  /**
   * Makes or replaces the target. A link is followed, and a replaced file keeps its permissions.
   *
   * @throws FileAccessException if the target cannot be written, or the content's own input or
   *     output fails
   */
  public static void write(Path target, Content content) {
    requireWritable(target);
    try {
      Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      Path temporary =
          Files.createFile(
              real.resolveSibling(
                  ".meshconv-"
                      + Long.toHexString(System.nanoTime())
                      + "-"
                      + Thread.currentThread().getId()
                      + ".tmp"));
      Thread cleaner = new Thread(() -> discardAtExit(temporary));
      try {
        Runtime.getRuntime().addShutdownHook(cleaner);
        if (real.getFileSystem().equals(FileSystems.getDefault())) {
          content.writeTo(temporary);
          publish(temporary, real);
        } else {
          writeThroughLocalFile(content, temporary);
          Files.move(temporary, real, StandardCopyOption.REPLACE_EXISTING);
        }
      } finally {
        discard(temporary);
        forget(cleaner);
      }
    } catch (IOException e) {
      throw MeshException.of(target, e);
    } catch (UncheckedIOException e) {
      throw MeshException.of(target, Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Writers use C code, write by position and open their file more than once. Only the machine's
   * own file system is sure to allow all that, so any other, such as a zip file, gets a copy.
   */
  private static void writeThroughLocalFile(Content content, Path destination) throws IOException {
    Path local = Files.createTempFile("meshconv-", ".tmp");
    Thread cleaner = new Thread(() -> discardAtExit(local));
    try {
      Runtime.getRuntime().addShutdownHook(cleaner);
      content.writeTo(local);
      try (OutputStream out = Files.newOutputStream(destination)) {
        Files.copy(local, out);
      }
    } finally {
      discard(local);
      forget(cleaner);
    }
  }

  private static void publish(Path temporary, Path target) throws IOException {
    if (Files.exists(target)) {
      // Without this, a crash could replace the old content by a file whose bytes never arrived.
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      keepAccess(target, temporary);
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void keepAccess(Path old, Path temporary) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
      try {
        view.setPermissions(before.permissions());
        view.setGroup(before.group());
        view.setOwner(before.owner());
      } catch (FileSystemException e) {
        // Only root may give a file away, and some file systems have no owners at all.
      }
    }
  }

  /** The writer runs on during the shutdown, and a library may be about to make the file anew. */
  private static void discardAtExit(Path temporary) {
    discard(temporary);
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    discard(temporary);
  }

  private static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The failure that led here is the one worth telling.
    }
  }

  private static void forget(Thread cleaner) {
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The JVM is already shutting down, and runs the hook.
    }
  }
}

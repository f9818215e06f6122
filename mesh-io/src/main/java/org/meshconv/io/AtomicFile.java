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
import java.util.zip.GZIPOutputStream;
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

  /** The most links that lead one to the next, as in Linux. */
  private static final int MOST_LINKS = 40;

  private static final int GZIP_BUFFER = 1 << 16;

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
    Path folder = followed(target).getParent();
    String cause = "";
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      cause = "exists and is no regular file";
    } else if (folder == null || !Files.isDirectory(folder)) {
      cause =
          Files.isSymbolicLink(target)
              ? "links into a folder that does not exist"
              : "its folder does not exist";
    } else if (Files.exists(target) && !Files.isWritable(target)) {
      cause = "is write-protected";
    } else if (!Files.isWritable(folder)) {
      cause = "its folder is not writable";
    }
    if (!cause.isEmpty()) {
      throw new FileAccessException(cause).in(target);
    }
  }

  /** Returns where a path leads, even if a link's target does not exist yet. */
  static Path followed(Path target) {
    Path path = target.toAbsolutePath();
    try {
      for (int links = 0; Files.isSymbolicLink(path); links++) {
        if (links == MOST_LINKS) {
          throw new FileAccessException("its links form a loop").in(target);
        }
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
    } catch (IOException e) {
      throw MeshException.of(target, e);
    }
    return path;
  }

  /**
   * Makes or replaces the target. A link is followed, and a replaced file keeps its permissions.
   *
   * @throws FileAccessException if the target cannot be written, or the content's own input or
   *     output fails
   */
  public static void write(Path target, Content content) {
    requireWritable(target);
    Path real = followed(target);
    guarded(
        target,
        real,
        path -> {
          try (Temporary temporary = Temporary.of(Files.createFile(Temporary.nameBeside(path)))) {
            if (path.getFileSystem().equals(FileSystems.getDefault())) {
              content.writeTo(temporary.path());
              publish(temporary.path(), path);
            } else {
              writeThroughLocalFile(content, temporary.path());
              Files.move(temporary.path(), path, StandardCopyOption.REPLACE_EXISTING);
            }
          }
        });
  }

  /**
   * Returns content that also makes a further file, with an ending, which then becomes a target.
   */
  public static Content withCompanion(Content content, String ending, Path target) {
    return file -> {
      try (Temporary companion = Temporary.of(Siblings.ofTemporary(ending, file))) {
        content.writeTo(file);
        write(target, temporary -> Files.write(temporary, Files.readAllBytes(companion.path())));
      }
    };
  }

  /** Returns content that is made by some other, and then compressed with gzip. */
  public static Content gzipped(Content plain) {
    return file -> {
      try (Temporary whole = Temporary.of(Files.createFile(Temporary.nameBeside(file)))) {
        plain.writeTo(whole.path());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file), GZIP_BUFFER)) {
          Files.copy(whole.path(), out);
        }
      }
    };
  }

  /**
   * Runs work on a path, and makes a failure of the system name the target as the user wrote it.
   */
  static void guarded(Path target, Path real, Content work) {
    try {
      work.writeTo(real);
    } catch (IOException e) {
      throw Interrupts.explained(MeshException.of(target, e));
    } catch (UncheckedIOException e) {
      throw Interrupts.explained(MeshException.of(target, Objects.requireNonNull(e.getCause())));
    } catch (MeshException e) {
      throw Interrupts.explained(e);
    }
  }

  /**
   * Writers use C code, write by position and open their file more than once. Only the machine's
   * own file system is sure to allow all that, so any other, such as a zip file, gets a copy.
   */
  private static void writeThroughLocalFile(Content content, Path destination) throws IOException {
    try (Temporary local = Temporary.of(Files.createTempFile("meshconv-", ".tmp"))) {
      content.writeTo(local.path());
      try (OutputStream out = Files.newOutputStream(destination)) {
        Files.copy(local.path(), out);
      }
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

  static void keepAccess(Path old, Path temporary) throws IOException {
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
}

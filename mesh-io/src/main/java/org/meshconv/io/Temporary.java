package org.meshconv.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary file or folder, which is deleted when it is closed or when the JVM ends. */
final class Temporary implements AutoCloseable {
  /** How long a shutdown waits before it deletes the path a second time. */
  private static final long GRACE_MILLIS = 200;

  private final Path path;
  private final Thread cleaner;

  private Temporary(Path path) {
    this.path = path;
    cleaner = new Thread(() -> discardAtExit(path));
  }

  /** Takes charge of a path that the caller has just made. */
  static Temporary of(Path path) {
    Temporary temporary = new Temporary(path);
    try {
      Runtime.getRuntime().addShutdownHook(temporary.cleaner);
    } catch (IllegalStateException e) {
      // The caller is itself a shutdown hook, and the JVM waits for it.
    }
    return temporary;
  }

  /** Returns a free hidden name in the folder of a target. */
  static Path nameBeside(Path target) {
    return target.resolveSibling(
        ".meshconv-"
            + Long.toHexString(System.nanoTime())
            + "-"
            + Thread.currentThread().getId()
            + ".tmp");
  }

  Path path() {
    return path;
  }

  /** The writer runs on during the shutdown, and a library may be about to make the file anew. */
  private static void discardAtExit(Path path) {
    discard(path);
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    discard(path);
  }

  /** Deletes a file, or a folder with all in it. It follows no link. */
  static void discard(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (Stream<Path> members = Files.list(path)) {
          members.toList().forEach(Temporary::discard);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // The failure that led here is the one worth telling.
    }
  }

  @Override
  public void close() {
    discard(path);
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The JVM is already shutting down, and runs the hook if it has it.
    }
  }
}

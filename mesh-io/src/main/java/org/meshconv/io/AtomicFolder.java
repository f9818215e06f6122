package org.meshconv.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.stream.Stream;
import org.meshconv.model.FileAccessException;

/**
 * Fills a folder under a temporary name, and then puts it in the place of its target. A failure
 * leaves nothing behind, and any earlier folder as it was.
 */
public final class AtomicFolder {
  private AtomicFolder() {}

  /**
   * Refuses a target that cannot be written.
   *
   * @param output what the user has named, whose own folder must exist
   * @param target the folder to replace, which is the output or lies within it
   */
  public static void requireWritable(Path output, Path target) {
    Path parent = AtomicFile.followed(output).getParent();
    Path existing = nearestExisting(AtomicFile.followed(target));
    if (parent == null || !Files.isDirectory(parent)) {
      throw new FileAccessException("its folder does not exist").in(output);
    } else if (!Files.isDirectory(existing)) {
      throw new FileAccessException("exists and is no folder").in(existing);
    } else if (!Files.isWritable(existing)) {
      throw new FileAccessException("is write-protected").in(existing);
    }
  }

  private static Path nearestExisting(Path path) {
    Path parent = path.getParent();
    return parent == null || Files.exists(path) ? path : nearestExisting(parent);
  }

  /** Returns whether a path is a folder that has members. */
  public static boolean isFilled(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> members = Files.list(folder)) {
      return members.findAny().isPresent();
    }
  }

  /**
   * Makes or replaces the target as a whole, with the folders above it. A link is followed.
   *
   * @throws FileAccessException if the target cannot be written
   */
  public static void write(Path target, AtomicFile.Content content) {
    AtomicFile.guarded(
        target,
        AtomicFile.followed(target),
        path -> {
          Path real = Files.exists(path) ? path.toRealPath() : path;
          Path parent = Objects.requireNonNull(real.getParent());
          Path name = Temporary.nameBeside(nearestExisting(parent).resolve("any"));
          try (Temporary temporary = Temporary.of(Files.createDirectory(name))) {
            content.writeTo(temporary.path());
            if (!Files.isDirectory(parent)) {
              Files.createDirectories(parent);
            }
            swap(temporary.path(), real);
          }
        });
  }

  /**
   * No system renames a folder over a full one, so the old one steps aside until the new is there.
   */
  private static void swap(Path temporary, Path target) throws IOException {
    if (!Files.exists(target)) {
      Files.move(temporary, target);
      return;
    }
    flush(temporary);
    AtomicFile.keepAccess(target, temporary);
    Path old = Files.move(target, Temporary.nameBeside(target));
    try {
      Files.move(temporary, target);
    } catch (IOException e) {
      Files.move(old, target);
      throw e;
    }
    Temporary.discard(old);
  }

  private static void flush(Path folder) throws IOException {
    try (Stream<Path> members = Files.walk(folder)) {
      for (Path file : members.filter(Files::isRegularFile).toList()) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
      }
    }
  }
}

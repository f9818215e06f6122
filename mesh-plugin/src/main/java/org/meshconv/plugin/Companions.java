package org.meshconv.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.meshconv.io.Siblings;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;

/**
 * The files that go with a mesh file, and have its name with another ending; see {@link
 * Format#companions}.
 */
public final class Companions {
  private Companions() {}

  /**
   * Returns the one beside the input that a reader was handed, if it is there. It may be gzipped.
   */
  public static Optional<Path> ofInput(Path file, String ending, Context context) {
    return Optional.of(Siblings.withEnding(ending, file, context)).filter(Files::isRegularFile);
  }

  /** Returns where a writer puts the one for the file that it was handed. */
  public static Path ofOutput(Path file, String ending) {
    return Siblings.ofTemporary(ending, file);
  }
}

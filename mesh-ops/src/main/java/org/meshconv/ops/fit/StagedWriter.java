package org.meshconv.ops.fit;

import java.io.IOException;
import java.nio.file.Path;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshWriter;

/**
 * A writer that first fits a mesh, and then encodes it with no more of the source than it needs.
 */
public interface StagedWriter extends MeshWriter {
  /** What is left to do, which holds no more of the mesh than it needs. */
  @FunctionalInterface
  interface Encoder {
    /** Writes the mesh into an empty file. */
    void writeTo(Path file) throws IOException;
  }

  /**
   * Brings a mesh into one of the {@link Forms}, and reports what that drops, rounds or guesses.
   */
  Encoder fit(Mesh mesh, Context context);

  /** Does both steps, for a program that calls a format's writer itself. */
  @Override
  default void write(Mesh mesh, Path file, Context context) throws IOException {
    fit(mesh, context).writeTo(file);
  }
}

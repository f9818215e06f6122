package org.meshconv.plugin;

import java.io.IOException;
import java.nio.file.Path;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshWriter;

/**
 * A writer that states the form which it needs, is handed exactly that, and only encodes.
 *
 * @param <T> what it is handed
 */
public interface FittedWriter<T> extends MeshWriter {
  /** Returns the form. */
  MeshForm<T> form();

  /**
   * Writes a mesh into an empty file or folder, and reports whatever of it the format cannot hold.
   *
   * @throws org.meshconv.model.MeshException if the format cannot hold this mesh
   */
  void encode(T mesh, Path file, Context context) throws IOException;

  /** Brings the mesh into the form, and encodes it. */
  @Override
  default void write(Mesh mesh, Path file, Context context) throws IOException {
    encode(form().fit(mesh, features(), context), file, context);
  }
}

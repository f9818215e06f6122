package org.meshconv.ops.fit;

import java.io.IOException;
import java.nio.file.Path;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/**
 * A writer that states the form which it needs, is handed exactly that, and only encodes.
 *
 * @param <T> the form's type
 */
public interface FormWriter<T> extends StagedWriter {
  /** Returns the form that this mesh needs with these options. Choosing it does no work. */
  Form<T> needs(Mesh mesh, Options options);

  /**
   * Writes a mesh into an empty file.
   *
   * @param source the mesh that was fitted, for its attachments and for what the form leaves out
   */
  void encode(T fitted, Mesh source, Path file, Context context) throws IOException;

  @Override
  default Encoder fit(Mesh mesh, Context context) {
    T fitted = needs(mesh, context.options()).fit(mesh, context);
    return file -> encode(fitted, mesh, file, context);
  }
}

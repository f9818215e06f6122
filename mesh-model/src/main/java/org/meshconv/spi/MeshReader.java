package org.meshconv.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.meshconv.model.Mesh;

/** Turns a file into a mesh. One instance may serve several threads. */
public interface MeshReader {
  /** Returns whether the file's bytes are of this format. Its name plays no part. */
  boolean recognises(Path file) throws IOException;

  /**
   * Reads the mesh, and reports whatever it leaves behind.
   *
   * @throws org.meshconv.model.MeshException if the file is faulty; the caller adds its name
   */
  Mesh read(Path file, Context context) throws IOException;

  /**
   * Checks what the file stores besides the mesh, such as neighbours and counts, against the mesh.
   * The command {@code check} calls this on files that {@link #read} accepts.
   */
  default void audit(Path file, Context context, Consumer<Fault> faults) throws IOException {}

  /** Returns the file's version and flavour in a few words, or an empty text. */
  default String version(Path file) throws IOException {
    return "";
  }

  /** Returns whether the format marks its files. One that does not is tried after all that do. */
  default boolean hasSignature() {
    return true;
  }
}

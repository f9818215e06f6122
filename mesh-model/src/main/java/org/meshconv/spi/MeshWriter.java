package org.meshconv.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.meshconv.model.Mesh;

/** Turns a mesh into a file. One instance may serve several threads. */
public interface MeshWriter {
  /** Returns what the format can hold. The caller fits the mesh to that before it writes. */
  Set<Feature> features();

  /** Returns the highest order of element that the format can hold. */
  int maxOrder();

  /** Starts slow preparations in the background, while the input is still being read. */
  default void prepare() {}

  /**
   * Writes the mesh into an empty temporary file, which the caller then moves into place.
   *
   * @throws org.meshconv.model.MeshException if the format cannot hold this mesh
   */
  void write(Mesh mesh, Path file, Context context) throws IOException;
}

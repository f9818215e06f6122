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

  /**
   * Returns, for a {@link Format#isFolder() folder format}, the folder that holds the mesh within
   * the output that the user names. Only that folder is replaced, as a whole, and only if it is
   * empty or the format's reader recognises it.
   */
  default Path folderWithin(Path output) {
    return output;
  }

  /** Starts slow preparations in the background, while the input is still being read. */
  default void prepare() {}

  /**
   * Writes the mesh into an empty temporary file or folder, which the caller then moves into place.
   *
   * <p>The mesh fits the {@link #features()}, and whatever it has lost for that is reported. With
   * {@link Feature#STRUCTURED_ZONES} it has the source's zones and links. Without, it is one
   * unstructured zone whose cells share their nodes, and each boundary lists faces as {@link
   * org.meshconv.model.Selection.Elements}. It then has no links, but for a pair of {@link
   * org.meshconv.model.Link.Patch}es for each periodicity if {@link Feature#PERIODICITY} is stated.
   * The writer itself reports the groups, names and conditions that it cannot keep.
   *
   * @throws org.meshconv.model.MeshException if the format cannot hold this mesh
   */
  void write(Mesh mesh, Path file, Context context) throws IOException;
}

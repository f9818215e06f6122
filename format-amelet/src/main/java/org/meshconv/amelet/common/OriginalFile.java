package org.meshconv.amelet.common;

import java.util.List;
import java.util.Objects;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * An Amelet file as it was read.
 *
 * @param tree the /mesh category
 * @param outside the root with its attributes and the other categories, as far as they are copied
 * @param categories the paths of those of the other categories that hold anything
 * @param links the links between the meshes
 * @param unmodelled phrases for what the model does not hold, outside any mesh
 * @param uncopied the paths of the objects and attributes that cannot be written again
 */
public record OriginalFile(
    MeshTree tree,
    NewObject outside,
    List<String> categories,
    List<OriginalLink> links,
    List<String> unmodelled,
    List<String> uncopied) {
  /** Reports the other categories as lost. */
  public void reportCategories(Report report) {
    if (!categories.isEmpty()) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          "categories outside /mesh are not converted: " + Phrases.list(categories));
    }
  }

  /** Returns a mesh's group in the tree. */
  public NewObject objectOf(OriginalMesh mesh) {
    return Objects.requireNonNull(
        Objects.requireNonNull(tree.category().child(mesh.meshGroup())).child(mesh.name()));
  }
}

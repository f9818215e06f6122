package org.meshconv.amelet.common;

/**
 * A meshLink of an Amelet file.
 *
 * @param meshGroup the name of the mesh group that holds it
 * @param name its own name
 * @param first the place of its mesh1 among the meshes that were read
 * @param second that of its mesh2
 * @param isModelled whether the model has it, as it has links of nodes
 */
public record OriginalLink(
    String meshGroup, String name, int first, int second, boolean isModelled) {
  public String path() {
    return Chapter.path(meshGroup, Chapter.LINKS, name);
  }
}

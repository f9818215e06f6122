package org.meshconv.amelet.read;

import java.util.List;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.model.Selection;

/**
 * A group, a groupGroup or a selector, under the name that it has in its mesh.
 *
 * @param folder the mesh's folder that holds it
 * @param name that name, which other meshes may use too
 * @param dimension the dimension of its entities, or -1 for a groupGroup
 * @param parts its entities
 * @param children the local names of a groupGroup's members
 */
record LocalGroup(
    String folder, String name, int dimension, List<Selection> parts, List<String> children) {
  private static final int MIXED = -1;

  static LocalGroup of(String folder, String name, int dimension, List<Selection> parts) {
    return new LocalGroup(folder, name, dimension, parts, List.of());
  }

  static LocalGroup ofGroups(String name, List<String> children) {
    return new LocalGroup(Chapter.GROUP_GROUPS, name, MIXED, List.of(), children);
  }
}

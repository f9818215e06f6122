package org.meshconv.amelet.common;

import java.util.List;
import org.meshconv.model.Attachment;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;

/**
 * An Amelet file's meshes as they were read. They hold what the model does not: canonical elements,
 * the order of elements, selectors, normals and element links.
 *
 * @param tree the /mesh category
 * @param zones the zones that were made of it
 * @param groups the groups that were made of it
 * @param contents what only this format holds
 */
public record OriginalMeshes(
    MeshTree tree, List<Zone> zones, List<Group> groups, List<String> contents)
    implements Attachment {
  @Override
  public String format() {
    return "amelet";
  }

  /** Returns whether a mesh is still what was read. */
  public boolean fits(Mesh mesh) {
    return mesh.zones().equals(zones) && mesh.groups().equals(groups);
  }
}

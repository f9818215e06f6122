package org.meshconv.plot3d;

import java.util.List;
import org.meshconv.model.Attachment;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;

/**
 * The iblank values of a grid, which hold as long as the mesh has the very zones that were read.
 *
 * @param zones those zones
 * @param values each one's value for each node: 0 in a hole, 1 in the field, and minus a block's
 *     number where that block gives the solution
 * @param isField whether the mesh has them as a field too, so that other formats keep them
 */
record Iblank(List<Zone> zones, List<Ints> values, boolean isField) implements Attachment {
  static final String NAME = "iblank";

  @Override
  public String format() {
    return "plot3d";
  }

  @Override
  public List<String> contents() {
    return isField ? List.of() : List.of(NAME);
  }

  boolean holdsFor(Mesh mesh) {
    return zones.equals(mesh.zones());
  }
}

package org.meshconv.amelet.common;

import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.model.Zone;

/**
 * One mesh of an Amelet file, and what the model has made of it.
 *
 * @param meshGroup the name of its mesh group
 * @param name its own name
 * @param zones its zone, and behind that any zone of a grid's selected points
 * @param groups its groups, groupGroups and selectors
 * @param unmodelled phrases for what the model does not hold of it
 * @param isMirrored whether a negative scale has turned its axes round
 */
public record OriginalMesh(
    String meshGroup,
    String name,
    List<Zone> zones,
    List<OriginalGroup> groups,
    List<String> unmodelled,
    boolean isMirrored) {
  public String path() {
    return Chapter.path(meshGroup, name);
  }

  public Zone zone() {
    return zones.get(0);
  }

  /** Returns this mesh after scaling and shifting have made other zones of its own. */
  OriginalMesh placed(UnaryOperator<Zone> newZone, double scale) {
    return new OriginalMesh(
        meshGroup,
        name,
        zones.stream().map(newZone).toList(),
        groups,
        unmodelled,
        isMirrored != (scale < 0));
  }
}

package org.meshconv.gmsh.msh;

import java.util.List;
import org.meshconv.ops.flat.SourceAdvice;
import org.meshconv.spi.Option;

/**
 * What a Gmsh file suggests about the mistakes that were made in exporting it.
 *
 * @param hasBareFaces whether it has faces on entities that are in no physical group
 * @param hasPhysicals whether it has physical groups, outside which Gmsh saves no element
 * @param hasVolumes whether its geometry has volumes, with or without elements
 */
public record MshAdvice(boolean hasBareFaces, boolean hasPhysicals, boolean hasVolumes)
    implements SourceAdvice {
  /** Whether each entity of faces that are in no physical group becomes a boundary. */
  public static final Option<Boolean> ENTITY_BOUNDARIES =
      Option.flag(
          "entity-boundaries",
          "make a boundary of each Gmsh entity whose faces are in no physical group");

  @Override
  public String onUnnamedSides() {
    if (!hasBareFaces) {
      return "";
    }
    return "--"
        + ENTITY_BOUNDARIES.name()
        + " makes a boundary of each Gmsh entity that is in no physical group";
  }

  @Override
  public String onMissingSolids(boolean isPlane) {
    if (isPlane && !hasVolumes) {
      return "";
    } else if (hasPhysicals) {
      return "most likely a Physical Volume is missing, as Gmsh saves only the elements of physical"
          + " groups: add one, and mesh with gmsh -3";
    }
    return "mesh it with gmsh -3, and put the volumes in a Physical Volume";
  }

  @Override
  public String format() {
    return MshSource.FORMAT;
  }

  @Override
  public List<String> contents() {
    return List.of();
  }
}

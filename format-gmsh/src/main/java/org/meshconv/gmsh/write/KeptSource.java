package org.meshconv.gmsh.write;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.ElementLabels;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshSource;
import org.meshconv.gmsh.msh.Partitions;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.SourceLayout;
import org.meshconv.model.Ints;
import org.meshconv.ops.flat.FlatMesh;

/**
 * What still holds of the Gmsh file that a mesh was read from. All is empty for any other mesh.
 *
 * @param physicals for each group's name, the physical groups that it stands for
 * @param labels the elements' labels
 * @param layout the tags, entities and periodic entries, if the mesh has the source's own elements
 * @param partitionCount the number of partitions that the source states
 */
record KeptSource(
    Map<String, List<PhysicalGroup>> physicals,
    ElementLabels labels,
    @Nullable SourceLayout layout,
    int partitionCount) {
  private static final ElementLabels NO_LABELS = new ElementLabels(List.of(), Ints.of());

  /** Takes a mesh as it is written, and whether it has the source's own elements. */
  static KeptSource of(FlatMesh fitted, boolean isUnchanged) {
    MshSource source = fitted.mesh().attachment(MshSource.class).orElse(null);
    if (source == null) {
      return new KeptSource(Map.of(), NO_LABELS, null, 0);
    }
    return new KeptSource(
        source.physicals(),
        source.zone().equals(fitted.zone()) ? source.labels() : NO_LABELS,
        isUnchanged ? source.layout() : null,
        source.layout().partitions().count());
  }

  Map<Long, Entity> entities() {
    return layout == null ? Map.of() : layout.entities();
  }

  Partitions partitions() {
    return layout == null ? Partitions.NONE : layout.partitions();
  }
}

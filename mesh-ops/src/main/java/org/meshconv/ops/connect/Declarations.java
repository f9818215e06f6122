package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.SourceAdvice;

/**
 * All that connecting needs of a flat mesh besides its cells.
 *
 * @param groups the mesh's groups
 * @param boundaryParts the members of each group that is a boundary, in their order
 * @param links the mesh's links
 * @param nonRigidLinks the names of the {@link NonRigidLinks}
 * @param hasPeriodicCodes whether it has links, and a boundary with a solver's periodic code
 * @param adviceOnUnnamed what its format advises where sides have no boundary
 * @param order the highest order of its elements
 */
record Declarations(
    List<Group> groups,
    List<List<Selection>> boundaryParts,
    List<Link> links,
    Set<String> nonRigidLinks,
    boolean hasPeriodicCodes,
    String adviceOnUnnamed,
    int order) {

  static Declarations of(Mesh mesh) {
    List<List<Selection>> parts = new ArrayList<>();
    for (Group group : mesh.groups()) {
      if (group.isBoundary()) {
        parts.add(mesh.members(group));
      }
    }
    return new Declarations(
        mesh.groups(),
        parts,
        mesh.links(),
        Set.copyOf(
            mesh.attachment(NonRigidLinks.class).map(NonRigidLinks::names).orElse(List.of())),
        !mesh.links().isEmpty() && Links.hasPeriodicCodes(mesh),
        mesh.attachment(SourceAdvice.class).map(SourceAdvice::onUnnamedSides).orElse(""),
        mesh.order());
  }
}

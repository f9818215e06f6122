package org.meshconv.amelet.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.MadeUpGroups;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Builds /mesh. An Amelet source's meshes stay at their paths. All other zones go into one mesh
 * group: a structured mesh for each rectilinear one, one unstructured mesh for the rest, and node
 * links between them.
 */
final class CategoryEncoder {
  private static final String MESH_GROUP = "main";

  private final GridsAndRest pieces;
  private final MeshTree tree;
  private final @Nullable SourceTree source;
  private final Context context;
  private final Names names = new Names(Integer.MAX_VALUE);

  /** Takes the tree to fill, and what the source has put there if it is an Amelet file. */
  CategoryEncoder(
      GridsAndRest pieces, MeshTree tree, @Nullable SourceTree source, Context context) {
    this.pieces = pieces;
    this.tree = tree;
    this.source = source;
    this.context = context;
  }

  void encode() {
    Report report = context.report();
    names.claim(Chapter.LINKS);
    NewObject known = tree.category().child(MESH_GROUP);
    if (known != null) {
      known.children().forEach(child -> names.claim(child.name()));
    }
    Map<Integer, LinkEncoder.End> ends = new HashMap<>();
    pieces
        .grids()
        .forEach(
            (zone, grid) -> {
              NewMesh target = target(zone, grid.axes().zone().name());
              StructuredMeshEncoder.encode(grid, target, report);
              ends.put(zone, new LinkEncoder.GridEnd(target.path(), grid.axes()));
            });
    for (GridsAndRest.Rest rest : pieces.rests()) {
      FlatMesh flat = NodeReduction.toAmeletTypes(rest.joined(), report);
      NewMesh target = target(rest.zones().get(0), NewMesh.legalName(flat.zone().name()));
      UnstructuredMeshEncoder.encode(withoutMadeUpGroups(flat, rest), target, context);
      LinkEncoder.End end = new LinkEncoder.ListEnd(target.path(), flat.zone().points());
      rest.zones().forEach(zone -> ends.put(zone, end));
    }
    for (int zone = 0; zone < pieces.mesh().zones().size(); zone++) {
      NewMesh copied = sourceTarget(zone);
      if (copied != null) {
        ends.putIfAbsent(zone, new LinkEncoder.KeptEnd(copied.path()));
      }
    }
    new LinkEncoder(pieces.mesh(), ends, source, () -> tree.category().groupIfAbsent(MESH_GROUP))
        .encode(pieces.links(), context);
  }

  /** A mesh that has its own path back needs no group to stand for it. */
  private FlatMesh withoutMadeUpGroups(FlatMesh flat, GridsAndRest.Rest rest) {
    if (sourceTarget(rest.zones().get(0)) == null) {
      return flat;
    }
    Set<String> madeUp = MadeUpGroups.of(flat.mesh());
    return flat.withGroups(
        flat.groups().stream().filter(group -> !madeUp.contains(group.name())).toList());
  }

  private @Nullable NewMesh sourceTarget(int zone) {
    return source == null ? null : source.targetOf(zone);
  }

  private NewMesh target(int zone, String wish) {
    NewMesh own = sourceTarget(zone);
    if (own != null) {
      return own;
    }
    String name =
        names.claimAll(List.of(wish), NewMesh::legalName, "zone", context.report()).get(0);
    NewObject group = tree.category().groupIfAbsent(MESH_GROUP).group(name);
    return new NewMesh(tree, Chapter.path(MESH_GROUP, name), group, Map.of(), Map.of());
  }
}

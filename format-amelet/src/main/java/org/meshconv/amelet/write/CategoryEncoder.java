package org.meshconv.amelet.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.model.Mesh;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Builds /mesh for a mesh from another format: a structured mesh for each rectilinear zone, one
 * unstructured mesh for all others, and node links between them.
 */
final class CategoryEncoder {
  private static final String MESH_GROUP = "main";

  private CategoryEncoder() {}

  static MeshTree encode(Mesh mesh, GridsAndRest pieces, Context context) {
    Report report = context.report();
    MeshCounts.reportConditions(mesh, "amelet", report);
    if (Links.isPeriodic(mesh)) {
      report.add(NoteCode.PERIODICITY_DROPPED, "the periodicity: Amelet's meshes have none");
    }
    MeshTree tree = new MeshTree();
    NewObject meshGroup = tree.category().group(MESH_GROUP);
    Names names = new Names(Integer.MAX_VALUE);
    names.claim(Chapter.LINKS);
    Map<Integer, LinkEncoder.End> ends = new HashMap<>();
    for (Map.Entry<Integer, GridsAndRest.Grid> entry : pieces.grids().entrySet()) {
      GridsAndRest.Grid grid = entry.getValue();
      List<String> wish = List.of(grid.axes().zone().name());
      String name = names.claimAll(wish, NewMesh::legalName, "zone", report).get(0);
      NewMesh target = addMesh(tree, meshGroup, name);
      StructuredMeshEncoder.encode(grid, target, report);
      ends.put(entry.getKey(), new LinkEncoder.GridEnd(target.path(), grid.axes()));
    }
    if (pieces.rest().isPresent()) {
      FlatMesh rest = NodeReduction.toAmeletTypes(pieces.rest().get(), report);
      String name = names.claim(NewMesh.legalName(rest.zone().name()));
      NewMesh target = addMesh(tree, meshGroup, name);
      UnstructuredMeshEncoder.encode(rest, target, context);
      LinkEncoder.End end = new LinkEncoder.ListEnd(target.path(), rest.zone().points());
      for (int zone = 0; zone < mesh.zones().size(); zone++) {
        ends.putIfAbsent(zone, end);
      }
    }
    new LinkEncoder(mesh, ends, meshGroup).encode(pieces.links(), report);
    return tree;
  }

  private static NewMesh addMesh(MeshTree tree, NewObject meshGroup, String name) {
    String path = "/" + Chapter.CATEGORY + "/" + MESH_GROUP + "/" + name;
    return new NewMesh(tree, path, meshGroup.group(name));
  }
}

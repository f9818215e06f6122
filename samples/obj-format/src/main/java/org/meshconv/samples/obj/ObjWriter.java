package org.meshconv.samples.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.TextOutput;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.NoteCode;

/**
 * Writes a surface of triangles. It states neither zones, periodicity nor fields, so meshconv hands
 * it one zone with merged nodes, and reports the rest.
 */
final class ObjWriter implements MeshWriter {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SURFACE_MESHES);
  }

  @Override
  public int maxOrder() {
    return 1;
  }

  @Override
  public void write(Mesh mesh, Path file, Context context) throws IOException {
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    try (TextOutput out = TextOutput.create(file)) {
      for (int node = 0; node < zone.points().size(); node++) {
        Vector at = zone.points().at(node);
        out.text("v ").real(at.x()).real(at.y()).real(at.z()).endLine();
      }
      for (Block block : zone.blocks()) {
        if (block instanceof ElementBlock triangles && triangles.type().shape() == Shape.TRIANGLE) {
          write(triangles, out);
        } else if (block.dimension() < zone.dimension()) {
          context
              .report()
              .add(NoteCode.ELEMENTS_DROPPED, "the points and lines: obj has only triangles");
        } else {
          throw new TargetLimitException("has cells that are no triangles, and obj has only those");
        }
      }
    }
    List<String> groups = mesh.groups().stream().map(Group::name).toList();
    Losses.report(NoteCode.GROUPS_DROPPED, "the groups", groups, "obj has none", context);
  }

  private static void write(ElementBlock triangles, TextOutput out) throws IOException {
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      out.text("f ");
      for (int corner = 0; corner < 3; corner++) {
        out.whole(triangles.corner(triangle, corner) + 1L);
      }
      out.endLine();
    }
  }
}

package org.meshconv.convert.pipeline;

import java.util.List;
import java.util.Set;
import org.meshconv.model.Attachment;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.Polyhedra;
import org.meshconv.ops.StandardCells;
import org.meshconv.ops.support.Words;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Report;

/** Fits a mesh to what a target can hold: by converting, by reporting a loss, or by refusing. */
final class Fit {
  private Fit() {}

  static Mesh to(Format format, Mesh source, Context context) {
    MeshWriter writer = format.writer().orElseThrow();
    Set<Feature> features = writer.features();
    Report report = context.report();
    Mesh mesh = source;
    if (mesh.zones().stream().allMatch(zone -> zone.nodeCount() == 0)) {
      throw new MeshException("has no nodes");
    }
    if (!features.contains(Feature.SURFACE_MESHES) && mesh.dimension() < 3) {
      throw new MeshException(
          mesh.cellCount() == 0
              ? "has no elements"
              : "is a "
                  + mesh.dimension()
                  + "D mesh, and "
                  + format.name()
                  + " holds only solids"
                  + (mesh.dimension() == 2 ? "; give it depth with --extrude LENGTH,LAYERS" : ""));
    }
    if (mesh.order() > writer.maxOrder()) {
      throw new MeshException(
          "has elements of order "
              + mesh.order()
              + ", and "
              + format.name()
              + " ends at "
              + writer.maxOrder()
              + "; lower them with --order "
              + writer.maxOrder());
    }
    if (!features.contains(Feature.FIELDS) && !mesh.fields().isEmpty()) {
      report.add(
          Report.Kind.DROPPED,
          "the fields "
              + Words.list(mesh.fields().stream().map(Field::name).distinct().toList())
              + ": "
              + format.name()
              + " holds none");
      mesh = mesh.withFields(List.of());
    }
    if (!features.contains(Feature.POLYHEDRA) && Polyhedra.occurIn(mesh)) {
      mesh = StandardCells.of(mesh, context);
    }
    for (Attachment attachment : mesh.attachments()) {
      if (!attachment.format().equals(format.name()) && !attachment.contents().isEmpty()) {
        report.add(
            Report.Kind.DROPPED,
            "what only "
                + attachment.format()
                + " holds: "
                + String.join(", ", attachment.contents()));
      }
    }
    return mesh;
  }
}

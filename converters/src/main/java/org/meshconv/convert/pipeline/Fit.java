package org.meshconv.convert.pipeline;

import java.util.List;
import java.util.Set;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.io.Phrases;
import org.meshconv.model.Attachment;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.NonRigidLinks;
import org.meshconv.ops.fit.PlainMesh;
import org.meshconv.ops.fit.StagedWriter;
import org.meshconv.ops.flat.Companion;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.SourceAdvice;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Planes;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.plugin.FittedWriter;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/**
 * Fits a mesh to a target: first to what the format can hold, by converting, by reporting a loss or
 * by refusing, and then to the form that its writer needs.
 */
final class Fit {

  private Fit() {}

  static StagedWriter.Encoder to(Format format, Mesh source, Context context) {
    MeshWriter writer = format.writer().orElseThrow();
    requireHoldable(format.name(), writer, source);
    Mesh mesh = withinFeatures(format.name(), writer.features(), source, context);
    reportAttachments(format.name(), mesh, context.report());
    reportSolverOptions(format, context);
    if (writer instanceof StagedWriter staged) {
      return staged.fit(mesh, context);
    }
    if (writer instanceof FittedWriter<?>) {
      return file -> writer.write(mesh, file, context);
    }
    Mesh plain = plain(format.name(), writer.features(), mesh, context);
    context.report().summarize(MeshCounts.summary(plain, group -> ""));
    return file -> writer.write(plain, file, context);
  }

  /** Returns the mesh that {@link MeshWriter#write} promises to a writer that asks for no form. */
  private static Mesh plain(String format, Set<Feature> features, Mesh mesh, Context context) {
    Mesh plain =
        features.contains(Feature.STRUCTURED_ZONES) ? mesh : PlainMesh.of(mesh, context).mesh();
    return features.contains(Feature.PERIODICITY)
        ? plain
        : PlainMesh.withoutPeriodicity(plain, format, context.report());
  }

  private static void requireHoldable(String format, MeshWriter writer, Mesh mesh) {
    if (mesh.zones().stream().allMatch(zone -> zone.nodeCount() == 0)) {
      throw new BadInputException("has no nodes");
    }
    if (mesh.attachment(NonRigidLinks.class)
        .filter(links -> !links.format().equals(format))
        .isPresent()) {
      throw new BadInputException(
          "has periodic sides that no shift takes onto each other, which only a HOPR file can"
              + " hold");
    }
    if (!writer.features().contains(Feature.SURFACE_MESHES) && mesh.dimension() < 3) {
      throw withoutSolids(format, mesh);
    }
    int highest = writer.maxOrder();
    if (mesh.order() > highest) {
      throw new TargetLimitException(
              "has elements of order "
                  + mesh.order()
                  + ", and "
                  + format
                  + " ends at "
                  + highest
                  + "; lower their order")
          .withHint(GeneralOptions.ORDER.name(), Integer.toString(highest));
    }
  }

  private static MeshException withoutSolids(String format, Mesh mesh) {
    if (mesh.cellCount() == 0) {
      return new BadInputException("has no elements");
    }
    String limit = ", and " + format + " holds only solids";
    if (mesh.dimension() != 2) {
      return new TargetLimitException("is a " + mesh.dimension() + "D mesh" + limit);
    }
    boolean isPlane = Planes.normal(FlatMesh.of(mesh).zone()).isPresent();
    String cause =
        mesh.attachment(SourceAdvice.class)
            .map(advice -> advice.onMissingSolids(isPlane))
            .orElse("");
    if (isPlane && cause.isEmpty()) {
      return new TargetLimitException("is a 2D mesh" + limit + "; give it depth by extruding it")
          .withHint(EditOptions.EXTRUDE.name(), EditOptions.EXTRUDE.argument());
    }
    return new TargetLimitException(
        "has surfaces in space but no volume"
            + limit
            + "; "
            + (cause.isEmpty() ? "export it again with its volume cells" : cause));
  }

  private static Mesh withinFeatures(
      String format, Set<Feature> features, Mesh source, Context context) {
    Mesh mesh = source;
    if (!features.contains(Feature.FIELDS) && !mesh.fields().isEmpty()) {
      List<String> names = mesh.fields().stream().map(Field::name).distinct().toList();
      context
          .report()
          .add(
              NoteCode.FIELDS_DROPPED,
              "the fields " + Phrases.list(names) + ": " + format + " holds none");
      mesh = mesh.withFields(List.of());
    }
    if (!features.contains(Feature.POLYHEDRA) && Polyhedra.occurIn(mesh)) {
      mesh = StandardCells.of(mesh, context).mesh();
    }
    return mesh;
  }

  private static void reportSolverOptions(Format format, Context context) {
    for (Option<?> option : List.of(SolverOptions.SOLVER, SolverOptions.LIKE)) {
      if (context.options().get(option).isPresent() && !format.options().contains(option)) {
        context
            .report()
            .add(
                NoteCode.OPTION_UNUSED,
                "the option '"
                    + option.name()
                    + "' only applies to HOPR files, and not to "
                    + format.name());
      }
    }
  }

  private static void reportAttachments(String format, Mesh mesh, Report report) {
    for (Attachment attachment : mesh.attachments()) {
      if (attachment.format().equals(format)) {
        continue;
      }
      if (attachment instanceof Companion companion) {
        companion.reportLoss(mesh, report);
      } else if (!attachment.contents().isEmpty()) {
        report.add(
            NoteCode.FORMAT_EXTRAS_DROPPED,
            "what only "
                + attachment.format()
                + " holds: "
                + String.join(", ", attachment.contents()));
      }
    }
  }
}

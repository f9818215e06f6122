package org.meshconv.gmsh.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.MshSource;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.SourceLayout;
import org.meshconv.gmsh.msh.TextSection;
import org.meshconv.model.Mesh;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Writes .msh files. A mesh that came from Gmsh keeps all that no edit has touched. */
public final class GmshWriter implements FormWriter<FlatMesh> {
  /** Gmsh itself handles incomplete elements reliably only up to this order. */
  private static final int HIGHEST_INCOMPLETE_ORDER = 2;

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SURFACE_MESHES, Feature.PERIODICITY, Feature.FIELDS);
  }

  @Override
  public int maxOrder() {
    return ElementCodes.MAX_ORDER;
  }

  @Override
  public Form<FlatMesh> needs(Mesh mesh, Options options) {
    return isUnchanged(mesh) ? Forms.flat() : Forms.traced(Forms.joined(HIGHEST_INCOMPLETE_ORDER));
  }

  @Override
  public void encode(FlatMesh fitted, Mesh source, Path file, Context context) throws IOException {
    Report report = context.report();
    MshVersion version = WriteOptions.version(context.options());
    KeptSource kept = KeptSource.of(fitted, isUnchanged(source));
    SourceLayout layout = kept.layout();
    FlatMesh flat = fitted;
    if (source.attachment(MshSource.class).isEmpty()) {
      flat = GroupAdapter.withCellGroups(flat);
    }
    if (layout == null) {
      flat = GroupAdapter.withPointElements(flat);
    }
    Mesh mesh = flat.mesh();
    MeshCounts.reportConditions(mesh, MshSource.FORMAT, report);
    MeshCounts.reportNesting(mesh, report);
    ClassifiedMesh classified = EntityClassifier.classify(flat, kept, version, report);
    List<PeriodicEntry> periodic =
        layout != null ? layout.periodic() : PeriodicPairing.entries(mesh.links(), classified);
    OutputTags tags = OutputTags.choose(classified, layout, version, context);
    CarriedSections carried = CarriedSections.of(mesh, kept, classified, tags.areKept, context);
    boolean binary = context.options().isOn(WriteOptions.BINARY);
    try (MshOutput out = MshOutput.create(file, binary, context)) {
      SectionWriter sections =
          version == MshVersion.V2
              ? new Version2Writer(out, classified, kept, tags)
              : new Version4Writer(out, classified, kept, tags);
      sections.writeMesh(periodic);
      for (TextSection text : carried.texts()) {
        out.buffer.line(text.name() + "\n" + text.text() + "$End" + text.name().substring(1));
      }
      new ViewWriter(out, tags, report).write(mesh.fields(), carried.steps(), carried.views());
    }
    report.summarize(MeshCounts.summary(mesh, group -> ""));
  }

  /** Returns whether a mesh came from Gmsh, and can be written with its own nodes and elements. */
  private static boolean isUnchanged(Mesh mesh) {
    return !Forms.hasIncompleteAbove(HIGHEST_INCOMPLETE_ORDER, mesh)
        && mesh.attachment(MshSource.class)
            .filter(source -> source.layout().fits(mesh))
            .isPresent();
  }
}

package org.meshconv.gmsh.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.SourceEntities;
import org.meshconv.model.Field;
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

/** Writes .msh files. A mesh that came from Gmsh unchanged keeps its tags and entities. */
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
    return unchangedEntities(mesh) != null ? Forms.flat() : Forms.joined(HIGHEST_INCOMPLETE_ORDER);
  }

  @Override
  public void encode(FlatMesh fitted, Mesh source, Path file, Context context) throws IOException {
    Report report = context.report();
    MshVersion version = WriteOptions.version(context.options());
    SourceEntities kept = unchangedEntities(source);
    FlatMesh flat = fitted;
    if (source.attachment(SourceEntities.class).isEmpty()) {
      flat = GroupAdapter.withCellGroups(flat);
    }
    if (kept == null) {
      flat = GroupAdapter.withPointElements(flat);
    }
    Mesh mesh = flat.mesh();
    MeshCounts.reportConditions(mesh, "gmsh", report);
    MeshCounts.reportNesting(mesh, report);
    ClassifiedMesh classified = EntityClassifier.classify(flat, kept, report);
    List<PeriodicEntry> periodic =
        kept != null ? kept.periodic() : PeriodicPairing.entries(mesh.links(), classified);
    OutputTags tags = OutputTags.choose(classified, kept, version, context);
    boolean binary = context.options().isOn(WriteOptions.BINARY);
    try (MshOutput out = MshOutput.create(file, binary, context)) {
      SectionWriter sections =
          version == MshVersion.V2
              ? new Version2Writer(out, classified, tags)
              : new Version4Writer(out, classified, tags);
      sections.writeMesh(periodic);
      FieldWriter fields = new FieldWriter(out, tags);
      for (Field field : mesh.fields()) {
        fields.write(field, report);
      }
    }
    report.summarize(MeshCounts.summary(mesh, group -> ""));
  }

  /** Returns the tags and entities that the mesh was read with, if it can be written as it was. */
  private static @Nullable SourceEntities unchangedEntities(Mesh mesh) {
    if (Forms.hasIncompleteAbove(HIGHEST_INCOMPLETE_ORDER, mesh)) {
      return null;
    }
    return mesh.attachment(SourceEntities.class).filter(source -> source.fits(mesh)).orElse(null);
  }
}

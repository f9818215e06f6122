package org.meshconv.amelet.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * Writes files that the reference C library opens. What came from an Amelet file is written from
 * the reader's copy of it, as far as no edit has touched it.
 */
public final class AmeletWriter implements FormWriter<GridsAndRest> {
  /** Whether to leave out the meshLinks that an Amelet source does not have. */
  public static final Option<Boolean> NO_MESH_LINKS =
      Option.flag(
          "no-mesh-links",
          "add no meshLinks to an Amelet output; its reference library aborts on them");

  private final Predicate<Options> wantsDoublePrecision;

  /** Makes a writer that learns from the options whether coordinates keep their 64 bits. */
  public AmeletWriter(Predicate<Options> wantsDoublePrecision) {
    this.wantsDoublePrecision = wantsDoublePrecision;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SURFACE_MESHES, Feature.STRUCTURED_ZONES);
  }

  @Override
  public int maxOrder() {
    return 2;
  }

  @Override
  public void prepare() {
    Hdf5Output.prepare();
  }

  @Override
  public Form<GridsAndRest> needs(Mesh mesh, Options options) {
    OriginalMeshes original = mesh.attachment(OriginalMeshes.class).orElse(null);
    if (original == null) {
      return Forms.gridsAndRest(
          null, zones -> Collections.nCopies(zones.zones().size(), GridsAndRest.Need.ANY));
    }
    return Forms.gridsAndRest(
        new SourceMatch(original, mesh).cut(), zones -> new SourceMatch(original, zones).needs());
  }

  @Override
  public void encode(GridsAndRest fitted, Mesh mesh, Path file, Context context)
      throws IOException {
    Report report = context.report();
    MeshCounts.reportConditions(mesh, OriginalMeshes.FORMAT, report);
    reportWires(fitted, report);
    if (Links.isPeriodic(mesh)) {
      report.add(NoteCode.PERIODICITY_DROPPED, "the periodicity: Amelet's meshes have none");
    }
    MeshTree tree = new MeshTree();
    NewObject root =
        NewObject.root()
            .attribute("FORMAT", "AMELETHDF")
            .attribute("AMELETHDF_FORMAT_VERSION", "1.6.0");
    fill(tree, root, fitted, context);
    ValueType coordinateType = ValueType.FLOAT64;
    if (!wantsDoublePrecision.test(context.options())) {
      SinglePrecision.check(tree.coordinates(), report);
      coordinateType = ValueType.FLOAT32;
    }
    List<Runnable> jobs = tree.copyTo(root, coordinateType);
    Hdf5Output output = Hdf5Output.create(file, root, false);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
    }
    report.summarize(MeshCounts.summary(mesh, group -> ""));
  }

  /** Fills the tree of /mesh, and gives the root the source's other categories. */
  private static void fill(MeshTree tree, NewObject root, GridsAndRest fitted, Context context) {
    Mesh mesh = fitted.mesh();
    List<OriginalMeshes> originals =
        mesh.attachments().stream()
            .filter(OriginalMeshes.class::isInstance)
            .map(OriginalMeshes.class::cast)
            .toList();
    if (originals.isEmpty()) {
      new CategoryEncoder(fitted, tree, null, context).encode();
      return;
    }
    OriginalMeshes original = originals.get(0);
    SourceTree source = new SourceTree(original, mesh, tree, context.report());
    source.start();
    new CategoryEncoder(fitted, tree, source, context).encode();
    source.finish();
    new OutsideCopier(source::target).copy(original, root, context.report());
    root.attribute("FORMAT", "AMELETHDF"); // Some tutorials spell it otherwise.
    originals
        .subList(1, originals.size())
        .forEach(merged -> merged.reportLoss(mesh, context.report()));
  }

  /** Only a grid tells its rim from a wire. */
  private static void reportWires(GridsAndRest fitted, Report report) {
    List<String> names =
        fitted.mesh().groups().stream().filter(Group::isBoundary).map(Group::name).toList();
    if (fitted.mesh().dimension() < 3 && !fitted.rests().isEmpty() && !names.isEmpty()) {
      report.add(
          NoteCode.BOUNDARY_DROPPED,
          "that "
              + Phrases.list(names)
              + " are boundaries: on an unstructured surface, amelet has them as plain groups");
    }
  }
}

package org.meshconv.amelet.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Mesh;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/**
 * Writes files that the reference C library opens. A mesh that is still what an Amelet file gave
 * needs no fitting, and is written from the reader's copy of that file.
 */
public final class AmeletWriter implements FormWriter<Optional<GridsAndRest>> {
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
  public Form<Optional<GridsAndRest>> needs(Mesh mesh, Options options) {
    boolean unchanged =
        mesh.attachment(OriginalMeshes.class).filter(original -> original.fits(mesh)).isPresent();
    return unchanged ? Forms.nothing() : Forms.gridsAndRest();
  }

  @Override
  public void encode(Optional<GridsAndRest> fitted, Mesh mesh, Path file, Context context)
      throws IOException {
    MeshTree tree = tree(fitted, mesh, context);
    ValueType coordinateType = ValueType.FLOAT64;
    if (!wantsDoublePrecision.test(context.options())) {
      SinglePrecision.check(tree.coordinates(), context.report());
      coordinateType = ValueType.FLOAT32;
    }
    NewObject root =
        NewObject.root()
            .attribute("FORMAT", "AMELETHDF")
            .attribute("AMELETHDF_FORMAT_VERSION", "1.6.0");
    List<Runnable> jobs = tree.copyTo(root, coordinateType);
    Hdf5Output output = Hdf5Output.create(file, root, false);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
    }
    context.report().summarize(MeshCounts.summary(mesh, group -> ""));
  }

  private static MeshTree tree(Optional<GridsAndRest> fitted, Mesh mesh, Context context) {
    Optional<OriginalMeshes> original = mesh.attachment(OriginalMeshes.class);
    if (fitted.isEmpty()) {
      return original.orElseThrow().tree();
    }
    if (original.isPresent() && !original.get().contents().isEmpty()) {
      context
          .report()
          .add(
              NoteCode.FORMAT_EXTRAS_DROPPED,
              String.join(", ", original.get().contents()) + ", because the mesh has changed");
    }
    return CategoryEncoder.encode(mesh, fitted.get(), context);
  }
}

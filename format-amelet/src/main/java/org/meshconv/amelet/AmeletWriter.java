package org.meshconv.amelet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import org.meshconv.spi.Report;

/** Writes files that the reference C library opens. */
final class AmeletWriter implements FormWriter<Optional<GridsAndRest>> {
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
        mesh.attachment(Source.class).filter(source -> source.fits(mesh)).isPresent();
    return unchanged ? Forms.nothing() : Forms.gridsAndRest();
  }

  @Override
  public void encode(Optional<GridsAndRest> fitted, Mesh mesh, Path file, Context context)
      throws IOException {
    Report report = context.report();
    Source source = mesh.attachment(Source.class).orElse(null);

    if (source != null && fitted.isPresent() && !source.contents().isEmpty()) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED,
          String.join(", ", source.contents()) + ", because the mesh has changed");
    }
    NewObject root =
        NewObject.root()
            .attribute("FORMAT", "AMELETHDF")
            .attribute("AMELETHDF_FORMAT_VERSION", "1.6.0");
    Rounding rounding =
        new Rounding(context.options().get(AmeletFormat.PRECISION).orElse(Precision.SINGLE));
    List<Runnable> jobs = new ArrayList<>();
    Item category =
        fitted.isPresent()
            ? Category.of(mesh, fitted.get(), context)
            : Objects.requireNonNull(source).category();
    category.plan(root, "", rounding, jobs);
    rounding.report(report);
    Hdf5Output output = Hdf5Output.create(file, root, false);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
    }
    report.summarize(MeshCounts.summary(mesh, group -> ""));
  }
}

package org.meshconv.amelet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Mesh;
import org.meshconv.ops.Census;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Report;

/** Writes files that the reference C library opens. */
final class AmeletWriter implements MeshWriter {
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
  public void write(Mesh mesh, Path file, Context context) throws IOException {
    Report report = context.report();
    Source source = mesh.attachment(Source.class).orElse(null);
    boolean unchanged = source != null && source.fits(mesh);
    if (source != null && !unchanged && !source.contents().isEmpty()) {
      report.add(
          Report.Kind.DROPPED,
          String.join(", ", source.contents()) + ", because the mesh has changed");
    }
    NewObject root =
        NewObject.root()
            .attribute("FORMAT", "AMELETHDF")
            .attribute("AMELETHDF_FORMAT_VERSION", "1.6.0");
    Rounding rounding =
        new Rounding(context.options().get(AmeletFormat.PRECISION).orElse(Precision.SINGLE));
    List<Runnable> jobs = new ArrayList<>();
    (source != null && unchanged ? source.category() : Category.of(mesh, context))
        .plan(root, "", rounding, jobs);
    rounding.report(report);
    Hdf5Output output = Hdf5Output.create(file, root, false);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
    }
    report.summarize(Census.summary(mesh, group -> ""));
  }
}

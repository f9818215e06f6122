package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.carry.CarriedTree;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.cgns.write.TreeBuilder;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.ops.edit.SharedNames;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Writes the tree that a mesh came from, as far as it is still true, or else a new one. */
final class CgnsWriter implements FormWriter<List<Forms.Base>> {
  private static final String DEFAULT_VERSION = "4.2";

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public int maxOrder() {
    return ElementCodes.MAX_ORDER;
  }

  @Override
  public void prepare() {
    Hdf5Output.prepare();
  }

  @Override
  public Form<List<Forms.Base>> needs(Mesh mesh, Options options) {
    boolean connect = options.isOn(CgnsFormat.CONNECT_BLOCKS);
    boolean polyhedra = options.isOn(CgnsFormat.POLYHEDRA);
    return mesh.attachment(SourceTree.class)
        .flatMap(source -> CarriedTree.keptLinks(source, mesh))
        .map(kept -> Forms.keptZones(kept, connect, polyhedra))
        .orElseGet(() -> Forms.linkedZones(connect, polyhedra));
  }

  @Override
  public void encode(List<Forms.Base> bases, Mesh source, Path file, Context context)
      throws IOException {
    Options options = context.options();
    // An option that a program has set has not been through the parser's check.
    String version =
        CgnsFormat.VERSION.parse(options.get(CgnsFormat.VERSION).orElse(DEFAULT_VERSION));
    int stamp = CgnsVersion.stamp(Double.parseDouble(version));
    SourceTree carried = source.attachment(SourceTree.class).orElse(null);
    NewTree tree;
    if (carried == null) {
      tree = TreeBuilder.build(bases, stamp, context.report());
    } else {
      // Unless a version is asked for, the stamp stays high enough for the source's own nodes.
      boolean asked = options.get(CgnsFormat.VERSION).isPresent();
      tree =
          CarriedTree.build(
              carried, bases, asked ? stamp : Math.max(stamp, carried.tree().version()), context);
    }
    reportOtherSources(source, carried, context.report());
    boolean adf = options.get(CgnsFormat.CONTAINER).orElse(Container.HDF5) == Container.ADF;
    TreeWriter.write(file, tree, adf, context);
    Mesh mesh = bases.get(0).zones();
    context
        .report()
        .summarize(
            MeshCounts.summary(
                mesh, group -> BoundaryTypes.type(Objects.requireNonNull(group.condition()))));
  }

  /** A file has one tree, so whatever else was merged into the mesh brings only its mesh along. */
  private static void reportOtherSources(Mesh mesh, @Nullable SourceTree carried, Report report) {
    boolean isFirst = true;
    for (Attachment attachment : mesh.attachments()) {
      if (attachment instanceof SourceTree other) {
        if (!isFirst) {
          other.reportLoss(mesh, report);
        }
        isFirst = false;
      } else if (attachment instanceof SharedNames names && carried == null) {
        names.reportLoss(mesh, report);
      }
    }
  }
}

package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.cgns.write.TreeBuilder;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.model.Mesh;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;

/** Writes each dimension of a mesh as a base. */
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
    return Forms.linkedZones(
        options.isOn(CgnsFormat.CONNECT_BLOCKS), options.isOn(CgnsFormat.POLYHEDRA));
  }

  @Override
  public void encode(List<Forms.Base> bases, Mesh source, Path file, Context context)
      throws IOException {
    Options options = context.options();
    // An option that a program has set has not been through the parser's check.
    String version =
        CgnsFormat.VERSION.parse(options.get(CgnsFormat.VERSION).orElse(DEFAULT_VERSION));
    List<Mesh> meshes = new ArrayList<>();
    bases.forEach(base -> meshes.add(base.linked()));
    NewTree tree =
        TreeBuilder.build(meshes, CgnsVersion.stamp(Double.parseDouble(version)), context.report());
    boolean adf = options.get(CgnsFormat.CONTAINER).orElse(Container.HDF5) == Container.ADF;
    TreeWriter.write(file, tree, adf, context);
    Mesh mesh = bases.get(0).zones();
    context
        .report()
        .summarize(
            MeshCounts.summary(
                mesh, group -> BoundaryTypes.type(Objects.requireNonNull(group.condition()))));
  }
}

package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ElementCodes;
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
    double version =
        Double.parseDouble(CgnsFormat.VERSION.parse(options.get(CgnsFormat.VERSION).orElse("4.2")));
    TreeBuilder tree = new TreeBuilder(version, context.report());
    bases.forEach(base -> tree.add(base.linked()));
    Mesh mesh = bases.get(0).zones();
    TreeWriter.write(
        file,
        tree.root(),
        options.get(CgnsFormat.CONTAINER).orElse(Container.HDF5) == Container.ADF,
        tree.jobs(),
        context);
    context
        .report()
        .summarize(
            MeshCounts.summary(
                mesh, group -> BoundaryTypes.type(Objects.requireNonNull(group.condition()))));
  }
}

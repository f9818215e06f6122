package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.cgns.write.BaseTree;
import org.meshconv.cgns.write.Connectivity;
import org.meshconv.hdf5.Hdf5Output;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.Census;
import org.meshconv.ops.FaceElements;
import org.meshconv.ops.Joined;
import org.meshconv.ops.ToPolyhedra;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Options;

/** Prepares a mesh as the options ask, and hands it to the tree builder. */
final class CgnsWriter implements MeshWriter {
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
  public void write(Mesh source, Path file, Context context) throws IOException {
    Options options = context.options();
    double version =
        Double.parseDouble(CgnsFormat.VERSION.parse(options.get(CgnsFormat.VERSION).orElse("4.2")));
    if (source.dimension() == 0) {
      throw new MeshException("has no lines, surfaces or solids, which a CGNS zone needs");
    }
    // All zones of a base have its cell dimension.
    Mesh mesh =
        source.zones().stream().allMatch(zone -> zone.dimension() == source.dimension())
            ? source
            : Joined.of(source, context);
    mesh = Connectivity.stated(mesh, options.isOn(CgnsFormat.CONNECT_BLOCKS), context);
    mesh =
        options.isOn(CgnsFormat.POLYHEDRA) ? ToPolyhedra.of(mesh, context) : FaceElements.of(mesh);
    BaseTree tree = new BaseTree(mesh, version, context);
    TreeWriter.write(
        file,
        tree.root(),
        options.get(CgnsFormat.CONTAINER).orElse(Container.HDF5) == Container.ADF,
        tree.jobs(),
        context);
    context
        .report()
        .summarize(
            Census.summary(
                mesh, group -> BoundaryTypes.type(Objects.requireNonNull(group.condition()))));
  }
}

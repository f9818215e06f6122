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
import org.meshconv.cgns.write.BaseTree;
import org.meshconv.cgns.write.Connectivity;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.Census;
import org.meshconv.ops.FaceElements;
import org.meshconv.ops.Joined;
import org.meshconv.ops.Selections;
import org.meshconv.ops.ToPolyhedra;
import org.meshconv.ops.support.Words;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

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

  /**
   * All zones of a base have its cell dimension. Lower ones are joined to the others, or get a
   * second base where that would cost a structured zone its structure.
   */
  private static List<Mesh> bases(Mesh mesh, Context context) {
    int dimension = mesh.dimension();
    if (mesh.zones().stream().allMatch(zone -> zone.dimension() == dimension)) {
      return List.of(mesh);
    } else if (mesh.zones().stream()
        .noneMatch(zone -> zone instanceof StructuredZone && zone.dimension() == dimension)) {
      return List.of(Joined.of(mesh, context));
    }
    Mesh main = Selections.ofZones(mesh, zone -> mesh.zones().get(zone).dimension() == dimension);
    Mesh rest = Selections.ofZones(mesh, zone -> mesh.zones().get(zone).dimension() < dimension);
    String names = Words.list(rest.zones().stream().map(Zone::name).toList());
    if (main.links().size() + rest.links().size() < mesh.links().size()) {
      context
          .report()
          .add(
              Report.Kind.DROPPED,
              "the links to the zones " + names + ", which have a lower dimension");
    }
    if (rest.dimension() == 0) {
      context
          .report()
          .add(
              Report.Kind.DROPPED,
              "the zones " + names + ": they hold only points, which no CGNS zone can");
      return List.of(main);
    }
    context
        .report()
        .add(
            Report.Kind.NOTE,
            "the zones " + names + " have a lower dimension, and stand in a second base");
    return List.of(main, Joined.of(rest, context));
  }

  @Override
  public void write(Mesh source, Path file, Context context) throws IOException {
    Options options = context.options();
    double version =
        Double.parseDouble(CgnsFormat.VERSION.parse(options.get(CgnsFormat.VERSION).orElse("4.2")));
    if (source.dimension() == 0) {
      throw new MeshException("has no lines, surfaces or solids, which a CGNS zone needs");
    }
    BaseTree tree = new BaseTree(version, context.report());
    List<Mesh> bases = bases(source, context);
    for (Mesh base : bases) {
      Mesh mesh = Connectivity.stated(base, options.isOn(CgnsFormat.CONNECT_BLOCKS), context);
      tree.add(
          options.isOn(CgnsFormat.POLYHEDRA)
              ? ToPolyhedra.of(mesh, context)
              : FaceElements.of(mesh));
    }
    Mesh mesh = bases.get(0);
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

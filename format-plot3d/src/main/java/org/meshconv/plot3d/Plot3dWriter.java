package org.meshconv.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.plugin.Companions;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.TextOutput;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** Writes structured zones as a grid, with its neutral map file. */
final class Plot3dWriter implements MeshWriter {
  static final Option<Boolean> BINARY =
      Option.flag("binary", "write the binary form of a format that also has text");

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.STRUCTURED_ZONES, Feature.SURFACE_MESHES);
  }

  @Override
  public int maxOrder() {
    return 1;
  }

  @Override
  public void write(Mesh mesh, Path file, Context context) throws IOException {
    List<StructuredZone> zones = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      if (!(zone instanceof StructuredZone grid)) {
        throw new TargetLimitException(
            "has the unstructured zone '"
                + zone.name()
                + "', and plot3d holds only structured blocks");
      }
      zones.add(grid);
    }
    Optional<Iblank> iblank = mesh.attachment(Iblank.class).filter(kept -> kept.holdsFor(mesh));
    Layout layout = layout(iblank.isPresent(), context.options());
    if (!layout.counted() && zones.size() > 1) {
      throw new TargetLimitException(
              "has " + zones.size() + " blocks, and the layout is that of a single one")
          .withHint(Layout.OPTION.name(), "multi");
    }
    try (GridOutput out = new GridOutput(TextOutput.create(file), layout)) {
      writeSizes(zones, layout, out);
      double rounding = 0;
      for (int block = 0; block < zones.size(); block++) {
        context.progress("writing", (double) block / zones.size());
        out.begin(zones.get(block).nodeCount() * layout.nodeSize());
        rounding = Math.max(rounding, writeCoordinates(zones.get(block), layout, out));
        for (int node = 0; layout.iblank() && node < zones.get(block).nodeCount(); node++) {
          out.whole(iblank.isPresent() ? iblank.get().values().get(block).get(node) : 1);
        }
        out.end();
      }
      if (rounding > 0) {
        context
            .report()
            .add(
                NoteCode.COORDINATES_ROUNDED,
                "the coordinates, by up to " + (float) rounding + ", to single precision");
      }
    }
    MapWriter.write(mesh, Companions.ofOutput(file, MapReader.ENDING), context);
    if (mesh.attachment(Iblank.class).isPresent() && !(iblank.isPresent() && layout.iblank())) {
      context
          .report()
          .add(
              NoteCode.FORMAT_EXTRAS_DROPPED,
              "the iblank values, which an edit or the layout leaves out");
    }
    List<String> named =
        IntStream.range(0, zones.size())
            .filter(block -> !zones.get(block).name().equals("Block" + (block + 1)))
            .mapToObj(block -> zones.get(block).name())
            .toList();
    Losses.report(
        NoteCode.ZONES_NUMBERED,
        "the blocks",
        named,
        "plot3d numbers them in their order, and has no names",
        context);
  }

  private static Layout layout(boolean hasIblank, Options options) {
    List<String> wanted = new ArrayList<>(Layout.wanted(options));
    if (hasIblank && !wanted.contains("no-iblank")) {
      wanted.add("iblank");
    }
    // A word that only bytes can have asks for those.
    boolean binary =
        options.isOn(BINARY)
            || Layout.all(false).stream().noneMatch(layout -> layout.words().containsAll(wanted));
    return Layout.all(binary).stream()
        .filter(layout -> layout.fits(wanted))
        .findFirst()
        .orElseThrow();
  }

  private static void writeSizes(List<StructuredZone> zones, Layout layout, GridOutput out)
      throws IOException {
    if (layout.counted()) {
      out.begin(layout.wholeSize());
      out.whole(zones.size());
      out.end();
    }
    out.begin((long) zones.size() * layout.dimension() * layout.wholeSize());
    for (StructuredZone zone : zones) {
      for (int axis = 0; axis < layout.dimension(); axis++) {
        out.whole(zone.size().get(axis));
      }
      out.endLine();
    }
    out.end();
  }

  /** Returns the largest change that single precision has made. */
  private static double writeCoordinates(StructuredZone zone, Layout layout, GridOutput out)
      throws IOException {
    Index size = zone.size();
    double rounding = 0;
    for (int axis = 0; axis < layout.dimension(); axis++) {
      for (int row = 0; row < size.j() * size.k(); row++) {
        for (int i = 0; i < size.i(); i++) {
          Vector at = zone.point(i, row % size.j(), row / size.j());
          if (layout.dimension() == 2 && (at.z() != 0 || size.k() > 1)) {
            throw new TargetLimitException(
                    "zone '" + zone.name() + "' does not lie at z = 0, as a 2D grid must")
                .withHint(Layout.OPTION.name(), "3d");
          }
          out.real(at.get(axis));
          rounding = Math.max(rounding, Math.abs(at.get(axis) - (float) at.get(axis)));
        }
      }
      out.endLine();
    }
    return layout.binary() && !layout.doubles() ? rounding : 0;
  }
}

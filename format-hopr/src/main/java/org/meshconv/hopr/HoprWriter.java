package org.meshconv.hopr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.meshconv.hdf5.Hdf5Output;
import org.meshconv.hdf5.Plan;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.ops.Regions;
import org.meshconv.ops.geometry.Curve;
import org.meshconv.ops.topology.Cells;
import org.meshconv.ops.topology.Settings;
import org.meshconv.ops.topology.Topology;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** Writes the file that HOPR 1.5.0 would. */
final class HoprWriter implements MeshWriter {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PERIODICITY);
  }

  @Override
  public int maxOrder() {
    return ElementType.MAX_ORDER;
  }

  @Override
  public void prepare() {
    Hdf5Output.prepare();
  }

  @Override
  public void write(Mesh mesh, Path file, Context context) throws IOException {
    Report report = context.report();
    Curve curve = context.options().get(Settings.SORT).orElse(Curve.HILBERT);
    Topology topology = Topology.of(mesh, curve, Topology.Purpose.SOLVER, context);
    topology.requireSound(report);
    Cells cells = topology.cells();
    Regions regions = new Regions(topology.mesh());
    Losses.report(topology, regions, report);
    BoundaryTable table = new BoundaryTable(topology.boundaries(), report);
    SideRows sideRows = new SideRows(topology.sides());
    int order = cells.layout(0).type.order();
    Plan root =
        Plan.root()
            .attribute("Version", ValueType.FLOAT64, Plan.bytes(1.0), 1)
            .attribute("HoprVersionInt", 10500)
            .attribute("Ngeo", order)
            .attribute("nElems", cells.count())
            .attribute("nSides", sideRows.start(cells.count()))
            .attribute("nNodes", cells.start(cells.count()))
            .attribute("nUniqueSides", sideRows.uniqueCount())
            .attribute("nUniqueNodes", cells.nodeCount())
            .attribute("nBCs", table.size());
    text(root, "HoprVersion", "1.5.0");
    text(root, "FEMconnect", "OFF");
    table.addTo(root);
    ElementRows rows = new ElementRows(cells, sideRows, table, regions, root);
    Hdf5Output output = Hdf5Output.create(file, root, false, report);
    try (output) {
      report.summarize(new Summary(rows.write(context), order, table.summary()));
    }
  }

  private static void text(Plan root, String name, String value) {
    root.attribute(
        name,
        ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, value.length()),
        value.getBytes(StandardCharsets.US_ASCII),
        1);
  }
}

package org.meshconv.hopr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.GridRanks;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** Writes the file that HOPR 1.5.0 would. */
final class HoprWriter implements FormWriter<ConnectedMesh> {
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
  public Form<ConnectedMesh> needs(Mesh mesh, Options options) {
    // A HOPR mesh is already sorted, and restart files of the solvers depend on its order.
    boolean sorted = mesh.attachment(Extras.class).filter(extras -> extras.fits(mesh)).isPresent();
    return Forms.connected(
        options.get(ConnectOptions.SORT).orElse(sorted ? SortCurve.NONE : SortCurve.HILBERT));
  }

  @Override
  public void encode(ConnectedMesh connected, Mesh source, Path file, Context context)
      throws IOException {
    Report report = context.report();
    Extras extras = source.attachment(Extras.class).orElse(null);
    Cells cells = connected.cells();
    ZoneNumbers regions = ZoneNumbers.of(connected.flat());
    Losses.report(connected, regions, report);
    BoundaryTable table = new BoundaryTable(connected.boundaries(), report);
    SideRows sideRows = new SideRows(connected.sides());
    int order = cells.layout(0).type.order();
    NewObject root =
        NewObject.root()
            .attribute("Version", ValueType.FLOAT64, NewObject.bytes(1.0), 1)
            .attribute("HoprVersionInt", 10500)
            .attribute("Ngeo", order)
            .attribute("nElems", cells.count())
            .attribute("nSides", sideRows.start(cells.count()))
            .attribute("nNodes", cells.start(cells.count()))
            .attribute("nUniqueSides", sideRows.uniqueCount())
            .attribute("nUniqueNodes", cells.nodeCount())
            .attribute("nBCs", table.size());
    text(root, "HoprVersion", "1.5.0");
    boolean fem = context.options().isOn(HoprFormat.FEM) || (extras != null && extras.hadFem());
    text(root, "FEMconnect", fem ? "ON" : "OFF");
    table.addTo(root);
    ElementRows rows = new ElementRows(cells, sideRows, table, regions, root);
    List<Runnable> jobs = new ArrayList<>();
    if (fem) {
      FemArrays.addTo(root, connected, jobs);
    }
    boolean kept = extras != null && extras.fits(connected.flat().mesh());
    if (extras != null && kept) {
      extras.addTo(root, cells, rows);
    } else if (extras != null && !extras.arrays().isEmpty()) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED,
          Phrases.list(extras.arrays()) + " of the source, because the elements have changed");
    }
    if (context.options().isOn(HoprFormat.IJK)
        && !(extras != null && kept && extras.arrays().contains("Elem_IJK"))) {
      GridRanks ranks = GridRanks.of(cells);
      root.dataset("nElems_IJK", ranks.counts(), 3);
      root.dataset("Elem_IJK", ranks.ranks(), cells.count(), 3);
    }
    Hdf5Output output = Hdf5Output.create(file, root, false);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
      report.summarize(new Summary(rows.write(context), order, table.summary()));
    }
  }

  private static void text(NewObject root, String name, String value) {
    root.attribute(
        name,
        ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, value.length()),
        value.getBytes(StandardCharsets.US_ASCII),
        1);
  }
}

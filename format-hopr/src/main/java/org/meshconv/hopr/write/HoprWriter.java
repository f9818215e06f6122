package org.meshconv.hopr.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.common.CarriedData;
import org.meshconv.hopr.read.HoprReader;
import org.meshconv.hopr.solver.CellLimits;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.io.Reports;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connectivity;
import org.meshconv.ops.connect.DetachedCells;
import org.meshconv.ops.connect.GridRanks;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.fit.StagedWriter;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** Writes the file that HOPR 1.5.0 would. */
public final class HoprWriter implements StagedWriter {
  private static final double FILE_VERSION = 1.0;
  private static final String HOPR_VERSION = "1.5.0";
  private static final int HOPR_VERSION_NUMBER = 10500;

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

  /** Releases the source, unless an old order or the grid's ranks need it. */
  @Override
  public Encoder fit(Mesh mesh, Context context) {
    Options options = context.options();
    CarriedData carried = mesh.attachment(CarriedData.class).orElse(null);
    // A HOPR mesh is already sorted, and restart files of the solvers depend on its order.
    boolean sorted = carried != null && carried.fits(mesh);
    SortCurve curve =
        options.get(ConnectOptions.SORT).orElse(sorted ? SortCurve.NONE : SortCurve.HILBERT);
    Optional<Path> old = options.get(SolverOptions.LIKE);
    if (old.isEmpty() && !options.isOn(WriteOptions.IJK)) {
      DetachedCells<SourceFacts> cells =
          Forms.detached(curve, flat -> SourceFacts.of(flat, carried)).fit(mesh, context);
      return file -> encode(cells.connect(context), cells.facts(), null, file, context);
    }
    Form<ConnectedMesh> form =
        old.isPresent()
            ? Forms.connectedLike(readOld(old.get(), context), old.get().toString())
            : Forms.connected(curve);
    ConnectedMesh connected = form.fit(mesh, context);
    SourceFacts facts = SourceFacts.of(connected.flat(), carried);
    boolean needsRanks =
        options.isOn(WriteOptions.IJK) && !CarriedRows.of(facts, connected.cells()).hasGridRanks();
    GridRanks ranks = needsRanks ? GridRanks.of(connected) : null;
    return file -> encode(connected, facts, ranks, file, context);
  }

  private static Mesh readOld(Path path, Context context) {
    HoprReader reader = new HoprReader();
    try (UnpackedFile file = UnpackedFile.of(path)) {
      return file.guarded(
          () -> {
            if (!reader.recognises(file.path())) {
              throw new BadInputException(
                  "is no HOPR file, and only those have an order to follow");
            }
            return reader.read(file.path(), context.with(context.options(), new Report()));
          });
    }
  }

  private static void encode(
      Connectivity connected,
      SourceFacts source,
      @Nullable GridRanks ranks,
      Path file,
      Context context)
      throws IOException {
    Report report = context.report();
    Cells cells = connected.cells();
    CellLimits.enforce(cells, context);
    Reports.copy(source.dropped(), report, code -> true);
    BoundaryTable boundaries = BoundaryTable.of(connected, context);
    SideRows sideRows = SideRows.number(connected.sides(), boundaries, context);
    CarriedRows carried = CarriedRows.of(source, cells);
    boolean fem = context.options().isOn(WriteOptions.FEM) || carried.hadFem();

    NewObject root = rootWithAttributes(cells, sideRows, boundaries, fem);
    boundaries.addTo(root);
    ElementArrays arrays = new ElementArrays(cells, sideRows, source.zones(), carried.weights());
    ElementArrays.Datasets datasets = arrays.reserve(root);
    List<Runnable> femJobs = fem ? FemArrays.reserve(root, connected) : List.of();
    carried.addTo(root, report);
    if (ranks != null) {
      root.dataset("nElems_IJK", ranks.counts(), 3);
      root.dataset(CarriedData.GRID_RANKS, ranks.ranks(), cells.count(), 3);
    }

    Hdf5Output output = Hdf5Output.create(file, root, false);
    try (output) {
      Workers.run(context, "writing", femJobs.size(), 1, (from, to) -> femJobs.get(from).run());
      Map<String, Long> shapes = arrays.fill(datasets, context);
      report.summarize(new Summary(shapes, ngeo(cells), boundaries.summary()));
    }
  }

  private static NewObject rootWithAttributes(
      Cells cells, SideRows sideRows, BoundaryTable boundaries, boolean fem) {
    NewObject root =
        NewObject.root()
            .attribute("Version", ValueType.FLOAT64, NewObject.bytes(FILE_VERSION), 1)
            .attribute("HoprVersionInt", HOPR_VERSION_NUMBER)
            .attribute("Ngeo", ngeo(cells))
            .attribute("nElems", cells.count())
            .attribute("nSides", sideRows.start(cells.count()))
            .attribute("nNodes", cells.start(cells.count()))
            .attribute("nUniqueSides", sideRows.uniqueCount())
            .attribute("nUniqueNodes", cells.nodeCount())
            .attribute("nBCs", boundaries.size());
    addFortranText(root, "HoprVersion", HOPR_VERSION);
    addFortranText(root, "FEMconnect", fem ? "ON" : "OFF");
    return root;
  }

  private static int ngeo(Cells cells) {
    return cells.tables(0).type.order();
  }

  private static void addFortranText(NewObject root, String name, String value) {
    root.attribute(
        name,
        ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, value.length()),
        value.getBytes(StandardCharsets.US_ASCII),
        1);
  }
}

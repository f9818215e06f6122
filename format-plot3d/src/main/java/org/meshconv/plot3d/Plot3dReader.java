package org.meshconv.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.model.Zone;
import org.meshconv.plugin.Companions;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;

/** Reads a grid in the layout whose sizes explain the file's length exactly. */
final class Plot3dReader implements MeshReader {
  private static final int HEAD_BYTES = 1 << 10;

  @Override
  public boolean hasSignature() {
    return false;
  }

  /** A truncated file is still known by its text or its records, so that reading it can say so. */
  @Override
  public boolean recognises(Path file) throws IOException {
    if (isText(file)) {
      return true;
    }
    try (BinaryData data = BinaryData.open(file)) {
      return Reading.all(data).stream()
          .anyMatch(reading -> reading.layout().records() || reading.end() == data.length());
    }
  }

  /** Text begins with two whole numbers, and has only numbers behind them. */
  private static boolean isText(Path file) throws IOException {
    return TextInput.head(file, HEAD_BYTES)
        .matches("[\\s\\h]*[0-9]+[\\s\\h,*]+[0-9]+[\\s\\h,*][-+0-9.eEdD,*\\s\\h\\x1A]*");
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    List<Zone> zones = new ArrayList<>();
    List<Ints> blanks = new ArrayList<>();
    Reading reading;
    try (GridData data = isText(file) ? TextData.read(file, context) : BinaryData.open(file)) {
      reading = choose(data, Layout.wanted(context.options()));
      Layout layout = reading.layout();
      long position = reading.start();
      for (Index size : reading.sizes()) {
        context.progress("reading", (double) position / data.length());
        int nodes = (int) size.product();
        double[] xyz = new double[3 * nodes];
        for (int axis = 0; axis < layout.dimension(); axis++) {
          data.reals(
              position + layout.markSize() + (long) axis * nodes * layout.realSize(),
              layout,
              xyz,
              axis);
        }
        if (layout.iblank()) {
          blanks.add(
              Ints.adopt(
                  data.wholes(
                      position
                          + layout.markSize()
                          + (long) layout.dimension() * nodes * layout.realSize(),
                      layout,
                      nodes)));
        }
        zones.add(zone("Block" + (zones.size() + 1), size, xyz));
        position += (long) nodes * layout.nodeSize() + 2L * layout.markSize();
      }
    }
    Mesh mesh = withIblank(zones, blanks, context);
    Optional<Path> map = Companions.ofInput(file, MapReader.ENDING, context);
    return map.isPresent() ? MapReader.apply(map.get(), mesh, context) : mesh;
  }

  /** An index with one node is left out, which keeps the nodes' order. */
  private static Zone zone(String name, Index size, double[] xyz) {
    int[] used =
        IntStream.concat(
                IntStream.of(size.i(), size.j(), size.k()).filter(nodes -> nodes > 1),
                IntStream.of(1, 1))
            .limit(3)
            .toArray();
    try {
      return new CurvilinearZone(name, Index.of(used), Points.adopt(xyz));
    } catch (MeshException e) {
      throw e.at(name);
    }
  }

  private static Reading choose(GridData data, List<String> wanted) throws IOException {
    List<Reading> possible = Reading.all(data);
    List<Reading> exact =
        possible.stream().filter(reading -> reading.end() == data.length()).toList();
    // The option may be meant for the output, so it only decides between layouts that fit.
    List<Reading> chosen =
        exact.size() > 1
            ? exact.stream().filter(reading -> reading.layout().fits(wanted)).toList()
            : exact;
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    if (!exact.isEmpty()) {
      List<String> layouts =
          exact.stream().map(reading -> String.join(",", reading.layout().words())).toList();
      throw new BadInputException(
              "fits several layouts of a Plot3D grid: " + String.join(" and ", layouts))
          .withHint(Layout.OPTION.name(), layouts.get(0));
    }
    // Records that have their right lengths are no accident.
    Comparator<Reading> likeliestFirst =
        Comparator.<Reading>comparingInt(reading -> -reading.layout().markSize())
            .thenComparingLong(reading -> Math.abs(reading.end() - data.length()));
    String unit = data.isBinary() ? " bytes" : " numbers";
    String nearest =
        possible.stream()
            .min(likeliestFirst)
            .map(
                reading ->
                    "; the nearest, "
                        + String.join(",", reading.layout().words())
                        + ", needs "
                        + reading.end())
            .orElse("");
    throw new BadInputException(
        "has "
            + data.length()
            + unit
            + ", which fits no layout of a Plot3D grid"
            + nearest
            + ". It is truncated, a solution, or no Plot3D file");
  }

  private static Mesh withIblank(List<Zone> zones, List<Ints> blanks, Context context) {
    if (blanks.stream()
        .allMatch(values -> Arrays.stream(values.toArray()).allMatch(value -> value == 1))) {
      return new Mesh(zones, List.of(), List.of(), List.of(), List.of());
    }
    long holes =
        blanks.stream()
            .flatMapToInt(values -> Arrays.stream(values.toArray()))
            .filter(value -> value == 0)
            .count();
    if (holes > 0) {
      context
          .report()
          .add(
              NoteCode.HOLES_KEPT,
              "iblank puts " + holes + " nodes into holes; their cells stay in the mesh");
    }
    List<Field> fields = new ArrayList<>();
    for (Ints values : context.wants(Feature.FIELDS) ? blanks : List.<Ints>of()) {
      fields.add(
          new Field(
              Iblank.NAME,
              fields.size(),
              Field.Location.NODE,
              1,
              Doubles.adopt(Arrays.stream(values.toArray()).asDoubleStream().toArray())));
    }
    return new Mesh(
        zones, List.of(), List.of(), fields, List.of(new Iblank(zones, blanks, !fields.isEmpty())));
  }
}

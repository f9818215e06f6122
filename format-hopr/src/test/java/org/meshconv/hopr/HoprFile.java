package org.meshconv.hopr;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;

/** The tables of a HOPR file, open to change, so that a test can store any variant or damage. */
public final class HoprFile {
  public final Map<String, Integer> attributes = new LinkedHashMap<>();
  public final Map<String, int[][]> tables = new LinkedHashMap<>();
  public final List<String> names = new ArrayList<>();
  public double[][] coordinates = {};
  public int[] ids = {};
  public boolean hasIds = true;
  public Consumer<NewObject> extras = root -> {};

  private HoprFile() {}

  /** Returns two unit cubes along x, in zones 1 and 2, as the format describes them. */
  public static HoprFile twoCubes() {
    HoprFile file = new HoprFile();
    file.attributes.put("Ngeo", 1);
    file.tables.put("ElemInfo", rows("108 1 0 6 0 8", "108 2 6 12 8 16"));
    file.tables.put(
        "SideInfo",
        rows(
            "4 1 0 0 1",
            "4 2 0 0 1",
            "4 3 2 51 0",
            "4 4 0 0 1",
            "4 5 0 0 2",
            "4 6 0 0 1",
            "4 7 0 0 1",
            "4 8 0 0 1",
            "4 9 0 0 3",
            "4 10 0 0 1",
            "4 -3 1 31 0",
            "4 11 0 0 1"));
    file.tables.put("BCType", rows("3 0 0 0", "2 0 1 0", "24 0 2 0"));
    file.names.addAll(List.of("wall", "left", "right"));
    file.coordinates = new double[16][];
    file.ids = new int[16];
    for (int row = 0; row < 16; row++) {
      int x = row / 8 + row % 2;
      int y = row / 2 % 2;
      int z = row / 4 % 2;
      file.coordinates[row] = new double[] {x, y, z};
      file.ids[row] = 1 + x + 3 * y + 6 * z;
    }
    return file;
  }

  /** Returns the two cubes with their ends paired. */
  public static HoprFile periodicCubes() {
    HoprFile file = twoCubes();
    file.tables.put("BCType", rows("3 0 0 0", "1 0 0 1", "1 0 0 -1"));
    file.table("SideInfo")[4] = new int[] {4, 5, 2, 31, 2};
    file.table("SideInfo")[8] = new int[] {4, -5, 1, 51, 3};
    return file;
  }

  /** Takes the main tables from a file, with jhdf alone. */
  public static HoprFile load(Path path) {
    HoprFile file = new HoprFile();
    try (HdfFile stored = new HdfFile(path)) {
      stored
          .getAttributes()
          .forEach(
              (name, attribute) -> {
                if (attribute.getData() instanceof int[] values) {
                  file.attributes.put(name, values[0]);
                }
              });
      for (String name : stored.getChildren().keySet()) {
        Object data = stored.getDatasetByPath(name).getData();
        if (data instanceof int[][] table) {
          file.tables.put(name, table);
        } else if (data instanceof String[] texts) {
          Arrays.stream(texts).map(String::strip).forEach(file.names::add);
        }
      }
      file.coordinates = (double[][]) stored.getDatasetByPath("NodeCoords").getData();
      file.ids = (int[]) stored.getDatasetByPath("GlobalNodeIDs").getData();
    }
    return file;
  }

  /** Parses rows of integers that are separated by blanks. */
  public static int[][] rows(String... rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
        .toArray(int[][]::new);
  }

  public int[][] table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  public Path store(Path path) throws IOException {
    NewObject root = NewObject.root();
    attributes.forEach(root::attribute);
    tables.forEach(
        (name, table) ->
            root.dataset(
                name,
                Arrays.stream(table).flatMapToInt(Arrays::stream).toArray(),
                table.length,
                table.length == 0 ? 6 : table[0].length));
    double[] xyz = Arrays.stream(coordinates).flatMapToDouble(Arrays::stream).toArray();
    root.dataset("NodeCoords", ValueType.FLOAT64, NewObject.bytes(xyz), coordinates.length, 3);
    if (hasIds) {
      root.dataset("GlobalNodeIDs", ids, ids.length);
    }
    if (!names.isEmpty()) {
      ByteBuffer text = ByteBuffer.allocate(255 * names.size());
      names.forEach(name -> text.put(Texts.fixed(name, 255, ' ')));
      root.dataset(
          "BCNames",
          ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, 255),
          text.array(),
          names.size());
    }
    extras.accept(root);
    Hdf5Output.create(path, root, false).close();
    return path;
  }
}

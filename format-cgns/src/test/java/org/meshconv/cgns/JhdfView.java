package org.meshconv.cgns;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A CGNS file in HDF5 as jhdf sees it, which shares no code with our reader. */
public final class JhdfView {
  private final Path source;

  public JhdfView(Path source) {
    this.source = source;
  }

  /** Returns a node's values, as a flat array of their stored type. */
  public Object data(String path) {
    try (HdfFile file = new HdfFile(source)) {
      return file.getDatasetByPath(path + "/ data").getDataFlat();
    }
  }

  /** Returns a node's dimensions in HDF5's order, the fastest last. */
  public int[] shape(String path) {
    try (HdfFile file = new HdfFile(source)) {
      return file.getDatasetByPath(path + "/ data").getDimensions();
    }
  }

  public Object attribute(String path, String name) {
    try (HdfFile file = new HdfFile(source)) {
      return file.getByPath(path).getAttribute(name).getData();
    }
  }

  public List<String> children(String path) {
    try (HdfFile file = new HdfFile(source)) {
      io.jhdf.api.Group group = path.equals("/") ? file : (io.jhdf.api.Group) file.getByPath(path);
      return group.getChildren().keySet().stream().filter(name -> !name.startsWith(" ")).toList();
    }
  }

  /** Returns each node's label and values by its path, as in "BC_t BCWall" or "Rind_t 1 0". */
  public Map<String, String> nodes() {
    Map<String, String> nodes = new LinkedHashMap<>();
    try (HdfFile file = new HdfFile(source)) {
      addChildren(file, "", nodes);
    }
    return nodes;
  }

  private static void addChildren(io.jhdf.api.Group parent, String path, Map<String, String> all) {
    for (io.jhdf.api.Node child : parent.getChildren().values()) {
      if (!child.getName().startsWith(" ") && child instanceof io.jhdf.api.Group group) {
        String own = path + "/" + child.getName();
        StringJoiner words = new StringJoiner(" ").add("" + group.getAttribute("label").getData());
        if (group.getChildren().get(" data") instanceof io.jhdf.api.Dataset data) {
          addValues(data.getDataFlat(), words);
        }
        all.put(own, words.toString());
        addChildren(group, own, all);
      }
    }
  }

  private static void addValues(Object values, StringJoiner words) {
    if (values instanceof byte[] text) {
      words.add(new String(text, StandardCharsets.UTF_8).strip().replaceAll(" +", " "));
      return;
    }
    for (int at = 0; at < Array.getLength(values); at++) {
      words.add(("" + Array.get(values, at)).replaceAll("\\.0$", ""));
    }
  }

  public int[] ints(String path) {
    return (int[]) data(path);
  }

  public float[] floats(String path) {
    return (float[]) data(path);
  }

  public double[] doubles(String path) {
    return (double[]) data(path);
  }

  public String text(String path) {
    return new String((byte[]) data(path), StandardCharsets.UTF_8);
  }

  /** Asserts a node's 32-bit integers, given as {@link CgnsTree#ints} parses them. */
  public void assertInts(String path, String expected) {
    assertThat(ints(path)).as(path).containsExactly(CgnsTree.ints(expected));
  }
}

package org.meshconv.cgns;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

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

package org.meshconv.preprocessor.curving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meshconv.io.UnpackedFile;
import org.meshconv.io.WordReader;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.PointIndex;

/**
 * HOPR's point-normal file: points of the surface, each with one normal for every face that it is
 * on.
 */
public final class NormalFile implements Normals {
  private final List<List<Vector>> normals = new ArrayList<>();
  private final double[] xyz;
  private final PointIndex index;

  /** Reads the file, and multiplies its positions by the mesh's scale. */
  public static NormalFile of(Path path, double scale) {
    return new NormalFile(path, scale);
  }

  private NormalFile(Path path, double scale) {
    List<Vector> points = new ArrayList<>();
    try (UnpackedFile file = UnpackedFile.of(path)) {
      file.guarded(
          () -> {
            try (WordReader words = new WordReader(file.path())) {
              read(words, points);
            }
            return points;
          });
    }
    xyz = new double[3 * points.size()];
    for (int at = 0; at < points.size(); at++) {
      points.get(at).times(scale).store(xyz, at);
    }
    index = PointIndex.of(xyz);
  }

  private void read(WordReader words, List<Vector> points) throws IOException {
    skip(words, 4);
    boolean projected = words.whole() != 0;
    skip(words, 1);
    // Which faces adjoin is not needed: the normals themselves tell where an edge is sharp.
    skip(words, words.whole() + 3L);
    int count = words.whole();
    skip(words, 1);
    for (int point = 0; point < count; point++) {
      words.whole();
      int own = words.whole();
      points.add(words.vector());
      if (projected) {
        words.vector();
      }
      normals.add(new ArrayList<>());
      for (int normal = 0; normal < own; normal++) {
        words.whole();
        normals.get(point).add(words.vector().unit());
      }
    }
  }

  private static void skip(WordReader words, long lines) throws IOException {
    for (long line = 0; line < lines; line++) {
      words.requiredLine();
    }
  }

  @Override
  public Vector at(int curve, Vector position, Vector rough, double size) {
    int nearest = index.nearest(position);
    if (nearest < 0
        || Vector.at(xyz, nearest).distance(position) > 0.1 * size
        || normals.get(nearest).isEmpty()) {
      throw new BadInputException(
          "the point-normal file has no normal at "
              + position
              + ", a node of the boundaries with curve index "
              + curve);
    }
    return normals.get(nearest).stream()
        .max(Comparator.comparingDouble(normal -> Math.abs(normal.dot(rough))))
        .orElseThrow();
  }
}

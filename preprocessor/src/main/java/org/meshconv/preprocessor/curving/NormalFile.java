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
  private static final int TITLE_LINES = 4;
  private static final int LINES_AROUND_FACES = 3;

  /** The part of a side's shortest edge by which a listed point may miss its corner. */
  private static final double TOLERANCE = 0.1;

  private record SurfacePoint(
      Vector position, Vector projected, List<Integer> faces, List<Vector> normals) {}

  private final List<SurfacePoint> points;
  private final PointIndex index;

  private NormalFile(List<SurfacePoint> points, PointIndex index) {
    this.points = points;
    this.index = index;
  }

  /**
   * Reads the file, and multiplies its positions by the mesh's scale.
   *
   * @throws org.meshconv.model.MeshException if it is faulty or cannot be read
   */
  public static NormalFile of(Path path, double scale) {
    List<SurfacePoint> points;
    try (UnpackedFile file = UnpackedFile.of(path)) {
      points = file.guarded(() -> read(file.path(), scale));
    }
    double[] xyz = new double[3 * points.size()];
    for (int at = 0; at < points.size(); at++) {
      points.get(at).position.store(xyz, at);
    }
    return new NormalFile(points, PointIndex.of(xyz));
  }

  private static List<SurfacePoint> read(Path path, double scale) throws IOException {
    try (WordReader words = WordReader.open(path)) {
      skip(words, TITLE_LINES);
      boolean projected = words.whole() != 0;
      skip(words, 1);
      // Which faces adjoin is not needed: the normals themselves tell where an edge is sharp.
      skip(words, (long) words.whole() + LINES_AROUND_FACES);
      int count = words.whole();
      skip(words, 1);
      List<SurfacePoint> points = new ArrayList<>();
      for (int point = 0; point < count; point++) {
        points.add(readPoint(words, projected, scale));
      }
      return points;
    }
  }

  private static SurfacePoint readPoint(WordReader words, boolean projected, double scale)
      throws IOException {
    words.whole(); // The point's number.
    int count = words.whole();
    Vector position = words.vector().times(scale);
    Vector onSurface = projected ? words.vector().times(scale) : position;
    List<Integer> faces = new ArrayList<>();
    List<Vector> normals = new ArrayList<>();
    for (int normal = 0; normal < count; normal++) {
      faces.add(words.whole());
      normals.add(words.vector().unit());
    }
    return new SurfacePoint(position, onSurface, faces, normals);
  }

  private static void skip(WordReader words, long lines) throws IOException {
    for (long line = 0; line < lines; line++) {
      words.requiredLine();
    }
  }

  /** Returns that normal of the nearest point which is most parallel to the side's own. */
  @Override
  public Vector at(int curve, Vector position, Vector rough, double size) {
    return find(curve, position, size).normals.stream()
        .max(Comparator.comparingDouble(normal -> Math.abs(normal.dot(rough))))
        .orElseThrow();
  }

  @Override
  public Vector projected(int curve, Vector position, double size) {
    SurfacePoint point = find(curve, position, size);
    return point.projected.equals(point.position) ? position : point.projected;
  }

  /** Plane faces have numbers below 0. */
  @Override
  public boolean isPlane(int curve, Vector[] corners, double size) {
    List<Integer> common = new ArrayList<>(find(curve, corners[0], size).faces);
    for (Vector corner : corners) {
      common.retainAll(find(curve, corner, size).faces);
    }
    return common.stream().anyMatch(face -> face < 0);
  }

  private SurfacePoint find(int curve, Vector position, double size) {
    int nearest = index.nearest(position);
    if (nearest < 0
        || points.get(nearest).position.distance(position) > TOLERANCE * size
        || points.get(nearest).normals.isEmpty()) {
      throw new BadInputException(
          "the point-normal file has no normal at "
              + position
              + ", a node of the boundaries with curve index "
              + curve);
    }
    return points.get(nearest);
  }
}

package org.meshconv.preprocessor.curving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextLines;
import org.meshconv.io.UnpackedFile;
import org.meshconv.io.WordReader;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Chebyshev;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.spi.Context;

/**
 * Curves a mesh by ICEM's file of spectral element edges. Each edge has a line that names its two
 * end nodes by their numbers in the mesh, and then a line for each of its inner Chebyshev-Lobatto
 * points. Faces and cells are blended from the edges.
 */
public final class SpectralEdges {
  private static final Pattern HEADING =
      Pattern.compile("\\s*Edge definition\\s*\\(\\s*([0-9]{1,9})\\s*,\\s*([0-9]{1,9})\\s*\\).*");

  /** An edge's points from end to end, and the line that names it. */
  private record Edge(int line, List<Vector> points) {}

  private SpectralEdges() {}

  /**
   * Returns the mesh at an order, for which the file must have been written.
   *
   * @param scale what the mesh has been multiplied by, and the file not
   */
  public static Mesh curve(Mesh source, int order, Path path, double scale, Context context) {
    Points numbered = FlatMesh.of(source).zone().points();
    MovingMesh moving =
        CurvingSetup.movingMesh(
            CurvingSetup.straightened(source, context), order, Set.of(), context);
    try (UnpackedFile file = UnpackedFile.of(path)) {
      file.guarded(() -> bend(moving, read(file.path(), numbered, order, scale)));
    }
    return moving.curvedResult(context);
  }

  private static List<Edge> read(Path path, Points numbered, int order, double scale)
      throws IOException {
    List<Edge> edges = new ArrayList<>();
    try (WordReader words = WordReader.open(path)) {
      for (String line = words.line(); line != null; line = words.line()) {
        Matcher heading = HEADING.matcher(line);
        if (heading.matches()) {
          Edge edge = new Edge(words.lineNumber(), new ArrayList<>());
          edge.points.add(node(numbered, heading.group(1), words));
          for (int inner = 1; inner < order; inner++) {
            edge.points.add(words.vector().times(scale));
          }
          edge.points.add(node(numbered, heading.group(2), words));
          edges.add(edge);
        } else if (!edges.isEmpty() && isPosition(line)) {
          throw words.fault(
              "an edge has more than the "
                  + Phrases.count(order - 1, "inner point")
                  + " of BoundaryOrder "
                  + (order + 1));
        }
      }
    }
    if (edges.isEmpty()) {
      throw new BadInputException("has no line that starts with Edge definition (i, j)");
    }
    return edges;
  }

  private static boolean isPosition(String line) {
    String[] words = line.strip().split("\\s+", -1);
    return words.length == 3
        && Arrays.stream(words).noneMatch(word -> Double.isNaN(TextLines.real(word)));
  }

  private static Vector node(Points numbered, String number, WordReader words) {
    int node = words.whole(number) - 1;
    if (node < 0 || node >= numbered.size()) {
      throw words.fault("the mesh has no node " + number);
    }
    return numbered.at(node);
  }

  /** Raising the order has renumbered the nodes, so the ends are found by their positions. */
  private static MovingMesh bend(MovingMesh moving, List<Edge> edges) {
    PointIndex index = PointIndex.of(moving.xyz().clone());
    Map<List<Integer>, Edge> waiting = new LinkedHashMap<>();
    for (Edge edge : edges) {
      waiting.put(
          List.of(
              index.nearest(edge.points.get(0)),
              index.nearest(edge.points.get(edge.points.size() - 1))),
          edge);
    }
    Cells cells = moving.connected().cells();
    for (int cell = 0; cell < cells.count(); cell++) {
      ElementType type = cells.tables(cell).type;
      int[] nodes = moving.connected().elementNodes(cell);
      for (int[] ends : type.shape().edges()) {
        for (int start = 0; start < 2; start++) {
          Edge edge =
              waiting.remove(
                  List.of(
                      nodes[type.cornerNode(ends[start])],
                      nodes[type.cornerNode(ends[1 - start])]));
          if (edge != null) {
            int[] along = type.partNodes(ends[start], ends[1 - start]);
            for (int step = 1; step < type.order(); step++) {
              moving.pin(
                  nodes[along[step]],
                  Chebyshev.interpolate(edge.points, (double) step / type.order()));
            }
          }
        }
      }
    }
    if (!waiting.isEmpty()) {
      throw new BadInputException(
          "line "
              + waiting.values().iterator().next().line
              + ": no edge of the mesh joins these nodes");
    }
    moving.blend();
    return moving;
  }
}

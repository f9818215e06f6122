package org.meshconv.samples;

import java.nio.file.Path;
import java.util.Arrays;
import org.meshconv.convert.Geometries;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Condition;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.Report;

/** A preprocessing pipeline: builds a block from arrays, refines it, and bends it into a pipe. */
public final class PipeBend {
  private PipeBend() {}

  /** Writes the pipe to the file that the first word names, in the format of its ending. */
  public static void main(String[] words) {
    double[] corners = {
      -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0, -1, -1, 1, 1, -1, 1, 1, 1, 1, -1, 1, 1
    };
    MeshBuilder builder = new MeshBuilder(oGrid(corners));
    // A core, and four cells around it.
    builder.cells(Shape.HEXAHEDRON, 8, 9, 10, 11, 12, 13, 14, 15).inGroup("fluid");
    builder.boundary("inlet", condition(Condition.Kind.INFLOW), Shape.QUADRILATERAL, 8, 11, 10, 9);
    builder.boundary(
        "outlet", condition(Condition.Kind.OUTFLOW), Shape.QUADRILATERAL, 12, 13, 14, 15);
    for (int from = 0; from < 4; from++) {
      int to = (from + 1) % 4;
      builder
          .cells(Shape.HEXAHEDRON, from, to, to + 8, from + 8, from + 4, to + 4, to + 12, from + 12)
          .inGroup("fluid")
          .boundary(
              "inlet",
              condition(Condition.Kind.INFLOW),
              Shape.QUADRILATERAL,
              from,
              from + 8,
              to + 8,
              to)
          .boundary(
              "outlet",
              condition(Condition.Kind.OUTFLOW),
              Shape.QUADRILATERAL,
              from + 4,
              to + 4,
              to + 12,
              from + 12)
          .boundary(
              "wall",
              condition(Condition.Kind.WALL),
              Shape.QUADRILATERAL,
              from,
              to,
              to + 4,
              from + 4);
    }
    MeshConv converter = MeshConv.create();
    Report report = new Report();
    Mesh pipe =
        converter
            .edit(builder.build(), report)
            .refine(3)
            .order(3)
            .deform(Geometries.toCylinder(1))
            .deform(PipeBend::bend)
            .mesh();
    report.notes().forEach(System.out::println);
    converter.write(pipe, Path.of(words[0])).notes().forEach(System.out::println);
  }

  /** Returns the corners, and behind them the same at half their distance from the z axis. */
  private static double[] oGrid(double[] corners) {
    double[] xyz = Arrays.copyOf(corners, 2 * corners.length);
    for (int at = 0; at < corners.length; at++) {
      xyz[corners.length + at] = corners[at] * (at % 3 == 2 ? 1 : 0.5);
    }
    return xyz;
  }

  private static Condition condition(Condition.Kind kind) {
    return new Condition(kind, "", null);
  }

  /** Lays the length from z = 0 to 1 along a quarter circle of radius 3. */
  private static Vector bend(Vector at) {
    double angle = at.z() * Math.PI / 2;
    return new Vector(-(3 + at.x()) * Math.cos(angle), -(3 + at.x()) * Math.sin(angle), -at.y());
  }
}

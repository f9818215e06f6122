package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Matrices;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Moves a mesh by any function of position, keeping its connections. */
public final class Deformation {
  private Deformation() {}

  /**
   * Returns the deformed mesh.
   *
   * @param lobatto whether hexahedra take the function's values at Gauss-Lobatto points, which
   *     follows it more closely than their own nodes do
   * @param fitMortars whether small mortar sides are then moved onto their big side
   */
  public static Mesh of(
      Mesh source,
      UnaryOperator<Vector> map,
      boolean lobatto,
      boolean fitMortars,
      Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    MovingMesh shape = MovingMesh.of(uniform, context);
    Cells cells = shape.connected().cells();
    double[] xyz = shape.xyz();
    double[] before = xyz.clone();
    for (int node = 0; node < xyz.length / 3; node++) {
      map.apply(Vector.at(before, node)).store(xyz, node);
    }
    ElementType hexahedron = ElementType.of(Shape.HEXAHEDRON, uniform.order());
    if (lobatto
        && uniform.order() > 2
        && cells.layouts().stream().allMatch(layout -> layout.type.equals(hexahedron))) {
      resample(cells, before, map, xyz, context);
    }
    for (int node = 0; node < xyz.length / 3; node++) {
      if (!Double.isFinite(Vector.at(xyz, node).length())) {
        throw new BadInputException(
            "the deformation takes " + Vector.at(before, node) + " to " + Vector.at(xyz, node));
      }
    }
    List<Link> links = movedLinks(shape);
    // The mortars are known from before, and their periodic motions only after, the deformation.
    if (fitMortars) {
      shape.fitMortars(motions(shape.connected(), links));
    }
    return shape.result(context).withLinks(links);
  }

  private static void resample(
      Cells cells, double[] before, UnaryOperator<Vector> map, double[] xyz, Context context) {
    int order = cells.layout(0).type.order();
    double[][] toLobatto =
        Arrays.stream(lobattoPoints(order))
            .mapToObj(at -> Basis.at(ElementType.of(Shape.LINE, order), new Vector(at, 0, 0)))
            .toArray(double[][]::new);
    double[][] back = Matrices.inverse(toLobatto);
    BitSet done = new BitSet();
    for (int cell = 0; cell < cells.count(); cell++) {
      context.progress("deforming", (double) cell / cells.count());
      int[] nodes = Elements.nodes(cells.zone(), cells.element(cell));
      double[] own = new double[3 * nodes.length];
      Arrays.setAll(own, at -> before[3 * nodes[at / 3] + at % 3]);
      double[] samples = alongAllAxes(toLobatto, own);
      for (int node = 0; node < nodes.length; node++) {
        map.apply(Vector.at(samples, node)).store(samples, node);
      }
      double[] moved = alongAllAxes(back, samples);
      Arrays.stream(cells.layout(cell).corners).forEach(corner -> done.set(nodes[corner]));
      for (int node = 0; node < nodes.length; node++) {
        if (!done.get(nodes[node])) {
          done.set(nodes[node]);
          Vector.at(moved, node).store(xyz, nodes[node]);
        }
      }
    }
  }

  private static double[] alongAllAxes(double[][] matrix, double[] values) {
    int size = matrix.length;
    double[] current = values;
    for (int stride = 3; stride < values.length; stride *= size) {
      double[] next = new double[values.length];
      for (int at = 0; at < next.length; at++) {
        int row = at / stride % size;
        for (int column = 0; column < size; column++) {
          next[at] += matrix[row][column] * current[at + (column - row) * stride];
        }
      }
      current = next;
    }
    return current;
  }

  /** Finds the ends and the Legendre polynomial's turning points by Newton's method, on 0 to 1. */
  private static double[] lobattoPoints(int order) {
    double[] points = new double[order + 1];
    for (int point = 0; point <= order; point++) {
      double x = -StrictMath.cos(Math.PI * point / order);
      for (int step = 0; step < 50; step++) {
        double lower = 1;
        double value = x;
        for (int degree = 2; degree <= order; degree++) {
          double next = ((2 * degree - 1) * x * value - (degree - 1) * lower) / degree;
          lower = value;
          value = next;
        }
        x -= (x * value - lower) / ((order + 1) * value);
      }
      points[point] = (x + 1) / 2;
    }
    return points;
  }

  /** Returns two patches for each periodicity, with the motion that it has now. */
  private static List<Link> movedLinks(MovingMesh shape) {
    Sides sides = shape.connected().sides();
    List<Link> links = new ArrayList<>();
    for (Periodicity periodicity : shape.connected().periodicities()) {
      Motion motion = motion(shape, periodicity);
      String name = "periodic_" + (links.size() / 2 + 1);
      links.add(new Link.Patch(name, sides.selection(periodicity.from()), 0, motion));
      links.add(
          new Link.Patch(name + "_back", sides.selection(periodicity.to()), 0, motion.inverse()));
    }
    return links;
  }

  private static Map<Integer, Motion> motions(ConnectedMesh connected, List<Link> links) {
    Map<Integer, Motion> motions = new HashMap<>();
    for (int at = 0; at < links.size(); at++) {
      Periodicity periodicity = connected.periodicities().get(at / 2);
      Motion motion = Objects.requireNonNull(links.get(at).motion());
      Arrays.stream((at % 2 == 0 ? periodicity.from() : periodicity.to()).toArray())
          .forEach(slot -> motions.put(slot, motion));
    }
    return motions;
  }

  /** Returns the old motion if it still holds, or else the shift that does. */
  private static Motion motion(MovingMesh shape, Periodicity periodicity) {
    Sides sides = shape.connected().sides();
    List<Vector[]> pairs = new ArrayList<>();
    IntList owners = new IntList();
    for (boolean forwards : List.of(true, false)) {
      for (int slot :
          IntList.of(forwards ? periodicity.from() : periodicity.to())
              .filter(
                  each ->
                      sides.mortar(each) == null
                          || Objects.requireNonNull(sides.mortar(each)).big() == each)
              .toArray()) {
        Mortar mortar = sides.mortar(slot);
        int[] mine = sides.sourceNodes(slot);
        int[] theirs =
            mortar == null
                ? sides.partnerSourceNodes(slot)
                : sides.sourceNodes(mortar.smalls().get(0), mortar.flips().get(0) - 1);
        for (int node = 0; node < (mortar == null ? mine.length : 1); node++) {
          Vector here = Vector.at(shape.xyz(), mine[node]);
          Vector there = Vector.at(shape.xyz(), theirs[node]);
          pairs.add(forwards ? new Vector[] {here, there} : new Vector[] {there, here});
          owners.add(slot);
        }
      }
    }
    int misfit = 0;
    for (Motion motion :
        List.of(periodicity.motion(), Motion.translation(pairs.get(0)[1].minus(pairs.get(0)[0])))) {
      misfit =
          IntStream.range(0, pairs.size())
              .filter(
                  at ->
                      motion.apply(pairs.get(at)[0]).distance(pairs.get(at)[1])
                          > 1e-4 * sides.cells().shortestEdge(sides.cell(owners.get(at))))
              .findFirst()
              .orElse(-1);
      if (misfit < 0) {
        return motion;
      }
    }
    throw new BadInputException(
        "after the deformation, the sides that were periodic by "
            + periodicity.motion()
            + " no longer match, first "
            + sides.describe(owners.get(misfit)));
  }
}

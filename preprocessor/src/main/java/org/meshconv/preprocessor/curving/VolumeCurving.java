package org.meshconv.preprocessor.curving;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.CellPlaces;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Bends the inside of a mesh along with its curved boundaries, by radial basis functions. They
 * interpolate how far each held node is from its place in the straight mesh, and every other node
 * moves from its own straight place by their value there. The boundaries keep their exact shape.
 *
 * @param kernel the basis function
 * @param radius the length in which it measures distances; above 0
 * @param region takes the positions at which nodes may move, and held ones count
 * @param sliding whether nodes may move within plane boundaries that have no curve index
 */
public record VolumeCurving(
    Kernel kernel, double radius, Predicate<Vector> region, boolean sliding) {
  /** Up to so many control points make one dense system. */
  public static final int MOST_IN_ONE_SYSTEM = 4000;

  /** A miss below this part of the radius is a rounding error. */
  private static final double NOISE = 1e-12;

  /** The part of the largest move by which the functions may miss without a warning. */
  private static final double TOLERABLE_MISS = 0.01;

  /** Returns the curving of a whole mesh, in which plane boundaries let their nodes slide. */
  public static VolumeCurving everywhere(int kernel, double radius) {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new BadInputException("the support radius must be above 0, not " + radius);
    }
    return new VolumeCurving(Kernel.numbered(kernel), radius, position -> true, true);
  }

  /** Returns the mesh with its inside curved. */
  public Mesh apply(Mesh source, Context context) {
    return apply(source, count -> {}, context);
  }

  /** Returns the mesh with its inside curved, and tells the number of control points. */
  public Mesh apply(Mesh source, IntConsumer controlCount, Context context) {
    if (source.dimension() != 3) {
      throw new BadInputException("only a mesh of solids can be curved; extrude it first");
    } else if (source.order() == 1) {
      context
          .report()
          .add(
              NoteCode.OPTION_UNUSED,
              "the volume curving has nothing to do in a mesh of straight elements");
      return source;
    }
    MovingMesh moving = MovingMesh.of(UniformMesh.atOwnOrder(source, context), context);
    double[] xyz = moving.xyz();
    double[] straight = straightPlaces(moving);
    HeldNodes held = HeldNodes.of(moving, sliding);
    ControlPoints controls = ControlPoints.of(moving, held, straight, region);
    controlCount.accept(controls.places().size());
    UnaryOperator<Vector> move = interpolant(controls, straight, context);
    double[] before = xyz.clone();
    BitSet free = freeNodes(moving.connected(), straight);
    Workers.run(
        context,
        "curving the volume",
        xyz.length / 3,
        256,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            if (free.get(node)) {
              Vector start = Vector.at(straight, node);
              start.plus(held.allowed(node, move.apply(start))).store(xyz, node);
            }
          }
        });
    restoreBoundaries(moving, held, before, straight, context.report());
    return CellPlaces.kept(moving.connected()).attachedTo(moving.result(context));
  }

  private static double[] straightPlaces(MovingMesh moving) {
    Cells cells = moving.connected().cells();
    double[] straight = moving.xyz().clone();
    Map<ElementType, List<Weights>> blends = new HashMap<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      ElementType type = cells.tables(cell).type;
      ElementType linear = ElementType.of(type.shape(), 1);
      List<Weights> weights =
          blends.computeIfAbsent(
              type,
              unused ->
                  IntStream.range(0, type.nodeCount())
                      .mapToObj(node -> Weights.at(linear, Basis.reference(type, node)))
                      .toList());
      int[] nodes = moving.connected().elementNodes(cell);
      int[] corners = new int[linear.nodeCount()];
      for (int corner = 0; corner < corners.length; corner++) {
        corners[linear.cornerNode(corner)] = nodes[type.cornerNode(corner)];
      }
      for (int node = 0; node < nodes.length; node++) {
        weights.get(node).position(moving.xyz(), corners, 0).store(straight, nodes[node]);
      }
    }
    return straight;
  }

  private UnaryOperator<Vector> interpolant(
      ControlPoints controls, double[] straight, Context context) {
    if (controls.places().size() <= MOST_IN_ONE_SYSTEM) {
      return RadialInterpolant.of(kernel, radius, controls.places(), controls.moves());
    }
    return PatchedInterpolant.of(
        kernel,
        radius,
        controls.places(),
        controls.moves(),
        Bounds.of(Points.adopt(straight)),
        context);
  }

  /** Returns the nodes of the cells that reach into the region, less those of all other cells. */
  private BitSet freeNodes(ConnectedMesh connected, double[] straight) {
    BitSet inside = new BitSet();
    BitSet outside = new BitSet();
    for (int cell = 0; cell < connected.cells().count(); cell++) {
      int[] nodes = connected.elementNodes(cell);
      boolean reaches =
          Arrays.stream(nodes).anyMatch(node -> region.test(Vector.at(straight, node)));
      Arrays.stream(nodes).forEach(reaches ? inside::set : outside::set);
    }
    inside.andNot(outside);
    return inside;
  }

  /**
   * Puts the held nodes back exactly, and lets their cells take up what the functions missed. Of
   * each periodic pair one side leads, and the other follows it.
   */
  private void restoreBoundaries(
      MovingMesh moving, HeldNodes held, double[] before, double[] straight, Report report) {
    BitSet leading = new BitSet();
    BitSet following = new BitSet();
    for (Periodicity periodicity : moving.connected().periodicities()) {
      Arrays.stream(periodicity.from().toArray())
          .flatMap(slot -> Arrays.stream(moving.connected().sourceNodes(slot)))
          .forEach(leading::set);
      Arrays.stream(periodicity.to().toArray())
          .flatMap(slot -> Arrays.stream(moving.connected().sourceNodes(slot)))
          .forEach(following::set);
    }
    double miss = 0;
    double largest = 0;
    for (int node = 0; node < before.length / 3; node++) {
      Vector now = Vector.at(moving.xyz(), node);
      if (held.isHeld(node)) {
        Vector exact = Vector.at(before, node);
        if (region.test(Vector.at(straight, node))) {
          miss = Math.max(miss, exact.distance(now));
          largest = Math.max(largest, exact.distance(Vector.at(straight, node)));
        }
        moving.pin(node, exact);
      } else if (!following.get(node) && (leading.get(node) || held.isBound(node))) {
        moving.pin(node, now);
      }
    }
    moving.blend();
    if (miss > TOLERABLE_MISS * largest && miss > NOISE * radius) {
      report.add(
          NoteCode.INTERPOLATION_INEXACT,
          "the volume curving misses its control points by up to "
              + Phrases.number(miss)
              + " of "
              + Phrases.number(largest)
              + ", so thin layers may not follow; try a smaller support radius, or the kernel 2");
    }
  }
}

package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;

/** The nodes and children into which elements of one type are cut. */
final class Pattern {
  final ElementType child;

  /** For each child, the point at each of its nodes. */
  final List<int[]> children = new ArrayList<>();

  final List<Weights> weights = new ArrayList<>();

  /**
   * For each point on the parent's skin: pairs of a parent's node and a whole weight, which name
   * the point for all elements that share it. Empty for a point inside.
   */
  final List<int[]> names = new ArrayList<>();

  private final ElementType parent;
  private final double unit;
  private final TupleIndex known = new TupleIndex(3);

  /**
   * Works the pattern out from the reference positions of each child's corners.
   *
   * @param steps into how many pieces the children cut an edge
   */
  Pattern(ElementType parent, List<List<Vector>> corners, int steps) {
    this.parent = parent;
    child =
        ElementType.of(Shape.of(parent.shape().dimension(), corners.get(0).size()), parent.order());
    // With this, the weights of all points on a face are whole numbers.
    unit = 12.0 * steps * steps * parent.order() * parent.order();
    ElementType straight = ElementType.of(child.shape(), 1);
    double[][] blends = new double[child.nodeCount()][];
    Arrays.setAll(blends, node -> Basis.at(straight, Basis.reference(child, node)));
    for (List<Vector> each : corners) {
      int[] points = new int[child.nodeCount()];
      for (int node = 0; node < points.length; node++) {
        Vector at = Vector.ZERO;
        for (int corner = 0; corner < each.size(); corner++) {
          at = at.plus(each.get(corner).times(blends[node][corner]));
        }
        points[node] = point(at);
      }
      children.add(points);
    }
  }

  private int point(Vector at) {
    double fine = unit * parent.order();
    int point =
        known.add(
            new int[] {
              (int) Math.round(at.x() * fine),
              (int) Math.round(at.y() * fine),
              (int) Math.round(at.z() * fine)
            });
    if (point == weights.size()) {
      weights.add(Weights.at(parent, at));
      ElementType straight = ElementType.of(parent.shape(), 1);
      double[] shares = Basis.at(straight, at);
      IntList name = new IntList();
      for (int corner = 0; corner < shares.length; corner++) {
        if (shares[straight.cornerNode(corner)] > 1e-12) {
          name.addAll(
              IntList.of(
                  parent.cornerNode(corner),
                  (int) Math.round(shares[straight.cornerNode(corner)] * unit)));
        }
      }
      boolean inside = parent.shape().dimension() == 3 && name.size() == 2 * shares.length;
      names.add(inside ? new int[0] : name.toArray());
    }
    return point;
  }
}

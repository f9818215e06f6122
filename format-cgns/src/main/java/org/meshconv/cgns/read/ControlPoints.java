package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.MeshException;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Matrices;
import org.meshconv.spi.NoteCode;

/**
 * Brings elements whose family states their control points, in an ElementInterpolation_t, to the
 * model's equally spaced lattice.
 *
 * <p>Each node takes the place of the lattice point that is nearest to its control point, and moves
 * to where the element's polynomial is at that point. So the points must lie like the lattice's:
 * one near each, with the corners among them. Anything else is refused, and so are neighbours that
 * disagree on where a shared node goes.
 */
final class ControlPoints {

  /** Within this, in reference coordinates, a point is the lattice's. Files may round to floats. */
  private static final double ON_LATTICE = 1e-6;

  /** How far two elements may disagree on a node, as a part of their size. */
  private static final double AGREEMENT = 1e-6;

  private final UnstructuredSource source;
  private final Points points;
  private final BitSet moved = new BitSet();
  private double[] xyz = new double[0];

  private ControlPoints(UnstructuredSource source) {
    this.source = source;
    points = source.zone().points();
  }

  /** Returns the zone with standard elements; the same one if it has no others. */
  static UnstructuredZone onLattice(UnstructuredSource source, Families families, Ledger ledger) {
    UnstructuredZone zone = source.zone();
    List<TreeNode> statements = families.interpolations(source.node());
    if (statements.isEmpty()) {
      return zone;
    }
    ControlPoints converter = new ControlPoints(source);
    List<Block> blocks = new ArrayList<>(zone.blocks());
    Set<Integer> converted = new HashSet<>();
    for (TreeNode statement : statements) {
      ledger.use(statement, "DataArray_t", "ControlPointDistribution_t");
      for (int index = 0; index < blocks.size(); index++) {
        if (zone.blocks().get(index) instanceof ElementBlock block
            && covers(statement, block.type())) {
          if (!converted.add(index)) {
            throw statement.fault(
                "zone '" + zone.name() + "' has two statements for " + block.type());
          }
          blocks.set(index, converter.convert(block, statement));
        }
      }
    }
    if (converter.moved.isEmpty()) {
      return blocks.equals(zone.blocks())
          ? zone
          : new UnstructuredZone(zone.name(), zone.points(), blocks);
    }
    ledger.leftovers.add(
        NoteCode.CONTROL_POINTS_CONVERTED,
        "interpolated elements from their stated control points to equally spaced nodes");
    return new UnstructuredZone(zone.name(), Points.adopt(converter.xyz), blocks);
  }

  /**
   * A statement for a straight type holds for its curved ones, if it has their number of points.
   */
  private static boolean covers(TreeNode statement, ElementType type) {
    long code = statement.integers(1)[0];
    if (!ElementCodes.isFixed(code)) {
      throw statement.fault("the element type " + code + " is unknown");
    }
    ElementType stated = ElementCodes.type((int) code);
    TreeNode array = statement.named("LagrangeControlPoints");
    if (stated.equals(type) && array == null && statement.child("DataArray_t") != null) {
      throw statement.fault("it gives the elements by other means than LagrangeControlPoints");
    }
    return array != null
        && type.shape().dimension() > 0
        && (stated.equals(type)
            || (stated.shape() == type.shape()
                && array.data().count() == (long) type.nodeCount() * type.shape().dimension()));
  }

  private ElementBlock convert(ElementBlock block, TreeNode statement) {
    ElementType type = block.type();
    TreeNode array = Objects.requireNonNull(statement.named("LagrangeControlPoints"));
    Vector[] controls = controls(array, type);
    // The reader has sorted the nodes as if they had the standard's order.
    NodeOrder standard = ElementCodes.order(ElementCodes.code(type));
    int[] readAt = new int[controls.length];
    Vector[] byNode = new Vector[controls.length];
    boolean equallySpaced = true;
    for (int point = 0; point < controls.length; point++) {
      Vector steps = controls[point].times(type.order());
      int node =
          type.nodeAt(
              (int) Math.round(steps.x()),
              (int) Math.round(steps.y()),
              (int) Math.round(steps.z()));
      if (node < 0 || byNode[node] != null) {
        throw unlikeTheLattice(array, type);
      }
      byNode[node] = controls[point];
      readAt[node] = standard.modelNode(point);
      equallySpaced &= isOnLattice(controls[point], type, node);
    }
    for (int corner = 0; corner < type.shape().cornerCount(); corner++) {
      if (!isOnLattice(byNode[type.cornerNode(corner)], type, type.cornerNode(corner))) {
        throw unlikeTheLattice(array, type);
      }
    }
    int width = type.nodeCount();
    Ints nodes =
        Ints.range(0, block.nodes().size()).map(at -> block.node(at / width, readAt[at % width]));
    ElementBlock sorted = new ElementBlock(block.name(), type, nodes, block.numbering());
    if (!equallySpaced) {
      if (!type.isComplete()) {
        throw array.fault(
            "unequally spaced points of the incomplete type " + type + " are not read");
      }
      double[][] atControls = new double[width][];
      Arrays.setAll(atControls, node -> Basis.at(type, byNode[node]));
      move(sorted, Matrices.inverse(atControls), array);
    }
    return sorted;
  }

  private static boolean isOnLattice(Vector control, ElementType type, int node) {
    return control.distance(Basis.reference(type, node)) <= ON_LATTICE;
  }

  private static MeshException unlikeTheLattice(TreeNode array, ElementType type) {
    return array.fault(
        "these are not the corners of a "
            + type.shape()
            + " from -1 to 1, and one point near each of its other nodes; export equally spaced"
            + " nodes");
  }

  /** Returns the points in the model's reference coordinates. CGNS's run from -1 to 1. */
  private static Vector[] controls(TreeNode array, ElementType type) {
    int dimension = type.shape().dimension();
    int count = type.nodeCount();
    if (array.data().count() != (long) dimension * count) {
      throw array.fault(
          "it has " + array.data().count() + " values for the " + count + " nodes of " + type);
    }
    double[] values = array.data().doubles();
    boolean axisByAxis = array.dimensions().length == 2 && array.dimensions()[0] == count;
    Vector[] controls = new Vector[count];
    for (int point = 0; point < count; point++) {
      double[] at = new double[3];
      for (int axis = 0; axis < dimension; axis++) {
        at[axis] = (values[axisByAxis ? axis * count + point : point * dimension + axis] + 1) / 2;
      }
      // CGNS's apex stands above the middle of the base, and the model's above its first corner.
      double lean = type.shape() == Shape.PYRAMID ? at[2] / 2 : 0;
      controls[point] = new Vector(at[0] - lean, at[1] - lean, at[2]);
    }
    return controls;
  }

  /** Takes for each lattice node its weights on an element's control points. */
  private void move(ElementBlock block, double[][] weights, TreeNode array) {
    if (xyz.length == 0) {
      xyz = points.toArray();
    }
    for (int element = 0; element < block.size(); element++) {
      Vector origin = points.at(block.node(element, 0));
      Vector[] stated = new Vector[weights.length];
      double size = 0;
      for (int node = 0; node < stated.length; node++) {
        stated[node] = points.at(block.node(element, node)).minus(origin);
        size = Math.max(size, stated[node].length());
      }
      for (int node = 0; node < stated.length; node++) {
        Vector sum = Vector.ZERO;
        for (int other = 0; other < stated.length; other++) {
          sum = sum.plus(stated[other].times(weights[node][other]));
        }
        int number = block.node(element, node);
        Vector position = origin.plus(sum);
        double limit = AGREEMENT * size + Tolerance.copiesOfNode(position, size);
        if (!moved.get(number)) {
          position.store(xyz, number);
          moved.set(number);
        } else if (!(position.distance(Vector.at(xyz, number)) <= limit)) {
          throw array.fault(
              "with these points, the elements of zone '"
                  + source.zone().name()
                  + "' disagree on their common side at node "
                  + (number + 1));
        }
      }
    }
  }
}

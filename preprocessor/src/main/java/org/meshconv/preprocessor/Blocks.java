package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.meshconv.io.Phrases;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.Filling;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Heap;
import org.meshconv.spi.Context;

/** Generates the meshes of modes 1 and 11: blocks that are images of the unit cube. */
final class Blocks {
  private final ParameterFile file;
  private final BoundaryList boundaries;
  private final int order;
  private final List<Zone> zones = new ArrayList<>();
  private final List<Filling> fillings = new ArrayList<>();
  private final Map<Integer, List<Selection>> parts = new HashMap<>();

  Blocks(ParameterFile file, BoundaryList boundaries, int order) {
    this.file = file;
    this.boundaries = boundaries;
    this.order = order;
  }

  /** Returns the boxes of mode 1. */
  Mesh boxes(Context context) {
    int template = file.whole("meshTemplate", "1", 1, 3);
    boolean smooth = file.logical("InnerElemStretch", true);
    for (int left = file.whole("nZones", null, 1, 1_000_000); left > 0; left--) {
      double[] corners = file.reals("Corner", 24, null);
      int[] counts = counts();
      double[] factors = file.reals("factor", 3, "0,0,0");
      double[] firsts = file.reals("l0", 3, "0,0,0");
      List<Spacing> spacings = new ArrayList<>();
      for (int axis = 0; axis < 3; axis++) {
        double length =
            Vector.at(corners, new int[] {1, 3, 4}[axis]).distance(Vector.at(corners, 0));
        Spacing spacing =
            Spacing.ofBox(
                counts[axis], factors[axis], firsts[axis] == 0 ? 0 : firsts[axis] / length);
        if (spacing == null) {
          throw file.fault(
              "l0",
              "no elements with this first length and the factor "
                  + factors[axis]
                  + " fill the box's "
                  + Phrases.number(length)
                  + " along "
                  + "xyz".charAt(axis));
        }
        spacings.add(smooth ? spacing : spacing.evenWithin());
      }
      Filling filling =
          switch (file.whole("elemtype", null, 104, 108)) {
            case 104 ->
                List.of(Filling.TETRAHEDRA_1, Filling.TETRAHEDRA_2, Filling.TETRAHEDRA_3)
                    .get(template - 1);
            case 105 -> Filling.PYRAMIDS;
            case 106 -> Filling.PRISMS;
            case 108 -> Filling.HEXAHEDRON;
            default -> throw file.fault("elemtype", "expected 104, 105, 106 or 108");
          };
      // The middles of a stretched cell and of its faces are those of its corners.
      add(
          filling == Filling.HEXAHEDRON
              ? spacings
              : spacings.stream().map(Spacing::evenWithin).toList(),
          trilinear(corners),
          filling);
    }
    return mesh(context);
  }

  /** Returns the curved block of mode 11. */
  Mesh block(Context context) {
    file.whole("nZones", "1", 1, 1);
    int[] counts = counts();
    int[] laws = file.wholes("stretchType", 3, "0,0,0");
    double[] strengths = file.reals("fac", 3, "1,1,1");
    double[] ratios = file.reals("DXmaxToDXmin", 3, "1,1,1");
    List<Spacing> spacings = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (laws[axis] < 0
          || laws[axis] > 3
          || (laws[axis] % 2 == 1 && strengths[axis] == 0)
          || (laws[axis] == 2 && ratios[axis] == 0)
          || (laws[axis] == 3 && ratios[axis] <= 0)) {
        throw file.fault(
            "stretchType",
            "expected 0 to 3, with a fac other than 0 for 1 and 3, and a DXmaxToDXmin other than 0"
                + " for 2 and above 0 for 3");
      }
      spacings.add(Spacing.ofBlock(counts[axis], laws[axis], strengths[axis], ratios[axis]));
    }
    add(spacings, mapping(), Filling.HEXAHEDRON);
    return mesh(context);
  }

  private UnaryOperator<Vector> mapping() {
    int type = file.whole("MeshType", "1", 1, 3);
    if (type == 1) {
      Vector origin = file.vector("X0", "0,0,0");
      Vector size = file.vector("DX", "1,1,1");
      return at -> origin.plus(new Vector(at.x() * size.x(), at.y() * size.y(), at.z() * size.z()));
    } else if (type == 2 && file.count("Corner") > 0 && file.count("GeometricXP1") == 0) {
      return trilinear(file.reals("Corner", 24, null));
    } else if (type == 2) {
      double[] corners = new double[24];
      for (int corner = 0; corner < 8; corner++) {
        int[] unit = Shape.HEXAHEDRON.corners()[corner];
        file.vector("GeometricXP" + (corner + 1), unit[0] + "," + unit[1] + "," + unit[2])
            .store(corners, corner);
      }
      return trilinear(corners);
    }
    int which = file.whole("WhichMapping", "1", Integer.MIN_VALUE, Integer.MAX_VALUE);
    if (which != 3 && which != 4) {
      throw file.fault(
          "WhichMapping", "meshconv implements 3, the half cylinder, and 4, the full one");
    }
    double sweep = which == 4 ? 2 * Math.PI : Math.toRadians(file.real("PHI", "180"));
    // Both run clockwise: the full cylinder from +x, the half one from -x.
    int start = which == 4 ? 1 : -1;
    double inner = file.real("R_0", "0.5");
    double outer = file.real("R_INF", "10");
    double half = file.real("DZ", "2");
    if (inner <= 0 || outer <= inner) {
      throw file.fault("R_0", "the radii must rise from above 0");
    }
    return at -> {
      double radius = inner + at.y() * (outer - inner);
      return new Vector(
          start * radius * StrictMath.cos(sweep * at.x()),
          -start * radius * StrictMath.sin(sweep * at.x()),
          half * (2 * at.z() - 1));
    };
  }

  private int[] counts() {
    int[] counts = file.wholes("nElems", 3, null);
    if (Arrays.stream(counts).anyMatch(count -> count < 1 || count > 10_000_000)) {
      throw file.fault("nElems", "each count must be 1 to 10000000");
    }
    return counts;
  }

  /** Interpolates edge by edge, so that a plane face's coordinate stays exact. */
  private static UnaryOperator<Vector> trilinear(double[] corners) {
    return at ->
        new Vector(trilinear(corners, 0, at), trilinear(corners, 1, at), trilinear(corners, 2, at));
  }

  private static double trilinear(double[] c, int axis, Vector at) {
    double bottom =
        between(
            between(c[axis], c[3 + axis], at.x()),
            between(c[9 + axis], c[6 + axis], at.x()),
            at.y());
    return between(
        bottom,
        between(
            between(c[12 + axis], c[15 + axis], at.x()),
            between(c[21 + axis], c[18 + axis], at.x()),
            at.y()),
        at.z());
  }

  private static double between(double from, double to, double part) {
    return part == 1 ? to : from + part * (to - from);
  }

  private void add(List<Spacing> spacings, UnaryOperator<Vector> map, Filling filling) {
    int steps = order * filling.steps();
    double nodes =
        spacings.stream()
            .mapToDouble(spacing -> (double) spacing.count() * steps + 1)
            .reduce(1, (a, b) -> a * b);
    if (nodes > Points.MAX_COUNT) {
      throw file.fault(
          "nElems",
          "the block has more than the " + Points.MAX_COUNT + " nodes that a zone can have");
    }
    Heap.require((order == 1 ? 150.0 : 40.0) * nodes);
    double[][] lines =
        spacings.stream().map(spacing -> spacing.nodes(steps)).toArray(double[][]::new);
    Index size = new Index(lines[0].length, lines[1].length, lines[2].length);
    double[] xyz = new double[3 * (int) size.product()];
    Grids.each(
        new Index(0, 0, 0),
        Grids.last(size),
        (i, j, k) ->
            map.apply(new Vector(lines[0][i], lines[1][j], lines[2][k]))
                .store(xyz, size.offset(i, j, k)));
    int[] numbers = file.wholes("BCIndex", 6, null);
    for (int side = 0; side < 6; side++) {
      if (numbers[side] < 0 || numbers[side] > boundaries.size()) {
        throw file.fault(
            "BCIndex",
            "each must be 0, or the number of one of the "
                + boundaries.size()
                + " BoundaryName keys");
      }
      int out = Grids.outward(3, side);
      int axis = Math.abs(out) - 1;
      int plane = out > 0 ? size.get(axis) - 1 : 0;
      parts
          .computeIfAbsent(numbers[side], unused -> new ArrayList<>())
          .add(
              new Selection.Box(
                  zones.size(),
                  Grids.with(new Index(0, 0, 0), axis, plane),
                  Grids.with(Grids.last(size), axis, plane),
                  2,
                  out < 0));
    }
    zones.add(new CurvilinearZone("zone_" + (zones.size() + 1), size, Points.adopt(xyz)));
    fillings.add(filling);
  }

  private Mesh mesh(Context context) {
    Mesh mesh =
        new Mesh(
            zones, boundaries.groups(parts, context.report()), List.of(), List.of(), List.of());
    return order == 1 && fillings.stream().allMatch(Filling.HEXAHEDRON::equals)
        ? mesh
        : Agglomeration.of(mesh, order, fillings::get, context);
  }
}

package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;

/** Connects meshes, and describes the result in terms that no numbering affects. */
final class Connections {
  /** How many of each thing there are. Pairs do not include the periodic ones. */
  record Counts(int cells, int nodes, int pairs, int periodicPairs, int mortars) {}

  private Connections() {}

  static ConnectedMesh forSolver(Mesh mesh, Context context) {
    return Connector.connect(FlatMesh.of(mesh), SortCurve.NONE, Connector.Purpose.SOLVER, context);
  }

  static ConnectedMesh literally(Mesh mesh, Context context) {
    return Connector.connect(FlatMesh.of(mesh), SortCurve.NONE, Connector.Purpose.LITERAL, context);
  }

  static Counts counts(Connectivity mesh) {
    Sides sides = mesh.sides();
    Map<Integer, Motion> motions = mesh.motions();
    int[] paired = slots(mesh).filter(slot -> sides.partner(slot) > slot).toArray();
    int periodic = (int) IntStream.of(paired).filter(motions::containsKey).count();
    return new Counts(
        mesh.cells().count(),
        mesh.cells().nodeCount(),
        paired.length - periodic,
        periodic,
        sides.mortars().size());
  }

  /** Returns the number of sides of each boundary. */
  static Map<String, Integer> boundaries(Connectivity mesh) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    mesh.boundaries().forEach(boundary -> sizes.put(boundary.name(), boundary.sides().size()));
    return sizes;
  }

  static Boundary boundary(Connectivity mesh, String name) {
    return mesh.boundaries().stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
  }

  /** Returns a sorted line for each cell, and for each side with its boundary and neighbours. */
  static List<String> byPosition(Connectivity mesh, UnaryOperator<Vector> undo) {
    Cells cells = mesh.cells();
    Sides sides = mesh.sides();
    Map<Integer, Motion> motions = mesh.motions();
    Function<Vector, String> text = at -> rounded(undo.apply(at));
    String[] centres = new String[cells.count()];
    List<String> lines = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      centres[cell] = text.apply(cells.centre(cell));
      lines.add(cells.tables(cell).type + " at " + centres[cell]);
    }
    for (int slot : slots(mesh).toArray()) {
      Motion motion = motions.get(slot);
      lines.add(
          text.apply(sides.centre(slot))
              + " of "
              + centres[sides.cell(slot)]
              + (sides.boundary(slot) == 0
                  ? ""
                  : " on " + mesh.boundaries().get(sides.boundary(slot) - 1).name())
              + (motion == null ? "" : " moves to " + text.apply(motion.apply(sides.centre(slot))))
              + " meets "
              + IntStream.of(sides.behind(slot).toArray())
                  .mapToObj(other -> centres[sides.cell(other)])
                  .sorted()
                  .toList());
    }
    Collections.sort(lines);
    return lines;
  }

  /** Returns the sides whose flip, mortar type or order of small sides their corners contradict. */
  static List<String> contradictions(Connectivity mesh) {
    Sides sides = mesh.sides();
    Map<Integer, Motion> motions = mesh.motions();
    List<String> wrong = new ArrayList<>();
    for (int slot : slots(mesh).toArray()) {
      Motion motion = motions.getOrDefault(slot, Motion.translation(Vector.ZERO));
      Vector[] ring = Stream.of(sides.ring(slot)).map(motion::apply).toArray(Vector[]::new);
      Mortar mortar = sides.mortar(slot);
      boolean right = true;
      if (sides.partner(slot) >= 0) {
        right = faces(ring, sides.ring(sides.partner(slot)), sides.flip(slot));
      } else if (mortar != null && mortar.big() == slot) {
        for (int small = 0; small < mortar.smalls().size(); small++) {
          Vector[] own = sides.ring(mortar.smalls().get(small));
          right &= faces(part(ring, mortar.type(), small), own, mortar.flips().get(small));
        }
      }
      if (!right) {
        wrong.add(sides.describe(slot));
      }
    }
    return wrong;
  }

  /** Returns the corners of a part of a big side, by HOPR's definition of the three types. */
  private static Vector[] part(Vector[] big, int type, int index) {
    int columns = type == 2 ? 1 : 2;
    int rows = type == 3 ? 1 : 2;
    int row = index / columns;
    Vector[] part = new Vector[4];
    for (int corner = 0; corner < 4; corner++) {
      int[] unit = Shape.QUADRILATERAL.corners()[corner];
      double u = (double) (index % columns + unit[0]) / columns;
      double v = (double) (row + unit[1]) / rows;
      Vector low = big[0].times(1 - u).plus(big[1].times(u));
      Vector high = big[3].times(1 - u).plus(big[2].times(u));
      part[corner] = low.times(1 - v).plus(high.times(v));
    }
    return part;
  }

  /** Two sides that face each other wind in opposite directions, from the corner at the flip. */
  private static boolean faces(Vector[] ring, Vector[] other, int flip) {
    double limit = 1e-5 * ring[0].distance(ring[1]);
    return flip >= 1
        && flip <= ring.length
        && IntStream.range(0, ring.length)
            .allMatch(
                at -> ring[at].distance(other[Math.floorMod(flip - 1 - at, ring.length)]) < limit);
  }

  static IntStream slots(Connectivity mesh) {
    Sides sides = mesh.sides();
    return IntStream.range(0, sides.slots())
        .filter(slot -> sides.side(slot) < mesh.cells().tables(sides.cell(slot)).sides.length);
  }

  /** The odd step keeps simple fractions away from the values at which rounding jumps. */
  private static String rounded(Vector at) {
    double step = Math.PI / 1000;
    return List.of(Math.round(at.x() / step), Math.round(at.y() / step), Math.round(at.z() / step))
        .toString();
  }
}

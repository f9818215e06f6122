package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshconv.model.Vector;

/** Measures the gaps of connected hexahedra from positions alone, with polynomials of its own. */
final class Leaks {
  private Leaks() {}

  /** Returns the widest gap. Each periodicity has one shift, which its first sides give. */
  static double widest(ConnectedMesh mesh) {
    Sides sides = mesh.sides();
    Map<Integer, Vector> shifts = new HashMap<>();
    for (Periodicity periodicity : mesh.periodicities()) {
      Vector shift = shift(sides, periodicity);
      IntStream.of(periodicity.from().toArray()).forEach(slot -> shifts.put(slot, shift));
      IntStream.of(periodicity.to().toArray()).forEach(slot -> shifts.put(slot, shift.times(-1)));
    }
    double widest = 0;
    for (int slot : Connections.slots(mesh).toArray()) {
      Mortar mortar = sides.mortar(slot);
      if (sides.partner(slot) >= 0 || (mortar != null && mortar.big() == slot)) {
        List<Vector> places = halved(positions(sides, slot));
        for (int other : sides.behind(slot).toArray()) {
          for (Vector node : positions(sides, other)) {
            Vector back = node.minus(shifts.getOrDefault(slot, Vector.ZERO));
            widest =
                Math.max(widest, places.stream().mapToDouble(back::distance).min().orElseThrow());
          }
        }
      }
    }
    return widest;
  }

  /** Of all the ways from a corner to one behind it, takes that nearest to the stated shift. */
  private static Vector shift(Sides sides, Periodicity periodicity) {
    int slot = periodicity.from().get(0);
    Vector stated = periodicity.motion().translation();
    return Stream.of(sides.ring(sides.behind(slot).get(0)))
        .flatMap(to -> Stream.of(sides.ring(slot)).map(to::minus))
        .min(Comparator.comparingDouble(stated::distance))
        .orElseThrow();
  }

  private static List<Vector> positions(Sides sides, int slot) {
    return IntStream.of(sides.nodes(slot)).mapToObj(sides.cells()::point).toList();
  }

  /** Returns a side's polynomial at twice as many intervals. */
  private static List<Vector> halved(List<Vector> nodes) {
    int row = (int) Math.round(Math.sqrt(nodes.size()));
    List<Vector> places = new ArrayList<>();
    for (int u = 0; u < 2 * row - 1; u++) {
      for (int v = 0; v < 2 * row - 1; v++) {
        Vector sum = Vector.ZERO;
        for (int node = 0; node < nodes.size(); node++) {
          double weight = lagrange(node % row, row, u / 2.0) * lagrange(node / row, row, v / 2.0);
          sum = sum.plus(nodes.get(node).times(weight));
        }
        places.add(sum);
      }
    }
    return places;
  }

  private static double lagrange(int own, int count, double at) {
    double value = 1;
    for (int other = 0; other < count; other++) {
      if (other != own) {
        value *= (at - other) / (own - other);
      }
    }
    return value;
  }
}

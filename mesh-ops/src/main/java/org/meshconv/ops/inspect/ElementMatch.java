package org.meshconv.ops.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.Symmetry;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.spi.Options;

/**
 * Compares an element of one zone with an element of another, whatever their local axes.
 *
 * <p>Corners are paired by distance. That pairing must be a symmetry of the shape, which then pairs
 * the other nodes. A collapsed element has no unique pairing, and may pass on its corners alone.
 */
final class ElementMatch {
  /**
   * How far nodes may be apart, as a part of the shortest distance between an element's corners.
   */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  // What storing a coordinate may change, as a part of its size.
  private static final double SINGLE_ROUNDING = 2e-7;
  private static final double DOUBLE_ROUNDING = 1e-14;

  /** A type, and for each of its corners the counterpart's. */
  private static final class CornerPairing {
    final ElementType type;
    final int[] corners;

    CornerPairing(ElementType type, int[] corners) {
      this.type = type;
      this.corners = corners;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof CornerPairing pairing
          && type.equals(pairing.type)
          && Arrays.equals(corners, pairing.corners);
    }

    @Override
    public int hashCode() {
      return 31 * type.nodeCount() + Arrays.hashCode(corners);
    }
  }

  private final UnstructuredZone one;
  private final UnstructuredZone other;
  private final double tolerance;
  private final double rounding;

  /** The counterpart's node for each node, or nothing if the pairing is no symmetry. */
  private final Map<CornerPairing, int[]> symmetries = new ConcurrentHashMap<>();

  private ElementMatch(
      UnstructuredZone one, UnstructuredZone other, double tolerance, double rounding) {
    this.one = one;
    this.other = other;
    this.tolerance = tolerance;
    this.rounding = rounding;
  }

  /** Unless the user gives a tolerance, allows for either zone's having had single precision. */
  static ElementMatch of(UnstructuredZone one, UnstructuredZone other, Options options) {
    Optional<Double> given = options.get(ConnectOptions.TOLERANCE);
    boolean single = given.isEmpty() && (isSingle(one.points()) || isSingle(other.points()));
    return new ElementMatch(
        one, other, given.orElse(DEFAULT_TOLERANCE), single ? SINGLE_ROUNDING : DOUBLE_ROUNDING);
  }

  /** Round numbers fit into single precision too, but need far fewer of its bits. */
  private static boolean isSingle(Points points) {
    boolean rounded = false;
    for (int at = 0; at < 3 * points.size(); at++) {
      double value = points.get(at / 3, at % 3);
      if ((float) value != value) {
        return false;
      }
      rounded |= (Float.floatToRawIntBits((float) value) & 0xFF) != 0;
    }
    return rounded;
  }

  /** Returns how far a node of an element with these corners may be from its counterpart. */
  private double limit(double[] corners) {
    double shortest = Double.MAX_VALUE;
    for (int at = 0; at < corners.length; at += 3) {
      for (int before = 0; before < at; before += 3) {
        double square = squaredDistance(corners, at, corners, before);
        if (square > 0 && square < shortest) {
          shortest = square;
        }
      }
    }
    return limit(Vector.at(corners, 0), shortest == Double.MAX_VALUE ? 0 : Math.sqrt(shortest));
  }

  private static double squaredDistance(double[] xyz, int at, double[] others, int otherAt) {
    double x = xyz[at] - others[otherAt];
    double y = xyz[at + 1] - others[otherAt + 1];
    double z = xyz[at + 2] - others[otherAt + 2];
    return x * x + y * y + z * z;
  }

  /** Returns x, y and z of each of an element's corners in turn. */
  private static double[] corners(UnstructuredZone zone, int element) {
    int[] corners = Elements.corners(zone, element);
    Points points = zone.points();
    double[] xyz = new double[3 * corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      xyz[3 * corner] = points.get(corners[corner], 0);
      xyz[3 * corner + 1] = points.get(corners[corner], 1);
      xyz[3 * corner + 2] = points.get(corners[corner], 2);
    }
    return xyz;
  }

  /** Returns whether two elements have one type, and node for node the very same positions. */
  private boolean isCopy(int element, int counterpart) {
    int block = one.blockOf(element);
    int theirBlock = other.blockOf(counterpart);
    if (!(one.blocks().get(block) instanceof ElementBlock mine
        && other.blocks().get(theirBlock) instanceof ElementBlock their
        && mine.type().equals(their.type()))) {
      return false;
    }
    int count = mine.type().nodeCount();
    int start = (element - one.start(block)) * count;
    int theirStart = (counterpart - other.start(theirBlock)) * count;
    Points points = one.points();
    Points theirs = other.points();
    for (int at = 0; at < count; at++) {
      int node = mine.nodes().get(start + at);
      int twin = their.nodes().get(theirStart + at);
      if (points.get(node, 0) != theirs.get(twin, 0)
          || points.get(node, 1) != theirs.get(twin, 1)
          || points.get(node, 2) != theirs.get(twin, 2)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how far a position may be off, within something of this length. */
  double limit(Vector position, double length) {
    return tolerance * length + rounding * (position.length() + length);
  }

  /** Returns how far the centres of two elements are apart, if that is too far. */
  Optional<Supplier<String>> centreDifference(int element, int counterpart) {
    double distance = Elements.centre(one, element).distance(Elements.centre(other, counterpart));
    return distance <= limit(corners(one, element))
        ? Optional.empty()
        : Optional.of(() -> "its centre is " + Phrases.number(distance) + " off");
  }

  /** Returns how two elements differ, node by node, if they do. */
  Optional<Supplier<String>> difference(int element, int counterpart) {
    if (isCopy(element, counterpart)) {
      return Optional.empty();
    }
    Block block = one.blocks().get(one.blockOf(element));
    Block theirBlock = other.blocks().get(other.blockOf(counterpart));
    double[] corners = corners(one, element);
    double[] theirs = corners(other, counterpart);
    int count = corners.length / 3;
    if (corners.length != theirs.length) {
      return Optional.of(() -> "it has " + count + " corners, and the other " + theirs.length / 3);
    }
    int[] pairing = new int[count];
    double limit = limit(corners);
    long taken = 0;
    for (int corner = 0; corner < count; corner++) {
      double least = Double.MAX_VALUE;
      for (int at = 0; at < count; at++) {
        if (count < Long.SIZE && (taken >> at & 1) == 1) {
          continue;
        }
        double square = squaredDistance(corners, 3 * corner, theirs, 3 * at);
        if (square < least) {
          least = square;
          pairing[corner] = at;
        }
      }
      taken |= 1L << pairing[corner];
      double gap = Math.sqrt(least);
      if (gap > limit) {
        Vector position = Vector.at(corners, corner);
        return Optional.of(() -> "its corner " + position + " is " + Phrases.number(gap) + " off");
      }
    }
    if (block instanceof ElementBlock mine
        && theirBlock instanceof ElementBlock their
        && mine.type().equals(their.type())) {
      return nodeDifference(
          mine.type(),
          Elements.nodes(one, element),
          Elements.nodes(other, counterpart),
          pairing,
          limit);
    }
    return block instanceof PolyhedronBlock mine && theirBlock instanceof PolyhedronBlock their
        ? faceDifference(mine, element, their, counterpart, limit)
        : Optional.empty();
  }

  private Optional<Supplier<String>> nodeDifference(
      ElementType type, int[] nodes, int[] theirs, int[] pairing, double limit) {
    int[] map =
        symmetries.computeIfAbsent(
            new CornerPairing(type, pairing), unused -> symmetry(type, pairing));
    for (int node = 0; node < map.length; node++) {
      Vector position = one.points().at(nodes[node]);
      double distance = position.distance(other.points().at(theirs[map[node]]));
      if (distance > limit) {
        return Optional.of(
            () ->
                "it is curved differently: its node "
                    + position
                    + " is "
                    + Phrases.number(distance)
                    + " off");
      }
    }
    // Corners that coincide, as on the axis of a polar grid, can be paired in more than one way.
    boolean collapsed =
        map.length == 0
            && Arrays.stream(TypeTables.of(type).edges)
                .anyMatch(
                    edge ->
                        one.points().at(nodes[edge[0]]).distance(one.points().at(nodes[edge[1]]))
                            <= limit);
    return map.length > 0 || collapsed
        ? Optional.empty()
        : Optional.of(() -> "its corners are joined by other edges");
  }

  private static int[] symmetry(ElementType type, int[] pairing) {
    return Symmetry.of(type.shape(), pairing).map(found -> found.nodes(type)).orElse(new int[0]);
  }

  private Optional<Supplier<String>> faceDifference(
      PolyhedronBlock mine, int element, PolyhedronBlock their, int counterpart, double limit) {
    int[][] rings = Polyhedra.rings(one, mine, element - one.start(one.blockOf(element)));
    List<Vector> centres =
        Arrays.stream(
                Polyhedra.rings(
                    other, their, counterpart - other.start(other.blockOf(counterpart))))
            .map(ring -> Elements.mean(other.points(), ring))
            .toList();
    boolean same =
        rings.length == centres.size()
            && Arrays.stream(rings)
                .map(ring -> Elements.mean(one.points(), ring))
                .allMatch(
                    centre -> centres.stream().anyMatch(each -> each.distance(centre) <= limit));
    return same ? Optional.empty() : Optional.of(() -> "it has other faces");
  }
}

package org.meshconv.ops.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

  /** Returns how far a node of one of the first zone's elements may be from its counterpart. */
  private double limit(int element) {
    int[] corners = Elements.corners(one, element);
    double shortest = Double.MAX_VALUE;
    for (int at = 0; at < corners.length; at++) {
      for (int before = 0; before < at; before++) {
        double length = one.points().at(corners[at]).distance(one.points().at(corners[before]));
        if (length > 0 && length < shortest) {
          shortest = length;
        }
      }
    }
    return limit(one.points().at(corners[0]), shortest == Double.MAX_VALUE ? 0 : shortest);
  }

  /** Returns how far a position may be off, within something of this length. */
  double limit(Vector position, double length) {
    return tolerance * length + rounding * (position.length() + length);
  }

  /** Returns how far the centres of two elements are apart, if that is too far. */
  Optional<String> centreDifference(int element, int counterpart) {
    double distance = Elements.centre(one, element).distance(Elements.centre(other, counterpart));
    return distance <= limit(element)
        ? Optional.empty()
        : Optional.of("its centre is " + Phrases.number(distance) + " off");
  }

  /** Returns how two elements differ, node by node, if they do. */
  Optional<String> difference(int element, int counterpart) {
    Block block = one.blocks().get(one.blockOf(element));
    Block theirBlock = other.blocks().get(other.blockOf(counterpart));
    int[] corners = Elements.corners(one, element);
    int[] theirs = Elements.corners(other, counterpart);
    if (corners.length != theirs.length) {
      return Optional.of("it has " + corners.length + " corners, and the other " + theirs.length);
    }
    int[] pairing = new int[corners.length];
    double limit = limit(element);
    long taken = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      Vector position = one.points().at(corners[corner]);
      double least = Double.MAX_VALUE;
      for (int at = 0; at < theirs.length; at++) {
        if (corners.length < Long.SIZE && (taken >> at & 1) == 1) {
          continue;
        }
        double distance = position.distance(other.points().at(theirs[at]));
        if (distance < least) {
          least = distance;
          pairing[corner] = at;
        }
      }
      taken |= 1L << pairing[corner];
      if (least > limit) {
        return Optional.of("its corner " + position + " is " + Phrases.number(least) + " off");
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

  private Optional<String> nodeDifference(
      ElementType type, int[] nodes, int[] theirs, int[] pairing, double limit) {
    int[] map =
        symmetries.computeIfAbsent(
            new CornerPairing(type, pairing), unused -> symmetry(type, pairing));
    for (int node = 0; node < map.length; node++) {
      double distance = one.points().at(nodes[node]).distance(other.points().at(theirs[map[node]]));
      if (distance > limit) {
        return Optional.of(
            "it is curved differently: its node "
                + one.points().at(nodes[node])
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
        : Optional.of("its corners are joined by other edges");
  }

  private static int[] symmetry(ElementType type, int[] pairing) {
    return Symmetry.of(type.shape(), pairing).map(found -> found.nodes(type)).orElse(new int[0]);
  }

  private Optional<String> faceDifference(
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
    return same ? Optional.empty() : Optional.of("it has other faces");
  }
}

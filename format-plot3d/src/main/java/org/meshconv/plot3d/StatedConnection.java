package org.meshconv.plot3d;

import java.util.Optional;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Holds a connection of a map file against the grid's positions. The file cannot state a motion.
 */
final class StatedConnection {
  /** How far apart two nodes that meet may be, as a part of the distance to the next node. */
  private static final double OF_EDGE = 0.3;

  private StatedConnection() {}

  /** Returns the link if its nodes meet, perhaps after one shift. Otherwise it is reported. */
  static Optional<Link> checked(Link.Blocks link, Mesh mesh, Context context) {
    StructuredZone zone = (StructuredZone) mesh.zones().get(link.zone());
    StructuredZone donor = (StructuredZone) mesh.zones().get(link.donor());
    Vector shift = at(donor, link.donorBegin()).minus(at(zone, link.begin()));
    if (meets(link, zone, donor, Vector.ZERO)) {
      return Optional.of(link);
    }
    String what =
        "the connection of the blocks " + (link.zone() + 1) + " and " + (link.donor() + 1);
    if (!meets(link, zone, donor, shift)) {
      context
          .report()
          .add(NoteCode.CONNECTION_DROPPED, what + ": its nodes do not meet, even after a shift");
      return Optional.empty();
    }
    context
        .report()
        .add(
            NoteCode.MOTION_GUESSED,
            what + " is periodic by the shift " + shift + ", though the map does not say so");
    return Optional.of(
        new Link.Blocks(
            link.name(),
            link.zone(),
            link.begin(),
            link.end(),
            link.donor(),
            link.donorBegin(),
            link.transform(),
            Motion.translation(shift)));
  }

  private static Vector at(StructuredZone zone, Index node) {
    return zone.point(node.i(), node.j(), node.k());
  }

  private static boolean meets(
      Link.Blocks link, StructuredZone zone, StructuredZone donor, Vector shift) {
    int[] low = new int[3];
    int[] extent = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(link.begin().get(axis), link.end().get(axis));
      extent[axis] = Math.abs(link.end().get(axis) - link.begin().get(axis)) + 1;
    }
    for (int count = 0; count < extent[0] * extent[1] * extent[2]; count++) {
      Index node =
          new Index(
              low[0] + count % extent[0],
              low[1] + count / extent[0] % extent[1],
              low[2] + count / extent[0] / extent[1]);
      if (at(zone, node).plus(shift).distance(at(donor, link.image(node)))
          > OF_EDGE * spacing(zone, node)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the distance to the nearest of a node's next nodes that is not at the same place. */
  private static double spacing(StructuredZone zone, Index node) {
    double least = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < zone.dimension(); axis++) {
      int[] next = {node.i(), node.j(), node.k()};
      next[axis] += next[axis] == 0 ? 1 : -1;
      double distance = at(zone, node).distance(at(zone, Index.of(next)));
      least = distance > 0 ? Math.min(least, distance) : least;
    }
    return least;
  }
}

package org.meshconv.ops.flat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/** Single polyhedra of height 1 over a polygon. */
public final class Prisms {
  private Prisms() {}

  /** Returns x and y of each corner of a regular polygon of radius 1. */
  public static double[] regular(int corners) {
    return IntStream.range(0, corners)
        .mapToDouble(corner -> 2 * Math.PI * corner / corners)
        .flatMap(angle -> DoubleStream.of(Math.cos(angle), Math.sin(angle)))
        .toArray();
  }

  /** Returns the floor, the roof, the walls and then the cell. The floor's nodes come first. */
  public static UnstructuredZone zone(double... xy) {
    int count = xy.length / 2;
    double[] xyz = new double[6 * count];
    IntList nodes = new IntList();
    nodes.addRange(0, 2 * count);
    IntList offsets = IntList.of(0, count, 2 * count);
    for (int at = 0; at < count; at++) {
      new Vector(xy[2 * at], xy[2 * at + 1], 0).store(xyz, at);
      new Vector(xy[2 * at], xy[2 * at + 1], 1).store(xyz, count + at);
      int next = (at + 1) % count;
      nodes.addAll(IntList.of(at, next, count + next, count + at));
      offsets.add(nodes.size());
    }
    Ints faces = Ints.range(0, count + 2).map(face -> face == 0 ? ~face : face);
    return new UnstructuredZone(
        "prism",
        Points.adopt(xyz),
        List.of(
            new PolygonBlock("faces", offsets.drain(), nodes.drain(), Numbering.from(1)),
            new PolyhedronBlock("", Ints.of(0, count + 2), faces, Numbering.from(count + 3L))));
  }
}

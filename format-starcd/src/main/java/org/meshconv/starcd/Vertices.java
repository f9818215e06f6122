package org.meshconv.starcd;

import java.util.stream.DoubleStream;
import org.meshconv.model.Points;
import org.meshconv.ops.support.TupleIndex;

/** The file of vertices, whose numbers may be any. */
final class Vertices {
  private final TupleIndex numbers = new TupleIndex(1);
  private final DoubleStream.Builder xyz = DoubleStream.builder();

  void add(Records line) {
    line.require(4, "a number, x, y and z");
    int next = numbers.size();
    if (numbers.add(new int[] {line.whole(0)}) != next) {
      throw line.fault("vertex " + line.whole(0) + " stands twice");
    }
    xyz.add(line.real(1)).add(line.real(2)).add(line.real(3));
  }

  /**
   * Returns the places of the vertices that so many fields of a line name, after its own number.
   */
  int[] named(Records line, int count) {
    int[] places = new int[count];
    for (int at = 0; at < count; at++) {
      places[at] = numbers.find(new int[] {line.whole(at + 1)});
      if (places[at] < 0) {
        throw line.fault("there is no vertex " + line.whole(at + 1));
      }
    }
    return places;
  }

  /** Returns the positions; it can be called once. */
  Points points() {
    return Points.adopt(xyz.build().toArray());
  }
}

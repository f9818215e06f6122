package org.meshconv.ops.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.coordinates;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

class PointsTest {
  @Property(seed = "1", tries = 20)
  void theTreeFindsWhatAScanFinds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int count) {
    Random random = new Random(seed);
    // Many equal coordinates, in a thin layer.
    List<Vector> points =
        Stream.generate(
                () -> at(random.nextInt(9), random.nextDouble() * 8, random.nextInt(3) * 1e-6))
            .limit(count)
            .toList();
    PointIndex index = PointIndex.of(coordinates(points));
    IntList found = IntList.of(-1);
    for (int query = 0; query < 20; query++) {
      Vector centre = at(random.nextDouble() * 10 - 1, random.nextDouble() * 8, 0);
      assertThat(points.get(index.nearest(centre)).distance(centre))
          .isEqualTo(points.stream().mapToDouble(centre::distance).min().orElseThrow());
      index.within(centre, 1.5, found);
      assertThat(found.toArray())
          .containsExactlyInAnyOrder(
              IntStream.range(0, count)
                  .filter(point -> points.get(point).distance(centre) <= 1.5)
                  .toArray());
    }
  }

  @Test
  void anEmptyTreeHasNoNearest() {
    assertThat(PointIndex.of(new double[0]).nearest(Vector.ZERO)).isEqualTo(-1);
  }

  @Test
  void boundsEncloseWhatWasAdded() {
    Points points = Points.of(1, 5, 0, -1, 2, 3, 9, 9, 9);
    assertThat(Bounds.of(points)).hasToString("(-1, 2, 0) to (9, 9, 9)");
    Bounds bounds = new Bounds();
    assertThat(bounds.size()).isZero();
    bounds.add(points, Ints.of(2, 0, 1), 1, 3);
    assertThat(bounds.centre()).isEqualTo(at(0, 3.5, 1.5));
    bounds.add(at(0, -2, 0));
    assertThat(bounds.size()).isEqualTo(7);
  }

  /** Returns the places of a cube of 8 x 8 x 8 that spans the curve's whole range, in its order. */
  private static List<Vector> sorted(SortCurve curve) {
    int scale = 1 << (SortCurve.BITS - 3);
    return IntStream.range(0, 512)
        .mapToObj(place -> at(place & 7, place >> 3 & 7, place >> 6))
        .sorted(
            Comparator.comparingLong(
                at -> curve.key((int) at.x() * scale, (int) at.y() * scale, (int) at.z() * scale)))
        .toList();
  }

  @Test
  void theHilbertCurveStepsFromNeighbourToNeighbour() {
    List<Vector> path = sorted(SortCurve.HILBERT);
    for (int step = 1; step < path.size(); step++) {
      assertThat(path.get(step).distance(path.get(step - 1))).isEqualTo(1);
    }
  }

  @Test
  void theLayeredHilbertCurveFinishesEachLayerFirst() {
    List<Vector> path = sorted(SortCurve.HILBERT_Z);
    for (int step = 1; step < path.size(); step++) {
      assertThat(path.get(step).z()).isEqualTo(step >> 6);
      if (step % 64 > 0) {
        assertThat(path.get(step).distance(path.get(step - 1))).isEqualTo(1);
      }
    }
  }

  @Test
  void mortonKeysInterleaveTheBits() {
    assertThat(SortCurve.MORTON.key(0b11, 0b01, 0b10)).isEqualTo(0b101_011);
    assertThat(SortCurve.MORTON.key(1 << 20, 0, 0)).isEqualTo(1L << 60);
    assertThat(SortCurve.MORTON_Z.key(0b11, 0b10, 1)).isEqualTo((1L << 42) + 0b11_01);
  }
}

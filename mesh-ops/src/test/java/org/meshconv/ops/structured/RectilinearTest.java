package org.meshconv.ops.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Index;
import org.meshconv.model.Vector;
import org.meshconv.testing.Meshes;

class RectilinearTest {
  private static Rectilinear of(Index size, UnaryOperator<Vector> map) {
    return Rectilinear.of(Meshes.grid("grid", size, map));
  }

  @Test
  void turnedIndicesBecomeRisingAxes() {
    Rectilinear found = of(new Index(3, 2, 2), at -> at(5 * at.z(), -at.x() * at.x(), at.y()));
    assertThat(found.transform()).isEqualTo(new Index(-2, 3, 1));
    assertThat(found.zone().x().toArray()).containsExactly(0, 5);
    assertThat(found.zone().y().toArray()).containsExactly(new double[] {-4, -1, 0}, within(0.0));
    assertThat(found.place(new Index(0, 1, 0))).isEqualTo(new Index(0, 2, 1));
  }

  @Test
  void aFallingCartesianAxisIsReversed() {
    Rectilinear found =
        Rectilinear.of(
            new CartesianZone("grid", Doubles.of(3, 1, 0), Doubles.of(0), Doubles.of(0)));
    assertThat(found.zone().x()).isEqualTo(Doubles.of(0, 1, 3));
    assertThat(found.transform()).isEqualTo(new Index(-1, 2, 3));
  }

  @Test
  void otherZonesHaveNoCartesianForm() {
    Index plane = new Index(3, 3, 1);
    assertThat(of(plane, at -> at.equals(at(1, 1, 0)) ? at(1, 1.001, 0) : at))
        .as("one node off")
        .isNull();
    assertThat(of(plane, at -> at(at.x(), 0, at.y()))).as("in another plane").isNull();
    assertThat(of(plane, at -> at(at.x() + 2 * at.y(), at.y(), 0)))
        .as("two indices along x")
        .isNull();
    assertThat(of(plane, at -> at(at.x() == 1 ? 3 : at.x(), at.y(), 0))).as("folded").isNull();
    assertThat(
            Rectilinear.of(
                new CartesianZone("raised", Doubles.of(0, 1), Doubles.of(0, 1), Doubles.of(2))))
        .isNull();
    assertThat(Rectilinear.of(zoneOf(row(1, 1)))).isNull();
  }
}

package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MotionTest {
  private static final double QUARTER = Math.PI / 2;
  private static final Vector POINT = new Vector(1, 2, 3);

  private static Motion fromImagesUnder(Motion motion) {
    return Motion.of(
        motion.apply(new Vector(1, 0, 0)),
        motion.apply(new Vector(0, 1, 0)),
        motion.apply(new Vector(0, 0, 1)),
        motion.apply(Vector.ZERO));
  }

  @Test
  void theTurnAboutXComesFirst() {
    // About x to (1, -3, 2), and then about y.
    Motion motion = new Motion(Vector.ZERO, new Vector(QUARTER, QUARTER, 0), Vector.ZERO);
    assertThat(motion.apply(POINT).distance(new Vector(2, -3, -1))).isLessThan(1e-14);
  }

  @Test
  void aMotionTurnsAboutItsCentreAndThenShifts() {
    Motion motion = new Motion(new Vector(1, 0, 0), new Vector(0, 0, QUARTER), new Vector(0, 0, 5));
    assertThat(motion.apply(new Vector(2, 0, 0)).distance(new Vector(1, 1, 5))).isLessThan(1e-14);
    assertThat(motion.inverse().apply(new Vector(1, 1, 5)).distance(new Vector(2, 0, 0)))
        .isLessThan(1e-14);
    assertThat(motion.inverse().angles()).isEqualTo(new Vector(0, 0, -QUARTER));
    assertThat(motion)
        .hasToString("rotation (0, 0, 90) degrees about (1, 0, 0) and shift (0, 0, 5)");
  }

  @Test
  void aShiftStaysExact() {
    Motion shift = Motion.translation(new Vector(0.5, 0, 0));
    assertThat(shift.inverse().apply(POINT)).isEqualTo(new Vector(0.5, 2, 3));
    assertThat(fromImagesUnder(shift)).isEqualTo(shift).hasToString("shift (0.5, 0, 0)");
  }

  @Property(seed = "1", tries = 100)
  void anyMotionIsUndoneByItsInverseAndFoundFromItsImages(
      @ForAll @IntRange(min = -12, max = 12) int x,
      @ForAll @IntRange(min = -12, max = 12) int y,
      @ForAll @IntRange(min = -12, max = 12) int z) {
    Motion motion =
        new Motion(
            new Vector(3, -1, 2), new Vector(x, y, z).times(Math.PI / 12), new Vector(0, 7, 1));
    assertThat(motion.inverse().apply(motion.apply(POINT)).distance(POINT)).isLessThan(1e-12);
    assertThat(fromImagesUnder(motion).apply(POINT).distance(motion.apply(POINT)))
        .isLessThan(1e-12);
  }

  @Test
  void aQuarterTurnAboutYIsFoundThoughTheOtherAxesCoincide() {
    Motion motion = new Motion(Vector.ZERO, new Vector(0.3, QUARTER, 0.8), Vector.ZERO);
    assertThat(fromImagesUnder(motion).angles().distance(new Vector(-0.5, QUARTER, 0)))
        .isLessThan(1e-12);
  }
}

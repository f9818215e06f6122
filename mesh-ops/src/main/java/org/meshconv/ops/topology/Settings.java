package org.meshconv.ops.topology;

import org.meshconv.ops.geometry.Curve;
import org.meshconv.ops.support.Numbers;
import org.meshconv.spi.Option;

/** The options that steer how cells are connected. */
public final class Settings {
  public static final Option<Double> TOLERANCE =
      Option.of(
          "tolerance",
          "T",
          "nodes closer than T times a cell's shortest edge are one (default: 0.001, more where"
              + " single-precision coordinates need it)",
          Double.class,
          text -> {
            double value = Numbers.real(text);
            if (value < 0 || value >= 0.5) {
              throw new IllegalArgumentException("expected a number from 0 to below 0.5");
            }
            return value;
          });

  public static final Option<Curve> SORT =
      Option.choice("sort", "order of the elements in a HOPR file (default: hilbert)", Curve.class);

  public static final Option<BoundaryRule> BC =
      Option.of(
              "bc",
              "NAME=T,C,S,P",
              "give the boundaries that match NAME (with * and ?) HOPR's type, curve, state and"
                  + " periodic index; repeatable",
              BoundaryRule.class,
              BoundaryRule::parse)
          .repeatable();

  public static final Option<Boolean> SORT_PER_AXIS =
      Option.flag("sort-per-axis", "stretch the sorting curve over each axis's own range");

  private Settings() {}
}

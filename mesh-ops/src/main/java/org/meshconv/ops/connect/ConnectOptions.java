package org.meshconv.ops.connect;

import org.meshconv.io.OptionValues;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Option;

/** The options that steer how cells are connected. */
public final class ConnectOptions {
  public static final Option<Double> TOLERANCE =
      Option.of(
          "tolerance",
          "T",
          "nodes closer than T times a cell's shortest edge are one (default: 0.001, more where"
              + " single-precision coordinates need it)",
          Double.class,
          text -> {
            double value = OptionValues.real(text);
            if (value < 0 || value >= 0.5) {
              throw new IllegalArgumentException("expected a number from 0 to below 0.5");
            }
            return value;
          });

  public static final Option<SortCurve> SORT =
      Option.choice(
          "sort", "order of the elements in a HOPR file (default: hilbert)", SortCurve.class);

  public static final Option<BoundaryRule> BC =
      Option.of(
              "bc",
              "NAME=TYPE",
              "give the boundaries that match NAME (with * and ?) a meaning ("
                  + BoundaryRule.words()
                  + "), or HOPR's four numbers: type, curve, state and periodic index; repeatable",
              BoundaryRule.class,
              BoundaryRule::parse)
          .repeatable();

  public static final Option<Boolean> SORT_PER_AXIS =
      Option.flag("sort-per-axis", "stretch the sorting curve over each axis's own range");

  private ConnectOptions() {}
}

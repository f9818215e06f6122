package org.meshconv.convert.pipeline;

import java.util.List;
import org.meshconv.ops.support.Strict;
import org.meshconv.ops.topology.Settings;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;

/** The options that belong to no single format. */
public final class Switches {
  public static final Option<String> TO =
      Option.of(
          "to",
          "FORMAT",
          "write this format, whatever the output's name",
          String.class,
          text -> text);

  public static final Option<String> PERIODIC =
      Option.of(
              "periodic",
              "A:B",
              "make boundaries A and B periodic, and find the shift between them; repeatable",
              String.class,
              text -> {
                if (!text.matches("(?s).+:.+")) {
                  throw new IllegalArgumentException(
                      "expected two boundary names, such as xmin:xmax");
                }
                return text;
              })
          .repeatable();

  public static final Option<Boolean> SPLIT_POLYHEDRA =
      Option.flag(
          "split-polyhedra",
          "cut polyhedra into pyramids and tetrahedra if the target cannot hold them");

  /** The options of a conversion, in the order of the help text. */
  public static final List<Option<?>> CONVERT =
      List.of(
          TO,
          Settings.BC,
          PERIODIC,
          Settings.SORT,
          Settings.TOLERANCE,
          SPLIT_POLYHEDRA,
          Strict.OPTION,
          Context.THREADS);

  private Switches() {}
}

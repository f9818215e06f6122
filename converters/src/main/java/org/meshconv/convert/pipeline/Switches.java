package org.meshconv.convert.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.model.ElementType;
import org.meshconv.ops.StandardCells;
import org.meshconv.ops.support.Numbers;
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

  public static final Option<Integer> ORDER =
      Option.of(
          "order",
          "N",
          "raise or lower all elements to degree N, by interpolation",
          Integer.class,
          text -> Numbers.whole(text, 1, ElementType.MAX_ORDER));

  /** The options of a conversion besides the transforms, in the order of the help text. */
  public static final List<Option<?>> CONVERT =
      List.of(
          TO,
          Settings.SORT,
          Settings.SORT_PER_AXIS,
          Settings.TOLERANCE,
          StandardCells.SPLIT,
          Strict.OPTION,
          Context.THREADS);

  private Switches() {}

  /** Returns a command's own options, and those that choose what is read from a file. */
  public static List<Option<?>> forReading(Option<?>... own) {
    List<Option<?>> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(CgnsFormat.BASE, AmeletFormat.MESH, Context.THREADS));
    return options;
  }
}

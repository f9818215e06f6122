package org.meshconv.convert.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.io.OptionValues;
import org.meshconv.io.StrictMode;
import org.meshconv.model.ElementType;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.Option;

/** The options that belong to no single format. */
public final class GeneralOptions {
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
          text -> OptionValues.whole(text, 1, ElementType.MAX_ORDER));

  /** The options of a conversion besides the edits, in the order of the help text. */
  private static final List<Option<?>> CONVERT =
      List.of(
          TO,
          ConnectOptions.SORT,
          ConnectOptions.SORT_PER_AXIS,
          ConnectOptions.TOLERANCE,
          StandardCells.SPLIT,
          StrictMode.OPTION,
          Context.THREADS);

  private GeneralOptions() {}

  /** Returns all options of a conversion in a new list: these, the edits' and the formats'. */
  public static List<Option<?>> ofConversion(Formats formats) {
    List<Option<?>> options = new ArrayList<>(CONVERT);
    options.addAll(Edits.options());
    for (Format format : formats.all()) {
      options.addAll(format.options());
    }
    return options;
  }

  /** Returns a command's own options, and those that choose what is read from a file. */
  public static List<Option<?>> forReading(Option<?>... own) {
    List<Option<?>> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(CgnsFormat.BASE, AmeletFormat.MESH, Context.THREADS));
    return options;
  }
}

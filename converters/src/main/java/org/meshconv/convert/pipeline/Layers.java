package org.meshconv.convert.pipeline;

import java.util.List;
import org.meshconv.io.OptionValues;

/** A length and a number of layers, from a start along z. */
public record Layers(double start, double length, int count) {
  private static final int MOST = 100_000_000;

  /** Parses a length and a count, for layers that start at 0. */
  static Layers parseFromZero(String text) {
    List<String> values = OptionValues.list(text, 2, "LENGTH,LAYERS");
    return parse(0, values.get(0), values.get(1));
  }

  /** Parses a start, a length and a count. */
  static Layers parse(String text) {
    List<String> values = OptionValues.list(text, 3, "START,LENGTH,LAYERS");
    return parse(OptionValues.real(values.get(0)), values.get(1), values.get(2));
  }

  private static Layers parse(double start, String length, String count) {
    Layers layers =
        new Layers(start, OptionValues.real(length), OptionValues.whole(count, 1, MOST));
    if (layers.length <= 0) {
      throw new IllegalArgumentException("the length must be above 0");
    }
    return layers;
  }
}

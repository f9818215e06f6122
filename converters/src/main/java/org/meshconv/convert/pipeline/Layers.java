package org.meshconv.convert.pipeline;

import java.util.List;
import org.meshconv.io.OptionValues;

/** A length and a number of layers, from a start along z. */
public record Layers(double start, double length, int count) {
  static Layers parse(String text, boolean withStart) {
    List<String> values =
        OptionValues.list(
            withStart ? text : "0," + text, 3, withStart ? "START,LENGTH,LAYERS" : "LENGTH,LAYERS");
    Layers layers =
        new Layers(
            OptionValues.real(values.get(0)),
            OptionValues.real(values.get(1)),
            OptionValues.whole(values.get(2), 1, 100_000_000));
    if (layers.length <= 0) {
      throw new IllegalArgumentException("the length must be above 0");
    }
    return layers;
  }
}

package org.meshconv.spi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An immutable set of option values. */
public final class Options {
  /** No option set: every default applies. */
  public static final Options NONE = new Options(Map.of());

  private final Map<String, List<Object>> values;

  private Options(Map<String, List<Object>> values) {
    this.values = values;
  }

  /**
   * Returns these options with one more value. It replaces any other, unless the option repeats.
   */
  public <T> Options with(Option<T> option, T value) {
    List<Object> list = new ArrayList<>(option.isRepeatable() ? all(option) : List.of());
    list.add(value);
    Map<String, List<Object>> more = new LinkedHashMap<>(values);
    more.put(option.name(), list);
    return new Options(more);
  }

  /** Returns the option's last value, if it was set. */
  public <T> Optional<T> get(Option<T> option) {
    List<T> all = all(option);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }

  /** Returns all of the option's values, in the order given. */
  public <T> List<T> all(Option<T> option) {
    List<T> all = new ArrayList<>();
    for (Object value : values.getOrDefault(option.name(), List.of())) {
      all.add(option.cast(value));
    }
    return all;
  }

  /** Returns whether a flag is on. */
  public boolean isOn(Option<Boolean> flag) {
    return get(flag).orElse(false);
  }
}

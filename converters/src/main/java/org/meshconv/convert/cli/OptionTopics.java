package org.meshconv.convert.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.spi.Format;
import org.meshconv.spi.Option;

/** Sorts the many options of a conversion by the task that they serve, for its help. */
final class OptionTopics {
  private static final String OUTPUT = "Choosing the output";
  private static final String RUNNING = "Losses, reports and running";

  /** The options of each task, by name. A format's own come between these and the rest. */
  private static final List<Map.Entry<String, String>> TASKS =
      List.of(
          Map.entry(OUTPUT, "to split-polyhedra"),
          Map.entry("Boundaries and connections", "rename bc periodic periodic-z tolerance"),
          Map.entry("Combining and moving", "merge scale mirror rotate shift"),
          Map.entry(
              "Finer, coarser and curved cells",
              "coarsen coarsen-z agglomerate split-to-hex refine order uncurve rbf"),
          Map.entry("From 2D to 3D", "extrude revolve correct-z orient-z"));

  private OptionTopics() {}

  /** Returns the options under their headings, each once. */
  static Map<String, List<Option<?>>> of(Collection<Option<?>> options, Formats formats) {
    Map<String, List<Option<?>>> topics = new LinkedHashMap<>();
    Map<String, String> topicOf = new HashMap<>();
    for (Map.Entry<String, String> task : TASKS) {
      topics.put(task.getKey(), new ArrayList<>());
      for (String name : task.getValue().split(" ", -1)) {
        topicOf.put(name, task.getKey());
      }
    }
    Set<String> ofFormats = new HashSet<>();
    for (Format format : formats.all()) {
      String heading = "The format " + format.name();
      topics.put(heading, new ArrayList<>());
      List<Option<?>> own = new ArrayList<>(format.options());
      if (format instanceof HoprFormat) {
        own.addAll(List.of(ConnectOptions.SORT, ConnectOptions.SORT_PER_AXIS));
      }
      for (Option<?> option : own) {
        // One that several formats share belongs to none of them.
        if (ofFormats.add(option.name())) {
          topicOf.putIfAbsent(option.name(), heading);
        } else {
          topicOf.put(option.name(), OUTPUT);
        }
      }
    }
    for (Option<?> option : options) {
      topics
          .computeIfAbsent(
              topicOf.getOrDefault(option.name(), RUNNING), unused -> new ArrayList<>())
          .add(option);
    }
    topics.values().removeIf(List::isEmpty);
    return topics;
  }
}

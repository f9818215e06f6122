package org.meshconv.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The times and peak memory of one command over its runs. One failure spoils them all. */
final class Tally {
  private final List<String> command;
  private final List<Double> seconds = new ArrayList<>();
  private long kilobytes;
  private boolean failed;

  Tally(List<String> command) {
    this.command = command;
  }

  List<String> command() {
    return command;
  }

  void add(Meter.Cost cost) {
    seconds.add(cost.seconds());
    kilobytes = Math.max(kilobytes, cost.kilobytes());
  }

  void addFailure() {
    failed = true;
  }

  boolean hasFailed() {
    return failed;
  }

  double medianSeconds() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  @Override
  public String toString() {
    return failed
        ? "failed"
        : String.format(Locale.ROOT, "%.2f s, %d MB", medianSeconds(), kilobytes >> 10);
  }
}

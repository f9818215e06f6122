package org.meshconv.spi;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** What a reader, writer or operation gets from its caller. */
public final class Context {
  /** The number of threads; all cores by default. Results do not depend on it. */
  public static final Option<Integer> THREADS =
      Option.of(
          "threads",
          "N",
          "use N threads (default: all cores)",
          Integer.class,
          text -> {
            if (!text.matches("[1-9][0-9]{0,3}")) {
              throw new IllegalArgumentException("expected a whole number from 1 to 9999");
            }
            return Integer.valueOf(text);
          });

  private final Options options;
  private final Report report;
  private final Progress progress;
  private final Set<Feature> wanted;

  /** Makes a context. Readers may skip, and must then report, the features that are not wanted. */
  public Context(Options options, Report report, Progress progress, Set<Feature> wanted) {
    this.options = options;
    this.report = report;
    this.progress = progress;
    this.wanted = Set.copyOf(wanted);
  }

  /** Returns a context with a new report, that wants everything and shows no progress. */
  public static Context of(Options options) {
    return new Context(options, new Report(), Progress.NONE, EnumSet.allOf(Feature.class));
  }

  /** Returns the user's options. */
  public Options options() {
    return options;
  }

  /** Returns the report, for all that is dropped, renamed, rounded or guessed. */
  public Report report() {
    return report;
  }

  /** Returns whether the caller has a use for a feature. */
  public boolean wants(Feature feature) {
    return wanted.contains(feature);
  }

  /** Returns this context with other options and another report. */
  public Context with(Options newOptions, Report newReport) {
    return new Context(newOptions, newReport, progress, wanted);
  }

  /** Returns this context for a step whose progress the caller tells itself. */
  public Context withoutProgress() {
    return new Context(options, report, Progress.NONE, wanted);
  }

  /** Returns how many threads to use. */
  public int threads() {
    return Math.max(1, options.get(THREADS).orElse(Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Tells how far a stage is, from 0 to 1.
   *
   * @throws CancellationException if the caller has asked to stop, or this thread is interrupted
   */
  public void progress(String stage, double fraction) {
    if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("cancelled while " + stage);
    }
    progress.update(stage, fraction);
  }
}

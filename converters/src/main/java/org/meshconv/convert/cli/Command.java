package org.meshconv.convert.cli;

import java.util.List;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Option;

/** One thing that the command line can do. */
interface Command {
  /** Returns the first word of the command line; empty for the conversion, which needs none. */
  String name();

  /** Returns the operands, as the help text shows them. */
  String operands();

  /** Returns what the command does, in one line. */
  String purpose();

  /** Returns its own options, without those that every command has. */
  List<Option<?>> options(Formats formats);

  /**
   * Does the command's work.
   *
   * @throws UsageException if the operands or options do not go together
   */
  ExitStatus run(Invocation call);
}

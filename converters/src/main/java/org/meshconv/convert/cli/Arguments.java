package org.meshconv.convert.cli;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.io.Phrases;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** Turns the words of a command line into typed options, with Apache Commons CLI. */
final class Arguments {
  static final Option<Boolean> QUIET =
      Option.flag(
          "quiet", "print no summary and no progress; warnings and losses go to standard error");
  static final Option<Boolean> DEBUG = Option.flag("debug", "print a stack trace with an error");
  static final Option<Boolean> HELP = Option.flag("help", "print this help (also -h)");
  static final Option<Boolean> VERSION = Option.flag("version", "print the version (also -V)");

  private static final Map<String, String> SHORT_NAMES =
      Map.of(HELP.name(), "h", VERSION.name(), "V");

  private Arguments() {}

  /** Returns a command's own options, and those of every command. */
  static Collection<Option<?>> known(Command command, Formats formats) {
    Map<String, Option<?>> known = new LinkedHashMap<>();
    for (List<? extends Option<?>> options :
        List.of(command.options(formats), List.of(QUIET, DEBUG, HELP, VERSION))) {
      for (Option<?> option : options) {
        known.putIfAbsent(option.name(), option);
      }
    }
    return known.values();
  }

  static Invocation parse(Command command, String[] words, Formats formats, Console console) {
    Map<String, Option<?>> byName = new HashMap<>();
    org.apache.commons.cli.Options grammar = new org.apache.commons.cli.Options();
    for (Option<?> option : known(command, formats)) {
      byName.put(option.name(), option);
      grammar.addOption(
          SHORT_NAMES.get(option.name()),
          option.name(),
          !option.argument().isEmpty(),
          option.description());
    }
    CommandLine line = split(words, grammar, byName.keySet());
    Options options = Options.NONE;
    for (org.apache.commons.cli.Option given : line.getOptions()) {
      options =
          with(
              options,
              Objects.requireNonNull(byName.get(given.getLongOpt())),
              given.hasArg() ? given.getValue() : "true");
    }
    return new Invocation(command, line.getArgList(), options, formats, console);
  }

  private static CommandLine split(
      String[] words, org.apache.commons.cli.Options grammar, Set<String> names) {
    try {
      // An abbreviation that works today would become ambiguous with a later option.
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(grammar, words);
    } catch (UnrecognizedOptionException e) {
      String name = e.getOption().replaceFirst("^-+", "").replaceFirst("=.*", "");
      throw new UsageException(
          "unknown option "
              + e.getOption()
              + Phrases.nearest(name, names)
                  .map(near -> "; did you mean --" + near + "?")
                  .orElse(""));
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static <T> Options with(Options options, Option<T> option, String text) {
    try {
      return options.with(option, option.parse(text));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + option.name() + " '" + text + "': " + e.getMessage());
    }
  }
}

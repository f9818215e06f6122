package org.meshconv.convert.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.io.Phrases;

/** The command line. */
public final class Main {
  private Main() {}

  /** Runs a command, and ends the JVM with its status. */
  public static void main(String[] words) {
    // The launcher knows whether standard error is a terminal; Java cannot tell.
    boolean terminal = Boolean.getBoolean("meshconv.terminal");
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Console console = new Console(out, err, terminal ? ProgressBar.on(err) : null);
    System.exit(run(words, console).code());
  }

  /**
   * Runs a command line with the formats on the class path. {@link Training} comes this way too.
   */
  static ExitStatus run(String[] words, Console console) {
    // The launcher knows the formats, unless the user adds jars.
    String known = System.getProperty("meshconv.formats", "");
    return run(words, console, () -> known.isEmpty() ? Formats.load() : Formats.load(known));
  }

  /** Returns all commands in the order of the help text, which begins with the conversion. */
  static List<Command> commands() {
    return List.of(
        new ConvertCommand(),
        new NgonCommand(NgonLayout.OFFSETS),
        new NgonCommand(NgonLayout.INTERLACED),
        new InfoCommand(),
        new CheckCommand(),
        new DiffCommand(),
        new PreviewCommand(),
        new RunCommand(),
        new FormatsCommand());
  }

  /**
   * Runs a command line, and turns any failure into a message.
   *
   * @param plugIns loads the formats, which may fail like any other step
   */
  static ExitStatus run(String[] words, Console console, Supplier<Formats> plugIns) {
    Command command = commandOf(words);
    String[] rest = Arrays.copyOfRange(words, command.name().isEmpty() ? 0 : 1, words.length);
    List<String> operands = List.of();
    try {
      if (command.name().isEmpty() && words.length > 0) {
        refuseMisspeltCommand(words[0]);
      }
      Invocation call = Arguments.parse(command, rest, plugIns.get(), console);
      operands = call.operands();
      return run(call);
    } catch (UsageException e) {
      console.warn("error: " + e.getMessage());
      console.warn("See " + ("meshconv " + command.name()).strip() + " --help.");
      return ExitStatus.WRONG_USAGE;
    } catch (RuntimeException | VirtualMachineError | ServiceConfigurationError e) {
      console.warn("error: " + ErrorMessages.explain(e, operands));
      // The failure may have come before the options were parsed.
      if (List.of(words).contains("--" + Arguments.DEBUG.name())) {
        console.trace(e);
      }
      return ExitStatus.FAILED;
    } finally {
      console.clearProgress();
    }
  }

  private static ExitStatus run(Invocation call) {
    if (call.options().isOn(Arguments.QUIET)) {
      call.console().beQuiet();
    }
    if (call.options().isOn(Arguments.HELP)) {
      call.console().verbatim(Help.of(call.command(), commands(), call.formats()));
      return ExitStatus.DONE;
    }
    if (call.options().isOn(Arguments.VERSION)) {
      call.console().result(Help.version());
      return ExitStatus.DONE;
    }
    return call.command().run(call);
  }

  /** A plain word that is no file was more likely meant as a command than as an input. */
  private static void refuseMisspeltCommand(String word) {
    if (!word.matches("[A-Za-z][A-Za-z_-]*") || Files.exists(Path.of(word))) {
      return;
    }
    if (word.equalsIgnoreCase("convert")) {
      throw new UsageException("a conversion needs no command; type meshconv IN OUT");
    }
    List<String> names =
        commands().stream().map(Command::name).filter(name -> !name.isEmpty()).toList();
    Optional<String> near =
        word.equals("help") ? Optional.of("--help") : Phrases.nearest(word, names);
    if (near.isPresent()) {
      throw new UsageException(
          "'" + word + "' is no command and no file; did you mean " + near.get() + "?");
    }
  }

  /** Returns the command that the first word names, or else the conversion. */
  private static Command commandOf(String[] words) {
    String first = words.length == 0 ? "" : words[0];
    for (Command command : commands()) {
      if (command.name().equals(first)) {
        return command;
      }
    }
    return new ConvertCommand();
  }
}

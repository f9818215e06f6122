package org.meshconv.convert.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.model.MeshException;
import org.meshconv.ops.support.Heap;

/** The command line. */
public final class Main {
  private static final int REFUSED = 1;
  private static final int WRONG_USAGE = 2;

  private Main() {}

  /** Runs a command, and ends the JVM with its status. */
  public static void main(String[] words) {
    // The launcher knows whether standard error is a terminal; Java cannot tell.
    boolean terminal = Boolean.getBoolean("meshconv.terminal");
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.exit(run(words, new Console(out, err, terminal)));
  }

  static int run(String[] words, Console console) {
    List<Command> commands =
        List.of(
            new ConvertCommand(),
            new NgonCommand(NgonLayout.OFFSETS),
            new NgonCommand(NgonLayout.INTERLACED),
            new InfoCommand(),
            new CheckCommand(),
            new DiffCommand(),
            new PreviewCommand(),
            new RunCommand(),
            new FormatsCommand());
    Command command = commands.get(0);
    for (Command named : commands) {
      command =
          words.length > 0 && !words[0].isEmpty() && named.name().equals(words[0])
              ? named
              : command;
    }
    String[] rest = Arrays.copyOfRange(words, command.name().isEmpty() ? 0 : 1, words.length);
    List<String> operands = List.of();
    try {
      Formats formats = new Formats();
      Invocation call = Arguments.parse(command, rest, formats, console);
      operands = call.operands();
      if (call.options().isOn(Arguments.QUIET)) {
        console.beQuiet();
      }
      if (call.options().isOn(Arguments.HELP)) {
        console.verbatim(Help.of(command, commands, formats));
      } else if (call.options().isOn(Arguments.VERSION)) {
        console.result(Help.version());
      } else {
        return command.run(call);
      }
      return 0;
    } catch (UsageException e) {
      console.warn("error: " + e.getMessage());
      console.warn("See " + ("meshconv " + command.name()).strip() + " --help.");
      return WRONG_USAGE;
    } catch (RuntimeException | VirtualMachineError | ServiceConfigurationError e) {
      console.warn("error: " + explain(e, operands));
      if (List.of(words).contains("--" + Arguments.DEBUG.name())) {
        console.trace(e);
      }
      return REFUSED;
    } finally {
      console.clear();
    }
  }

  private static String explain(Throwable failure, List<String> operands) {
    String file = operands.isEmpty() ? "" : operands.get(0) + ": ";
    if (failure instanceof MeshException refusal) {
      return Refusals.describe(refusal);
    } else if (failure instanceof OutOfMemoryError) {
      return file
          + Refusals.describe(Heap.exhaustedBy(Path.of(operands.isEmpty() ? "" : operands.get(0))));
    } else if (failure instanceof ServiceConfigurationError) {
      return "a format plug-in cannot be loaded: " + failure.getMessage();
    }
    return file
        + "meshconv itself failed ("
        + failure.getClass().getSimpleName()
        + "); please report this with the output of --debug";
  }
}

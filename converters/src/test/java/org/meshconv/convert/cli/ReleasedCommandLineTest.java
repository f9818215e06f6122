package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.convert.Release;
import org.meshconv.testing.Program;

/** The commands, options, exit codes and JSON keys of a release keep working. */
class ReleasedCommandLineTest {
  /** A value for each form that the release's help gives. Any other form is a name or a choice. */
  private static final Map<String, String> EXAMPLES =
      Map.ofEntries(
          Map.entry("N", "2"),
          Map.entry("T", "0.01"),
          Map.entry("F", "0.001"),
          Map.entry("V", "3.3|4.2"),
          Map.entry("X,Y,Z", "1,-2,3.5"),
          Map.entry("W,H", "640,480"),
          Map.entry("FROM", "x|-x|y|-y|z|-z|iso|30,45"),
          Map.entry("OLD=NEW", "wall*=wall"),
          Map.entry("A:B", "left:right"),
          Map.entry("NAME=T,C,S,P", "wall=4,0,1,0"),
          Map.entry("LENGTH,LAYERS", "0.5,2"),
          Map.entry("START,LENGTH,LAYERS", "-1,0.5,2"));

  @TempDir Path folder;

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(Release.file(name));
  }

  static List<String> options() throws IOException {
    return lines("options.txt");
  }

  static List<String> exitCodes() throws IOException {
    return lines("exit-codes.txt");
  }

  @ParameterizedTest
  @MethodSource("options")
  void eachOptionIsAcceptedAndTakesAValueOnlyIfItDid(String line) {
    Shell shell = new Shell(folder);
    String command = line.substring(0, line.indexOf("--"));
    String[] option = line.substring(command.length()).split(" ", -1);
    // With --help the words are parsed, and nothing is run.
    String bare = command + "--help " + option[0];
    if (option.length == 1) {
      assertThat(shell.run(bare).result()).startsWith("Usage:\n  meshconv " + command);
    } else {
      assertThat(shell.run(bare).err()).startsWith("error: " + option[0] + " needs a value");
      for (String value : EXAMPLES.getOrDefault(option[1], option[1]).split("\\|", -1)) {
        assertThat(shell.run(bare + " " + value).result())
            .startsWith("Usage:\n  meshconv " + command);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("exitCodes")
  void eachCommandEndsAsItDid(String line) throws IOException {
    Shell shell = new Shell(folder);
    shell.copyReleased(Release.file("").toFile().list((parent, name) -> line.contains("@" + name)));
    String[] statusAndWords = line.split(" ", 2);
    Program program = shell.run(statusAndWords[1]);
    assertThat(program.status()).as(program.err()).isEqualTo(Integer.parseInt(statusAndWords[0]));
    assertThat(program.err()).doesNotContain("meshconv itself failed");
  }

  @Test
  void infoHasEachKeyWithItsType() throws IOException {
    Shell shell = new Shell(folder);
    Set<String> types = new HashSet<>();
    for (String name : List.of("mixed.cgns", "blocks-adf.cgns", "grid-fem-ijk.h5")) {
      shell.copyReleased(name);
      types.addAll(JsonLeaves.parse(shell.run("info --json @" + name).result()).types());
    }
    assertThat(types).containsAll(lines("info-keys.txt"));
  }

  @Test
  void theReportHasEachKeyWithItsType() throws IOException {
    Shell shell = new Shell(folder);
    shell.copyReleased("mixed.cgns");
    shell.run("@mixed.cgns @out.h5 --report @report.json").result();
    assertThat(JsonLeaves.parse(Files.readString(folder.resolve("report.json"))).types())
        .containsAll(lines("report-keys.txt"));
  }
}

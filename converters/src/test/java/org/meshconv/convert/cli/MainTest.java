package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** The choice of a command, its words, and the help. */
class MainTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeInput() {
    shell = new Shell(folder);
    shell.write("in.cgns", Meshes.box(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\" | expected IN OUT, but got no file",
        "@in.cgns | expected IN OUT, but got",
        "@in.cgns @in.cgns | in.cgns is the input itself",
        "@in.cgns @a.h5 --report @a.h5 | a.h5 is the input itself",
        "@in.cgns @a.h5 --merge @a.h5 | a.h5 is the input itself",
        "@in.cgns @a.dat | (see --to FORMAT)",
        "@in.cgns @a.h5 --to gambit | no format 'gambit' can be written",
        "@in.cgns @a.h5 --sort sideways | --sort 'sideways': expected one of hilbert,",
        "@in.cgns @a.h5 --sort | --sort needs a value",
        "@in.cgns @a.h5 --stric | unknown option --stric; did you mean --strict?",
        "@in.cgns @a.h5 --scael=2 | did you mean --scale?",
        "@in.cgns @a.h5 --json | unknown option --json",
        "@in.cgns @a.h5 --scale 0 | expected a number other than 0",
        "@in.cgns @a.h5 --rename wall | expected an old and a new name",
        "@in.cgns @a.h5 --periodic xmin | expected two boundary names",
        "@in.cgns @a.h5 --extrude 1 | expected LENGTH,LAYERS",
        "@in.cgns @a.h5 --extrude 0,2 | the length must be above 0",
        "@in.cgns @a.h5 --correct-z 1,2 | expected START,LENGTH,LAYERS"
      })
  void wrongUsageSaysWhatIsWrongAndLeavesNothing(String line, String message) {
    Program program = shell.run(line);
    assertThat(program.status()).isEqualTo(2);
    assertThat(program.out()).isEmpty();
    assertThat(program.err())
        .startsWith("error: ")
        .contains(message)
        .endsWith("\nSee meshconv --help.\n");
    assertThat(folder.toFile().list()).containsExactly("in.cgns");
  }

  @Test
  void wrongUsageOfACommandPointsToItsOwnHelp() {
    assertThat(shell.run("diff a").err())
        .isEqualTo("error: expected diff A B, but got 'a'\nSee meshconv diff --help.\n");
  }

  @Test
  void aWordThatIsNoPathIsWrongUsage() {
    assertThat(shell.run("info a\0b").err()).startsWith("error: 'a\\x00b' is no valid path");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@none.cgns @out.h5",
        "@in.cgns @no/out.h5",
        "@in.cgns @out.h5 --report @no/report.json",
        "@in.cgns @out.h5 --strict",
        "@in.cgns @out.h5 --bc typo=2,0,0,0"
      })
  void aRefusalIsOneLineAndLeavesNothing(String line) {
    Program program = shell.run(line);
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err()).startsWith("error: ").hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("in.cgns");
  }

  @Test
  void theHelpListsEveryCommandAndFormatWithinItsWidth() {
    String help = shell.run("-h").result();
    assertThat(help.lines()).allMatch(line -> line.length() <= 100);
    assertThat(help)
        .contains(
            "\n  meshconv info FILE...                 say what a file holds\n",
            "\n  --scale F                 multiply all coordinates by F\n",
            "\n  --correct-z START,LENGTH,LAYERS\n" + " ".repeat(28) + "snap an extruded mesh",
            "\n  gambit .neu ");
    for (Command command : Main.commands()) {
      assertThat(help.replaceAll("\\s+", " ")).contains(command.purpose());
    }
  }

  @Test
  void aCommandsHelpHasItsOwnOptionsOnly() {
    assertThat(shell.run("info --help").result())
        .contains("--json", "--quiet")
        .doesNotContain("--scale", "meshconv diff", "Example");
  }

  @Test
  void theVersionComesFromTheBuild() {
    assertThat(shell.run("-V").result()).matches("meshconv \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void formatsSaysWhatEachCanDo() {
    assertThat(shell.run("formats").result())
        .contains(
            "gambit (.neu): Gambit neutral file; read\n",
            "; read and write\n"
                + "  holds: elements up to order 20, periodicity\n"
                + "  options: --solver --like --fem --ijk\n",
            "for ParaView; read and write\n");
  }

  @Test
  void trainingConvertsBetweenAllFormatsThatItCan() throws IOException {
    Training.main(new String[] {folder.toString()});
    for (String source : List.of("amelet", "cgns", "gmsh", "hopr")) {
      for (String target : List.of("amelet", "cgns", "gmsh", "hopr")) {
        assertThat(shell.read(source + "-to-" + target).cellCount()).isEqualTo(8);
      }
      assertThat(folder.resolve(source + "-to-vtu")).isNotEmptyFile();
    }
    assertThat(shell.read("box_mesh.h5").cellCount()).isEqualTo(8);
  }
}

package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Option;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** What scripts and newcomers need of the command line. */
class ScriptingTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeInputs() {
    shell = new Shell(folder);
    shell.write("good.cgns", Meshes.box(2));
    shell.write("open.msh", Meshes.box(2).withGroups(List.of()));
  }

  private static String compact(Program program) {
    return program.out().replaceAll("\\s*\n\\s*", "").replace(" : ", ":");
  }

  @Test
  void infoAndCheckGoOnAfterAFileThatIsRefused() {
    Program info = shell.run("info @good.cgns @none @open.msh");
    assertThat(info.status()).isEqualTo(1);
    assertThat(info.out()).containsSubsequence("good.cgns: cgns", "open.msh: gmsh");
    assertThat(info.err()).isEqualTo("error: none: no such file or folder\n");
    Program check = shell.run("check @open.msh @good.cgns");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).containsSubsequence("open.msh: has faults", "good.cgns: no faults");
    assertThat(shell.run("check @good.cgns @good.cgns").status()).isZero();
    assertThat(shell.run("check @good.cgns @open.msh --bad-cells @bad.vtu").status()).isEqualTo(2);
  }

  @Test
  void checkPrintsOnlyJsonAndKeepsItsExitStatus() {
    Program one = shell.run("check @open.msh --json --bad-cells @bad.vtu");
    assertThat(one.status()).isEqualTo(1);
    assertThat(compact(one))
        .startsWith("{\"file\":\"open.msh\",\"ok\":false,\"smallestScaledJacobian\":1.0,")
        .contains("\"fault\":true,\"count\":24")
        .endsWith("}");
    assertThat(folder.resolve("bad.vtu")).exists();
    assertThat(compact(shell.run("check @good.cgns @none --json")))
        .startsWith("[ {\"file\":\"good.cgns\",\"ok\":true")
        .contains("{\"file\":\"none\",\"error\":");
  }

  @Test
  void soDoesDiff() {
    Program other = shell.run("diff @good.cgns @open.msh --json");
    assertThat(other.status()).isEqualTo(1);
    assertThat(compact(other))
        .startsWith("{\"a\":\"good.cgns\",\"b\":\"open.msh\",\"same\":false,\"differences\":[ \"");
    assertThat(compact(shell.run("diff @good.cgns @good.cgns --json")))
        .contains("\"same\":true,\"differences\":[ ]");
  }

  @Test
  void aTextOutputNamedGzHasTheSameBytesCompressed() throws IOException {
    shell.run("@good.cgns @plain.msh").result();
    shell.run("@good.cgns @packed.MSH.gz").result();
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve("packed.MSH.gz")))) {
      assertThat(folder.resolve("plain.msh")).hasBinaryContent(in.readAllBytes());
    }
    assertThat(shell.run("@good.cgns @a.h5.gz").err()).contains("only text formats are compressed");
    assertThat(shell.run("@good.cgns @a.gz --to hopr").err())
        .contains("warning: a.gz is not compressed");
    assertThat(folder.toFile().list()).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "inof a.cgns, did you mean info?",
    "chek a b --json, did you mean check?",
    "upgrade_ngon a b, did you mean upgrade-ngon?",
    "help, did you mean --help?",
    "convert a b, needs no command"
  })
  void aMisspeltCommandGetsTheNearestOne(String line, String advice) {
    Program program = shell.run(line);
    assertThat(program.status()).isEqualTo(2);
    assertThat(program.err()).contains(advice);
  }

  @Test
  void theHelpHasEachOptionOnceUnderItsTask() {
    String help = shell.run("--help").result();
    assertThat(help)
        .containsSubsequence(
            "Boundaries and connections:",
            "  --bc ",
            "From 2D to 3D:",
            "  --extrude ",
            "The format hopr:",
            "  --sort ",
            "  --solver ");
    assertThat(
            help.lines()
                .filter(line -> line.startsWith("  --"))
                .map(line -> line.strip().split(" ")[0].substring(2)))
        .containsExactlyInAnyOrderElementsOf(
            Arguments.known(new ConvertCommand(), Formats.load()).stream()
                .map(Option::name)
                .toList());
    String last = help.substring(help.indexOf("Losses, reports and running:"));
    assertThat(last.lines().filter(line -> line.startsWith("  --")))
        .as("no edit is left without a task")
        .hasSize(7);
  }
}

package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** The archive, unpacked outside the checkout, in the hands of a user and of a failing machine. */
class ArchiveIT {
  @TempDir static Path home;
  @TempDir Path folder;
  private static Path launcher;

  @BeforeAll
  static void unpack() throws Exception {
    Program.assume("command -v tar bash");
    Path place = Files.createDirectory(home.resolve("my tools"));
    Program.run(place, "tar", "--strip-components=1", "-xzf", System.getProperty("archive"))
        .result();
    launcher = place.resolve("bin/meshconv");
    Program.run(home, launcher, "--version").result();
  }

  @BeforeEach
  void writeInput() {
    MeshConv.create().write(Meshes.box(2).withFields(List.of()), folder.resolve("in.cgns"));
  }

  /** Runs a shell script, in which $0 is the launcher. */
  private Program shell(String script) throws Exception {
    return Program.run(folder, "bash", "-c", script, launcher);
  }

  @Test
  void aReadOnlyCopyRunsForAnotherUserAndSaysNothingOnStandardError() throws Exception {
    Program.assume("[ $(id -u) = 0 ] && command -v setpriv");
    String asNobody =
        "HOME=/nonexistent setpriv --reuid=65534 --regid=65534 --clear-groups copy/bin/meshconv"
            + " in.cgns ";
    shell(
            "cp -r \"${0%/bin/*}\" copy && rm copy/lib/*.jsa && mkdir -m 777 open && chmod 755 . &&"
                + " chmod 644 in.cgns")
        .result();
    Program program = shell(asNobody + "open/out.h5");
    assertThat(program.result()).contains("8 hexahedron");
    assertThat(program.err()).isEmpty();
    assertThat(shell(asNobody + "out.h5").err()).contains("out.h5", "not writable");
  }

  @Test
  void accentsAndBlanksWorkInTheCLocale() throws Exception {
    Program program =
        shell(
            "n=$(printf 'd\\303\\251j\\303\\240 vu'); mv in.cgns \"$n.cgns\"; LC_ALL=C LANG=C"
                + " \"$0\" \"$n.cgns\" \"$n.h5\" && test -s \"$n.h5\"; s=$?; rm \"$n\".*; exit $s");
    assertThat(program.result()).contains("déjà vu.h5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "in.cgns out.h5 --refine 20",
        "in.cgns out.msh --refine 40",
        "upgrade-ngon --in-place large.cgns"
      })
  void aFullDiskLeavesEveryFileAsItWas(String words) throws Exception {
    shell(
            "\"$0\" in.cgns large.cgns --refine 25 --polyhedra --cgns-version 3.3; echo earlier |"
                + " tee out.h5 > out.msh")
        .result();
    String before = shell("cksum $(ls -A)").result();
    Program program = shell("ulimit -f 2000; \"$0\" " + words);
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err()).startsWith("error: ").hasLineCount(1);
    assertThat(shell("cksum $(ls -A)").result()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  void aSignalInMidWriteNeverHarmsTheOnlyCopy(String signal) throws Exception {
    shell("\"$0\" in.cgns large.cgns --refine 45 --polyhedra --cgns-version 3.3").result();
    String before = shell("cksum large.cgns").result();
    // Job control keeps the shell from making its background job deaf to Ctrl-C.
    Program program =
        shell(
            "set -m; env --default-signal \"$0\" upgrade-ngon --in-place large.cgns & while kill -0"
                + " $! && ! test -s .meshconv-*.tmp; do :; done; kill -"
                + signal
                + " $!; wait $!");
    assertThat(program.status()).isGreaterThan(128);
    assertThat(shell("cksum large.cgns").result()).isEqualTo(before);
    assertThat(
            folder.toFile().list((parent, name) -> signal.equals("INT") || !name.startsWith(".")))
        .containsExactlyInAnyOrder("in.cgns", "large.cgns");
  }

  @Test
  void theHeapThatTheMessageNamesIsEnough() throws Exception {
    shell("\"$0\" in.cgns large.cgns --refine 40").result();
    Program program = shell("MESHCONV_OPTS=-Xmx64m \"$0\" large.cgns out.h5");
    assertThat(program.status()).isEqualTo(1);
    assertThat(
            shell(
                    program.err().replaceAll("(?s).*(MESHCONV_OPTS=\\S+).*", "$1")
                        + " \"$0\" large.cgns out.h5")
                .result())
        .contains("512000 hexahedron");
  }

  @Test
  void bashCompletesOptionsAndTheirChoices() throws Exception {
    String complete =
        ". \"${0%/bin/*}/share/bash-completion/completions/meshconv\"; COMP_CWORD=2;"
            + " COMP_WORDS=(meshconv %s); _meshconv \"$0\"; echo \"${COMPREPLY[@]}\"";
    assertThat(shell(complete.replace("%s", "check --b")).result())
        .isEqualTo("--bad-cells --base\n");
    assertThat(shell(complete.replace("%s", "--sort mo")).result()).isEqualTo("morton morton-z\n");
  }
}

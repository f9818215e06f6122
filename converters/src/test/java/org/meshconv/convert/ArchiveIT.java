package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Vector;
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
            "cp -r \"${0%/bin/*}\" copy && rm -r copy/lib/classes && mkdir -m 777 open && chmod 755"
                + " . && chmod 644 in.cgns")
        .result();
    Program program = shell(asNobody + "open/out.h5");
    assertThat(program.result()).contains("8 hexahedron");
    assertThat(program.err()).isEmpty();
    assertThat(shell(asNobody + "out.h5").err()).contains("out.h5", "not writable");
  }

  @ParameterizedTest
  @CsvSource({
    "in.cgns out.h5 --bc all=wall,1",
    "in.cgns large.h5,1",
    "check in.cgns,1",
    "third.msh out.h5,1",
    "large.h5 out.cgns,4",
    "third.msh.gz out.h5,4",
    "in.cgns out.h5 --merge large.h5,4",
    "in.cgns out.h5 --merge=large.h5,4",
    "case out.h5,4",
    "run hopr.ini,4",
    "--refine 2 in.cgns out.h5,4",
    "in.cgns out.h5 --order=3,4",
    "in.cgns out.h5 --split-to-hex,4"
  })
  void allButTheShortJobsGetTheOptimisingCompiler(String words, int level) throws Exception {
    String script =
        "cp -r \"${0%/bin/*}\" copy; truncate -s 600M large.h5; truncate -s 200M third.msh"
            + " third.msh.gz; mkdir -p case jdk/bin; cp /bin/echo jdk/bin/java; JAVA_HOME=jdk"
            + " copy/bin/meshconv ";
    assertThat(shell(script + words + " | grep -o 'StopAtLevel=.' | tail -1").result().strip())
        .isEqualTo("StopAtLevel=" + level);
  }

  @Test
  void theListOfFormatsFollowsTheJars() throws Exception {
    shell("cp -r \"${0%/bin/*}\" copy").result();
    assertThat(shell("copy/bin/meshconv formats").result()).contains("su2");
    assertThat(shell("mv copy/lib/format-su2-*.jar su2.jar; copy/bin/meshconv formats").result())
        .doesNotContain("su2");
    assertThat(shell("MESHCONV_CLASSPATH=su2.jar copy/bin/meshconv formats").result())
        .contains("su2");
    assertThat(shell("mv su2.jar copy/lib; copy/bin/meshconv formats").result()).contains("su2");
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
  void itRunsUnderALimitOnTheAddressSpace() throws Exception {
    Program program = shell("ulimit -v 2000000; \"$0\" in.cgns out.h5 --refine 20 --threads 64");
    assertThat(program.result()).contains("64000 hexahedron");
    assertThat(program.err()).doesNotContain("error");
  }

  @Test
  void itMakesDoWithTheThreadsThatALimitLeaves() throws Exception {
    Program.assume("[ $(id -u) = 0 ] && command -v setpriv");
    // No other process has this user, so the limit counts only ours.
    Program program =
        shell(
            "cp -r \"${0%/bin/*}\" copy && chmod -R a+rwX . && HOME=$PWD setpriv --reuid=54321"
                + " --regid=54321 --clear-groups bash -c 'ulimit -u 18; exec copy/bin/meshconv"
                + " in.cgns out.msh --refine 30 --threads 64'");
    assertThat(program.result()).contains("216000 hexahedron");
    assertThat(program.err()).isEmpty();
  }

  @Test
  void twoJvmsKeepTheirOwnClassArchives() throws Exception {
    String script =
        """
        mkdir -p other/bin; printf '#!/bin/sh\\nexec "%s" "$@"\\n' "JAVA" > other/bin/java; chmod +x other/bin/java
        both() { JAVA_HOME=$PWD/other "$0" --version; "$0" --version; }
        stamps() { stat -c '%n %y' "${0%/bin/*}"/lib/classes/*.jsa; }
        JAVA_HOME=$PWD/other "$0" --version > /dev/null; stamps > before; both > /dev/null; stamps | diff - before && cat before
        """;
    assertThat(shell(script.replace("JAVA\"", Program.JAVA + "\"")).result().lines()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat in.cgns | \"$0\" - out.h5",
        "gzip < in.cgns | \"$0\" /dev/stdin out.h5",
        "\"$0\" info <(cat in.cgns)"
      })
  void aPipeIsAnInput(String script) throws Exception {
    assertThat(shell("mkdir t; export TMPDIR=$PWD/t; " + script + " && rmdir t").result())
        .contains("8 hexahedron");
  }

  @Test
  void everyJarOfOthersIsListedWithItsLicenceAndNoLoggerIsAmongThem() throws Exception {
    Path top = launcher.getParent().getParent();
    String list = Files.readString(top.resolve("licences/THIRD-PARTY.txt"));
    List<String> foreign =
        Stream.of(top.resolve("lib").toFile().list())
            .filter(name -> name.endsWith(".jar"))
            .filter(name -> !name.endsWith("-" + System.getProperty("version") + ".jar"))
            .toList();
    assertThat(foreign)
        .isNotEmpty()
        .noneMatch(name -> name.contains("slf4j"))
        .allSatisfy(
            name ->
                assertThat(list).contains(":" + name.replaceFirst("-(\\d[\\d.]*\\d).*", ":$1")));
    assertThat(top.resolve("licences/commons-cli/META-INF/LICENSE.txt"))
        .content()
        .contains("Apache License");
    assertThat(top.resolve("licences/jackson-core/META-INF/NOTICE")).isNotEmptyFile();
    assertThat(top.resolve("licences/hdf5-io/META-INF/LICENSE-jhdf")).content().contains("MIT");
  }

  private Program python(String words) throws Exception {
    Program.assume("/usr/bin/python3 -c 'import jpype, numpy, mypy'");
    return shell(
        "top=${0%/bin/*}; export PYTHONPATH=$top/share/python PYTHONDONTWRITEBYTECODE=1;"
            + " /usr/bin/python3 "
            + words);
  }

  @Test
  void thePythonModulePassesItsTests() throws Exception {
    Program program =
        python("'" + Path.of("src/test/python/module_test.py").toAbsolutePath() + "'");
    assertThat(program.err()).containsPattern("Ran [1-9]\\d* tests").endsWith("OK\n");
  }

  @Test
  void thePythonModuleAndItsSampleAreFullyTyped() throws Exception {
    assertThat(
            python(
                    "-m mypy --strict \"$top/share/python/meshconv\""
                        + " \"$top/samples/python/channel.py\"")
                .result())
        .startsWith("Success");
  }

  @Test
  void thePythonSampleMakesItsChannel() throws Exception {
    Program program = python("\"$top/samples/python/channel.py\" channel_mesh.h5");
    assertThat(program.result()).contains("'hexahedron': 600", "'floor': 60");
    assertThat(program.err()).isEmpty();
    assertThat(MeshConv.create().info(folder.resolve("channel_mesh.h5")).high())
        .isEqualTo(new Vector(1.5, 0.8, 0.1));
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

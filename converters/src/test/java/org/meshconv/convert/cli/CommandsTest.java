package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.StubFormat;
import org.meshconv.convert.Texts;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Format;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** The commands check, diff, preview, run, upgrade-ngon and downgrade-ngon. */
class CommandsTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeInput() {
    shell = new Shell(folder);
    shell.write("in.cgns", Meshes.box(2));
  }

  /** A run writes into the working folder, unless the project's name is a whole path. */
  private void writeParameters(String before) throws IOException {
    Files.writeString(
        folder.resolve("hopr.ini"),
        before + Texts.BOX_INI.replace("= box", "= " + folder.resolve("box")));
  }

  @Test
  void checkPassesASoundMeshAndWritesNoBadCells() {
    assertThat(shell.run("check @in.cgns --bad-cells @bad.vtu").result())
        .endsWith("in.cgns: no faults\n")
        .doesNotContain("warning");
    assertThat(folder.resolve("bad.vtu")).doesNotExist();
  }

  @Test
  void checkFindsAnInvertedCellAndWritesItOut() throws IOException {
    Files.writeString(folder.resolve("bad.msh"), Texts.GMSH_2.replace("2.5e+00", "-1"));
    Program program = shell.run("check @bad.msh --bad-cells @bad.vtu");
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.out())
        .contains("fault: ", "element 8")
        .endsWith("wrote 1 element to bad.vtu\nbad.msh: has faults\n");
    assertThat(folder.resolve("bad.vtu"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("NumberOfCells=\"1\"");
  }

  @Test
  void checkPassesOnAReadersDoubtsAndNamesOpenSidesOnce() {
    Format doubting =
        StubFormat.reading(
            "stub",
            report -> {
              report.add(Report.Kind.NOTE, "a remark");
              report.add(Report.Kind.WARNING, "a doubt");
              report.add(Report.Kind.GUESSED, "a guess");
              return Meshes.box(1).withGroups(List.of());
            });
    Program program = shell.run("check @in.cgns", () -> new Formats(List.of(doubting)));
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.out()).contains("fault: open sides without a boundary: 6\n");
    assertThat(program.out().lines().filter(line -> line.startsWith("warning")))
        .containsExactly("warning: a doubt", "warning: a guess");
  }

  @ParameterizedTest
  @CsvSource({"--sort morton,0", "--scale 1.001,1", "--rename xmin=inlet,1", "--refine 2,1"})
  void diffIgnoresNumberingAndNothingElse(String change, int status) {
    shell.run("@in.cgns @out.msh " + change).result();
    Program program = shell.run("diff @in.cgns @out.msh");
    assertThat(program.status()).isEqualTo(status);
    assertThat(program.out())
        .startsWith(
            "in.cgns (A) and out.msh (B) " + (status == 0 ? "are the same mesh" : "differ"));
  }

  @Test
  void diffTakesAWiderTolerance() {
    shell.run("@in.cgns @out.cgns --scale 1.001").result();
    assertThat(shell.run("diff @in.cgns @out.cgns --tolerance 0.01").status()).isZero();
  }

  @Test
  void aPreviewShowsTheBoundaryThatFacesTheViewer() throws IOException {
    shell.run("preview @in.cgns @a.png --size 400,300 --view x").result();
    shell.run("preview @in.cgns @b.PNG --size 400x300 --view -x").result();
    BufferedImage front = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(List.of(front.getWidth(), front.getHeight())).containsExactly(400, 300);
    assertThat(front.getRGB(120, 120))
        .isNotEqualTo(ImageIO.read(folder.resolve("b.PNG").toFile()).getRGB(120, 120));
  }

  @Test
  void aPreviewsRefusalNamesTheInput() {
    assertThat(shell.run("preview @in.cgns @a.png --only wing").err())
        .startsWith("error: in.cgns: 'wing' matches none of");
    assertThat(shell.run("preview @in.cgns @a.png --size 10,10").status()).isEqualTo(2);
    assertThat(folder.resolve("a.png")).doesNotExist();
  }

  @Test
  void aRunPrintsTheJacobiansBeforeItsSummaryAndReports() throws IOException {
    writeParameters("");
    assertThat(shell.run("run @hopr.ini --report @report.json").result())
        .containsPattern("(?s)Jacobian.*\nwrote box_mesh.h5 \\(hopr\\)\n  elements: 8 hexahedron");
    assertThat(
            JsonLeaves.parse(Files.readString(folder.resolve("report.json")))
                .at("elements.hexahedron"))
        .containsExactly("8");
    assertThat(shell.run("run @hopr.ini --quiet")).isEqualTo(new Program(0, "", ""));
  }

  @Test
  void aRefusedRunFirstWarnsOfAMisspeltKey() throws IOException {
    Files.writeString(folder.resolve("hopr.ini"), Texts.BOX_INI.replace("nElems", "nElmes"));
    Program program = shell.run("run @hopr.ini");
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err()).matches("warning: .*nElmes.*\nerror: hopr.ini: .*nElems.*\n");
  }

  @Test
  void aRunThatCannotFitIntoTheHeapNamesTheVariable() throws IOException {
    writeParameters("nElems = (/700,700,700/)\n");
    assertThat(shell.run("run @hopr.ini").err())
        .containsPattern("error: hopr.ini: .*MESHCONV_OPTS=-Xmx\\d+m\n");
  }

  @Test
  void downgradingAndUpgradingChangeTheStampAndKeepTheMesh() {
    shell.run("@in.cgns @new.cgns --polyhedra").result();
    assertThat(shell.run("downgrade-ngon @new.cgns @old.cgns").result())
        .startsWith("wrote old.cgns\n");
    assertThat(shell.run("info @old.cgns").result()).startsWith("old.cgns: cgns 3.");
    shell.run("upgrade-ngon @old.cgns @again.cgns").result();
    assertThat(shell.run("info @again.cgns").result()).startsWith("again.cgns: cgns 4.");
    assertThat(shell.run("diff @in.cgns @again.cgns").status()).isZero();
  }

  @Test
  void aRewriteReplacesItsInputOnlyWhenAskedAndGoesOnAfterARefusal() {
    shell.run("@in.cgns @old.cgns --polyhedra --cgns-version 3.3").result();
    assertThat(shell.run("upgrade-ngon @old.cgns @old.cgns").err()).contains("or use --in-place");
    assertThat(shell.run("upgrade-ngon --in-place").status()).isEqualTo(2);
    Program program = shell.run("upgrade-ngon --in-place @absent.cgns @old.cgns");
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err()).startsWith("error: absent.cgns");
    assertThat(shell.run("info @old.cgns").result()).startsWith("old.cgns: cgns 4.");
  }
}

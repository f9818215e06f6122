package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.Texts;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

class MainTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInput() {
    MeshConv.create().write(Meshes.box(2), folder.resolve("in.cgns"));
  }

  /** Runs a command line, in which a word that begins with @ is a file in the test's folder. */
  private Program run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Arrays.stream(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    int status =
        Main.run(
            words,
            new Console(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false));
    return new Program(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aConversionSummarisesAndReportsItsLosses() {
    Program program = run("@in.cgns @out.h5 --report @report.json");
    assertThat(program.result())
        .contains("8 hexahedron", "Ngeo 1", "dropped")
        .containsPattern("xmin +4 sides");
    assertThat(program.err()).isEmpty();
    assertThat(folder.resolve("report.json")).content().contains("\"dropped\"");
  }

  @ParameterizedTest
  @CsvSource({
    "@in.cgns,2",
    "@in.cgns @in.cgns,2",
    "@in.cgns @out.xyz,2",
    "@in.cgns @out.h5 --sort sideways,2",
    "@in.cgns @out.h5 --nonsense,2",
    "@none.cgns @out.h5,1",
    "@in.cgns @no/out.h5,1",
    "@in.cgns @out.h5 --strict,1",
    "'@in.cgns @out.h5 --bc typo=2,0,0,0',1"
  })
  void aRefusalHasItsStatusAndLeavesNothing(String line, int status) {
    Program program = run(line);
    assertThat(program.status()).isEqualTo(status);
    assertThat(program.err()).startsWith("error: ").doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("in.cgns");
  }

  @ParameterizedTest
  @ValueSource(strings = {".msh", ".cgns", ".h5", ".ah5"})
  void aNameOfAnyKindStaysOneName(String ending) {
    Mesh named =
        MeshConv.create()
            .edit(Meshes.box(2), new Report())
            .rename("xmin", "a\"/<b>\n$EndNodes 流")
            .mesh();
    MeshConv.create().write(named, folder.resolve("a" + ending));
    assertThat(run("info @a" + ending + " --json").result().replaceAll("\\s", ""))
        .containsPattern("\"name\":\"a(\\\\\"|[_'])[/_]<b>_\\$EndNodes流\",\"sides\":4");
  }

  @Test
  void infoHasItsDocumentedKeys() {
    assertThat(run("info @in.cgns --json").result().replaceAll("\\s", ""))
        .contains("\"format\":\"cgns\"", "\"cells\":8", "{\"name\":\"xmin\",\"sides\":4");
  }

  @Test
  void checkFindsAnInvertedCellAndWritesItOut() throws IOException {
    assertThat(run("check @in.cgns").status()).isZero();
    Files.writeString(folder.resolve("bad.msh"), Texts.GMSH_2.replace("2.5e+00", "-1"));
    Program program = run("check @bad.msh --bad-cells @bad.vtu");
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.out()).contains("element 8");
    assertThat(folder.resolve("bad.vtu")).content(StandardCharsets.ISO_8859_1).contains("<VTKFile");
  }

  @ParameterizedTest
  @CsvSource({"--sort morton,0", "--scale 1.001,1", "--rename xmin=inlet,1", "--refine 2,1"})
  void diffIgnoresNumberingAndNothingElse(String change, int status) {
    run("@in.cgns @out.msh " + change).result();
    assertThat(run("diff @in.cgns @out.msh").status()).isEqualTo(status);
  }

  @Test
  void aPreviewShowsTheBoundaryThatFacesTheViewer() throws IOException {
    run("preview @in.cgns @a.png --size 400,300 --view x").result();
    run("preview @in.cgns @b.png --size 400,300 --view -x").result();
    BufferedImage front = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(front.getWidth()).isEqualTo(400);
    assertThat(front.getRGB(120, 120))
        .isNotEqualTo(ImageIO.read(folder.resolve("b.png").toFile()).getRGB(120, 120));
  }
}

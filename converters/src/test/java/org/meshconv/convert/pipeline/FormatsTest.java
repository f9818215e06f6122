package org.meshconv.convert.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.Texts;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Format;
import org.meshconv.spi.Options;

class FormatsTest {
  @TempDir Path folder;
  private final Formats formats = Formats.load();

  private void assertRefused(String bytes, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("mesh.msh"), bytes, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> InputFile.open(file, formats).close())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("mesh.msh", message);
  }

  @Test
  void theBytesDecideTheInputsFormatEvenWhenGzipped() throws IOException {
    Path file = folder.resolve("misnamed.cgns");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(Texts.GMSH_2.getBytes(StandardCharsets.UTF_8));
    }
    try (InputFile input = InputFile.open(file, formats)) {
      assertThat(input.format().name()).isEqualTo("gmsh");
      assertThat(input.version()).isEqualTo("2.2 ASCII");
    }
  }

  @ParameterizedTest
  @CsvSource({"a.h5,hopr", "a.ah5,amelet", "A.CGNS,cgns", "a.cgns.msh,gmsh", "a.vtu,vtu"})
  void theEndingDecidesTheOutputsFormat(String name, String format) {
    assertThat(formats.target(Path.of(name), Options.NONE).name()).isEqualTo(format);
  }

  @Test
  void aNamedFormatBeatsTheEnding() {
    assertThat(
            formats.target(Path.of("a.h5"), Options.NONE.with(GeneralOptions.TO, "Amelet")).name())
        .isEqualTo("amelet");
  }

  @Test
  void aFormatThatIsOnlyReadIsNoTarget() {
    assertThatThrownBy(() -> formats.target(Path.of("a.neu"), Options.NONE))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("gmsh (.msh)")
        .hasMessageNotContaining("gambit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "   |empty but for blanks",
        "version https://git-lfs.github.com/spec/v1|Git LFS pointer",
        "'// a cube\n  Point(1) = {0, 0, 0};'|Gmsh geometry script",
        "SetFactory(\"OpenCASCADE\");|Gmsh geometry script",
        "'! a box\nprojectname = box'|parameter file",
        "\u00EF\u00BB\u00BF<!DOCTYPE html>|web page",
        "BZh91AY|compressed archive",
        "a Point(1) in prose|none of the formats that meshconv reads: amelet, cgns, fluent, gambit"
      })
  void aFileThatNoReaderKnowsIsCalledWhatItIs(String bytes, String message) throws IOException {
    assertRefused(bytes, message);
  }

  @ParameterizedTest
  @CsvSource({
    "DG_Solution,state file",
    "File_Type,state file",
    "MeshFile,state file",
    "meshes settings,Fluent's HDF5 files",
    "weather,holds no mesh"
  })
  void anHdf5FileWithoutAMeshIsToldByItsNames(String member, String message) throws IOException {
    Path file = folder.resolve("other.h5");
    try (WritableHdfFile hdf5 = HdfFile.write(file)) {
      hdf5.putDataset(member, new int[] {1});
    }
    assertThatThrownBy(() -> formats.detect(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aListOfClassesGivesItsFormatsAndAStaleOneGivesAll() {
    Formats all = Formats.load();
    String firstTwo = new Formats(all.all().subList(0, 2)).classNames();
    assertThat(Formats.load(firstTwo).all())
        .extracting(Format::name)
        .containsExactly("amelet", "cgns");
    assertThat(Formats.load(firstTwo + ",org.example.Gone").classNames())
        .isEqualTo(all.classNames());
    assertThat(Formats.load("java.lang.String").classNames()).isEqualTo(all.classNames());
  }
}

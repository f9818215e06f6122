package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.MeshException;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.testing.Meshes;

class TextFormatsTest {
  @TempDir Path folder;

  private Mesh read(byte[] bytes) throws IOException {
    return MeshConv.create().read(Files.write(folder.resolve("input"), bytes));
  }

  private Mesh read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> savedForms() throws IOException {
    String text = Texts.GMSH_2;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return Stream.concat(
        Stream.of(
                text,
                text.replace("\n", "\r\n"),
                "\uFEFF" + text,
                text.replace("2.5e+00", "0.25D+01"),
                text.strip())
            .map(form -> form.getBytes(StandardCharsets.UTF_8)),
        Stream.of(
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.ISO_8859_1),
            packed.toByteArray()));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aGmshFileMeansTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
    Mesh mesh = read(bytes);
    assertThat(mesh.cellCount()).isEqualTo(1);
    assertThat(Meshes.volume(mesh)).isEqualTo(2.5);
    assertThat(mesh.groups())
        .extracting(Group::name)
        .containsExactlyInAnyOrder("entrée", "air", "all");
  }

  @ParameterizedTest
  @CsvSource({
    "35 2 0 0,35 x 0 0,line 17",
    "35 2 0 0,36 2 0 0,35",
    "4 2 2 7,4 999 2 7,999",
    "2.2 0 8,9.0 0 8,9.0"
  })
  void aFaultyGmshFileNamesThePlaceOrTheValue(String good, String bad, String expected) {
    assertThatThrownBy(() -> read(Texts.GMSH_2.replace(good, bad)))
        .isInstanceOf(MeshException.class)
        .hasMessageContainingAll("input", expected);
  }

  @Test
  void aCountBeyondTheFilesSizeIsRefusedBeforeAnythingIsAllocated() {
    assertThatThrownBy(() -> read(Texts.GMSH_2.replace("$Nodes\n4", "$Nodes\n700000000")))
        .isInstanceOf(MeshException.class)
        .hasMessageContaining("700000000");
  }

  @Property(seed = "3", tries = 30)
  void gmshTextReadsBackToTheSameBits(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double[] xyz =
        random
            .doubles(9)
            .map(value -> Math.scalb(value - 0.5, random.nextInt(200) - 100))
            .toArray();
    Path file = Path.of("target", "digits.msh");
    MeshConv.create().write(new MeshBuilder(xyz).cells(Shape.TRIANGLE, 0, 1, 2).build(), file);
    assertThat(Meshes.cells(MeshConv.create().read(file)).get(0).nodes())
        .containsExactly(Vector.at(xyz, 0), Vector.at(xyz, 1), Vector.at(xyz, 2));
    Files.delete(file);
  }

  @Test
  void gambitBricksAndTheirSidesHaveTheirOwnOrder() throws IOException {
    Mesh mesh = read(Texts.GAMBIT);
    assertThat(Meshes.volume(mesh)).isEqualTo(24);
    Selection.Sides front = (Selection.Sides) mesh.group("front").orElseThrow().parts().get(0);
    assertThat(
            Arrays.stream(Shape.HEXAHEDRON.sides()[front.sides().get(0)])
                .mapToDouble(corner -> Meshes.cells(mesh).get(0).corner(corner).y()))
        .containsOnly(0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "'',empty",
    "version https://git-lfs.github.com/spec/v1,Git LFS",
    "(0 \"grid\") (2 3),Fluent",
    "'Point(1) = {0, 0, 0};',Gmsh geometry script"
  })
  void aWrongFileIsCalledWhatItIs(String text, String name) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(name);
  }
}

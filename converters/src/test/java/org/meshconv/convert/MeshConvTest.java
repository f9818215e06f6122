package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.LossRefusedException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

class MeshConvTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  @Test
  void aSettingLeavesTheConverterThatItCameFromAsItWas() {
    MeshConv gmsh = converter.to("gmsh");
    gmsh.write(Meshes.box(1), folder.resolve("a.dat"));
    assertThat(folder.resolve("a.dat")).content().startsWith("$MeshFormat");
    assertThatThrownBy(() -> converter.write(Meshes.box(1), folder.resolve("b.dat")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aValueOutOfRangeIsRefusedWhenItIsSet() {
    assertThatThrownBy(() -> converter.order(21)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> converter.tolerance(0.5)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aStrictReadRefusesALossAndNamesTheFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("in.msh"),
            Texts.GMSH_2 + "$Parametrizations\n0 0\n$EndParametrizations\n");
    Report report = new Report();
    assertThat(converter.read(file, report).group("entrée")).isPresent();
    assertThat(report.notes().stream().map(report::codeOf)).contains(NoteCode.CONTENT_DROPPED);
    assertThatThrownBy(() -> converter.strict().read(file))
        .isInstanceOf(LossRefusedException.class)
        .hasMessageStartingWith(file.toString());
  }

  @Test
  void aRefusedWriteLeavesTheEarlierOutput() throws IOException {
    Path output = Files.writeString(folder.resolve("out.h5"), "earlier");
    assertThatThrownBy(() -> converter.strict().write(Meshes.box(1), output))
        .isInstanceOf(LossRefusedException.class)
        .hasMessageStartingWith(output.toString());
    assertThat(output).hasContent("earlier");
  }

  @Test
  void aMissingInputIsAFailureOfFileAccess() {
    assertThatThrownBy(() -> converter.read(folder.resolve("absent.msh")))
        .isInstanceOf(FileAccessException.class);
  }

  @ParameterizedTest
  @EnumSource(Sorting.class)
  void everySortingKeepsAllCellsAndTheLayeredOnesGoUpwards(Sorting sorting) {
    converter.sort(sorting).write(Meshes.box(4), folder.resolve("out.h5"));
    List<Vector> centres =
        Meshes.cells(converter.read(folder.resolve("out.h5"))).stream()
            .map(Meshes.Cell::centre)
            .toList();
    List<Vector> source = Meshes.cells(Meshes.box(4)).stream().map(Meshes.Cell::centre).toList();
    assertThat(centres).containsExactlyInAnyOrderElementsOf(source);
    assertThat(centres.equals(source)).isEqualTo(sorting == Sorting.NONE);
    assertThat(centres.subList(0, 16).stream().allMatch(centre -> centre.z() == 0.5))
        .isEqualTo(sorting == Sorting.HILBERT_Z || sorting == Sorting.MORTON_Z);
  }

  @Test
  void aReadSaysWhatOnlyTheSameFormatWillKeep() throws IOException {
    Path file =
        Files.writeString(folder.resolve("in.msh"), Texts.GMSH_2 + "$Private\n1\n$EndPrivate\n");
    Report report = new Report();
    Mesh mesh = converter.strict().read(file, report);
    assertThat(report.notes().toString())
        .contains("only a Gmsh output keeps the sections '$Private'");
    assertThatThrownBy(() -> converter.strict().write(mesh, folder.resolve("a.cgns")))
        .hasMessageContaining("$Private");
  }
}

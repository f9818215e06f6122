package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Program;

/** Gmsh's own exports, and the mistakes that its users make. */
class GmshExportsTest {
  private static final String PYTHON = "/usr/bin/python3";

  /** Two faces of a unit cube, and the nodes of all of it. */
  private static final String FACES =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      8
      1 0 0 0
      2 1 0 0
      3 1 1 0
      4 0 1 0
      5 0 0 1
      6 1 0 1
      7 1 1 1
      8 0 1 1
      $EndNodes
      $Elements
      2
      1 3 2 1 1 1 2 3 4
      2 3 2 0 2 5 6 7 8
      $EndElements
      """;

  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  private String python(String script, String... arguments) throws Exception {
    Program.assume(PYTHON + " -c 'import gmsh'");
    List<Object> words =
        new ArrayList<>(List.of(PYTHON, Path.of("src/test/python", script).toAbsolutePath()));
    words.addAll(List.of(arguments));
    return Program.run(folder, words.toArray()).result().strip();
  }

  private static List<NoteCode> codes(Report report) {
    return report.notes().stream().map(report::codeOf).toList();
  }

  @ParameterizedTest
  @CsvSource({"tetrahedron, 1", "tetrahedron, 2", "tetrahedron, 3", "prism, 1", "prism, 2"})
  void aGambitFileHasTheBoxWithAllItsSidesNamed(String shape, String order) throws Exception {
    python("gmsh_export.py", "a.neu", shape, order);
    Report report = converter.convert(folder.resolve("a.neu"), folder.resolve("a_mesh.h5"));
    assertThat(codes(report))
        .doesNotContain(
            NoteCode.UNASSIGNED_SIDES, NoteCode.NEGATIVE_JACOBIAN, NoteCode.CONTENT_DROPPED);
    converter.convert(folder.resolve("a.neu"), folder.resolve("b.msh"));
    assertThat(python("gmsh_facts.py", "b.msh"))
        .endsWith("volume 2.000000, 0 bent; floor fluid walls");
  }

  @ParameterizedTest
  @CsvSource({"4.1, false", "4.1, true", "2.2, false", "2.2, true"})
  void gmshFindsItsPartitionsAgainAfterAnEdit(String version, boolean binary) throws Exception {
    python("gmsh_export.py", "a.msh", "tetrahedron", "1");
    converter
        .order(2)
        .with(GmshFormat.VERSION, version)
        .with(GmshFormat.BINARY, binary)
        .convert(folder.resolve("a.msh"), folder.resolve("b.msh"));
    converter.convert(folder.resolve("b.msh"), folder.resolve("c.msh"));
    String source = python("gmsh_partitions.py", "a.msh");
    assertThat(source).contains("(3, 1), 31, 3)", "(2, 1), 7, ");
    assertThat(python("gmsh_partitions.py", "b.msh")).isEqualTo(source);
    assertThat(python("gmsh_partitions.py", "c.msh")).isEqualTo(source);
  }

  @Test
  void surfacesInSpaceGetTheLikelyCauseAndNotTheAdviceToExtrude() throws IOException {
    Path file = Files.writeString(folder.resolve("a.msh"), FACES);
    assertThatThrownBy(() -> converter.convert(file, folder.resolve("a_mesh.h5")))
        .hasMessageContaining("Physical Volume")
        .hasMessageNotContaining("extrud");
    converter.convert(file, folder.resolve("a.cgns"));
    assertThatThrownBy(
            () -> converter.convert(folder.resolve("a.cgns"), folder.resolve("a_mesh.h5")))
        .hasMessageContaining("volume cells");
  }

  @Test
  void theWarningAboutUnnamedSidesNamesTheOptionThatHelps() throws IOException {
    String text = FACES.replace("$Elements\n2", "$Elements\n3\n3 5 2 3 1 1 2 3 4 5 6 7 8");
    Path file = Files.writeString(folder.resolve("a.msh"), text);
    assertThat(converter.convert(file, folder.resolve("a_mesh.h5")).notes().toString())
        .contains("5 open sides", "--entity-boundaries");
    Report report =
        converter
            .with(GmshFormat.ENTITY_BOUNDARIES, true)
            .convert(file, folder.resolve("a_mesh.h5"));
    assertThat(report.notes().toString()).contains("4 open sides").doesNotContain("--entity");
    assertThat(converter.read(folder.resolve("a_mesh.h5")).group("entity_2")).isPresent();
  }
}

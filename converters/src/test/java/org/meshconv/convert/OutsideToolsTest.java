package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.Container;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** Other programs read what we write. Each test is skipped where its program is absent. */
class OutsideToolsTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String NAME = "a \"b\" <c>&/d\n流";
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();
  private final Mesh hybrid = Meshes.hybrid(3, new Random(5));

  private String python(String script, String file) throws Exception {
    return Program.run(folder, PYTHON, Path.of("src/test/python", script).toAbsolutePath(), file)
        .result()
        .strip();
  }

  @ParameterizedTest
  @CsvSource({"4.1,false,1", "4.1,true,3", "2.2,false,4", "2.2,true,2"})
  void gmshFindsEveryNodeInItsPlace(String version, boolean binary, int order) throws Exception {
    Program.assume(PYTHON + " -c 'import gmsh'");
    // Gmsh 4.8 answers any question about a prism above degree 2 with an error.
    Mesh mesh = Meshes.hybrid(3, new Random(5), order <= 2);
    converter
        .order(order)
        .with(GmshFormat.VERSION, version)
        .with(GmshFormat.BINARY, binary)
        .write(mesh, folder.resolve("a.msh"));
    assertThat(python("gmsh_facts.py", "a.msh"))
        .isEqualTo(
            mesh.cellCount()
                + " cells, volume 27.000000, 0 bent; fluid xmax xmin ymax ymin zmax zmin");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void vtkFindsEveryNodeInItsPlace(int order) throws Exception {
    Program.assume(PYTHON + " -c 'import vtk'");
    converter.order(order).write(hybrid, folder.resolve("a.vtu"));
    assertThat(python("vtk_facts.py", "a.vtu")).startsWith("volume 27.000000, 0 inverted, 0 bent");
  }

  @Test
  void vtkReadsPolyhedraAndNamesOfAnyKind() throws Exception {
    Program.assume(PYTHON + " -c 'import vtk'");
    converter.with(CgnsFormat.POLYHEDRA, true).write(hybrid, folder.resolve("a.cgns"));
    Mesh polyhedra = converter.read(folder.resolve("a.cgns"));
    Report report =
        converter.write(
            polyhedra.withFields(
                List.of(
                    new Field(
                        NAME, 0, Field.Location.NODE, 1, polyhedra.fields().get(0).values()))),
            folder.resolve("a.vtu"));
    assertThat(python("vtk_facts.py", "a.vtu"))
        .isEqualTo(
            "volume 27.000000, 0 inverted, 0 bent; "
                + HexFormat.of()
                    .formatHex(NAME.replace('\n', '_').getBytes(StandardCharsets.UTF_8)));
    assertThat(report.notes()).extracting(Report.Note::kind).contains(Report.Kind.RENAMED);
  }

  @ParameterizedTest
  @CsvSource({"HDF5,false", "HDF5,true", "ADF,false", "ADF,true"})
  void cgnscheckFindsNoError(Container container, boolean polyhedra) throws Exception {
    Program.assume("command -v cgnscheck");
    Mesh named =
        converter
            .edit(hybrid, new Report())
            .rename("ymin", NAME)
            .rename("ymax", "long".repeat(20))
            .periodic("zmin", "zmax")
            .mesh();
    converter
        .with(CgnsFormat.VERSION, "3.3")
        .with(CgnsFormat.CONTAINER, container)
        .with(CgnsFormat.POLYHEDRA, polyhedra)
        .write(named, folder.resolve("a.cgns"));
    assertThat(Program.run(folder, "cgnscheck", "a.cgns").result())
        .contains("checking complete")
        .doesNotContain("ERROR");
  }

  @ParameterizedTest
  @ValueSource(strings = {".cgns", ".h5", ".ah5"})
  void bothHdf5WritersGiveTheSameContent(String ending) throws Exception {
    Program.assume("command -v h5dump");
    List<String> dumps = new ArrayList<>();
    for (String writer : List.of("library", "jhdf")) {
      System.setProperty("meshconv.hdf5.writer", writer);
      try {
        converter.write(hybrid, folder.resolve("a" + ending));
      } finally {
        System.clearProperty("meshconv.hdf5.writer");
      }
      dumps.add(
          Program.run(
                  folder,
                  "h5dump",
                  "-B",
                  "--sort_by=" + (ending.equals(".cgns") ? "creation_order" : "name"),
                  "a" + ending)
              .result());
    }
    assertThat(dumps.get(1)).contains("SUPERBLOCK_VERSION 2").isEqualTo(dumps.get(0));
  }
}

package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.Solver;
import org.meshconv.convert.Sorting;
import org.meshconv.convert.Texts;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** The options --solver, --like and --strict-order, and the library's methods for them. */
class SolverCommandsTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeInput() {
    shell = new Shell(folder);
    shell.write("in.cgns", Meshes.box(3));
  }

  private int typeOf(String file, String boundary) {
    return shell.read(file).group(boundary).orElseThrow().condition().code().type();
  }

  @Test
  void aMeshForOneSolverFailsTheCheckForAnother() {
    shell.run("@in.cgns @out.h5 --solver piclas-poisson --bc xmax=outflow").result();
    assertThat(List.of(typeOf("out.h5", "xmin"), typeOf("out.h5", "xmax"))).containsExactly(4, 10);
    assertThat(shell.run("check @out.h5 --solver piclas-poisson").result()).endsWith("no faults\n");
    Program flexi = shell.run("check @out.h5 --solver flexi");
    assertThat(flexi.status()).isEqualTo(1);
    assertThat(flexi.out()).contains("boundary 'xmax' has type 10, which FLEXI does not know");
  }

  @Test
  void theLibraryWritesTheSameFile() {
    shell.run("@in.cgns @old.h5 --sort morton").result();
    shell.run("@in.cgns @cli.h5 --solver piclas-maxwell --bc x*=farfield --like @old.h5").result();
    MeshConv.create()
        .solver(Solver.PICLAS_MAXWELL)
        .boundary("x*", Condition.Kind.FARFIELD)
        .like(folder.resolve("old.h5"))
        .convert(folder.resolve("in.cgns"), folder.resolve("library.h5"));
    assertThat(folder.resolve("library.h5")).hasSameBinaryContentAs(folder.resolve("cli.h5"));
    assertThat(typeOf("library.h5", "xmin")).isEqualTo(3);
    assertThatThrownBy(() -> MeshConv.create().boundary("a", Condition.Kind.PERIODIC))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRefusalNamesItsRemedyAndWritesNothing() {
    shell.write("mixed.cgns", Meshes.hybrid(2, new Random(1)));
    Program program = shell.run("@mixed.cgns @out.h5 --solver flexi");
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err()).contains("mixed.cgns: FLEXI cannot run", "--split-to-hex");
    assertThat(folder.resolve("out.h5")).doesNotExist();
  }

  @Test
  void diffTellsOfAnotherOrderAndLikeMendsIt() {
    shell.run("@in.cgns @old.h5 --sort none").result();
    shell.run("@in.cgns @new.h5").result();
    assertThat(shell.run("diff @old.h5 @new.h5").result())
        .contains("are the same mesh", "note: the order differs for");
    Program strict = shell.run("diff --strict-order @old.h5 @new.h5");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).contains("(B) differ\n  the order differs for", "--like");
    shell.run("@in.cgns @new.h5 --like @old.h5").result();
    assertThat(folder.resolve("new.h5")).hasSameBinaryContentAs(folder.resolve("old.h5"));
    assertThat(shell.run("diff --strict-order @old.h5 @new.h5").result()).doesNotContain("note");
    assertThat(shell.run("diff --strict-order @old.h5 @in.cgns").status()).isEqualTo(2);
  }

  @Test
  void aRunMayReplaceTheFileWhoseOrderItTakes() throws IOException {
    Files.writeString(
        folder.resolve("hopr.ini"), Texts.BOX_INI.replace("= box", "= " + folder.resolve("box")));
    shell.run("run @hopr.ini").result();
    Mesh box = shell.read("box_mesh.h5");
    Mesh mirrored = MeshConv.create().edit(box, new Report()).scale(-1).mesh();
    MeshConv.create().sort(Sorting.HILBERT).write(mirrored, folder.resolve("back.h5"));
    shell.run("@back.h5 @old.h5 --scale -1 --sort none").result();
    assertThat(shell.run("diff --strict-order @old.h5 @box_mesh.h5").status()).isEqualTo(1);
    Files.copy(
        folder.resolve("old.h5"),
        folder.resolve("box_mesh.h5"),
        StandardCopyOption.REPLACE_EXISTING);
    shell.run("run @hopr.ini --like @box_mesh.h5").result();
    assertThat(shell.run("diff --strict-order @old.h5 @box_mesh.h5").status()).isZero();
  }

  @Test
  void anOldFileOfAnotherFormatIsRefusedByItsName() {
    shell.run("@in.cgns @old.msh").result();
    assertThat(shell.run("@in.cgns @out.h5 --like @old.msh").err())
        .startsWith("error: old.msh: is no HOPR file");
    assertThat(shell.run("@in.cgns @out.h5 --like @none.h5").err()).startsWith("error: none.h5");
  }

  @Test
  void anotherTargetSaysThatItHasNoUseForASolver() {
    Program program = shell.run("@in.cgns @out.msh --solver flexi");
    assertThat(program.out() + program.err())
        .contains("warning: the option 'solver' only applies to HOPR files");
  }

  @Test
  void anInnerBoundaryIsStillOneAfterACgnsFile() {
    Group plane = Group.of("plane", 1, List.of(new Selection.Sides(0, Ints.of(0), Ints.of(2))));
    MeshConv.create()
        .boundary("plane", Condition.Kind.INNER)
        .write(
            Meshes.of(Meshes.grid("two", new Index(3, 2, 2), at -> at)).withGroups(List.of(plane)),
            folder.resolve("two.cgns"));
    assertThat(shell.run("@two.cgns @out.h5 --solver piclas-poisson").result())
        .containsPattern("plane +2 sides +BCType 100,0,0,0");
  }
}

package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.convert.CgnsTree;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** What a CGNS file's volumes, units and types become in other files. */
class CgnsMeaningTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void makeShell() {
    shell = new Shell(folder);
  }

  /** Two tetrahedra in millimetres, and two faces of the family "ends" with a type each. */
  private void write(String name, String firstType, String secondType) throws IOException {
    CgnsTree tree = new CgnsTree(4.2);
    tree.zone.ints(new int[] {8, 2, 0}, 1, 3);
    tree.zone
        .add("DimensionalUnits", "DimensionalUnits_t")
        .text("%-32s".repeat(5).formatted("Kilogram", "Millimeter", "Second", "Kelvin", "Radian"));
    tree.section("fluid", 10, 1, 1, 1, 2, 4, 5);
    tree.section("solid", 10, 2, 2, 2, 4, 5, 7);
    tree.section("faces", 5, 3, 4, 1, 4, 2, 2, 4, 7);
    NewNode patches = tree.zone.add("ZoneBC", "ZoneBC_t");
    int face = 3;
    for (String type : List.of(firstType, secondType)) {
      NewNode patch = patches.add("patch" + face, "BC_t").text(type);
      patch.add("ElementList", "IndexArray_t").ints(new int[] {face});
      patch.add("FamilyName", "FamilyName_t").text("ends");
      face++;
    }
    tree.write(folder.resolve(name), false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.h5", "out.msh"})
  void sectionsOfCellsBecomeNumberedVolumes(String output) throws IOException {
    write("in.cgns", "BCWall", "BCWall");
    shell.run("@in.cgns @" + output).result();
    assertThat(shell.read(output).groups())
        .filteredOn(group -> !group.isBoundary())
        .extracting(Group::number, group -> MeshCounts.size(group.parts().get(0)))
        .containsExactly(tuple(1, 1L), tuple(2, 1L));
  }

  @Test
  void millimetresAreALossUntilTheyAreScaledToMetres() throws IOException {
    write("in.cgns", "BCWall", "BCWall");
    assertThat(shell.run("@in.cgns @out.vtu").result()).contains("Millimeter", "--scale 0.001");
    assertThat(shell.run("@in.cgns @out.vtu --scale 0.001").result()).doesNotContain("Millimeter");
    assertThat(shell.run("@in.cgns @out.cgns --strict").status()).isZero();
  }

  @Test
  void aFamilyOfTwoTypesIsTwoBoundariesUntilItGetsOne() throws IOException {
    write("in.cgns", "BCWall", "BCOutflow");
    assertThat(shell.run("@in.cgns @out.h5").result()).contains("'ends_BCOutflow'");
    Mesh split = shell.read("out.h5");
    assertThat(split.group("ends").orElseThrow().condition().code().type()).isEqualTo(3);
    assertThat(split.group("ends_BCOutflow").orElseThrow().condition().code().type()).isEqualTo(24);
    shell.run("@in.cgns @out.h5 --bc ends=slip-wall").result();
    Mesh joined = shell.read("out.h5");
    assertThat(joined.group("ends_BCOutflow")).isEmpty();
    assertThat(joined.group("ends").orElseThrow().condition().code().type()).isEqualTo(9);
  }

  @Test
  void theInletsOfAMergedFileStaySubsonicAndSupersonic() throws IOException {
    shell.write("box.cgns", Placement.of(Meshes.box(1), 1, new Vector(5, 0, 0)));
    write("in.cgns", "BCInflowSubsonic", "BCInflowSupersonic");
    shell.run("@box.cgns @out.cgns --merge @in.cgns").result();
    try (CgnsFile file = CgnsFile.open(folder.resolve("out.cgns"))) {
      TreeNode patches = file.root().child("CGNSBase_t").named("Any zone").child("ZoneBC_t");
      assertThat(patches.children("BC_t"))
          .map(TreeNode::text)
          .containsExactly("BCInflowSubsonic", "BCInflowSupersonic");
    }
  }

  @Test
  void aCheckGoesThroughAllFilesAndWritesNothing() throws IOException {
    shell.write("box.cgns", Meshes.box(1));
    shell.run("@box.cgns @old.cgns --polyhedra --cgns-version 3.3").result();
    shell.run("upgrade-ngon @old.cgns @new.cgns").result();
    byte[] before = Files.readAllBytes(folder.resolve("old.cgns"));
    Program all = shell.run("upgrade-ngon --check @old.cgns @missing.cgns @new.cgns");
    assertThat(all.status()).isEqualTo(1);
    assertThat(all.out())
        .contains(
            "old.cgns: stamp 3.3, HDF5; needs upgrade-ngon",
            "NFACE_n, 1 element, interlaced",
            "new.cgns: stamp 4.0, HDF5; needs no upgrade-ngon");
    assertThat(all.err()).contains("missing.cgns");
    assertThat(folder.resolve("old.cgns")).hasBinaryContent(before);
    assertThat(shell.run("upgrade-ngon --check @new.cgns @box.cgns").status()).isZero();
    assertThat(shell.run("upgrade-ngon --check --in-place @old.cgns").status()).isEqualTo(2);
  }
}

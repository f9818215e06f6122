package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.NoteCode;

/** Which lists and sections of cells become volumes. */
class VolumeGroupsTest {
  @TempDir Path folder;

  private List<String> volumes(CgnsTree tree) throws IOException {
    return tree.read(folder).mesh().groups().stream()
        .filter(group -> !group.isBoundary() && group.number() > 0)
        .map(
            group ->
                group.number() + " " + group.name() + " " + MeshCounts.size(group.parts().get(0)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"FamilySpecified", "UserDefined", "BCWall"})
  void aPatchThatListsCellsIsAVolume(String type) throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.boundary("solid", type, "CellCenter", "PointList", "2");
    tree.boundary("fluid", type, "CellCenter", "PointRange", "1 1");
    assertThat(volumes(tree)).containsExactly("1 solid 1", "2 fluid 1");
    assertThat(tree.read(folder).parts("solid"))
        .containsExactly(new Selection.Elements(0, Ints.of(1)));
  }

  @Test
  void facesThatAreLocatedAtCellsAreStillABoundary() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.boundary("floor", "BCWall", "CellCenter", "PointList", "5 6");
    assertThat(tree.read(folder).group("floor").isBoundary()).isTrue();
  }

  @Test
  void typedCellsAreABoundaryWhereNothingElseCanBeOne() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.zone.named("quadrilateral").remove();
    tree.boundary("end", "BCOutflow", "CellCenter", "PointList", "2");
    Reading reading = tree.read(folder);
    assertThat(reading.group("end").isBoundary()).isTrue();
    assertThat(reading.notes(NoteCode.BOUNDARY_SIDES_GUESSED)).contains("/ZoneBC/end");
  }

  @Test
  void gmshsEntitiesGoByTheirPhysicalName() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    CgnsTree.family(Cases.family(tree.base, "V_1", ""), "air");
    CgnsTree.family(
        tree.boundary("V_1", "FamilySpecified", "CellCenter", "PointRange", "1 2"), "V_1");
    assertThat(volumes(tree)).containsExactly("1 air 2");
  }

  @ParameterizedTest
  @CsvSource({
    "fluid,solid,10,fluid|solid",
    "fluid,solid,12,fluid|solid",
    "Elements_1,Elements_2,10,Elements_1|Elements_2",
    "fluid_TETRA_4,fluid_PYRA_5,12,fluid",
    "fluid,fluid_2,12,fluid",
    "TetElements,PyramidElements,12,''",
    "Elem_1,Elem_2,12,''"
  })
  void sectionsAreVolumesUnlessOnlyTheirShapesTellThemApart(
      String first, String second, int secondType, String names) throws IOException {
    CgnsTree tree = CgnsTree.cube(4.2);
    tree.section(first, CgnsTree.TETRA_4, 1, 1, "2 5 6 7");
    tree.section(
        second, secondType, 2, 2, secondType == CgnsTree.TETRA_4 ? "1 2 4 5" : "1 2 3 4 5");
    assertThat(
            tree.read(folder).mesh().groups().stream()
                .map(Group::name)
                .collect(Collectors.joining("|")))
        .isEqualTo(names);
  }

  @Test
  void listedVolumesOutrankSections() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.zone.named("Elements").rename("everything");
    assertThat(volumes(tree)).containsExactly("1 everything 2");
    tree.boundary("half", "UserDefined", "CellCenter", "PointList", "2");
    assertThat(volumes(tree)).containsExactly("1 half 1");
  }
}

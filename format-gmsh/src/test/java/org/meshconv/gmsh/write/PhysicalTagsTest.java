package org.meshconv.gmsh.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Solvers select by tag, so every tag comes back with its sign. */
class PhysicalTagsTest {
  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  private List<String> elements(Mesh mesh) throws IOException {
    return MshFiles.section(files.text(mesh, "2.2"), "Elements");
  }

  private static double normalZ(Mesh mesh) {
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    return Polyhedra.area(zone.points(), Elements.corners(zone, 2)).z();
  }

  @Test
  void theTagZeroStaysWhereTheVersionHasIt() throws IOException {
    String text = MshFiles.PLATE_4.replace("1 5 \"", "1 0 \"").replace("1 5 1 -9", "1 0 1 -9");
    assertThat(files.text(files.read(text), "4.1")).isEqualTo(text);
    assertThat(files.notes()).isEmpty();
    assertThat(elements(files.read(text))).contains("11 1 2 8 4 10 40");
    assertThat(files.notes()).containsExactly(NoteCode.TAGS_CHANGED);
  }

  @Test
  void twoTagsOfOneNameStayTwo() throws IOException {
    String text = MshFiles.PLATE_2.replace("\"right\"", "\"left\"");
    assertThat(files.text(files.read(text), "2.2")).isEqualTo(text);
    Mesh renamed = Merging.renamed(files.read(text), "left", "ends", new Report());
    assertThat(files.text(renamed, "2.2")).isEqualTo(text.replace("left", "ends"));
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void groupsThatTheUserMergesGetTheFirstTag() throws IOException {
    Mesh merged = Merging.renamed(files.read(MshFiles.PLATE_2), "*t", "ends", new Report());
    assertThat(elements(merged)).contains("11 1 2 5 4 10 40", "12 1 2 5 2 20 30");
  }

  @Test
  void aNegativeTagTurnsTheElementsForEveryTargetAndKeepsItsSignInVersion4() throws IOException {
    String text = MshFiles.PLATE_4.replace("1 7 2 2 -4", "1 -7 2 2 -4").replace("1 6 0", "1 -6 0");
    assertThat(normalZ(files.read(MshFiles.PLATE_4))).isEqualTo(2);
    assertThat(normalZ(files.readForOthers(text))).isEqualTo(-2);
    assertThat(files.text(files.read(text), "4.1")).isEqualTo(text);
    assertThat(elements(files.read(text))).endsWith("12 1 2 6 2 30 20", "13 3 2 7 1 10 40 30 20");
    assertThat(files.notes()).isEmpty();
  }

  @Test
  void eachGroupSeesAnElementItsOwnWayInTheOrderOfTheTags() throws IOException {
    String text = MshFiles.PLATE_4.replace("1 7 2 2 -4", "2 -8 7 2 2 -4");
    assertThat(files.text(files.read(text), "4.1")).isEqualTo(text);
    assertThat(elements(files.read(text)))
        .endsWith("3 3 2 8 1 10 40 30 20", "4 3 2 7 1 10 20 30 40");
    assertThat(normalZ(files.readForOthers(text))).isEqualTo(2);
    assertThat(files.notes())
        .containsExactly(NoteCode.ELEMENTS_REPEATED, NoteCode.FORMAT_EXTRAS_DROPPED);
  }

  @Test
  void anEntityWithoutElementsKeepsItsGroup() throws IOException {
    String text = MshFiles.PLATE_4.replace("9 0 0 0 0", "9 0 0 0 1 3");
    assertThat(files.text(files.read(text), "4.1")).isEqualTo(text);
  }

  @Test
  void aNewGroupOnAPartOfAnEntitySplitsItInVersion2Too() throws IOException {
    Mesh mesh =
        files.read(
            MshFiles.PLATE_2.replace("11 1 2 5", "11 1 2 0").replace("12 1 2 6 2", "12 1 2 0 4"));
    List<Group> groups = new ArrayList<>(mesh.groups());
    groups.add(Group.of("new", 9, List.of(new Selection.Elements(0, Ints.of(1)))));
    assertThat(elements(mesh.withGroups(groups))).contains("11 1 2 0 4 10 40", "12 1 2 9 5 20 30");
    assertThat(files.notes()).containsExactly(NoteCode.TAGS_CHANGED);
  }

  @Test
  void version2RepeatsNoCellForTheZoneThatItWasIn() throws IOException {
    Index size = new Index(2, 2, 2);
    Mesh zones =
        Meshes.of(
            Meshes.grid("a", size, at -> at),
            Meshes.grid("b", size, at -> at.plus(new Vector(5, 0, 0))));
    Mesh mesh =
        zones.withGroups(
            List.of(
                Group.of(
                    "family", Group.UNNUMBERED, List.of(new Selection.Elements(0, Ints.of(0))))));
    String text = files.text(mesh, "2.2");
    assertThat(MshFiles.section(text, "PhysicalNames"))
        .containsExactly("2", "3 3 \"family\"", "3 2 \"b\"");
    assertThat(MshFiles.section(text, "Elements")).hasSize(3).startsWith("2");
    assertThat(files.notes()).containsExactly(NoteCode.GROUPS_DROPPED);
    assertThat(MshFiles.section(files.text(mesh, "4.1"), "PhysicalNames")).startsWith("3");
  }
}

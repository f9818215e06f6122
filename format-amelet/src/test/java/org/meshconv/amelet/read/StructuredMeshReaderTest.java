package org.meshconv.amelet.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.amelet.AmeletFile;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.NoteCode;

class StructuredMeshReaderTest extends AmeletFixture {
  private static final String BOX = "imin jmin kmin imax jmax kmax";

  private NewObject grid() {
    return file.grid(
        "g/m", AmeletFile.reals(0, 1, 3), AmeletFile.reals(0, 4), AmeletFile.reals(10, 18));
  }

  @Test
  void rowsBecomeBoxesWithTheirNormals() throws IOException {
    NewObject stored = grid();
    AmeletFile.elementGroup(stored, "ends", "face", "0 0 0 0 1 1", "2 1 1 2 0 0");
    AmeletFile.texts(stored, "normal", "ends", "x-", "x+");
    AmeletFile.elementGroup(stored, "room", "volume", "0 0 0 2 1 1");
    AmeletFile.table(stored, "group", "tip", "nodes", "2 1 0");
    Mesh mesh = read();
    assertThat(mesh.zones())
        .containsExactly(
            new CartesianZone("m", Doubles.of(0, 1, 3), Doubles.of(0, 4), Doubles.of(10, 18)));
    assertThat(parts(mesh, "ends"))
        .containsExactly(
            new Selection.Box(0, new Index(0, 0, 0), new Index(0, 1, 1), 2, true),
            new Selection.Box(0, new Index(2, 0, 0), new Index(2, 1, 1), 2, false));
    assertThat(parts(mesh, "tip"))
        .containsExactly(new Selection.Box(0, new Index(2, 1, 0), new Index(2, 1, 0), 0, false));
    assertThat(mesh.groups()).extracting(Group::isBoundary).containsExactly(true, false, false);
  }

  @Test
  void aFlatGridNeedsNoThirdIndex() throws IOException {
    NewObject stored = file.grid("g/m", AmeletFile.reals(0, 1, 3), AmeletFile.reals(0, 4));
    AmeletFile.elementGroup(stored, "rim", "edge", "0 1 2 1");
    Mesh mesh = read();
    assertThat(mesh.dimension()).isEqualTo(2);
    assertThat(mesh.group("rim").orElseThrow().isBoundary()).isTrue();
    assertThat(parts(mesh, "rim"))
        .containsExactly(new Selection.Box(0, new Index(0, 1, 0), new Index(2, 1, 0), 1, false));
  }

  @Test
  void aGroupOfNoRowsAndNoColumnsMayHaveNormals() throws IOException {
    NewObject stored = grid();
    stored.groupIfAbsent("group").dataset("void", new int[0], 0, 0).attribute("type", "face");
    AmeletFile.texts(stored, "normal", "void");
    AmeletFile.table(stored, "group", "flat", "face");
    assertThat(read().groups()).hasSize(2).allMatch(group -> group.parts().isEmpty());
  }

  @Test
  void selectedPointsGetAZoneOfTheirOwn() throws IOException {
    NewObject stored = grid();
    AmeletFile.points(stored, "inCell", BOX, AmeletFile.reals(1, 0, 0, 2, 1, 1, 0.5, 0.25, 0.125));
    AmeletFile.points(stored, "onFace", BOX, AmeletFile.reals(1, 0, 0, 1, 1, 1, 0.5, 0.25, -1));
    AmeletFile.table(stored, "selectorOnMesh", "other", "edge", "0 1");
    Mesh mesh = readForOthers();
    UnstructuredZone points = (UnstructuredZone) mesh.zones().get(1);
    assertThat(points.name()).isEqualTo("m_points");
    assertThat(points.points().toArray()).containsExactly(2, 1, 11, 1, 2, 12);
    assertThat(parts(mesh, "onFace")).containsExactly(new Selection.Nodes(1, Ints.of(1)));
    assertThat(notes(NoteCode.FORMAT_EXTRAS_DROPPED)).singleElement().asString().contains("other");
  }

  @ParameterizedTest
  @CsvSource({
    "node,0 0,'it has 2 columns, where 3 belong'",
    "node,0 0 0 0,it has 4 columns",
    "face,0 0 0 1 1 1 1,'it has 7 columns, where 6 belong'",
    "face,0 0 0 2 0 0,row 0 spans no face",
    "volume,0 0 0 2 2 1,the index j = 2 is outside 0 to 1"
  })
  void faultyGroupsAreRefused(String type, String row, String cause) {
    AmeletFile.table(grid(), "group", "bad", type, row);
    assertRefused("/mesh/g/m/group/bad", cause);
  }

  @Test
  void aTableOfThreeDimensionsIsRefused() {
    grid().groupIfAbsent("group").dataset("bad", new int[3], 1, 1, 3).attribute("type", "node");
    assertRefused("3 dimensions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x+ x+", "w+"})
  void eachRowNeedsOneProperNormal(String normals) {
    NewObject stored = grid();
    AmeletFile.elementGroup(stored, "end", "face", "0 0 0 0 1 1");
    AmeletFile.texts(stored, "normal", "end", normals.split(" ", -1));
    assertRefused("/mesh/g/m/normal/end", "1 row");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cartesianGrid", "other"})
  void aGridNeedsItsFirstAxis(String member) {
    file.grid("g/m").group(member);
    assertRefused("no cartesianGrid/x");
  }

  @Test
  void anAxisNeedsANode() {
    file.grid("g/m", AmeletFile.reals());
    assertRefused("/mesh/g/m/cartesianGrid");
  }
}

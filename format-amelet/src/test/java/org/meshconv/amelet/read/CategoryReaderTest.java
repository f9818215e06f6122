package org.meshconv.amelet.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.amelet.AmeletFile;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Refusals;

class CategoryReaderTest extends AmeletFixture {
  /** Adds a tetrahedron /mesh/car/body and a grid /mesh/car/air, each with a group "all". */
  @BeforeEach
  void addTwoMeshes() {
    NewObject body = AmeletFile.elements(file.cubeNodes("car/body"), "101", "0 1 3 4");
    AmeletFile.elementGroup(body, "all", "volume", "0");
    AmeletFile.texts(body, "groupGroup", "parts", "all");
    double[] axis = {0, 1, 2};
    AmeletFile.elementGroup(file.grid("car/air", axis, axis, axis), "all", "volume", "0 0 0 2 2 2");
  }

  private void link(String type, String first, String second, String... rows) {
    AmeletFile.table(file.group("mesh/car"), "meshLink", "seam", type, rows)
        .attribute("mesh1", first)
        .attribute("mesh2", second);
  }

  private static Options choose(String pattern) {
    return Options.NONE.with(AmeletFormat.MESH, pattern);
  }

  @Test
  void aNameThatTwoMeshesUseGetsTheirsInFront() throws IOException {
    assertThat(read().groups())
        .extracting(Group::name, Group::number, Group::children)
        .containsExactly(
            tuple("air_all", 1, List.of()),
            tuple("body_all", 2, List.of()),
            tuple("parts", Group.UNNUMBERED, List.of("body_all")));
    assertThat(notes(NoteCode.GROUP_NAME_SHARED)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "/mesh/car/body,body",
    "car/body/,body",
    "b*,body",
    "/mesh/car,air body",
    "ro?d,lane"
  })
  void aPatternPicksMeshesByPathOrName(String pattern, String zones) throws IOException {
    file.cubeNodes("road/lane");
    assertThat(read(choose(pattern)).zones())
        .extracting(Zone::name)
        .containsExactly(zones.split(" ", -1));
  }

  @Test
  void aPatternThatPicksNothingListsTheMeshes() {
    assertThatThrownBy(() -> read(choose("wheel")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("wheel", "/mesh/car/air", "/mesh/car/body");
  }

  @Test
  void aFaultyMeshPointsToTheOthers() {
    file.group("mesh/car/wheel").attribute("type", "round");
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'round'", "you can still pick", "/mesh/car/body")
        .satisfies(Refusals.hintsAt("mesh", "NAME"));
  }

  @Test
  void categoriesWithContentAreReported() throws IOException {
    file.group("physicalModel/volume");
    file.group("label");
    file.root.dataset("loose", new int[1], 1);
    readForOthers();
    assertThat(notes(NoteCode.CONTENT_DROPPED))
        .singleElement()
        .asString()
        .contains("/physicalModel", "/loose")
        .doesNotContain("/label");
  }

  @Test
  void aNodeLinkPairsNumbersWithIndices() throws IOException {
    link("node", "body", "/mesh/car/air", "1 1 0 0", "4 0 2 1");
    assertThat(read().links())
        .containsExactly(
            new Link.Nodes(
                "seam",
                new Selection.Nodes(1, Ints.of(1, 4)),
                new Selection.Nodes(0, Ints.of(1, 15)),
                null));
  }

  @ParameterizedTest
  @CsvSource({"element,0 0 0 1 1 1 0", "node,''"})
  void otherLinksStayOutOfTheModel(String type, String row) throws IOException {
    link(type, "air", "body", row);
    Mesh mesh = read();
    assertThat(mesh.links()).isEmpty();
    assertThat(mesh.attachments().get(0).contents())
        .containsExactly("the " + type + " link /mesh/car/meshLink/seam");
  }

  @ParameterizedTest
  @ValueSource(strings = {"air", "body"})
  void aLinkToAMeshThatIsLeftOutIsReported(String chosen) throws IOException {
    link("node", "body", "air", "1 1 0 0");
    assertThat(read(choose(chosen)).links()).isEmpty();
    assertThat(notes(NoteCode.CONNECTION_DROPPED)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "node,wheel,0 0,its mesh2 is 'wheel'",
    "glue,air,0 0,its type 'glue'",
    "node,air,0 0,'it has 2 columns, and a link between these meshes needs 4'",
    "node,air,8 0 0 0,the node 8",
    "face,air,1 0 0 0 1 1 0,the element 1",
    "face,air,0 0 0 0 1 1 3,index k = 3"
  })
  void aFaultyLinkIsRefused(String type, String second, String row, String cause) {
    link(type, "body", second, row);
    assertRefused("/mesh/car/meshLink/seam", cause);
  }
}

package org.meshconv.amelet.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class StructuredMeshEncoderTest extends AmeletFixture {
  private static final Index ORIGIN = new Index(0, 0, 0);
  private static final Index UNTURNED = new Index(1, 2, 3);

  private static Zone grid(String name, UnaryOperator<Vector> place) {
    return Meshes.grid(name, new Index(3, 2, 2), place);
  }

  /** Returns a zone that starts at some x, and whose far end is tilted. */
  private static Zone skew(String name, double start) {
    return grid(name, at -> new Vector(start + at.x() * (1 + at.y()), at.y(), at.z()));
  }

  private static Group group(String name, Selection part) {
    return Group.of(name, Group.UNNUMBERED, List.of(part));
  }

  /** Returns the two declarations of the interface from one zone's end to another's start. */
  private static List<Link> seam(int first, int second) {
    Index end = new Index(2, 0, 0);
    return List.of(
        new Link.Blocks(
            "seam" + first, first, end, new Index(2, 1, 1), second, ORIGIN, UNTURNED, null),
        new Link.Blocks(
            "back" + first, second, ORIGIN, new Index(0, 1, 1), first, end, UNTURNED, null));
  }

  @Test
  void aRectilinearZoneBecomesItsAxes() throws IOException {
    write(Meshes.of(grid("m", at -> new Vector(at.x() * at.x(), at.y(), at.z()))));
    assertThat(attributes("/mesh/main/m")).containsEntry("type", "structured");
    assertThat(data("main/m/cartesianGrid/x")).isEqualTo(new float[] {0, 1, 4});
    assertThat(attributes("/mesh/main/m/cartesianGrid/y"))
        .isEqualTo(Map.of("floatingType", "vector", "physicalNature", "length", "unit", "meter"));
  }

  @Test
  void aFlatGridHasTwoAxes() throws IOException {
    write(Meshes.of(new CartesianZone("m", Doubles.of(0, 1), Doubles.of(0, 2), Doubles.of(0))));
    assertThat(members("main/m/cartesianGrid")).containsOnly("x", "y");
  }

  @Test
  void everyKindOfSelectionBecomesRowsOfIndices() throws IOException {
    write(
        Meshes.of(grid("m", at -> at))
            .withGroups(
                List.of(
                    group("nodes", new Selection.Nodes(0, Ints.of(5))),
                    group("row", new Selection.Box(0, ORIGIN, new Index(0, 1, 0), 0, false)),
                    group("cells", new Selection.Elements(0, Ints.of(0, 1))),
                    group("floor", new Selection.Sides(0, Ints.of(0, 1), Ints.of(0, 0))),
                    group("wire", new Selection.Box(0, ORIGIN, new Index(0, 1, 0), 1, true)),
                    Group.boundary(
                        "end",
                        Condition.UNSPECIFIED,
                        List.of(new Selection.Nodes(0, Ints.of(2, 5, 8, 11)))))));
    assertThat(data("main/m/group/nodes")).isEqualTo(new int[][] {{2, 1, 0}});
    assertThat(data("main/m/group/row")).isEqualTo(new int[][] {{0, 0, 0}, {0, 1, 0}});
    assertThat(data("main/m/group/cells")).isEqualTo(new int[][] {{0, 0, 0, 2, 1, 1}});
    assertThat(data("main/m/group/floor")).isEqualTo(new int[][] {{0, 0, 0, 2, 1, 0}});
    assertThat(data("main/m/group/end")).isEqualTo(new int[][] {{2, 0, 0, 2, 1, 1}});
    assertThat(members("main/m/normal")).containsOnly("floor", "wire", "end");
    assertThat(data("main/m/normal/floor")).isEqualTo(new String[] {"z-"});
    assertThat(data("main/m/normal/wire")).isEqualTo(new String[] {"y-"});
    assertThat(data("main/m/normal/end")).isEqualTo(new String[] {"x+"});
  }

  @Test
  void indicesAndNormalsFollowTurnedAxes() throws IOException {
    Group start = group("start", new Selection.Sides(0, Ints.of(0), Ints.of(4)));
    write(
        Meshes.of(grid("m", at -> new Vector(at.y(), -at.x(), at.z()))).withGroups(List.of(start)));
    assertThat(data("main/m/cartesianGrid/y")).isEqualTo(new float[] {-2, -1, -0f});
    assertThat(data("main/m/group/start")).isEqualTo(new int[][] {{0, 2, 0, 1, 2, 1}});
    assertThat(data("main/m/normal/start")).isEqualTo(new String[] {"y+"});
  }

  @Test
  void anInterfaceOfTwoGridsIsLinkedOnce() throws IOException {
    write(
        Meshes.of(grid("a", at -> at), grid("b", at -> at.plus(new Vector(2, 0, 0))))
            .withLinks(seam(0, 1)));
    assertThat(members("main/meshLink")).containsOnly("seam0");
    assertThat(data("main/meshLink/seam0"))
        .isEqualTo(
            new int[][] {
              {2, 0, 0, 0, 0, 0}, {2, 1, 0, 0, 1, 0}, {2, 0, 1, 0, 0, 1}, {2, 1, 1, 0, 1, 1}
            });
    assertThat(attributes("/mesh/main/meshLink/seam0"))
        .isEqualTo(Map.of("type", "node", "mesh1", "/mesh/main/a", "mesh2", "/mesh/main/b"));
  }

  @Test
  void skewZonesAreJoinedAndLinkedToTheGridByPosition() throws IOException {
    Zone far = grid("c", at -> new Vector(4 + 2 * at.y() + at.x(), at.y(), at.z()));
    List<Link> links = Stream.concat(seam(0, 1).stream(), seam(1, 2).stream()).toList();
    write(Meshes.of(grid("a", at -> at), skew("b", 2), far).withLinks(links));
    assertThat(members("main/meshLink")).containsOnly("seam0");
    String rest =
        (String) Objects.requireNonNull(attributes("/mesh/main/meshLink/seam0").get("mesh2"));
    float[][] nodes = (float[][]) data(rest.substring("/mesh/".length()) + "/nodes");
    assertThat(nodes).hasDimensions(20, 3);
    int[][] rows = (int[][]) data("main/meshLink/seam0");
    assertThat(rows).hasDimensions(4, 4);
    for (int[] row : rows) {
      assertThat(nodes[row[3]]).containsExactly(row[0], row[1], row[2]);
    }
  }

  @Test
  void onlyNodePairsThatStayInPlaceAreLinked() throws IOException {
    Zone wire = new MeshBuilder(9, 9, 9, 2, 1, 1).cells(Shape.LINE, 0, 1).build().zones().get(0);
    Selection.Nodes tip = new Selection.Nodes(1, Ints.of(1));
    Selection.Nodes corner = new Selection.Nodes(0, Ints.of(11));
    write(
        Meshes.of(grid("a", at -> at), wire)
            .withLinks(
                List.of(
                    new Link.Nodes("feed", tip, corner, null),
                    new Link.Nodes(
                        "void",
                        new Selection.Nodes(1, Ints.of()),
                        new Selection.Nodes(0, Ints.of()),
                        null),
                    new Link.Nodes(
                        "moved", tip, corner, Motion.translation(new Vector(1, 0, 0))))));
    assertThat(members("main/meshLink")).containsOnly("feed");
    assertThat(data("main/meshLink/feed")).isEqualTo(new int[][] {{1, 2, 1, 1}});
  }

  @Test
  void linksThatTheSourceDidNotHaveAreWarnedOfOrLeftOut() throws IOException {
    Mesh mesh =
        Meshes.of(grid("a", at -> at), grid("b", at -> at.plus(new Vector(2, 0, 0))))
            .withLinks(seam(0, 1));
    write(mesh);
    assertThat(notes(NoteCode.MESH_LINKS_ADDED))
        .singleElement()
        .asString()
        .contains("'seam0'", "--no-mesh-links");
    write(mesh, target(), Options.NONE.with(AmeletFormat.NO_MESH_LINKS, true));
    assertThat(members("main")).containsOnly("a", "b");
    assertThat(notes(NoteCode.CONNECTION_DROPPED)).singleElement().asString().contains("'seam0'");
  }
}

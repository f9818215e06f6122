package org.meshconv.amelet.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.meshconv.amelet.AmeletFile;
import org.meshconv.amelet.AmeletFixture;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Coarsening;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.flat.Lineage;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** An edit keeps all that it does not touch, and says what it may have made false. */
class EditTest extends AmeletFixture {
  private static final Context CONTEXT = Context.of(Options.NONE);
  private static final String BODY = "/mesh/car/body";

  private NewObject body = file.root;
  private NewObject air = file.root;

  /** A cube with two faces and a sphere, a grid beside it, and a source that points at a face. */
  @BeforeEach
  void addSimulation() {
    body =
        AmeletFile.elements(
            file.cubeNodes("car/body"), "13 104 107 13", "0 3 2 1 0 1 2 3 4 5 6 7 0 6 4 5 6 7");
    AmeletFile.elementGroup(body, "floor", "face", "0");
    AmeletFile.elementGroup(body, "roof", "face", "3");
    AmeletFile.table(body, "group", "probes", "node", "6 0 3").attribute("note", "in this order");
    AmeletFile.texts(body, "groupGroup", "skin", "roof", BODY + "/group/floor");
    AmeletFile.points(body, "feed", "index", AmeletFile.reals(1, 0.5, 0.5, 0.5));
    air =
        file.grid(
            "room/air",
            AmeletFile.reals(1, 2, 4),
            AmeletFile.reals(0, 1, 2),
            AmeletFile.reals(0, 1, 2));
    AmeletFile.elementGroup(air, "sheet", "face", "0 0 2 2 2 2");
    AmeletFile.texts(air, "normal", "sheet", "z-");
    AmeletFile.table(file.group("mesh/car"), "meshLink", "touch", "node", "1 0 0 0", "2 0 1 0")
        .attribute("mesh1", BODY)
        .attribute("mesh2", "/mesh/room/air");
    file.root.attribute("entryPoint", "/simulation/run");
    file.group("link/all/drive").attribute("object", BODY + "/group/floor");
    AmeletFile.texts(file.group("simulation"), "run", "inputs", "/mesh/car", BODY + "/group/floor");
  }

  private Mesh refined(Mesh mesh) {
    return Lineage.through(mesh, own -> Subdivision.refined(own, 2, CONTEXT));
  }

  private Mesh renamed(String pattern, String name) throws IOException {
    return Merging.renamed(read(), pattern, name, report);
  }

  @Test
  void theOtherCategoriesComeAlongWithValuesOfEveryWritableType() throws IOException {
    ValueType complex =
        ValueType.compound(List.of("r", "i"), List.of(ValueType.FLOAT64, ValueType.FLOAT64));
    file.group("physicalModel/copper")
        .attribute("value", complex, NewObject.bytes(10.0, -1.0))
        .link("same", "", "/link/all");
    AmeletFile.dataset(file.group("floatingType"), "times", AmeletFile.reals(1e-9, 2e-9), 2);
    body.group("extra").attribute("by", "a mesher");
    write(read());
    assertThat(attributes("/")).containsEntry("entryPoint", "/simulation/run");
    assertThat(data("/floatingType/times")).isEqualTo(new double[] {1e-9, 2e-9});
    assertThat(((Map<?, ?>) attributes("/physicalModel/copper").get("value")).get("i"))
        .isEqualTo(new double[] {-1});
    assertThat(attributes("/physicalModel/copper/same/drive"))
        .containsEntry("object", BODY + "/group/floor");
    assertThat(attributes(BODY + "/extra")).containsEntry("by", "a mesher");
    assertThat(report.notes()).isEmpty();
  }

  @Test
  void scalingAndShiftingChangeOnlyCoordinates() throws IOException {
    AmeletFile.elementGroup(air, "block", "face", "0 0 0 2 2 2");
    AmeletFile.texts(air, "normal", "block", "y+");
    write(Placement.of(read(), 2, new Vector(0, 0, 1)));
    float[][] nodes = (float[][]) data("car/body/nodes");
    assertThat(nodes).hasDimensions(8, 3);
    assertThat(nodes[6]).containsExactly(2, 2, 3);
    assertThat(data("room/air/cartesianGrid/x")).isEqualTo(new float[] {2, 4, 8});
    assertThat(data("car/body/elementTypes")).isEqualTo(new byte[] {13, 104, 107, 13});
    assertThat(data("car/body/group/probes")).isEqualTo(new int[] {6, 0, 3});
    assertThat(members("car/body/selectorOnMesh")).containsOnly("feed");
    assertThat(data("room/air/normal/block")).isEqualTo(new String[] {"y+"});
    assertThat(data("car/meshLink/touch")).isEqualTo(new int[][] {{1, 0, 0, 0}, {2, 0, 1, 0}});
    assertThat(report.notes())
        .singleElement()
        .asString()
        .contains("warning", "'/link'", "have not moved")
        .doesNotContain("/simulation");
  }

  @Test
  void aPlaneMeshThatLeavesItsPlaneGetsAThirdCoordinate() throws IOException {
    file.nodes("flat/dots", 2, 1, 2);
    file.grid("flat/grid", AmeletFile.reals(0, 1), AmeletFile.reals(0, 1));
    write(Placement.of(read(), 1, new Vector(0, 0, 5)));
    assertThat(data("flat/dots/nodes")).isEqualTo(new float[][] {{1, 2, 5}});
    assertThat(data("flat/grid/cartesianGrid/z")).isEqualTo(new float[] {5});
  }

  @Test
  void aMirroredGridRisesAgainAndItsGroupsAndLinksFollow() throws IOException {
    write(Placement.of(read(), -1, Vector.ZERO));
    assertThat(data("room/air/cartesianGrid/x")).isEqualTo(new float[] {-4, -2, -1});
    assertThat(data("room/air/group/sheet")).isEqualTo(new int[][] {{0, 0, 0, 2, 2, 0}});
    assertThat(data("room/air/normal/sheet")).isEqualTo(new String[] {"z+"});
    assertThat(data("car/meshLink/touch")).isEqualTo(new int[][] {{1, 2, 2, 2}, {2, 2, 1, 2}});
    assertThat(notes(NoteCode.MESH_LINKS_ADDED)).isEmpty();
  }

  @Test
  void whatPointsAtARenamedGroupFollowsIt() throws IOException {
    String name = "a floor with a name of over thirty-two letters";
    write(renamed("floor", name));
    assertThat(members("car/body/group")).containsOnly(name, "roof", "probes");
    assertThat(data("car/body/groupGroup/skin"))
        .isEqualTo(new String[] {"roof", BODY + "/group/" + name});
    assertThat(attributes("/link/all/drive")).containsEntry("object", BODY + "/group/" + name);
    assertThat(data("/simulation/run/inputs"))
        .isEqualTo(new String[] {"/mesh/car", BODY + "/group/" + name});
    assertThat(report.notes()).isEmpty();
  }

  @Test
  void groupsThatBecomeOneArePutTogetherInEachMesh() throws IOException {
    AmeletFile.elementGroup(air, "side", "face", "0 0 0 0 2 2");
    AmeletFile.texts(air, "normal", "side", "x+");
    write(renamed("*", "metal"));
    assertThat(data("car/body/group/metal")).isEqualTo(new int[] {0, 3});
    assertThat(data("room/air/group/metal"))
        .isEqualTo(new int[][] {{0, 0, 2, 2, 2, 2}, {0, 0, 0, 0, 2, 2}});
    assertThat(data("room/air/normal/metal")).isEqualTo(new String[] {"z-", "x+"});
    assertThat(data("car/body/elementTypes")).isEqualTo(new byte[] {13, 104, 107, 13});
  }

  @Test
  void whatPointsAtAGroupThatIsGoneIsReported() throws IOException {
    write(
        Merging.renamed(
            read(), group -> group.name().equals("floor") ? null : group.name(), report));
    assertThat(data("car/body/groupGroup/skin")).isEqualTo(new String[] {"roof"});
    assertThat(notes(NoteCode.NODES_DOUBTFUL))
        .singleElement()
        .asString()
        .contains("/link/all/drive", "/simulation/run/inputs", "does not have");
  }

  @Test
  void aMeshThatIsMergedInLeavesTheOthersAsTheyAre() throws IOException {
    write(Merging.meshes(List.of(read(), Meshes.box(1)), report));
    assertThat(members("")).containsOnly("car", "room", "main");
    assertThat(data("car/body/elementTypes")).isEqualTo(new byte[] {13, 104, 107, 13});
    assertThat(members("main")).hasSize(1);
  }

  @Test
  void refinedMeshesStayAtTheirPathsWithTheirGroupsAndLinks() throws IOException {
    AmeletFile.elementGroup(air, "roof", "face", "0 0 2 1 1 2");
    write(refined(read()));
    assertThat(members("")).containsOnly("car", "room");
    assertThat(members("room/air/group")).containsOnly("sheet", "roof");
    assertThat((byte[]) data("room/air/elementTypes")).hasSize(8 * 8 + 4 * 4 + 4);
    assertThat((byte[]) data("car/body/elementTypes")).hasSize(8 + 2 * 4);
    float[][] nodes = (float[][]) data("car/body/nodes");
    assertThat(IntStream.of((int[]) data("car/body/group/probes")).mapToObj(node -> nodes[node]))
        .containsExactly(new float[] {1, 1, 1}, new float[] {0, 0, 0}, new float[] {0, 1, 0});
    assertThat(attributes(BODY + "/group/probes")).containsEntry("note", "in this order");
    float[][] others = (float[][]) data("room/air/nodes");
    assertThat((int[][]) data("car/meshLink/touch")).isNotEmpty();
    for (int[] pair : (int[][]) data("car/meshLink/touch")) {
      assertThat(nodes[pair[0]]).isEqualTo(others[pair[1]]);
    }
    assertThat(notes(NoteCode.NODES_OUTDATED)).isEmpty();
    assertThat(notes(NoteCode.FORMAT_EXTRAS_DROPPED)).singleElement().asString().contains("sphere");
    assertThat(notes(NoteCode.NODES_DOUBTFUL))
        .singleElement()
        .asString()
        .contains("/link/all/drive", "elements have changed");
  }

  @Test
  void aCoarsenedGridStaysAGridAtItsPath() throws IOException {
    write(Coarsening.of(read(Options.NONE.with(AmeletFormat.MESH, "air")), 2, 1, CONTEXT));
    assertThat(data("room/air/cartesianGrid/x")).isEqualTo(new float[] {1, 4});
    assertThat(data("room/air/group/sheet")).isEqualTo(new int[][] {{0, 0, 1, 1, 1, 1}});
    assertThat(data("room/air/normal/sheet")).isEqualTo(new String[] {"z-"});
  }

  @Test
  void aNormalThatTheModelCannotHoldIsReportedToOtherFormats() throws IOException {
    AmeletFile.elementGroup(air, "block", "face", "0 0 0 2 2 2");
    AmeletFile.texts(air, "normal", "block", "y+");
    readForOthers();
    assertThat(notes(NoteCode.FORMAT_EXTRAS_DROPPED))
        .singleElement()
        .asString()
        .contains("normals of /mesh/room/air/group/block")
        .doesNotContain("sheet");
  }

  /** Returns where the points of a selector are, by reading the result. */
  private List<Vector> selected(String name) throws IOException {
    Mesh mesh = READER.read(target(), Context.of(Options.NONE));
    Selection.Nodes points = (Selection.Nodes) parts(mesh, name).get(0);
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(points.zone());
    return IntStream.of(points.nodes().toArray()).mapToObj(zone.points()::at).toList();
  }

  @Test
  void selectorsPickTheSamePlacesInTheNewElements() throws IOException {
    AmeletFile.points(
        body,
        "spots",
        "index",
        AmeletFile.reals(1, 0.75, 0.25, 0.625),
        AmeletFile.reals(3, 0.125, 0.75, -1));
    AmeletFile.points(
        air,
        "probe",
        "imin jmin kmin imax jmax kmax",
        AmeletFile.reals(1, 0, 0, 2, 1, 1, 0.875, 0.25, 0.75));
    AmeletFile.table(body, "selectorOnMesh", "rim", "edge", "0 1");
    write(refined(read()));
    assertThat(members("car/body/selectorOnMesh")).containsOnly("feed", "spots", "rim");
    assertThat(selected("spots"))
        .containsExactly(new Vector(0.75, 0.25, 0.625), new Vector(0.125, 0.75, 1));
    assertThat(((Map<?, ?>) data("car/body/selectorOnMesh/spots")).get("v1"))
        .isEqualTo(new float[] {0.5f, 0.25f});
    assertThat(selected("probe")).containsExactly(new Vector(3.75, 0.25, 0.75));
    assertThat(attributes("/mesh/room/air/selectorOnMesh/probe"))
        .containsEntry("FIELD_0_NAME", "index");
    assertThat((int[][]) data("car/body/selectorOnMesh/rim")).hasDimensions(2, 2);
    assertThat(notes(NoteCode.NODES_OUTDATED)).isEmpty();
  }

  @Test
  void aSelectorOfAWholeElementLastsAsLongAsThatIsOne() throws IOException {
    AmeletFile.points(body, "whole", "index", AmeletFile.reals(3, -1, -1, -1));
    Mesh mesh = read();
    write(Lineage.through(mesh, own -> OrderChange.to(2, own, CONTEXT)));
    Map<?, ?> columns = (Map<?, ?>) data("car/body/selectorOnMesh/whole");
    assertThat(columns.get("index"))
        .isEqualTo(new long[] {((int[]) data("car/body/group/roof"))[0]});
    assertThat(columns.get("v1")).isEqualTo(new float[] {-1});
    write(refined(mesh));
    assertThat(notes(NoteCode.NODES_OUTDATED))
        .singleElement()
        .asString()
        .contains("selectorOnMesh/whole");
    assertThat(members("car/body/group")).contains("whole");
  }
}

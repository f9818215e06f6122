package org.meshconv.cgns.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.JhdfView;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.fit.Forms;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** What the writer makes of unstructured zones, as jhdf sees it. */
class UnstructuredOutputTest {
  private static final String ZONE = "/Base/Zone/";
  private static final Condition WALL = new Condition(Condition.Kind.WALL, "", null);
  private static final Points CUBE =
      Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1);
  private static final Block SOLID = block("solid", Shape.HEXAHEDRON, "0 1 2 3 4 5 6 7");
  private static final Block ENDS = block("ends", Shape.QUADRILATERAL, "0 2 1 3|4 5 6 7");

  private Report report;
  @TempDir Path folder;

  private static Block block(String name, Shape shape, String nodes) {
    return new ElementBlock(
        name, ElementType.of(shape, 1), Ints.of(CgnsTree.ints(nodes)), Numbering.from(1));
  }

  private static Mesh cube(Block... blocks) {
    return Meshes.of(new UnstructuredZone("Zone", CUBE, List.of(blocks)));
  }

  private static List<Selection> elements(int... elements) {
    return List.of(new Selection.Elements(0, Ints.of(elements)));
  }

  private JhdfView write(Mesh mesh, Options options) throws IOException {
    Context context = Context.of(options);
    report = context.report();
    Path file = Files.createFile(folder.resolve("a.cgns"));
    new CgnsFormat().writer().orElseThrow().write(mesh, file, context);
    return new JhdfView(file);
  }

  private JhdfView write(Mesh mesh) throws IOException {
    return write(mesh, Options.NONE);
  }

  @Test
  void cellsComeFirstWithTheirNodesInTheStandardsOrder() throws IOException {
    JhdfView view = write(cube(ENDS, SOLID));
    assertThat(view.floats("/CGNSLibraryVersion")).containsExactly(4.2f);
    view.assertInts("/Base", "3 3");
    view.assertInts("/Base/Zone", "8 1 0");
    assertThat(view.text(ZONE + "ZoneType")).isEqualTo("Unstructured");
    assertThat(view.doubles(ZONE + "GridCoordinates/CoordinateY"))
        .containsExactly(0, 0, 1, 1, 0, 0, 1, 1);
    view.assertInts(ZONE + "solid", "17 0");
    view.assertInts(ZONE + "solid/ElementRange", "1 1");
    view.assertInts(ZONE + "solid/ElementConnectivity", "1 2 4 3 5 6 8 7");
    view.assertInts(ZONE + "ends/ElementRange", "2 3");
    view.assertInts(ZONE + "ends/ElementConnectivity", "1 3 4 2|5 6 8 7");
    assertThat(report.notes()).isEmpty();
  }

  @Test
  void aBoundaryHasAFamilyWithOurOwnDataAndNamesItsUnnamedFaces() throws IOException {
    Block faces = block("", Shape.QUADRILATERAL, "0 2 1 3|0 1 4 5|4 5 6 7");
    Condition coded = Condition.of(new Condition.Code(9, 0, 2, 0));
    Group mirror = new Group("mirror", elements(1, 3), List.of(), coded, 12);
    JhdfView view = write(cube(SOLID, faces).withGroups(List.of(mirror)));
    view.assertInts(ZONE + "mirror/ElementConnectivity", "1 3 4 2|5 6 8 7");
    view.assertInts(ZONE + "ZoneBC/mirror/PointRange", "2 3");
    assertThat(view.text(ZONE + "ZoneBC/mirror")).isEqualTo(view.text("/Base/mirror/FamilyBC"));
    assertThat(view.text(ZONE + "ZoneBC/mirror/GridLocation")).isEqualTo("FaceCenter");
    assertThat(view.text(ZONE + "ZoneBC/mirror/FamilyName")).isEqualTo("mirror");
    view.assertInts("/Base/mirror/meshconv/BCType", "9 0 2 0");
    view.assertInts("/Base/mirror/meshconv/Number", "12");
  }

  @Test
  void facesWithoutANameComeBackWithoutOne() throws IOException {
    write(Meshes.box(1).withGroups(List.of()));
    Reading reading = Reading.of(folder.resolve("a.cgns"), Options.NONE);
    assertThat(reading.zone().elementCount()).isEqualTo(7);
    assertThat(reading.mesh().groups()).isEmpty();
  }

  @Test
  void groupsBecomeTheZonesFamilyOrSubregionsOfTheirDimension() throws IOException {
    Mesh mesh =
        cube(SOLID, block("wires", Shape.LINE, "0 1|1 3|3 2"), block("dot", Shape.POINT, "6"));
    JhdfView view =
        write(
            mesh.withGroups(
                List.of(
                    Group.of("edges", Group.UNNUMBERED, elements(3, 1)),
                    Group.of("probe", Group.UNNUMBERED, elements(4)),
                    Group.of("pins", 3, List.of(new Selection.Nodes(0, Ints.of(7, 2)))),
                    Group.of("fluid", Group.UNNUMBERED, elements(0)),
                    Group.of("air", Group.UNNUMBERED, elements(0)))));
    view.assertInts(ZONE + "edges", "1");
    view.assertInts(ZONE + "edges/PointList", "2 4");
    assertThat(view.text(ZONE + "edges/GridLocation")).isEqualTo("EdgeCenter");
    view.assertInts(ZONE + "probe/PointList", "7");
    view.assertInts(ZONE + "pins/PointList", "3 8");
    assertThat(view.text(ZONE + "FamilyName")).isEqualTo("fluid");
    assertThat(view.text(ZONE + "air/GridLocation")).isEqualTo("CellCenter");
    assertThat(view.children("/Base/Zone")).doesNotContain("ZoneBC");
  }

  @Test
  void namesAreFittedToTheStandard() throws IOException {
    List<Group> groups =
        Stream.of(".hidden", "in/out", "x".repeat(40))
            .map(name -> Group.boundary(name, WALL, elements(1)))
            .toList();
    assertThat(write(cube(SOLID, ENDS).withGroups(groups)).children("/Base"))
        .hasSize(4)
        .contains("_hidden", "in_out")
        .allMatch(name -> name.length() <= 32);
    assertThat(report.notes()).isNotEmpty();
  }

  @Test
  void fieldsAreSplitIntoComponentsAndKeptOnCellsAlone() throws IOException {
    double[] ramp = IntStream.range(0, 24).asDoubleStream().toArray();
    Doubles pairs = Doubles.of(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 5, 6);
    JhdfView view =
        write(
            cube(ENDS, SOLID)
                .withFields(
                    List.of(
                        new Field("Velocity", 0, Field.Location.NODE, 3, Doubles.of(ramp)),
                        new Field("Pair", 0, Field.Location.ELEMENT, 2, pairs),
                        new Field("Tag", 0, Field.Location.ELEMENT, 1, Doubles.of(1, 2, 3)))));
    assertThat(view.doubles(ZONE + "NodeSolution/VelocityY"))
        .containsExactly(1, 4, 7, 10, 13, 16, 19, 22);
    assertThat(view.doubles(ZONE + "CellSolution/Pair_2")).containsExactly(6);
    assertThat(view.doubles(ZONE + "CellSolution/Tag")).containsExactly(3);
    assertThat(view.text(ZONE + "CellSolution/GridLocation")).isEqualTo("CellCenter");
    assertThat(Reading.notes(report, NoteCode.FIELD_VALUES_DROPPED))
        .contains("'Tag'")
        .doesNotContain("'Pair'");
  }

  private static Mesh tetrahedronByFaces() {
    Ints nodes = Ints.of(0, 2, 1, 0, 1, 4, 0, 4, 2, 1, 4, 2);
    return cube(
        new PolygonBlock("faces", Ints.of(0, 3, 6, 9, 12), nodes, Numbering.from(1)),
        new PolyhedronBlock("cells", Ints.of(0, 4), Ints.of(0, 1, 2, ~3), Numbering.from(5)));
  }

  @Test
  void polyhedraHaveOffsetsAndFacesFromOne() throws IOException {
    JhdfView view = write(tetrahedronByFaces());
    view.assertInts(ZONE + "faces/ElementRange", "1 4");
    view.assertInts(ZONE + "faces/ElementStartOffset", "0 3 6 9 12");
    view.assertInts(ZONE + "faces/ElementConnectivity", "1 3 2|1 2 5|1 5 3|2 5 3");
    view.assertInts(ZONE + "cells", "23 0");
    view.assertInts(ZONE + "cells/ElementConnectivity", "1 2 3 -4");
  }

  @Test
  void version33HasCountsBetweenTheEntries() throws IOException {
    JhdfView view = write(tetrahedronByFaces(), Options.NONE.with(CgnsFormat.VERSION, "3.3"));
    assertThat(view.floats("/CGNSLibraryVersion")).containsExactly(3.3f);
    assertThat(view.children(ZONE + "cells")).doesNotContain("ElementStartOffset");
    view.assertInts(ZONE + "cells/ElementConnectivity", "4 1 2 3 -4");
  }

  @Test
  void standardCellsBecomePolyhedraOnRequest() throws IOException {
    write(
        cube(SOLID),
        Options.NONE.with(CgnsFormat.POLYHEDRA, true).with(CgnsFormat.CONTAINER, Container.HDF5));
    assertThat(Reading.of(folder.resolve("a.cgns"), Options.NONE).zone().blocks())
        .extracting(Object::getClass, Block::size)
        .containsExactly(tuple(PolygonBlock.class, 6), tuple(PolyhedronBlock.class, 1));
  }

  @Test
  void aSectionLargerThanTheBufferIsWrittenWhole() throws IOException {
    int[] offsets =
        IntStream.concat(IntStream.range(0, 12_000).map(at -> 3 * at), IntStream.of(80_000))
            .toArray();
    int[] nodes = IntStream.range(0, 80_000).map(at -> at % 7).toArray();
    JhdfView view =
        write(cube(new PolygonBlock("many", Ints.of(offsets), Ints.of(nodes), Numbering.from(1))));
    assertThat(view.ints(ZONE + "many/ElementStartOffset")).isEqualTo(offsets);
    assertThat(view.ints(ZONE + "many/ElementConnectivity"))
        .isEqualTo(Arrays.stream(nodes).map(node -> node + 1).toArray());
  }

  private static Mesh twoCubes(Link... links) {
    double[] raised = CUBE.toArray();
    for (int z = 2; z < raised.length; z += 3) {
      raised[z]++;
    }
    return Meshes.of(
            new UnstructuredZone("Zone", CUBE, List.of(SOLID, ENDS)),
            new UnstructuredZone("Above", Points.of(raised), List.of(SOLID, ENDS)))
        .withLinks(List.of(links));
  }

  @Test
  void pairsOfNodesKeepTheirOrder() throws IOException {
    JhdfView view =
        write(
            twoCubes(
                new Link.Nodes(
                    "join",
                    new Selection.Nodes(0, Ints.of(7, 4, 5, 6)),
                    new Selection.Nodes(1, Ints.of(3, 0, 1, 2)),
                    null)));
    String join = ZONE + "ZoneGridConnectivity/join";
    assertThat(view.text(join)).isEqualTo("Above");
    assertThat(view.text(join + "/GridConnectivityType")).isEqualTo("Abutting1to1");
    view.assertInts(join + "/PointList", "8 5 6 7");
    view.assertInts(join + "/PointListDonor", "4 1 2 3");
  }

  /** Keeps the links as they are, where the usual fit would turn patches into pairs of nodes. */
  private JhdfView writeUnfitted(Mesh mesh) throws IOException {
    Context context = Context.of(Options.NONE);
    report = context.report();
    Path file = Files.createFile(folder.resolve("a.cgns"));
    List<Forms.Base> bases = Forms.keptZones(mesh.links(), false, false).fit(mesh, context);
    NewTree tree = TreeBuilder.build(bases, CgnsVersion.V4_0, report);
    TreeWriter.write(file, tree, false, context);
    return new JhdfView(file);
  }

  @Test
  void aPatchWithoutPartnersOnlyAbuts() throws IOException {
    Link lid =
        new Link.Patch(
            "lid",
            new Selection.Elements(0, Ints.of(2)),
            1,
            Motion.translation(new Vector(0.5, 0, 0)));
    assertThat(writeUnfitted(twoCubes(lid)).nodes())
        .containsEntry(
            ZONE + "ZoneGridConnectivity/lid/GridConnectivityType",
            "GridConnectivityType_t Abutting")
        .doesNotContainKey(ZONE + "ZoneGridConnectivity/lid/PointListDonor");
  }

  @Test
  void eachPatchListsTheFacesThatItsMotionLeadsTo() throws IOException {
    Motion up = Motion.translation(new Vector(0, 0, 2));
    JhdfView view =
        writeUnfitted(
            twoCubes(
                new Link.Patch("lid", new Selection.Elements(0, Ints.of(2)), 1, null),
                new Link.Patch("floor", new Selection.Elements(0, Ints.of(1)), 1, up),
                new Link.Patch("floor", new Selection.Elements(1, Ints.of(1)), 0, null),
                new Link.Patch("lid", new Selection.Elements(1, Ints.of(2)), 0, up.inverse())));
    String joins = ZONE + "ZoneGridConnectivity/";
    view.assertInts(joins + "lid/PointList", "3");
    view.assertInts(joins + "lid/PointListDonor", "2");
    view.assertInts(joins + "floor/PointListDonor", "3");
    assertThat(view.floats(joins + "floor/GridConnectivityProperty/Periodic/Translation"))
        .containsExactly(0, 0, 2);
  }
}

package org.meshconv.vtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class VtuWriterTest {
  @TempDir Path folder;

  /** Returns a unit square of two triangles, with its lower edge listed before them. */
  private static MeshBuilder square() {
    return new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
        .cells(Shape.LINE, 0, 1)
        .cells(Shape.TRIANGLE, 0, 1, 2, 0, 2, 3);
  }

  private static Group group(String name, int number, int element) {
    return Group.of(name, number, List.of(new Selection.Elements(0, Ints.of(element))));
  }

  @Test
  void describesItself() {
    VtkFormat format = new VtkFormat();
    assertThat(format.name()).isEqualTo("vtu");
    assertThat(format.description()).contains("VTK");
    assertThat(format.extensions()).containsExactly(".vtu");

    assertThat(format.writer().orElseThrow().maxOrder()).isEqualTo(ElementType.MAX_ORDER);
    assertThat(format.writer().orElseThrow().features())
        .containsExactlyInAnyOrder(Feature.SURFACE_MESHES, Feature.POLYHEDRA, Feature.FIELDS);
  }

  @Test
  void cellsComeFirstAndLowerElementsAfterThem() throws Exception {
    WrittenGrid grid = WrittenGrid.of(square().build(), folder);
    assertThat(grid.attribute("VTKFile", "version")).isEqualTo("2.2");
    assertThat(grid.attribute("VTKFile", "byte_order")).isEqualTo("LittleEndian");
    assertThat(grid.attribute("VTKFile", "header_type")).isEqualTo("UInt64");
    assertThat(grid.attribute("Piece", "NumberOfPoints")).isEqualTo("4");
    assertThat(grid.attribute("Piece", "NumberOfCells")).isEqualTo("3");
    assertThat(grid.arraysIn("Cells")).containsExactly("connectivity", "offsets", "types");
    assertThat(grid.reals("Points")).containsExactly(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);
    assertThat(grid.ints("connectivity")).containsExactly(0, 1, 2, 0, 2, 3, 0, 1);
    assertThat(grid.ints("offsets")).containsExactly(3, 6, 8);
    assertThat(grid.ints("types")).containsExactly(5, 5, 3);
    assertThat(grid.ints("zone")).containsExactly(1, 1, 0);
  }

  @Test
  void eachFaceOfABoxHasTheNumberOfItsBoundary() throws Exception {
    WrittenGrid grid = WrittenGrid.of(Meshes.box(2), folder);
    List<String> names = grid.strings("boundary_names");
    int[] boundaries = grid.ints("boundary");
    assertThat(names).isEqualTo(Meshes.SIDES);
    assertThat(boundaries).hasSize(8 + 24).startsWith(new int[8]);
    for (int cell = 8; cell < boundaries.length; cell++) {
      String name = names.get(boundaries[cell] - 1);
      assertThat(grid.nodes(cell))
          .extracting(at -> at.get(name.charAt(0) - 'x'))
          .containsOnly(name.endsWith("min") ? 0.0 : 2.0);
    }
    assertThat(grid.strings("zone_names")).containsExactly("1 fluid");
    assertThat(Arrays.copyOf(grid.reals("quality"), 8))
        .containsOnly(new double[] {1}, within(1e-12));
    assertThat(grid.notes()).containsExactly(NoteCode.BOUNDARY_TYPES_DROPPED);
  }

  @Test
  void besideBoundariesAFaceWithoutAGroupIsLeftOut() throws Exception {
    Mesh mesh =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
            .cells(Shape.TRIANGLE, 0, 1, 2, 0, 2, 3)
            .cells(Shape.LINE, 0, 2)
            .boundary("entr\u00e9e", Condition.UNSPECIFIED, Shape.LINE, 0, 1, 1, 2, 2, 3, 3, 0)
            .build();
    WrittenGrid grid = WrittenGrid.of(mesh, folder);
    assertThat(grid.ints("boundary")).containsExactly(0, 0, 1, 1, 1, 1);
    assertThat(grid.strings("boundary_names")).containsExactly("entr\u00e9e");
  }

  @Test
  void numberedGroupsOfCellsAreZonesAndOthersAreReported() throws Exception {
    List<Group> groups =
        List.of(group("a", 7, 2), group("b", 3, 1), group("c", Group.UNNUMBERED, 1));
    WrittenGrid grid = WrittenGrid.of(square().build().withGroups(groups), folder);
    assertThat(grid.ints("zone")).containsExactly(3, 7, 0);
    assertThat(grid.strings("zone_names")).containsExactly("7 a", "3 b");
    assertThat(grid.notes()).containsExactly(NoteCode.GROUPS_DROPPED);
  }

  @Test
  void periodicityIsReported() throws Exception {
    Mesh mesh = Meshes.box(1).withLinks(List.of(new Link.Periodic("xmin", "xmax", null)));
    assertThat(WrittenGrid.of(mesh, folder).notes()).contains(NoteCode.PERIODICITY_DROPPED);
  }

  @Test
  void fieldsFollowTheirCellsUnderNamesThatXmlCanHold() throws Exception {
    String awkward = "<a> & \"b\" 'c'";
    List<Field> fields =
        List.of(
            new Field(awkward, 0, Field.Location.NODE, 1, Doubles.of(5, 6, 7, 8)),
            new Field("zone", 0, Field.Location.ELEMENT, 2, Doubles.of(1, 2, 3, 4, 5, 6)));
    WrittenGrid grid = WrittenGrid.of(square().build().withFields(fields), folder);
    assertThat(grid.arraysIn("PointData")).containsExactly(awkward);
    assertThat(grid.reals(awkward)).containsExactly(5, 6, 7, 8);
    List<String> names = grid.arraysIn("CellData");
    assertThat(names).startsWith("zone", "boundary", "quality").hasSize(4).doesNotHaveDuplicates();
    assertThat(grid.components(names.get(3))).isEqualTo(2);
    assertThat(grid.reals(names.get(3))).containsExactly(3, 4, 5, 6, 1, 2);
    assertThat(grid.notes()).containsExactly(NoteCode.NAME_FITTED);
  }

  @Test
  void aPolygonListsItsRim() throws Exception {
    Points points = Points.of(0, 0, 0, 2, 0, 0, 3, 1, 0, 1, 2, 0, -1, 1, 0);
    Block pentagon = new PolygonBlock("", Ints.of(0, 5), Ints.of(1, 2, 3, 4, 0), Numbering.from(1));
    WrittenGrid grid =
        WrittenGrid.of(Meshes.of(new UnstructuredZone("Zone", points, List.of(pentagon))), folder);
    assertThat(grid.ints("types")).containsExactly(7);
    assertThat(grid.ints("connectivity")).containsExactly(1, 2, 3, 4, 0);
  }

  @Test
  void aPolyhedronListsItsFacesWoundOutwards() throws Exception {
    Points points = Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    Ints rims = Ints.of(0, 1, 2, 0, 1, 3, 1, 2, 3, 2, 0, 3);
    List<Block> blocks =
        List.of(
            new PolygonBlock("", Ints.of(0, 3, 6, 9, 12), rims, Numbering.from(1)),
            new PolyhedronBlock("", Ints.of(0, 4), Ints.of(~0, 1, 2, 3), Numbering.from(5)),
            new ElementBlock("", ElementType.of(Shape.POINT, 1), Ints.of(3), Numbering.from(6)));
    WrittenGrid grid =
        WrittenGrid.of(Meshes.of(new UnstructuredZone("Zone", points, blocks)), folder);
    assertThat(grid.ints("types")).containsExactly(42, 1);
    assertThat(grid.nodes(0)).hasSize(4).doesNotHaveDuplicates();
    assertThat(grid.ints("faceoffsets")).containsExactly(17, -1);
    int[] faces = grid.ints("faces");
    assertThat(faces).hasSize(17).startsWith(4);
    Vector inside = new Vector(0.25, 0.25, 0.25);
    for (int at = 1; at < faces.length; at += 4) {
      Vector first = points.at(faces[at + 1]);
      Vector normal =
          points.at(faces[at + 2]).minus(first).cross(points.at(faces[at + 3]).minus(first));
      assertThat(faces[at]).isEqualTo(3);
      assertThat(normal.dot(first.minus(inside))).isPositive();
    }
  }

  @Test
  void arraysLongerThanTheBufferStayWhole() throws Exception {
    double[] xyz = IntStream.range(0, 36_000).asDoubleStream().toArray();
    Mesh mesh = new MeshBuilder(xyz).cells(Shape.LINE, Ints.range(0, 12_000).toArray()).build();
    WrittenGrid grid = WrittenGrid.of(mesh, folder);
    assertThat(grid.reals("Points")).isEqualTo(xyz);
    assertThat(grid.ints("connectivity")).isEqualTo(IntStream.range(0, 12_000).toArray());
  }
}

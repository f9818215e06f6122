package org.meshconv.ops.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Bricks;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Notes;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class FormsTest {
  private final Context context = Context.of(Options.NONE);

  private static Bricks twoCubes() {
    return new Bricks().cubes(true, 0, 1, 1, 1).cubes(false, 1, 1, 1, 1);
  }

  /** A unit square with nodes only on its edges. */
  private static Mesh serendipity() {
    ElementType type = ElementType.of(Shape.QUADRILATERAL, 2, ElementType.Fill.EDGES);
    double[] xyz =
        IntStream.range(0, 24).mapToDouble(at -> type.position(at / 3)[at % 3] / 2.0).toArray();
    Block block = new ElementBlock("", type, Ints.range(0, 8), Numbering.from(1));
    return Meshes.of(new UnstructuredZone("square", Points.of(xyz), List.of(block)));
  }

  @Test
  void aWriterIsHandedTheFormThatItAsksForAndTheSource() throws IOException {
    Mesh mesh = twoCubes().build();
    List<Mesh> handed = new ArrayList<>();
    FormWriter<FlatMesh> writer =
        new FormWriter<>() {
          @Override
          public Form<FlatMesh> needs(Mesh source, Options options) {
            return Forms.flat();
          }

          @Override
          public void encode(FlatMesh fitted, Mesh source, Path file, Context own) {
            handed.add(fitted.mesh());
            handed.add(source);
          }

          @Override
          public Set<Feature> features() {
            return Set.of();
          }

          @Override
          public int maxOrder() {
            return 1;
          }
        };
    writer.write(mesh, Path.of("unused"), context);
    assertThat(handed.get(0).zones()).extracting(Zone::nodeCount).containsExactly(16L);
    assertThat(handed.get(1)).isSameAs(mesh);
    assertThat(Forms.nothing().fit(mesh, context)).isEmpty();
  }

  @Test
  void theJoinedFormCompletesElementsOnlyAboveTheGivenOrder() {
    assertThat(Forms.joined(1).fit(twoCubes().build(), Context.of(Options.NONE)).zone().nodeCount())
        .isEqualTo(12);
    assertThat(Forms.joined(2).fit(serendipity(), context).zone().nodeCount()).isEqualTo(8);
    assertThat(Notes.codes(context)).isEmpty();
    assertThat(Meshes.cells(Forms.joined(1).fit(serendipity(), context).mesh()).get(0).nodes())
        .hasSize(9)
        .contains(new Vector(0.5, 0.5, 0));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.ELEMENTS_COMPLETED);
  }

  @Test
  void theDrawableFormHasCompleteElementsAndFacesForItsBoundaries() {
    assertThat(Forms.drawable().fit(serendipity(), context).zone().nodeCount()).isEqualTo(9);
    Bricks bricks = twoCubes();
    bricks.group(Group.boundary("end", Condition.UNSPECIFIED, List.of(bricks.nodes("1xmax"))));
    FlatMesh flat = Forms.drawable().fit(bricks.build(), context);
    Selection faces = flat.mesh().group("end").orElseThrow().parts().get(0);
    int face = ((Selection.Elements) faces).elements().get(0);
    assertThat(IntStream.of(Elements.corners(flat.zone(), face)).mapToObj(flat.zone().points()::at))
        .hasSize(4)
        .allMatch(at -> at.x() == 2);
    assertThat(Notes.codes(context)).isEmpty();
  }

  @Test
  void theConnectedFormReportsJoinsAndRefusesOverlaps() {
    Form<ConnectedMesh> form = Forms.connected(SortCurve.HILBERT);
    assertThat(form.fit(twoCubes().build(), context).sides().open().size()).isEqualTo(10);
    assertThat(Notes.codes(context)).contains(NoteCode.SIDES_JOINED);
    Mesh twice =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3, 0, 1, 2, 3)
            .build();
    assertThatThrownBy(() -> form.fit(twice, context)).isInstanceOf(BadInputException.class);
  }

  @Test
  void rectilinearZonesStayApartAndAllOthersAreJoined() {
    Bricks bricks = twoCubes().cubes(false, 2, 1, 1, 1).cubes(true, 5, 1, 1, 1);
    bricks.boundary("west", "0xmin").boundary("east", "2xmax");
    GridsAndRest fitted =
        gridsAndRest(bricks.link(Bricks.By.PATCH, "0xmax", "1xmin", null).build());
    assertThat(fitted.grids().keySet()).containsExactly(0, 3);
    assertThat(fitted.grids().values())
        .extracting(grid -> grid.alone().groups().size())
        .containsExactly(1, 0);
    assertThat(fitted.rests().get(0).joined().zone().nodeCount()).isEqualTo(12);
    assertThat(fitted.links()).hasSize(4).hasOnlyElementsOfType(Link.Nodes.class);
  }

  @Test
  void aSinglePieceNeedsNoLinks() {
    for (boolean structured : new boolean[] {true, false}) {
      Bricks bricks = new Bricks().cubes(structured, 0, 1, 1, 1);
      GridsAndRest fitted =
          gridsAndRest(
              bricks.link(Bricks.By.NODES, "0xmin", "0xmax", Bricks.shift(1, 0, 0)).build());
      assertThat(fitted.rests().isEmpty()).isEqualTo(structured);
      assertThat(fitted.links()).isEmpty();
    }
  }

  private GridsAndRest gridsAndRest(Mesh mesh) {
    return Forms.gridsAndRest(
            null, own -> Collections.nCopies(own.zones().size(), GridsAndRest.Need.ANY))
        .fit(mesh, context);
  }
}

package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.coordinates;
import static org.meshconv.ops.edit.Samples.cubeCorners;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.pentagonalPrism;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.spi.Context;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class ToPolyhedraTest {
  private final Context context = context();

  private static List<Double> volumes(Mesh mesh) {
    UnstructuredZone zone = zoneOf(mesh);
    PolyhedronBlock block = (PolyhedronBlock) zone.blocks().get(1);
    List<Double> volumes = new ArrayList<>();
    for (int cell = 0; cell < block.size(); cell++) {
      int[][] rings = Polyhedra.rings(zone, block, cell);
      assertThat(Polyhedra.isClosed(rings)).isTrue();
      volumes.add(Math.round(Polyhedra.volume(zone.points(), rings) * 1e9) / 1e9);
    }
    return volumes;
  }

  @Test
  void cellsShareTheirFacesAndGroupsAndFieldsFollow() {
    Mesh box = Meshes.box(2);
    Mesh result = ToPolyhedra.of(box, context);
    assertThat(zoneOf(result).blocks()).map(Block::size).containsExactly(36, 8);
    assertThat(Polyhedra.innerFaces(zoneOf(result)).cardinality()).isEqualTo(12);
    assertThat(volumes(result)).containsOnly(1.0);
    box.groups()
        .forEach(
            group ->
                assertThat(centres(result, group.name())).isEqualTo(centres(box, group.name())));
    assertThat(result.fields()).isEqualTo(box.fields());
  }

  @Test
  void newFacesHaveNoValueAndLinesStay() {
    Mesh mesh =
        new MeshBuilder(coordinates(cubeCorners()))
            .cells(Shape.LINE, 0, 7)
            .inGroup("wire")
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 4)
            .build()
            .withFields(List.of(new Field("p", 0, Field.Location.ELEMENT, 1, Doubles.of(7, 8))));
    Mesh result = ToPolyhedra.of(mesh, context);
    assertThat(Arrays.toString(result.fields().get(0).values().toArray()))
        .isEqualTo("[NaN, NaN, NaN, NaN, 8.0, 7.0]");
    assertThat(centres(result, "wire")).containsExactly(at(0.5, 0.5, 0.5));
  }

  @Test
  void leftHandedAndCollapsedCellsGetSoundFaces() {
    assertThat(volumes(ToPolyhedra.of(element(Shape.HEXAHEDRON, 1, at -> at.times(-1)), context)))
        .containsExactly(1.0);
    Mesh wedge =
        ToPolyhedra.of(
            element(Shape.HEXAHEDRON, 1, at -> at(at.x() * (1 - at.z()), at.y(), at.z())), context);
    assertThat(volumes(wedge)).containsExactly(0.5);
    assertThat(zoneOf(wedge).blocks().get(0).size()).isEqualTo(5);
  }

  @Test
  void aGridIsListedAndPolyhedraStay() {
    assertThat(
            volumes(
                ToPolyhedra.of(
                    Meshes.of(Meshes.grid("grid", new Index(3, 2, 2), at -> at)), context)))
        .containsExactly(1.0, 1.0);
    Mesh prism = pentagonalPrism();
    assertThat(zoneOf(ToPolyhedra.of(prism, context))).isSameAs(zoneOf(prism));
  }

  @Test
  void standardCellsJoinThePolyhedraThatAreThere() {
    UnstructuredZone prism = zoneOf(pentagonalPrism());
    List<Block> blocks = new ArrayList<>(prism.blocks());
    blocks.add(
        new ElementBlock(
            "", ElementType.of(Shape.PYRAMID, 1), Ints.of(0, 1, 5, 6, 10), Numbering.from(1)));
    List<Vector> nodes = new ArrayList<>(positions(pentagonalPrism()));
    nodes.add(at(1, -3, 0.5));
    Mesh result =
        ToPolyhedra.of(
            Meshes.of(new UnstructuredZone("Zone", Points.of(coordinates(nodes)), blocks)),
            context);
    assertThat(volumes(result)).containsExactly(5.0, 2.0);
    assertThat(zoneOf(result).blocks().get(0).size()).isEqualTo(11);
  }

  @Test
  void curvedCellsAreALimitWithARemedy() {
    assertThatThrownBy(() -> ToPolyhedra.of(row(1, 2), context))
        .isInstanceOf(TargetLimitException.class)
        .satisfies(Refusals.hintsAt("order", "1"));
  }
}

package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.testing.Meshes;

class DerivedMeshBuilderTest {
  private static final ElementType LINE = ElementType.of(Shape.LINE, 1);

  /** Two named lines from x = 0 over 2 to 6, with a field on the nodes and one on the lines. */
  private static FlatMesh wire() {
    Zone zone =
        new UnstructuredZone(
            "wire",
            Points.of(0, 0, 0, 2, 0, 0, 6, 0, 0),
            List.of(
                new ElementBlock("a", LINE, Ints.of(0, 1), Numbering.from(10)),
                new ElementBlock("b", LINE, Ints.of(1, 2), Numbering.from(20))));
    return FlatMesh.of(
        Meshes.of(zone)
            .withGroups(
                List.of(Group.of("first", 1, List.of(new Selection.Elements(0, Ints.of(0))))))
            .withFields(
                List.of(
                    new Field("p", 0, Field.Location.ELEMENT, 2, Doubles.of(1, 2, 3, 4)),
                    new Field("u", 0, Field.Location.NODE, 2, Doubles.of(0, 8, 4, 0, 8, 4)))));
  }

  @Test
  void childrenTakeTheirParentsBlockNumberGroupsAndValues() {
    FlatMesh wire = wire();
    NodeValues nodes = NodeValues.of(wire);
    int middle = nodes.addMean(new int[] {0, 1});
    DerivedMeshBuilder builder = new DerivedMeshBuilder(wire);
    builder.addStraight(0, 0, middle);
    builder.addStraight(0, 1, 0, middle);
    builder.keep(1);
    builder.add(0, LINE, new int[] {-1, middle, 1}, 1);
    FlatMesh mesh = builder.build(nodes);
    assertThat(mesh.zone().blocks())
        .extracting(Block::name, block -> ((ElementBlock) block).nodes())
        .containsExactly(
            tuple("a", Ints.of(0, 3, 3, 1)), tuple("b", Ints.of(1, 2)), tuple("a", Ints.of(3)));
    assertThat(IntStream.range(0, 4).mapToLong(mesh.zone()::number))
        .containsExactly(10L, 10L, 20L, 10L);
    assertThat(mesh.groups().get(0).parts())
        .containsExactly(new Selection.Elements(0, Ints.of(0, 1, 3)));
    assertThat(mesh.fields())
        .extracting(Field::values)
        .containsExactly(Doubles.of(0, 8, 4, 0, 8, 4, 2, 4), Doubles.of(1, 2, 1, 2, 3, 4, 1, 2));
    assertThat(mesh.zone().points().at(middle)).isEqualTo(new Vector(1, 0, 0));
  }

  @Test
  void aNewNodeInterpolatesPositionAndFieldsAlike() {
    NodeValues nodes = NodeValues.of(wire());
    int node = nodes.addMean(new int[] {1, 1, 1, 2});
    nodes.move(0, new Vector(-1, -2, -3));
    nodes.select(new int[] {node, 0});
    assertThat(nodes.count()).isEqualTo(2);
    assertThat(nodes.width()).isEqualTo(5);
    assertThat(nodes.values()).containsExactly(3, 0, 0, 5, 1, -1, -2, -3, 0, 8);
    assertThat(nodes.withElementFields(wire())).extracting(Field::name).containsExactly("u", "p");
  }
}

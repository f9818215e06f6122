package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class MeshBuilderTest {
  private final double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};

  @Test
  void boundariesAreNoCells() {
    Mesh mesh =
        new MeshBuilder(xyz)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
            .boundary("floor", Condition.UNSPECIFIED, Shape.TRIANGLE, 0, 2, 1)
            .build();
    assertThat(mesh.cellCount()).isEqualTo(1);
    assertThat(mesh.zones().get(0).elementCount()).isEqualTo(2);
    assertThat(mesh.group("floor").orElseThrow().isBoundary()).isTrue();
  }

  @Test
  void theCallersArrayIsCopied() {
    Mesh mesh = new MeshBuilder(xyz).cells(Shape.TETRAHEDRON, 0, 1, 2, 3).build();
    xyz[3] = 9;
    assertThat(((UnstructuredZone) mesh.zones().get(0)).points().get(1, 0)).isEqualTo(1);
  }

  @Test
  void aMissingNodeIsRefused() {
    assertThatThrownBy(() -> new MeshBuilder(xyz).cells(Shape.TETRAHEDRON, 0, 1, 2, 4).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("node index 4");
  }

  @Test
  void aCoordinateThatIsNoNumberIsRefused() {
    xyz[4] = Double.NaN;
    assertThatThrownBy(() -> new MeshBuilder(xyz).cells(Shape.TETRAHEDRON, 0, 1, 2, 3).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("NaN");
  }

  @Test
  void nodesAreSortedIntoTheModelsOrder() {
    NodeOrder endsFirst =
        NodeOrder.of(
            ElementType.of(Shape.LINE, 2),
            List.of(new int[] {0, 0, 0}, new int[] {2, 0, 0}, new int[] {1, 0, 0}));
    Mesh mesh = new MeshBuilder(xyz).cells(endsFirst, 0, 1, 2, 1, 0, 3).build();
    ElementBlock block = (ElementBlock) ((UnstructuredZone) mesh.zones().get(0)).blocks().get(0);
    assertThat(block.nodes()).isEqualTo(Ints.of(0, 2, 1, 1, 3, 0));
    assertThat(mesh.order()).isEqualTo(2);
  }

  @Test
  void groupsCollectTheirElementsAndAreNumberedFromOne() {
    Mesh mesh =
        new MeshBuilder(xyz)
            .cells(Shape.LINE, 0, 1)
            .inGroup("a")
            .cells(Shape.LINE, 1, 2, 2, 3)
            .inGroup("b")
            .inGroup("a")
            .nodeField("f", 1, 1, 2, 3, 4)
            .build();
    Selection first = new Selection.Elements(0, Ints.of(0));
    Selection second = new Selection.Elements(0, Ints.of(1, 2));
    assertThat(mesh.groups())
        .containsExactly(
            Group.of("a", 1, List.of(first, second)), Group.of("b", 2, List.of(second)));
    assertThat(mesh.fields())
        .containsExactly(new Field("f", 0, Field.Location.NODE, 1, Doubles.of(1, 2, 3, 4)));
  }

  @Test
  void aGroupNeedsElementsFirst() {
    assertThatThrownBy(() -> new MeshBuilder(xyz).inGroup("a"))
        .isInstanceOf(IllegalStateException.class);
  }
}

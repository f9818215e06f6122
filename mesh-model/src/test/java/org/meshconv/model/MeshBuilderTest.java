package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
        .isInstanceOf(MeshException.class)
        .hasMessageContaining("node index 4");
  }

  @Test
  void aCoordinateThatIsNoNumberIsRefused() {
    xyz[4] = Double.NaN;
    assertThatThrownBy(() -> new MeshBuilder(xyz).cells(Shape.TETRAHEDRON, 0, 1, 2, 3).build())
        .isInstanceOf(MeshException.class)
        .hasMessageContaining("NaN");
  }

  @Test
  void aMotionTurnsAboutItsCentreAndItsInverseTurnsBack() {
    Motion motion =
        new Motion(new Vector(1, 0, 0), new Vector(0, 0, Math.PI / 2), new Vector(0, 0, 5));
    assertThat(motion.apply(new Vector(2, 0, 0)).distance(new Vector(1, 1, 5))).isLessThan(1e-14);
    assertThat(motion.inverse().apply(new Vector(1, 1, 5)).distance(new Vector(2, 0, 0)))
        .isLessThan(1e-14);
  }
}

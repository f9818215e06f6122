package org.meshconv.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;

class ElementCollectorTest {
  private static final Points PRISM =
      Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 4, 1, 0, 4, 0, 1, 4);

  private final Context context = Context.of(Options.NONE);
  private final ElementCollector collector = new ElementCollector();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cellsComeFirstAndPrismsAreRightHanded(boolean mirrored) {
    collector.add(NodeOrder.ofCorners(Shape.LINE), new int[] {0, 3, 9});
    collector.add(
        NodeOrder.ofCorners(Shape.PRISM),
        mirrored ? new int[] {0, 2, 1, 3, 5, 4} : new int[] {0, 1, 2, 3, 4, 5});
    ElementCollector.Collected collected =
        collector.build("a", PRISM, place -> 10L + place, context);
    assertThat(collected.elements()).isEqualTo(Ints.of(1, 0));
    assertThat(collected.zone().number(0)).isEqualTo(11);
    assertThat(Meshes.volume(Meshes.of(collected.zone()))).isCloseTo(2, within(1e-14));
  }

  @Test
  void aPolygonOnAPolyhedronsFaceIsThatFace() {
    collector.addPolyhedron(
        new int[][] {{0, 1, 2}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {0, 2, 5, 3}});
    collector.addPolygon(new int[] {5, 4, 3});
    ElementCollector.Collected collected = collector.build("a", PRISM, place -> place, context);
    assertThat(collected.elements()).isEqualTo(Ints.of(5, 1));
    assertThat(
            Polyhedra.volume(
                PRISM,
                Polyhedra.rings(
                    collected.zone(), (PolyhedronBlock) collected.zone().blocks().get(1), 0)))
        .isCloseTo(2, within(1e-14));
    assertThat(Notes.codes(context)).isEmpty();
  }
}

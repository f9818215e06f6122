package org.meshconv.ops.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.pentagonalPrism;
import static org.meshconv.ops.edit.Samples.rounded;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.edit.Samples;
import org.meshconv.ops.support.RadixSort;

class ElementsTest {
  @Test
  void elementsOfEveryKindTellTheirCornersAndPlace() {
    UnstructuredZone prism = zoneOf(pentagonalPrism());
    assertThat(Elements.ofDimension(prism, 3)).isEqualTo(Ints.of(7));
    assertThat(Elements.nodes(prism, 1)).containsExactly(5, 6, 7, 8, 9);
    assertThat(Elements.corners(prism, 7)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(Elements.describe(prism, 7)).isEqualTo("element 101 of 'Cells' at (1, 1.4, 0.5)");
    UnstructuredZone curved = zoneOf(row(1, 2));
    assertThat(Elements.corners(curved, 0)).containsExactly(0, 2, 8, 6, 18, 20, 26, 24);
    assertThat(Elements.sideCorners(curved, 0, 5)).containsExactly(18, 20, 26, 24);
  }

  @Test
  void aSubsetKeepsNumbersAndBringsTheFacesOfItsPolyhedra() {
    UnstructuredZone subset = Elements.subset(zoneOf(pentagonalPrism()), List.of(1, 7));
    assertThat(subset.blocks()).map(Block::size).containsExactly(7, 1, 1);
    assertThat(subset.number(7)).isEqualTo(2);
    assertThat(subset.number(8)).isEqualTo(101);
    int[][] rings = Polyhedra.rings(subset, (PolyhedronBlock) subset.blocks().get(2), 0);
    assertThat(Polyhedra.volume(subset.points(), rings)).isCloseTo(5, within(1e-12));
    assertThat(Elements.describe(Elements.subset(zoneOf(row(3, 1)), List.of(2)), 0))
        .isEqualTo("element 3 at (2.5, 0.5, 0.5)");
  }

  @Test
  void repeatedCornersAreLeftOutAlsoAroundTheEnd() {
    assertThat(Elements.withoutRepeats(new int[] {1, 2, 3})).containsExactly(1, 2, 3);
    assertThat(Elements.withoutRepeats(new int[] {1, 2, 2, 3, 1})).containsExactly(1, 2, 3);
    assertThat(Elements.withoutRepeats(new int[] {4, 4, 4})).containsExactly(4);
  }

  @Test
  void blocksOfOneSectionInterleaveAndTheNextSectionFollows() {
    List<Block> blocks = List.of(points("mixed", 1, 3), points("mixed", 2, 4), points("other", 1));
    assertThat(RadixSort.order(Elements.sourceOrderKeys(blocks, 5), context()))
        .containsExactly(0, 2, 1, 3, 4);
  }

  private static Block points(String name, long... numbers) {
    return new ElementBlock(
        name,
        ElementType.of(Shape.POINT, 1),
        Ints.range(0, numbers.length),
        Numbering.adopt(numbers));
  }

  @Test
  void aPolyhedronClosesOnlyWithAllItsFacesWoundAlike() {
    int[][] rings = Samples.CUBE_FACES.clone();
    assertThat(Polyhedra.isClosed(rings)).isTrue();
    assertThat(Polyhedra.isClosed(Arrays.copyOf(rings, 5))).isFalse();
    rings[5] = new int[] {4, 6, 7, 5};
    assertThat(Polyhedra.isClosed(rings)).isFalse();
  }

  @Test
  void aConcaveRingHasItsTrueArea() {
    Points points = Points.of(2, 1, 0, 1, 1, 0, 1, 2, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0);
    assertThat(rounded(Polyhedra.area(points, new int[] {0, 1, 2, 3, 4, 5})))
        .isEqualTo(at(0, 0, 3));
  }

  @Test
  void aFaceOfTwoPolyhedraIsInnerWhateverItsSigns() {
    Mesh mesh = splitCube(new int[] {0, 1, 2}, new int[] {~2, 3});
    assertThat(Polyhedra.innerFaces(zoneOf(mesh)).stream()).containsExactly(2);
    assertThat(Polyhedra.occurIn(mesh)).isTrue();
    assertThat(Polyhedra.occurIn(row(1, 1))).isFalse();
  }
}

package org.meshconv.ops.polyhedra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.model.Ints;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.Polyhedra;

class ShapeRecogniserTest {
  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON", "PYRAMID", "PRISM", "HEXAHEDRON"})
  void facesInAnyOrderGiveARightHandedShapeWithThoseSides(Shape shape) {
    Random random = new Random(1);
    for (int attempt = 0; attempt < 20; attempt++) {
      List<int[]> faces = new ArrayList<>();
      for (int[] side : shape.sides()) {
        int start = random.nextInt(side.length);
        faces.add(
            IntStream.range(0, side.length).map(at -> side[(start + at) % side.length]).toArray());
      }
      Collections.shuffle(faces, random);
      int[] corners = ShapeRecogniser.corners(faces.toArray(new int[0][]));
      assertThat(directedEdges(shape, corners))
          .isEqualTo(directedEdges(shape, Ints.range(0, shape.cornerCount()).toArray()));
    }
  }

  /** Returns each side as the set of its edges, which tells its winding but not its start. */
  private static Set<Set<String>> directedEdges(Shape shape, int[] corners) {
    return Arrays.stream(shape.sides())
        .map(
            side ->
                IntStream.range(0, side.length)
                    .mapToObj(at -> corners[side[at]] + ">" + corners[side[(at + 1) % side.length]])
                    .collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }

  @Test
  void aHexahedronWithItsTopCollapsedIsAPyramid() {
    int[][] faces =
        Arrays.stream(Shape.HEXAHEDRON.sides())
            .map(side -> Arrays.stream(side).map(corner -> Math.min(corner, 4)).toArray())
            .toArray(int[][]::new);
    assertThat(ShapeRecogniser.corners(faces)).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void otherFacesMakeNoShape() {
    assertThat(ShapeRecogniser.corners(new int[][] {{0, 1, 2, 3, 4}})).isNull();
    for (Shape shape : List.of(Shape.TETRAHEDRON, Shape.PYRAMID, Shape.PRISM, Shape.HEXAHEDRON)) {
      int[][] faces = shape.sides();
      assertThat(ShapeRecogniser.corners(Arrays.copyOf(faces, faces.length - 1)))
          .as("open " + shape)
          .isNull();
      Polyhedra.reverse(faces[2]);
      assertThat(ShapeRecogniser.corners(faces)).as(shape + " with a face reversed").isNull();
    }
  }
}

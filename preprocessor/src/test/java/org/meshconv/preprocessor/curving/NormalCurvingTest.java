package org.meshconv.preprocessor.curving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class NormalCurvingTest {
  private static final Normals ESTIMATED = (index, position, rough, size) -> null;
  private static final Normals CYLINDER =
      (index, position, rough, size) -> ExactSurface.CYLINDER.normal(position);
  private static final Mesh RING = Solids.withCurveIndices(Solids.quarterRing(), "xmin");

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);

  private static double[] innerRadii(Mesh mesh) {
    return Solids.nodes(mesh).stream()
        .mapToDouble(Solids::radius)
        .filter(radius -> radius < 1.1)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void exactNormalsGiveACircularArc(int order) {
    Mesh mesh = NormalCurving.of(RING, order, Set.of(1), CYLINDER, context);
    // The best cubic for 45 degrees leaves the circle by 4.2e-6, and the chord by 0.076.
    assertThat(Arrays.stream(innerRadii(mesh)))
        .hasSize((2 * order + 1) * (2 * order + 1))
        .allMatch(radius -> Math.abs(radius - 1) < 5e-6);
    assertThat(context.report().notes()).isEmpty();
  }

  @Test
  void periodicSidesLendEachOtherTheirNormals() {
    Motion quarterTurn = new Motion(Vector.ZERO, new Vector(0, 0, Math.PI / 2), Vector.ZERO);
    Mesh periodic = RING.withLinks(List.of(new Link.Periodic("ymin", "ymax", quarterTurn)));
    assertThat(
            Arrays.stream(innerRadii(NormalCurving.of(periodic, 2, Set.of(), ESTIMATED, context))))
        .hasSize(25)
        .allMatch(radius -> Math.abs(radius - 1) < 1e-12);
  }

  @Test
  void estimatedNormalsAreExactOnASphere() {
    Mesh cube = Solids.moved(Meshes.box(1), at -> at.times(2).minus(new Vector(1, 1, 1)));
    Mesh oneSurface =
        cube.withGroups(
            cube.groups().stream()
                .filter(Group::isBoundary)
                .map(group -> group.withCondition(Solids.curved(1)))
                .toList());
    Solids.assertHasNode(
        NormalCurving.of(oneSurface, 2, Set.of(), ESTIMATED, context),
        new Vector(1, 1, 0).unit().times(Math.sqrt(3)));
  }

  @Test
  void theEdgesBetweenCurveIndicesStaySharp() {
    Mesh cube = Solids.withCurveIndices(Meshes.box(1), Meshes.SIDES.toArray(String[]::new));
    Meshes.Cell cell = Meshes.cells(NormalCurving.of(cube, 2, Set.of(), ESTIMATED, context)).get(0);
    assertThat(cell.nodes())
        .hasSize(27)
        .allMatch(
            node ->
                IntStream.range(0, 3)
                    .allMatch(axis -> Math.abs(Math.IEEEremainder(node.get(axis), 0.5)) < 1e-14));
  }

  @Test
  void anAbsentCurveIndexOrASurfaceMeshIsRefused() {
    assertThatThrownBy(() -> NormalCurving.of(RING, 2, Set.of(2), CYLINDER, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the curve index 2");
    Mesh surface = Meshes.of(Meshes.grid("a", new Index(2, 2, 1), at -> at));
    assertThatThrownBy(() -> NormalCurving.of(surface, 2, Set.of(), CYLINDER, context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("extrude it first");
  }

  private Normals normalFile(int flag, int count, String points) throws IOException {
    String head =
        "a\nb\nc\nd\n"
            + flag
            + "\nfaces\n2\ntable\n  2     1     2\n  2     2     1\ne\nf\n"
            + count
            + "\npoints\n";
    return NormalFile.of(Files.writeString(folder.resolve("normals"), head + points), 1);
  }

  @Test
  void ofAPointsNormalsTheSideTakesTheMostParallel() throws IOException {
    Normals normals = normalFile(1, 1, "1 2 5 0 0\n5 0 0\n1 -2 0 0\n2 0 0 3\n");
    assertThat(normals.at(1, new Vector(5.01, 0, 0), new Vector(0.8, 0, 0.6), 1))
        .isEqualTo(new Vector(-1, 0, 0));
    assertThat(normals.at(1, new Vector(5, 0, 0), new Vector(0.6, 0, 0.8), 1))
        .isEqualTo(new Vector(0, 0, 1));
  }

  @Test
  void aCornerWithoutANormalInTheFileIsRefused() throws IOException {
    for (Normals normals :
        List.of(
            normalFile(0, 0, ""),
            normalFile(0, 1, "1 0 0 0 0\n"),
            normalFile(0, 1, "1 1 0.2 0 0\n1 1 0 0\n"))) {
      assertThatThrownBy(() -> normals.at(1, Vector.ZERO, new Vector(1, 0, 0), 1))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("no normal at (0, 0, 0)");
    }
  }

  @Test
  void aTruncatedFileIsRefusedByName() {
    assertThatThrownBy(() -> normalFile(0, 2, "1 0 0 0 0\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("normals") + ": is truncated");
  }
}

package org.meshconv.convert.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

class SceneTest {
  private static final int WHITE = 0xFFFFFF;
  private static final int WIDTH = 300;
  private static final int HEIGHT = 200;

  private static Scene scene(Mesh mesh, List<String> only, List<String> hidden) {
    Context context = new Context(Options.NONE, new Report(), Progress.NONE, Set.of());
    return Scene.of(ResolvedMesh.resolve(mesh, context), only, hidden);
  }

  private static Scene scene(Mesh mesh) {
    return scene(mesh, List.of(), List.of());
  }

  private static BufferedImage render(Scene scene, String view) {
    return scene.render(View.parse(view), WIDTH, HEIGHT);
  }

  /** Returns the part of its bounding box that a drawing covers, left of the legend. */
  private static double coverage(BufferedImage picture) {
    Bounds bounds = new Bounds();
    int covered = 0;
    for (int x = 0; x < WIDTH - 90; x++) {
      for (int y = 0; y < HEIGHT; y++) {
        if ((picture.getRGB(x, y) & WHITE) != WHITE) {
          bounds.add(new Vector(x, y, 0));
          covered++;
        }
      }
    }
    Vector extent = bounds.high().minus(bounds.low());
    return covered / ((extent.x() + 1) * (extent.y() + 1));
  }

  private static Mesh triangle(double... xyz) {
    return new MeshBuilder(xyz).cells(Shape.TRIANGLE, 0, 1, 2).build();
  }

  @ParameterizedTest
  @CsvSource({
    "x,1,0,0",
    "+X,1,0,0",
    "-x,-1,0,0",
    "y,0,1,0",
    "-y,0,-1,0",
    "z,0,0,1",
    "-z,0,0,-1",
    "'90,30',0,0.8660254,0.5"
  })
  void aViewLooksFromItsDirection(String text, double x, double y, double z) {
    View view = View.parse(text);
    assertThat(view.project(new Vector(x, y, z)).distance(new Vector(0, 0, 1))).isLessThan(1e-7);
    assertThat(view.right().cross(view.up()).distance(view.towards())).isLessThan(1e-14);
    assertThat(Math.abs(z) == 1 ? view.up().y() : view.up().z()).isPositive();
  }

  @Test
  void aFlatMeshIsSeenStraightOnAndAnyOtherFromACorner() {
    assertThat(scene(triangle(0, 0, 5, 1, 0, 5, 0, 1, 5)).defaultView()).isEqualTo(View.parse("z"));
    assertThat(scene(triangle(0, 0, 0, 1, 0, 0, 0, 0, 1)).defaultView())
        .isEqualTo(View.parse("-y"));
    assertThat(scene(Meshes.box(1), List.of("xmax"), List.of()).defaultView())
        .isEqualTo(View.parse("x"));
    assertThat(scene(Meshes.box(1)).defaultView()).isEqualTo(View.parse("iso"));
  }

  @Test
  void theNearestBoundaryShowsAndKeepsItsColourWhenOthersAreHidden() {
    Mesh box = Meshes.box(1);
    int front = render(scene(box, List.of("xmax"), List.of()), "x").getRGB(100, 100);
    int back = render(scene(box, List.of("xmin"), List.of()), "x").getRGB(100, 100);
    assertThat(front).isNotEqualTo(back);
    assertThat(render(scene(box), "x").getRGB(100, 100)).isEqualTo(front);
    assertThat(render(scene(box, List.of(), List.of("*max")), "x").getRGB(100, 100))
        .isEqualTo(back);
  }

  @Test
  void aPatternMustMatchAndSomethingMustBeLeft() {
    assertThatThrownBy(() -> scene(Meshes.box(1), List.of(), List.of("wing")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'wing'", "'xmin'");
    assertThatThrownBy(() -> scene(Meshes.box(1), List.of("x*"), List.of("*")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nothing left");
  }

  @Test
  void aTriangleCoversHalfOfItsBox() {
    Scene scene = scene(triangle(0, 0, 0, 1, 0, 0, 0, 1, 0), List.of("cells"), List.of());
    assertThat(coverage(render(scene, "z"))).isCloseTo(0.5, within(0.02));
  }

  @Test
  void curvedFacesAreDrawnAlongTheirCurves() {
    // The parabola through (0, 1), (1/2, 3/4) and (1, 0) has two thirds of the unit square below
    // it.
    Points points = Points.of(0, 0, 0, 0.5, 0, 0, 1, 0, 0, 0, 0.5, 0, 0.5, 0.75, 0, 0, 1, 0);
    ElementBlock block =
        new ElementBlock(
            "face", ElementType.of(Shape.TRIANGLE, 2), Ints.range(0, 6), Numbering.from(1));
    Mesh mesh = Meshes.of(new UnstructuredZone("zone", points, List.of(block)));
    assertThat(coverage(render(scene(mesh, List.of("cells"), List.of()), "z")))
        .isCloseTo(2.0 / 3, within(0.02));
  }

  @Test
  void aCurvedQuadrilateralHasInkOnItsOutlineAlone() {
    Mesh box = MeshConv.create().edit(Meshes.box(1), new Report()).order(2).mesh();
    BufferedImage curved = render(scene(box), "z");
    BufferedImage straight = render(scene(Meshes.box(1)), "z");
    assertThat(curved.getRGB(30, 20, 150, 160, null, 0, 150))
        .containsOnly(straight.getRGB(100, 100));
  }

  @Test
  void aPolygonIsFilled() {
    Points house = Points.of(0, 0, 0, 2, 0, 0, 2, 1, 0, 1, 2, 0, 0, 1, 0);
    PolygonBlock block =
        new PolygonBlock("face", Ints.of(0, 5), Ints.range(0, 5), Numbering.from(1));
    ResolvedMesh mesh =
        ResolvedMesh.resolve(
            Meshes.of(new UnstructuredZone("zone", house, List.of(block))),
            Context.of(Options.NONE));
    assertThat(coverage(render(Scene.of(mesh, List.of(), List.of("unassigned")), "z")))
        .isCloseTo(0.75, within(0.02));
  }

  @Test
  void aWireIsAThinLineThroughTheMiddle() {
    Scene wire = scene(new MeshBuilder(0, 0, 0, 1, 1, 0).cells(Shape.LINE, 0, 1).build());
    assertThat(wire.defaultView()).isEqualTo(View.parse("iso"));
    BufferedImage picture = render(wire, "z");
    assertThat(picture.getRGB(105, 100) & WHITE).isNotEqualTo(WHITE);
    assertThat(coverage(picture)).isBetween(0.01, 0.05);
  }

  @Test
  void groupsBeyondThePaletteStillDifferInColour() {
    int count = 14;
    MeshBuilder strips =
        new MeshBuilder(
            IntStream.range(0, 2 * count + 2)
                .flatMap(node -> IntStream.of(node % 2 * count, node / 2, 0))
                .asDoubleStream()
                .toArray());
    for (int strip = 0; strip < count; strip++) {
      strips
          .cells(Shape.QUADRILATERAL, 2 * strip, 2 * strip + 1, 2 * strip + 3, 2 * strip + 2)
          .inGroup("g" + strip);
    }
    BufferedImage picture =
        scene(strips.build(), List.of("g*"), List.of()).render(View.parse("z"), 400, HEIGHT);
    // The square is 184 pixels high, and starts 8 from the top.
    assertThat(
            IntStream.range(0, count)
                .mapToObj(strip -> picture.getRGB(130, 8 + (int) (184 * (strip + 0.5) / count))))
        .doesNotHaveDuplicates();
  }
}

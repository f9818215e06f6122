package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.centres;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.rounded;
import static org.meshconv.ops.edit.Samples.withSide;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Motion;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class TurningTest {
  private static final Vector X = at(1, 0, 0);
  private static final Vector Z = at(0, 0, 1);

  private final Context context = context();

  private Mesh mirrored(Mesh mesh, Vector normal) {
    return Turning.of(mesh, LinearMap.reflection(normal), context);
  }

  /** Returns the centres of a group's members, whatever kind of zone they are in. */
  private static List<Vector> members(Mesh mesh, String group) {
    return centres(FlatMesh.of(mesh).withFaceElements().mesh(), group);
  }

  private static List<Vector> images(List<Vector> positions, LinearMap map) {
    return positions.stream().map(map::apply).map(Samples::rounded).toList();
  }

  @Test
  void aQuarterTurnIsExactAndFollowsTheRightHand() {
    assertThat(LinearMap.rotation(at(0, 0, 5), 90).apply(at(1, 2, 3))).isEqualTo(at(-2, 1, 3));
    assertThat(rounded(LinearMap.rotation(at(1, 1, 1), 120).apply(at(1, 2, 3))))
        .isEqualTo(at(3, 1, 2));
    assertThatThrownBy(() -> LinearMap.rotation(Vector.ZERO, 1))
        .hasMessageContaining("is no direction");
    assertThatThrownBy(() -> LinearMap.rotation(Z, Double.NaN))
        .hasMessageContaining("must be finite");
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON", "PYRAMID", "PRISM", "HEXAHEDRON"})
  void aMirroredElementStaysRightHandedAndEachSideStaysItself(Shape shape) {
    Mesh mesh = element(shape, 2, at -> at(1 + at.x(), 2 * at.y(), 3 * at.z()));
    for (int side = 0; side < shape.sides().length; side++) {
      mesh = withSide(mesh, "side" + side, Condition.UNSPECIFIED, 0, side);
    }
    Mesh image = mirrored(mesh, X);
    assertThat(Meshes.cells(image).get(0).volume())
        .isCloseTo(Meshes.cells(mesh).get(0).volume(), within(1e-12));
    for (int side = 0; side < shape.sides().length; side++) {
      assertThat(members(image, "side" + side))
          .isEqualTo(images(members(mesh, "side" + side), LinearMap.reflection(X)));
    }
  }

  @Test
  void mirroredPolyhedraKeepTheirFacesPointingOutwards() {
    UnstructuredZone zone = Samples.zoneOf(mirrored(Samples.pentagonalPrism(), at(1, 2, 3)));
    PolyhedronBlock cells = (PolyhedronBlock) zone.blocks().get(1);
    assertThat(Polyhedra.volume(zone.points(), Polyhedra.rings(zone, cells, 0))).isPositive();
  }

  private static Mesh twoGrids() {
    Index size = new Index(3, 2, 2);
    Link joint =
        new Link.Blocks(
            "joint",
            0,
            new Index(2, 0, 0),
            new Index(2, 1, 1),
            1,
            new Index(0, 1, 0),
            new Index(-2, 1, 3),
            null);
    Field xs =
        new Field("x", 0, Field.Location.NODE, 1, Doubles.of(0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2));
    Field cells = new Field("place", 0, Field.Location.ELEMENT, 1, Doubles.of(0.5, 1.5));
    return new Mesh(
        List.of(
            Meshes.grid("left", size, at -> at),
            Meshes.grid("right", new Index(2, 2, 2), at -> at(3 - at.y(), at.x(), at.z()))),
        List.of(
            Group.of(
                "inlet",
                1,
                List.of(new Selection.Box(0, new Index(0, 0, 0), new Index(0, 1, 1), 2, true))),
            Group.of("first", 2, List.of(new Selection.Elements(0, Ints.of(0)))),
            Group.of("origin", 3, List.of(new Selection.Nodes(0, Ints.of(0)))),
            Group.of("sides", 4, List.of(new Selection.Sides(0, Ints.of(0, 1), Ints.of(4, 0))))),
        List.of(joint),
        List.of(xs, cells),
        List.of());
  }

  @Test
  void mirroredGridsStayStructuredWithTheirGroupsFieldsAndInterfaces() {
    Mesh image = mirrored(twoGrids(), X);
    assertThat(Meshes.cells(FlatMesh.of(image).mesh())).allMatch(cell -> cell.volume() > 0);
    for (Group group : image.groups()) {
      assertThat(members(image, group.name()))
          .as(group.name())
          .containsExactlyInAnyOrderElementsOf(
              images(members(twoGrids(), group.name()), LinearMap.reflection(X)));
    }
    assertThat(image.group("inlet").orElseThrow().parts())
        .containsExactly(new Selection.Box(0, new Index(2, 0, 0), new Index(2, 1, 1), 2, false));
    assertThat(image.fields().get(0).values().toArray()).startsWith(2, 1, 0);
    assertThat(image.fields().get(1).values().toArray()).containsExactly(1.5, 0.5);
    Link.Nodes pairs = Grids.nodePairs(image, (Link.Blocks) image.links().get(0));
    for (int at = 0; at < 4; at++) {
      assertThat(
              rounded(
                  ((CurvilinearZone) image.zones().get(1))
                      .points()
                      .at(pairs.donor().nodes().get(at))))
          .isEqualTo(
              rounded(
                  ((CurvilinearZone) image.zones().get(0))
                      .points()
                      .at(pairs.here().nodes().get(at))));
    }
  }

  @Test
  void aCartesianGridStaysOneUnderAMirrorAlongAnAxis() {
    Mesh grid =
        Meshes.of(
            new CartesianZone("box", Doubles.of(0, 1), Doubles.of(0, 1, 3), Doubles.of(0, 1)));
    CartesianZone image = (CartesianZone) mirrored(grid, at(0, 1, 0)).zones().get(0);
    assertThat(image.y().toArray()).containsExactly(-3, -1, 0);
    assertThat(image.x().toArray()).containsExactly(0, 1);
    assertThat(
            ((StructuredZone) Turning.of(grid, LinearMap.rotation(Z, 90), context).zones().get(0))
                .point(1, 2, 1))
        .isEqualTo(at(-3, 1, 1));
  }

  @Test
  void aPlaneMeshKeepsItsEdgesRunningAroundIt() {
    Mesh square =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
            .boundary("floor", Condition.UNSPECIFIED, Shape.LINE, 0, 1)
            .build();
    UnstructuredZone zone = Samples.zoneOf(mirrored(square, X));
    assertThat(Polyhedra.area(zone.points(), Elements.corners(zone, 0)).z()).isEqualTo(1);
    assertThat(Elements.cornerPositions(zone, 1)).containsExactly(at(-1, 0, 0), Vector.ZERO);
  }

  @Test
  void motionsTakeTheImageOfASideToTheImageOfItsPartner() {
    Motion screw = new Motion(at(1, 2, 0), at(0, 0, 0.5), at(0, 0, 2));
    Mesh mesh =
        Meshes.box(1)
            .withLinks(
                List.of(
                    new Link.Periodic("xmin", "xmax", screw),
                    new Link.Periodic("ymin", "ymax", null)));
    for (LinearMap map :
        List.of(LinearMap.reflection(at(1, 0, 1)), LinearMap.rotation(at(1, 2, 3), 40))) {
      Motion image = Turning.of(mesh, map, context).links().get(0).motion();
      assertThat(image.apply(map.apply(at(3, 4, 5))).distance(map.apply(screw.apply(at(3, 4, 5)))))
          .isLessThan(1e-12);
    }
  }

  @Test
  void vectorFieldsGetAWarning() {
    Field velocity = new Field("velocity", 0, Field.Location.ELEMENT, 3, Doubles.of(1, 0, 0));
    mirrored(element(Shape.HEXAHEDRON, 1, at -> at).withFields(List.of(velocity)), X);
    assertThat(codes(context)).containsExactly(NoteCode.FIELDS_NOT_TURNED);
  }
}

package org.meshconv.ops.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.coordinates;
import static org.meshconv.ops.edit.Samples.cubeCorners;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.withGroup;
import static org.meshconv.ops.edit.Samples.withSide;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class MeshDiffTest {
  private static MeshDiff compare(Mesh first, Mesh second) {
    return MeshDiff.compare(first, second, context());
  }

  private static void assertSame(Mesh first, Mesh second) {
    assertThat(compare(first, second).differences()).isEmpty();
  }

  private static void assertDiffers(Mesh first, Mesh second, String what, String how) {
    assertThat(compare(first, second).differences())
        .anySatisfy(difference -> assertThat(difference).startsWith(what + ": ").contains(how));
  }

  private static Vector bend(Vector at) {
    return at(at.x(), at.y() + 0.25 * at.x() * at.x(), at.z());
  }

  @Test
  void numberingStructureAndLocalAxesDoNotMatter() {
    assertSame(
        row(2, 1),
        Meshes.of(Meshes.grid("grid", new Index(2, 2, 3), at -> at(at.z(), at.x(), at.y()))));
    assertSame(
        element(Shape.HEXAHEDRON, 3, MeshDiffTest::bend),
        element(Shape.HEXAHEDRON, 3, at -> bend(at(1 - at.z(), at.y(), at.x()))));
    Mesh hybrid = Meshes.hybrid(2, new Random(1));
    assertSame(hybrid, ToPolyhedra.of(hybrid, context()));
  }

  @Test
  void oneShapeAtTwoOrdersIsARemark() {
    MeshDiff diff =
        compare(
            element(Shape.PRISM, 2, MeshDiffTest::bend),
            element(Shape.PRISM, 3, MeshDiffTest::bend));
    assertThat(diff)
        .isEqualTo(
            new MeshDiff(
                List.of(), List.of("the orders are 2 and 3; the shapes are compared at order 3")));
  }

  @Test
  void theToleranceIsAMillionthOfAnEdgeUnlessGiven() {
    Mesh shifted = moved(row(2, 1), at -> at.plus(at(1e-4, 0, 0)));
    assertSame(row(2, 1), moved(row(2, 1), at -> at.plus(at(5e-7, 0, 0))));
    assertDiffers(row(2, 1), shifted, "cells", "2 of A's are not in B");
    assertThat(
            MeshDiff.compare(
                    row(2, 1),
                    shifted,
                    Context.of(Options.NONE.with(ConnectOptions.TOLERANCE, 1e-3)))
                .differences())
        .isEmpty();
  }

  @Test
  void singlePrecisionIsAllowedForWhereAMeshHadIt() {
    Mesh far = moved(row(2, 1), at -> at.plus(at(1000.1, 0, 0)));
    Mesh single = moved(far, at -> at((float) at.x(), at.y(), at.z()));
    assertSame(far, single);
    assertSame(single, far);
    assertDiffers(far, moved(far, at -> at.plus(at(2e-5, 0, 0))), "cells", "its corner");
  }

  @Test
  void cellsDifferInNumberShapeOrCurvature() {
    assertDiffers(
        row(1, 1),
        row(2, 1),
        "cells",
        "A has 1, and B 2; B's element 2 at (1.5, 0.5, 0.5) is not in A");
    assertDiffers(row(2, 1), row(1, 1), "cells", "A has 2, and B 1; 1 of A's are not in B");
    assertDiffers(
        row(1, 1), element(Shape.PRISM, 1, at -> at), "cells", "it has 8 corners, and the other 6");
    assertDiffers(
        row(1, 2),
        moved(row(1, 2), at -> at.equals(at(0.5, 0.5, 0.5)) ? at(0.5, 0.5, 0.75) : at),
        "cells",
        "its node (0.5, 0.5, 0.5) is 0.25 off");
    assertThat(compare(row(1, 1), element(Shape.TRIANGLE, 1, at -> at)).differences())
        .containsExactly("A has 3 dimensions, and B 2");
  }

  private static Mesh onCube(Shape shape, int... corners) {
    return new MeshBuilder(coordinates(cubeCorners())).cells(shape, corners).build();
  }

  @Test
  void theSameCornersMayMakeAnotherCell() {
    assertDiffers(
        onCube(Shape.QUADRILATERAL, 0, 1, 7, 2),
        onCube(Shape.QUADRILATERAL, 0, 7, 1, 2),
        "cells",
        "joined by other edges");
    assertSame(splitCube(), splitCube(new int[] {6, 5, 4, 3, 2, 1, 0}));
    assertDiffers(
        splitCube(),
        moved(splitCube(), at -> at(1 - at.y(), at.x(), at.z())),
        "cells",
        "it has other faces");
  }

  @Test
  void aRepeatedCellIsADifference() {
    assertDiffers(
        onCube(Shape.LINE, 0, 1, 0, 1), onCube(Shape.LINE, 0, 1), "cells", "A has one twice");
    assertDiffers(
        onCube(Shape.LINE, 0, 1, 0, 1), onCube(Shape.LINE, 0, 1, 2, 3), "cells", "is not in A");
    assertSame(onCube(Shape.LINE, 0, 1, 0, 1), onCube(Shape.LINE, 1, 0, 0, 1));
  }

  private static Mesh walled(String name, int side, int type, int curve, int state) {
    return withSide(
        row(1, 1), name, Condition.of(new Condition.Code(type, curve, state, 0)), 0, side);
  }

  @Test
  void boundariesDifferInNamePlaceOrType() {
    Mesh wall = walled("wall", 0, 4, 0, 1);
    assertSame(wall, wall);
    assertSame(wall, withSide(row(1, 1), "wall", Condition.UNSPECIFIED, 0, 0));
    assertThat(compare(wall, walled("floor", 0, 4, 0, 1)).differences())
        .containsExactly("boundary 'wall': only A has it", "boundary 'floor': only B has it");
    assertDiffers(wall, walled("wall", 5, 4, 0, 1), "boundary 'wall'", "its centre is 1 off");
    assertDiffers(
        wall, walled("wall", 0, 3, 0, 1), "boundary 'wall'", "4,0,1,0 in A, and 3,0,1,0 in B");
    assertDiffers(wall, walled("wall", 0, 4, 1, 1), "boundary 'wall'", "4,1,1,0 in B");
    assertDiffers(wall, walled("wall", 0, 4, 0, 2), "boundary 'wall'", "4,0,2,0 in B");
  }

  @Test
  void aPeriodIsADifference() {
    assertDiffers(
        BoundaryEdits.withPeriodic(Meshes.box(2), "xmin:xmax"),
        Meshes.box(2),
        "periodicity",
        "A pairs 4 sides, and B 0");
  }

  private static Mesh grouped(String name, int... cells) {
    return withGroup(row(3, 1), name, new Selection.Elements(0, Ints.of(cells)));
  }

  @Test
  void groupsArePairedByNameOrElseByTheirMembers() {
    assertSame(grouped("a", 0, 1), grouped("a", 1, 0));
    assertSame(grouped("all", 0, 1, 2), grouped("empty"));
    assertDiffers(grouped("a", 0), grouped("a", 1), "group 'a'", "its centre is 1 off");
    assertThat(compare(grouped("a", 0), grouped("b", 0)))
        .isEqualTo(new MeshDiff(List.of(), List.of("A's group 'a' is B's 'b'")));
    for (Mesh other : List.of(grouped("b", 1), grouped("b", 0, 1))) {
      assertThat(compare(grouped("a", 0), other).differences())
          .containsExactly("group 'a': only A has it", "group 'b': only B has it");
    }
  }

  private static Mesh probes(int... nodes) {
    return withGroup(
        onCube(Shape.TETRAHEDRON, 0, 1, 2, 4), "probe", new Selection.Nodes(0, Ints.of(nodes)));
  }

  @Test
  void aPointElementCountsAsItsNode() {
    Mesh point =
        new MeshBuilder(coordinates(cubeCorners()))
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 4)
            .cells(Shape.POINT, 1)
            .inGroup("probe")
            .build();
    assertSame(probes(1), point);
    assertDiffers(probes(2), point, "group 'probe'", "only one has the node at (0, 1, 0)");
    assertDiffers(point, probes(1, 4), "group 'probe'", "only one has the node at (0, 0, 1)");
  }

  @Test
  void oneMovedNodeAmongManyCellsIsFoundWithItsFirstCell() {
    Index size = new Index(23, 23, 23);
    Mesh box = Meshes.of(Meshes.grid("box", size, at -> at));
    assertSame(box, Meshes.of(Meshes.grid("box", size, at -> at(at.y(), at.z(), at.x()))));
    assertDiffers(
        box,
        Meshes.of(Meshes.grid("box", size, at -> at.equals(at(20, 3, 17)) ? at(20.3, 3, 17) : at)),
        "cells",
        "8 of A's are not in B. First element 7808 of 'box' at (19.5, 2.5, 16.5)");
  }
}

package org.meshconv.ops.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.brick;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.element;
import static org.meshconv.ops.edit.Samples.elements;
import static org.meshconv.ops.edit.Samples.moved;
import static org.meshconv.ops.edit.Samples.positions;
import static org.meshconv.ops.edit.Samples.row;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.withGroup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.testing.Meshes;

class MeshCheckTest {
  private static final String OPEN = "fault: open sides without a boundary";
  private static final String OVER_SHARED = "fault: sides shared by three or more cells";

  private static Map<String, Long> found(Mesh mesh) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Findings.Finding finding : MeshCheck.run(mesh, context()).findings().all()) {
      counts.put((finding.isFault() ? "fault: " : "warning: ") + finding.kind(), finding.count());
    }
    return counts;
  }

  @Test
  void aSoundMeshOfAllShapesHasNoFinding() {
    MeshCheck check = MeshCheck.run(Meshes.hybrid(3, new Random(2)), context());
    assertThat(check.findings().all()).isEmpty();
    assertThat(check.findings().hasFaults()).isFalse();
    assertThat(
            Arrays.stream(check.quality())
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElseThrow())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void openSidesAreAFaultOnlyWhereCellsFillTheirSpace() {
    assertThat(found(row(2, 1))).containsOnly(entry(OPEN, 10L));
    assertThat(found(element(Shape.TRIANGLE, 1, at -> at))).containsOnly(entry(OPEN, 3L));
    assertThat(found(element(Shape.TRIANGLE, 1, at -> at(at.x(), at.y(), at.x())))).isEmpty();
    assertThat(found(element(Shape.LINE, 1, at -> at))).isEmpty();
    assertThat(found(element(Shape.POINT, 1, at -> at))).isEmpty();
  }

  @Test
  void misshapenElementsAreToldApart() {
    assertThat(found(moved(Meshes.box(1), at -> at.times(-1))))
        .containsOnly(entry("fault: left-handed elements", 1L));
    assertThat(found(moved(Meshes.box(1), at -> at.equals(at(1, 1, 1)) ? at(0.4, 0.4, 0.4) : at)))
        .containsOnly(entry("fault: inverted elements", 1L));
    assertThat(found(moved(Meshes.box(1), at -> at.equals(at(1, 1, 1)) ? at(0.5, 0.5, 1) : at)))
        .containsOnly(entry("fault: degenerate elements", 1L));
  }

  @Test
  void aLeftHandedBlockIsOnlyAWarning() {
    assertThat(found(Meshes.of(Meshes.grid("grid", new Index(3, 2, 2), at -> at.times(-1)))))
        .containsExactly(
            entry(OPEN, 10L),
            entry("warning: cells of left-handed blocks, which a conversion turns", 2L));
  }

  /** Returns tetrahedra on one triangle, with their tips at these heights. */
  private static Mesh tips(double... heights) {
    List<UnaryOperator<Vector>> maps = new ArrayList<>();
    for (double height : heights) {
      maps.add(
          at ->
              height > 0
                  ? at(at.x(), at.y(), height * at.z())
                  : at(at.y(), at.x(), height * at.z()));
    }
    return elements(ElementType.of(Shape.TETRAHEDRON, 1), maps);
  }

  @Test
  void cellsThatOverlapAreFound() {
    assertThat(found(tips(1, 2))).containsEntry("fault: sides between two cells that overlap", 1L);
    assertThat(found(tips(1, 2, -1))).containsOnly(entry(OVER_SHARED, 3L), entry(OPEN, 9L));
  }

  @Test
  void aGapBetweenCurvedSidesIsFound() {
    Mesh mesh =
        elements(
            ElementType.of(Shape.HEXAHEDRON, 2),
            List.of(
                at -> at.equals(at(1, 0.5, 0.5)) ? at(0.9, 0.5, 0.5) : at,
                brick(at(1, 0, 0), at(1, 1, 1))));
    assertThat(found(mesh))
        .containsEntry("fault: curved sides that do not meet their neighbour", 1L);
  }

  @Test
  void nodesThatDifferOnlyByRoundingAreDuplicates() {
    Mesh mesh =
        new MeshBuilder(0, 0, 0, 1, 0, 0, Math.nextDown(1.0), -0.0, 0, 5, 0, 0)
            .cells(Shape.LINE, 0, 1)
            .build();
    assertThat(MeshCheck.run(mesh, context()).findings().all())
        .flatMap(Findings.Finding::examples)
        .containsExactly(
            "nodes 2 and 3 of zone 'Zone' at (1, 0, 0)",
            "node 3 of zone 'Zone' at (1, 0, 0)",
            "node 4 of zone 'Zone' at (5, 0, 0)");
    assertThat(found(mesh))
        .containsOnly(entry("warning: duplicate nodes", 1L), entry("warning: unused nodes", 2L));
  }

  @Test
  void aRefusalToConnectIsAFinding() {
    MeshCheck check =
        MeshCheck.run(BoundaryEdits.withPeriodic(Meshes.box(1), "xmin:ymax"), context());
    assertThat(check.findings().all())
        .map(Findings.Finding::kind)
        .containsExactly("reasons why the cells cannot be connected");
    assertThat(check.quality()).isEmpty();
    assertThat(check.culprits().cellCount()).isZero();
  }

  @Test
  void polyhedraAreCheckedByTheirFaces() {
    int[] sound = {0, 1, 2, 3, 4, 5, 6};
    assertThat(
            found(
                withGroup(
                    splitCube(),
                    Group.boundary(
                        "lid",
                        Condition.UNSPECIFIED,
                        List.of(new Selection.Elements(0, Ints.of(5, 6)))))))
        .containsOnly(entry(OPEN, 5L));
    assertThat(found(splitCube(new int[] {1, 2, 3, 4, 5, 6})))
        .containsEntry("fault: unclosed polyhedra", 1L);
    assertThat(found(moved(splitCube(), at -> at.times(-1))))
        .containsEntry("fault: inverted or flat polyhedra", 1L);
    assertThat(found(splitCube(sound, sound, sound))).containsOnly(entry(OVER_SHARED, 21L));
  }

  @Test
  void culpritsCarryTheirNumbersAndTheirFirstFault() {
    MeshCheck check = MeshCheck.run(Meshes.box(2), context());
    check.findings().add(false, "a warning", 0, () -> "");
    check.findings().add(true, "first", 7, () -> "");
    check.findings().add(true, "second", 7, () -> "");
    check.findings().add(true, "second", 2, () -> "");
    Mesh culprits = check.culprits();
    assertThat(Meshes.cells(culprits))
        .map(Meshes.Cell::centre)
        .containsExactly(at(1.5, 0.5, 0.5), at(1.5, 1.5, 1.5));
    assertThat(culprits.fields())
        .map(Field::name, Field::values)
        .containsExactly(tuple("element", Doubles.of(3, 8)), tuple("finding", Doubles.of(2, 1)));
    assertThat(positions(culprits)).hasSize(14);
  }

  @Test
  void theFacesOfACulpritHaveNoValues() {
    assertThat(MeshCheck.run(splitCube(), context()).culprits().fields().get(0).values())
        .hasToString("[NaN, NaN, NaN, NaN, NaN, NaN, NaN, 101.0]");
  }

  @Test
  void findingsCountEveryCaseButWordOnlyTheFirstFive() {
    Findings findings = new Findings();
    AtomicInteger worded = new AtomicInteger();
    for (int element = -1; element < 7; element++) {
      findings.add(true, "kind", element, () -> "case " + worded.incrementAndGet());
    }
    assertThat(findings.all())
        .containsExactly(
            new Findings.Finding(
                "kind",
                true,
                8,
                List.of("case 1", "case 2", "case 3", "case 4", "case 5"),
                Ints.range(0, 7)));
    assertThat(worded).hasValue(5);
    assertThat(findings.hasFaults()).isTrue();
  }

  /** Three triangles of a fan, in the plane z = slope * x; the last node may leave it. */
  private static Mesh fan(double slope, double lift, int... last) {
    return new MeshBuilder(0, 0, 0, 1, 0, slope, 1, 1, slope, 0, 1, 0, -1, 1, lift - slope)
        .cells(Shape.TRIANGLE, 0, 2, 1, 0, 2, 3)
        .cells(Shape.TRIANGLE, last)
        .build();
  }

  @Test
  void theFewerCellsOfAPlaneThatTurnTheOtherWayAreAtFault() {
    String turned = "cells that turn against the others in their plane";
    for (double slope : new double[] {0, 0.7}) {
      assertThat(MeshCheck.run(fan(slope, 0, 0, 3, 4), context()).findings().all())
          .filteredOn(finding -> finding.kind().equals(turned))
          .extracting(Findings.Finding::isFault, Findings.Finding::elements)
          .containsExactly(tuple(true, Ints.of(0)));
    }
    assertThat(found(fan(0, 0.5, 0, 3, 4))).doesNotContainKey("fault: " + turned);
  }
}

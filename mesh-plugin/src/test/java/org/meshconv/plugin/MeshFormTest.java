package org.meshconv.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;

class MeshFormTest {
  private static final Mesh PERIODIC =
      Meshes.hybrid(2, new Random(3)).withLinks(List.of(new Link.Periodic("zmin", "zmax", null)));

  private final Context context = Context.of(Options.NONE);

  @Test
  void everySideMeetsItsPartnerAtTheCornerThatItsFlipNames() {
    ConnectedCells cells =
        MeshForm.neighbours().fit(PERIODIC, Set.of(Feature.PERIODICITY), context);
    Set<Integer> named = new HashSet<>();
    cells
        .boundaries()
        .forEach(boundary -> Arrays.stream(boundary.sides().toArray()).forEach(named::add));
    int periodic = 0;
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      int[][] sides = cells.type(cell).shape().sides();
      for (int place = 0; place < sides.length; place++) {
        int side = cells.side(cell, place);
        assertThat(List.of(cells.cell(side), cells.place(side))).containsExactly(cell, place);
        Vector first =
            cells.points().at(cells.node(cell, cells.type(cell).cornerNode(sides[place][0])));
        if (cells.partner(side) == ConnectedCells.NONE) {
          assertThat(named).contains(side);
          continue;
        }
        Vector met = cells.points().at(cells.corners(cells.partner(side))[cells.flip(side) - 1]);
        assertThat(cells.motion(side).map(motion -> motion.apply(first)).orElse(first))
            .isEqualTo(met);
        periodic += cells.motion(side).isPresent() ? 1 : 0;
      }
    }
    assertThat(periodic).isEqualTo(2 * cells.boundaries().get(0).sides().size());
    assertThat(cells.cellGroups().get("fluid").size()).isEqualTo(PERIODIC.cellCount());
    assertThat(Notes.codes(context)).containsExactly(NoteCode.FIELDS_DROPPED);
  }

  @Test
  void aWriterWithoutPeriodicityGetsPlainBoundariesAndAReport() {
    ConnectedCells cells = MeshForm.neighbours().fit(PERIODIC, Set.of(), context);
    int side = cells.boundaries().get(0).sides().get(0);
    assertThat(List.of(cells.partner(side), cells.flip(side)))
        .containsExactly(ConnectedCells.NONE, 0);
    assertThat(cells.motion(side)).isEmpty();
    assertThat(cells.boundaries().get(0).condition()).isEqualTo(Condition.UNSPECIFIED);
    assertThat(MeshForm.polyhedra().fit(PERIODIC, Set.of(), context).patches())
        .allMatch(patch -> patch.partner() < 0 && patch.motion() == null);
    assertThat(MeshForm.oneDegree().fit(PERIODIC, Set.of(), context).links()).isEmpty();
    assertThat(Notes.codes(context))
        .containsExactlyInAnyOrder(NoteCode.FIELDS_DROPPED, NoteCode.PERIODICITY_DROPPED);
  }

  @Test
  void allElementsGetTheHighestDegree() {
    Mesh curved =
        OrderChange.to(2, Meshes.of(Meshes.grid("a", new Index(2, 2, 2), at -> at)), context);
    Mesh mixed =
        Meshes.of(
            curved.zones().get(0),
            Meshes.grid("b", new Index(2, 2, 2), at -> at.plus(new Vector(1, 0, 0))));
    Mesh mesh = MeshForm.oneDegree().fit(mixed, Set.of(Feature.PERIODICITY), context);
    assertThat(Meshes.cells(mesh))
        .extracting(Meshes.Cell::type)
        .containsOnly(ElementType.of(Shape.HEXAHEDRON, 2));
    assertThat(mesh.zones()).singleElement().extracting(Zone::nodeCount).isEqualTo(45L);
    assertThat(context.report().summary().orElseThrow().elements())
        .containsEntry("hexahedron27", 2L);
  }

  @Test
  void hangingNodesHaveNoNeighbourAndAreRefused() {
    Mesh mesh =
        Meshes.of(
            Meshes.grid("a", new Index(2, 2, 2), at -> at.times(2)),
            Meshes.grid("b", new Index(2, 3, 3), at -> at.plus(new Vector(2, 0, 0))));
    assertThatThrownBy(() -> MeshForm.neighbours().fit(mesh, Set.of(), context))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("hanging nodes at 1 side");
  }

  @Test
  void aNameThatFitsKeepsItsPlace() {
    assertThat(
            Losses.fitNames(
                List.of("a b", "a_b"), name -> name.replace(' ', '_'), "boundary", context))
        .containsExactly("a_b_2", "a_b");
    assertThat(Notes.codes(context)).containsExactly(NoteCode.NAME_FITTED);
  }
}

package org.meshconv.ops.polyhedra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.codes;
import static org.meshconv.ops.edit.Samples.context;
import static org.meshconv.ops.edit.Samples.polyhedra;
import static org.meshconv.ops.edit.Samples.splitCube;
import static org.meshconv.ops.edit.Samples.zoneOf;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

class FaceSignsTest {
  private final Context context = context();

  private static int[] signs(UnstructuredZone zone) {
    return ((PolyhedronBlock) zone.blocks().get(1)).faces().toArray();
  }

  @Property(seed = "1", tries = 40)
  void anySignsOfALoneCellBecomeOutward(@ForAll @IntRange(max = 127) int wrong) {
    Mesh mesh =
        splitCube(
            IntStream.range(0, 7).map(face -> (wrong >> face & 1) == 1 ? ~face : face).toArray());
    Context own = context();
    assertThat(signs(FaceSigns.oriented(zoneOf(mesh), own))).containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(codes(own)).isEqualTo(wrong == 0 ? List.of() : List.of(NoteCode.ELEMENTS_TURNED));
  }

  @Test
  void oneCellThatIsInsideOutAmongSoundOnesIsLeftAsAFault() {
    int[] sound = {0, 1, 2, 3, 4, 5, 6};
    UnstructuredZone zone =
        zoneOf(splitCube(sound, sound, Ints.of(sound).map(face -> ~face).toArray()));
    assertThat(FaceSigns.oriented(zone, context)).isSameAs(zone);
    assertThat(codes(context)).isEmpty();
  }

  @Test
  void aCellThatDoesNotCloseOpposesItsNeighbour() {
    // Two tetrahedra on face 0. The lower lacks a face, and the upper has face 1 the wrong way.
    List<Vector> nodes = List.of(at(0, 0, 0), at(1, 0, 0), at(0, 1, 0), at(0, 0, 1), at(0, 0, -1));
    int[][] faces = {{0, 2, 1}, {0, 3, 1}, {1, 2, 3}, {2, 0, 3}, {1, 0, 4}, {2, 1, 4}};
    Mesh mesh = polyhedra(nodes, faces, new int[] {0, 1, 2, 3}, new int[] {0, 4, 5});
    assertThat(signs(FaceSigns.oriented(zoneOf(mesh), context)))
        .containsExactly(0, ~1, 2, 3, ~0, 4, 5);
  }
}

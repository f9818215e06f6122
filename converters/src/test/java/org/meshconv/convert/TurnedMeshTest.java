package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

class TurnedMeshTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  @Test
  void aMirroredAndRotatedBoxReachesTheSolverPeriodicAndWithNoCellTurned() {
    Mesh mesh =
        converter
            .edit(Meshes.box(2), new Report())
            .periodic("xmin", "xmax")
            .refine(2)
            .mirror(new Vector(1, 1, 0))
            .rotate(new Vector(1, 2, 3), 30)
            .mesh();
    Report report = converter.write(mesh, folder.resolve("a.h5"));
    assertThat(report.notes())
        .map(report::codeOf)
        .doesNotContain(
            NoteCode.ELEMENTS_TURNED, NoteCode.CONNECTION_UNMET, NoteCode.UNASSIGNED_SIDES);
    Vector period = LinearMap.rotation(new Vector(1, 2, 3), 30).apply(new Vector(0, -2, 0));
    assertThat(converter.read(folder.resolve("a.h5")).links())
        .singleElement()
        .matches(link -> Math.abs(Math.abs(link.motion().translation().dot(period)) - 4) < 1e-12);
  }

  @Test
  void aRevolutionTakesTheOrderThatIsAskedForSoItsNodesLieOnCircles() throws IOException {
    Path square =
        Files.writeString(
            folder.resolve("a.mesh"),
            "4 1 2\n0 0\n1 0\n1 1\n0 1\n1 2 3 4\n0 0 0 0\naxis out wall in\n");
    Mesh pipe =
        converter
            .order(2)
            .edit(converter.read(square), new Report())
            .revolve(new Vector(1, 0, 0), 360, 6)
            .mesh();
    assertThat(Meshes.cells(pipe))
        .hasSize(6)
        .flatMap(Meshes.Cell::nodes)
        .allMatch(at -> Math.abs(Math.IEEEremainder(Math.hypot(at.y(), at.z()), 0.5)) < 1e-12);
    assertThat(pipe.order()).isEqualTo(2);
  }
}

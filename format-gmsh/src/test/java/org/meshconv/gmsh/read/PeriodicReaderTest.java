package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.gmsh.MshBytes;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;

class PeriodicReaderTest {
  private static final String SHIFT = "1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1";
  private static final String PAIRS = "2\n20 10\n30 40\n";

  private MshFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new MshFiles(folder);
  }

  private List<Link> links(String... entries) throws IOException {
    String section = "$Periodic\n" + entries.length + "\n" + String.join("", entries);
    return files.read(MshFiles.PLATE_2 + section + "$EndPeriodic\n").links();
  }

  private static void assertLeftMeetsRight(Mesh mesh) {
    assertThat(mesh.links()).hasSize(1);
    Link.Nodes link = (Link.Nodes) mesh.links().get(0);
    Points points = ((UnstructuredZone) mesh.zones().get(0)).points();
    assertThat(IntStream.of(link.here().nodes().toArray()).mapToObj(points::at))
        .containsExactly(Vector.ZERO, new Vector(0, 1, 0));
    assertThat(IntStream.of(link.donor().nodes().toArray()).mapToObj(points::at))
        .containsExactly(new Vector(2, 0, 0), new Vector(2, 1, 0));
    assertMoves(link.motion(), new Vector(1, 2, 3), new Vector(3, 2, 3));
  }

  private static void assertMoves(@Nullable Motion motion, Vector from, Vector to) {
    assertThat(Objects.requireNonNull(motion).apply(from).distance(to)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n1 2 4\n" + PAIRS,
        "1\n1 2 4\nAffine " + SHIFT + "\n" + PAIRS,
        "1\n1 2 4\n3\n20 10\n77 78\n30 40\n",
        "3\n0 2 1\n1\n20 10\n1 2 4\n" + PAIRS + "0 8 9\n0\n"
      })
  void version2PairsTheMastersNodesWithTheCopys(String content) throws IOException {
    String section = "$Periodic\n" + content + "$EndPeriodic\n";
    assertLeftMeetsRight(files.read(MshFiles.PLATE_2 + section));
    assertLeftMeetsRight(files.read(MshBytes.plate2(ByteOrder.BIG_ENDIAN).text(section).toArray()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "16 " + SHIFT})
  void version41CountsTheMatrixValues(String matrix) throws IOException {
    assertLeftMeetsRight(
        files.read(
            MshFiles.PLATE_4 + "$Periodic\n1\n1 2 4\n" + matrix + "\n" + PAIRS + "$EndPeriodic"));
  }

  @Test
  void binaryPairsAreAsWideAsSizes() throws IOException {
    MshBytes file = MshBytes.plate4(ByteOrder.LITTLE_ENDIAN, 8).text("$Periodic\n");
    file.sizes(1).ints(1, 2, 4).sizes(0).sizes(2, 20, 10, 30, 40).text("\n$EndPeriodic\n");
    assertLeftMeetsRight(files.read(file.toArray()));
  }

  @Test
  void theMatrixIsReadByRows() throws IOException {
    Link link = links("0 2 1\nAffine 0 -1 0 2 1 0 0 0 0 0 1 0 0 0 0 1\n1\n20 10\n").get(0);
    assertMoves(((Link.Nodes) link).motion(), new Vector(1, 0, 5), new Vector(2, 1, 5));
  }

  @Test
  void eachMotionHasItsOwnLink() throws IOException {
    assertThat(links("0 2 1\n1\n20 10\n", "0 4 1\n1\n40 10\n"))
        .extracting(link -> ((Link.Nodes) link).motion())
        .containsExactly(
            Motion.translation(new Vector(2, 0, 0)), Motion.translation(new Vector(0, 1, 0)));
  }

  @Test
  void facesThatThePairsDoNotCoverAreLinkedByPosition() throws IOException {
    List<Link> links = links("1 2 4\nAffine " + SHIFT + "\n0\n");
    assertThat(links)
        .extracting(link -> ((Link.Patch) link).here())
        .containsExactly(
            new Selection.Elements(0, Ints.of(0)), new Selection.Elements(0, Ints.of(1)));
    assertMoves(((Link.Patch) links.get(1)).motion(), new Vector(2, 0, 0), Vector.ZERO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Affine 2 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1\n" + PAIRS,
        "Affine 1 0 0 inf 0 1 0 0 0 0 1 0 0 0 0 1\n" + PAIRS,
        "2\n20 40\n30 10\n"
      })
  void whatIsNoRigidMotionIsReported(String entry) throws IOException {
    assertThat(links("1 2 4\n" + entry)).isEmpty();
    assertThat(files.notes()).containsExactly(NoteCode.MOTION_NOT_RIGID);
  }
}

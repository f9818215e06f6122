package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.BlockReader;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;

class CgnsTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  private List<Summary.Boundary> boundaries(Path file) {
    return converter.convert(file, folder.resolve("m.h5")).summary().orElseThrow().boundaries();
  }

  @ParameterizedTest
  @CsvSource({
    "true,Vertex,PointList",
    "false,Vertex,PointList",
    "true,FaceCenter,PointList",
    "false,FaceCenter,PointRange",
    "true,Vertex,ElementList",
    "false,Vertex,ElementRange"
  })
  void everyBoundaryFormFindsItsSideAndTakesItsFamilysName(
      boolean adf, String location, String form) throws IOException {
    CgnsTree tree = new CgnsTree(3.1);
    tree.section("all", 20, 1, 2, 17, 1, 2, 3, 4, 5, 6, 7, 8, 7, 5, 6, 7, 8);
    NewNode patch =
        tree.zone.add("ZoneBC", "ZoneBC_t").add("patch 1", "BC_t").text("BCSymmetryPlane");
    patch.add("FamilyName", "FamilyName_t").text("lid");
    patch.add("GridLocation", "GridLocation_t").text(location);
    int[] members =
        form.endsWith("Range")
            ? new int[] {2, 2}
            : (location + form).equals("VertexPointList") ? new int[] {8, 5, 7, 6} : new int[] {2};
    patch
        .add(form, form.endsWith("Range") ? "IndexRange_t" : "IndexArray_t")
        .ints(members, 1, members.length);
    assertThat(boundaries(tree.write(folder.resolve("a.cgns"), adf)))
        .extracting(
            Summary.Boundary::name,
            Summary.Boundary::sides,
            boundary -> boundary.type().substring(0, 8))
        .containsExactly(tuple("lid", 1L, "BCType 9"), tuple("unassigned", 5L, "BCType 2"));
  }

  @Test
  void namedSurfaceSectionsServeWithoutZoneBc() throws IOException {
    CgnsTree tree = new CgnsTree(2.4);
    tree.section("solid", 17, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8);
    tree.section("ends", 7, 2, 3, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(boundaries(tree.write(folder.resolve("a.cgns"), true)))
        .extracting(Summary.Boundary::name, Summary.Boundary::sides)
        .contains(tuple("ends", 2L));
  }

  @Test
  void facesWithoutANameComeBackWithoutOne() {
    converter.write(Meshes.box(1).withGroups(List.of()), folder.resolve("a.cgns"));
    assertThat(boundaries(folder.resolve("a.cgns")))
        .extracting(Summary.Boundary::name, Summary.Boundary::sides)
        .containsExactly(tuple("unassigned", 6L));
  }

  @Test
  void anIndexOutOfRangeNamesTheFileAndTheSection() throws IOException {
    CgnsTree tree = new CgnsTree(4.2);
    tree.section("solid", 17, 1, 1, 1, 2, 3, 4, 5, 6, 7, 9);
    Path file = tree.write(folder.resolve("a.cgns"), false);
    assertThatThrownBy(() -> converter.read(file))
        .isInstanceOf(MeshException.class)
        .hasMessageContainingAll("a.cgns", "solid", "9");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTruncatedFileIsCalledThat(boolean adf) throws IOException {
    Path file = new CgnsTree(3.3).polyhedron().write(folder.resolve("a.cgns"), adf);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    assertThatThrownBy(() -> converter.read(file)).hasMessageContaining("truncated");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void aHeaderLongerThanTheFileIsNotAllocated(int skipped) throws IOException {
    Path file = new CgnsTree(3.3).polyhedron().write(folder.resolve("a.cgns"), false);
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int[] headers =
        IntStream.range(0, bytes.length).filter(at -> text.startsWith("OHDR", at)).toArray();
    for (int at : Arrays.copyOfRange(headers, skipped, headers.length)) {
      ByteBuffer.wrap(bytes, at + 5, 5)
          .order(ByteOrder.LITTLE_ENDIAN)
          .put((byte) 2)
          .putInt(Integer.MAX_VALUE - 100);
    }
    Files.write(file, bytes);
    assertThatThrownBy(() -> converter.read(file))
        .isInstanceOf(MeshException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aPatchWithABrokenRangeGetsTheSidesThatNothingElseCovers() throws IOException {
    NewNode root = NewNode.root();
    root.add("CGNSLibraryVersion", "CGNSLibraryVersion_t").floats(2.4);
    NewNode zone =
        root.add("base", "CGNSBase_t")
            .ints(new int[] {3, 3})
            .add("block", "Zone_t")
            .ints(new int[] {3, 2, 2, 2, 1, 1, 0, 0, 0}, 3, 3);
    zone.add("ZoneType", "ZoneType_t").text("Structured");
    zone.add("ZoneGridConnectivity", "ZoneGridConnectivity_t");
    NewNode grid = zone.add("GridCoordinates", "GridCoordinates_t");
    Points points = Meshes.grid("block", new Index(3, 2, 2), at -> at).points();
    for (int axis : new int[] {0, 1, 2}) {
      grid.add("Coordinate" + "XYZ".charAt(axis), "DataArray_t")
          .ints(
              IntStream.range(0, 12).map(node -> (int) points.get(node, axis)).toArray(), 3, 2, 2);
    }
    NewNode patches = zone.add("ZoneBC", "ZoneBC_t");
    patches
        .add("half", "BC_t")
        .text("BCWall")
        .add("PointRange", "IndexRange_t")
        .ints(new int[] {1, 1, 1, 2, 2, 1}, 3, 2);
    patches
        .add("broken", "BC_t")
        .text("BCWall")
        .add("PointRange", "IndexRange_t")
        .ints(new int[] {1, 2, 0, 3, 2, -1}, 3, 2);
    TreeWriter.write(
        Files.createFile(folder.resolve("a.cgns")),
        root,
        true,
        List.of(),
        Context.of(Options.NONE));
    assertThat(boundaries(folder.resolve("a.cgns")))
        .extracting(Summary.Boundary::name, Summary.Boundary::sides)
        .containsExactly(tuple("half", 1L), tuple("broken", 9L));
  }

  @Test
  @Timeout(60)
  void aLinkCycleEnds() throws IOException {
    CgnsTree tree = new CgnsTree(3.3).polyhedron();
    tree.zone.link("ZoneBC", new StoredNode.Target("", "/Any base/Any zone/ZoneBC"));
    Path file = tree.write(folder.resolve("a.cgns"), true);
    assertThatThrownBy(() -> converter.read(file))
        .isInstanceOf(MeshException.class)
        .hasMessageContaining("link");
  }

  /** Every way of laying a block's three index directions along the axes, right-handed. */
  static Stream<Index> orientations() {
    int[] axes = {1, 2, 3, -1, -2, -3};
    return Arrays.stream(axes)
        .boxed()
        .flatMap(
            i ->
                Arrays.stream(axes)
                    .filter(j -> Math.abs(j) != Math.abs(i))
                    .mapToObj(
                        j -> {
                          Vector k = unit(i).cross(unit(j));
                          return new Index(i, j, (int) k.dot(new Vector(1, 2, 3)));
                        }));
  }

  private static Vector unit(int axis) {
    double[] xyz = new double[3];
    xyz[Math.abs(axis) - 1] = Integer.signum(axis);
    return Vector.at(xyz, 0);
  }

  @ParameterizedTest
  @MethodSource("orientations")
  void blocksAreConnectedInEveryOrientationOnPartOfAFace(Index axes) throws IOException {
    CurvilinearZone left = Meshes.grid("left", new Index(3, 5, 4), at -> at);
    CurvilinearZone right =
        Meshes.grid(
            "right",
            new Index(3, 3, 3),
            at ->
                new Vector(3, 2, 1)
                    .plus(unit(axes.i()).times(at.x() - 1))
                    .plus(unit(axes.j()).times(at.y() - 1))
                    .plus(unit(axes.k()).times(at.z() - 1)));
    Path file = folder.resolve("a.cgns");
    converter.with(CgnsFormat.CONNECT_BLOCKS, true).write(Meshes.of(left, right), file);
    Mesh mesh = converter.read(file);
    assertThat(mesh.links()).isNotEmpty();
    for (Link any : mesh.links()) {
      Link.Blocks link = (Link.Blocks) any;
      for (Index node : List.of(link.begin(), link.end())) {
        Index image = link.image(node);
        assertThat(
                ((StructuredZone) mesh.zones().get(link.donor()))
                    .point(image.i(), image.j(), image.k())
                    .distance(
                        ((StructuredZone) mesh.zones().get(link.zone()))
                            .point(node.i(), node.j(), node.k())))
            .isZero();
      }
    }
    assertThat(BlockReader.open(file, Options.NONE).nodeCount()).isEqualTo(60 + 27 - 9);
    assertThat(boundaries(file)).extracting(Summary.Boundary::sides).containsExactly(52L + 24 - 8);
  }
}

package org.meshconv.cgns.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshconv.cgns.CgnsTree.MIXED;
import static org.meshconv.cgns.CgnsTree.NFACE_N;
import static org.meshconv.cgns.CgnsTree.NGON_N;
import static org.meshconv.cgns.CgnsTree.QUAD_4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.JhdfView;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.BadInputException;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

class SectionCopierTest {
  private static final String ZONE = "/Base/Zone/";
  private static final String POLYGON_AMONG_SOLIDS = "10 1 2 4 5|27 1 2 3 7 8|5 1 2 3|10 2 3 4 7";
  @TempDir Path folder;

  private Report rewrite(CgnsTree tree, NgonLayout layout) throws IOException {
    Context context = Context.of(Options.NONE.with(CgnsFormat.CONTAINER, Container.HDF5));
    layout.rewrite(tree.write(folder), folder.resolve("b.cgns"), context);
    return context.report();
  }

  private JhdfView result() {
    return new JhdfView(folder.resolve("b.cgns"));
  }

  private JhdfView upgrade(CgnsTree tree) throws IOException {
    rewrite(tree, NgonLayout.OFFSETS);
    return result();
  }

  @ParameterizedTest
  @CsvSource({"0,4", "3.1,4", "3.4,4", "4.2,4.2"})
  void theContentDecidesTheLayoutWhateverTheStamp(double stamp, float newStamp) throws IOException {
    CgnsTree tree = CgnsTree.cube(stamp).polyhedron();
    CgnsTree.array(tree.zone.add("mine", "UserDefinedData_t"), "values", "7 -8");
    assertThat(Reading.notes(rewrite(tree, NgonLayout.OFFSETS), NoteCode.SECTIONS_REWRITTEN))
        .startsWith("rewrote 2 sections with offsets");
    assertThat(result().floats("/CGNSLibraryVersion")).containsExactly(newStamp);
    result().assertInts(ZONE + "faces/ElementStartOffset", "0 4 8 12 16 20 24");
    result().assertInts(ZONE + "cells/ElementConnectivity", "1 2 3 4 5 -6");
    result().assertInts(ZONE + "mine/values", "7 -8");
    Path once = folder.resolve("b.cgns");
    NgonLayout.OFFSETS.rewrite(once, folder.resolve("c.cgns"));
    assertThat(folder.resolve("c.cgns")).hasSameBinaryContentAs(once);
    NgonLayout.INTERLACED.rewrite(once, once);
    assertThat(result().floats("/CGNSLibraryVersion")).containsExactly(3.3f);
    assertThat(result().children(ZONE + "cells")).doesNotContain("ElementStartOffset");
    result().assertInts(ZONE + "cells/ElementConnectivity", "6 1 2 3 4 5 -6");
  }

  @ParameterizedTest
  @CsvSource({
    "3.3,20,10 1 2 4 5|12 1 2 3 4 5",
    "3.0,21,10 1 2 4 5|12 1 2 3 4 5",
    "2.4,20,10 1 2 4 5|12 1 2 3 4 5"
  })
  void offsetsOfAMixedSectionCountItsTypes(double stamp, int code, String values)
      throws IOException {
    CgnsTree tree = CgnsTree.cube(stamp);
    tree.section("all", code, 1, 2, values);
    JhdfView view = upgrade(tree);
    view.assertInts(ZONE + "all", "20 0");
    view.assertInts(ZONE + "all/ElementStartOffset", "0 5 11");
    view.assertInts(ZONE + "all/ElementConnectivity", values);
  }

  @Test
  void theShiftedCodesOfVersion30BecomeTodays() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.0);
    tree.section("solid", 18, 1, 1, "1 2 3 4 5 6 7 8");
    tree.section("all", 21, 2, 2, "15 1 2 3 5 6 7");
    JhdfView view = upgrade(tree);
    view.assertInts(ZONE + "solid", "17 0");
    view.assertInts(ZONE + "all/ElementConnectivity", "14 1 2 3 5 6 7");
  }

  @Test
  void smallPolygonsStayInMixedAsTrianglesAndQuadrilaterals() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.1);
    tree.section("all", MIXED, 1, 2, "25 1 2 3|26 5 6 7 8");
    upgrade(tree).assertInts(ZONE + "all/ElementConnectivity", "5 1 2 3|7 5 6 7 8");
  }

  @Test
  void aFlatMixedSectionWithALargePolygonBecomesOneNgonSection() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.1);
    tree.section("all", MIXED, 1, 2, "7 5 6 7 8|27 1 2 3 7 8");
    rewrite(tree, NgonLayout.INTERLACED);
    result().assertInts(ZONE + "all", "22 0");
    result().assertInts(ZONE + "all/ElementConnectivity", "4 5 6 7 8|5 1 2 3 7 8");
  }

  @ParameterizedTest
  @CsvSource({"ParentData,1 2 3 4|5 6 7 8|0 0 0 0|0 0 0 0", "ParentElements,1 2 3 4|5 6 7 8"})
  void aLargePolygonAmongSolidsSplitsTheSectionAndItsParents(String name, String parents)
      throws IOException {
    CgnsTree tree = CgnsTree.cube(3.1);
    NewNode all = tree.section("all", MIXED, 11, 14, POLYGON_AMONG_SOLIDS);
    all.ints(new int[] {MIXED, 2}).add("About", "Descriptor_t").text("kept once");
    CgnsTree.array(all, name, parents);
    assertThat(Reading.notes(rewrite(tree, NgonLayout.OFFSETS), NoteCode.NODE_RESHAPED))
        .contains("became 3 sections");
    JhdfView view = result();
    List<String> parts =
        view.children("/Base/Zone").stream()
            .filter(child -> child.startsWith("all"))
            .sorted()
            .toList();
    assertThat(
            parts.stream().map(part -> Arrays.toString(view.ints(ZONE + part + "/ElementRange"))))
        .containsExactly("[11, 11]", "[12, 13]", "[14, 14]");
    String polygons = ZONE + parts.get(1);
    view.assertInts(polygons, "22 1");
    view.assertInts(polygons + "/ElementConnectivity", "1 2 3 7 8|1 2 3");
    view.assertInts(polygons + "/ParentElements", "2 3|6 7");
    view.assertInts(ZONE + parts.get(2) + "/ElementConnectivity", "10 2 3 4 7");
    assertThat(view.children(polygons)).doesNotContain("About");
    assertThat(view.text(ZONE + "all/About")).isEqualTo("kept once");
  }

  @Test
  void aSectionWithRindCannotBeSplit() {
    CgnsTree tree = CgnsTree.cube(3.1);
    tree.section("all", MIXED, 1, 4, POLYGON_AMONG_SOLIDS).add("Rind", "Rind_t").ints(new int[2]);
    assertThatThrownBy(() -> upgrade(tree))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("both polygons and rind");
  }

  @Test
  void aSectionIsNotSplitIntoThousands() {
    CgnsTree tree = CgnsTree.cube(3.1);
    tree.section("all", MIXED, 1, 2002, "10 1 2 4 5|27 1 2 3 7 8|".repeat(1001));
    assertThatThrownBy(() -> upgrade(tree))
        .isInstanceOf(TargetLimitException.class)
        .hasMessageContaining("alternate with other elements too often");
  }

  @Test
  void parentDataBecomesTwoArrays() throws IOException {
    CgnsTree tree = CgnsTree.cube(2.4).hexahedron();
    NewNode ends = tree.section("ends", QUAD_4, 2, 3, "1 4 3 2|5 6 7 8");
    CgnsTree.array(ends, "ParentData", "1 1|0 0|1 6|0 0");
    JhdfView view = upgrade(tree);
    view.assertInts(ZONE + "ends/ParentElements", "1 1|0 0");
    view.assertInts(ZONE + "ends/ParentElementsPosition", "1 6|0 0");
    assertThat(view.children(ZONE + "ends")).doesNotContain("ParentData");
  }

  @Test
  void wideIntegersStayWideAndEmptySectionsStayEmpty() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.3);
    ByteBuffer wide = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    wide.asLongBuffer().put(new long[] {3, 1, 2, 3});
    tree.section("faces", NGON_N, 1, 1)
        .add("ElementConnectivity", "DataArray_t")
        .bytes("I8", wide.array(), 4);
    tree.section("none", MIXED, 2, 1).add("ElementConnectivity", "DataArray_t");
    JhdfView view = upgrade(tree);
    assertThat(view.data(ZONE + "faces/ElementStartOffset")).isEqualTo(new long[] {0, 3});
    assertThat(view.data(ZONE + "faces/ElementConnectivity")).isEqualTo(new long[] {1, 2, 3});
    view.assertInts(ZONE + "none/ElementRange", "2 1");
  }

  @Test
  void elementsCrossAndExceedTheBuffers() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.3);
    String large = "1 2 3 4 5 ".repeat(8000);
    tree.section(
        "faces", NGON_N, 1, 9002, "4 1 2 3 4|".repeat(9000) + "40000 " + large + "3 6 7 8");
    JhdfView view = upgrade(tree);
    assertThat(view.ints(ZONE + "faces/ElementConnectivity"))
        .isEqualTo(CgnsTree.ints("1 2 3 4|".repeat(9000) + large + "6 7 8"));
    assertThat(Arrays.copyOfRange(view.ints(ZONE + "faces/ElementStartOffset"), 8999, 9003))
        .containsExactly(35_996, 36_000, 76_000, 76_003);
  }

  @Test
  void aLongSectionOfUnevenElementsGetsEveryOffset() throws IOException {
    IntList stored = new IntList();
    IntList entries = new IntList();
    IntList offsets = IntList.of(0);
    for (int face = 0; face < 30_000; face++) {
      stored.add(3 + face % 5);
      for (int corner = 0; corner < 3 + face % 5; corner++) {
        stored.add(1 + (face + corner) % 8);
        entries.add(1 + (face + corner) % 8);
      }
      offsets.add(entries.size());
    }
    CgnsTree tree = CgnsTree.cube(3.3);
    tree.section("faces", NGON_N, 1, 30_000)
        .add("ElementConnectivity", "DataArray_t")
        .ints(stored.toArray());
    JhdfView view = upgrade(tree);
    assertThat(view.ints(ZONE + "faces/ElementConnectivity")).isEqualTo(entries.toArray());
    assertThat(view.ints(ZONE + "faces/ElementStartOffset")).isEqualTo(offsets.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, -3, Integer.MIN_VALUE, Integer.MAX_VALUE})
  void aFaceBeyondTheZonesIsRefusedWhateverItsSign(int face) {
    CgnsTree tree = CgnsTree.cube(3.3);
    tree.section("faces", NGON_N, 1, 2, "3 1 2 3|3 1 2 4");
    tree.section("cells", NFACE_N, 3, 3, "4 1 -2 " + face + " 2");
    assertThatThrownBy(() -> upgrade(tree))
        .hasMessageContaining("its face " + face + " does not exist");
  }

  @Test
  void nodesOfTheRindAndFacesOfAnySectionMayBeReferredTo() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.3);
    tree.grid.add("Rind", "Rind_t").ints(new int[] {1, 1});
    tree.section("a", NGON_N, 1, 1, "3 0 1 9");
    tree.section("b", QUAD_4, 2, 2, "1 2 3 4");
    tree.section("c", NGON_N, 10, 12, "3 1 2 3|".repeat(3));
    tree.section("cells", NFACE_N, 3, 3, "5 1 -2 10 -11 12");
    upgrade(tree).assertInts(ZONE + "cells/ElementConnectivity", "1 -2 10 -11 12");
  }

  @ParameterizedTest
  @CsvSource({
    "22,2,3 1 2 3|9 1 2 3,element 2: it claims 9 entries",
    "22,2,3 1 2 3|3 1 2 9,element 2: its node 9 is outside the zone's 1 to 8",
    "22,4,3 1 2 3|3 1 2 4|3 9 2 3|3 1 2 5,element 3: its node 9 is outside the zone's 1 to 8",
    "22,4,3 1 2 3|3 1 2 4|3 1 2 9|0 1 2 5,element 3: its node 9 is outside the zone's 1 to 8",
    "22,1,3 1 2 3|4,1 values of the connectivity are left over",
    "22,3,3 1 2 3|3 1 2 4,element 3: the connectivity ends before",
    "22,3,3 1 2 3|0|3 1 2 4,element 2: it claims 0 entries",
    "22,2,3 1 2 3|3 1 -2 4,element 2: its node -2 is outside",
    "22,2,3 1 2 3|3 1 0 4,element 2: its node 0 is outside",
    "22,1,3 1 2 -2147483648,its node -2147483648 is outside",
    "5,2,1 2 3|0 2 3,element 2: its node 0 is outside",
    "20,1,24 1 2,it is a polygon of 2 nodes",
    "23,1,4 1 2 3 -4,its face 1 does not exist",
    "23,1,4 0 2 3 -4,its face 0 does not exist"
  })
  void aFaultNamesTheSectionAndLeavesNoOutput(int code, int count, String values, String message) {
    CgnsTree tree = CgnsTree.cube(3.1);
    tree.section("bad", code, 1, count, values);
    assertThatThrownBy(() -> upgrade(tree))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.cgns", ZONE + "bad", message);
    assertThat(folder.toFile().list()).containsExactly("a.cgns");
  }
}

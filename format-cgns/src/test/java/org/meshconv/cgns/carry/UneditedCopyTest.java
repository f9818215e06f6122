package org.meshconv.cgns.carry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** CGNS to CGNS without an edit. */
class UneditedCopyTest {
  @TempDir Path folder;

  @Test
  void aCaseKeepsEveryNodeAndGetsNoOther() throws IOException {
    for (CgnsTree tree : List.of(Cases.duct(), Cases.blocks())) {
      Copying copy = Copying.of(tree, folder);
      assertThat(copy.after()).isEqualTo(copy.before());
      assertThat(copy.codes()).isEmpty();
    }
  }

  @Test
  void aNodeOfAnUnknownLabelStays() throws IOException {
    CgnsTree tree = Cases.duct();
    tree.zone.add("New", "Invented_t").ints(new int[] {4, 2});
    assertThat(Copying.of(tree, folder).after()).containsEntry("/Base/Zone/New", "Invented_t 4 2");
  }

  @Test
  void theListsOfAFaceJoinKeepTheirOrderAndItsType() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    Cases.reals(
        CgnsTree.periodic(Cases.faceJoin(tree, "up", "Zone", "6 5", "8 7")),
        "Translation",
        0,
        0,
        1);
    String join = "/Base/Zone/ZoneGridConnectivity/up/";
    assertThat(Copying.of(tree, folder).after())
        .containsEntry(join + "PointList", "IndexArray_t 6 5")
        .containsEntry(join + "PointListDonor", "IndexArray_t 8 7")
        .containsEntry(join + "GridConnectivityType", "GridConnectivityType_t Abutting1to1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Abutting", "Overset"})
  void aJoinWithoutPairsStays(String type) throws IOException {
    CgnsTree tree = Cases.bareDuct();
    Cases.addDuct(tree, "Next", 2.5);
    tree.pointSet(tree.connection("loose", "Zone", type), "FaceCenter", "PointList", "3");
    Copying copy = Copying.of(tree, folder);
    assertThat(copy.after()).isEqualTo(copy.before());
    assertThat(copy.codes()).isEmpty();
  }

  private static CgnsTree withOtherBases() {
    CgnsTree tree = Cases.bareDuct();
    NewNode shared = tree.root.add("Shared", "CGNSBase_t").ints(new int[] {3, 3});
    Cases.family(shared, "used", "BCWall");
    Cases.family(shared, "unused", "BCInflow");
    CgnsTree.family(
        tree.boundary("end", "FamilySpecified", "FaceCenter", "PointList", "3"), "/Shared/used");
    tree.root.adopt(Cases.blocks().base.rename("Other"));
    return tree;
  }

  @Test
  void otherBasesStay() throws IOException {
    Copying copy = Copying.of(withOtherBases(), folder);
    assertThat(copy.after()).isEqualTo(copy.before());
    assertThat(copy.codes()).isEmpty();
  }

  @Test
  void aPickedBaseTakesOnlyTheFamiliesThatItNeeds() throws IOException {
    Options picked = Options.NONE.with(CgnsFormat.BASE, "Base");
    Copying copy = Copying.of(withOtherBases(), folder, picked, (mesh, context) -> mesh);
    assertThat(copy.after())
        .containsEntry("/Shared/used/FamilyBC", "FamilyBC_t BCWall")
        .doesNotContainKeys("/Shared/unused", "/Other");
    assertThat(copy.changed()).noneMatch(path -> path.startsWith("/Base"));
  }

  @Test
  void aFaultySectionOfAnotherBaseIsReportedAndLeftOut() throws IOException {
    CgnsTree tree = Cases.duct();
    CgnsTree other = CgnsTree.cube(4.2);
    other.section("broken", CgnsTree.HEXA_8, 1, 1, "1 2 3");
    tree.root.adopt(other.base.rename("Other"));
    Copying copy = Copying.of(tree, folder);
    assertThat(copy.notes(NoteCode.FAULTY_NODE_SKIPPED)).contains("/Other/Zone/broken");
    assertThat(copy.after()).containsKey("/Other/Zone").doesNotContainKey("/Other/Zone/broken");
  }

  @Test
  void whatALinkToAnotherFileLeadsToIsBroughtIn() throws IOException {
    Cases.duct().write(folder.resolve("parts.cgns"), Container.ADF);
    CgnsTree tree = Cases.bareDuct();
    tree.base.link("State", new StoredNode.Target("parts.cgns", "/Base/ReferenceState"));
    Copying copy = Copying.of(tree, folder);
    assertThat(copy.after()).containsEntry("/Base/State/Mach", "DataArray_t 0.3");
    assertThat(copy.notes(NoteCode.NODE_RESHAPED)).contains("'/Base/State'");
  }

  @Test
  void aNamedSurfaceSectionGetsAPatch() throws IOException {
    CgnsTree tree = CgnsTree.cube(4.2).hexahedron();
    tree.section("lid", CgnsTree.QUAD_4, 2, 2, "5 6 7 8");
    Cases.family(tree.base, "lid", "BCOutflow");
    Copying copy = Copying.of(tree, folder);
    assertThat(copy.changed()).isEmpty();
    assertThat(copy.after())
        .containsEntry("/Base/Zone/ZoneBC/lid", "BC_t BCOutflow")
        .containsEntry("/Base/Zone/ZoneBC/lid/PointRange", "IndexRange_t 2 2");
  }

  @Test
  void overlappingSectionsGetNewNumbersOnceAPatchNeedsThem() throws IOException {
    CgnsTree tree = CgnsTree.cube(4.2).hexahedron();
    tree.section("lid", CgnsTree.QUAD_4, 1, 1, "5 6 7 8");
    Reading back = Copying.of(tree, folder).readBack();
    assertThat(back.parts("lid")).containsExactly(new Selection.Elements(0, Ints.of(1)));
    tree.boundary("top", "BCWall", "", "PointRange", "5 8");
    Copying copy = Copying.of(tree, folder);
    assertThat(copy.after()).isEqualTo(copy.before());
  }
}

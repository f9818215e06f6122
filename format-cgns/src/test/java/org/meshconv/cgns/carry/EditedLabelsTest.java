package org.meshconv.cgns.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.Merging;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/** Edits of a boundary's name or type, which leave all numbers as they are. */
class EditedLabelsTest {
  private static final String PATCHES = "/Base/Zone/ZoneBC/";

  @TempDir Path folder;

  private Copying renamed(CgnsTree tree, String pattern, String name) throws IOException {
    return Copying.of(
        tree,
        folder,
        Options.NONE,
        (mesh, context) -> Merging.renamed(mesh, pattern, name, context.report()));
  }

  private Copying retyped(CgnsTree tree, String rule) throws IOException {
    Options rules = Options.NONE.with(ConnectOptions.BC, ConnectOptions.BC.parse(rule));
    return Copying.of(
        tree, folder, rules, (mesh, context) -> BoundaryEdits.withConditions(mesh, rules, context));
  }

  @Test
  void aRenamedFamilyTakesItsDataAndItsReferencesAlong() throws IOException {
    Copying copy = renamed(Cases.duct(), "hot", "heated");
    assertThat(copy.after())
        .containsEntry("/Base/heated/FamilyBC/Set/DirichletData/Temperature", "DataArray_t 350")
        .containsEntry(PATCHES + "floor", "BC_t FamilySpecified")
        .containsEntry(PATCHES + "floor/FamilyName", "FamilyName_t heated")
        .containsEntry(PATCHES + "lid/FamilyName", "FamilyName_t heated");
    assertThat(copy.changed())
        .allMatch(path -> path.startsWith("/Base/hot") || path.endsWith("/FamilyName"));
    assertThat(copy.codes()).isEmpty();
  }

  @Test
  void aRenamedPatchKeepsItsTypeAndItsData() throws IOException {
    CgnsTree tree = Cases.duct();
    tree.zone
        .add("at the inlet", "ZoneSubRegion_t")
        .add("BCRegionName", "Descriptor_t")
        .text("inlet");
    Copying copy = renamed(tree, "inlet", "intake");
    assertThat(copy.after())
        .containsEntry(PATCHES + "intake", "BC_t BCInflowSubsonic")
        .containsEntry(
            PATCHES + "intake/Set/DirichletData/PressureStagnation", "DataArray_t 100000")
        .containsEntry("/Base/Zone/at the inlet/BCRegionName", "Descriptor_t intake")
        .doesNotContainKey(PATCHES + "inlet");
    assertThat(copy.codes()).isEmpty();
  }

  @Test
  void pointersToARenamedFamilyFollowIt() throws IOException {
    CgnsTree tree = Cases.duct();
    Cases.names(tree.base.named("Steps"), "FamilyPointers", "hot", "hot");
    assertThat(renamed(tree, "hot", "heated").after())
        .containsEntry("/Base/Steps/FamilyPointers", "DataArray_t heated heated");
  }

  @Test
  void mergedWallsKeepTheirOwnKinds() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.boundary("floor", "BCWallViscousHeatFlux", "FaceCenter", "PointList", "5 6");
    tree.boundary("lid", "BCWall", "FaceCenter", "PointList", "7 8");
    Copying copy = renamed(tree, "*", "walls");
    assertThat(copy.after().values()).contains("BC_t BCWallViscousHeatFlux", "BC_t BCWall");
    assertThat(copy.readBack().mesh().groups()).extracting(Group::name).containsExactly("walls");
  }

  @Test
  void aFamilyThatIsMergedIntoAnotherReportsItsOwnData() throws IOException {
    CgnsTree tree = Cases.duct();
    Cases.family(tree.base, "cold", "BCWallViscousIsothermal");
    tree.zone.named("ZoneBC").named("lid").named("FamilyName").text("cold");
    Copying copy = renamed(tree, "hot", "cold");
    assertThat(copy.notes(NoteCode.NODES_OUTDATED)).contains("'/Base/hot/FamilyBC'");
    assertThat(copy.after()).containsEntry(PATCHES + "floor/FamilyName", "FamilyName_t cold");
    assertThat(copy.lostInSilence()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/Base", "/Shared"})
  void aNestedFamilyTakesTheTypeThatItInheritedAlong(String base) throws IOException {
    CgnsTree tree = Cases.bareDuct();
    NewNode shared = tree.root.add("Shared", "CGNSBase_t").ints(new int[] {3, 3});
    NewNode walls =
        Cases.family(base.equals("/Base") ? tree.base : shared, "walls", "BCWallInviscid");
    Cases.family(walls, "low", "");
    CgnsTree.family(
        tree.boundary("floor", "FamilySpecified", "FaceCenter", "PointList", "5 6"),
        base + "/walls/low");
    Copying copy = renamed(tree, "walls/low", "ground");
    assertThat(copy.after())
        .containsEntry(base + "/walls/FamilyBC", "FamilyBC_t BCWallInviscid")
        .containsEntry("/Base/ground/FamilyBC", "FamilyBC_t BCWallInviscid")
        .containsEntry(PATCHES + "floor/FamilyName", "FamilyName_t ground");
  }

  @Test
  void anotherTypeOutdatesTheDataOfTheOldOne() throws IOException {
    Copying copy = retyped(Cases.duct(), "hot=slip-wall");
    assertThat(copy.after())
        .containsEntry("/Base/hot/FamilyBC", "FamilyBC_t BCWallInviscid")
        .containsEntry(PATCHES + "floor", "BC_t FamilySpecified")
        .containsKey(PATCHES + "inlet/Set");
    assertThat(copy.notes(NoteCode.NODES_OUTDATED))
        .contains("'/Base/hot/FamilyBC/Set'", "'" + PATCHES + "floor/Set'");
    assertThat(copy.lostInSilence()).isEmpty();
  }

  @Test
  void aFamilyWithinARetypedOneKeepsItsType() throws IOException {
    CgnsTree tree = Cases.duct();
    Cases.family(tree.base.named("hot"), "top", "");
    tree.zone.named("ZoneBC").named("lid").named("FamilyName").text("/Base/hot/top");
    Reading back = retyped(tree, "hot=outflow").readBack();
    assertThat(back.group("hot").condition().label()).isEqualTo("BCOutflow");
    assertThat(back.group("hot/top").condition().label()).isEqualTo("BCWallViscousIsothermal");
  }

  @Test
  void aSolversNumbersGetAFamilyToStandIn() throws IOException {
    Copying copy = retyped(Cases.duct(), "outlet=24,0,2,0");
    assertThat(copy.after())
        .containsEntry("/Base/outlet/meshconv/BCType", "DataArray_t 24 0 2 0")
        .containsEntry(PATCHES + "outlet/FamilyName", "FamilyName_t outlet");
    assertThat(copy.readBack().group("outlet").condition().code())
        .isEqualTo(new Condition.Code(24, 0, 2, 0));
  }

  private static CgnsTree oneFamilyOfTwoTypes() {
    CgnsTree tree = Cases.bareDuct();
    Cases.family(tree.base, "ends", "");
    CgnsTree.family(tree.boundary("a", "BCInflow", "FaceCenter", "PointList", "3"), "ends");
    CgnsTree.family(tree.boundary("b", "BCOutflow", "FaceCenter", "PointList", "4"), "ends");
    return tree;
  }

  @Test
  void patchesOfTwoTypesFollowTheirSharedName() throws IOException {
    assertThat(renamed(oneFamilyOfTwoTypes(), "ends", "ports").after())
        .containsEntry(PATCHES + "a", "BC_t BCInflow")
        .containsEntry(PATCHES + "b", "BC_t BCOutflow")
        .containsEntry(PATCHES + "a/FamilyName", "FamilyName_t ports")
        .containsEntry(PATCHES + "b/FamilyName", "FamilyName_t ports");
  }

  @Test
  void aTypeForTheSharedNameReachesThemAll() throws IOException {
    assertThat(retyped(oneFamilyOfTwoTypes(), "ends=farfield").after())
        .containsEntry(PATCHES + "a", "BC_t BCFarfield")
        .containsEntry(PATCHES + "b", "BC_t BCFarfield");
  }

  @Test
  void aTypeForOneOfThemLeavesTheOther() throws IOException {
    Reading back = retyped(oneFamilyOfTwoTypes(), "ends_BCOutflow=farfield").readBack();
    assertThat(back.mesh().groups())
        .extracting(Group::name, group -> group.condition().label())
        .containsExactly(tuple("ends", "BCInflow"), tuple("ends_BCOutflow", "BCFarfield"));
  }

  @Test
  void aSubregionThatBecomesABoundaryKeepsItsData() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.boundary("inlet", "BCInflow", "FaceCenter", "PointList", "3");
    Cases.reals(tree.subregion("exit", "FaceCenter", "PointList", "4"), "Flux", 7);
    assertThat(retyped(tree, "exit=outflow").after())
        .containsEntry("/Base/Zone/exit/Flux", "DataArray_t 7")
        .containsEntry(PATCHES + "exit", "BC_t BCOutflow")
        .containsEntry(PATCHES + "exit/PointRange", "IndexRange_t 4 4");
  }
}

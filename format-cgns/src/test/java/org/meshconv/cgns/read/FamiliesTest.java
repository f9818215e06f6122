package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;

/** How a reference finds its family, and a family its type. */
class FamiliesTest {
  private final CgnsTree tree = Cases.bareDuct();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "wall,wall,BCWall",
    "Base/wall,wall,BCWall",
    "/Base/wall,wall,BCWall",
    "/Base/wall/low,wall/low,BCWall",
    "wall/low,wall/low,BCWall",
    "low,wall/low,BCWall",
    "/Base/wall/hole,wall/hole,BCOutflow",
    "/Shared/far,far,BCFarfield",
    "Shared/wall,Shared/wall,BCWallInviscid",
    "/Base/missing,missing,FamilySpecified"
  })
  void aReferenceGivesANameAndAType(String reference, String name, String type) throws IOException {
    NewNode wall = Cases.family(tree.base, "wall", "BCWall");
    Cases.family(wall, "low", "");
    Cases.family(wall, "hole", "BCOutflow");
    NewNode shared = tree.root.add("Shared", "CGNSBase_t").ints(new int[] {3, 3});
    Cases.family(shared, "far", "BCFarfield");
    Cases.family(shared, "wall", "BCWallInviscid");
    CgnsTree.family(
        tree.boundary("patch", "FamilySpecified", "FaceCenter", "PointList", "3"), reference);
    assertThat(tree.read(folder).group(name).condition().label()).isEqualTo(type);
  }

  @Test
  void aSectionServesInItsZoneWithTheTypeOfItsNamesake() throws IOException {
    tree.boundary("inlet", "BCInflow", "FaceCenter", "PointList", "3");
    tree.addCube("Next").hexahedron().section("outlet", CgnsTree.QUAD_4, 2, 2, "2 3 7 6");
    tree.section("seam", CgnsTree.QUAD_4, 3, 3, "1 5 8 4");
    Cases.family(tree.base, "outlet", "BCOutflow");
    Reading reading = tree.read(folder);
    assertThat(reading.group("outlet").condition().label()).isEqualTo("BCOutflow");
    assertThat(reading.parts("outlet")).containsExactly(new Selection.Elements(0, Ints.of(1)));
    assertThat(reading.group("seam").isBoundary()).isFalse();
  }
}

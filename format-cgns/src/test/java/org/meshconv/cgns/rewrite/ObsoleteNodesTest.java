package org.meshconv.cgns.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Container;
import org.meshconv.cgns.JhdfView;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class ObsoleteNodesTest {
  private static final String PATCH = "/Base/Zone/ZoneBC/patch";
  @TempDir Path folder;

  private JhdfView upgrade(CgnsTree tree) throws IOException {
    Path result = folder.resolve("b.cgns");
    Context context = Context.of(Options.NONE.with(CgnsFormat.CONTAINER, Container.HDF5));
    NgonLayout.OFFSETS.rewrite(tree.write(folder), result, context);
    return new JhdfView(result);
  }

  @ParameterizedTest
  @CsvSource({
    "3,'',ElementList,2,PointList,FaceCenter",
    "3,Vertex,ElementRange,2 2,PointRange,FaceCenter",
    "3,EdgeCenter,ElementList,3,PointList,EdgeCenter",
    "3,'',ElementList,1,PointList,CellCenter",
    "2,'',ElementList,3,PointList,EdgeCenter",
    "2,'',ElementList,2,PointList,CellCenter",
    "2,'',ElementList,4,PointList,CellCenter",
    "1,'',ElementList,2,PointList,Vertex"
  })
  void listsOfElementsBecomePointSetsWithALocation(
      int dimension, String location, String form, String values, String newForm, String at)
      throws IOException {
    CgnsTree tree = new CgnsTree(3.1, dimension, 3).addCube("Zone").hexahedron();
    tree.section("rest", CgnsTree.MIXED, 2, 3, "7 5 6 7 8|3 1 2");
    tree.section("polygon", CgnsTree.NGON_N, 4, 4, "3 1 2 3");
    tree.boundary("patch", "BCWall", location, form, values);
    JhdfView view = upgrade(tree);
    assertThat(view.children(PATCH)).containsExactlyInAnyOrder(newForm, "GridLocation");
    view.assertInts(PATCH + "/" + newForm, values);
    assertThat(view.shape(PATCH + "/" + newForm)).containsExactly(CgnsTree.ints(values).length, 1);
    assertThat(view.text(PATCH + "/GridLocation")).isEqualTo(at);
  }

  @Test
  void aFileOfVersion105GetsTodaysBaseZoneFamilyAndDonor() throws IOException {
    CgnsTree tree = new CgnsTree(1.05, 2);
    tree.zone = tree.base.add("Zone", "Zone_t").ints(new int[] {3, 2, 2, 1}, 2, 2);
    tree.boundary("patch", "BCWall", "", "PointList", "1 1|1 2").add("walls", "FamilyName_t");
    tree.boundary("empty", "BCWall", "", "PointList", "");
    tree.holder("ZoneBC").add("bare", "BC_t").text("BCWall");
    NewNode donor = tree.connection("join", "Zone", "Abutting").add("Donor", "StructuredDonor_t");
    tree.pointSet(donor, "", "PointListDonor", "3 1");
    tree.base.add("Newer", "Zone_t").ints(new int[] {2, 2, 1, 1, 0, 0}, 2, 3);
    JhdfView view = upgrade(tree);
    view.assertInts("/Base", "2 2");
    view.assertInts("/Base/Zone", "3 2|2 1|0 0");
    assertThat(view.text("/Base/Zone/ZoneType")).isEqualTo("Structured");
    assertThat(view.text("/Base/Newer/ZoneType")).isEqualTo("Structured");
    assertThat(view.shape(PATCH + "/PointList")).containsExactly(2, 2);
    assertThat(view.text(PATCH + "/FamilyName")).isEqualTo("walls");
    assertThat(view.children("/Base/Zone/ZoneBC"))
        .containsExactlyInAnyOrder("patch", "empty", "bare");
    view.assertInts("/Base/Zone/ZoneGridConnectivity/join/PointListDonor", "3 1");
  }

  @Test
  void aConnectivityWithTwoDimensionsBecomesFlat() throws IOException {
    CgnsTree tree = CgnsTree.cube(1.1);
    tree.section("sides", CgnsTree.TRI_3, 1, 2)
        .add("ElementConnectivity", "DataArray_t")
        .ints(CgnsTree.ints("1 2 3|1 3 4"), 3, 2);
    assertThat(upgrade(tree).shape("/Base/Zone/sides/ElementConnectivity")).containsExactly(6);
  }
}

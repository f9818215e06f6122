package org.meshconv.hopr.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

class CarriedRowsTest {
  @TempDir Path folder;

  private Path target() {
    return folder.resolve("b.h5");
  }

  /** Returns two cubes, of which the one at the higher x comes first, with data of their own. */
  private Mesh source() throws IOException {
    HoprFile file = HoprFile.twoCubes();
    for (double[] position : file.coordinates) {
      position[0] = 2 - position[0];
      position[1] = 1 - position[1];
    }
    file.attributes.put("notMappedTotal", 7);
    file.tables.put("Elem_IJK", HoprFile.rows("20 1 1", "10 1 1"));
    file.tables.put("Other", HoprFile.rows("1", "2"));
    file.extras = root -> root.dataset("ElemWeight", ValueType.FLOAT64, NewObject.bytes(1, 2.5), 2);
    return Hopr.read(file.store(folder.resolve("a.h5")));
  }

  @Test
  void aHoprMeshKeepsItsOrderAndItsData() throws IOException {
    Mesh mesh = source();
    assertThat(mesh.attachments().get(0).format()).isEqualTo("hopr");
    assertThat(mesh.attachments().get(0).contents())
        .containsExactly("ElemWeight", "Elem_IJK", "Other", "notMappedTotal");
    Hopr.write(mesh, target(), Options.NONE.with(HoprFormat.IJK, true));
    HoprFile file = HoprFile.load(target());
    assertThat(file.coordinates[0]).containsExactly(2, 1, 0);
    assertThat(file.attributes).containsEntry("notMappedTotal", 7);
    assertThat(file.table("Elem_IJK")).isDeepEqualTo(HoprFile.rows("20 1 1", "10 1 1"));
    assertThat(Hopr.data(target(), "ElemWeight", double[].class)).containsExactly(1, 2.5);
  }

  @Test
  void rowsFollowTheirElementsWhenTheseAreSorted() throws IOException {
    Hopr.write(source(), target(), Options.NONE.with(ConnectOptions.SORT, SortCurve.MORTON));
    HoprFile file = HoprFile.load(target());
    assertThat(file.coordinates[0]).containsExactly(1, 1, 0);
    assertThat(file.table("Elem_IJK")).isDeepEqualTo(HoprFile.rows("10 1 1", "20 1 1"));
    assertThat(file.table("Other")).isDeepEqualTo(HoprFile.rows("1", "2"));
    assertThat(Hopr.data(target(), "ElemWeight", double[].class)).containsExactly(2.5, 1);
  }

  @Test
  void otherElementsLoseTheDataAndSaySo() throws IOException {
    Mesh box = Meshes.box(1);
    Mesh changed =
        new Mesh(box.zones(), box.groups(), List.of(), List.of(), source().attachments());
    Report report = Hopr.write(changed, target(), Options.NONE);
    assertThat(Hopr.notes(report, NoteCode.FORMAT_EXTRAS_DROPPED))
        .singleElement()
        .asString()
        .contains("ElemWeight", "Elem_IJK");
    assertThat(HoprFile.load(target()).tables).doesNotContainKeys("Elem_IJK", "Other");
    assertThat(Hopr.data(target(), "ElemWeight", double[].class)).containsExactly(1);
  }
}

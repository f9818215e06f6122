package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.amelet.AmeletFormat;
import org.meshconv.amelet.Precision;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class AmeletTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  private static Doubles axis(int cells) {
    return Doubles.of(IntStream.rangeClosed(0, cells).asDoubleStream().toArray());
  }

  @Test
  void fiveBillionCellsAreRewrittenWithoutExpandingThem() throws IOException {
    converter.write(
        Meshes.of(new CartesianZone("room", axis(5000), axis(1000), axis(1000))),
        folder.resolve("a.ah5"));
    converter.convert(folder.resolve("a.ah5"), folder.resolve("b.ah5"));
    assertThat(converter.read(folder.resolve("b.ah5")).cellCount()).isEqualTo(5_000_000_000L);
    assertThat(Files.size(folder.resolve("b.ah5"))).isLessThan(100_000);
  }

  @Test
  void aRectilinearZoneBecomesAGridAndASkewOneDoesNot() {
    converter.write(
        Meshes.of(
            Meshes.grid(
                "a", new Index(3, 2, 2), at -> new Vector(at.x() * at.x(), at.y(), at.z()))),
        folder.resolve("a.ah5"));
    assertThat(
            ((CartesianZone) converter.read(folder.resolve("a.ah5")).zones().get(0)).x().toArray())
        .containsExactly(0, 1, 4);
    converter.write(
        Meshes.of(
            Meshes.grid(
                "a", new Index(3, 2, 2), at -> new Vector(at.x() + at.y(), at.y(), at.z()))),
        folder.resolve("b.ah5"));
    assertThat(Meshes.volume(converter.read(folder.resolve("b.ah5")))).isCloseTo(2, within(1e-12));
  }

  @Test
  void roundingIsReportedAndMergingNodesAreRefused() {
    Editor box = converter.edit(Meshes.box(1), new Report());
    assertThat(converter.write(box.scale(0.1).mesh(), folder.resolve("a.ah5")).notes())
        .extracting(Report.Note::kind)
        .contains(Report.Kind.ROUNDED);
    Mesh far = box.shift(new Vector(1e9, 0, 0)).mesh();
    assertThatThrownBy(() -> converter.write(far, folder.resolve("b.ah5")))
        .satisfies(Refusals.hintsAt("precision", "double"));
    converter.with(AmeletFormat.PRECISION, Precision.DOUBLE).write(far, folder.resolve("b.ah5"));
    assertThat(Meshes.cells(converter.read(folder.resolve("b.ah5"))).get(0).centre().x())
        .isEqualTo(1e9 + 0.5);
  }

  @Test
  void wiresAndSurfacesNeedNoVolumeAndGroupsStayNested() {
    Mesh flat =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
            .cells(Shape.TRIANGLE, 0, 1, 2)
            .inGroup("plate")
            .cells(Shape.LINE, 0, 3)
            .inGroup("wire")
            .build();
    List<Group> groups = new ArrayList<>(flat.groups());
    groups.add(new Group("antenna", List.of(), List.of("plate", "wire"), null, Group.UNNUMBERED));
    converter.write(flat.withGroups(groups), folder.resolve("a.ah5"));
    try (HdfFile file = new HdfFile(folder.resolve("a.ah5"))) {
      String mesh =
          ((io.jhdf.api.Group) ((io.jhdf.api.Group) file.getByPath("mesh")).iterator().next())
              .iterator()
              .next()
              .getPath();
      assertThat((byte[]) file.getDatasetByPath(mesh + "elementTypes").getData())
          .containsExactly(11, 1);
      assertThat((String[]) file.getDatasetByPath(mesh + "groupGroup/antenna").getData())
          .containsExactly("plate", "wire");
    }
  }
}

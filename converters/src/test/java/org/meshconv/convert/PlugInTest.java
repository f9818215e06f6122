package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.model.Condition;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.LossRefusedException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** What the pipeline does for a format of a third party. */
class PlugInTest {
  @TempDir Path folder;

  private final List<Mesh> handed = new ArrayList<>();

  /** Two linked blocks, which are periodic along z. */
  private static Mesh blocks() {
    Index size = new Index(2, 2, 2);
    Index origin = new Index(0, 0, 0);
    Index axes = new Index(1, 2, 3);
    Group inlet =
        Group.boundary(
            "inlet",
            Condition.UNSPECIFIED,
            List.of(new Selection.Box(0, origin, new Index(0, 1, 1), 2, true)));
    return Meshes.of(
            Meshes.grid("a", size, at -> at),
            Meshes.grid("b", size, at -> at.plus(new Vector(1, 0, 0))))
        .withGroups(List.of(inlet))
        .withLinks(
            List.of(
                new Link.Blocks(
                    "on", 0, new Index(1, 0, 0), new Index(1, 1, 1), 1, origin, axes, null),
                new Link.Blocks(
                    "up",
                    0,
                    origin,
                    new Index(1, 1, 0),
                    0,
                    new Index(0, 0, 1),
                    axes,
                    Motion.translation(new Vector(0, 0, 1)))));
  }

  private List<NoteCode> write(Feature... features) {
    Report report =
        MeshConv.create(List.of(StubFormat.writing("stub", Set.of(features), handed::add)))
            .write(blocks(), folder.resolve("a.stub"));
    assertThat(report.summary().orElseThrow().elements()).containsEntry("hexahedron", 2L);
    return report.notes().stream().map(report::codeOf).toList();
  }

  @Test
  void aWriterThatStatesNothingGetsOneZoneWithMergedNodesAndAReport() {
    assertThat(write()).containsExactly(NoteCode.PERIODICITY_DROPPED);
    Mesh mesh = handed.get(0);
    assertThat(mesh.zones())
        .singleElement()
        .isInstanceOf(UnstructuredZone.class)
        .extracting(Zone::nodeCount)
        .isEqualTo(12L);
    assertThat(mesh.links()).isEmpty();
    assertThat(mesh.groups())
        .filteredOn(Group::isBoundary)
        .hasSize(3)
        .flatMap(Group::parts)
        .allMatch(Selection.Elements.class::isInstance);
  }

  @Test
  void eachFeatureKeepsItsPart() {
    assertThat(write(Feature.PERIODICITY)).isEmpty();
    assertThat(handed.get(0).links())
        .hasSize(2)
        .allMatch(link -> link instanceof Link.Patch && link.motion() != null);
    assertThat(write(Feature.STRUCTURED_ZONES)).containsExactly(NoteCode.PERIODICITY_DROPPED);
    assertThat(handed.get(1).zones()).hasSize(2);
    assertThat(handed.get(1).links()).extracting(Link::name).containsExactly("on");
  }

  /** A case with a folder "mesh", whose one file says how large a box is. */
  private static final class BoxFolder implements Format, MeshReader, MeshWriter {
    @Override
    public String name() {
      return "box";
    }

    @Override
    public String description() {
      return "a folder";
    }

    @Override
    public List<String> extensions() {
      return List.of();
    }

    @Override
    public boolean isFolder() {
      return true;
    }

    @Override
    public Optional<MeshReader> reader() {
      return Optional.of(this);
    }

    @Override
    public Optional<MeshWriter> writer() {
      return Optional.of(this);
    }

    @Override
    public boolean recognises(Path file) {
      return Files.exists(file.resolve("size"));
    }

    @Override
    public Mesh read(Path file, Context context) throws IOException {
      return Meshes.box(Integer.parseInt(Files.readString(file.resolve("size"))));
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.FIELDS);
    }

    @Override
    public int maxOrder() {
      return 1;
    }

    @Override
    public Path folderWithin(Path output) {
      return output.resolve("mesh");
    }

    @Override
    public void write(Mesh mesh, Path file, Context context) throws IOException {
      Files.writeString(
          file.resolve("size"), Long.toString(Math.round(Math.cbrt(mesh.cellCount()))));
    }
  }

  @Test
  void aFormatMayBeAFolderWhichIsReplacedOnlyIfItIsAMesh() throws IOException {
    MeshConv converter = MeshConv.create(List.of(new GmshFormat(), new BoxFolder())).to("box");
    Path output = folder.resolve("case");
    Path mesh = output.resolve("mesh");
    converter.write(Meshes.box(1), output);
    Files.writeString(mesh.resolve("notes"), "mine");
    assertThat(converter.write(Meshes.box(2), output).notes())
        .singleElement()
        .asString()
        .contains("warning", "no longer has 'notes'");
    assertThat(converter.info(mesh).mesh().cellCount()).isEqualTo(8);
    assertThatThrownBy(() -> converter.convert(mesh, output))
        .hasMessageContaining("holds the input");
    Files.move(mesh.resolve("size"), mesh.resolve("thesis"));
    assertThatThrownBy(() -> converter.write(Meshes.box(1), output))
        .isInstanceOf(FileAccessException.class)
        .hasMessageContaining("holds other files");
    assertThatThrownBy(() -> converter.read(mesh))
        .hasMessageContaining("is a folder, and holds no mesh");
    assertThat(mesh.resolve("thesis")).hasContent("2");
  }

  @Test
  void anOptionCanBeSetByItsName() {
    Report report =
        MeshConv.create()
            .option("refine", "2")
            .option("binary", "true")
            .write(Meshes.box(1), folder.resolve("a.msh"));
    assertThat(report.summary().orElseThrow().elements()).containsEntry("hexahedron", 8L);
    assertThatThrownBy(() -> MeshConv.create().option("refin", "2"))
        .hasMessageContaining("did you mean 'refine'");
    assertThatThrownBy(() -> MeshConv.create().option("refine", "x"))
        .hasMessageStartingWith("refine 'x': ");
  }

  @Test
  void aCompanionAppearsOnlyWithItsOutputAndNeverReplacesTheInputs() throws IOException {
    MeshConv converter = MeshConv.create();
    assertThatThrownBy(() -> converter.strict().write(blocks(), folder.resolve("a.xyz")))
        .isInstanceOf(LossRefusedException.class);
    assertThat(folder).isEmptyDirectory();
    converter.write(blocks(), folder.resolve("a.xyz.gz"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.xyz.gz", "a.nmf");
    assertThat(converter.read(folder.resolve("a.xyz.gz")).group("inlet")).isPresent();
    assertThatThrownBy(() -> converter.convert(folder.resolve("a.xyz.gz"), folder.resolve("a.x")))
        .hasMessageContaining("a.nmf: belongs to the input");
  }

  @Test
  void facesGoToAWriterOfFacesAsTheyAreUnlessAnEditNeedsShapes() throws IOException {
    MeshConv converter = MeshConv.create().to("openfoam");
    converter.write(Meshes.hybrid(2, new Random(3)), folder.resolve("first"));
    converter.convert(folder.resolve("first"), folder.resolve("straight"));
    for (String name : List.of("points", "faces", "owner", "neighbour", "boundary", "cellZones")) {
      assertThat(folder.resolve("straight/constant/polyMesh/" + name))
          .hasSameBinaryContentAs(folder.resolve("first/constant/polyMesh/" + name));
    }
    assertThat(
            converter
                .option("scale", "2")
                .convert(folder.resolve("first"), folder.resolve("scaled"))
                .summary()
                .orElseThrow()
                .elements())
        .containsKey("pyramid");
  }
}

package org.meshconv.kit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.convert.Editor;
import org.meshconv.convert.MeshConv;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.MeshException;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Report;

/** Breaks a sound format in the ways that the kit must find. */
class FormatConformanceTest {
  private static final Format SOUND = new GmshFormat();

  @TempDir Path folder;

  /** Gmsh, with the changes that a test makes. */
  private static class Broken implements Format, MeshReader, MeshWriter {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public String description() {
      return "Gmsh with a flaw";
    }

    @Override
    public List<String> extensions() {
      return List.of(".msh");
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
    public boolean recognises(Path file) throws IOException {
      return SOUND.reader().orElseThrow().recognises(file);
    }

    @Override
    public Mesh read(Path file, Context context) throws IOException {
      return SOUND.reader().orElseThrow().read(file, context);
    }

    @Override
    public Set<Feature> features() {
      return SOUND.writer().orElseThrow().features();
    }

    @Override
    public int maxOrder() {
      return 1;
    }

    @Override
    public void write(Mesh mesh, Path file, Context context) throws IOException {
      SOUND.writer().orElseThrow().write(mesh, file, context);
    }
  }

  private static FormatConformance kit(Format format) {
    return new FormatConformance() {
      @Override
      protected Format format() {
        return format;
      }
    };
  }

  private static Format writing(UnaryOperator<Mesh> flaw) {
    return new Broken() {
      @Override
      public void write(Mesh mesh, Path file, Context context) throws IOException {
        super.write(flaw.apply(mesh), file, context);
      }
    };
  }

  private static void assertFails(Executable test, String words) {
    assertThatThrownBy(test::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(words);
  }

  private static Editor edit(Mesh mesh) {
    return MeshConv.create().edit(mesh, new Report());
  }

  static Stream<Arguments> silentLosses() {
    Stream.Builder<Arguments> losses = Stream.builder();
    BiConsumer<String, UnaryOperator<Mesh>> add =
        (words, flaw) -> losses.add(Arguments.of(words, flaw));
    add.accept("the cells differ", mesh -> edit(mesh).scale(1.001).mesh());
    add.accept("inside out", FormatConformanceTest::turned);
    add.accept("'xmin' lacks its sides", mesh -> mesh.withGroups(List.of()));
    add.accept(
        "'other' lacks its members",
        mesh -> mesh.withGroups(mesh.groups().stream().filter(Group::isBoundary).toList()));
    add.accept(
        "'ymax' is now 'top'",
        mesh -> mesh.group("ymax").isEmpty() ? mesh : edit(mesh).rename("ymax", "top").mesh());
    add.accept(
        "is no WALL any more",
        mesh ->
            mesh.withGroups(
                mesh.groups().stream()
                    .map(
                        group ->
                            group.isBoundary() ? group.withCondition(Condition.UNSPECIFIED) : group)
                    .toList()));
    add.accept("states PERIODICITY, but", mesh -> mesh.withLinks(List.of()));
    add.accept("states FIELDS, but", mesh -> mesh.withFields(List.of()));
    return losses.build();
  }

  private static Mesh turned(Mesh mesh) {
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    List<Block> blocks = new ArrayList<>();
    for (Block block : zone.blocks()) {
      ElementBlock own = (ElementBlock) block;
      int[] mirrored = own.type().mirrored();
      Ints nodes =
          Ints.range(0, own.nodes().size())
              .map(at -> own.node(at / mirrored.length, mirrored[at % mirrored.length]));
      blocks.add(new ElementBlock("", own.type(), nodes, own.numbering()));
    }
    return new Mesh(
        List.of(new UnstructuredZone("Zone", zone.points(), blocks)),
        mesh.groups(),
        mesh.links(),
        mesh.fields(),
        List.of());
  }

  @ParameterizedTest
  @MethodSource("silentLosses")
  void aSilentLossIsFound(String words, UnaryOperator<Mesh> flaw) {
    assertFails(() -> kit(writing(flaw)).losesNothingInSilence(folder), words);
  }

  @Test
  void aWriterThatStatesNothingIsSoundBecauseTheFitReportsItsLosses() {
    Format plain =
        new Broken() {
          @Override
          public Set<Feature> features() {
            return Set.of();
          }
        };
    assertThatCode(() -> kit(plain).losesNothingInSilence(folder)).doesNotThrowAnyException();
  }

  @Test
  void aFeatureThatIsOnlyClaimedIsFound() {
    Format boasting =
        new Broken() {
          @Override
          public void write(Mesh mesh, Path file, Context context) throws IOException {
            if (mesh.dimension() < 3) {
              throw new TargetLimitException("no surfaces");
            }
            super.write(mesh, file, context);
          }
        };
    assertFails(() -> kit(boasting).holdsTheFeaturesThatItStates(folder), "states SURFACE_MESHES");
  }

  @Test
  void changingBytesAreFound() {
    int[] calls = {0};
    assertFails(
        () ->
            kit(writing(mesh -> edit(mesh).scale(++calls[0]).mesh()))
                .writesTheSameBytesAgain(folder),
        "differs");
  }

  private static Format failing(Supplier<Mesh> instead) {
    return new Broken() {
      @Override
      public Mesh read(Path file, Context context) throws IOException {
        try {
          return super.read(file, context);
        } catch (MeshException e) {
          return instead.get();
        }
      }
    };
  }

  @Test
  void aCrashOnATruncatedFileIsFound() {
    assertFails(
        () -> kit(failing(() -> List.<Mesh>of().get(0))).noticesTruncatedFiles(folder),
        "where a MeshException belongs");
  }

  @Test
  void aTruncatedFileThatPassesIsFound() {
    Mesh part = new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0).cells(Shape.TRIANGLE, 0, 1, 2).build();
    assertFails(() -> kit(failing(() -> part)).noticesTruncatedFiles(folder), "without a word");
  }

  @Test
  void aGreedyReaderIsFound() {
    Format greedy =
        new Broken() {
          @Override
          public boolean recognises(Path file) {
            return true;
          }
        };
    assertFails(() -> kit(greedy).recognisesNoForeignFile(folder), "takes noise");
  }
}

package org.meshconv.convert.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.Release;
import org.meshconv.convert.StubFormat;
import org.meshconv.convert.Texts;
import org.meshconv.model.Attachment;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

/** What a plug-in's writer is handed, and what a conversion refuses. */
class PipelineTest {
  @TempDir Path folder;
  private final List<Mesh> written = new ArrayList<>();
  private final Report report = new Report();

  private record Remark(String format, List<String> contents) implements Attachment {}

  private static Pipeline pipeline(Options options) {
    return new Pipeline(Formats.load(), options, Progress.NONE);
  }

  private void write(Mesh mesh, Feature... features) {
    Pipeline.write(
        mesh,
        StubFormat.writing("stub", Set.of(features), written::add),
        folder.resolve("out"),
        pipeline(Options.NONE).context(report));
  }

  private List<NoteCode> codes() {
    return report.notes().stream().map(report::codeOf).toList();
  }

  @Test
  void aWriterThatHoldsAllGetsTheMeshItself() {
    Mesh box = Meshes.box(1);
    write(box, Feature.values());
    assertThat(written).containsExactly(box);
    assertThat(codes()).isEmpty();
  }

  @Test
  void fieldsAreTakenAwayAndReported() {
    write(Meshes.box(1));
    assertThat(written.get(0).fields()).isEmpty();
    assertThat(codes()).containsExactly(NoteCode.FIELDS_DROPPED);
  }

  @Test
  void polyhedraBecomeStandardCells() {
    write(
        MeshConv.create().read(Release.file("polyhedra-adf.cgns")),
        Feature.FIELDS,
        Feature.PERIODICITY);
    assertThat(Meshes.cells(written.get(0))).hasSize(11);
    assertThat(Meshes.volume(written.get(0))).isCloseTo(3, within(1e-12));
  }

  @Test
  void onlyAnotherFormatsContentsAreALoss() {
    List<Attachment> attachments =
        List.of(
            new Remark("stub", List.of("kept")),
            new Remark("other", List.of()),
            new Remark("other", List.of("weights")));
    write(new Mesh(Meshes.box(1).zones(), List.of(), List.of(), List.of(), attachments));
    assertThat(codes()).containsExactly(NoteCode.FORMAT_EXTRAS_DROPPED);
    assertThat(report.notes().get(0).message()).endsWith("weights");
  }

  @Test
  void aMeshWithoutNodesOrElementsIsBadInput() {
    assertThatThrownBy(() -> write(new MeshBuilder().build(), Feature.values()))
        .isInstanceOf(BadInputException.class)
        .hasMessage("has no nodes");
    assertThatThrownBy(() -> write(new MeshBuilder(0, 0, 0).build()))
        .isInstanceOf(BadInputException.class)
        .hasMessage("has no elements");
  }

  @Test
  void aWireIsBeyondAWriterOfSolidsAndCannotBeExtruded() {
    assertThatThrownBy(
            () -> write(new MeshBuilder(0, 0, 0, 1, 0, 0).cells(Shape.LINE, 0, 1).build()))
        .isInstanceOfSatisfying(
            TargetLimitException.class, refusal -> assertThat(refusal.hint()).isEmpty());
  }

  @Test
  void tooHighAnOrderIsRefusedWithTheHighest() {
    Mesh curved = MeshConv.create().edit(Meshes.box(1), report).order(2).mesh();
    assertThatThrownBy(() -> write(curved))
        .isInstanceOf(TargetLimitException.class)
        .satisfies(Refusals.hintsAt("order", "1"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void noInputIsEverReplaced() throws IOException {
    Path input = Files.writeString(folder.resolve("in.msh"), Texts.GMSH_2);
    Path merged = Files.writeString(folder.resolve("merged.msh"), Texts.GMSH_2);
    Pipeline pipeline = pipeline(Options.NONE.with(EditOptions.MERGE, merged));
    for (Path output : List.of(input, merged)) {
      assertThatThrownBy(() -> pipeline.convert(input, output))
          .isInstanceOf(IllegalArgumentException.class);
      assertThat(output).content(StandardCharsets.UTF_8).isEqualTo(Texts.GMSH_2);
    }
  }
}

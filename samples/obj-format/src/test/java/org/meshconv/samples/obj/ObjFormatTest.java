package org.meshconv.samples.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

class ObjFormatTest {
  private static final String VERTICES = "v 0 0 0\nv 1.5 0 0\nv 0 2e0 0\n";

  @TempDir Path folder;
  private final MeshReader reader = new ObjFormat().reader().orElseThrow();
  private final Context context = Context.of(Options.NONE);

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a"), text);
  }

  @Test
  void theFormatIsFoundAsAService() {
    Format format =
        MeshConv.create().formats().stream()
            .filter(ObjFormat.class::isInstance)
            .findFirst()
            .orElseThrow();
    assertThat(format.name()).isEqualTo("obj");
    assertThat(format.description()).contains("OBJ");
    assertThat(format.extensions()).containsExactly(".obj");
  }

  @Test
  void aFileIsKnownByAVertex() throws IOException {
    assertThat(reader.recognises(file("# a triangle\n" + VERTICES))).isTrue();
    assertThat(reader.recognises(file("$MeshFormat\n4.1 0 8\n"))).isFalse();
  }

  @Test
  void trianglesCountTheirVerticesFromOne() throws IOException {
    Mesh mesh = reader.read(file("# comment\n\n" + VERTICES + "f 2/7/7 3//1 1\n"), context);
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    assertThat(zone.points().toArray()).containsExactly(0, 0, 0, 1.5, 0, 0, 0, 2, 0);
    assertThat(((ElementBlock) zone.blocks().get(0)).nodes()).isEqualTo(Ints.of(1, 2, 0));
    assertThat(context.report().notes()).isEmpty();
  }

  @Test
  void otherLinesAreReportedOnceForEachKind() throws IOException {
    reader.read(file(VERTICES + "vn 0 0 1\nvn 0 1 0\nusemtl steel\nf 1 2 3\n"), context);
    Report report = context.report();
    assertThat(report.notes())
        .extracting(report::codeOf, Report.Note::message)
        .containsExactly(
            tuple(NoteCode.CONTENT_DROPPED, "the lines that begin with vn"),
            tuple(NoteCode.CONTENT_DROPPED, "the lines that begin with usemtl"));
  }

  @Test
  void theWriterCountsFromOneAndGetsMergedNodes() throws IOException {
    Mesh apart =
        new MeshBuilder(0, 0, 0, 1.5, 0, 0, 0, 2, 0, 1.5, 0, 0, 2, 2, 0, 0, 2, 0)
            .cells(Shape.TRIANGLE, 0, 1, 2, 3, 4, 5)
            .build();
    MeshConv.create().write(apart, folder.resolve("a.obj"));
    assertThat(folder.resolve("a.obj"))
        .hasContent("v 0 0 0\nv 1.5 0 0\nv 0 2 0\nv 2 2 0\nf 1 2 3\nf 2 4 3");
  }

  @ParameterizedTest
  @CsvSource({
    "v 1 2, line 4: expected three values",
    "f 1 2 3 1, line 4: expected three values",
    "f 1 2 x, line 4: expected a whole number",
    "f 1 2 4, line 4: the vertex is 4"
  })
  void aFaultyLineIsRefused(String line, String cause) {
    assertThatThrownBy(() -> reader.read(file(VERTICES + line), context))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}

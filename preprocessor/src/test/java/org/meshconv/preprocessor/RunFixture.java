package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Runs parameter files in a temporary folder, on meshes that are held in memory. */
abstract class RunFixture implements ParameterRun.Inputs {
  static final String WALL = "BoundaryName=wall\nBoundaryType=(/4,1,0,0/)\n";
  static final String UNIT_CUBE =
      "Corner=(/0,0,0,,1,0,0,,1,1,0,,0,1,0,,0,0,1,,1,0,1,,1,1,1,,0,1,1/)\n";

  @TempDir Path folder;
  final Map<String, Mesh> meshes = new HashMap<>();
  final Context context = Context.of(Options.NONE);

  @Override
  public Path path(String name) {
    return folder.resolve(name);
  }

  @Override
  public Mesh mesh(String name, Report report) {
    return Objects.requireNonNull(meshes.get(name), name);
  }

  /** Returns a file of the given lines, and after them the defaults for keys that they lack. */
  static String file(String defaults, String... lines) {
    String own = String.join("\n", lines) + "\n";
    return own
        + ("ProjectName=p\n" + defaults)
            .lines()
            .filter(line -> !("\n" + own).contains("\n" + line.substring(0, line.indexOf('=') + 1)))
            .collect(Collectors.joining("\n"));
  }

  /** Returns a file of Mode 1, by default for a unit cube of one cell with walls all around. */
  static String box(String... lines) {
    return file(
        "Mode=1\nnZones=1\nnElems=1,1,1\nBCIndex=1,1,1,1,1,1\nelemtype=108\n" + UNIT_CUBE + WALL,
        lines);
  }

  /** Returns a file of Mode 11, with the same defaults. */
  static String block(String... lines) {
    return file("Mode=11\nnElems=1,1,1\nBCIndex=1,1,1,1,1,1\n" + WALL, lines);
  }

  ParameterRun.Result result(String text) {
    try {
      return ParameterRun.of(Files.writeString(path("hopr.ini"), text), this, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Mesh run(String text) {
    return result(text).mesh();
  }

  void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> run(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(path("hopr.ini") + ": ")
        .hasMessageContaining(cause);
  }

  List<String> notes(NoteCode code) {
    Report report = context.report();
    return report.notes().stream()
        .filter(note -> report.codeOf(note) == code)
        .map(Report.Note::message)
        .toList();
  }

  /** Returns the nodes of all cells. Those of a structured zone come with i running fastest. */
  static List<Vector> nodes(Mesh mesh) {
    if (mesh.zones().get(0) instanceof UnstructuredZone) {
      return Meshes.cells(mesh).stream().flatMap(cell -> cell.nodes().stream()).toList();
    }
    return mesh.zones().stream()
        .map(zone -> ((CurvilinearZone) zone).points())
        .flatMap(points -> IntStream.range(0, points.size()).mapToObj(points::at))
        .toList();
  }

  /** Asserts the values that the nodes have along an axis, from the lowest. */
  static void assertPlanes(Mesh mesh, int axis, double... expected) {
    double[] found =
        nodes(mesh).stream()
            .mapToDouble(node -> Math.round(node.get(axis) * 1e9) / 1e9)
            .distinct()
            .sorted()
            .toArray();
    assertThat(found).containsExactly(expected, within(1e-9));
  }

  static void assertHasNode(Mesh mesh, Vector position) {
    assertThat(nodes(mesh).stream().mapToDouble(position::distance).min().orElseThrow())
        .as("distance from %s", position)
        .isLessThan(1e-12);
  }

  static Condition.Code code(Mesh mesh, String boundary) {
    return mesh.group(boundary).orElseThrow().condition().code();
  }
}

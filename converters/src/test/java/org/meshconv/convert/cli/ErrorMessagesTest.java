package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.StubFormat;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;
import org.meshconv.model.MemoryException;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** The library words a refusal without flags, and the command line adds them. */
class ErrorMessagesTest {
  /** A coordinate whose bytes are easy to find in a file. */
  private static final float MARKER = 1234.5f;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeInput() {
    shell = new Shell(folder);
    shell.write("box.msh", Meshes.box(1));
  }

  private void assertHint(String line, String flag) {
    Program program = shell.run(line);
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err())
        .startsWith("error: ")
        .endsWith(" (see " + flag + ")\n")
        .containsOnlyOnce("--");
    assertThat(shell.run("--help").result())
        .containsPattern("(?m)^  " + flag.split(" ", -1)[0] + "\\s");
  }

  private void replaceBytes(String name, byte[] from, byte[] to) throws IOException {
    String bytes = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
    Files.writeString(
        folder.resolve(name),
        bytes.replace(
            new String(from, StandardCharsets.ISO_8859_1),
            new String(to, StandardCharsets.ISO_8859_1)),
        StandardCharsets.ISO_8859_1);
  }

  private static byte[] bytes(float value) {
    return ByteBuffer.allocate(Float.BYTES).order(ByteOrder.LITTLE_ENDIAN).putFloat(value).array();
  }

  private Program failing(String line, Error failure) {
    return shell.run(
        line,
        () ->
            new Formats(
                List.of(
                    StubFormat.reading(
                        "stub",
                        report -> {
                          throw failure;
                        }))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@out.h5 --strict | --strict",
        "@out.h5 --bc typo=2,0,0,0 | --bc NAME=TYPE",
        "@out.h5 --periodic xmin:typo | --periodic A:B",
        "@out.h5 --periodic xmin:ymax | --tolerance T",
        "@out.cgns --order 5 | --order 4",
        "@out.cgns --order 2 --polyhedra | --order 1",
        "@out.ah5 --scale 1e60 | --precision double",
        "@out.ah5 --shift 1e12,0,0 | --precision double"
      })
  void aHintBecomesAFlagThatExists(String rest, String flag) {
    assertHint("@box.msh " + rest, flag);
  }

  @Test
  void aFlatMeshForHoprHintsAtExtrusion() {
    shell.write(
        "flat.msh",
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0).cells(Shape.TRIANGLE, 0, 1, 2).build());
    assertHint("@flat.msh @out.h5", "--extrude LENGTH,LAYERS");
  }

  @Test
  void aTruePolyhedronHintsAtSplitting() {
    Points points = Points.of(0, 0, 0, 2, 0, 0, 3, 1, 0, 1, 2, 0, -1, 1, 0, 1, 1, 1);
    PolygonBlock faces =
        new PolygonBlock(
            "faces",
            Ints.of(0, 5, 8, 11, 14, 17, 20),
            Ints.of(4, 3, 2, 1, 0, 0, 1, 5, 1, 2, 5, 2, 3, 5, 3, 4, 5, 4, 0, 5),
            Numbering.from(1));
    PolyhedronBlock cell =
        new PolyhedronBlock("cell", Ints.of(0, 6), Ints.range(0, 6), Numbering.from(7));
    shell.write("tent.cgns", Meshes.of(new UnstructuredZone("tent", points, List.of(faces, cell))));
    assertHint("@tent.cgns @out.msh", "--split-polyhedra");
    shell.run("@tent.cgns @out.msh --split-polyhedra").result();
    assertThat(Meshes.volume(shell.read("out.msh"))).isCloseTo(5.0 / 3, within(1e-12));
  }

  @Test
  void polyhedraCannotBeConnectedAsBlocks() {
    shell.run("@box.msh @box.cgns --polyhedra").result();
    assertHint("@box.cgns @out.cgns --connect-blocks", "--connect-blocks");
  }

  @Test
  void aBaseWithoutZonesHintsAtAnother() throws IOException {
    shell.run("@box.msh @box.cgns --cgns-container adf").result();
    replaceBytes(
        "box.cgns",
        "Zone_t".getBytes(StandardCharsets.US_ASCII),
        "None_t".getBytes(StandardCharsets.US_ASCII));
    assertHint("@box.cgns @out.h5", "--base NAME");
  }

  @Test
  void aFaultyAmeletMeshHintsAtTheOthers() throws IOException {
    Doubles axis = Doubles.of(0, 1);
    shell.write(
        "two.ah5",
        Meshes.of(
            new CartesianZone("good", axis, axis, axis),
            new CartesianZone("bad", Doubles.of(2, MARKER), axis, axis)));
    replaceBytes("two.ah5", bytes(MARKER), bytes(Float.NaN));
    assertHint("@two.ah5 @out.msh", "--mesh NAME");
  }

  /** A hint that asks an option for its name is right by itself; one that spells it may not be. */
  @Test
  void everyHintThatTheSourcesSpellNamesAnOption() throws IOException {
    Set<String> options = new HashSet<>();
    for (Command command : Main.commands()) {
      Arguments.known(command, Formats.load()).forEach(option -> options.add(option.name()));
    }
    StringBuilder sources = new StringBuilder();
    for (Path module : subfolders(Path.of(".."))) {
      if (Files.isDirectory(module.resolve("src/main/java"))) {
        try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
          for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
            sources.append(Files.readString(file));
          }
        }
      }
    }
    assertThat(sources.indexOf(".withHint(")).isPositive();
    assertThat(options)
        .containsAll(
            Pattern.compile("\\.withHint\\(\\s*\"([^\"]*)\"")
                .matcher(sources)
                .results()
                .map(match -> match.group(1))
                .toList());
  }

  private static List<Path> subfolders(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      return children.toList();
    }
  }

  @Test
  void aRefusalWithoutAHintIsItsMessage() {
    assertThat(ErrorMessages.describe(new BadInputException("a.msh: line 3: too short")))
        .isEqualTo("a.msh: line 3: too short");
  }

  @Test
  void aMemoryRefusalNamesTheVariableAndTheEstimate() {
    assertThat(ErrorMessages.describe(new MemoryException("it needs 384 MB", 384)))
        .isEqualTo("it needs 384 MB; give that with MESHCONV_OPTS=-Xmx384m");
  }

  @Test
  void anExhaustedHeapIsAMemoryRefusalOfTheInput() {
    Program program = failing("info @box.msh", new OutOfMemoryError());
    assertThat(program.status()).isEqualTo(1);
    assertThat(program.err())
        .matches("error: box.msh: .* estimated (\\d+) MB; give that with MESHCONV_OPTS=-Xmx\\1m\n");
  }

  @Test
  void aFaultOfOurOwnIsOneLineAndDebugAddsItsTrace() {
    String line =
        "error: meshconv itself failed (IllegalStateException); please report this with the output"
            + " of --debug\n";
    Supplier<Formats> faulty =
        () -> {
          throw new IllegalStateException("unforeseen");
        };
    assertThat(shell.run("formats", faulty)).isEqualTo(new Program(1, "", line));
    assertThat(shell.run("formats --debug", faulty).err())
        .startsWith(line)
        .contains("unforeseen", "\tat ");
    assertThat(ErrorMessages.explain(new StackOverflowError(), List.of("a.cgns", "b.h5")))
        .startsWith("a.cgns: meshconv itself failed (StackOverflowError)");
  }

  @Test
  void aBrokenPlugInIsNamed() {
    assertThat(
            shell.run(
                "formats",
                () -> {
                  throw new ServiceConfigurationError("Provider example.Obj not found");
                }))
        .isEqualTo(
            new Program(
                1,
                "",
                "error: a format plug-in cannot be loaded: Provider example.Obj not found\n"));
  }
}

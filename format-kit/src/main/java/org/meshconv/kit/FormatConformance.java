package org.meshconv.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.TargetLimitException;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * The tests that every format must pass. Extend this class in a JUnit 5 test:
 *
 * <pre>{@code
 * class ObjConformanceTest extends FormatConformance {
 *   protected Format format() {
 *     return new ObjFormat();
 *   }
 * }
 * }</pre>
 *
 * <p>A writer is given generated meshes of all kinds. It may refuse any with a {@link
 * TargetLimitException}; of the others, all must come back, or be reported as lost with the code
 * that fits. A round trip cannot show a mistake that the reader and the writer share, so also test
 * against files of other programs.
 */
public abstract class FormatConformance {
  /** Makes the tests. */
  protected FormatConformance() {}

  /** Returns the format to test. */
  protected abstract Format format();

  /** Returns the options to read and write with. */
  protected Options options() {
    return Options.NONE;
  }

  /**
   * Puts sound files of the format into a folder, and returns those to open. A format without a
   * writer must give some.
   */
  protected List<Path> inputs(Path folder) throws IOException {
    return List.of();
  }

  /**
   * Returns whether the format has counts or end marks by which a reader can tell that a file is
   * cut short. If not, such a file may read as a smaller mesh.
   */
  protected boolean marksItsEnd() {
    return true;
  }

  private MeshConv converter() {
    return MeshConv.create(List.of(format())).withOptions(options()).to(format().name());
  }

  /** The name and the endings are such as the command line can take. */
  @Test
  public void describesItself() {
    Format format = format();
    assertTrue(format.name().matches("[a-z][a-z0-9-]*"), "the name is one word in lower case");
    assertFalse(format.description().isBlank(), "it has a description");
    assertTrue(
        format.reader().isPresent() || format.writer().isPresent(), "it has a reader or a writer");
    for (String extension : format.extensions()) {
      assertTrue(
          extension.matches("(\\.[a-z0-9_]+)+"),
          "'" + extension + "' is in lower case, with its dot");
    }
  }

  /** Each generated mesh comes back as it was, but for what is reported. */
  @Test
  public void losesNothingInSilence(@TempDir Path folder) {
    assumeTrue(
        format().reader().isPresent() && format().writer().isPresent(),
        "needs a reader and a writer");
    Set<Feature> features = format().writer().orElseThrow().features();
    List<String> faults = new ArrayList<>();
    for (Written written : writeAll(folder)) {
      Report reading = new Report();
      Mesh back = converter().read(written.file, reading);
      Set<NoteCode> notes = new HashSet<>(written.notes);
      // What a reader drops of the writer's own file is no excuse.
      reading.notes().stream()
          .filter(note -> note.kind() == Report.Kind.NOTE)
          .map(reading::codeOf)
          .forEach(notes::add);
      for (String fault : Comparison.faults(written.sample.mesh(), back, notes, features)) {
        faults.add(written.sample.name() + ": " + fault);
      }
    }
    requireNone(faults);
  }

  /** The writer takes a mesh with each feature that it states, and reports no loss of it. */
  @Test
  public void holdsTheFeaturesThatItStates(@TempDir Path folder) {
    assumeTrue(format().writer().isPresent(), "needs a writer");
    List<Written> all = writeAll(folder);
    assertFalse(all.isEmpty(), "the writer refuses every mesh");
    List<String> faults = new ArrayList<>();
    for (Feature feature : format().writer().orElseThrow().features()) {
      if (all.stream()
          .noneMatch(written -> written.sample.feature() == feature && holds(written))) {
        faults.add("the writer states " + feature + ", but refuses or drops it in every mesh");
      }
    }
    requireNone(faults);
  }

  private static boolean holds(Written written) {
    return !written.notes.contains(NoteCode.PERIODICITY_DROPPED)
        && !written.notes.contains(NoteCode.FIELDS_DROPPED);
  }

  /** The same mesh gives the same bytes. */
  @Test
  public void writesTheSameBytesAgain(@TempDir Path folder) throws IOException {
    assumeTrue(format().writer().isPresent(), "needs a writer");
    writeAll(Files.createDirectory(folder.resolve("first")));
    writeAll(Files.createDirectory(folder.resolve("second")));
    for (Path first : Truncation.filesOf(folder.resolve("first"))) {
      Path name = folder.resolve("first").relativize(first);
      assertEquals(
          -1,
          Files.mismatch(first, folder.resolve("second").resolve(name)),
          name + " differs at this byte");
    }
  }

  /** A file that is cut short is refused with a {@link MeshException}, or its loss is reported. */
  @Test
  public void noticesTruncatedFiles(@TempDir Path folder) throws IOException {
    assumeTrue(format().reader().isPresent(), "needs a reader");
    List<Path> files = new ArrayList<>(inputs(Files.createDirectory(folder.resolve("given"))));
    if (format().writer().isPresent()) {
      // The sample of each kind that comes first stands for its like.
      Set<Optional<Feature>> kinds = new HashSet<>();
      for (Written written : writeAll(folder)) {
        if (kinds.add(Optional.ofNullable(written.sample.feature()))) {
          files.add(written.file);
        }
      }
    }
    assertFalse(files.isEmpty(), "a format without a writer must override inputs");
    List<String> faults = new ArrayList<>();
    for (Path file : files) {
      faults.addAll(new Truncation(converter(), file, marksItsEnd()).faults());
    }
    requireNone(faults);
  }

  /** The reader leaves files of other kinds to other formats. */
  @Test
  public void recognisesNoForeignFile(@TempDir Path folder) throws IOException {
    assumeTrue(format().reader().isPresent(), "needs a reader");
    MeshReader reader = format().reader().orElseThrow();
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    String ending = format().extensions().stream().findFirst().orElse("");
    for (byte[] content :
        List.of(noise, new byte[64], "Notes on a mesh\n".getBytes(StandardCharsets.UTF_8))) {
      assertFalse(
          reader.recognises(Files.write(folder.resolve("foreign" + ending), content)),
          "takes noise, zeros or prose for a mesh");
    }
    assertFalse(format().isFolder() && reader.recognises(folder), "takes any folder for a mesh");
  }

  /** A sample that the writer has taken, and the codes of the notes that this gave. */
  private record Written(Sample sample, Path file, Set<NoteCode> notes) {}

  private List<Written> writeAll(Path folder) {
    String ending = format().extensions().stream().findFirst().orElse("");
    List<Written> written = new ArrayList<>();
    for (Sample sample : Samples.upTo(format().writer().orElseThrow().maxOrder())) {
      Path file = folder.resolve(sample.name().replaceAll("\\W+", "-") + ending);
      try {
        Report report = converter().write(sample.mesh(), file);
        written.add(
            new Written(
                sample,
                file,
                report.notes().stream().map(report::codeOf).collect(Collectors.toSet())));
      } catch (TargetLimitException e) {
        // A format need not hold every kind of mesh, as long as it says so.
      }
    }
    return written;
  }

  private static void requireNone(List<String> faults) {
    if (!faults.isEmpty()) {
      fail(String.join("\n", faults));
    }
  }
}

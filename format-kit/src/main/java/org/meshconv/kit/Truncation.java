package org.meshconv.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Report;

/** Cuts a file short at many places, and finds the cuts that a reader takes badly. */
final class Truncation {
  private static final int CUTS = 40;

  private final MeshConv converter;
  private final Path input;
  private final boolean marksItsEnd;

  /** Takes a file or a folder that the converter reads. */
  Truncation(MeshConv converter, Path input, boolean marksItsEnd) {
    this.converter = converter;
    this.input = input;
    this.marksItsEnd = marksItsEnd;
  }

  /** Returns the faults in words. Each file is whole again afterwards. */
  List<String> faults() throws IOException {
    Report report = new Report();
    Mesh whole = converter.read(input, report);
    List<String> faults = new ArrayList<>();
    for (Path file : filesOf(input)) {
      byte[] bytes = Files.readAllBytes(file);
      for (int cut = 0; cut < CUTS; cut++) {
        int length = (int) ((long) bytes.length * cut / CUTS);
        Files.write(file, Arrays.copyOf(bytes, length));
        fault(whole, report)
            .ifPresent(
                fault ->
                    faults.add(
                        file.getFileName()
                            + " cut to "
                            + length
                            + " of "
                            + bytes.length
                            + " bytes "
                            + fault));
      }
      Files.write(file, bytes);
    }
    return faults;
  }

  /** Returns a file itself, or all files in a folder, in the order of their names. */
  static List<Path> filesOf(Path input) throws IOException {
    try (Stream<Path> all = Files.walk(input)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private Optional<String> fault(Mesh whole, Report ofWhole) {
    Report report = new Report();
    Mesh part;
    try {
      part = converter.read(input, report);
    } catch (MeshException e) {
      return Optional.empty();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Optional.of("is refused with " + e + ", where a MeshException belongs");
    }
    boolean isNoticed =
        !ofWhole
            .notes()
            .containsAll(
                report.notes().stream().filter(note -> note.kind() != Report.Kind.NOTE).toList());
    if (!marksItsEnd || isNoticed || converter.diff(whole, part).isSame()) {
      return Optional.empty();
    }
    return Optional.of("reads as another mesh, without a word");
  }
}

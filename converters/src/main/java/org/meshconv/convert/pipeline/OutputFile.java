package org.meshconv.convert.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.AtomicFolder;
import org.meshconv.io.Phrases;
import org.meshconv.io.Siblings;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** An output: a file, a gzipped file or a folder, which appears as a whole or not at all. */
final class OutputFile {
  static final String GZIP_ENDING = ".gz";

  private final Path name;
  private final Format format;

  /** The file or folder that is replaced. */
  private final Path target;

  private OutputFile(Path name, Format format, Path target) {
    this.name = name;
    this.format = format;
    this.target = target;
  }

  /** Refuses an output that cannot be written, before any time is spent on its content. */
  static OutputFile of(Path name, Format format) {
    if (!format.isFolder()) {
      AtomicFile.requireWritable(name);
      format.companions().forEach(ending -> AtomicFile.requireWritable(companion(name, ending)));
      return new OutputFile(name, format, name);
    }
    Path folder = format.writer().orElseThrow().folderWithin(name);
    AtomicFolder.requireWritable(name, folder);
    try {
      Optional<MeshReader> reader = format.reader();
      if (AtomicFolder.isFilled(folder)
          && !(reader.isPresent() && reader.get().recognises(folder))) {
        throw new FileAccessException(
                "would be replaced as a whole, but holds other files than a mesh of "
                    + format.name()
                    + "; move them away, or name another output")
            .in(folder);
      }
    } catch (IOException e) {
      throw MeshException.of(folder, e);
    }
    return new OutputFile(name, format, folder);
  }

  private static Path companion(Path file, String ending) {
    return file.resolveSibling(Siblings.stem(file) + ending);
  }

  private static boolean isNamedGzip(Path name) {
    return name.toString().toLowerCase(Locale.ROOT).endsWith(GZIP_ENDING);
  }

  /** Refuses an input that writing would destroy. */
  void requireApartFrom(Path input) {
    for (String ending : format.companions()) {
      if (AtomicFile.isSame(companion(name, ending), companion(input, ending))) {
        throw new FileAccessException(
                "belongs to the input "
                    + input
                    + ", and would be replaced; give the output another name")
            .in(companion(name, ending));
      }
    }
    try {
      if (format.isFolder()
          && Files.exists(input)
          && Files.exists(target)
          && input.toRealPath().startsWith(target.toRealPath())) {
        throw new FileAccessException("holds the input " + input + "; name another output")
            .in(target);
      }
    } catch (IOException e) {
      // A pipe has no real path, and lies in no folder.
    }
  }

  void write(AtomicFile.Content own, Report report) {
    if (format.isFolder()) {
      AtomicFolder.write(
          target,
          temporary -> {
            own.writeTo(temporary);
            reportRemoved(temporary, report);
          });
      return;
    }
    AtomicFile.Content content = own;
    for (String ending : format.companions()) {
      content = AtomicFile.withCompanion(content, ending, companion(name, ending));
    }
    if (isNamedGzip(name) && format.isText()) {
      AtomicFile.write(target, AtomicFile.gzipped(content));
    } else {
      if (isNamedGzip(name)) {
        report.add(
            NoteCode.NOT_COMPRESSED,
            name + " is not compressed, because " + format.name() + " is no text format");
      }
      AtomicFile.write(target, content);
    }
  }

  private void reportRemoved(Path replacement, Report report) throws IOException {
    if (!Files.isDirectory(target)) {
      return;
    }
    try (Stream<Path> members = Files.list(target)) {
      List<String> removed =
          members
              .map(member -> String.valueOf(member.getFileName()))
              .filter(
                  member -> !Files.exists(replacement.resolve(member.replaceFirst("\\.gz$", ""))))
              .sorted()
              .toList();
      if (!removed.isEmpty()) {
        report.add(
            NoteCode.FILES_REMOVED,
            target + " was replaced as a whole, and no longer has " + Phrases.list(removed));
      }
    }
  }
}

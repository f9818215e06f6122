package org.meshconv.convert.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.meshconv.io.Siblings;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.Mesh;
import org.meshconv.ops.inspect.AuditingReader;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.Format;

/** An input file or folder: checked, unpacked if it is gzipped, and with its format known. */
public final class InputFile implements AutoCloseable {
  private final UnpackedFile file;
  private final Format format;

  private InputFile(UnpackedFile file, Format format) {
    this.file = file;
    this.format = format;
  }

  public static InputFile open(Path path, Formats formats) {
    UnpackedFile file = Files.isDirectory(path) ? UnpackedFile.asItIs(path) : UnpackedFile.of(path);
    try {
      return new InputFile(file, file.guarded(() -> formats.detect(file.path())));
    } catch (RuntimeException | Error e) {
      file.close();
      throw e;
    }
  }

  public Format format() {
    return format;
  }

  /** Returns the version of the format that the file states, or an empty text. */
  public String version() {
    return file.guarded(() -> format.reader().orElseThrow().version(file.path()));
  }

  public Mesh read(Context context) {
    Context reading = Siblings.of(file.name(), context);
    return complete(
        file.guarded(() -> format.reader().orElseThrow().read(file.path(), reading)), context);
  }

  /** Reads the mesh for a check, which then spares some formats' audits a second reading. */
  public AuditingReader.Reading readForCheck(Context context) {
    if (format.reader().orElseThrow() instanceof AuditingReader reader) {
      return complete(file.guarded(() -> reader.readForCheck(file.path(), context)), context);
    }
    return new AuditingReader.Reading(read(context), (connected, later, faults) -> false);
  }

  private static <T> T complete(T result, Context context) {
    // A reader may have skipped, as faulty, what an interrupt kept it from reading.
    context.withoutProgress().progress("reading", 1);
    return result;
  }

  /** Passes on whatever the file states that its own mesh contradicts. */
  public void audit(Context context, Consumer<Fault> faults) {
    file.guarded(
        () -> {
          format.reader().orElseThrow().audit(file.path(), context, faults);
          return format; // The guard wants some result.
        });
  }

  @Override
  public void close() {
    file.close();
  }
}

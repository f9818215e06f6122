package org.meshconv.convert.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.Destination;
import org.meshconv.io.Phrases;
import org.meshconv.io.StrictMode;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.fit.StagedWriter;
import org.meshconv.ops.support.Heap;
import org.meshconv.plugin.FittedWriter;
import org.meshconv.plugin.MeshForm;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

/** One conversion: detect, read, edit, fit to the target, write, report. */
public final class Pipeline {
  /** About what a reader holds of each zone's structure in the file, until it returns. */
  private static final long STRUCTURE_BYTES_PER_ZONE = 20_000;

  private final Formats formats;
  private final Options options;
  private final Progress progress;

  public Pipeline(Formats formats, Options options, Progress progress) {
    this.formats = formats;
    this.options = options;
    this.progress = progress;
  }

  public Formats formats() {
    return formats;
  }

  /** Returns a context that wants every feature. */
  public Context context(Report report) {
    return new Context(options, report, progress, EnumSet.allOf(Feature.class));
  }

  /** Reads a file of any format. */
  public Mesh read(Path input, Context context) {
    try (InputFile source = InputFile.open(input, formats)) {
      return source.read(context);
    }
  }

  /**
   * Converts a file.
   *
   * @throws IllegalArgumentException if the output is the input, or has no format
   */
  public Report convert(Path input, Path output) {
    if (AtomicFile.isSame(input, output)) {
      throw new IllegalArgumentException(output + " is the input itself; name another output");
    }
    Format target = formats.target(output, options);
    MeshWriter writer = target.writer().orElseThrow();
    OutputFile file = OutputFile.of(output, target);
    file.requireApartFrom(input);
    Edits.mergedFiles(options).forEach(file::requireApartFrom);
    writer.prepare();
    Context context = new Context(options, new Report(), progress, writer.features());
    Context reading = Destination.of(target.name(), context);
    if (writer instanceof FittedWriter<?> fitted
        && fitted.form().equals(MeshForm.polyhedra())
        && !Edits.areRequested(options)) {
      reading = Destination.asFaces(reading);
    }
    Runnable writing = readAndFit(input, reading, target, output, context);
    try {
      writing.run();
    } catch (MeshException e) {
      throw e.in(input);
    }
    return context.report();
  }

  /** The mesh is a variable of this method alone, so that it can be released before the writing. */
  private Runnable readAndFit(
      Path input, Context reading, Format target, Path output, Context context) {
    Mesh mesh = read(input, reading);
    Heap.reclaim(STRUCTURE_BYTES_PER_ZONE * mesh.zones().size());
    try {
      return fit(edited(mesh, output, context), target, output, context);
    } catch (MeshException e) {
      throw e.in(input);
    }
  }

  /** Returns a mesh merged with any further inputs, and changed as the options ask. */
  public Mesh edited(Mesh mesh, Path output, Context context) {
    List<Mesh> meshes = new ArrayList<>(List.of(mesh));
    for (Path other : Edits.mergedFiles(options)) {
      if (AtomicFile.isSame(other, output)) {
        throw new IllegalArgumentException(output + " is an input itself; name another output");
      }
      String target = formats.target(output, options).name();
      meshes.add(read(other, Destination.mergedInto(target, context)));
    }
    return Edits.applyRequested(Merging.meshes(meshes, context.report()), context);
  }

  /**
   * Fits a mesh to a format and writes it. The last checks come after the encoding, which can still
   * add losses, and before the file takes its name.
   */
  public static void write(Mesh mesh, Format target, Path output, Context context) {
    fit(mesh, target, output, context).run();
  }

  /** Returns the writing that is left to do. */
  private static Runnable fit(Mesh mesh, Format target, Path output, Context context) {
    OutputFile file = OutputFile.of(output, target);
    List<String> boundaries = List.copyOf(BoundaryEdits.boundaryNames(mesh));
    StagedWriter.Encoder fitted = Fit.to(target, mesh, context);
    return () ->
        file.write(
            temporary -> {
              fitted.writeTo(temporary);
              requireRulesUsed(boundaries, context);
              StrictMode.enforce(context);
              context.progress("writing", 1);
            },
            context.report());
  }

  /**
   * A pattern that matches nothing is a typing error, and would leave a boundary with a wrong type.
   */
  private static void requireRulesUsed(List<String> boundaries, Context context) {
    for (BoundaryRule rule : context.options().all(ConnectOptions.BC)) {
      Set<String> names = new LinkedHashSet<>(boundaries);
      context
          .report()
          .summary()
          .ifPresent(
              summary -> summary.boundaries().forEach(boundary -> names.add(boundary.name())));
      if (names.stream().noneMatch(rule::matches)) {
        throw new BadInputException(
                "the boundary type for '"
                    + rule.pattern()
                    + "' matches none of the boundaries, which are "
                    + Phrases.list(names))
            .withHint(ConnectOptions.BC.name(), ConnectOptions.BC.argument());
      }
    }
  }
}

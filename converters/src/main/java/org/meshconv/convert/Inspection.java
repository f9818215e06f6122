package org.meshconv.convert;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.InputFile;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.io.Destination;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

/** Reads files in order to look at them, and makes each refusal name its file. */
final class Inspection {
  private final Formats formats;
  private final Options options;
  private final Progress progress;

  Inspection(Formats formats, Options options, Progress progress) {
    this.formats = formats;
    this.options = options;
    this.progress = progress;
  }

  /** Returns a new context that has no use for fields, nor for what only a writer would. */
  Context context() {
    return Destination.none(
        new Context(
            options, new Report(), progress, EnumSet.complementOf(EnumSet.of(Feature.FIELDS))));
  }

  MeshInfo info(Path path) {
    Context context =
        Destination.none(
            new Context(options, new Report(), progress, EnumSet.allOf(Feature.class)));
    return withFile(
        path,
        input -> MeshInfo.of(input.format().name(), input.version(), input.read(context), context));
  }

  CheckResult check(Path path) {
    Context context = context();
    return withFile(path, input -> CheckResult.of(input, context));
  }

  BufferedImage preview(Path path, Picture picture) {
    Context context = context();
    return withFile(path, input -> picture.draw(input.read(context), context));
  }

  DiffResult diff(Path first, Path second) {
    Context context = context();
    List<Mesh> meshes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    boolean bothHopr = true;
    for (Path path : List.of(first, second)) {
      try (InputFile input = InputFile.open(path, formats)) {
        bothHopr &= input.format() instanceof HoprFormat;
        names.add(input.format().name());
        meshes.add(input.read(context));
      }
    }
    try {
      return DiffResult.of(meshes.get(0), meshes.get(1), names, bothHopr, context);
    } catch (MeshException e) {
      throw e.at(first + " or " + second);
    }
  }

  private <T> T withFile(Path path, Function<InputFile, T> work) {
    try (InputFile input = InputFile.open(path, formats)) {
      return work.apply(input);
    } catch (MeshException e) {
      throw e.in(path);
    }
  }
}

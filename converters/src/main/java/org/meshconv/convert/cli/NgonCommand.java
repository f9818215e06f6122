package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.StrictMode;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv upgrade-ngon} and {@code downgrade-ngon}. */
final class NgonCommand implements Command {
  private static final Option<Boolean> IN_PLACE =
      Option.flag("in-place", "replace each FILE, once its new form is whole and on disk");

  private final NgonLayout layout;

  NgonCommand(NgonLayout layout) {
    this.layout = layout;
  }

  @Override
  public String name() {
    return layout == NgonLayout.OFFSETS ? "upgrade-ngon" : "downgrade-ngon";
  }

  @Override
  public String operands() {
    return "IN OUT";
  }

  @Override
  public String purpose() {
    return (layout == NgonLayout.OFFSETS
            ? "give a CGNS file's NGON_n, NFACE_n and MIXED sections offsets, for CGNS 4"
            : "interlace those sections again, for CGNS 3.3")
        + "; also --in-place FILE...";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return List.of(
        IN_PLACE,
        CgnsFormat.CONTAINER,
        NgonLayout.FLATTEN_LINKS,
        StrictMode.OPTION,
        Context.THREADS);
  }

  @Override
  public ExitStatus run(Invocation call) {
    if (!call.options().isOn(IN_PLACE)) {
      List<Path> paths = call.paths(2);
      if (AtomicFile.isSame(paths.get(0), paths.get(1))) {
        throw new UsageException(
            paths.get(1) + " is the input itself; name another output, or use --in-place");
      }
      rewrite(call, paths.get(0), paths.get(1));
      return ExitStatus.DONE;
    }
    ExitStatus status = ExitStatus.DONE;
    // Any number of files will do but none, and a refused one does not stop the others.
    for (Path file : call.paths(Math.max(1, call.operands().size()))) {
      try {
        rewrite(call, file, file);
      } catch (MeshException e) {
        call.console().warn("error: " + ErrorMessages.describe(e));
        status = ExitStatus.FAILED;
      }
    }
    return status;
  }

  private void rewrite(Invocation call, Path input, Path output) {
    Context context = call.pipeline().context(new Report());
    layout.rewrite(input, output, context);
    call.console().summary("wrote " + output, context.report());
  }
}

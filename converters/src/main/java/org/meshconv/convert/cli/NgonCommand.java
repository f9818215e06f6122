package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.rewrite.LayoutSurvey;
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

  private static final Option<Boolean> CHECK =
      Option.flag("check", "write nothing; give each FILE's layouts, and exit 1 if one needs this");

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
        + "; also --in-place FILE... and --check FILE...";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return List.of(
        IN_PLACE,
        CHECK,
        NgonLayout.ADD_NFACE,
        NgonLayout.ADD_PARENTS,
        CgnsFormat.CONTAINER,
        NgonLayout.FLATTEN_LINKS,
        StrictMode.OPTION,
        Context.THREADS);
  }

  @Override
  public ExitStatus run(Invocation call) {
    if (call.options().isOn(CHECK)) {
      for (Option<Boolean> writing :
          List.of(IN_PLACE, NgonLayout.ADD_NFACE, NgonLayout.ADD_PARENTS)) {
        if (call.options().isOn(writing)) {
          throw new UsageException("--check writes nothing, and so excludes --" + writing.name());
        }
      }
      return forEachFile(call, file -> check(call, file));
    }
    if (!call.options().isOn(IN_PLACE)) {
      List<Path> paths = call.paths(2);
      if (AtomicFile.isSame(paths.get(0), paths.get(1))) {
        throw new UsageException(
            paths.get(1) + " is the input itself; name another output, or use --in-place");
      }
      rewrite(call, paths.get(0), paths.get(1));
      return ExitStatus.DONE;
    }
    return forEachFile(
        call,
        file -> {
          rewrite(call, file, file);
          return true;
        });
  }

  /** Runs work that says whether all is well with a file. */
  private static ExitStatus forEachFile(Invocation call, Predicate<Path> work) {
    ExitStatus status = ExitStatus.DONE;
    // Any number of files will do but none, and a refused one does not stop the others.
    for (Path file : call.paths(Math.max(1, call.operands().size()))) {
      try {
        if (!work.test(file)) {
          status = ExitStatus.FAILED;
        }
      } catch (MeshException e) {
        call.console().warn("error: " + ErrorMessages.describe(e));
        status = ExitStatus.FAILED;
      }
    }
    return status;
  }

  private boolean check(Invocation call, Path file) {
    Context context = call.pipeline().context(new Report()).withoutProgress();
    LayoutSurvey survey = LayoutSurvey.of(file, layout == NgonLayout.OFFSETS, context);
    String verdict = survey.needsRewrite() ? "needs " + name() : "needs no " + name();
    Console console = call.console();
    console.result(
        file + ": " + survey.stamp() + "; " + (survey.faults().isEmpty() ? verdict : "is faulty"));
    survey.sections().forEach(line -> console.result("  " + line));
    survey.contradictions().forEach(line -> console.result("  contradiction: " + line));
    survey.faults().forEach(line -> console.result("  fault: " + line));
    return !survey.needsRewrite() && survey.faults().isEmpty();
  }

  private void rewrite(Invocation call, Path input, Path output) {
    Context context = call.pipeline().context(new Report());
    layout.rewrite(input, output, context);
    call.console().summary("wrote " + output, context.report());
  }
}

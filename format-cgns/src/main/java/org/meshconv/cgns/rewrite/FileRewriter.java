package org.meshconv.cgns.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.ReadBack;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.Phrases;
import org.meshconv.io.StrictMode;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** One rewrite of a file: plan the new tree, then stream the arrays into it. */
public final class FileRewriter {
  /**
   * What to write.
   *
   * @param offsets whether sections get the offset layout
   * @param adf the container, or null for the input's
   * @param flatten whether links to other files are replaced by their targets
   */
  public record Goal(boolean offsets, @Nullable Boolean adf, boolean flatten) {}

  private FileRewriter() {}

  public static void run(Path input, Path output, Goal goal, Context context) {
    boolean inPlace = AtomicFile.isSame(input, output);
    try (UnpackedFile plain = UnpackedFile.of(input)) {
      AtomicFile.requireWritable(output);
      if (inPlace && plain.isUnpacked()) {
        throw new BadInputException(
                "is gzipped, and so cannot be rewritten in place; name an output")
            .in(input);
      }
      plain.guarded(
          () -> {
            if (goal.adf == null ? Hdf5File.isHdf5(plain.path()) : !goal.adf) {
              Hdf5Output.prepare();
            }
            AtomicFile.write(
                output, temporary -> write(plain, output, temporary, goal, inPlace, context));
            return output;
          });
    }
  }

  /** The input is closed before the result takes its name, which Windows insists on. */
  private static void write(
      UnpackedFile plain, Path output, Path temporary, Goal goal, boolean inPlace, Context context)
      throws IOException {
    try (CgnsFile file = plain.guarded(() -> CgnsFile.open(plain.path()))) {
      boolean adf = goal.adf == null ? file.isAdf() : goal.adf;
      TreeCopier copy = new TreeCopier(file, goal, context);
      NewNode root = copy.plan();
      copy.storageChanges().reportLosses(file, inPlace, context.report());
      KeptLinks.report(copy.keptLinks(), output, adf, goal, context);
      if (!inPlace && Files.exists(output) && file.openedFiles().contains(output.toRealPath())) {
        throw new BadInputException(
            "links to " + output + ", which the output would replace; name another output");
      }
      TreeWriter.write(temporary, root, adf, copy.jobs(), context);
      if (inPlace) {
        requireFaithful(temporary, root, copy, context);
      }
      copy.storageChanges().reportUnpacking(plain.path(), temporary, adf, context.report());
      context
          .report()
          .add(
              NoteCode.SECTIONS_REWRITTEN,
              (copy.converted() == 0
                      ? "no section needed a new layout"
                      : "rewrote "
                          + Phrases.count(copy.converted(), "section")
                          + (goal.offsets ? " with offsets" : " as interlaced"))
                  + "; the stamp is "
                  + copy.stamp() / 1000.0);
      StrictMode.enforce(context);
    }
  }

  /** The input may be the only copy, so the result must prove itself before it takes its place. */
  private static void requireFaithful(Path result, NewNode root, TreeCopier copy, Context context)
      throws IOException {
    try {
      ReadBack.compare(result, root, copy.jobs(), context);
    } catch (MeshException e) {
      throw e.at("is left as it was, because its new form does not read back as written");
    }
  }
}

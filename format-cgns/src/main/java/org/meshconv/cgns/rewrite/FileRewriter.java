package org.meshconv.cgns.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewTree;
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
import org.meshconv.spi.Report;

/** One rewrite of a file: plan the new tree, then stream the arrays into it. */
public final class FileRewriter {

  private FileRewriter() {}

  /** Writes the output, which may be the input, whole or not at all. */
  public static void rewrite(Path input, Path output, RewriteOptions options, Context context) {
    boolean inPlace = AtomicFile.isSame(input, output);
    try (UnpackedFile unpacked = UnpackedFile.of(input)) {
      AtomicFile.requireWritable(output);
      if (inPlace && unpacked.isUnpacked()) {
        throw new BadInputException(
                "is gzipped, and so cannot be rewritten in place; name an output")
            .in(input);
      }
      unpacked.guarded(
          () -> {
            if (options.adf() == null ? Hdf5File.isHdf5(unpacked.path()) : !options.adf()) {
              Hdf5Output.prepare();
            }
            AtomicFile.write(
                output, temporary -> write(unpacked, output, temporary, options, inPlace, context));
            return output;
          });
    }
  }

  /** The input is closed before the result takes its name, which Windows insists on. */
  private static void write(
      UnpackedFile unpacked,
      Path output,
      Path temporary,
      RewriteOptions options,
      boolean inPlace,
      Context context)
      throws IOException {
    try (CgnsFile file = unpacked.guarded(() -> CgnsFile.open(unpacked.path()))) {
      boolean adf = options.adf() == null ? file.isAdf() : options.adf();
      Report report = context.report();
      if (options.addCells() || options.addParents()) {
        PolyhedralTables.complete(file.root(), options, context);
      }
      PlannedCopy copy = TreeCopier.plan(file, options, context);
      copy.storageChanges().reportLosses(file, inPlace, report);
      KeptLinks.reportRisks(copy.keptLinks(), output, adf, options.withOffsets(), report);
      if (!inPlace && Files.exists(output) && file.openedFiles().contains(output.toRealPath())) {
        throw new BadInputException(
            "links to " + output + ", which the output would replace; name another output");
      }
      TreeWriter.write(temporary, copy.tree(), adf, context);
      if (inPlace) {
        requireFaithful(temporary, copy.tree(), context);
      }
      copy.storageChanges().reportUnpacking(unpacked.path(), temporary, adf, report);
      report.add(
          NoteCode.SECTIONS_REWRITTEN,
          describeConversion(copy.convertedSections(), options)
              + "; the stamp is "
              + CgnsVersion.number(options.stamp(file)));
      StrictMode.enforce(context);
    }
  }

  private static String describeConversion(int sections, RewriteOptions options) {
    if (sections == 0) {
      return "no section needed a new layout";
    }
    return "rewrote "
        + Phrases.count(sections, "section")
        + (options.withOffsets() ? " with offsets" : " as interlaced");
  }

  /** The input may be the only copy, so the result must prove itself before it takes its place. */
  private static void requireFaithful(Path result, NewTree tree, Context context)
      throws IOException {
    try {
      ReadBack.compare(result, tree, context);
    } catch (MeshException e) {
      throw e.at("is left as it was, because its new form does not read back as written");
    }
  }
}

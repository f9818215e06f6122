package org.meshconv.cgns;

import java.nio.file.Path;
import java.util.Optional;
import org.meshconv.cgns.rewrite.FileRewriter;
import org.meshconv.cgns.rewrite.RewriteOptions;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * Rewrites the NGON_n, NFACE_n and MIXED sections of a CGNS file from one layout to the other, in
 * constant memory. Every other node is copied value for value, and old forms are brought up to date
 * so that the new version stamp is true.
 *
 * <p>Both methods take {@link CgnsFormat#CONTAINER} and {@link #FLATTEN_LINKS} from the context,
 * and add to its report. The output may be the input: it is replaced only once the result is whole,
 * and has been read back and compared with what was copied.
 */
public enum NgonLayout {
  /** With ElementStartOffset, for CGNS 4. */
  OFFSETS,
  /** With counts between the entries, for CGNS 3.3. */
  INTERLACED;

  /** Whether nodes of other files are brought in, in place of the links to them. */
  public static final Option<Boolean> FLATTEN_LINKS =
      Option.flag("flatten-links", "copy in what links to other files point to");

  /**
   * Writes the input in this layout, with the default options.
   *
   * @return the notes on what was changed
   * @throws MeshException if the input is faulty, a section has no form in this layout, a rewrite
   *     in place would lose something, or a file cannot be read or written
   */
  public Report rewrite(Path input, Path output) {
    Context context = Context.of(Options.NONE);
    rewrite(input, output, context);
    return context.report();
  }

  /**
   * Writes the input in this layout.
   *
   * @throws MeshException if the input is faulty, a section has no form in this layout, a rewrite
   *     in place would lose something, or a file cannot be read or written
   */
  public void rewrite(Path input, Path output, Context context) {
    Optional<Boolean> adf = context.options().get(CgnsFormat.CONTAINER).map(Container.ADF::equals);
    FileRewriter.rewrite(
        input,
        output,
        new RewriteOptions(
            this == OFFSETS, adf.orElse(null), context.options().isOn(FLATTEN_LINKS)),
        context);
  }
}

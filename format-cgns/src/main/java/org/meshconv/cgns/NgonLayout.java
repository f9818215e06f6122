package org.meshconv.cgns;

import java.nio.file.Path;
import java.util.Optional;
import org.meshconv.cgns.rewrite.FileRewriter;
import org.meshconv.cgns.rewrite.RewriteOptions;
import org.meshconv.cgns.tree.CgnsVersion;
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
 * <p>Both methods take {@link CgnsFormat#CONTAINER} and the options below from the context, and add
 * to its report. The output may be the input: it is replaced only once the result is whole, and has
 * been read back and compared with what was copied.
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
   * Whether zones whose faces only name their parents get an NFACE_n section. This holds those
   * zones' tables in memory.
   */
  public static final Option<Boolean> ADD_NFACE =
      Option.flag("add-nface", "build NFACE_n from ParentElements, where a zone has no cells");

  /**
   * Whether the faces of NFACE_n sections get ParentElements. This holds those zones' tables in
   * memory.
   */
  public static final Option<Boolean> ADD_PARENTS =
      Option.flag("add-parents", "build ParentElements from NFACE_n, where the faces have none");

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
            this == OFFSETS ? CgnsVersion.V4_0 : CgnsVersion.V3_3,
            /* keepsHigherStamp= */ this == OFFSETS,
            adf.orElse(null),
            context.options().isOn(FLATTEN_LINKS),
            context.options().isOn(ADD_NFACE),
            context.options().isOn(ADD_PARENTS)),
        context);
  }
}

package org.meshconv.cgns.rewrite;

import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;

/**
 * What a rewrite is asked to write.
 *
 * @param leastStamp the {@link CgnsVersion} to write, which decides the layout of sections
 * @param keepsHigherStamp whether an input's higher stamp stays, as its nodes may need it
 * @param adf whether the container is ADF, or null to keep the input's
 * @param flattenLinks whether links to other files are replaced by their targets
 * @param addCells whether zones whose faces only name their parents get an NFACE_n section
 * @param addParents whether the faces of NFACE_n sections get ParentElements
 */
public record RewriteOptions(
    int leastStamp,
    boolean keepsHigherStamp,
    @Nullable Boolean adf,
    boolean flattenLinks,
    boolean addCells,
    boolean addParents) {
  /** Returns the options of a plain copy under a stamp. */
  static RewriteOptions stamped(int stamp) {
    return new RewriteOptions(stamp, false, null, false, false, false);
  }

  /** Returns whether sections get the offset layout, and not the interlaced one. */
  boolean withOffsets() {
    return leastStamp >= CgnsVersion.V4_0;
  }

  /** Returns the new stamp. */
  int stamp(CgnsFile input) {
    return keepsHigherStamp ? Math.max(leastStamp, input.version()) : leastStamp;
  }
}

package org.meshconv.cgns.rewrite;

import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;

/**
 * What a rewrite is asked to write.
 *
 * @param withOffsets whether sections get the offset layout, and not the interlaced one
 * @param adf whether the container is ADF, or null to keep the input's
 * @param flattenLinks whether links to other files are replaced by their targets
 */
public record RewriteOptions(boolean withOffsets, @Nullable Boolean adf, boolean flattenLinks) {
  /**
   * Returns the new stamp. Offsets never lower it, since the file may use a later version's nodes.
   */
  int stamp(CgnsFile input) {
    return withOffsets ? Math.max(CgnsVersion.V4_0, input.version()) : CgnsVersion.V3_3;
  }
}

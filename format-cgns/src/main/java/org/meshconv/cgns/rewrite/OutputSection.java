package org.meshconv.cgns.rewrite;

import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ReservedArray;

/**
 * A part of a section, and the arrays that planning reserves for it. One that stays a link has
 * none.
 */
final class OutputSection {
  final SectionPart part;
  @Nullable ReservedArray connectivity;
  @Nullable ReservedArray offsets;

  OutputSection(SectionPart part) {
    this.part = part;
  }
}

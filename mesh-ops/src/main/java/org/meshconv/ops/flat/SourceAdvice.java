package org.meshconv.ops.flat;

import org.meshconv.model.Attachment;

/** An attachment that knows its format's usual mistakes, for messages that no format writes. */
public interface SourceAdvice extends Attachment {
  /** Returns how the open sides that no boundary names could get one, or an empty text. */
  String onUnnamedSides();

  /**
   * Returns why a mesh of surfaces may lack its solids, or an empty text.
   *
   * @param isPlane whether the surfaces lie in one plane, and so may be all that was meant
   */
  String onMissingSolids(boolean isPlane);
}

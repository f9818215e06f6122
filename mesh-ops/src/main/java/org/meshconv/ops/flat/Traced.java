package org.meshconv.ops.flat;

import org.meshconv.model.Attachment;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;

/** An attachment that says something of each element of one zone, which its children inherit. */
public interface Traced extends Attachment {
  /** Returns the zone whose elements it describes. */
  UnstructuredZone zone();

  /**
   * Returns this attachment for a zone that was made from its own.
   *
   * @param parents for each new element, the old one that it comes from, or -1
   */
  Attachment inherited(UnstructuredZone newZone, Ints parents);
}

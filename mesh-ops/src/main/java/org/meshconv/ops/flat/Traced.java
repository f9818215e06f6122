package org.meshconv.ops.flat;

import java.util.List;
import org.meshconv.model.Attachment;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;

/** An attachment that says something of each element of some zones, which its children inherit. */
public interface Traced extends Attachment {
  /** Returns the zones whose elements it describes. */
  List<Zone> tracedZones();

  /**
   * Returns this attachment for one zone that was made from its own.
   *
   * @param parents for each new element the old one that it comes from, or -1. The old ones count
   *     through the traced zones in turn.
   */
  Attachment inherited(UnstructuredZone newZone, Ints parents);
}

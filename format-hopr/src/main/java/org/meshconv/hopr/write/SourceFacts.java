package org.meshconv.hopr.write;

import org.jspecify.annotations.Nullable;
import org.meshconv.hopr.common.CarriedData;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.spi.Report;

/**
 * What the file needs of the source besides its cells, taken while that is still in memory.
 *
 * @param zones each cell's zone
 * @param dropped the notes on what the file cannot hold
 * @param carried the extra data of a HOPR source
 * @param isCarriedCurrent whether the mesh still has the elements that this data belongs to
 */
record SourceFacts(
    ZoneNumbers zones, Report dropped, @Nullable CarriedData carried, boolean isCarriedCurrent) {

  static SourceFacts of(FlatMesh flat, @Nullable CarriedData carried) {
    ZoneNumbers zones = ZoneNumbers.of(flat);
    Report dropped = new Report();
    DroppedContent.report(flat, zones, dropped);
    return new SourceFacts(zones, dropped, carried, carried != null && carried.fits(flat.mesh()));
  }
}

package org.meshconv.amelet.read;

import java.util.List;
import java.util.Map;
import org.meshconv.io.Phrases;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * One mesh of a file in the model's terms, before its groups meet those of the others.
 *
 * @param path its place in the file
 * @param zone its nodes and elements
 * @param addressing how links refer to them
 * @param boundaryDimension the dimension of the groups that bound it, or {@link #NO_BOUNDARY}
 * @param groups its groups, groupGroups and selectors
 * @param loosePoints the points of each of a grid's selectors, which a grid cannot hold
 * @param remarks what the user should know of it
 */
record ParsedMesh(
    String path,
    Zone zone,
    Addressing addressing,
    int boundaryDimension,
    List<LocalGroup> groups,
    Map<String, List<Vector>> loosePoints,
    Remarks remarks) {
  static final int NO_BOUNDARY = -1;

  /**
   * What did not go into the model as it stood in the file.
   *
   * @param unmodelled phrases for what only the copy of the category holds
   * @param unmirroredPrisms how many prisms were right-handed in CGNS's node order
   */
  record Remarks(List<String> unmodelled, long unmirroredPrisms) {
    void report(String path, Report report) {

      if (unmirroredPrisms > 0) {
        report.add(
            NoteCode.ELEMENTS_TURNED,
            path
                + ": by their signed volume, "
                + Phrases.count(unmirroredPrisms, "penta6 element")
                + " have CGNS's node order, not its mirror image");
      }
    }
  }
}

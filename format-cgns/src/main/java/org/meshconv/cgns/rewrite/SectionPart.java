package org.meshconv.cgns.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.io.Phrases;

/**
 * Consecutive elements of a section that become one section of the output. There is more than one
 * part only where an old MIXED section holds polygons, for which MIXED has no code any more.
 *
 * @param start the place of the first element in the input's section
 * @param code the type of the output's section
 * @param count the number of elements
 * @param entries the number of nodes or faces of all elements, without counts and type codes
 */
record SectionPart(long start, int code, long count, long entries) {
  private static final int MAX_PARTS = 2000;

  static List<SectionPart> of(Section section) {
    boolean mayHoldPolygons =
        section.code() == ElementCodes.MIXED
            && section.count() > 0
            && (section.node().version() < CgnsVersion.V3_2 || section.offsets() != null);
    if (mayHoldPolygons) {
      return split(section);
    }
    long prefixes = section.isVariable() && section.offsets() == null ? section.count() : 0;
    return List.of(
        new SectionPart(
            0, section.code(), section.count(), section.connectivity().count() - prefixes));
  }

  /**
   * A polygon of three or four nodes stays in MIXED, as a triangle or a quadrilateral. A larger one
   * starts an NGON_n part, which then takes every element up to the next that is no straight face.
   * Splitting keeps each element's number, but fails where the two kinds alternate too often.
   */
  private static List<SectionPart> split(Section section) {
    List<SectionPart> parts = new ArrayList<>();
    long start = 0;
    int code = ElementCodes.MIXED;
    long entries = 0;
    long allEntries = 0;
    boolean onlyStraightFaces = true;
    ElementCursor cursor = ElementCursor.over(section);
    while (cursor.next()) {
      boolean polygon = cursor.code() == ElementCodes.NGON_N;
      if (polygon && cursor.size() < 3) {
        throw section.fault(
            cursor.index(), "it is a polygon of " + Phrases.count(cursor.size(), "node"));
      }
      boolean straightFace =
          polygon || cursor.code() == ElementCodes.TRI_3 || cursor.code() == ElementCodes.QUAD_4;
      boolean asPolygon =
          (polygon && cursor.size() > 4) || (straightFace && code == ElementCodes.NGON_N);
      int wanted = asPolygon ? ElementCodes.NGON_N : ElementCodes.MIXED;
      if (wanted != code && cursor.index() > 0) {
        parts.add(new SectionPart(start, code, cursor.index() - start, entries));
        start = cursor.index();
        entries = 0;
      }
      if (parts.size() >= MAX_PARTS) {
        throw section
            .node()
            .beyondLimit(
                "its polygons alternate with other elements too often to give each run a section;"
                    + " convert the mesh with meshconv IN OUT.cgns instead");
      }
      code = wanted;
      onlyStraightFaces &= straightFace;
      entries += cursor.size();
      allEntries += cursor.size();
    }
    if (onlyStraightFaces && !parts.isEmpty()) {
      return List.of(new SectionPart(0, ElementCodes.NGON_N, section.count(), allEntries));
    }
    parts.add(new SectionPart(start, code, section.count() - start, entries));
    return parts;
  }

  /** Returns whether each element starts with its type or its count. */
  boolean hasPrefixes(boolean withOffsets) {
    return code == ElementCodes.MIXED || (!withOffsets && !ElementCodes.isFixed(code));
  }

  /** Returns the number of values in the output's ElementConnectivity. */
  long connectivityLength(boolean withOffsets) {
    return entries + (hasPrefixes(withOffsets) ? count : 0);
  }
}

package org.meshconv.fluent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Points;

/** What the sections of a file have said. Nodes, faces and cells have the file's own numbers. */
final class ParsedGrid {
  /**
   * A zone's range of faces or cells.
   *
   * @param id the zone's number
   * @param first its first face or cell
   * @param last its last
   * @param type a number for its kind, which a named type overrules
   */
  record ZoneRange(int id, int first, int last, int type) {}

  /** What section 39 or 45 says of a zone. */
  record ZoneName(String type, String name) {}

  int dimension;
  final NumberedRanges nodeNumbers = new NumberedRanges();

  /** The coordinates of each range of nodes. */
  final List<double[]> coordinates = new ArrayList<>();

  final NumberedRanges faceNumbers = new NumberedRanges();
  final FaceTable faces = new FaceTable();
  final List<ZoneRange> faceZones = new ArrayList<>();
  final List<ZoneRange> cellZones = new ArrayList<>();
  final Map<Integer, ZoneName> names = new HashMap<>();

  /** The shadow of each periodic face. */
  final Map<Integer, Integer> shadows = new LinkedHashMap<>();

  final Set<Integer> refinedCells = new HashSet<>();

  /** The children of each face that has been refined. */
  final Map<Integer, int[]> children = new LinkedHashMap<>();

  /** The faces that Fluent has made where two interfaces overlap. They may have no nodes. */
  final Set<Integer> overlaps = new HashSet<>();

  /** Returns the place of a face in {@link #faces}. */
  int placeOfFace(int number) {
    int place = faceNumbers.place(number);
    if (place < 0) {
      throw new BadInputException(
          "names the face "
              + Integer.toHexString(number)
              + " (hexadecimal), which is in no zone of this Fluent file");
    }
    return place;
  }

  Points points() {
    if (coordinates.size() == 1) {
      return Points.adopt(coordinates.remove(0));
    }
    double[] xyz = new double[Math.multiplyExact(3, nodeNumbers.count())];
    int at = 0;
    for (double[] range : coordinates) {
      System.arraycopy(range, 0, xyz, at, range.length);
      at += range.length;
    }
    coordinates.clear();
    return Points.adopt(xyz);
  }
}

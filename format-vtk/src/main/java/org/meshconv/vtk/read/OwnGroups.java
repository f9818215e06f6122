package org.meshconv.vtk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;

/**
 * The boundaries and zones of a file that meshconv has written. The cell data "boundary" and "zone"
 * hold numbers, and the field data "boundary_names" and "zone_names" say what they mean.
 */
final class OwnGroups {
  static final Set<String> FIELD_DATA = Set.of("boundary_names", "zone_names");

  /** The cell data that the writer adds. It makes "quality" anew from the cells. */
  private static final Set<String> CELL_DATA = Set.of("boundary", "zone", "quality");

  private final boolean isOwnFile;
  private final Map<Integer, Group> boundaries = new LinkedHashMap<>();
  private final Map<Integer, Group> zones = new LinkedHashMap<>();

  private OwnGroups(boolean isOwnFile) {
    this.isOwnFile = isOwnFile;
  }

  static OwnGroups of(Markup markup, ArrayDecoder decoder) throws IOException {
    List<DataArray> lists =
        markup.fieldData().stream()
            .filter(array -> array.isText() && FIELD_DATA.contains(array.name()))
            .toList();
    OwnGroups groups = new OwnGroups(!lists.isEmpty());
    for (DataArray list : lists) {
      for (String text : decoder.texts(list)) {
        if (list.name().equals("boundary_names")) {
          groups.boundaries.put(
              groups.boundaries.size() + 1, Group.boundary(text, Condition.UNSPECIFIED, List.of()));
        } else if (text.matches("(?s)[0-9]{1,9} .*")) {
          int number = Integer.parseInt(text.substring(0, text.indexOf(' ')));
          groups.zones.put(
              number, Group.of(text.substring(text.indexOf(' ') + 1), number, List.of()));
        } else {
          throw list.fault("expected a zone's number and name, but found '" + text + "'");
        }
      }
    }
    return groups;
  }

  /** Returns whether an array of cell data is one that the writer adds, and so no field. */
  boolean owns(DataArray array) {
    return isOwnFile && CELL_DATA.contains(array.name());
  }

  /** Adds a zone's members from such an array, which has a value for each of VTK's cells. */
  void add(String array, double[] values, int zone, Ints cellOfElement) {
    if (array.equals("quality")) {
      return;
    }
    Map<Integer, Group> groups = array.equals("zone") ? zones : boundaries;
    Map<Integer, IntStream.Builder> members = new HashMap<>();
    for (int element = 0; element < cellOfElement.size(); element++) {
      int cell = cellOfElement.get(element);
      if (cell >= 0 && groups.containsKey((int) values[cell])) {
        members.computeIfAbsent((int) values[cell], unused -> IntStream.builder()).add(element);
      }
    }
    members.forEach(
        (number, elements) ->
            groups.computeIfPresent(
                number,
                (unused, group) -> {
                  List<Selection> parts = new ArrayList<>(group.parts());
                  parts.add(new Selection.Elements(zone, Ints.adopt(elements.build().toArray())));
                  return group.withParts(parts);
                }));
  }

  List<Group> groups() {
    return Stream.concat(boundaries.values().stream(), zones.values().stream()).toList();
  }
}

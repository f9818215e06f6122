package org.meshconv.openfoam;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Ints;

/** Reads the files "cellZones", "faceZones" and "pointZones". */
final class FoamZones {
  /** A zone's name and members. A face that it sees from behind is {@code ~face}. */
  record Zone(String name, Ints members) {}

  private FoamZones() {}

  /** Reads the zones of one file, whose members stand under a key and are fewer than a limit. */
  static List<Zone> read(FoamFile file, String membersKey, int limit) throws IOException {
    List<Zone> zones = new ArrayList<>();
    int size = file.size();
    if (size == 0 && file.next() != '(') {
      return zones;
    }
    file.expect('(');
    while (file.hasItem(size, zones.size())) {
      String name = file.word();
      Map<String, int[]> lists = new HashMap<>();
      file.dictionary(
          key -> {
            if (key.equals(membersKey)) {
              lists.put(key, file.labels(limit));
            } else if (key.equals("flipMap")) {
              lists.put(key, file.switches(limit));
            }
            return lists.containsKey(key);
          });
      int[] members = lists.get(membersKey);
      if (members == null
          || Arrays.stream(members).anyMatch(member -> member < 0 || member >= limit)) {
        throw file.in.fault("'" + name + "' has no " + membersKey + ", or one that does not exist");
      }
      int[] flips = lists.getOrDefault("flipMap", new int[members.length]);
      if (flips.length != members.length) {
        throw file.in.fault(
            "'" + name + "' has " + members.length + " faces, but a flipMap of " + flips.length);
      }
      zones.add(
          new Zone(
              name,
              Ints.range(0, members.length)
                  .map(at -> flips[at] == 0 ? members[at] : ~members[at])));
    }
    return zones;
  }
}

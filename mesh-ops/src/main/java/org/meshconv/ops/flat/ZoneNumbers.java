package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;

/** Gives each cell of a flat mesh one number, for targets whose cell groups cannot overlap. */
public final class ZoneNumbers {
  private final int @Nullable [] numbers;
  private final int fallback;
  private final List<Group> groups = new ArrayList<>();
  private long contested;

  /** Takes the first numbered group of each cell. Other cells get the next free number. */
  public static ZoneNumbers of(FlatMesh flat) {
    return new ZoneNumbers(flat);
  }

  private ZoneNumbers(FlatMesh flat) {
    UnstructuredZone zone = flat.zone();
    int[] found = null;
    int highest = 0;
    for (Group group : flat.groups()) {
      if (group.isBoundary() || group.number() < 0) {
        continue;
      }
      if (found == null) {
        found = new int[(int) zone.elementCount()];
        Arrays.fill(found, Group.UNNUMBERED);
      }
      if (claim(zone, flat.mesh().members(group), group.number(), found)) {
        groups.add(group);
        highest = Math.max(highest, group.number());
      }
    }
    numbers = found;
    fallback = highest == Integer.MAX_VALUE ? 0 : highest + 1;
  }

  private boolean claim(UnstructuredZone zone, List<Selection> members, int number, int[] found) {
    boolean any = false;
    for (Selection part : members) {
      if (part instanceof Selection.Elements elements) {
        for (int at = 0; at < elements.elements().size(); at++) {
          int element = elements.elements().get(at);
          if (Elements.dimension(zone, element) == zone.dimension()) {
            contested += found[element] >= 0 && found[element] != number ? 1 : 0;
            any |= found[element] < 0;
            found[element] = found[element] < 0 ? number : found[element];
          }
        }
      }
    }
    return any;
  }

  /** Returns the number of a cell. */
  public int of(int element) {
    return numbers == null || numbers[element] < 0 ? fallback : numbers[element];
  }

  /** Returns the groups that gave their number to a cell. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns how often a cell was also in a later numbered group. */
  public long contested() {
    return contested;
  }
}

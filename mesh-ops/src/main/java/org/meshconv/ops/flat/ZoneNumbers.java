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
  /** The number of each element, or null if no group has one. */
  private final int @Nullable [] numbers;

  private final int fallback;
  private final List<Group> groups;
  private final long contested;

  private ZoneNumbers(int @Nullable [] numbers, int fallback, List<Group> groups, long contested) {
    this.numbers = numbers;
    this.fallback = fallback;
    this.groups = groups;
    this.contested = contested;
  }

  /** Takes the first numbered group of each cell. Other cells get the next free number. */
  public static ZoneNumbers of(FlatMesh flat) {
    UnstructuredZone zone = flat.zone();
    int[] numbers = null;
    List<Group> groups = new ArrayList<>();
    long contested = 0;
    int highest = 0;
    for (Group group : flat.groups()) {
      if (group.isBoundary() || group.number() < 0) {
        continue;
      }
      if (numbers == null) {
        numbers = new int[(int) zone.elementCount()];
        Arrays.fill(numbers, Group.UNNUMBERED);
      }
      Claim claim = claim(zone, flat.mesh().members(group), group.number(), numbers);
      contested += claim.lost;
      if (claim.won > 0) {
        groups.add(group);
        highest = Math.max(highest, group.number());
      }
    }
    int fallback = highest == Integer.MAX_VALUE ? 0 : highest + 1;
    return new ZoneNumbers(numbers, fallback, List.copyOf(groups), contested);
  }

  /** How many cells took a group's number, and how many had another one already. */
  private record Claim(long won, long lost) {}

  private static Claim claim(
      UnstructuredZone zone, List<Selection> members, int number, int[] numbers) {
    long won = 0;
    long lost = 0;
    for (Selection part : members) {
      if (part instanceof Selection.Elements elements) {
        for (int at = 0; at < elements.elements().size(); at++) {
          int element = elements.elements().get(at);
          if (Elements.dimension(zone, element) != zone.dimension()) {
            continue;
          }
          if (numbers[element] == Group.UNNUMBERED) {
            numbers[element] = number;
            won++;
          } else if (numbers[element] != number) {
            lost++;
          }
        }
      }
    }
    return new Claim(won, lost);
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

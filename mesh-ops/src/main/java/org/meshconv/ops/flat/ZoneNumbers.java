package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Nesting;
import org.meshconv.ops.support.Sizes;

/** Gives each cell of a flat mesh one number, for targets whose cell groups cannot overlap. */
public final class ZoneNumbers {
  /** The number of each element, or null if all cells have the same. */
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

  /**
   * Takes the first numbered group of each cell, unless another lies wholly inside that. Other
   * cells get the next free number.
   */
  public static ZoneNumbers of(FlatMesh flat) {
    List<Group> numbered = new ArrayList<>();
    for (Group group : flat.groups()) {
      if (!group.isBoundary() && group.number() >= 0) {
        numbered.add(group);
      }
    }
    if (numbered.isEmpty()) {
      return new ZoneNumbers(null, 1, List.of(), 0);
    }
    if (numbered.size() == 1 && listsEveryCell(numbered.get(0), flat)) {
      return new ZoneNumbers(null, numbered.get(0).number(), numbered, 0);
    }
    List<IntList> cells = numbered.stream().map(group -> cellsOf(group, flat)).toList();
    int[] numbers = new int[(int) flat.zone().elementCount()];
    Arrays.fill(numbers, Group.UNNUMBERED);
    BitSet winners = new BitSet();
    long contested = 0;
    int highest = 0;
    for (int index : Nesting.innerFirst(cells)) {
      Claim claim = claim(cells.get(index), numbered.get(index).number(), numbers);
      contested += claim.lost;
      if (claim.won > 0) {
        winners.set(index);
        highest = Math.max(highest, numbered.get(index).number());
      }
    }
    int fallback = highest == Integer.MAX_VALUE ? 0 : highest + 1;
    return new ZoneNumbers(
        numbers, fallback, winners.stream().mapToObj(numbered::get).toList(), contested);
  }

  /** Returns whether a group is one list of all cells in turn, as in most meshes of one zone. */
  private static boolean listsEveryCell(Group group, FlatMesh flat) {
    UnstructuredZone zone = flat.zone();
    List<Selection> parts = flat.mesh().members(group);
    return parts.size() == 1
        && parts.get(0) instanceof Selection.Elements listed
        && listed.elements().size() > 0
        && listed.elements().size() == zone.cellCount()
        && listed.elements().equals(Elements.ofDimension(zone, zone.dimension()));
  }

  private static IntList cellsOf(Group group, FlatMesh flat) {
    List<Ints> parts = new ArrayList<>();
    long most = 0;
    for (Selection part : flat.mesh().members(group)) {
      if (part instanceof Selection.Elements listed) {
        parts.add(listed.elements());
        most += listed.elements().size();
      }
    }
    IntList cells = new IntList(Sizes.array(most, "members of a group"));
    for (Ints elements : parts) {
      addCells(flat.zone(), elements, cells);
    }
    return cells;
  }

  private static void addCells(UnstructuredZone zone, Ints elements, IntList cells) {
    Elements.forEachRun(
        zone,
        elements,
        (block, from, to) -> {
          if (zone.blocks().get(block).dimension() == zone.dimension()) {
            for (int at = from; at < to; at++) {
              cells.add(elements.get(at));
            }
          }
        });
  }

  /** How many cells took a group's number, and how many had another one already. */
  private record Claim(long won, long lost) {}

  private static Claim claim(IntList cells, int number, int[] numbers) {
    long won = 0;
    long lost = 0;
    for (int at = 0; at < cells.size(); at++) {
      int cell = cells.get(at);
      if (numbers[cell] == Group.UNNUMBERED) {
        numbers[cell] = number;
        won++;
      } else if (numbers[cell] != number) {
        lost++;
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

  /** Returns how often a cell was also in another numbered group. */
  public long contested() {
    return contested;
  }
}

package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The groups of a flat mesh that are no boundaries, for a target that has only cells and their
 * sides.
 *
 * @param cells the cells of each group that has some, in rising order
 * @param faces the elements of each group that are one dimension lower
 */
public record GroupMembers(Map<String, Ints> cells, Map<String, Ints> faces) {
  /**
   * Sorts the groups' members, and reports those that are neither. The mesh names no sides.
   *
   * @param cellOf the number that each element has as a cell, or -1
   */
  public static GroupMembers of(FlatMesh flat, IntUnaryOperator cellOf, Report report) {
    GroupMembers members = new GroupMembers(new LinkedHashMap<>(), new LinkedHashMap<>());
    List<String> empty = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Group group : flat.groups()) {
      List<Selection> parts = flat.mesh().members(group);
      long size = parts.stream().mapToLong(MeshCounts::size).sum();
      if (size == 0) {
        empty.add(group.name());
      } else if (!group.isBoundary() && members.add(group.name(), parts, flat, cellOf) < size) {
        others.add(group.name());
      }
    }
    if (!empty.isEmpty()) {
      report.add(NoteCode.EMPTY_GROUPS_DROPPED, "the empty groups " + Phrases.list(empty));
    }
    if (!others.isEmpty()) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "the members of " + Phrases.list(others) + " that are neither cells nor their sides");
    }
    MeshCounts.reportNesting(flat.mesh(), report);
    return members;
  }

  /** Returns how many members have found a place. */
  private int add(String name, List<Selection> parts, FlatMesh flat, IntUnaryOperator cellOf) {
    IntList ownCells = new IntList();
    IntList ownFaces = new IntList();
    for (Selection part : parts) {
      Ints elements = part instanceof Selection.Elements listed ? listed.elements() : Ints.of();
      for (int at = 0; at < elements.size(); at++) {
        int cell = cellOf.applyAsInt(elements.get(at));
        if (cell >= 0) {
          ownCells.add(cell);
        } else if (Elements.dimension(flat.zone(), elements.get(at)) == flat.dimension() - 1) {
          ownFaces.add(elements.get(at));
        }
      }
    }
    if (!ownCells.isEmpty()) {
      cells.put(name, ownCells.distinct().drain());
    }
    if (!ownFaces.isEmpty()) {
      faces.put(name, ownFaces.distinct().drain());
    }
    return ownCells.size() + ownFaces.size();
  }

  /** Does the same for connected cells, and also reports the elements that are in no group. */
  public static GroupMembers of(ConnectedMesh connected, Report report) {
    Cells cells = connected.cells();
    FlatMesh flat = connected.flat().withFaceElements();
    int[] cellOf = new int[(int) flat.zone().elementCount()];
    Arrays.fill(cellOf, -1);
    for (int cell = 0; cell < cells.count(); cell++) {
      cellOf[cells.element(cell)] = cell;
    }
    LooseElements.report(connected.flat(), "the target holds only cells", report);
    return of(flat, element -> cellOf[element], report);
  }
}

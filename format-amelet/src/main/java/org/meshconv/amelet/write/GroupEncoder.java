package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Encodes one mesh's groups. Each of Amelet's holds one kind of entity, so a group with several
 * kinds, or with children, becomes a groupGroup. None may be empty.
 */
final class GroupEncoder {
  private final NewObject mesh;
  private final boolean structured;

  /** Adds a selection's rows to those of its dimension. */
  private final BiConsumer<Selection, GroupRows> addRows;

  private final Names names = new Names(Integer.MAX_VALUE);

  /** The names of the groups and groupGroups that are known to have a member. */
  private final Set<String> filled = new HashSet<>();

  /** The members of each groupGroup, of which some may turn out empty. */
  private final Map<String, List<String>> groupGroups = new LinkedHashMap<>();

  private GroupEncoder(
      NewObject mesh, boolean structured, BiConsumer<Selection, GroupRows> addRows) {
    this.mesh = mesh;
    this.structured = structured;
    this.addRows = addRows;
  }

  /** Returns an encoder for a structured mesh, whose groups are tables of indices. */
  static GroupEncoder forGrid(NewObject mesh, BiConsumer<Selection, GroupRows> addRows) {
    return new GroupEncoder(mesh, true, addRows);
  }

  /** Returns an encoder for an unstructured mesh, whose groups are lists of numbers. */
  static GroupEncoder forLists(NewObject mesh, BiConsumer<Selection, GroupRows> addRows) {
    return new GroupEncoder(mesh, false, addRows);
  }

  /** Takes the groups, and the names that some of them are to have in the file. */
  void encode(List<Group> groups, Map<String, String> localNames, Report report) {
    List<String> fileNames =
        names.claimAll(
            groups.stream()
                .map(group -> localNames.getOrDefault(group.name(), group.name()))
                .toList(),
            NewMesh::legalName,
            "group",
            report);
    Map<String, String> renamed = new HashMap<>();
    for (int index = 0; index < groups.size(); index++) {
      renamed.put(groups.get(index).name(), fileNames.get(index));
    }
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      List<String> children =
          group.children().stream().map(child -> renamed.getOrDefault(child, child)).toList();
      addGroup(fileNames.get(index), group.parts(), children);
    }
    markFilledGroupGroups();
    groupGroups.forEach(
        (name, members) -> {
          if (filled.contains(name)) {
            Datasets.addGroupGroup(mesh, name, members.stream().filter(filled::contains).toList());
          }
        });
    List<String> empty = fileNames.stream().filter(name -> !filled.contains(name)).toList();
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "groups without any member: " + Phrases.list(empty));
    }
  }

  private void addGroup(String name, List<Selection> parts, List<String> children) {
    GroupRows rows = new GroupRows();
    for (Selection part : parts) {
      addRows.accept(part, rows);
    }
    List<Integer> dimensions = rows.dimensions();
    if (children.isEmpty() && dimensions.size() == 1) {
      addDataset(name, dimensions.get(0), rows);
      return;
    }
    List<String> members = new ArrayList<>(children);
    for (int dimension : dimensions) {
      String member = names.claim(name + "_" + Chapter.ENTITIES.get(dimension) + "s");
      addDataset(member, dimension, rows);
      members.add(member);
    }
    groupGroups.put(name, members);
  }

  private void addDataset(String name, int dimension, GroupRows rows) {
    NewObject folder = mesh.groupIfAbsent(Chapter.GROUPS);
    NewObject dataset;
    if (structured) {
      int[] values = rows.values(dimension).toArray();
      int columns = Chapter.gridColumns(dimension);
      dataset = Datasets.addInts(folder, name, values, values.length / columns, columns);
    } else {
      int[] values = withoutRepeats(rows.values(dimension));
      dataset = Datasets.addInts(folder, name, values, values.length);
    }
    Chapter.groupAttributes(dimension).forEach(dataset::attribute);
    if (!rows.normals(dimension).isEmpty()) {
      Datasets.addNormals(mesh, name, rows.normals(dimension));
    }
    filled.add(name);
  }

  /** Keeps the order, by which results are matched to a group's members. */
  private static int[] withoutRepeats(IntList members) {
    BitSet seen = new BitSet();
    IntList kept = new IntList(members.size());
    for (int at = 0; at < members.size(); at++) {
      if (!seen.get(members.get(at))) {
        seen.set(members.get(at));
        kept.add(members.get(at));
      }
    }
    return kept.toArray();
  }

  /** A groupGroup is filled if a member is. They nest in any order, so this takes some passes. */
  private void markFilledGroupGroups() {
    boolean grown = true;
    while (grown) {
      grown = false;
      for (Map.Entry<String, List<String>> groupGroup : groupGroups.entrySet()) {
        if (groupGroup.getValue().stream().anyMatch(filled::contains)) {
          grown |= filled.add(groupGroup.getKey());
        }
      }
    }
  }
}

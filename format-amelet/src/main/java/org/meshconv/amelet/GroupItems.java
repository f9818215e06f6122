package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Writes a mesh's groups. Each of Amelet's holds one kind of entity, and none may be empty. */
final class GroupItems {
  /** The rows of a group of one dimension, with a direction for each if the mesh is structured. */
  static final class Rows {
    final IntList values = new IntList();
    final List<String> normals = new ArrayList<>();
  }

  private GroupItems() {}

  static String clean(String name) {
    String clean = Names.without("/", name);
    return clean.equals(".") ? "_" : clean;
  }

  /**
   * Adds the groups. One with several kinds of entity, or with children, becomes a groupGroup.
   *
   * @param collect adds a selection's rows to those of its dimension
   */
  static void add(
      Item mesh,
      List<Group> groups,
      boolean structured,
      BiConsumer<Selection, List<Rows>> collect,
      Report report) {
    Names taken = new Names(Integer.MAX_VALUE);
    List<String> names =
        taken.claimAll(
            groups.stream().map(Group::name).toList(), GroupItems::clean, "group", report);
    Map<String, String> renamed = new HashMap<>();
    Map<String, List<String>> sets = new LinkedHashMap<>();
    Set<String> written = new HashSet<>();
    for (int index = 0; index < groups.size(); index++) {
      renamed.put(groups.get(index).name(), names.get(index));
    }
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      List<Rows> rows = List.of(new Rows(), new Rows(), new Rows(), new Rows());
      group.parts().forEach(part -> collect.accept(part, rows));
      boolean split =
          !group.children().isEmpty()
              || rows.stream().filter(own -> !own.values.isEmpty()).count() > 1;
      List<String> members =
          new ArrayList<>(
              group.children().stream().map(child -> renamed.getOrDefault(child, child)).toList());
      for (int dimension = 0; dimension < 4; dimension++) {
        if (!rows.get(dimension).values.isEmpty()) {
          members.add(
              split
                  ? taken.claim(names.get(index) + "_" + MeshReading.ENTITIES.get(dimension) + "s")
                  : names.get(index));
          written.add(members.get(members.size() - 1));
          add(mesh, members.get(members.size() - 1), dimension, rows.get(dimension), structured);
        }
      }
      if (split) {
        sets.put(names.get(index), members);
      }
    }
    for (int before = -1; before < written.size(); ) {
      before = written.size();
      sets.forEach(
          (name, members) ->
              written.addAll(
                  members.stream().anyMatch(written::contains) ? List.of(name) : List.of()));
    }
    sets.forEach(
        (name, members) -> {
          if (written.contains(name)) {
            mesh.child("groupGroup")
                .add(name)
                .texts(members.stream().filter(written::contains).toList(), true);
          }
        });
    List<String> empty = names.stream().filter(name -> !written.contains(name)).toList();
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "groups without any member: " + Phrases.list(empty));
    }
  }

  private static void add(Item mesh, String name, int dimension, Rows rows, boolean structured) {
    int width = dimension == 0 ? 3 : 6;
    Item group = mesh.child("group").add(name).with("type", dimension == 0 ? "node" : "element");
    group.ints(
        (structured ? rows.values : rows.values.distinct()).toArray(),
        structured ? new long[] {rows.values.size() / width, width} : new long[0]);
    if (dimension > 0) {
      group.with("entityType", MeshReading.ENTITIES.get(dimension));
    }
    if (!rows.normals.isEmpty()) {
      mesh.child("normal").add(name).texts(rows.normals, false);
    }
  }
}

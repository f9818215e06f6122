package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Coordinates;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.amelet.common.OriginalGroup;
import org.meshconv.amelet.common.OriginalMesh;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;

/** Copies a mesh as its file has it, with the positions and the names of groups that it has now. */
final class KeptMeshCopier {
  private static final List<String> GROUP_FOLDERS =
      List.of(Chapter.GROUPS, Chapter.GROUP_GROUPS, Chapter.SELECTORS);

  private final OriginalMesh source;
  private final NewObject stored;
  private final NewMesh target;

  /**
   * The name now of each group, by its folder and its name in the source. Those that are gone have
   * none.
   */
  private final Map<String, String> newNames = new HashMap<>();

  private final Set<String> modelled = new HashSet<>();

  /** Takes a mesh, its copy in the reader's tree, and its groups by their names in the model. */
  KeptMeshCopier(
      OriginalMesh source,
      NewObject stored,
      Map<String, List<OriginalGroup>> groups,
      NewMesh target) {
    this.source = source;
    this.stored = stored;
    this.target = target;
    source.groups().forEach(group -> modelled.add(key(group.folder(), group.name())));
    groups.forEach(
        (name, own) ->
            own.forEach(
                group ->
                    newNames.put(
                        key(group.folder(), group.name()),
                        Objects.requireNonNull(target.groupNames().get(name)))));
  }

  private static String key(String folder, String name) {
    return folder + "/" + name;
  }

  /** Copies the mesh, whose coordinates are among those of the reader's tree. */
  void copy(MeshTree storedTree) {
    Copies.withAttributes(target.group(), stored);
    for (NewObject child : stored.children()) {
      String name = child.name();
      if (source.zone() instanceof UnstructuredZone zone && name.equals(Chapter.NODES)) {
        addNodes(zone, child, storedTree.coordinatesOf(child));
      } else if (source.zone() instanceof CartesianZone zone && name.equals(Chapter.GRID)) {
        addGrid(zone, child);
      } else if (child.isGroup()
          && (GROUP_FOLDERS.contains(name) || name.equals(Chapter.NORMALS))) {
        addFolder(child);
      } else {
        Copies.add(target.group(), name, child);
      }
    }
  }

  /**
   * The zone may have further nodes, for selectors. A plane mesh that has left its plane gets z.
   */
  private void addNodes(UnstructuredZone zone, NewObject dataset, Coordinates read) {
    int count = read.values().length / read.columns();
    int columns = read.columns();
    for (int axis = columns; axis < 3; axis++) {
      if (count > 0 && zone.points().get(0, axis) != 0) {
        columns = axis + 1;
      }
    }
    double[] values = new double[count * columns];
    for (int at = 0; at < values.length; at++) {
      values[at] = zone.points().get(at / columns, at % columns);
    }
    String path = target.path() + "/" + Chapter.NODES;
    Copies.withAttributes(
        target.tree().addCoordinates(target.group(), path, values, count, columns), dataset);
  }

  private void addGrid(CartesianZone zone, NewObject storedGrid) {
    NewObject grid = Copies.withAttributes(target.group().group(Chapter.GRID), storedGrid);
    List<Doubles> axes = List.of(zone.x(), zone.y(), zone.z());
    for (int axis = 0; axis < 3; axis++) {
      String name = Chapter.AXES.get(axis);
      NewObject read = storedGrid.child(name);
      boolean hasMoved =
          axes.subList(axis, 3).stream().anyMatch(lines -> lines.size() == 1 && lines.get(0) != 0);
      if (read != null || hasMoved) {
        double[] lines = axes.get(axis).toArray();
        NewObject dataset =
            target
                .tree()
                .addCoordinates(
                    grid, target.path() + "/" + Chapter.GRID + "/" + name, lines, lines.length);
        Copies.withAttributes(dataset, read == null ? storedGrid.children().get(0) : read);
      }
    }
    for (NewObject other : storedGrid.children()) {
      if (!Chapter.AXES.contains(other.name())) {
        Copies.add(grid, other.name(), other);
      }
    }
  }

  private void addFolder(NewObject storedFolder) {
    String kind = storedFolder.name();
    // Normals have the names of their groups.
    String namedAfter = kind.equals(Chapter.NORMALS) ? Chapter.GROUPS : kind;
    Map<String, List<NewObject>> byNewName = new LinkedHashMap<>();
    for (NewObject member : storedFolder.children()) {
      String key = key(namedAfter, member.name());
      String name = modelled.contains(key) ? newNames.get(key) : member.name();
      if (name != null) {
        byNewName.computeIfAbsent(name, unused -> new ArrayList<>()).add(member);
      }
    }
    NewObject folder = Copies.withAttributes(target.group().group(kind), storedFolder);
    byNewName.forEach(
        (name, members) -> {
          NewObject first = members.get(0);
          if (kind.equals(Chapter.GROUP_GROUPS) && first.content() != null) {
            addGroupGroup(name, first);
          } else if (members.size() == 1) {
            Copies.add(folder, name, first);
          } else if (kind.equals(Chapter.NORMALS)) {
            Copies.withAttributes(
                Datasets.addNormals(
                    target.group(),
                    name,
                    members.stream().flatMap(each -> content(each).texts().stream()).toList()),
                first);
          } else {
            addRowsOfAll(folder, name, members);
          }
        });
  }

  private void addGroupGroup(String name, NewObject groupGroup) {
    List<String> read = content(groupGroup).texts();
    List<String> members = new ArrayList<>();
    for (String member : read) {
      int nameAt = member.lastIndexOf('/') + 1;
      String own = member.substring(nameAt);
      String key =
          key(
              modelled.contains(key(Chapter.GROUPS, own)) ? Chapter.GROUPS : Chapter.GROUP_GROUPS,
              own);
      String now = modelled.contains(key) ? newNames.get(key) : own;
      if (now != null) {
        members.add(member.substring(0, nameAt) + now);
      }
    }
    List<String> written = members.equals(read) ? read : members.stream().distinct().toList();
    Copies.withAttributes(Datasets.addGroupGroup(target.group(), name, written), groupGroup);
  }

  private static void addRowsOfAll(NewObject folder, String name, List<NewObject> groups) {
    IntList values = new IntList();
    long[] shape = content(groups.get(0)).shape();
    shape[0] = 0;
    for (NewObject group : groups) {
      values.addAll(IntList.of(content(group).ints()));
      shape[0] += content(group).shape()[0];
    }
    Copies.withAttributes(Datasets.addInts(folder, name, values.toArray(), shape), groups.get(0));
  }

  private static StoredArray content(NewObject dataset) {
    return Objects.requireNonNull(dataset.content());
  }
}

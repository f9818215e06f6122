package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Selection;
import org.meshconv.spi.NoteCode;

/** Reads the groups and groupGroups of one mesh. */
final class GroupReader {
  private GroupReader() {}

  /** Returns a new list of the groups, followed by the groupGroups. */
  static List<LocalGroup> read(StoredMesh mesh, Addressing addressing) {
    List<LocalGroup> groups = new ArrayList<>();
    for (Hdf5Node group : mesh.membersOf(Chapter.GROUPS)) {
      groups.add(readGroup(group, addressing, mesh.copy()));
    }
    for (Hdf5Node groupGroup : mesh.membersOf(Chapter.GROUP_GROUPS)) {
      groups.add(readGroupGroup(groupGroup, mesh.copy()));
    }
    groups = withoutMissingMembers(groups, mesh);
    try {
      checkNesting(groups);
    } catch (MeshException e) {
      throw e.at(mesh.node().path() + "/" + Chapter.GROUP_GROUPS);
    }
    return groups;
  }

  private static LocalGroup readGroup(Hdf5Node group, Addressing addressing, NewObject meshCopy) {
    int dimension = dimension(group);
    StoredArray array = group.data();
    int[] values = array.ints();
    List<Selection> members = addressing.members(group, dimension, values);
    NewObject folder = meshCopy.groupIfAbsent(Chapter.GROUPS);
    NewObject copy = Datasets.addInts(folder, group.name(), values, addressing.groupShape(array));
    Chapter.groupAttributes(dimension).forEach(copy::attribute);
    return LocalGroup.of(Chapter.GROUPS, group.name(), dimension, members);
  }

  /**
   * Some of the chapter's own examples put the entity into the type, or call a volume a cell. Some
   * exporters call a face a surface.
   */
  private static int dimension(Hdf5Node group) {
    String type = group.text("type");
    String entity = type.equals("element") ? group.text("entityType") : type;
    int dimension =
        Chapter.ENTITIES.indexOf(
            entity.replace("cell", "volume").replace("surface", "face").replace("nodes", "node"));
    if (dimension < 0) {
      throw group
          .data()
          .fault(
              "its type '"
                  + type
                  + "' and entityType '"
                  + group.text("entityType")
                  + "' name no node, edge, face or volume");
    }
    return dimension;
  }

  private static LocalGroup readGroupGroup(Hdf5Node groupGroup, NewObject meshCopy) {
    StoredArray array = groupGroup.data();
    List<String> members = array.count() == 0 ? List.of() : array.texts();
    Datasets.addGroupGroup(meshCopy, groupGroup.name(), members);
    return LocalGroup.ofGroups(
        groupGroup.name(),
        members.stream().map(path -> path.substring(path.lastIndexOf('/') + 1)).toList());
  }

  /** The reference library opens a groupGroup that names what is not there. */
  private static List<LocalGroup> withoutMissingMembers(List<LocalGroup> groups, StoredMesh mesh) {
    Set<String> names = groups.stream().map(LocalGroup::name).collect(Collectors.toSet());
    List<LocalGroup> complete = new ArrayList<>();
    for (LocalGroup group : groups) {
      List<String> missing =
          group.children().stream().filter(child -> !names.contains(child)).toList();
      if (missing.isEmpty()) {
        complete.add(group);
      } else {
        mesh.report()
            .add(
                NoteCode.FLAW_TOLERATED,
                mesh.node().path()
                    + "/"
                    + Chapter.GROUP_GROUPS
                    + "/"
                    + group.name()
                    + ": the mesh has no group "
                    + Phrases.list(missing));
        complete.add(
            LocalGroup.ofGroups(
                group.name(), group.children().stream().filter(names::contains).toList()));
      }
    }
    return complete;
  }

  /** Has the model refuse a groupGroup that contains itself. */
  private static void checkNesting(List<LocalGroup> groups) {
    List<Group> nesting = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (LocalGroup group : groups) {
      // A member's name means a group if there is one, and else a groupGroup.
      if (names.add(group.name())) {
        nesting.add(new Group(group.name(), List.of(), group.children(), null, Group.UNNUMBERED));
      }
    }
    new Mesh(List.of(), nesting, List.of(), List.of(), List.of());
  }
}

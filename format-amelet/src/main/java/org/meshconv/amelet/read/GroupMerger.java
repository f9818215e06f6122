package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.OriginalGroup;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Brings the groups of all meshes into the model's one name space. A name that several meshes use
 * gets each mesh's name in front. Groups of the highest dimension are numbered as regions, and
 * those just below it become boundaries.
 */
final class GroupMerger {
  private final int modelDimension;

  /** For each local name, the number of meshes that use it. */
  private final Map<String, Integer> meshCounts;

  private final Names names = Names.of(List.of());
  private final List<Group> groups = new ArrayList<>();
  private int regionCount;

  private GroupMerger(int modelDimension, Map<String, Integer> meshCounts) {
    this.modelDimension = modelDimension;
    this.meshCounts = meshCounts;
  }

  /** Returns a merger without groups, to which those of these meshes can be added. */
  static GroupMerger of(List<ParsedMesh> meshes) {
    int dimension = 0;
    Map<String, Integer> meshCounts = new HashMap<>();
    for (ParsedMesh mesh : meshes) {
      dimension = Math.max(dimension, mesh.zone().dimension());
      mesh.groups().stream()
          .map(LocalGroup::name)
          .distinct()
          .forEach(name -> meshCounts.merge(name, 1, Integer::sum));
    }
    return new GroupMerger(dimension, meshCounts);
  }

  /** Adds a mesh's groups, and returns them with their places in the file. */
  List<OriginalGroup> addGroupsOf(ParsedMesh mesh, Report report) {
    List<OriginalGroup> added = new ArrayList<>();
    List<String> modelNames = new ArrayList<>();
    Map<String, String> renamed = new HashMap<>();
    for (LocalGroup group : mesh.groups()) {
      String name = claimName(group.name(), mesh, report);
      modelNames.add(name);
      renamed.putIfAbsent(group.name(), name);
    }
    for (int at = 0; at < modelNames.size(); at++) {
      LocalGroup group = mesh.groups().get(at);
      groups.add(
          new Group(
              modelNames.get(at),
              group.parts(),
              group.children().stream().map(child -> renamed.getOrDefault(child, child)).toList(),
              isBoundary(group, mesh) ? Condition.UNSPECIFIED : null,
              group.dimension() == modelDimension ? ++regionCount : Group.UNNUMBERED));
      added.add(new OriginalGroup(group.folder(), group.name(), groups.get(groups.size() - 1)));
    }
    return added;
  }

  private String claimName(String localName, ParsedMesh mesh, Report report) {
    boolean shared = meshCounts.getOrDefault(localName, 0) > 1;
    String name = names.claim(shared ? mesh.zone().name() + "_" + localName : localName);
    if (!name.equals(localName)) {
      report.add(
          NoteCode.GROUP_NAME_SHARED,
          "'"
              + localName
              + "' of "
              + mesh.path()
              + " is called '"
              + name
              + "' outside Amelet, because another group has that name");
    }
    return name;
  }

  /** Where there are solids, every group of faces is a boundary, whichever mesh it is in. */
  private boolean isBoundary(LocalGroup group, ParsedMesh mesh) {
    return group.dimension() > 0
        && group.dimension() == modelDimension - 1
        && (modelDimension == 3 || group.dimension() == mesh.boundaryDimension());
  }

  /** Adds the group for a grid's selector. */
  OriginalGroup addSelectedPoints(String name, Selection.Nodes nodes) {
    Group group = Group.of(names.claim(name), Group.UNNUMBERED, List.of(nodes));
    groups.add(group);
    return new OriginalGroup(Chapter.SELECTORS, name, group);
  }

  List<Group> groups() {
    return List.copyOf(groups);
  }
}

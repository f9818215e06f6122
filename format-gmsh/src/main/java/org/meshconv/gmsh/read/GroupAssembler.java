package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.ElementLabels;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Makes a group of each physical one. Those of one dimension and one name become one. */
final class GroupAssembler {
  final List<Group> groups = new ArrayList<>();

  /** The physical groups behind each group's name. */
  final Map<String, List<PhysicalGroup>> physicals = new HashMap<>();

  private final ParsedSections parsed;
  private final int sideDimension;
  private final Report report;
  private final Names names = Names.of(List.of());

  /** The elements of each physical group, by its key. */
  private final Map<Long, IntList> members = new TreeMap<>();

  /** The faces that are in no group, by their entity's tag. */
  private final Map<Integer, IntList> bareFaces = new TreeMap<>();

  GroupAssembler(ParsedSections parsed, int cellDimension, Report report) {
    this.parsed = parsed;
    this.report = report;
    sideDimension = cellDimension - 1;
  }

  /**
   * Groups one dimension below the cells are boundaries, and have the first right to their names.
   */
  void addPhysicalGroups(ElementLabels labels) {
    sortElements(labels);
    addEmptyGroups();
    addGroups(sideDimension);
    for (int dimension = 3; dimension >= 0; dimension--) {
      if (dimension != sideDimension) {
        addGroups(dimension);
      }
    }
  }

  boolean hasBareFaces() {
    return !bareFaces.isEmpty();
  }

  /** Makes a boundary of each entity's faces that are in no physical group. */
  void addEntityBoundaries() {
    bareFaces.forEach(
        (entity, faces) ->
            groups.add(
                Group.boundary(
                    names.claim("entity_" + entity),
                    Condition.UNSPECIFIED,
                    List.of(new Selection.Elements(0, faces.drain())))));
    bareFaces.clear();
  }

  private void sortElements(ElementLabels labels) {
    List<List<IntList>> listsOfLabels = labels.distinct().stream().map(this::listsOf).toList();
    Ints places = labels.places();
    int to = 0;
    while (to < places.size()) {
      int from = to;
      while (to < places.size() && places.get(to) == places.get(from)) {
        to++;
      }
      for (IntList list : listsOfLabels.get(places.get(from))) {
        list.addRange(from, to);
      }
    }
  }

  /** Returns the lists that the elements with a label belong in. */
  private List<IntList> listsOf(ElementLabel label) {
    List<IntList> lists = new ArrayList<>();
    for (int tag : IntList.of(label.physicals().map(Math::abs)).distinct().toArray()) {
      lists.add(membersOf(Entity.key(label.dimension(), tag)));
    }
    if (lists.isEmpty() && label.dimension() == sideDimension) {
      lists.add(bareFaces.computeIfAbsent(label.entity(), unused -> new IntList(0)));
    }
    return lists;
  }

  /** A name alone makes a group, and so does an entity without elements. */
  private void addEmptyGroups() {
    parsed.physicalNames.keySet().forEach(this::membersOf);
    for (Entity entity : parsed.entities.values()) {
      if (entity.parent() == null) {
        for (int tag : entity.physicals().toArray()) {
          membersOf(Entity.key(entity.dimension(), Math.abs(tag)));
        }
      }
    }
    for (int tag : parsed.namesOfAnyDimension.keySet()) {
      if (IntStream.range(0, Entity.DIMENSIONS)
          .noneMatch(dimension -> members.containsKey(Entity.key(dimension, tag)))) {
        membersOf(Entity.key(Math.max(0, sideDimension), tag));
      }
    }
  }

  private IntList membersOf(long key) {
    return members.computeIfAbsent(key, unused -> new IntList(0));
  }

  private void addGroups(int dimension) {
    Map<String, Integer> placeOfName = new HashMap<>();
    for (Map.Entry<Long, IntList> entry : members.entrySet()) {
      if (Entity.dimensionOf(entry.getKey()) != dimension) {
        continue;
      }
      int tag = Entity.tagOf(entry.getKey());
      String name =
          parsed.physicalNames.getOrDefault(
              entry.getKey(), parsed.namesOfAnyDimension.getOrDefault(tag, ""));
      PhysicalGroup physical = new PhysicalGroup(dimension, tag, name);
      Integer namesake = name.isEmpty() ? null : placeOfName.putIfAbsent(name, groups.size());
      if (namesake == null) {
        addGroup(physical, entry.getValue());
      } else {
        Group group = groups.get(namesake);
        groups.set(namesake, merged(group, entry.getValue()));
        Objects.requireNonNull(physicals.get(group.name())).add(physical);
      }
    }
  }

  private void addGroup(PhysicalGroup physical, IntList elements) {
    String stated = physical.name();
    String noun = Entity.noun(physical.dimension());
    String name = names.claim(stated.isEmpty() ? noun + "_" + physical.tag() : stated);
    if (!stated.isEmpty() && !name.equals(stated)) {
      report.add(
          NoteCode.GROUP_NAME_SHARED,
          "the physical "
              + noun
              + " '"
              + stated
              + "' is called '"
              + name
              + "' outside Gmsh, because another group has that name");
    }
    physicals.put(name, new ArrayList<>(List.of(physical)));
    groups.add(
        new Group(
            name,
            List.of(new Selection.Elements(0, elements.drain())),
            List.of(),
            physical.dimension() == sideDimension ? Condition.UNSPECIFIED : null,
            physical.tag()));
  }

  private static Group merged(Group group, IntList more) {
    IntList all = IntList.of(((Selection.Elements) group.parts().get(0)).elements());
    all.addAll(more);
    return group.withParts(List.of(new Selection.Elements(0, all.distinct().drain())));
  }
}

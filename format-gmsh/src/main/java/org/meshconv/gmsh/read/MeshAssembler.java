package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.SourceEntities;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Makes a mesh of one zone from what a file's sections said, with a group for each physical one.
 */
final class MeshAssembler {
  private final ParsedSections parsed;
  private final UnstructuredZone zone;
  private final Report report;
  private final Names names = Names.of(List.of());
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, PhysicalGroup> physicals = new HashMap<>();

  private MeshAssembler(ParsedSections parsed, UnstructuredZone zone, Report report) {
    this.parsed = parsed;
    this.zone = zone;
    this.report = report;
  }

  /** Returns the mesh. This uses up the lists of the parsed sections. */
  static Mesh assemble(ParsedSections parsed, List<Field> fields, Report report) {
    UnstructuredZone zone =
        new UnstructuredZone("Zone", Objects.requireNonNull(parsed.points), parsed.blocks);
    return new MeshAssembler(parsed, zone, report).assemble(fields);
  }

  private Mesh assemble(List<Field> fields) {
    reportPartitions();
    addGroups();
    Ints blockEntities = parsed.blockEntities.drain();
    List<Link> links = new PeriodicLinker(zone, blockEntities).link(parsed.periodic, report);
    SourceEntities source =
        new SourceEntities(
            zone,
            links,
            parsed.nodeTags,
            parsed.nodeBlocks,
            blockEntities,
            parsed.entities,
            parsed.periodic,
            physicals);
    return new Mesh(List.of(zone), groups, links, fields, List.of(source));
  }

  private void reportPartitions() {
    if (parsed.partitionParents.isEmpty()) {
      return;
    }
    String lost = "the partitioning";
    if (parsed.interfaceElements > 0) {
      lost +=
          ", with the "
              + Phrases.count(parsed.interfaceElements, "element")
              + " between partitions";
    }
    report.add(NoteCode.PARTITIONS_DROPPED, lost);
  }

  /**
   * Groups one dimension below the cells are boundaries, and have the first right to their names.
   */
  private void addGroups() {
    for (long key : parsed.physicalNames.keySet()) {
      parsed.membersOf(Entity.dimensionOf(key), Entity.tagOf(key)); // A name alone makes a group.
    }
    int sideDimension = Math.max(0, zone.dimension() - 1);
    addGroups(sideDimension);
    for (int dimension = 3; dimension >= 0; dimension--) {
      if (dimension != sideDimension) {
        addGroups(dimension);
      }
    }
  }

  private void addGroups(int dimension) {
    Map<String, Integer> placeOfName = new HashMap<>();
    for (Map.Entry<Long, IntList> members : parsed.physicalMembers.entrySet()) {
      long key = members.getKey();
      if (Entity.dimensionOf(key) != dimension) {
        continue;
      }
      String name = parsed.physicalNames.getOrDefault(key, "");
      Integer namesake = name.isEmpty() ? null : placeOfName.putIfAbsent(name, groups.size());
      if (namesake == null) {
        addGroup(new PhysicalGroup(dimension, Entity.tagOf(key), name), members.getValue());
      } else {
        groups.set(namesake, merged(groups.get(namesake), members.getValue()));
        report.add(
            NoteCode.GROUPS_MERGED, "the physical groups named '" + name + "' are one group");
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
    physicals.put(name, physical);
    groups.add(
        new Group(
            name,
            List.of(new Selection.Elements(0, elements.drain())),
            List.of(),
            physical.dimension() == zone.dimension() - 1 ? Condition.UNSPECIFIED : null,
            physical.tag()));
  }

  private static Group merged(Group group, IntList more) {
    IntList all = IntList.of(((Selection.Elements) group.parts().get(0)).elements());
    all.addAll(more);
    return group.withParts(List.of(new Selection.Elements(0, all.distinct().drain())));
  }
}

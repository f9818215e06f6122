package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.SourceEntities;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Makes a physical group of each group, for each dimension that its elements have. The tag is the
 * group's number where that is free.
 */
final class PhysicalTagger {
  private static final int MAX_NAME_BYTES = 128;

  /** New tags count on from the highest number below this, so that they cannot overflow. */
  private static final int HUGE_NUMBER = 1 << 30;

  private final List<PhysicalGroup> physicals = new ArrayList<>();
  private final Set<Long> taken = new HashSet<>();
  private int highestTag;

  private PhysicalTagger(int highestTag) {
    this.highestTag = highestTag;
  }

  /** Returns the physical groups, and splits the classes by them. */
  static List<PhysicalGroup> tag(Mesh mesh, ElementClasses classes, Report report) {
    int highest = 0;
    for (Group group : mesh.groups()) {
      if (group.number() < HUGE_NUMBER) {
        highest = Math.max(highest, group.number());
      }
    }
    return new PhysicalTagger(highest).tagGroups(mesh, classes, report);
  }

  /** Returns a name that can stand between double quotes on one line. */
  static String quotable(String name) {
    return Names.without("", name.replace('"', '\''));
  }

  private List<PhysicalGroup> tagGroups(Mesh mesh, ElementClasses classes, Report report) {
    Map<String, PhysicalGroup> sources =
        mesh.attachment(SourceEntities.class).map(SourceEntities::physicals).orElse(Map.of());
    List<String> fittedNames =
        new Names(MAX_NAME_BYTES)
            .claimAll(
                mesh.groups().stream().map(Group::name).toList(),
                PhysicalTagger::quotable,
                "group",
                report);
    List<String> empty = new ArrayList<>();
    for (int index = 0; index < fittedNames.size(); index++) {
      Group group = mesh.groups().get(index);
      PhysicalGroup source = sources.get(group.name());
      String fitted = fittedNames.get(index);
      // A group from Gmsh gets back the name that it had there, or none.
      String name =
          source != null && !source.name().contains("\"") && group.name().equals(fitted)
              ? source.name()
              : fitted;
      int before = physicals.size();
      int[] tagOfDimension = new int[Entity.DIMENSIONS];
      classes.split(
          mesh.members(group),
          dimension -> {
            if (tagOfDimension[dimension] == PhysicalGroup.NO_TAG) {
              tagOfDimension[dimension] = addPhysical(dimension, group.number(), name);
            }
            return tagOfDimension[dimension];
          });
      if (physicals.size() == before && source != null) {
        physicals.add(new PhysicalGroup(source.dimension(), group.number(), name));
      } else if (physicals.size() == before) {
        empty.add(group.name());
      }
    }
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "groups without any element: " + Phrases.list(empty));
    }
    return List.copyOf(physicals);
  }

  private int addPhysical(int dimension, int number, String name) {
    int tag = number > 0 && taken.add(Entity.key(dimension, number)) ? number : ++highestTag;
    physicals.add(new PhysicalGroup(dimension, tag, name));
    return tag;
  }
}

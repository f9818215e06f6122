package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The boundaries of a parameter file, in their order, and how a mesh's own are matched to them. */
final class BoundaryList {
  private final ParameterFile file;
  private final List<String> names = new ArrayList<>();
  private final List<Condition.Code> codes = new ArrayList<>();

  BoundaryList(ParameterFile file) {
    this.file = file;
    while (file.count("BoundaryName") > 0) {
      names.add(file.text("BoundaryName", null));
      codes.add(code(file, "BoundaryType"));
    }
  }

  /** Takes a key's next value as a boundary's four numbers. */
  static Condition.Code code(ParameterFile file, String key) {
    int[] code = file.wholes(key, 4, null);
    if (code[0] == 1 && code[3] == 0) {
      throw file.fault(key, "a periodic boundary needs the number of its vv as its fourth value");
    }
    return new Condition.Code(code[0], code[1], code[2], code[3]);
  }

  int size() {
    return names.size();
  }

  /**
   * Returns the boundaries of a generated mesh, from the sides that name each by its number from 1.
   */
  List<Group> groups(Map<Integer, List<Selection>> parts, Report report) {
    List<String> unique =
        new Names(Integer.MAX_VALUE)
            .claimAll(names, name -> name.isEmpty() ? "unnamed" : name, "boundary", report);
    List<Group> groups = new ArrayList<>();
    for (int index = 0; index < size(); index++) {
      // HOPR keeps a boundary of type 0 in its table, but takes it off the sides.
      groups.add(
          Group.boundary(
              unique.get(index),
              Condition.of(codes.get(index)),
              codes.get(index).type() == 0 ? List.of() : parts.getOrDefault(index + 1, List.of())));
    }
    return groups;
  }

  /** Replaces a file's boundaries by those whose names match, by the rules of the run's mode. */
  Mesh match(Mesh mesh, int mode, Report report) {
    if (mode == 0) {
      return mesh.withGroups(
          mesh.groups().stream()
              .map(
                  group ->
                      group.isBoundary() && names.contains(group.name())
                          ? group.withCondition(
                              Condition.of(codes.get(names.indexOf(group.name()))))
                          : group)
              .toList());
    }
    Map<Integer, List<Selection>> parts = new HashMap<>();
    List<String> skipped = new ArrayList<>();
    for (Group group : mesh.groups().stream().filter(Group::isBoundary).toList()) {
      int index =
          IntStream.range(0, size())
              .filter(
                  at ->
                      mode == 2
                          ? group.name().equals(names.get(at))
                          : group.name().contains(names.get(at)))
              .findFirst()
              .orElse(-1);
      if (index >= 0 && !(mode == 3 && group.name().contains("_on_CURVES"))) {
        parts.computeIfAbsent(index + 1, unused -> new ArrayList<>()).addAll(mesh.members(group));
      } else if (mode == 3
          || mesh.members(group).stream()
              .allMatch(
                  part -> part instanceof Selection.Sides sides && sides.sides().size() == 0)) {
        skipped.add(group.name());
      } else {
        throw new BadInputException(
            "the mesh's boundary '"
                + group.name()
                + "' "
                + (mode == 2 ? "equals" : "contains")
                + " no BoundaryName; those are "
                + Phrases.list(names)
                + ", and case matters");
      }
    }
    if (!skipped.isEmpty()) {
      report.add(
          NoteCode.BOUNDARY_DROPPED,
          "the mesh's boundaries " + Phrases.list(skipped) + ", which match no BoundaryName");
    }
    List<Group> groups = groups(parts, report);
    Names taken = Names.of(groups);
    mesh.groups().stream()
        .filter(group -> !group.isBoundary())
        .forEach(
            group ->
                groups.add(
                    Group.of(taken.claim(group.name()), group.number(), mesh.members(group))));
    return mesh.withLinks(
            mesh.links().stream().filter(link -> !(link instanceof Link.Periodic)).toList())
        .withGroups(groups);
  }

  /** Ties each periodic index to its vv. Without that, the shift is found from the mesh. */
  Mesh withShifts(Mesh mesh, boolean exact) {
    List<Vector> shifts = new ArrayList<>();
    while (file.count("vv") > 0) {
      shifts.add(file.vector("vv", null));
    }
    List<Link> links = new ArrayList<>(mesh.links());
    List<Group> periodic =
        mesh.groups().stream()
            .filter(group -> index(group) != 0 && !group.parts().isEmpty())
            .toList();
    for (Group from : periodic) {
      for (Group to : periodic) {
        if (exact && index(from) > 0 && index(from) <= shifts.size() && index(to) == -index(from)) {
          links.add(
              new Link.Periodic(
                  from.name(), to.name(), Motion.translation(shifts.get(index(from) - 1))));
        }
      }
    }
    return mesh.withLinks(links);
  }

  /** Returns a boundary's periodic index, or 0 if it is not periodic. */
  static int index(Group group) {
    Condition.Code code = group.condition() == null ? null : group.condition().code();
    return code != null && code.type() == 1 ? code.periodic() : 0;
  }
}

package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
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
import org.meshconv.ops.flat.Links;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The boundaries of a parameter file, in their order, and how a mesh's own are matched to them. */
final class BoundaryList {
  // The values of a BoundaryType's first number that the preprocessor itself acts on.
  private static final int NO_BOUNDARY = 0;
  private static final int PERIODIC = 1;

  /** Marks the CGNS boundaries that hold a surface's edges, and share its name. */
  private static final String EDGES_MARK = "_on_CURVES";

  private final List<String> names;
  private final List<Condition.Code> codes;

  private final Dialect dialect;

  private BoundaryList(List<String> names, List<Condition.Code> codes, Dialect dialect) {
    this.dialect = dialect;
    this.names = names;
    this.codes = codes;
  }

  /** Takes every BoundaryName, and a BoundaryType for each. PyHOPE has all names in lower case. */
  static BoundaryList read(ParameterFile file, Dialect dialect) {
    List<String> names = new ArrayList<>();
    List<Condition.Code> codes = new ArrayList<>();
    while (file.has("BoundaryName")) {
      Parameter name = file.take("BoundaryName");
      names.add(dialect == Dialect.HOPR ? name.value() : name.word());
      codes.add(code(file.take("BoundaryType")));
    }
    return new BoundaryList(names, codes, dialect);
  }

  /** Reads a boundary's four numbers. */
  static Condition.Code code(Parameter type) {
    int[] numbers = type.wholes(4);
    Condition.Code code = new Condition.Code(numbers[0], numbers[1], numbers[2], numbers[3]);
    if (code.type() == PERIODIC && code.periodic() == 0) {
      throw type.fault("a periodic boundary needs the number of its vv as its fourth value");
    }
    return code;
  }

  int size() {
    return names.size();
  }

  /**
   * Returns the boundaries of a generated mesh, from the sides that name each by its number from 1.
   * Those of one name and one type are one boundary.
   */
  List<Group> groups(Map<Integer, List<Selection>> parts, Report report) {
    Map<Integer, List<Selection>> byFirstUse = new TreeMap<>();
    for (int index = 0; index < size(); index++) {
      List<Selection> own =
          byFirstUse.computeIfAbsent(firstLike(index), unused -> new ArrayList<>());
      // HOPR keeps a boundary of type 0 in its table, but takes it off the sides.
      if (codes.get(index).type() != NO_BOUNDARY) {
        own.addAll(parts.getOrDefault(index + 1, List.of()));
      } else if (dialect == Dialect.PYHOPE && parts.containsKey(index + 1)) {
        dialect.reportDifference(
            "the boundary '" + names.get(index) + "' of type 0 stands in the table, but on no side",
            report);
      }
    }
    List<String> unique =
        new Names(Integer.MAX_VALUE)
            .claimAll(
                byFirstUse.keySet().stream().map(names::get).toList(),
                name -> name.isEmpty() ? "unnamed" : name,
                "boundary",
                report);
    List<Group> groups = new ArrayList<>();
    byFirstUse.forEach(
        (index, own) ->
            groups.add(
                Group.boundary(unique.get(groups.size()), Condition.of(codes.get(index)), own)));
    return groups;
  }

  private int firstLike(int index) {
    int first = 0;
    while (!names.get(first).equals(names.get(index))
        || !codes.get(first).equals(codes.get(index))) {
      first++;
    }
    return first;
  }

  /** Returns the name that has a number, from 1. */
  String name(Parameter number) {
    return names.get(number.whole(1, size()) - 1);
  }

  /**
   * Replaces a file's boundaries by those of the same name in any case, as PyHOPE does. Any other
   * stays if it has a type of its own, and else takes the first name that its own contains.
   */
  Mesh matchWithoutCase(Mesh mesh, Report report) {
    List<String> allNames = new ArrayList<>(names);
    List<Condition.Code> allCodes = new ArrayList<>(codes);
    for (Group group : mesh.groups()) {
      Condition condition = group.condition();
      Condition.Code code = condition == null ? null : condition.code();
      String name = group.name().toLowerCase(Locale.ROOT);
      if (code != null && !allNames.contains(name)) {
        allNames.add(name);
        allCodes.add(code);
      }
    }
    return new BoundaryList(allNames, allCodes, dialect).match(mesh, Mode.CGNS, report);
  }

  /** Replaces a file's boundaries by those whose names match, by the rules of the run's mode. */
  Mesh match(Mesh mesh, Mode mode, Report report) {
    if (mode == Mode.HOPR) {
      return mesh.withGroups(mesh.groups().stream().map(this::retyped).toList());
    }
    List<Group> groups = groups(matchedParts(mesh, mode, report), report);
    Names taken = Names.of(groups);
    for (Group group : mesh.groups()) {
      if (!group.isBoundary()) {
        groups.add(Group.of(taken.claim(group.name()), group.number(), mesh.members(group)));
      }
    }
    return mesh.withLinks(
            mesh.links().stream().filter(link -> !(link instanceof Link.Periodic)).toList())
        .withGroups(groups);
  }

  private Group retyped(Group group) {
    int index = names.indexOf(group.name());
    return group.isBoundary() && index >= 0
        ? group.withCondition(Condition.of(codes.get(index)))
        : group;
  }

  /** Returns the members of the mesh's boundaries, by the number from 1 of the name they match. */
  private Map<Integer, List<Selection>> matchedParts(Mesh mesh, Mode mode, Report report) {
    Map<Integer, List<Selection>> parts = new HashMap<>();
    List<String> skipped = new ArrayList<>();
    for (Group group : mesh.groups().stream().filter(Group::isBoundary).toList()) {
      int index = indexOfMatch(group.name(), mode);
      if (index >= 0) {
        parts.computeIfAbsent(index + 1, unused -> new ArrayList<>()).addAll(mesh.members(group));
      } else if (mode == Mode.CGNS || hasNoSides(mesh.members(group))) {
        skipped.add(group.name());
      } else {
        throw new BadInputException(
            "the mesh's boundary '"
                + group.name()
                + "' "
                + (mode == Mode.GAMBIT ? "equals" : "contains")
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
    return parts;
  }

  /** Returns the place of the first BoundaryName that a mesh's boundary matches, or -1. */
  private int indexOfMatch(String name, Mode mode) {
    if (dialect == Dialect.PYHOPE) {
      String lower = name.toLowerCase(Locale.ROOT);
      return names.contains(lower) ? names.indexOf(lower) : firstWithin(lower);
    } else if (mode == Mode.GAMBIT) {
      return names.indexOf(name);
    } else if (mode == Mode.CGNS && name.contains(EDGES_MARK)) {
      return -1;
    }
    return firstWithin(name);
  }

  private int firstWithin(String name) {
    return IntStream.range(0, size())
        .filter(at -> name.contains(names.get(at)))
        .findFirst()
        .orElse(-1);
  }

  private static boolean hasNoSides(List<Selection> members) {
    return members.stream()
        .allMatch(part -> part instanceof Selection.Sides sides && sides.sides().size() == 0);
  }

  /** Takes every vv. */
  static List<Vector> periods(ParameterFile file) {
    return file.takeAll("vv").stream().map(Parameter::vector).toList();
  }

  /**
   * Links the boundaries with the periodic indices k and -k by the k-th shift. Where there is none,
   * the shift is left to be found from the mesh.
   */
  static Mesh withPeriodicLinks(Mesh mesh, List<Vector> shifts) {
    List<Link> links = new ArrayList<>(mesh.links());
    List<Group> periodic =
        mesh.groups().stream()
            .filter(group -> Links.periodicIndex(group) != 0 && !group.parts().isEmpty())
            .toList();
    for (Group from : periodic) {
      int index = Links.periodicIndex(from);
      for (Group to : periodic) {
        if (index > 0 && index <= shifts.size() && Links.periodicIndex(to) == -index) {
          links.add(
              new Link.Periodic(from.name(), to.name(), Motion.translation(shifts.get(index - 1))));
        }
      }
    }
    return mesh.withLinks(links);
  }

  /** Returns the mesh without periodic links, and with no sides in its periodic boundaries. */
  static Mesh withoutPeriodicity(Mesh mesh) {
    Condition none = Condition.of(new Condition.Code(NO_BOUNDARY, 0, 0, 0));
    List<Link> links =
        mesh.links().stream()
            .filter(link -> link.motion() == null && !(link instanceof Link.Periodic))
            .toList();
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      groups.add(
          Links.periodicIndex(group) == 0 ? group : Group.boundary(group.name(), none, List.of()));
    }
    return mesh.withLinks(links).withGroups(groups);
  }
}

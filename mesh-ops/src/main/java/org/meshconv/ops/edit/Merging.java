package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Companion;
import org.meshconv.ops.flat.Selections;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Merges meshes, and groups, by their names. */
public final class Merging {
  private Merging() {}

  /** Returns the zones of all meshes side by side. Groups of one name become one. */
  public static Mesh meshes(List<Mesh> meshes, Report report) {
    if (meshes.size() == 1) {
      return meshes.get(0);
    }
    List<Zone> zones = new ArrayList<>();
    Map<String, Group> groups = new LinkedHashMap<>();
    List<Link> links = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    Set<Integer> numbers = new HashSet<>();
    for (Mesh mesh : meshes) {
      int firstZone = zones.size();
      zones.addAll(mesh.zones());
      for (Group group : mesh.groups()) {
        // A number that another group has would make the two one zone.
        boolean free =
            groups.containsKey(group.name())
                || group.isBoundary()
                || group.number() < 0
                || numbers.add(group.number());
        int number = free ? group.number() : Collections.max(numbers) + 1;
        if (!free) {
          numbers.add(number);
        }
        add(
            groups,
            new Group(
                group.name(),
                group.parts().stream()
                    .map(part -> Selections.inZone(firstZone + part.zone(), part))
                    .toList(),
                group.children(),
                group.condition(),
                number),
            report);
      }
      mesh.links().forEach(link -> links.add(Selections.between(zone -> firstZone + zone, link)));
      mesh.fields()
          .forEach(
              field ->
                  fields.add(
                      new Field(
                          field.name(),
                          firstZone + field.zone(),
                          field.location(),
                          field.components(),
                          field.values())));
    }
    return new Mesh(
        zones,
        List.copyOf(groups.values()),
        links,
        fields,
        meshes.stream().flatMap(mesh -> mesh.attachments().stream()).toList());
  }

  /**
   * Gives groups new names. Those that end up with one name become one.
   *
   * @param newName returns a group's new name, or null to drop the group
   */
  public static Mesh renamed(Mesh mesh, Function<Group, @Nullable String> newName, Report report) {
    Map<String, String> names = new LinkedHashMap<>();
    for (Group group : mesh.groups()) {
      Optional.ofNullable(newName.apply(group)).ifPresent(name -> names.put(group.name(), name));
    }
    Map<String, Group> groups = new LinkedHashMap<>();
    for (Group group : mesh.groups()) {
      String name = names.get(group.name());
      if (name != null) {
        List<String> children =
            group.children().stream()
                .flatMap(child -> Stream.ofNullable(names.get(child)))
                .filter(child -> !child.equals(name))
                .toList();
        add(
            groups,
            new Group(name, group.parts(), children, group.condition(), group.number()),
            report);
      }
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {

      if (!(link instanceof Link.Periodic pair)) {
        links.add(link);
        continue;
      }
      String one = names.get(pair.name());
      String other = names.get(pair.donor());
      if (one != null && one.equals(other)) {
        throw new BadInputException(
            "the periodic boundaries '"
                + pair.name()
                + "' and '"
                + pair.donor()
                + "' cannot become one");
      } else if (one != null && other != null) {
        links.add(new Link.Periodic(one, other, link.motion()));
      }
    }
    Mesh renamed =
        new Mesh(
            mesh.zones(), List.copyOf(groups.values()), links, mesh.fields(), mesh.attachments());
    return Companion.updated(renamed, companion -> companion.renamed(names));
  }

  /**
   * Renames the boundaries that match a pattern, of which there must be one. Those with {@link
   * SharedNames} follow the shared one, and keep their types.
   */
  public static Mesh renamed(Mesh mesh, String pattern, String name, Report report) {
    Predicate<Group> matches = group -> group.isBoundary() && Names.matches(pattern, group.name());
    if (mesh.groups().stream().noneMatch(matches)) {
      throw new BadInputException(
          "'"
              + pattern
              + "' matches none of the boundaries, which are "
              + Phrases.list(BoundaryEdits.boundaryNames(mesh)));
    }
    Map<String, String> sharedNames = SharedNames.of(mesh);
    return renamed(
        mesh,
        group -> {
          String shared = sharedNames.get(group.name());
          if (shared != null && Names.matches(pattern, shared)) {
            return SharedNames.following(group.name(), shared, name);
          }
          return matches.test(group) ? name : group.name();
        },
        report);
  }

  private static void add(Map<String, Group> groups, Group group, Report report) {
    Group known = groups.putIfAbsent(group.name(), group);
    if (known == null) {
      return;
    } else if (known.isBoundary() != group.isBoundary()) {
      throw new BadInputException(
          "'" + group.name() + "' would name both a boundary and a group that is none");
    }
    Condition first = known.condition();
    Condition second = group.condition();
    boolean untyped =
        first != null && first.code() == null && first.kind() == Condition.Kind.UNSPECIFIED;
    if (first != null
        && second != null
        && !untyped
        && !second.equals(Condition.UNSPECIFIED)
        && (first.kind() != second.kind() || !Objects.equals(first.code(), second.code()))) {
      report.add(
          NoteCode.BOUNDARY_TYPES_DIFFER,
          "the parts of boundary '"
              + group.name()
              + "' have different types, and it gets the first");
    }
    groups.put(
        group.name(),
        new Group(
            group.name(),
            Stream.concat(known.parts().stream(), group.parts().stream()).toList(),
            Stream.concat(known.children().stream(), group.children().stream()).distinct().toList(),
            untyped ? second : first,
            known.number()));
  }
}

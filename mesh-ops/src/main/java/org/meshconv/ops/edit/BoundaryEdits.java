package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.connect.OverruledLinks;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/** Changes to a mesh's boundaries that the user asks for by name. */
public final class BoundaryEdits {
  private BoundaryEdits() {}

  /**
   * Applies the rules of {@link ConnectOptions#BC}. A plain group of faces becomes a boundary, and
   * one that was periodic is so no longer.
   */
  public static Mesh withConditions(Mesh source, Options rules, Context context) {
    if (rules.all(ConnectOptions.BC).isEmpty()) {
      return source;
    }
    Mesh mesh = SharedNames.reunited(source, (own, shared) -> isRuledAs(shared, own, rules));
    List<Group> groups = new ArrayList<>();
    Set<String> notPeriodic = new HashSet<>();
    Set<String> overruled = new TreeSet<>();
    Set<Integer> endedIndices = new HashSet<>();
    for (Group group : mesh.groups()) {
      Condition given =
          group.isBoundary() || holdsFaces(mesh, group)
              ? BoundaryRule.conditionOf(group.name(), null, rules)
              : null;
      groups.add(given == null ? group : group.withCondition(given));
      if (given != null && given.kind() != Condition.Kind.PERIODIC) {
        notPeriodic.add(group.name());
        if (Links.periodicIndex(group) != 0) {
          overruled.add(group.name());
          endedIndices.add(Links.periodicIndex(group));
        }
      }
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      List<String> ends =
          link instanceof Link.Periodic pair ? List.of(pair.name(), pair.donor()) : List.of();
      List<String> ended = ends.stream().filter(notPeriodic::contains).toList();
      overruled.addAll(ended);
      if (ended.isEmpty()) {
        links.add(link);
      }
    }
    if (!overruled.isEmpty()) {
      OverruledLinks.report(List.copyOf(overruled), context.report());
    }
    Mesh typed = mesh.withLinks(links).withGroups(withoutLoneHalves(groups, endedIndices));
    return OverruledLinks.removed(typed, rules, context);
  }

  /** Returns whether the last rule for either of a boundary's names is for the shared one. */
  private static boolean isRuledAs(String shared, String own, Options rules) {
    boolean byShared = false;
    for (BoundaryRule rule : rules.all(ConnectOptions.BC)) {
      if (rule.matches(shared) || rule.matches(own)) {
        byShared = rule.matches(shared);
      }
    }
    return byShared;
  }

  /** Takes the periodic code from each boundary whose other half has lost its own. */
  private static List<Group> withoutLoneHalves(List<Group> groups, Set<Integer> endedIndices) {
    Set<Integer> gone = new HashSet<>(endedIndices);
    groups.forEach(group -> gone.remove(Links.periodicIndex(group)));
    List<Group> result = new ArrayList<>();
    for (Group group : groups) {
      boolean isLone = gone.contains(-Links.periodicIndex(group));
      result.add(isLone ? group.withCondition(Condition.UNSPECIFIED) : group);
    }
    return result;
  }

  /** Makes two boundaries, given as {@code A:B}, periodic. Either name may hold colons itself. */
  public static Mesh withPeriodic(Mesh mesh, String pair) {
    for (int split = pair.indexOf(':'); split >= 0; split = pair.indexOf(':', split + 1)) {
      String one = pair.substring(0, split);
      String other = pair.substring(split + 1);
      if (!one.equals(other) && mesh.group(one).isPresent() && mesh.group(other).isPresent()) {
        List<Group> groups = new ArrayList<>();
        for (Group group : mesh.groups()) {
          boolean promoted =
              !group.isBoundary() && (group.name().equals(one) || group.name().equals(other));
          groups.add(promoted ? group.withCondition(Condition.UNSPECIFIED) : group);
        }
        List<Link> links = new ArrayList<>(mesh.links());
        links.add(new Link.Periodic(one, other, null));
        return mesh.withGroups(groups).withLinks(links);
      }
    }
    throw new BadInputException(
            "the periodic pair '"
                + pair
                + "' does not name two of the boundaries, which are "
                + Phrases.list(boundaryNames(mesh)))
        .withHint("periodic", "A:B");
  }

  public static List<String> boundaryNames(Mesh mesh) {
    return mesh.groups().stream().filter(Group::isBoundary).map(Group::name).toList();
  }

  private static boolean holdsFaces(Mesh mesh, Group group) {
    int dimension = mesh.dimension() - 1;
    for (Selection part : group.parts()) {
      boolean faces =
          part instanceof Selection.Sides
              || (part instanceof Selection.Box box && box.dimension() == dimension);
      if (part instanceof Selection.Elements listed
          && listed.elements().size() > 0
          && mesh.zones().get(part.zone()) instanceof UnstructuredZone zone) {
        faces = Elements.dimension(zone, listed.elements().get(0)) == dimension;
      }
      if (faces) {
        return true;
      }
    }
    return false;
  }
}

package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Options;

/** Changes to a mesh's boundaries that the user asks for by name. */
public final class BoundaryEdits {
  private BoundaryEdits() {}

  /**
   * Applies the solver codes of {@link ConnectOptions#BC}. A plain group of faces becomes a
   * boundary.
   */
  public static Mesh withCodes(Mesh mesh, Options options) {
    if (options.all(ConnectOptions.BC).isEmpty()) {
      return mesh;
    }
    List<Group> groups = new ArrayList<>();
    Set<String> notPeriodic = new HashSet<>();
    for (Group group : mesh.groups()) {
      Condition given =
          group.isBoundary() || holdsFaces(mesh, group)
              ? BoundaryRule.conditionOf(group.name(), null, options)
              : null;
      groups.add(given == null ? group : group.withCondition(given));
      if (given != null && given.kind() != Condition.Kind.PERIODIC) {
        notPeriodic.add(group.name());
      }
    }
    List<Link> links = new ArrayList<>(mesh.links());
    links.removeIf(
        link ->
            link instanceof Link.Periodic pair
                && (notPeriodic.contains(pair.name()) || notPeriodic.contains(pair.donor())));
    return mesh.withLinks(links).withGroups(groups);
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

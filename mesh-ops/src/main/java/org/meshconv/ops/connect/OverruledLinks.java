package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * Ends the periodicity that links give to the sides of boundaries whose type the user has chosen.
 *
 * <p>A link names nodes or patches, and no boundary, so the mesh is connected to see which sides it
 * pairs. A link that pairs any such side is removed, and its other sides get new links.
 */
public final class OverruledLinks {
  private final Mesh mesh;
  private final ConnectedMesh connected;
  private final Sides sides;

  /** The periodic sides that are to be open, at both ends. */
  private final BitSet opened = new BitSet();

  private OverruledLinks(Mesh mesh, ConnectedMesh connected) {
    this.mesh = mesh;
    this.connected = connected;
    sides = connected.sides();
  }

  /** Returns a mesh without the periodicity that some rules overrule; the same one if none. */
  public static Mesh removed(Mesh source, Options rules, Context context) {
    if (source.dimension() == 0 || !hasPeriodicLinks(source)) {
      return source;
    }
    Report recognising = new Report();
    Mesh mesh = source;
    if (Polyhedra.occurIn(source)) {
      Context own = context.with(context.options(), recognising);
      Optional<FlatMesh> standard =
          context.options().isOn(StandardCells.SPLIT)
              ? Optional.of(StandardCells.of(source, own))
              : StandardCells.ifAllAre(FlatMesh.of(source), own);
      if (standard.isEmpty()) {
        return source; // No solver's mesh can come of it.
      }
      mesh = standard.get().mesh();
    }
    Context quiet = context.with(context.options(), new Report());
    OverruledLinks links =
        new OverruledLinks(mesh, Connector.keepingGroups(FlatMesh.of(mesh), quiet));
    List<Boundary> overruled = links.open(rules);
    if (overruled.isEmpty()) {
      return source;
    }
    for (Report.Note note : recognising.notes()) {
      context.report().add(recognising.codeOf(note), note.message());
    }
    report(overruled.stream().map(Boundary::name).toList(), context.report());
    return mesh.withLinks(links.remainingLinks()).withGroups(links.groupsWith(overruled, rules));
  }

  /** Notes that some boundaries are no longer periodic. */
  public static void report(List<String> names, Report report) {
    report.add(
        NoteCode.PERIODICITY_OVERRULED,
        "the type given to " + Phrases.list(names) + " replaces the source's periodicity there");
  }

  /** Some exporters leave a motion out, so a link whose nodes are apart counts too. */
  private static boolean hasPeriodicLinks(Mesh mesh) {
    if (mesh.links().stream().allMatch(Link.Periodic.class::isInstance)) {
      return false;
    }
    FlatMesh flat = FlatMesh.of(mesh);
    Points points = flat.zone().points();
    double limit = Tolerance.restated(Bounds.of(points).size());
    for (Link link : flat.links()) {
      if (link.motion() != null) {
        return true;
      }
      if (link instanceof Link.Nodes pairs) {
        for (int at = 0; at < pairs.here().nodes().size(); at++) {
          Vector here = points.at(pairs.here().nodes().get(at));
          if (here.distance(points.at(pairs.donor().nodes().get(at))) > limit) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Marks the periodic sides of the boundaries that a rule overrules, and returns those. */
  private List<Boundary> open(Options rules) {
    Set<Integer> periodic = connected.motions().keySet();
    List<Boundary> overruled = new ArrayList<>();
    for (Boundary boundary : connected.boundaries()) {
      Condition given = given(boundary, rules);
      IntList slots = IntList.of(boundary.sides()).filter(periodic::contains);
      if (given != null && given.kind() != Condition.Kind.PERIODIC && !slots.isEmpty()) {
        overruled.add(boundary);
        for (int slot : slots.toArray()) {
          for (int other : sides.behind(slot).toArray()) {
            opened.set(other);
            Arrays.stream(sides.behind(other).toArray()).forEach(opened::set);
          }
        }
      }
    }
    return overruled;
  }

  /** Sides that the source leaves unnamed are only meant by a rule that spells out their name. */
  private static @Nullable Condition given(Boundary boundary, Options rules) {
    String origin = boundary.origin();
    if (origin != null) {
      return BoundaryRule.conditionOf(origin, null, rules);
    }
    for (BoundaryRule rule : rules.all(ConnectOptions.BC)) {
      if (rule.pattern().startsWith(PeriodicNames.PREFIX) && rule.matches(boundary.name())) {
        return BoundaryRule.conditionOf(boundary.name(), null, rules);
      }
    }
    return null;
  }

  private List<Group> groupsWith(List<Boundary> overruled, Options rules) {
    List<Group> groups = new ArrayList<>(mesh.groups());
    for (Boundary boundary : overruled) {
      if (boundary.origin() == null) {
        List<Selection> parts = ZoneLinks.selections(mesh, connected, IntList.of(boundary.sides()));
        Condition given = Objects.requireNonNull(given(boundary, rules));
        groups.add(Group.boundary(boundary.name(), given, parts));
      }
    }
    return groups;
  }

  private List<Link> remainingLinks() {
    TupleIndex ended = new TupleIndex(2);
    opened.stream().forEach(slot -> nodePairs(slot).forEach(ended::add));
    boolean coded = Links.hasPeriodicCodes(mesh);
    TupleIndex stated = new TupleIndex(2);
    List<Link> links = new ArrayList<>();
    for (int index = 0; index < mesh.links().size(); index++) {
      Link link = connected.flat().links().get(index);
      List<int[]> pairs = link instanceof Link.Nodes nodes ? nodePairs(nodes) : List.of();
      boolean periodicPatch =
          link instanceof Link.Patch && DeclaredLinks.motionOf(link, coded) != null;
      if (!periodicPatch && pairs.stream().allMatch(pair -> ended.find(pair) < 0)) {
        links.add(mesh.links().get(index));
        pairs.forEach(stated::add);
      }
    }
    IntPredicate isStated =
        slot ->
            sides.partner(slot) >= 0
                && nodePairs(slot).stream().allMatch(pair -> stated.find(pair) >= 0);
    links.addAll(
        ZoneLinks.periodic(mesh, connected, slot -> !opened.get(slot) && !isStated.test(slot)));
    return links;
  }

  private List<int[]> nodePairs(int slot) {
    if (sides.partner(slot) < 0) {
      return List.of();
    }
    return nodePairs(connected.sourceNodes(slot), connected.partnerSourceNodes(slot));
  }

  private static List<int[]> nodePairs(Link.Nodes link) {
    return nodePairs(link.here().nodes().toArray(), link.donor().nodes().toArray());
  }

  /** Each pair has its lower node first. A node on an axis is its own image, and tells nothing. */
  private static List<int[]> nodePairs(int[] here, int[] there) {
    List<int[]> pairs = new ArrayList<>();
    for (int at = 0; at < Math.min(here.length, there.length); at++) {
      if (here[at] != there[at]) {
        pairs.add(new int[] {Math.min(here[at], there[at]), Math.max(here[at], there[at])});
      }
    }
    return pairs;
  }
}

package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Selection;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Nesting;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Finds what lies behind each open face of a mesh of polyhedra, by the rules of {@link Connector}:
 * periodic pairs, declared connections, boundaries, then coinciding faces. Faces meet only as a
 * whole, so hanging nodes stay open.
 */
public final class PolyhedralConnector {
  private final FlatMesh flat;
  private final OpenFaces open;
  private final Context context;
  private final Names names;
  private final UnionFind merged;

  /** For each face that gives way to one that it lies on, that face, signed like the first. */
  private final Map<Integer, Integer> twins = new HashMap<>();

  /** The faces that were open, and have found a neighbour at the same place. */
  private final BitSet joined = new BitSet();

  /** The name of the boundary of each open face that has one. */
  private final Map<Integer, String> owners = new TreeMap<>();

  private final Map<String, Condition> conditions = new LinkedHashMap<>();

  private PolyhedralConnector(FlatMesh flat, OpenFaces open, Context context) {
    this.flat = flat;
    this.open = open;
    this.context = context;
    names = Names.of(flat.groups());
    merged = new UnionFind(flat.zone().points().size());
  }

  /**
   * Connects a mesh whose solids are all polyhedra.
   *
   * @throws BadInputException if two periodic boundaries do not match
   */
  public static ConnectedPolyhedra connect(FlatMesh flat, Context context) {
    return new PolyhedralConnector(flat, OpenFaces.of(flat.zone()), context).run();
  }

  private ConnectedPolyhedra run() {
    PeriodicFaces periodic = new PeriodicFaces(flat.mesh(), open, context);
    periodic.pairAll();
    joinDeclared(periodic.paired);
    claimBoundaries();
    for (int index = 0; index < periodic.found.size(); index++) {
      String stem = PeriodicNames.PREFIX + (index + 1);
      namePeriodic(periodic.found.get(index).from(), stem + "_plus");
      namePeriodic(periodic.found.get(index).to(), stem + "_minus");
    }
    joinCoinciding(periodic.paired);
    String unassigned = nameTheRest();
    FlatMesh named = flat.withLinks(List.of()).withGroups(groups());
    if (twins.isEmpty()) {
      return new ConnectedPolyhedra(named, periodic.found, unassigned);
    }
    FaceMerger merger = FaceMerger.of(named, twins);
    List<Periodicity> periodicities = new ArrayList<>();
    for (Periodicity pairs : periodic.found) {
      periodicities.add(
          new Periodicity(
              pairs.motion(), pairs.from().map(merger::number), pairs.to().map(merger::number)));
    }
    return new ConnectedPolyhedra(
        Selections.compacted(merger.merge(), merged::find), periodicities, unassigned);
  }

  private void joinDeclared(BitSet periodic) {
    IntPredicate isFree = face -> open.isOpen(face) && !joined.get(face) && !periodic.get(face);
    for (Link link : flat.links()) {
      IntList faces = new IntList();
      if (link.motion() == null && link instanceof Link.Patch patch) {
        faces = open.named(patch.here());
      } else if (link.motion() == null && link instanceof Link.Nodes nodes) {
        faces = open.named(nodes.here());
      }
      int unmet = 0;
      for (int face : faces.toArray()) {
        if (isFree.test(face) && !join(face, open.declaredLimit(face), isFree)) {
          unmet++;
        }
      }
      if (unmet > 0) {
        context
            .report()
            .add(
                NoteCode.CONNECTION_UNMET,
                Phrases.count(unmet, "face")
                    + " of the connection '"
                    + link.name()
                    + "': they meet no face as a whole, and stay open");
      }
    }
  }

  private boolean join(int face, double limit, IntPredicate allowed) {
    OpenFaces.Match match = open.find(face, null, limit, allowed);
    if (match == null) {
      return false;
    }
    int[] ring = open.ring(face);
    for (int at = 0; at < ring.length; at++) {
      merged.union(ring[at], match.corners().get(at));
    }
    boolean runAlike = open.windsInwards(face) != open.windsInwards(match.face());
    twins.put(match.face(), runAlike ? face : ~face);
    joined.set(face);
    joined.set(match.face());
    return true;
  }

  /**
   * A face that several boundaries name goes to the first, unless another lies wholly inside it.
   */
  private void claimBoundaries() {
    List<Group> boundaries = flat.groups().stream().filter(Group::isBoundary).toList();
    List<IntList> named = new ArrayList<>();
    for (Group boundary : boundaries) {
      IntList faces = new IntList();
      flat.mesh().members(boundary).forEach(part -> faces.addAll(open.named(part)));
      named.add(faces.distinct());
      conditions.put(boundary.name(), Objects.requireNonNull(boundary.condition()));
    }
    for (int index : Nesting.innerFirst(named)) {
      String name = boundaries.get(index).name();
      int lost = 0;
      for (int face : named.get(index).toArray()) {
        if (!open.isOpen(face) || joined.get(face) || owners.putIfAbsent(face, name) != null) {
          lost++;
        }
      }
      if (lost > 0 && lost < named.get(index).size()) {
        reportLost(lost, name);
      }
    }
  }

  private void reportLost(int faces, String boundary) {
    context
        .report()
        .add(
            NoteCode.BOUNDARY_SIDES_DROPPED,
            Phrases.count(faces, "face")
                + " of boundary '"
                + boundary
                + "': they lie between two cells, or another boundary has them too");
  }

  private void namePeriodic(Ints half, String wish) {
    String generated = null;
    for (int face : half.toArray()) {
      if (!owners.containsKey(face)) {
        if (generated == null) {
          generated = names.claim(wish);
          conditions.put(generated, new Condition(Condition.Kind.PERIODIC, "", null));
        }
        owners.put(face, generated);
      }
    }
  }

  /** Two open faces at one place are an inner one, unless boundaries claim both. */
  private void joinCoinciding(BitSet periodic) {
    int before = twins.size();
    for (int face : open.all.toArray()) {
      if (!joined.get(face) && !owners.containsKey(face)) {
        join(
            face,
            open.coincidingLimit(face, context.options()),
            other -> !joined.get(other) && !periodic.get(other));
      }
    }
    Map<String, Integer> lost = new TreeMap<>();
    for (int face : joined.stream().toArray()) {
      String owner = owners.remove(face);
      if (owner != null) {
        lost.merge(owner, 1, Integer::sum);
      }
    }
    lost.forEach((owner, count) -> reportLost(count, owner));
    if (twins.size() > before) {
      context
          .report()
          .add(
              NoteCode.SIDES_JOINED,
              "joined " + Phrases.count(twins.size() - before, "pair") + " of coinciding faces");
    }
  }

  private String nameTheRest() {
    IntList unnamed = open.all.filter(face -> !joined.get(face) && !owners.containsKey(face));
    if (unnamed.isEmpty()) {
      return "";
    }
    String name = names.claim(Boundary.UNASSIGNED);
    conditions.put(name, Condition.UNSPECIFIED);
    Arrays.stream(unnamed.toArray()).forEach(face -> owners.put(face, name));
    context
        .report()
        .add(
            NoteCode.UNASSIGNED_SIDES,
            "no boundary names "
                + Phrases.count(unnamed.size(), "open face")
                + "; they are now the boundary '"
                + name
                + "', first "
                + Elements.describe(flat.zone(), unnamed.get(0)));
    return name;
  }

  /**
   * Returns the boundaries, then the other groups. A boundary without an open face is one of those.
   */
  private List<Group> groups() {
    Map<String, IntList> faces = new HashMap<>();
    owners.forEach((face, name) -> faces.computeIfAbsent(name, unused -> new IntList()).add(face));
    List<Group> groups = new ArrayList<>();
    conditions.forEach(
        (name, condition) -> {
          IntList own = faces.get(name);
          if (own != null) {
            groups.add(
                Group.boundary(name, condition, List.of(new Selection.Elements(0, own.drain()))));
          }
        });
    for (Group group : flat.groups()) {
      if (faces.containsKey(group.name())) {
        continue;
      }
      groups.add(Group.of(group.name(), group.number(), flat.mesh().members(group)));
      Condition condition = group.condition();
      if (condition != null && condition.kind() != Condition.Kind.INNER) {
        context
            .report()
            .add(
                NoteCode.BOUNDARY_DROPPED,
                "the boundary '"
                    + group.name()
                    + "', which has no open face of its own; it is now a plain group");
      }
    }
    return groups;
  }
}

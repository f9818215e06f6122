package org.meshconv.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Makes a mesh of what a file's sections said. */
final class MeshAssembly {
  private final Draft draft;
  private final Report report;
  private final UnstructuredZone zone;
  private final Map<String, Geometry.Physical> physicals = new HashMap<>();

  MeshAssembly(Draft draft, Report report) {
    this.draft = draft;
    this.report = report;
    zone = new UnstructuredZone("Zone", Objects.requireNonNull(draft.points), draft.blocks);
  }

  Mesh mesh(List<Field> fields) {
    if (!draft.parents.isEmpty()) {
      report.add(
          NoteCode.PARTITIONS_DROPPED,
          "the partitioning"
              + (draft.interfaceElements > 0
                  ? ", with the "
                      + Phrases.count(draft.interfaceElements, "element")
                      + " between partitions"
                  : ""));
    }
    List<Group> groups = groups();
    List<Link> links = links();
    Geometry geometry =
        new Geometry(
            zone,
            links,
            draft.nodeTags,
            draft.nodeRuns.drain(),
            draft.blockEntities.drain(),
            draft.entities,
            draft.periodic,
            physicals);
    return new Mesh(List.of(zone), groups, links, fields, List.of(geometry));
  }

  /**
   * Groups one dimension below the cells are boundaries, and have the first right to their names.
   */
  private List<Group> groups() {
    draft.names.keySet().forEach(key -> draft.members(Entity.dimensionOf(key), key.intValue()));
    Names names = Names.of(List.of());
    List<Group> groups = new ArrayList<>();
    for (int dimension :
        IntStream.of(Math.max(0, zone.dimension() - 1), 3, 2, 1, 0).distinct().toArray()) {
      Map<String, Integer> places = new HashMap<>();
      draft.members.forEach(
          (key, elements) -> {
            if (Entity.dimensionOf(key) == dimension) {
              add(dimension, key.intValue(), elements, names, places, groups);
            }
          });
    }
    return groups;
  }

  private void add(
      int dimension,
      int tag,
      IntList elements,
      Names names,
      Map<String, Integer> places,
      List<Group> groups) {
    String stated = draft.names.getOrDefault(Entity.key(dimension, tag), "");
    Integer place = stated.isEmpty() ? null : places.putIfAbsent(stated, groups.size());
    if (place != null) {
      IntList all =
          IntList.of(((Selection.Elements) groups.get(place).parts().get(0)).elements().toArray());
      all.addAll(elements);
      groups.set(
          place,
          groups.get(place).withParts(List.of(new Selection.Elements(0, all.distinct().drain()))));
      report.add(
          NoteCode.GROUPS_MERGED, "the physical groups named '" + stated + "' are one group");
      return;
    }
    String name = names.claim(stated.isEmpty() ? Entity.noun(dimension) + "_" + tag : stated);
    if (!stated.isEmpty() && !name.equals(stated)) {
      report.add(
          NoteCode.GROUP_NAME_SHARED,
          "the physical "
              + Entity.noun(dimension)
              + " '"
              + stated
              + "' is called '"
              + name
              + "' outside Gmsh, because another group has that name");
    }
    physicals.put(name, new Geometry.Physical(dimension, stated));
    groups.add(
        new Group(
            name,
            List.of(new Selection.Elements(0, elements.drain())),
            List.of(),
            dimension == zone.dimension() - 1 ? Condition.UNSPECIFIED : null,
            tag));
  }

  /** A side's corners may lie on several entities, so all entries of one motion make one link. */
  private List<Link> links() {
    Map<String, List<PeriodicLink>> byMotion = new LinkedHashMap<>();
    double size = draft.periodic.isEmpty() ? 0 : Bounds.of(zone.points()).size();
    for (PeriodicLink entry : draft.periodic) {
      if (entry.copyNodes().size() > 0 || entry.affine().size() == 16) {
        Motion motion = motion(entry);
        Vector shift = motion == null ? Vector.ZERO : motion.translation().times(1 / size);
        String key =
            motion == null
                ? "none"
                : Stream.of(shift, motion.angles())
                    .map(
                        part ->
                            Math.round(1e6 * part.x())
                                + " "
                                + Math.round(1e6 * part.y())
                                + " "
                                + Math.round(1e6 * part.z()))
                    .toList()
                    .toString();
        byMotion.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
      }
    }
    List<Link> links = new ArrayList<>();
    int number = 0;
    for (List<PeriodicLink> entries : byMotion.values()) {
      Motion motion = motion(entries.get(0));
      if (motion == null) {
        report.add(
            NoteCode.MOTION_NOT_RIGID,
            Phrases.count(entries.size(), "periodic link")
                + " state no rigid motion, so only Gmsh output keeps them");
      } else {
        link("periodic_" + ++number, entries, motion, links);
      }
    }
    return links;
  }

  private void link(String name, List<PeriodicLink> entries, Motion motion, List<Link> links) {
    TupleIndex seen = new TupleIndex(1);
    IntList masters = new IntList();
    IntList copies = new IntList();
    for (PeriodicLink entry : entries) {
      for (int at = 0; at < entry.masterNodes().size(); at++) {
        if (seen.add(new int[] {entry.masterNodes().get(at)}) == masters.size()) {
          masters.add(entry.masterNodes().get(at));
          copies.add(entry.copyNodes().get(at));
        }
      }
    }
    Ints from = faces(entries, PeriodicLink::master);
    Ints to = faces(entries, PeriodicLink::copy);
    // Where the node pairs do not cover the faces, as with hanging nodes, positions must decide.
    boolean covered =
        from.size() == to.size()
            && Arrays.stream(from.toArray())
                .flatMap(face -> Arrays.stream(Elements.corners(zone, face)))
                .allMatch(node -> seen.find(new int[] {node}) >= 0);
    if (!masters.isEmpty()) {
      links.add(
          new Link.Nodes(
              name,
              new Selection.Nodes(0, masters.drain()),
              new Selection.Nodes(0, copies.drain()),
              motion));
    }
    if (!covered) {
      links.add(new Link.Patch(name + "_faces", new Selection.Elements(0, from), 0, motion));
      links.add(
          new Link.Patch(name + "_faces_back", new Selection.Elements(0, to), 0, motion.inverse()));
    }
  }

  private Ints faces(List<PeriodicLink> entries, ToIntFunction<PeriodicLink> tagOf) {
    Set<Integer> tags =
        entries.stream()
            .filter(entry -> entry.dimension() == zone.dimension() - 1)
            .map(tagOf::applyAsInt)
            .collect(Collectors.toSet());
    IntList faces = new IntList();
    for (int block = 0; block < zone.blocks().size(); block++) {
      if (zone.blocks().get(block).dimension() == zone.dimension() - 1
          && tags.contains(draft.blockEntities.get(block))) {
        faces.addRange(zone.start(block), zone.start(block + 1));
      }
    }
    return faces.drain();
  }

  /** Returns the matrix's motion if it is rigid, or without a matrix the nodes' common shift. */
  private @Nullable Motion motion(PeriodicLink entry) {
    Doubles matrix = entry.affine();
    if (matrix.size() == 16) {
      Vector[] images = new Vector[4];
      Vector origin = new Vector(matrix.get(3), matrix.get(7), matrix.get(11));
      Arrays.setAll(
          images,
          column -> new Vector(matrix.get(column), matrix.get(4 + column), matrix.get(8 + column)));
      Motion turn = Motion.of(images[0], images[1], images[2], Vector.ZERO);
      boolean rigid =
          turn.apply(new Vector(1, 2, 3))
                  .distance(images[0].plus(images[1].times(2)).plus(images[2].times(3)))
              < 1e-6;
      return rigid && Double.isFinite(origin.length())
          ? new Motion(Vector.ZERO, turn.angles(), origin)
          : null;
    }
    Points points = zone.points();
    Vector shift = points.at(entry.copyNodes().get(0)).minus(points.at(entry.masterNodes().get(0)));
    for (int at = 1; at < entry.copyNodes().size(); at++) {
      if (points
              .at(entry.masterNodes().get(at))
              .plus(shift)
              .distance(points.at(entry.copyNodes().get(at)))
          > 1e-6 * shift.length()) {
        return null;
      }
    }
    return Motion.translation(shift);
  }
}

package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Brings the chosen meshes of a file, with their groups and links, into one model. */
final class FileReading {
  private final Item category = new Item("mesh");
  private final Report report;
  private final Set<String> existing;
  private final Map<String, MeshReading> readings = new LinkedHashMap<>();
  private final List<Zone> zones = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<String> special = new LinkedHashSet<>();
  private final Names names = Names.of(List.of());
  private final Names zoneNames = Names.of(List.of());

  FileReading(Hdf5Node node, List<Hdf5Node> all, List<Hdf5Node> chosen, Context context) {
    report = context.report();
    existing = all.stream().map(Hdf5Node::path).collect(Collectors.toSet());
    category.like(node);
    Set<Hdf5Node> wanted = Set.copyOf(chosen);
    for (Hdf5Node group : node.children()) {
      if (group.children().stream().anyMatch(wanted::contains)) {
        Item copy = category.add(group.name()).like(group);
        for (Hdf5Node mesh : group.children().stream().filter(wanted::contains).toList()) {
          context.progress("reading meshes", (double) zones.size() / chosen.size());
          read(mesh, copy, all);
        }
      }
    }
    for (Hdf5Node group : node.children()) {
      Hdf5Node folder = group.child(AmeletReader.LINKS);
      for (Hdf5Node link :
          folder == null || group.children().stream().noneMatch(wanted::contains)
              ? List.<Hdf5Node>of()
              : folder.children()) {
        link(link, category.child(group.name()));
      }
    }
  }

  private void read(Hdf5Node mesh, Item parent, List<Hdf5Node> all) {
    try {
      String name = zoneNames.claim(mesh.name());
      MeshReading reading =
          switch (mesh.text("type")) {
            case "structured" -> new GridReading(mesh, parent, name, zones.size());
            case "unstructured" -> new ListReading(mesh, parent, name, zones.size());
            default ->
                throw new BadInputException(
                    mesh.path()
                        + ": its type is '"
                        + mesh.text("type")
                        + "', not structured or unstructured");
          };
      zones.add(reading.read());
      readings.put(mesh.path(), reading);
    } catch (MeshException e) {
      List<String> others =
          all.stream().map(Hdf5Node::path).filter(path -> !path.equals(mesh.path())).toList();
      throw others.isEmpty()
          ? e
          : new BadInputException(
                  e.getMessage() + "; you can still pick " + Phrases.list(others), e)
              .withHint("mesh", "NAME");
    }
  }

  Mesh mesh() {
    int dimension = zones.stream().mapToInt(Zone::dimension).max().orElse(0);
    Map<String, Long> uses =
        readings.values().stream()
            .flatMap(reading -> reading.drafts.stream().map(MeshReading.Draft::name).distinct())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    int regions = 0;
    for (MeshReading reading : readings.values()) {
      Map<String, String> renamed = new HashMap<>();
      List<String> own = new ArrayList<>();
      for (MeshReading.Draft draft : reading.drafts) {
        own.add(
            names.claim(
                uses.getOrDefault(draft.name(), 0L) > 1
                    ? reading.name + "_" + draft.name()
                    : draft.name()));
        renamed.putIfAbsent(draft.name(), own.get(own.size() - 1));
        if (!own.get(own.size() - 1).equals(draft.name())) {
          report.add(
              NoteCode.GROUP_NAME_SHARED,
              "'"
                  + draft.name()
                  + "' of "
                  + reading.node.path()
                  + " is called '"
                  + own.get(own.size() - 1)
                  + "' outside Amelet, because another group has that name");
        }
      }
      for (int at = 0; at < own.size(); at++) {
        MeshReading.Draft draft = reading.drafts.get(at);
        boolean bounds =
            draft.dimension() > 0
                && draft.dimension() == dimension - 1
                && (dimension == 3 || draft.dimension() == reading.boundaryDimension());
        List<String> children =
            draft.members().stream().map(member -> renamed.getOrDefault(member, member)).toList();
        groups.add(
            new Group(
                own.get(at),
                draft.parts(),
                children,
                bounds ? Condition.UNSPECIFIED : null,
                draft.dimension() == dimension ? ++regions : Group.UNNUMBERED));
      }
      remark(reading);
    }
    return new Mesh(
        zones,
        groups,
        links,
        List.of(),
        List.of(
            new Source(category, List.copyOf(zones), List.copyOf(groups), List.copyOf(special))));
  }

  private void remark(MeshReading reading) {
    special.addAll(reading.special);
    if (!reading.unknown.isEmpty()) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          "objects that the mesh chapter does not define: " + Phrases.list(reading.unknown));
    }
    if (reading instanceof ListReading listed && listed.unmirrored() > 0) {
      report.add(
          NoteCode.ELEMENTS_TURNED,
          reading.node.path()
              + ": by their signed volume, "
              + Phrases.count(listed.unmirrored(), "penta6 element")
              + " have CGNS's node order, not its mirror image");
    } else if (reading instanceof GridReading grid && !grid.points.isEmpty()) {
      double[] xyz =
          grid.points.values().stream()
              .flatMap(List::stream)
              .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
              .toArray();
      int next = 0;
      for (Map.Entry<String, List<Vector>> selector : grid.points.entrySet()) {
        groups.add(
            Group.of(
                names.claim(selector.getKey()),
                Group.UNNUMBERED,
                List.of(
                    new Selection.Nodes(
                        zones.size(), Ints.range(next, next + selector.getValue().size())))));
        next += selector.getValue().size();
      }
      zones.add(
          new UnstructuredZone(
              zoneNames.claim(reading.name + "_points"), Points.adopt(xyz), List.of()));
    }
  }

  private void link(Hdf5Node link, Item group) {
    StoredArray table = link.data();
    List<MeshReading> ends = new ArrayList<>();
    for (String attribute : List.of("mesh1", "mesh2")) {
      String stated = link.text(attribute);
      String path =
          stated.contains("/")
              ? "/" + stated.replaceAll("^/|/$", "")
              : "/mesh/" + group.name + "/" + stated;
      if (!existing.contains(path)) {
        throw table.fault("its " + attribute + " is '" + stated + "', and there is no such mesh");
      }
      Optional.ofNullable(readings.get(path)).ifPresent(ends::add);
    }
    int dimension =
        MeshReading.ENTITIES.indexOf(
            link.text("type").replace("nodes", "node").replace("element", "volume"));
    if (dimension < 0) {
      throw table.fault("its type '" + link.text("type") + "' is not node, edge, face or volume");
    } else if (ends.size() < 2) {
      report.add(
          NoteCode.CONNECTION_DROPPED, "the link " + link.path() + ", to a mesh that is left out");
      return;
    }
    int split = ends.get(0).columns(dimension == 0);
    int width = split + ends.get(1).columns(dimension == 0);
    int[] values = table.ints();
    if (values.length > 0 && MeshReading.rows(table)[1] != width) {
      throw table.fault(
          "it has "
              + MeshReading.rows(table)[1]
              + " columns, and a link between these meshes needs "
              + width);
    }
    group
        .child(AmeletReader.LINKS)
        .add(link.name())
        .like(link)
        .ints(values, values.length / width, width);
    IntList here = new IntList();
    IntList there = new IntList();
    for (int at = 0; at < values.length; at += width) {
      here.add(ends.get(0).locate(table, dimension, values, at));
      there.add(ends.get(1).locate(table, dimension, values, at + split));
    }
    if (here.isEmpty() || here.get(0) < 0 || there.get(0) < 0) {
      special.add("the " + link.text("type") + " link " + link.path());
    } else {
      links.add(
          new Link.Nodes(
              link.name(),
              new Selection.Nodes(ends.get(0).index, here.drain()),
              new Selection.Nodes(ends.get(1).index, there.drain()),
              null));
    }
  }
}

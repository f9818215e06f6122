package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/** Visits and rewrites everything in a mesh that refers to nodes or elements by number. */
public final class Selections {
  private Selections() {}

  /** Visits the parts of all groups and the patches of all links. */
  public static void each(Mesh mesh, Consumer<Selection> visitor) {
    for (Group group : mesh.groups()) {
      group.parts().forEach(visitor);
    }
    for (Link link : mesh.links()) {
      if (link instanceof Link.Patch patch) {
        visitor.accept(patch.here());
      }
    }
  }

  /** Returns the elements that a flat mesh's groups or links refer to. */
  public static BitSet referredElements(FlatMesh flat) {
    BitSet used = new BitSet();
    each(
        flat.mesh(),
        part -> {
          if (part instanceof Selection.Elements listed) {
            for (int at = 0; at < listed.elements().size(); at++) {
              used.set(listed.elements().get(at));
            }
          }
        });
    return used;
  }

  /** Returns a mesh of new zones and fields, with each of those selections replaced. */
  public static Mesh mapped(
      Mesh mesh, List<? extends Zone> zones, List<Field> fields, UnaryOperator<Selection> map) {
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      List<Selection> parts = new ArrayList<>(group.parts());
      parts.replaceAll(map);
      groups.add(group.withParts(parts));
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      links.add(
          link instanceof Link.Patch patch
              ? new Link.Patch(patch.name(), map.apply(patch.here()), patch.donor(), patch.motion())
              : link);
    }
    return new Mesh(zones, groups, links, fields, mesh.attachments());
  }

  /**
   * Returns {@link #ofZones} for each zone alone. Halving the mesh again and again spares each of
   * many zones a pass over all the others.
   */
  public static List<Mesh> ofEachZone(Mesh mesh) {
    int half = mesh.zones().size() / 2;
    if (half == 0) {
      return List.of(ofZones(mesh, zone -> true));
    }
    List<Mesh> parts = new ArrayList<>(ofEachZone(ofZones(mesh, zone -> zone < half)));
    parts.addAll(ofEachZone(ofZones(mesh, zone -> zone >= half)));
    return parts;
  }

  /** Returns some of a mesh's zones, with the groups, links and fields that lie within them. */
  public static Mesh ofZones(Mesh mesh, IntPredicate wanted) {
    List<Zone> zones = new ArrayList<>();
    int[] places = new int[mesh.zones().size()];
    for (int zone = 0; zone < places.length; zone++) {
      places[zone] = -1;
      if (wanted.test(zone)) {
        places[zone] = zones.size();
        zones.add(mesh.zones().get(zone));
      }
    }
    Set<String> present =
        mesh.groups().stream()
            .filter(
                group ->
                    mesh.members(group).isEmpty()
                        || mesh.members(group).stream().anyMatch(part -> places[part.zone()] >= 0))
            .map(Group::name)
            .collect(Collectors.toSet());
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      if (present.contains(group.name())) {
        List<Selection> parts =
            group.parts().stream()
                .filter(part -> places[part.zone()] >= 0)
                .map(part -> inZone(places[part.zone()], part))
                .toList();
        groups.add(
            new Group(
                group.name(),
                parts,
                group.children().stream().filter(present::contains).toList(),
                group.condition(),
                group.number()));
      }
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      if (link instanceof Link.Periodic pair
          ? present.contains(pair.name()) && present.contains(pair.donor())
          : Arrays.stream(ends(link)).allMatch(wanted)) {
        links.add(between(zone -> places[zone], link));
      }
    }
    List<Field> fields =
        mesh.fields().stream()
            .filter(field -> places[field.zone()] >= 0)
            .map(
                field ->
                    new Field(
                        field.name(),
                        places[field.zone()],
                        field.location(),
                        field.components(),
                        field.values()))
            .toList();
    return new Mesh(zones, groups, links, fields, mesh.attachments());
  }

  /** Returns the two zones of a link; none for a pair of boundaries. */
  public static int[] ends(Link link) {
    if (link instanceof Link.Blocks patch) {
      return new int[] {patch.zone(), patch.donor()};
    } else if (link instanceof Link.Nodes pairs) {
      return new int[] {pairs.here().zone(), pairs.donor().zone()};
    }
    return link instanceof Link.Patch patch
        ? new int[] {patch.here().zone(), patch.donor()}
        : new int[0];
  }

  /** Returns a link whose zones have new places. */
  public static Link between(IntUnaryOperator places, Link link) {
    int[] ends = Arrays.stream(ends(link)).map(places).toArray();
    if (link instanceof Link.Blocks patch) {
      return new Link.Blocks(
          link.name(),
          ends[0],
          patch.begin(),
          patch.end(),
          ends[1],
          patch.donorBegin(),
          patch.transform(),
          link.motion());
    } else if (link instanceof Link.Nodes pairs) {
      return new Link.Nodes(
          link.name(),
          new Selection.Nodes(ends[0], pairs.here().nodes()),
          new Selection.Nodes(ends[1], pairs.donor().nodes()),
          link.motion());
    }
    return link instanceof Link.Patch patch
        ? new Link.Patch(link.name(), inZone(ends[0], patch.here()), ends[1], link.motion())
        : link;
  }

  /** Returns a selection whose zone has a new place. */
  public static Selection inZone(int zone, Selection part) {
    if (part instanceof Selection.Nodes nodes) {
      return new Selection.Nodes(zone, nodes.nodes());
    } else if (part instanceof Selection.Elements elements) {
      return new Selection.Elements(zone, elements.elements());
    } else if (part instanceof Selection.Sides sides) {
      return new Selection.Sides(zone, sides.elements(), sides.sides());
    }
    Selection.Box box = (Selection.Box) part;
    return new Selection.Box(zone, box.low(), box.high(), box.dimension(), box.reversed());
  }

  /** Returns a field whose places each take the value of an old place, or none for -1. */
  public static Field resampled(Field field, int count, IntUnaryOperator sourceOf) {
    int width = field.components();
    double[] values = new double[Sizes.array((long) count * width, "field values")];
    for (int place = 0; place < count; place++) {
      int source = sourceOf.applyAsInt(place);
      for (int part = 0; part < width; part++) {
        values[place * width + part] =
            source < 0 ? Double.NaN : field.values().get(source * width + part);
      }
    }
    return new Field(field.name(), field.zone(), field.location(), width, Doubles.adopt(values));
  }

  /**
   * Returns a flat mesh with its nodes merged, and without those that nothing uses. It must have no
   * links between nodes.
   *
   * @param into the node that stands for each node
   */
  public static FlatMesh compacted(FlatMesh flat, IntUnaryOperator into) {
    UnstructuredZone zone = flat.zone();
    int[] numbers = new int[zone.points().size()];
    List<Ints> users = new ArrayList<>();
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock fixed) {
        users.add(fixed.nodes());
      } else if (block instanceof PolygonBlock polygons) {
        users.add(polygons.nodes());
      }
    }
    each(
        flat.mesh(),
        part -> users.add(part instanceof Selection.Nodes listed ? listed.nodes() : Ints.of()));
    for (Ints nodes : users) {
      for (int at = 0; at < nodes.size(); at++) {
        numbers[into.applyAsInt(nodes.get(at))] = 1;
      }
    }
    IntList kept = new IntList();
    for (int node = 0; node < numbers.length; node++) {
      if (numbers[node] != 0) {
        numbers[node] = kept.size();
        kept.add(node);
      }
    }
    IntUnaryOperator map = node -> numbers[into.applyAsInt(node)];
    List<Block> blocks = new ArrayList<>();
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock fixed) {
        blocks.add(
            new ElementBlock(
                block.name(), fixed.type(), fixed.nodes().map(map), block.numbering()));
      } else if (block instanceof PolygonBlock polygons) {
        blocks.add(
            new PolygonBlock(
                block.name(), polygons.offsets(), polygons.nodes().map(map), block.numbering()));
      } else {
        blocks.add(block);
      }
    }
    NodeValues values = NodeValues.of(flat);
    values.select(kept.toArray());
    return flat.withZone(
        new UnstructuredZone(zone.name(), values.points(), blocks),
        values.withElementFields(flat),
        part ->
            part instanceof Selection.Nodes listed
                ? new Selection.Nodes(0, listed.nodes().map(map))
                : part);
  }
}

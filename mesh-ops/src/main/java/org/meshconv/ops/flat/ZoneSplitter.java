package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;

/**
 * Cuts a flat mesh of standard shapes into zones. Nodes that several zones use are repeated in
 * each, and nodes that nothing uses are left out. So are fields and links.
 */
public final class ZoneSplitter {
  /** The zone of an element or a group that may go anywhere. */
  public static final int ANY_ZONE = -1;

  /**
   * How to cut.
   *
   * @param names the zones' names. The last zone takes whatever belongs to no other. A zone that
   *     stays empty is left out.
   * @param zoneOfElements each element's zone. One of {@link #ANY_ZONE} goes with its group.
   * @param zoneOfGroups by name, the zone of a group's nodes and of such elements
   * @param linkName names the link for the nodes that two zones share, or gives null for none
   */
  public record Cut(
      List<String> names,
      Ints zoneOfElements,
      Map<String, Integer> zoneOfGroups,
      BiFunction<Integer, Integer, @Nullable String> linkName) {}

  private final FlatMesh flat;
  private final Cut cut;
  private final int[] zoneOf;

  /** Each element's number in its zone. */
  private final int[] places;

  /** For each zone, the old number of each of its nodes, rising. */
  private final List<int[]> nodesOfZones = new ArrayList<>();

  private ZoneSplitter(FlatMesh flat, Cut cut) {
    this.flat = flat;
    this.cut = cut;
    zoneOf = cut.zoneOfElements.toArray();
    places = new int[zoneOf.length];
  }

  /** Returns the mesh in zones. */
  public static Mesh split(FlatMesh flat, Cut cut) {
    return new ZoneSplitter(flat, cut).split();
  }

  private Mesh split() {
    placeLooseElements();
    List<Zone> zones = new ArrayList<>();
    for (int index = 0; index < cut.names.size(); index++) {
      zones.add(zone(index));
    }
    List<Group> groups = flat.groups().stream().map(this::inZones).toList();
    Mesh all = new Mesh(zones, groups, links(), List.of(), flat.mesh().attachments());
    return Selections.ofZones(all, zone -> zones.get(zone).nodeCount() > 0);
  }

  private void placeLooseElements() {
    for (Group group : flat.groups()) {
      int home = cut.zoneOfGroups.getOrDefault(group.name(), ANY_ZONE);
      for (Selection part : group.parts()) {
        if (part instanceof Selection.Elements listed) {
          for (int element : listed.elements().toArray()) {
            if (zoneOf[element] == ANY_ZONE) {
              zoneOf[element] = home;
            }
          }
        }
      }
    }
    Arrays.setAll(zoneOf, element -> zoneOf[element] == ANY_ZONE ? lastZone() : zoneOf[element]);
  }

  private int lastZone() {
    return cut.names.size() - 1;
  }

  private int zoneOfNodes(Group group) {
    return cut.zoneOfGroups.getOrDefault(group.name(), lastZone());
  }

  private Zone zone(int index) {
    List<Integer> elements =
        IntStream.range(0, zoneOf.length)
            .filter(element -> zoneOf[element] == index)
            .boxed()
            .toList();
    for (int place = 0; place < elements.size(); place++) {
      places[elements.get(place)] = place;
    }
    List<Block> oldBlocks = Elements.subset(flat.zone(), elements).blocks();
    int[] nodes = usedNodes(index, oldBlocks);
    nodesOfZones.add(nodes);
    double[] xyz = new double[3 * nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      flat.zone().points().at(nodes[node]).store(xyz, node);
    }
    List<Block> blocks = new ArrayList<>();
    for (Block each : oldBlocks) {
      ElementBlock block = (ElementBlock) each;
      blocks.add(
          new ElementBlock(
              block.name(), block.type(), inZone(index, block.nodes()), block.numbering()));
    }
    return new UnstructuredZone(cut.names.get(index), Points.adopt(xyz), blocks);
  }

  private int[] usedNodes(int zone, List<Block> blocks) {
    BitSet used = new BitSet();
    for (Block block : blocks) {
      Arrays.stream(((ElementBlock) block).nodes().toArray()).forEach(used::set);
    }
    for (Group group : flat.groups()) {
      for (Selection part : group.parts()) {
        if (part instanceof Selection.Nodes listed && zoneOfNodes(group) == zone) {
          Arrays.stream(listed.nodes().toArray()).forEach(used::set);
        }
      }
    }
    return used.stream().toArray();
  }

  private Ints inZone(int zone, Ints oldNodes) {
    return oldNodes.map(node -> Arrays.binarySearch(nodesOfZones.get(zone), node));
  }

  private Group inZones(Group group) {
    List<Selection> parts = new ArrayList<>();
    for (Selection part : group.parts()) {
      if (part instanceof Selection.Nodes listed) {
        parts.add(
            new Selection.Nodes(zoneOfNodes(group), inZone(zoneOfNodes(group), listed.nodes())));
      } else if (part instanceof Selection.Sides sides) {
        rowsByZone(sides.elements())
            .forEach(
                (zone, rows) ->
                    parts.add(
                        new Selection.Sides(
                            zone,
                            rows.map(row -> places[sides.elements().get(row)]),
                            rows.map(sides.sides()::get))));
      } else if (part instanceof Selection.Elements listed) {
        rowsByZone(listed.elements())
            .forEach(
                (zone, rows) ->
                    parts.add(
                        new Selection.Elements(
                            zone, rows.map(row -> places[listed.elements().get(row)]))));
      }
    }
    return group.withParts(parts);
  }

  /** Returns for each zone where its elements stand in a list. */
  private Map<Integer, Ints> rowsByZone(Ints elements) {
    Map<Integer, IntList> growing = new TreeMap<>();
    for (int row = 0; row < elements.size(); row++) {
      growing.computeIfAbsent(zoneOf[elements.get(row)], unused -> new IntList()).add(row);
    }
    Map<Integer, Ints> rows = new TreeMap<>();
    growing.forEach((zone, list) -> rows.put(zone, list.drain()));
    return rows;
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (int one = 0; one < nodesOfZones.size(); one++) {
      for (int other = 0; other < nodesOfZones.size(); other++) {
        String name = one == other ? null : cut.linkName.apply(one, other);
        if (name != null) {
          int[] others = nodesOfZones.get(other);
          Ints shared =
              IntList.of(nodesOfZones.get(one))
                  .filter(node -> Arrays.binarySearch(others, node) >= 0)
                  .drain();
          links.add(
              new Link.Nodes(
                  name,
                  new Selection.Nodes(one, inZone(one, shared)),
                  new Selection.Nodes(other, inZone(other, shared)),
                  null));
        }
      }
    }
    return links;
  }
}

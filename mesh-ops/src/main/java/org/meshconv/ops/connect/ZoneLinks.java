package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;

/** States as links between a mesh's own zones what connecting it has found out. */
public final class ZoneLinks {
  private final Mesh mesh;
  private final Sides sides;
  private final int[] firstNode;
  private final int[] firstElement;

  /** The sides by zone, donor, motion and, between structured zones, plane and index map. */
  private final Map<List<Object>, IntList> patches = new LinkedHashMap<>();

  private final List<Motion> motions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  private ZoneLinks(Mesh mesh, Sides sides) {
    this.mesh = mesh;
    this.sides = sides;
    firstNode = new int[mesh.zones().size() + 1];
    firstElement = new int[firstNode.length];
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      firstNode[zone + 1] = firstNode[zone] + (int) mesh.zones().get(zone).nodeCount();
      firstElement[zone + 1] = firstElement[zone] + (int) mesh.zones().get(zone).elementCount();
    }
  }

  /**
   * Returns the mesh's links, with its patches and pairs of boundaries replaced by links in both
   * directions that say which nodes meet. Only where there are hanging nodes, or where nothing
   * matches, patches remain.
   *
   * @param coinciding whether also to link the sides that touch without any link
   */
  public static List<Link> explicit(Mesh mesh, boolean coinciding, Context context) {
    ConnectedMesh connected = Connector.keepingGroups(FlatMesh.of(mesh), context);
    Sides sides = connected.sides();
    ZoneLinks finder = new ZoneLinks(mesh, sides);
    for (Link link : mesh.links()) {
      if (link instanceof Link.Patch
          ? connected.joints().unmetLinks().contains(link.name())
          : !(link instanceof Link.Periodic)) {
        finder.links.add(link);
      }
    }
    BitSet declared = new BitSet();
    Arrays.stream(connected.joints().declared().toArray()).forEach(declared::set);
    for (Periodicity periodicity : connected.periodicities()) {
      finder.add(
          IntList.of(periodicity.from()).filter(slot -> !declared.get(slot)), periodicity.motion());
      finder.add(
          IntList.of(periodicity.to()).filter(slot -> !declared.get(slot)),
          periodicity.motion().inverse());
    }
    IntList slots = IntList.of(connected.joints().patched());
    IntList hanging = new IntList();
    if (coinciding
        || mesh.links().stream()
            .anyMatch(link -> link instanceof Link.Patch && link.motion() == null)) {
      slots.addAll(IntList.of(connected.joints().coinciding()));
      for (Mortar mortar : sides.mortars()) {
        if (sides.boundary(mortar.big()) == 0
            && finder.zoneOf(mortar.big()) != finder.zoneOf(mortar.smalls().get(0))) {
          hanging.add(mortar.big());
          hanging.addAll(IntList.of(mortar.smalls().toArray()));
        }
      }
    }
    Arrays.stream(slots.toArray()).map(sides::partner).forEach(slots::add);
    finder.add(slots, null);
    finder.add(hanging, null);
    finder.patches.forEach(finder::link);
    return finder.links;
  }

  private void add(IntList slots, @Nullable Motion motion) {
    if (motion != null) {
      motions.add(motion);
    }
    boolean conforming =
        slots
            .filter(
                slot ->
                    sides.partner(slot) < 0
                        || !sides.type(slot).equals(sides.type(sides.partner(slot))))
            .isEmpty();
    for (int slot : slots.toArray()) {
      int zone = zoneOf(slot);
      int donor = zoneOf(sides.behind(slot).get(0));
      List<Object> key =
          new ArrayList<>(
              List.of(zone, donor, motion == null ? -1 : motions.size() - 1, conforming));
      if (conforming
          && mesh.zones().get(zone) instanceof StructuredZone
          && mesh.zones().get(donor) instanceof StructuredZone) {
        key.addAll(indexMap(slot, zone, donor));
      }
      patches.computeIfAbsent(key, unused -> new IntList()).add(slot);
    }
  }

  /** Returns the side of the cells, the transform, and the donor's index of this zone's origin. */
  private List<Object> indexMap(int slot, int zone, int donor) {
    int[] here = sides.sourceNodes(slot);
    int[] there = sides.partnerSourceNodes(slot);
    int[] transform = {1, 2, 3};
    for (int step = 1; step < here.length; step *= 2) {
      int along = direction(index(zone, here[0]), index(zone, here[step]));
      transform[Math.abs(along) - 1] =
          Integer.signum(along) * direction(index(donor, there[0]), index(donor, there[step]));
    }
    // Leaving this zone is entering the donor.
    int out = Grids.outward(mesh.dimension(), sides.sourceSide(slot));
    transform[Math.abs(out) - 1] =
        -Integer.signum(out)
            * Grids.outward(mesh.dimension(), sides.sourceSide(sides.partner(slot)));
    Index origin =
        new Link.Blocks(
                "",
                zone,
                index(zone, here[0]),
                index(zone, here[0]),
                donor,
                index(donor, there[0]),
                Index.of(transform),
                null)
            .image(new Index(0, 0, 0));
    return List.of(out, Index.of(transform), origin);
  }

  private static int direction(Index from, Index to) {
    return to.i() - from.i() + 2 * (to.j() - from.j()) + 3 * (to.k() - from.k());
  }

  private Index index(int zone, int node) {
    return Grids.place(((StructuredZone) mesh.zones().get(zone)).size(), node - firstNode[zone]);
  }

  private int zoneOf(int slot) {
    int element = sides.cells().element(sides.cell(slot));
    int found = Arrays.binarySearch(firstElement, element);
    int zone = found >= 0 ? found : -found - 2;
    while (firstElement[zone + 1] == element) {
      zone++;
    }
    return zone;
  }

  private void link(List<Object> key, IntList slots) {
    int zone = (Integer) key.get(0);
    int donor = (Integer) key.get(1);
    Motion motion = (Integer) key.get(2) < 0 ? null : motions.get((Integer) key.get(2));
    Selection.Sides flat = sides.selection(slots);
    Ints elements = flat.elements().map(element -> element - firstElement[zone]);
    if (key.size() > 4) {
      Link.Blocks map =
          new Link.Blocks(
              "",
              zone,
              new Index(0, 0, 0),
              new Index(0, 0, 0),
              donor,
              (Index) key.get(6),
              (Index) key.get(5),
              motion);
      for (Selection.Box box :
          Grids.boxes(zone, (StructuredZone) mesh.zones().get(zone), elements, flat.sides())) {
        links.add(
            new Link.Blocks(
                name(motion),
                zone,
                box.low(),
                box.high(),
                donor,
                map.image(box.low()),
                map.transform(),
                motion));
      }
    } else if ((Boolean) key.get(3)) {
      TupleIndex seen = new TupleIndex(1);
      IntList here = new IntList();
      IntList there = new IntList();
      for (int slot : slots.toArray()) {
        int[] mine = sides.sourceNodes(slot);
        int[] theirs = sides.partnerSourceNodes(slot);
        for (int node = 0; node < mine.length; node++) {
          if (seen.add(new int[] {mine[node]}) == here.size()) {
            here.add(mine[node] - firstNode[zone]);
            there.add(theirs[node] - firstNode[donor]);
          }
        }
      }
      links.add(
          new Link.Nodes(
              name(motion),
              new Selection.Nodes(zone, here.drain()),
              new Selection.Nodes(donor, there.drain()),
              motion));
    } else {
      links.add(
          new Link.Patch(
              name(motion), new Selection.Sides(zone, elements, flat.sides()), donor, motion));
    }
  }

  private String name(@Nullable Motion motion) {
    return (motion == null ? "interface_" : "periodic_") + (links.size() + 1);
  }
}

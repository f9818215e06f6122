package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.ZoneStarts;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** States as links between a mesh's own zones what connecting it has found out. */
public final class ZoneLinks {
  private static final Index ORIGIN = new Index(0, 0, 0);

  /**
   * How the indices of two structured zones correspond on one plane.
   *
   * @param outward the index, from 1, along which the plane faces; negative if against it
   * @param transform as in {@link Link.Blocks}
   * @param donorOrigin the donor's index of this zone's origin
   */
  private record IndexMap(int outward, Index transform, Index donorOrigin) {}

  /** What the sides of one link have in common, besides their motion. */
  private record Contact(int zone, int donor, @Nullable IndexMap indices) {
    // Written out, because the generated methods are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Contact that
          && zone == that.zone
          && donor == that.donor
          && Objects.equals(indices, that.indices);
    }

    @Override
    public int hashCode() {
      return (zone * 31 + donor) * 31 + Objects.hashCode(indices);
    }
  }

  private final Mesh mesh;
  private final ConnectedMesh connected;
  private final Sides sides;
  private final ZoneStarts starts;
  private final List<Link> links = new ArrayList<>();

  private ZoneLinks(Mesh mesh, ConnectedMesh connected) {
    this.mesh = mesh;
    this.connected = connected;
    sides = connected.sides();
    starts = ZoneStarts.of(mesh);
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
    ZoneLinks result = new ZoneLinks(mesh, connected);
    boolean hasAbuttingPatch = false;
    for (Link link : mesh.links()) {
      if (link instanceof Link.Patch) {
        hasAbuttingPatch |= link.motion() == null;
        if (connected.joints().unmetLinks().contains(link.name())) {
          result.links.add(link);
        }
      } else if (!(link instanceof Link.Periodic)) {
        result.links.add(link);
      }
    }
    BitSet declared = new BitSet();
    Arrays.stream(connected.joints().declared().toArray()).forEach(declared::set);
    result.linkPeriodicSides(slot -> !declared.get(slot));
    result.linkTouchingSides(connected.joints(), coinciding || hasAbuttingPatch, slot -> true);
    return result.links;
  }

  /**
   * Returns only the links that a mesh lacks, where those that it has stay as they are: links for
   * its pairs of boundaries, and if wanted for the sides that touch.
   */
  public static List<Link> missing(Mesh mesh, boolean coinciding, Context context) {
    Report all = new Report();
    ConnectedMesh connected =
        Connector.keepingGroups(FlatMesh.of(mesh), context.with(context.options(), all));
    for (Report.Note note : all.notes()) {
      // A link that stays is not lost, though its sides do not meet.
      if (all.codeOf(note) != NoteCode.CONNECTION_UNMET) {
        context.report().add(all.codeOf(note), note.message());
      }
    }
    Sides sides = connected.sides();
    BitSet stated = new BitSet();
    Arrays.stream(connected.joints().declared().toArray()).forEach(stated::set);
    for (int slot : connected.joints().inPatches().toArray()) {
      stated.set(slot);
      Arrays.stream(sides.behind(slot).toArray()).forEach(stated::set);
    }
    ZoneLinks result = new ZoneLinks(mesh, connected);
    result.linkPeriodicSides(slot -> !stated.get(slot));
    result.linkTouchingSides(connected.joints(), coinciding, slot -> !stated.get(slot));
    return result.links;
  }

  /** Returns links in both directions for some of the periodic sides of a mesh. */
  static List<Link> periodic(Mesh mesh, ConnectedMesh connected, IntPredicate wanted) {
    ZoneLinks result = new ZoneLinks(mesh, connected);
    result.linkPeriodicSides(wanted);
    return result.links;
  }

  /** Returns some sides as selections of the mesh's own zones. */
  static List<Selection> selections(Mesh mesh, ConnectedMesh connected, IntList slots) {
    ZoneLinks zones = new ZoneLinks(mesh, connected);
    Map<Integer, IntList> byZone = new LinkedHashMap<>();
    for (int slot : slots.toArray()) {
      byZone.computeIfAbsent(zones.zoneOf(slot), unused -> new IntList()).add(slot);
    }
    List<Selection> parts = new ArrayList<>();
    byZone.forEach((zone, own) -> parts.add(zones.selection(zone, own)));
    return parts;
  }

  private void linkPeriodicSides(IntPredicate wanted) {
    for (Periodicity periodicity : connected.periodicities()) {
      Motion motion = periodicity.motion();
      link(IntList.of(periodicity.from()).filter(wanted), motion);
      link(IntList.of(periodicity.to()).filter(wanted), motion.inverse());
    }
  }

  private void linkTouchingSides(
      Connectivity.Joints joints, boolean undeclaredToo, IntPredicate wanted) {
    IntList paired = IntList.of(joints.patched());
    IntList hanging = new IntList();
    if (undeclaredToo) {
      paired.addAll(IntList.of(joints.coinciding()));
      for (Mortar mortar : sides.mortars()) {
        if (sides.boundary(mortar.big()) == 0
            && zoneOf(mortar.big()) != zoneOf(mortar.smalls().get(0))) {
          hanging.add(mortar.big());
          hanging.addAll(IntList.of(mortar.smalls()));
        }
      }
    }
    Arrays.stream(paired.toArray()).map(sides::partner).forEach(paired::add);
    link(paired.filter(wanted), null);
    link(hanging.filter(wanted), null);
  }

  /** Adds the links for some connected sides: by nodes or indices if all of them conform. */
  private void link(IntList slots, @Nullable Motion motion) {
    boolean conforming = slots.filter(slot -> !conforms(slot)).isEmpty();
    Map<Contact, IntList> contacts = new LinkedHashMap<>();
    for (int slot : slots.toArray()) {
      int zone = zoneOf(slot);
      int donor = zoneOf(sides.behind(slot).get(0));
      boolean byIndices =
          conforming
              && mesh.zones().get(zone) instanceof StructuredZone
              && mesh.zones().get(donor) instanceof StructuredZone;
      Contact contact = new Contact(zone, donor, byIndices ? indexMap(slot, zone, donor) : null);
      contacts.computeIfAbsent(contact, unused -> new IntList()).add(slot);
    }
    contacts.forEach(
        (contact, own) -> {
          if (contact.indices != null) {
            linkBlocks(contact, contact.indices, own, motion);
          } else if (conforming) {
            linkNodes(contact, own, motion);
          } else {
            links.add(
                new Link.Patch(name(motion), selection(contact.zone, own), contact.donor, motion));
          }
        });
  }

  private boolean conforms(int slot) {
    return sides.partner(slot) >= 0 && sides.type(slot).equals(sides.type(sides.partner(slot)));
  }

  /** A side's edges from its first node give the indices within the plane. */
  private IndexMap indexMap(int slot, int zone, int donor) {
    int[] here = connected.sourceNodes(slot);
    int[] there = connected.partnerSourceNodes(slot);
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
            .image(ORIGIN);
    return new IndexMap(out, Index.of(transform), origin);
  }

  /** Returns the index, from 1, in which two neighbours differ; negative if it falls. */
  private static int direction(Index from, Index to) {
    return to.i() - from.i() + 2 * (to.j() - from.j()) + 3 * (to.k() - from.k());
  }

  private Index index(int zone, int node) {
    return Grids.place(
        ((StructuredZone) mesh.zones().get(zone)).size(), node - starts.firstNode(zone));
  }

  private int zoneOf(int slot) {
    return starts.zoneOfElement(sides.cells().element(sides.cell(slot)));
  }

  private Selection.Sides selection(int zone, IntList slots) {
    Selection.Sides flat = sides.selection(slots);
    int first = starts.firstElement(zone);
    return new Selection.Sides(zone, flat.elements().map(element -> element - first), flat.sides());
  }

  private void linkBlocks(Contact contact, IndexMap map, IntList slots, @Nullable Motion motion) {
    int zone = contact.zone;
    Link.Blocks atOrigin =
        new Link.Blocks(
            "", zone, ORIGIN, ORIGIN, contact.donor, map.donorOrigin, map.transform, motion);
    Selection.Sides own = selection(zone, slots);
    StructuredZone grid = (StructuredZone) mesh.zones().get(zone);
    for (Selection.Box box : Grids.boxes(zone, grid, own.elements(), own.sides())) {
      links.add(
          new Link.Blocks(
              name(motion),
              zone,
              box.low(),
              box.high(),
              contact.donor,
              atOrigin.image(box.low()),
              map.transform,
              motion));
    }
  }

  private void linkNodes(Contact contact, IntList slots, @Nullable Motion motion) {
    TupleIndex seen = new TupleIndex(1);
    IntList here = new IntList();
    IntList there = new IntList();
    for (int slot : slots.toArray()) {
      int[] mine = connected.sourceNodes(slot);
      int[] theirs = connected.partnerSourceNodes(slot);
      for (int node = 0; node < mine.length; node++) {
        if (seen.add(new int[] {mine[node]}) == here.size()) {
          here.add(mine[node] - starts.firstNode(contact.zone));
          there.add(theirs[node] - starts.firstNode(contact.donor));
        }
      }
    }
    links.add(
        new Link.Nodes(
            name(motion),
            new Selection.Nodes(contact.zone, here.drain()),
            new Selection.Nodes(contact.donor, there.drain()),
            motion));
  }

  private String name(@Nullable Motion motion) {
    return (motion == null ? "interface_" : "periodic_") + (links.size() + 1);
  }
}

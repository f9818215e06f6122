package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.ElementNumbers;
import org.meshconv.cgns.source.LinkOrigin;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.write.TreeBuilder;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Selections;

/**
 * What has become of each of the source's zones. One that the mesh still has, as the very object,
 * is kept: its nodes have their numbers. Any other was rebuilt, into the zone of its name, or into
 * the only new one.
 */
final class ZoneMatch {
  /** The place of a source's zone that the mesh does not have in any form. */
  static final int GONE = -1;

  private final List<ZoneOrigin> origins;
  private final int[] places;
  private final BitSet kept;
  private final Map<Integer, List<ZoneOrigin>> byPlace = new HashMap<>();

  private ZoneMatch(List<ZoneOrigin> origins, int[] places, BitSet kept) {
    this.origins = origins;
    this.places = places;
    this.kept = kept;
  }

  /**
   * Matches the zones.
   *
   * @param linked the mesh as it is written, which may have other elements in the same zones
   */
  static ZoneMatch of(SourceTree source, Mesh mesh, Mesh linked) {
    List<ZoneOrigin> origins = source.origins().zones();
    IdentityHashMap<Zone, Integer> known = new IdentityHashMap<>();
    for (int place = mesh.zones().size() - 1; place >= 0; place--) {
      known.put(mesh.zones().get(place), place);
    }
    boolean needsLists =
        mesh.links().size() != source.origins().links().size()
            || !mesh.groups().stream()
                .allMatch(group -> GroupEdits.isAsRead(group, source.origins()));
    int[] places = new int[origins.size()];
    BitSet kept = new BitSet();
    for (int index = 0; index < places.length; index++) {
      ZoneOrigin origin = origins.get(index);
      int place = known.getOrDefault(origin.zone(), GONE);
      boolean stays =
          place != GONE
              && (hasOwnNumbers(origin) || !needsLists)
              && (isSame(linked.zones().get(place), origin.zone()) || canRenumber(origin));
      places[index] = stays ? place : GONE;
      kept.set(index, stays);
    }
    List<Integer> rebuilt = placesWithout(places, mesh);
    if (!fitBeside(kept, origins, rebuilt.stream().map(mesh.zones()::get).toList())) {
      kept.clear();
      Arrays.fill(places, GONE);
      rebuilt = placesWithout(places, mesh);
    }
    Map<String, Integer> byName = new HashMap<>();
    rebuilt.forEach(place -> byName.putIfAbsent(mesh.zones().get(place).name(), place));
    ZoneMatch match = new ZoneMatch(origins, places, kept);
    for (int index = 0; index < places.length; index++) {
      if (!kept.get(index)) {
        places[index] =
            rebuilt.size() == 1
                ? rebuilt.get(0)
                : byName.getOrDefault(origins.get(index).zone().name(), GONE);
      }
      match
          .byPlace
          .computeIfAbsent(places[index], unused -> new ArrayList<>())
          .add(origins.get(index));
    }
    return match;
  }

  /** Only the very object is sure to be the same, and comparing the contents would take long. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(Object one, Object other) {
    return one == other;
  }

  /** No list can name the elements of sections whose ranges overlap. */
  private static boolean hasOwnNumbers(ZoneOrigin origin) {
    ElementNumbers numbers = origin.numbers();
    return numbers == null || !numbers.overlaps();
  }

  /** New sections need the plain nodes that the model has, and a number for each old element. */
  private static boolean canRenumber(ZoneOrigin origin) {
    ElementNumbers numbers = origin.numbers();
    return origin.axes() != null && numbers != null && !numbers.hasRind() && !numbers.overlaps();
  }

  private static List<Integer> placesWithout(int[] taken, Mesh mesh) {
    BitSet free = new BitSet();
    free.set(0, mesh.zones().size());
    Arrays.stream(taken).filter(place -> place != GONE).forEach(free::clear);
    return free.stream().boxed().toList();
  }

  /** A base has one dimension of cells, one of coordinates, and one set of control points. */
  private static boolean fitBeside(BitSet kept, List<ZoneOrigin> origins, List<Zone> rebuilt) {
    if (rebuilt.isEmpty()) {
      return true;
    }
    int dimension = 0;
    for (int index : kept.stream().toArray()) {
      Axes axes = origins.get(index).axes();
      if (axes == null
          || TreeBuilder.physicalDimension(rebuilt, axes.used().size()) > axes.used().size()) {
        return false;
      }
      dimension = Math.max(dimension, origins.get(index).zone().dimension());
    }
    int cells = dimension;
    return rebuilt.stream().allMatch(zone -> zone.dimension() == cells);
  }

  /** Returns the place in the mesh of a source's zone, or of the one that was made of it. */
  int placeOf(int sourceZone) {
    return places[sourceZone];
  }

  boolean isKept(int sourceZone) {
    return kept.get(sourceZone);
  }

  boolean keepsAny() {
    return !kept.isEmpty();
  }

  boolean keepsAll() {
    return kept.cardinality() == places.length;
  }

  /** Returns the source's zones that a zone of the mesh is, or was made of. */
  List<ZoneOrigin> originsOf(int place) {
    return byPlace.getOrDefault(place, List.of());
  }

  /** Returns the places of the mesh's zones that are kept. */
  BitSet keptPlaces() {
    BitSet keptPlaces = new BitSet();
    kept.stream().forEach(index -> keptPlaces.set(places[index]));
    return keptPlaces;
  }

  /** Returns the paths of the source's zones that are not kept. */
  Set<String> rebuiltPaths() {
    Set<String> paths = new HashSet<>();
    for (int index = kept.nextClearBit(0);
        index < places.length;
        index = kept.nextClearBit(index + 1)) {
      paths.add(origins.get(index).path());
    }
    return paths;
  }

  /** Returns the origin of each link of a mesh that is still what its node says, by its place. */
  Map<Integer, LinkOrigin> keptLinks(SourceTree source, Mesh mesh) {
    Map<String, List<Integer>> byEnds = new HashMap<>();
    for (int place = 0; place < mesh.links().size(); place++) {
      byEnds.computeIfAbsent(key(mesh.links().get(place)), unused -> new ArrayList<>()).add(place);
    }
    Map<Integer, LinkOrigin> found = new TreeMap<>();
    for (LinkOrigin origin : source.origins().links()) {
      if (Arrays.stream(Selections.ends(origin.link())).allMatch(kept::get)) {
        Link moved = Selections.between(this::placeOf, origin.link());
        for (int place : byEnds.getOrDefault(key(moved), List.of())) {
          if (mesh.links().get(place).equals(moved) && found.putIfAbsent(place, origin) == null) {
            break;
          }
        }
      }
    }
    return found;
  }

  private static String key(Link link) {
    return Arrays.toString(Selections.ends(link)) + link.name();
  }
}

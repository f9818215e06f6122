package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.source.Origins;
import org.meshconv.cgns.source.PartOrigin;
import org.meshconv.model.Selection;
import org.meshconv.ops.flat.Selections;

/**
 * Finds the node that each part of a group comes from.
 *
 * <p>In a kept zone the part is the selection that was read. In a rebuilt one it is a new
 * selection, but edits replace a group's parts one by one, so they are matched by their order.
 * Where an edit has changed their number, that is only possible if they all come from one node.
 */
final class PartTracer {
  private final Origins origins;
  private final ZoneMatch match;
  private final BitSet keptPlaces;
  private final IdentityHashMap<Selection, PartOrigin> byIdentity = new IdentityHashMap<>();
  private final Set<PartOrigin> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  private PartTracer(Origins origins, ZoneMatch match) {
    this.origins = origins;
    this.match = match;
    keptPlaces = match.keptPlaces();
  }

  static PartTracer of(Origins origins, ZoneMatch match) {
    PartTracer tracer = new PartTracer(origins, match);
    origins
        .parts()
        .values()
        .forEach(own -> own.forEach(origin -> tracer.byIdentity.put(origin.part(), origin)));
    return tracer;
  }

  /** Returns the origin of each of a group's parts, by the part's place. No origin serves twice. */
  Map<Integer, PartOrigin> trace(String group, List<Selection> parts) {
    Map<Integer, List<PartOrigin>> byPlace = new HashMap<>();
    for (PartOrigin origin : origins.parts().getOrDefault(group, List.of())) {
      byPlace
          .computeIfAbsent(match.placeOf(origin.part().zone()), unused -> new ArrayList<>())
          .add(origin);
    }
    Map<Integer, PartOrigin> found = new HashMap<>();
    Map<Integer, List<Integer>> rebuilt = new HashMap<>();
    for (int at = 0; at < parts.size(); at++) {
      Selection part = parts.get(at);
      if (!keptPlaces.get(part.zone())) {
        rebuilt.computeIfAbsent(part.zone(), unused -> new ArrayList<>()).add(at);
        continue;
      }
      PartOrigin origin = inKeptZone(part, byPlace.getOrDefault(part.zone(), List.of()));
      if (origin != null) {
        found.put(at, origin);
      }
    }
    rebuilt.forEach(
        (place, own) -> {
          List<PartOrigin> candidates = byPlace.getOrDefault(place, List.of());
          boolean oneNode = candidates.stream().map(PartOrigin::path).distinct().count() == 1;
          for (int at = 0; at < own.size() && (oneNode || candidates.size() == own.size()); at++) {
            found.put(own.get(at), candidates.get(oneNode ? 0 : at));
          }
        });
    return found;
  }

  /**
   * A program may have renamed the group by itself, so the very selection counts under any name.
   */
  private @Nullable PartOrigin inKeptZone(Selection part, List<PartOrigin> candidates) {
    PartOrigin same = byIdentity.get(part);
    if (same != null && match.placeOf(same.part().zone()) == part.zone() && taken.add(same)) {
      return same;
    }
    for (PartOrigin origin : candidates) {
      if (!taken.contains(origin) && Selections.inZone(part.zone(), origin.part()).equals(part)) {
        taken.add(origin);
        return origin;
      }
    }
    return null;
  }
}

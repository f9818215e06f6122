package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.io.Names;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;

/** Builds an unstructured zone's sections: one for each name and type, cells before their sides. */
final class SectionBuilder {
  private final UnstructuredZone zone;
  private final boolean withOffsets;
  private final int[] elementNumbers;
  private int nextNumber = 1;

  private SectionBuilder(UnstructuredZone zone, boolean withOffsets, int[] elementNumbers) {
    this.zone = zone;
    this.withOffsets = withOffsets;
    this.elementNumbers = elementNumbers;
  }

  /** Adds the sections to the zone's node, and returns the CGNS number of each element. */
  static int[] addAll(
      UnstructuredZone zone,
      List<FamilyShare> shares,
      NewNode zoneNode,
      Names names,
      boolean withOffsets,
      List<Runnable> jobs) {
    int[] firstBoundaries = firstBoundaries(zone, shares);
    List<NewSection> sections = sections(zone, shares, firstBoundaries);
    sections.sort(Comparator.comparingInt(section -> rank(section, zone)));
    // The array has done its job, and is large enough to be worth using again for the numbers.
    SectionBuilder builder = new SectionBuilder(zone, withOffsets, firstBoundaries);
    for (NewSection section : sections) {
      NewNode node = zoneNode.add(names.claim(NodeNames.clean(section.name())), Section.LABEL);
      jobs.add(builder.reserve(section, node));
    }
    return builder.elementNumbers;
  }

  /** Returns for each element the place, from 1, of the first boundary that has it, or 0. */
  private static int[] firstBoundaries(UnstructuredZone zone, List<FamilyShare> shares) {
    int[] boundaries = new int[(int) zone.elementCount()];
    for (int place = shares.size(); place > 0; place--) {
      FamilyShare share = shares.get(place - 1);
      for (Selection part : share.parts()) {
        if (share.condition() != null && part instanceof Selection.Elements listed) {
          for (int at = 0; at < listed.elements().size(); at++) {
            boundaries[listed.elements().get(at)] = place;
          }
        }
      }
    }
    return boundaries;
  }

  /**
   * Elements of no named block go into a section named after their first boundary, or their type.
   */
  private static List<NewSection> sections(
      UnstructuredZone zone, List<FamilyShare> shares, int[] firstBoundaries) {
    Map<String, NewSection> sections = new LinkedHashMap<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      int code = code(block);
      int end = zone.start(index + 1);
      int from = zone.start(index);
      while (from < end) {
        int to = end;
        String name = block.name();
        if (name.isEmpty()) {
          int boundary = firstBoundaries[from];
          to = endOfEqual(firstBoundaries, from, end);
          name = boundary > 0 ? shares.get(boundary - 1).family() : MeshCounts.name(block);
        }
        String key = code + " " + name;
        sections.putIfAbsent(key, new NewSection(name, code, block.dimension(), new IntList()));
        Objects.requireNonNull(sections.get(key)).ranges().addAll(IntList.of(from, to));
        from = to;
      }
    }
    return new ArrayList<>(sections.values());
  }

  private static int endOfEqual(int[] values, int from, int end) {
    int to = from;
    while (to < end && values[to] == values[from]) {
      to++;
    }
    return to;
  }

  private static int code(Block block) {
    if (block instanceof ElementBlock fixed) {
      return ElementCodes.code(fixed.type());
    }
    return block instanceof PolygonBlock ? ElementCodes.NGON_N : ElementCodes.NFACE_N;
  }

  /** Higher dimensions come first, but most readers of polyhedra expect faces numbered from 1. */
  private static int rank(NewSection section, UnstructuredZone zone) {
    if (section.code() == ElementCodes.NGON_N && zone.dimension() == 3) {
      return Integer.MIN_VALUE;
    }
    return -section.dimension();
  }

  /** Numbers a section's elements, reserves its arrays, and returns the job that fills them. */
  private Runnable reserve(NewSection section, NewNode node) {
    int first = nextNumber;
    long entries = 0;
    IntList ranges = section.ranges();
    for (int range = 0; range < ranges.size(); range += 2) {
      int from = ranges.get(range);
      int to = ranges.get(range + 1);
      for (int element = from; element < to; element++) {
        elementNumbers[element] = nextNumber++;
      }
      int index = zone.blockOf(from);
      Block block = zone.blocks().get(index);
      entries +=
          ConnectivityFiller.entriesBefore(block, to - zone.start(index))
              - ConnectivityFiller.entriesBefore(block, from - zone.start(index));
    }
    int count = nextNumber - first;
    node.ints(new int[] {section.code(), 0});
    node.add("ElementRange", "IndexRange_t").ints(new int[] {first, nextNumber - 1});
    boolean variable = !ElementCodes.isFixed(section.code());
    ReservedArray offsets =
        variable && withOffsets
            ? node.add(Section.OFFSETS, "DataArray_t")
                .reserve(entries > Integer.MAX_VALUE ? "I8" : "I4", count + 1L)
            : null;
    ReservedArray connectivity =
        node.add(Section.CONNECTIVITY, "DataArray_t")
            .reserve("I4", entries + (variable && !withOffsets ? count : 0));
    return () -> new ConnectivityFiller(connectivity, offsets, elementNumbers).fill(zone, section);
  }
}

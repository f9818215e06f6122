package org.meshconv.cgns.read;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.model.Block;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;

/** Finds the sections that name a surface of a zone, and that nothing refers to. */
final class SurfaceSections {
  private SurfaceSections() {}

  /**
   * Returns the faces of each such section, by its name.
   *
   * @param used the zone's selections that groups and connections already have
   */
  static Map<String, IntList> unused(UnstructuredZone zone, List<Selection> used) {
    Set<String> excluded = referredTo(zone, used);
    boolean polyhedral = false;
    for (Block block : zone.blocks()) {
      polyhedral |= block instanceof PolyhedronBlock;
      // A MIXED section that also holds cells is no surface, and neither is one without a name.
      excluded.add(block.dimension() == zone.dimension() ? block.name() : "");
    }
    BitSet inner = polyhedral ? Polyhedra.innerFaces(zone) : new BitSet();
    Map<String, IntList> sections = new LinkedHashMap<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      int firstInner = inner.nextSetBit(zone.start(index));
      // A section that had no name is written under that of its type, which names no surface.
      if (block.dimension() == zone.dimension() - 1
          && !block.name().equals(MeshCounts.name(block))
          && !excluded.contains(block.name())
          && (firstInner < 0 || firstInner >= zone.start(index + 1))) {
        sections
            .computeIfAbsent(block.name(), unused -> new IntList())
            .addRange(zone.start(index), zone.start(index + 1));
      }
    }
    return sections;
  }

  /** Returns the names of the sections that hold any of the selected faces. */
  private static Set<String> referredTo(UnstructuredZone zone, List<Selection> used) {
    BitSet blocks = new BitSet();
    for (Selection part : used) {
      if (part instanceof Selection.Elements elements) {
        Elements.forEachRun(zone, elements.elements(), (block, from, to) -> blocks.set(block));
      }
    }
    Set<String> names = new HashSet<>();
    for (int block = blocks.nextSetBit(0); block >= 0; block = blocks.nextSetBit(block + 1)) {
      if (zone.blocks().get(block).dimension() == zone.dimension() - 1) {
        names.add(zone.blocks().get(block).name());
      }
    }
    return names;
  }
}

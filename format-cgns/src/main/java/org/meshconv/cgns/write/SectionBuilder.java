package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.io.Names;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;

/** Plans an unstructured zone's sections: one for each name and type, cells before their sides. */
final class SectionBuilder {
  private static final int SLICE = 1 << 15;

  private final UnstructuredZone zone;
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final int[] numbers;

  /** A section, as ranges of elements that each lie within one block. */
  private static final class Part {
    final String name;
    final int code;
    final int dimension;
    final IntList ranges = new IntList();

    Part(String name, int code, int dimension) {
      this.name = name;
      this.code = code;
      this.dimension = dimension;
    }
  }

  /** Elements from no named section go into one named after their first boundary, or their type. */
  SectionBuilder(UnstructuredZone zone, List<TreeBuilder.Member> members) {
    this.zone = zone;
    numbers = new int[(int) zone.elementCount()];
    // Until the elements have their numbers, the array holds each one's boundary, from 1.
    for (int member = members.size(); member > 0; member--) {
      for (Selection part : members.get(member - 1).parts()) {
        for (int at = 0;
            members.get(member - 1).condition() != null
                && part instanceof Selection.Elements listed
                && at < listed.elements().size();
            at++) {
          numbers[listed.elements().get(at)] = member;
        }
      }
    }
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      int code =
          block instanceof ElementBlock fixed
              ? ElementCodes.code(fixed.type())
              : block instanceof PolygonBlock ? ElementCodes.NGON_N : ElementCodes.NFACE_N;
      int end = zone.start(index + 1);
      for (int from = zone.start(index), to = from; from < end; from = to) {
        while (to < end && (numbers[to] == numbers[from] || !block.name().isEmpty())) {
          to++;
        }
        String name =
            !block.name().isEmpty()
                ? block.name()
                : numbers[from] > 0
                    ? members.get(numbers[from] - 1).family()
                    : MeshCounts.name(block);
        parts
            .computeIfAbsent(code + " " + name, unused -> new Part(name, code, block.dimension()))
            .ranges
            .addAll(IntList.of(from, to));
      }
    }
  }

  /** Adds the sections, and returns the CGNS number of each element. */
  int[] addTo(NewNode parent, Names names, boolean withOffsets, List<Runnable> jobs) {
    List<Part> sorted = new ArrayList<>(parts.values());
    // Most readers of polyhedra expect the faces to be numbered from 1.
    sorted.sort(
        Comparator.comparingInt(
            part ->
                part.code == ElementCodes.NGON_N && zone.dimension() == 3 ? -4 : -part.dimension));
    int next = 1;
    for (Part part : sorted) {
      int first = next;
      long entries = 0;
      for (int range = 0; range < part.ranges.size(); range += 2) {
        for (int element = part.ranges.get(range);
            element < part.ranges.get(range + 1);
            element++) {
          numbers[element] = next++;
        }
        int index = zone.blockOf(part.ranges.get(range));
        entries +=
            start(zone.blocks().get(index), part.ranges.get(range + 1) - zone.start(index))
                - start(zone.blocks().get(index), part.ranges.get(range) - zone.start(index));
      }
      NewNode section =
          parent
              .add(names.claim(TreeBuilder.clean(part.name)), Section.LABEL)
              .ints(new int[] {part.code, 0});
      section.add("ElementRange", "IndexRange_t").ints(new int[] {first, next - 1});
      boolean variable = !ElementCodes.isFixed(part.code);
      ReservedArray offsets =
          variable && withOffsets
              ? section
                  .add(Section.OFFSETS, "DataArray_t")
                  .reserve(entries > Integer.MAX_VALUE ? "I8" : "I4", next - first + 1L)
              : null;
      ReservedArray connectivity =
          section
              .add(Section.CONNECTIVITY, "DataArray_t")
              .reserve("I4", entries + (variable && !withOffsets ? next - first : 0));
      jobs.add(() -> new Filler(part, connectivity, offsets).run());
    }
    return numbers;
  }

  /** Returns where an element's entries start in its block. */
  private static int start(Block block, int element) {
    if (block instanceof ElementBlock fixed) {
      return element * fixed.type().nodeCount();
    }
    return (block instanceof PolygonBlock polygons
            ? polygons.offsets()
            : ((PolyhedronBlock) block).offsets())
        .get(element);
  }

  /** Streams one section's arrays. */
  private final class Filler {
    private final Part part;
    private final ReservedArray connectivity;
    private final @Nullable ReservedArray offsets;
    private int[] values = new int[SLICE];
    private final long[] ends = new long[SLICE];
    private int filled;
    private int elements;
    private long written;
    private long elementsWritten;

    Filler(Part part, ReservedArray connectivity, @Nullable ReservedArray offsets) {
      this.part = part;
      this.connectivity = connectivity;
      this.offsets = offsets;
    }

    void run() {
      int[] order =
          new int[ElementCodes.isFixed(part.code) ? ElementCodes.type(part.code).nodeCount() : 0];
      Arrays.setAll(order, node -> ElementCodes.order(part.code).modelNode(node));
      elements = 1; // The offsets start with 0.
      for (int range = 0; range < part.ranges.size(); range += 2) {
        int index = zone.blockOf(part.ranges.get(range));
        Block block = zone.blocks().get(index);
        for (int element = part.ranges.get(range) - zone.start(index);
            element < part.ranges.get(range + 1) - zone.start(index);
            element++) {
          if (block instanceof ElementBlock fixed) {
            add(fixed.nodes(), element * order.length, order);
          } else {
            add(block, start(block, element), start(block, element + 1));
          }
        }
      }
      flush();
    }

    private void add(Ints nodes, int start, int[] order) {
      makeRoom(order.length);
      for (int node : order) {
        values[filled++] = nodes.get(start + node) + 1;
      }
    }

    private void add(Block block, int from, int to) {
      makeRoom(to - from + 1);
      if (offsets == null) {
        values[filled++] = to - from;
      }
      for (int at = from; at < to; at++) {
        if (block instanceof PolygonBlock polygons) {
          values[filled++] = polygons.nodes().get(at) + 1;
        } else {
          int face = ((PolyhedronBlock) block).faces().get(at);
          values[filled++] = face < 0 ? -numbers[~face] : numbers[face];
        }
      }
      ends[elements++] = written + filled;
    }

    private void makeRoom(int count) {
      if (filled + count > values.length || elements == ends.length) {
        flush();
        values = count > values.length ? new int[count] : values;
      }
    }

    private void flush() {
      connectivity.write(written, values, filled);
      if (offsets != null) {
        offsets.write(elementsWritten, ends, elements);
      }
      written += filled;
      elementsWritten += elements;
      filled = 0;
      elements = 0;
    }
  }
}

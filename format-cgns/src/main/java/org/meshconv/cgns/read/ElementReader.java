package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.MeshException;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.polyhedra.FaceSigns;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Reads an unstructured zone's Elements_t nodes into blocks. */
final class ElementReader {
  private final long nodeCount;
  private final Context context;
  private final List<Block> blocks = new ArrayList<>();
  private final ElementNumbers numbers = new ElementNumbers();
  private int elementCount;

  ElementReader(long nodeCount, Context context) {
    this.nodeCount = nodeCount;
    this.context = context;
  }

  ElementNumbers numbers() {
    return numbers;
  }

  UnstructuredZone read(TreeNode zone, Points points, int cellDimension) {
    List<Section> sections = new ArrayList<>();
    for (TreeNode node : zone.children(Section.LABEL)) {
      sections.add(new Section(node));
    }
    // Polyhedra come last, when all their faces have a place.
    sections.sort(
        (a, b) ->
            (a.code() == ElementCodes.NFACE_N) != (b.code() == ElementCodes.NFACE_N)
                ? (a.code() == ElementCodes.NFACE_N ? 1 : -1)
                : Long.compare(a.first(), b.first()));
    boolean solids = false;
    for (Section section : sections) {
      long[] rind = section.rind();
      long end = section.count() - rind[1];
      Sizes.array(elementCount + end - rind[0], "elements in zone '" + zone.name() + "'");
      numbers.add(section, section.first(), rind[0], ElementNumbers.RIND, null);
      numbers.add(section, section.first() + end, rind[1], ElementNumbers.RIND, null);
      if (section.code() == ElementCodes.NFACE_N && cellDimension < 3) {
        throw section.node().fault("NFACE_n sections need a base of cell dimension 3");
      } else if (section.isVariable()) {
        variable(section, rind[0], end);
      } else {
        fixed(section, rind[0], end);
      }
    }
    for (Block block : blocks) {
      solids |= block.dimension() == 3;
    }
    if (!solids && cellDimension == 3) {
      blocks.addAll(CellsFromParents.of(sections, numbers, context.report()));
    }
    try {
      return FaceSigns.oriented(new UnstructuredZone(zone.name(), points, blocks), context);
    } catch (MeshException e) {
      throw e.at(zone.path());
    }
  }

  private void fixed(Section section, long start, long end) {
    NodeOrder order = ElementCodes.order(section.code());
    int width = order.type().nodeCount();
    numbers.add(section, section.first() + start, end - start, elementCount, null);
    for (long next = start; next < end; next += Sizes.MAX_ARRAY / width) {
      long first = next;
      int count = (int) Math.min(end - first, Sizes.MAX_ARRAY / width);
      int[] nodes = new int[count * width];
      Workers.run(
          context,
          "reading elements",
          count,
          (1 << 16) / width,
          (from, to) -> {
            int[] stored = new int[(to - from) * width];
            section.connectivity().read((first + from) * width, stored, 0, stored.length);
            reorder(section, first + from, order, stored, nodes, from * width);
          });
      add(
          new ElementBlock(
              section.node().name(),
              order.type(),
              Ints.adopt(nodes),
              Numbering.from(section.first() + first)));
    }
  }

  private void reorder(
      Section section, long first, NodeOrder order, int[] stored, int[] nodes, int at) {
    int width = order.type().nodeCount();
    for (int start = 0; start < stored.length; start += width) {
      for (int local = 0; local < width; local++) {
        int node = stored[start + local];
        if (node < 1 || node > nodeCount) {
          throw outOfRange(section, first + start / width, node);
        }
        nodes[at + start + order.modelNode(local)] = node - 1;
      }
    }
  }

  /** The elements of one type within a section. */
  private static final class Part {
    final @Nullable NodeOrder order;
    final IntList entries;
    final IntList offsets = IntList.of(0);
    final IntList places = new IntList();

    Part(int code, int capacity) {
      order = ElementCodes.isFixed(code) ? ElementCodes.order(code) : null;
      entries = new IntList(capacity);
    }
  }

  private void variable(Section section, long start, long end) {
    Part[] parts = new Part[64];
    boolean mixed = section.code() == ElementCodes.MIXED;
    long values =
        section.connectivity().count() - (section.offsets() == null ? section.count() : 0);
    int capacity =
        mixed ? 8 : Sizes.array(values, "entries in section '" + section.node().name() + "'");
    int[] element = new int[128];
    ElementCursor cursor = new ElementCursor(section);
    while (cursor.next()) {
      if (cursor.index() % (1 << 16) == 0) {
        context.progress("reading elements", (double) cursor.index() / section.count());
      }
      if (cursor.index() >= start && cursor.index() < end) {
        Part part =
            parts[cursor.code()] == null ? new Part(cursor.code(), capacity) : parts[cursor.code()];
        parts[cursor.code()] = part;
        element = cursor.size() > element.length ? new int[cursor.size()] : element;
        append(section, cursor, part, element);
        if (mixed) {
          part.places.add((int) (cursor.index() - start));
        }
      }
    }
    int firstElement = elementCount;
    int[] places = new int[mixed ? (int) (end - start) : 0];
    for (int code = 0; code < parts.length; code++) {
      if (parts[code] != null) {
        add(block(section, code, parts[code], section.first() + start, places));
      }
    }
    numbers.add(
        section,
        section.first() + start,
        end - start,
        firstElement,
        mixed ? Ints.adopt(places) : null);
  }

  private void append(Section section, ElementCursor cursor, Part part, int[] element) {
    boolean faces = cursor.code() == ElementCodes.NFACE_N;
    if (part.order == null && cursor.size() < 3) {
      throw section.fault(
          cursor.index(), "it has only " + Phrases.count(cursor.size(), faces ? "face" : "node"));
    }
    for (int local = 0; local < cursor.size(); local++) {
      long entry = cursor.get(local);
      if (faces) {
        int face = numbers.find(Math.abs(entry));
        if (face < 0) {
          throw section.fault(cursor.index(), "its face " + entry + " does not exist");
        }
        element[local] = entry < 0 ? ~face : face;
      } else if (entry < 1 || entry > nodeCount) {
        throw outOfRange(section, cursor.index(), entry);
      } else {
        element[part.order == null ? local : part.order.modelNode(local)] = (int) entry - 1;
      }
    }
    part.entries.addAll(element, 0, cursor.size());
    if (part.order == null) {
      part.offsets.add(part.entries.size());
    }
  }

  private Block block(Section section, int code, Part part, long first, int[] places) {
    long[] sourceNumbers = new long[part.places.size()];
    for (int at = 0; at < sourceNumbers.length; at++) {
      sourceNumbers[at] = first + part.places.get(at);
      places[part.places.get(at)] = elementCount + at;
    }
    Numbering numbering =
        sourceNumbers.length == 0 ? Numbering.from(first) : Numbering.adopt(sourceNumbers);
    String name = section.node().name();
    if (part.order != null) {
      return new ElementBlock(name, part.order.type(), part.entries.drain(), numbering);
    }
    return code == ElementCodes.NGON_N
        ? new PolygonBlock(name, part.offsets.drain(), part.entries.drain(), numbering)
        : new PolyhedronBlock(name, part.offsets.drain(), part.entries.drain(), numbering);
  }

  private void add(Block block) {
    blocks.add(block);
    elementCount += block.size();
  }

  private MeshException outOfRange(Section section, long index, long node) {
    return section.fault(index, "its node " + node + " is outside the zone's 1 to " + nodeCount);
  }
}

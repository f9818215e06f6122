package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.repair.CellsFromParents;
import org.meshconv.cgns.repair.FacesFromParents;
import org.meshconv.cgns.repair.SectionEntries;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.ElementNumbers;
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
  /**
   * About so many values are read by one thread at a time, and so many elements between reports.
   */
  private static final int STEP = 1 << 16;

  /** The first size of a list whose final size is not known. */
  private static final int SMALL_CAPACITY = 8;

  private final long nodeCount;
  private final Context context;
  private final List<Block> blocks = new ArrayList<>();
  private final ElementNumbers numbers = new ElementNumbers();
  private int elementCount;

  private ElementReader(long nodeCount, Context context) {
    this.nodeCount = nodeCount;
    this.context = context;
  }

  /** Reads the sections of the zone that has this place in the mesh. */
  static UnstructuredSource read(
      TreeNode zone,
      int index,
      Points points,
      int cellDimension,
      CellsFromParents fromParents,
      Context context) {
    ElementReader reader = new ElementReader(points.size(), context);
    zone.children(Section.LABEL).forEach(FacesFromParents::addMissingConnectivity);
    List<Section> sections = Section.allOf(zone);
    sections.sort(ElementReader::readingOrder);
    List<Section> withoutNodes = new ArrayList<>();
    for (Section section : sections) {
      if (section.lacksNodes()) {
        withoutNodes.add(section);
      } else {
        reader.readSection(section, zone.name());
      }
    }
    if (!withoutNodes.isEmpty()) {
      UnstructuredZone cells = reader.zone(zone, points);
      for (Section section : withoutNodes) {
        reader.readSection(
            FacesFromParents.mend(section, cells, reader.numbers, context.report()), zone.name());
      }
    }
    if (cellDimension > 1 && !reader.hasDimension(cellDimension)) {
      fromParents
          .addTo(zone, context.report())
          .ifPresent(section -> reader.readSection(section, zone.name()));
    }
    UnstructuredZone stored = reader.zone(zone, points);
    UnstructuredZone oriented = FaceSigns.oriented(stored, context);
    if (!oriented.equals(stored)) {
      reader.mendSigns(zone, oriented);
    }
    return new UnstructuredSource(zone, index, oriented, reader.numbers);
  }

  private UnstructuredZone zone(TreeNode node, Points points) {
    try {
      return new UnstructuredZone(node.name(), points, blocks);
    } catch (MeshException e) {
      throw e.at(node.path());
    }
  }

  /** Gives the NFACE_n sections the signs that the geometry has shown to be right. */
  private void mendSigns(TreeNode node, UnstructuredZone zone) {
    for (Section section : Section.allOf(node)) {
      if (section.code() != ElementCodes.NFACE_N) {
        continue;
      }
      SectionEntries.mend(
          section,
          (index, code, faces) -> {
            int cell = numbers.find(section.first() + index);
            if (cell >= 0
                && zone.blocks().get(zone.blockOf(cell)) instanceof PolyhedronBlock block) {
              int start = block.offsets().get(cell - zone.start(zone.blockOf(cell)));
              for (int at = 0; at < faces.length; at++) {
                faces[at] =
                    block.faces().get(start + at) < 0 ? -Math.abs(faces[at]) : Math.abs(faces[at]);
              }
            }
          });
    }
  }

  /** Sections follow their numbers, but polyhedra come last, when all their faces have a place. */
  private static int readingOrder(Section a, Section b) {
    int byKind =
        Boolean.compare(a.code() == ElementCodes.NFACE_N, b.code() == ElementCodes.NFACE_N);
    return byKind != 0 ? byKind : Long.compare(a.first(), b.first());
  }

  private boolean hasDimension(int dimension) {
    for (Block block : blocks) {
      if (block.dimension() >= dimension) {
        return true;
      }
    }
    return false;
  }

  private void readSection(Section section, String zoneName) {
    Section.Rind rind = section.rind();
    long start = rind.leading();
    long end = section.count() - rind.trailing();
    Sizes.array(elementCount + end - start, "elements in zone '" + zoneName + "'");
    numbers.addRind(section, 0, rind.leading());
    numbers.addRind(section, end, rind.trailing());

    if (section.isVariable()) {
      readVariable(section, start, end);
    } else {
      readFixed(section, start, end);
    }
  }

  /** Reads elements of one type, into several blocks if one array cannot hold their nodes. */
  private void readFixed(Section section, long start, long end) {
    NodeOrder order = ElementCodes.order(section.code());
    int width = order.type().nodeCount();
    numbers.addConsecutive(section, start, end - start, elementCount);
    for (long next = start; next < end; next += Sizes.MAX_ARRAY / width) {
      long first = next;
      int count = (int) Math.min(end - first, Sizes.MAX_ARRAY / width);
      int[] nodes = new int[count * width];
      Workers.run(
          context,
          "reading elements",
          count,
          STEP / width,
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
  private static final class GrowingBlock {
    /** Null for polygons and polyhedra, which have offsets instead. */
    final @Nullable NodeOrder order;

    final IntList entries;
    final IntList offsets = IntList.of(0);

    /** Where each element stands in the section; kept only for MIXED. */
    final IntList places = new IntList();

    GrowingBlock(int code, int capacity) {
      order = ElementCodes.isFixed(code) ? ElementCodes.order(code) : null;
      entries = new IntList(capacity);
    }
  }

  /** Reads a MIXED, NGON_n or NFACE_n section into one block for each type that it holds. */
  private void readVariable(Section section, long start, long end) {
    GrowingBlock[] byCode = new GrowingBlock[ElementCodes.COUNT];
    boolean mixed = section.code() == ElementCodes.MIXED;
    long values =
        section.connectivity().count() - (section.offsets() == null ? section.count() : 0);
    int capacity =
        mixed
            ? SMALL_CAPACITY
            : Sizes.array(values, "entries in section '" + section.node().name() + "'");
    int[] element = new int[SMALL_CAPACITY];
    boolean edges = section.holdsEdges();
    ElementCursor cursor = ElementCursor.over(section);
    while (cursor.next()) {
      if (cursor.index() % STEP == 0) {
        context.progress("reading elements", (double) cursor.index() / section.count());
      }
      if (cursor.index() >= start && cursor.index() < end) {
        int code = edges ? ElementCodes.BAR_2 : cursor.code();
        if (edges && cursor.size() != 2) {
          throw section.fault(0, "it has only 2 nodes");
        }
        GrowingBlock growing = byCode[code];
        if (growing == null) {
          growing = new GrowingBlock(code, capacity);
          byCode[code] = growing;
        }
        if (cursor.size() > element.length) {
          element = new int[cursor.size()];
        }
        append(section, cursor, growing, element);
        if (mixed) {
          growing.places.add((int) (cursor.index() - start));
        }
      }
    }
    int firstElement = elementCount;
    int[] elementsByPlace = new int[mixed ? (int) (end - start) : 0];
    for (int code = 0; code < byCode.length; code++) {
      if (byCode[code] != null) {
        add(block(section, code, byCode[code], section.first() + start, elementsByPlace));
      }
    }
    if (mixed) {
      numbers.addListed(section, start, Ints.adopt(elementsByPlace));
    } else {
      numbers.addConsecutive(section, start, end - start, firstElement);
    }
  }

  private void append(Section section, ElementCursor cursor, GrowingBlock growing, int[] element) {
    boolean faces = cursor.code() == ElementCodes.NFACE_N;
    if (growing.order == null && cursor.size() < 3) {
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
        element[growing.order == null ? local : growing.order.modelNode(local)] = (int) entry - 1;
      }
    }
    growing.entries.addAll(element, 0, cursor.size());
    if (growing.order == null) {
      growing.offsets.add(growing.entries.size());
    }
  }

  /**
   * Makes the next block, and enters the elements that it has from a MIXED section in the array.
   */
  private Block block(
      Section section, int code, GrowingBlock growing, long first, int[] elementsByPlace) {
    long[] sourceNumbers = new long[growing.places.size()];
    for (int at = 0; at < sourceNumbers.length; at++) {
      sourceNumbers[at] = first + growing.places.get(at);
      elementsByPlace[growing.places.get(at)] = elementCount + at;
    }
    Numbering numbering =
        sourceNumbers.length == 0 ? Numbering.from(first) : Numbering.adopt(sourceNumbers);
    String name = section.node().name();
    if (growing.order != null) {
      return new ElementBlock(name, growing.order.type(), growing.entries.drain(), numbering);
    }
    Ints offsets = growing.offsets.drain();
    Ints entries = growing.entries.drain();
    if (code == ElementCodes.NGON_N) {
      return new PolygonBlock(name, offsets, entries, numbering);
    }
    return EdgePolygons.areMeant(entries, blocks)
        ? EdgePolygons.of(section, new PolygonBlock(name, offsets, entries, numbering), blocks)
        : new PolyhedronBlock(name, offsets, entries, numbering);
  }

  private void add(Block block) {
    blocks.add(block);
    elementCount += block.size();
  }

  private MeshException outOfRange(Section section, long index, long node) {
    return section.fault(index, "its node " + node + " is outside the zone's 1 to " + nodeCount);
  }
}

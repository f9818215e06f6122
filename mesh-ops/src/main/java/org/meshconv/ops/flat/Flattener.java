package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.io.Names;
import org.meshconv.model.Attachment;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/**
 * Puts all zones into one unstructured zone, side by side. No nodes are merged: links say what
 * meets. The cells of each former zone become a numbered group, as far as they are in none yet, and
 * boxes become lists.
 */
final class Flattener {
  private final Mesh mesh;
  private final ZoneStarts starts;
  private final List<Block> blocks = new ArrayList<>();
  private int elementCount;

  private Flattener(Mesh mesh, ZoneStarts starts) {
    this.mesh = mesh;
    this.starts = starts;
    elementCount = starts.firstElement(mesh.zones().size());
  }

  static FlatMesh flatten(Mesh mesh) {
    return new Flattener(mesh, ZoneStarts.of(mesh)).flat();
  }

  private FlatMesh flat() {
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      addBlocks(zone);
    }
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      List<Selection> parts = new ArrayList<>();
      for (Selection part : group.parts()) {
        parts.add(selection(part));
      }
      groups.add(group.withParts(parts));
    }
    List<Attachment> attachments = new ArrayList<>(mesh.attachments());
    if (mesh.zones().size() > 1) {
      attachments.add(addZoneGroups(groups));
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      links.add(link(link));
    }
    String name = mesh.zones().size() == 1 ? mesh.zones().get(0).name() : "Zone";
    return FlatMesh.of(
        new Mesh(
            List.of(new UnstructuredZone(name, points(), blocks)),
            groups,
            links,
            fields(),
            attachments));
  }

  private Points points() {
    if (mesh.zones().size() == 1) {
      return Grids.points((StructuredZone) mesh.zones().get(0));
    }
    double[] xyz = new double[3 * starts.firstNode(mesh.zones().size())];
    int at = 0;
    for (Zone zone : mesh.zones()) {
      Points points =
          zone instanceof StructuredZone grid
              ? Grids.points(grid)
              : ((UnstructuredZone) zone).points();
      for (int node = 0; node < points.size(); node++) {
        xyz[at++] = points.get(node, 0);
        xyz[at++] = points.get(node, 1);
        xyz[at++] = points.get(node, 2);
      }
    }
    return Points.adopt(xyz);
  }

  private void addBlocks(int index) {
    Zone zone = mesh.zones().get(index);
    int nodeShift = starts.firstNode(index);
    int shift = starts.firstElement(index);
    if (zone instanceof StructuredZone grid) {
      blocks.add(elements(grid.name(), Grids.whole(index, grid)));
      return;
    }
    for (Block block : ((UnstructuredZone) zone).blocks()) {
      String name = block.name().isEmpty() ? zone.name() : zone.name() + "/" + block.name();
      if (block instanceof ElementBlock fixed) {
        blocks.add(
            new ElementBlock(
                name, fixed.type(), shifted(fixed.nodes(), nodeShift), block.numbering()));
      } else if (block instanceof PolygonBlock polygons) {
        blocks.add(
            new PolygonBlock(
                name, polygons.offsets(), shifted(polygons.nodes(), nodeShift), block.numbering()));
      } else if (block instanceof PolyhedronBlock polyhedra) {
        blocks.add(
            new PolyhedronBlock(
                name,
                polyhedra.offsets(),
                polyhedra.faces().map(face -> face < 0 ? face - shift : face + shift),
                block.numbering()));
      }
    }
  }

  private ElementBlock elements(String name, Selection.Box box) {
    IntList nodes = new IntList(Sizes.array(Grids.count(box) << box.dimension(), "element nodes"));
    Grids.addElements(grid(box.zone()).size(), box, starts.firstNode(box.zone()), nodes);
    return new ElementBlock(name, Grids.type(box.dimension()), nodes.drain(), Numbering.from(1));
  }

  private Selection selection(Selection part) {
    int zone = part.zone();
    if (part instanceof Selection.Nodes nodes) {
      return nodes(nodes);
    } else if (part instanceof Selection.Elements elements) {
      return new Selection.Elements(0, shifted(elements.elements(), starts.firstElement(zone)));
    } else if (part instanceof Selection.Sides sides) {
      return new Selection.Sides(
          0, shifted(sides.elements(), starts.firstElement(zone)), sides.sides());
    }
    Selection.Box box = (Selection.Box) part;
    if (box.dimension() == grid(zone).dimension()) {
      return new Selection.Elements(
          0, shifted(Grids.cells(grid(zone), box), starts.firstElement(zone)));
    }
    ElementBlock block = elements(grid(zone).name(), box);
    if (box.dimension() == 0) {
      return new Selection.Nodes(0, block.nodes());
    }
    blocks.add(block);
    elementCount = Sizes.array((long) elementCount + block.size(), "elements");
    return new Selection.Elements(0, Ints.range(elementCount - block.size(), elementCount));
  }

  private Selection.Nodes nodes(Selection.Nodes nodes) {
    return new Selection.Nodes(0, shifted(nodes.nodes(), starts.firstNode(nodes.zone())));
  }

  private MadeUpGroups addZoneGroups(List<Group> groups) {
    Set<String> added = new HashSet<>();
    Names names = Names.of(groups);
    int number = 0;
    for (Group group : groups) {
      number = Math.max(number, group.isBoundary() ? 0 : group.number());
    }
    BitSet numbered = new BitSet();
    for (Group group : groups) {
      for (Selection part : group.parts()) {
        if (!group.isBoundary()
            && group.number() >= 0
            && part instanceof Selection.Elements listed) {
          Arrays.stream(listed.elements().toArray()).forEach(numbered::set);
        }
      }
    }
    int dimension = mesh.dimension();
    for (int index = 0; index < mesh.zones().size(); index++) {
      Zone zone = mesh.zones().get(index);
      number++;
      if (zone.dimension() == dimension && zone.cellCount() > 0) {
        Ints cells =
            zone instanceof UnstructuredZone listed
                ? Elements.ofDimension(listed, dimension)
                : Ints.range(0, (int) zone.cellCount());
        cells = shifted(cells, starts.firstElement(index));
        if (!numbered.isEmpty()) {
          cells = IntList.of(cells).filter(cell -> !numbered.get(cell)).drain();
        }
        if (cells.size() > 0) {
          String name = names.claim(zone.name());
          groups.add(Group.of(name, number, List.of(new Selection.Elements(0, cells))));
          added.add(name);
        }
      }
    }
    return new MadeUpGroups(added);
  }

  private Link link(Link link) {
    if (link instanceof Link.Blocks patch) {
      return link(Grids.nodePairs(mesh, patch));
    } else if (link instanceof Link.Nodes pairs) {
      return new Link.Nodes(link.name(), nodes(pairs.here()), nodes(pairs.donor()), link.motion());
    } else if (link instanceof Link.Patch patch) {
      return new Link.Patch(link.name(), selection(patch.here()), 0, link.motion());
    }
    return link;
  }

  /** Fields of one name and shape become one, which is NaN in the zones that lack it. */
  private List<Field> fields() {
    Map<String, double[]> values = new HashMap<>();
    List<Field> fields = new ArrayList<>();
    for (Field field : mesh.fields()) {
      boolean onNodes = field.location() == Field.Location.NODE;
      String key = field.location() + " " + field.components() + " " + field.name();
      double[] all = values.get(key);
      if (all == null) {
        all =
            new double
                [Sizes.array(
                    (long) (onNodes ? starts.firstNode(mesh.zones().size()) : elementCount)
                        * field.components(),
                    "field values")];
        Arrays.fill(all, Double.NaN);
        values.put(key, all);
        fields.add(
            new Field(field.name(), 0, field.location(), field.components(), Doubles.adopt(all)));
      }
      int first = onNodes ? starts.firstNode(field.zone()) : starts.firstElement(field.zone());
      int start = first * field.components();
      for (int at = 0; at < field.values().size(); at++) {
        all[start + at] = field.values().get(at);
      }
    }
    return fields;
  }

  private StructuredZone grid(int zone) {
    return (StructuredZone) mesh.zones().get(zone);
  }

  private static Ints shifted(Ints values, int shift) {
    return shift == 0 ? values : values.map(value -> value + shift);
  }
}

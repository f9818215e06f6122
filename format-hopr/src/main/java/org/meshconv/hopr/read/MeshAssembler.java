package org.meshconv.hopr.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.hopr.common.BcType;
import org.meshconv.hopr.common.CarriedData;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.NonRigidLinks;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Makes the model of a file's tables: one zone, with a block for each shape. */
final class MeshAssembler {
  private static final List<Shape> BLOCK_ORDER =
      List.of(Shape.HEXAHEDRON, Shape.PRISM, Shape.PYRAMID, Shape.TETRAHEDRON);

  private final StoredMesh stored;
  private final StoredElements elements;

  /** The model's number of each of the file's elements. */
  private final int[] modelElements;

  private MeshAssembler(StoredMesh stored) {
    this.stored = stored;
    elements = stored.elements();
    modelElements = new int[elements.count()];
  }

  /** With any pairs, periodic sides that are no translates stay paired, and get a warning. */
  static Mesh assemble(StoredMesh stored, boolean anyPairs, Report report) {
    return new MeshAssembler(stored).mesh(anyPairs, report);
  }

  private Mesh mesh(boolean anyPairs, Report report) {
    UnstructuredZone zone = new UnstructuredZone("Zone", stored.nodes().points(), blocks());
    if (stored.nodes().strayRows() > 0) {
      report.add(
          NoteCode.NODE_IDS_DIFFER,
          Phrases.count(stored.nodes().strayRows(), "row")
              + " of NodeCoords differ from an earlier one with the same GlobalNodeID, and keep"
              + " their own position");
    }
    List<String> names =
        new Names(Integer.MAX_VALUE)
            .claimAll(
                stored.boundaries().names(),
                name -> name.isEmpty() ? "unnamed" : name,
                "boundary",
                report);
    PeriodicShifts shifts = new PeriodicShifts(stored, names);
    List<Group> groups = boundaries(names, shifts);
    addZoneGroups(groups);
    CarriedData carried = CarriedDataReader.read(stored.arrays(), zone, report);
    List<Link> links = shifts.links(anyPairs);
    List<String> nonRigid =
        links.stream().filter(Link.Nodes.class::isInstance).map(Link::name).toList();
    return new NonRigidLinks(nonRigid)
        .attachedTo(new Mesh(List.of(zone), groups, links, List.of(), List.of(carried)), report);
  }

  /** Sorts the elements by shape, and notes where each of them goes. */
  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    int count = elements.count();
    int next = 0;
    for (Shape shape : BLOCK_ORDER) {
      int corners = shape.cornerCount();
      IntList members = new IntList();
      for (int element = 0; element < count; element++) {
        if (ElemInfo.cornerCount(elements.typeCode(element)) == corners) {
          modelElements[element] = next++;
          members.add(element);
        }
      }
      if (members.size() == count) {
        return List.of(
            new ElementBlock("", elements.type(0), stored.nodes().nodeOfRow(), Numbering.from(1)));
      }
      if (!members.isEmpty()) {
        blocks.add(block(members));
      }
    }
    return blocks;
  }

  private ElementBlock block(IntList members) {
    ElementType type = elements.type(members.get(0));
    int width = type.nodeCount();
    int[] nodes = new int[members.size() * width];
    long[] numbers = new long[members.size()];
    for (int at = 0; at < numbers.length; at++) {
      int element = members.get(at);
      stored.nodes().nodeOfRow().copyTo(elements.nodeStart(element), nodes, at * width, width);
      numbers[at] = element + 1L;
    }
    return new ElementBlock("", type, Ints.adopt(nodes), Numbering.adopt(numbers));
  }

  private List<Group> boundaries(List<String> names, PeriodicShifts shifts) {
    List<BoundarySides> boundaries = new ArrayList<>();
    for (Condition.Code code : stored.boundaries().codes()) {
      boundaries.add(new BoundarySides(code));
    }
    StoredSides sides = stored.sides();
    sides.eachWithBoundary(
        (element, side, number, hasNeighbour) -> {
          BoundarySides boundary = boundaries.get(number - 1);
          boundary.add(modelElements[element], side, hasNeighbour);
          if (boundary.code.type() == BcType.PERIODIC) {
            shifts.add(element, side, sides.row(element, side));
          }
        });
    List<Group> groups = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      groups.add(boundaries.get(index).toGroup(names.get(index)));
    }
    return groups;
  }

  private void addZoneGroups(List<Group> groups) {
    Map<Integer, IntList> zones = new TreeMap<>();
    IntList current = new IntList();
    for (int element = 0; element < modelElements.length; element++) {
      if (element == 0 || elements.zone(element) != elements.zone(element - 1)) {
        current = zones.computeIfAbsent(elements.zone(element), unused -> new IntList());
      }
      current.add(modelElements[element]);
    }
    Names taken = Names.of(groups);
    for (Map.Entry<Integer, IntList> zone : zones.entrySet()) {
      groups.add(
          Group.of(
              taken.claim(ElemInfo.zoneName(zone.getKey())),
              zone.getKey(),
              List.of(new Selection.Elements(0, zone.getValue().drain()))));
    }
  }

  /** Collects the sides of one boundary. */
  private static final class BoundarySides {
    private final Condition.Code code;
    private final IntList owners = new IntList();
    private final IntList sides = new IntList();
    private boolean anyConnected;

    BoundarySides(Condition.Code code) {
      this.code = code;
    }

    void add(int owner, int side, boolean connected) {
      owners.add(owner);
      sides.add(side);
      anyConnected |= connected;
    }

    Group toGroup(String name) {
      Condition condition = Condition.of(code);
      // Whatever its type, a boundary on connected sides does not part them.
      if (anyConnected && condition.kind() != Condition.Kind.PERIODIC) {
        condition = new Condition(Condition.Kind.INNER, "", code);
      }
      return Group.boundary(
          name, condition, List.of(new Selection.Sides(0, owners.drain(), sides.drain())));
    }
  }
}

package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.geometry.LatticeBuilder;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.geometry.Symmetry;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * The cells of a zone in the order in which they are worked on, with nodes numbered by first
 * appearance. Sorted along a curve, neighbours are then also close in memory.
 */
public final class Cells {
  private final UnstructuredZone zone;
  private final int[] elements;

  /** Each cell's place in {@link #typeTables}, without sign. */
  private final byte[] typeOfCell;

  private TypeTables[] typeTables;
  private int[] starts;
  private int[] nodes;
  private double[] xyz = new double[0];

  /** For each of the zone's nodes, its number here plus one, or 0 if no cell uses it. */
  private int[] nodeOfSource = new int[0];

  private final BitSet turned = new BitSet();

  /** For each cell, where its nodes were after any turning; none if they have all stayed. */
  private List<Symmetry> rotations = List.of();

  private CellShapes shapes = new CellShapes();

  private Cells(
      UnstructuredZone zone,
      int[] elements,
      byte[] typeOfCell,
      TypeTables[] typeTables,
      int nodeEntries) {
    this.zone = zone;
    this.elements = elements;
    this.typeOfCell = typeOfCell;
    this.typeTables = typeTables;
    starts = new int[elements.length + 1];
    nodes = new int[nodeEntries];
  }

  /** Returns cells that know their types, and have room for their nodes. */
  private static Cells typed(UnstructuredZone zone, int[] elements) {
    List<TypeTables> present = new ArrayList<>();
    int[] typeOfBlock = new int[zone.blocks().size()];
    long total = 0;
    for (int index = 0; index < typeOfBlock.length; index++) {
      if (zone.blocks().get(index) instanceof ElementBlock block
          && block.dimension() == zone.dimension()) {
        TypeTables tables = TypeTables.of(block.type());
        if (!present.contains(tables)) {
          present.add(tables);
        }
        typeOfBlock[index] = present.indexOf(tables);
        total += block.nodes().size();
      }
    }
    int nodeEntries = Sizes.array(total, "element nodes");
    byte[] typeOfCell = new byte[elements.length];
    if (present.size() > 1) {
      for (int cell = 0; cell < elements.length; cell++) {
        typeOfCell[cell] = (byte) typeOfBlock[zone.blockOf(elements[cell])];
      }
    }
    Cells cells =
        new Cells(zone, elements, typeOfCell, present.toArray(new TypeTables[0]), nodeEntries);
    cells.addUpStarts();
    return cells;
  }

  /** Collects the cells of a mesh that has no polyhedra, and turns left-handed ones. */
  public static Cells of(FlatMesh flat, SortCurve curve, Context context) {
    return of(flat.zone(), CellOrder.of(flat, curve, context), context);
  }

  /** Collects all cells of a zone in a given order. */
  static Cells of(UnstructuredZone zone, int[] elements, Context context) {
    Cells cells = typed(zone, elements);
    Workers.run(context, "collecting cells", cells.count(), Workers.GRAIN, cells::collect);
    cells.nodeOfSource = new int[zone.points().size()];
    int[] sources = cells.renumber(cells.nodeOfSource);
    double[] xyz = new double[3 * sources.length];
    Points points = zone.points();
    Workers.run(
        context,
        "collecting cells",
        sources.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            xyz[3 * node] = points.get(sources[node], 0);
            xyz[3 * node + 1] = points.get(sources[node], 1);
            xyz[3 * node + 2] = points.get(sources[node], 2);
          }
        });
    cells.xyz = xyz;
    cells.examine(/* mayTurn= */ true, context);
    return cells;
  }

  public UnstructuredZone zone() {
    return zone;
  }

  public int count() {
    return elements.length;
  }

  public int dimension() {
    return zone.dimension();
  }

  /** Returns the zone's element that a cell came from. */
  public int element(int cell) {
    return elements[cell];
  }

  /** Returns the tables of a cell's type. */
  public TypeTables tables(int cell) {
    return typeTables[typeOfCell[cell] & 0xFF];
  }

  /** Returns the tables of the types that occur. */
  public List<TypeTables> presentTables() {
    return List.of(typeTables);
  }

  /** Returns where a cell's nodes start in {@link #nodes()}; the cell count gives their end. */
  public int start(int cell) {
    return starts[cell];
  }

  /** Returns all cells' nodes in turn. Callers must not change them. */
  public int[] nodes() {
    return nodes;
  }

  /** Returns x, y and z of each node in turn. Callers must not change them. */
  public double[] xyz() {
    return xyz;
  }

  public int nodeCount() {
    return xyz.length / 3;
  }

  public Vector point(int node) {
    return Vector.at(xyz, node);
  }

  /** Returns the node that stands for one of the zone's nodes, or -1 if no cell uses that. */
  public int nodeOf(int sourceNode) {
    return nodeOfSource[sourceNode] - 1;
  }

  /** Returns the zone's own number of one of a cell's nodes. */
  int sourceNode(int cell, int node) {
    int block = zone.blockOf(elements[cell]);
    return ((ElementBlock) zone.blocks().get(block))
        .node(elements[cell] - zone.start(block), sourcePlace(cell, node));
  }

  /** Returns the place that one of a cell's nodes has in the source's element. */
  int sourcePlace(int cell, int node) {
    int place = rotations.isEmpty() ? node : rotations.get(cell).nodes(tables(cell).type)[node];
    return turned.get(cell) ? tables(cell).mirrored[place] : place;
  }

  /** Returns whether a cell's local axes are those of the source's element. */
  public boolean hasSourceAxes(int cell) {
    return !turned.get(cell) && (rotations.isEmpty() || rotations.get(cell).isIdentity());
  }

  /** Returns the cells that were left-handed in the source. */
  public Ints turned() {
    return Ints.adopt(turned.stream().toArray());
  }

  public boolean isTurned(int cell) {
    return turned.get(cell);
  }

  /** Returns the cells whose shape is amiss, after the last step that moved a node. */
  public CellShapes shapes() {
    return shapes;
  }

  /** Returns the mean of a cell's corners. */
  public Vector centre(int cell) {
    Vector sum = Vector.ZERO;
    int[] corners = tables(cell).corners;
    for (int corner : corners) {
      sum = sum.plus(point(nodes[starts[cell] + corner]));
    }
    return sum.times(1.0 / corners.length);
  }

  /** Returns a cell in the source's terms, with its position. */
  public String describe(int cell) {
    return zone.describe(elements[cell]) + " at " + centre(cell);
  }

  /** Gives each cell other local axes. That must come before any side is connected. */
  void rotate(List<Symmetry> ofCells) {
    rotations = ofCells;
    for (int cell = 0; cell < count(); cell++) {
      permute(cell, ofCells.get(cell).nodes(tables(cell).type));
    }
    compact(null);
  }

  /** Makes merged nodes one, and numbers all nodes by first appearance again. */
  void compact(@Nullable UnionFind merged) {
    if (merged != null) {
      for (int at = 0; at < nodes.length; at++) {
        nodes[at] = merged.find(nodes[at]);
      }
    }
    int[] numbers = new int[nodeCount()];
    int[] sources = renumber(numbers);
    double[] kept = new double[3 * sources.length];
    for (int node = 0; node < sources.length; node++) {
      System.arraycopy(xyz, 3 * sources[node], kept, 3 * node, 3);
    }
    xyz = kept;
    for (int source = 0; source < nodeOfSource.length; source++) {
      int node = nodeOfSource[source] - 1;
      if (node >= 0) {
        nodeOfSource[source] = numbers[merged == null ? node : merged.find(node)];
      }
    }
  }

  /** Gives all cells the complete type of the highest order. */
  void completeToHighestOrder() {
    List<ElementType> types = new ArrayList<>();
    for (TypeTables tables : typeTables) {
      types.add(tables.type);
    }
    types.sort(LatticeBuilder.PRIORITY);
    int order = types.get(0).order();
    TypeTables[] before = typeTables;
    int[] oldStarts = starts;
    typeTables = new TypeTables[before.length];
    Arrays.setAll(
        typeTables, index -> TypeTables.of(ElementType.of(before[index].type.shape(), order)));
    starts = new int[oldStarts.length];
    addUpStarts();
    int[] raised = new int[starts[count()]];
    LatticeBuilder lattice = new LatticeBuilder(xyz, 3, order);
    for (ElementType type : types) {
      for (int cell = 0; cell < count(); cell++) {
        if (before[typeOfCell[cell] & 0xFF].type.equals(type)) {
          lattice.add(type, nodes, oldStarts[cell], raised, starts[cell]);
        }
      }
    }
    nodes = raised;
    xyz = lattice.values();
    compact(null);
  }

  private void addUpStarts() {
    long total = 0;
    for (int cell = 0; cell < elements.length; cell++) {
      total += tables(cell).nodeCount;
      starts[cell + 1] = (int) total;
    }
    Sizes.array(total, "element nodes");
  }

  private void collect(int from, int to) {
    int first = 0;
    int end = 0;
    Ints source = Ints.of();
    for (int cell = from; cell < to; cell++) {
      int element = elements[cell];
      if (element < first || element >= end) {
        int block = zone.blockOf(element);
        first = zone.start(block);
        end = zone.start(block + 1);
        source = ((ElementBlock) zone.blocks().get(block)).nodes();
      }
      int count = starts[cell + 1] - starts[cell];
      source.copyTo((element - first) * count, nodes, starts[cell], count);
    }
  }

  /** Leaves each old node's new number, plus one, in {@code numbers}; returns the reverse map. */
  private int[] renumber(int[] numbers) {
    int[] sources = new int[numbers.length];
    int count = 0;
    for (int from = 0; from < elements.length; from += Workers.GRAIN) {
      count =
          renumber(from, Math.min(elements.length, from + Workers.GRAIN), numbers, sources, count);
    }
    return count == sources.length ? sources : Arrays.copyOf(sources, count);
  }

  private int renumber(int from, int to, int[] numbers, int[] sources, int numbered) {
    int count = numbered;
    for (int cell = from; cell < to; cell++) {
      int start = starts[cell];
      for (int local : tables(cell).cornersFirst) {
        int node = nodes[start + local];
        if (numbers[node] == 0) {
          sources[count++] = node;
          numbers[node] = count;
        }
        nodes[start + local] = numbers[node] - 1;
      }
    }
    return count;
  }

  /** Examines the cells after nodes have moved. One that is left-handed now has been inverted. */
  void examineAgain(Context context) {
    shapes = new CellShapes();
    examine(/* mayTurn= */ false, context);
  }

  private void examine(boolean mayTurn, Context context) {
    if (dimension() == 3) {
      Workers.run(
          context,
          "orienting cells",
          count(),
          Workers.GRAIN / 8,
          (from, to) -> examine(from, to, mayTurn));
    }
  }

  private void examine(int from, int to, boolean mayTurn) {
    Jacobians[] meters = new Jacobians[typeTables.length];
    Arrays.setAll(
        meters, index -> new Jacobians(typeTables[index].type, typeTables[index].type.order()));
    for (int cell = from; cell < to; cell++) {
      Jacobians meter = meters[typeOfCell[cell] & 0xFF];
      meter.measure(xyz, nodes, starts[cell]);
      double scaled = meter.scaled();
      if (mayTurn && meter.isLeftHanded()) {
        turn(cell);
        scaled = meter.scaledIfMirrored();
      }
      if (!CellShapes.isSound(scaled)) {
        shapes.record(cell, scaled, meter.largest() > 0, repeatsNode(cell));
      }
    }
  }

  private void turn(int cell) {
    permute(cell, tables(cell).mirrored);
    synchronized (this) {
      turned.set(cell);
    }
  }

  private void permute(int cell, int[] oldPlaces) {
    int[] before = Arrays.copyOfRange(nodes, starts[cell], starts[cell + 1]);
    for (int node = 0; node < before.length; node++) {
      nodes[starts[cell] + node] = before[oldPlaces[node]];
    }
  }

  private boolean repeatsNode(int cell) {
    for (int[] edge : tables(cell).edges) {
      if (nodes[starts[cell] + edge[0]] == nodes[starts[cell] + edge[1]]) {
        return true;
      }
    }
    return false;
  }
}

package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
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
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * The cells of a zone in the order in which they are worked on, with nodes numbered by first
 * appearance. Sorted along a curve, neighbours are then also close in memory.
 */
public final class Cells {
  private static final String STAGE = "collecting cells";
  private static final int NODES_PER_CHUNK = 1 << 14;

  /** The source, unless it has been released. */
  private @Nullable UnstructuredZone zone;

  private final ZoneOutline outline;
  private int[] elements = new int[0];

  /** Each cell's place in {@link #typeTables}, without sign. */
  private byte[] typeOfCell = new byte[0];

  private TypeTables[] typeTables = new TypeTables[0];
  private int[] starts = new int[1];
  private int[] nodes = new int[0];
  private double[] xyz = new double[0];

  /** For each of the zone's nodes, its number here plus one, or 0 if no cell uses it. */
  private int[] nodeOfSource = new int[0];

  private final BitSet turned = new BitSet();

  /** For each cell, where its nodes were after any turning; none if they have all stayed. */
  private List<Symmetry> rotations = List.of();

  private CellShapes shapes = new CellShapes();

  private Cells(UnstructuredZone zone) {
    this.zone = zone;
    outline = ZoneOutline.of(zone);
  }

  /** Collects the cells of a mesh that has no polyhedra, and turns left-handed ones. */
  public static Cells of(FlatMesh flat, SortCurve curve, Context context) {
    Cells cells = new Cells(flat.zone());
    Runnable sorting = () -> cells.elements = CellOrder.of(flat, curve, context);
    if (flat.zone().cellCount() < Workers.GRAIN) {
      cells.makeRoom();
      sorting.run();
    } else {
      Workers.runBoth(context.withoutProgress(), STAGE, sorting, cells::makeRoom);
    }
    cells.collect(context);
    return cells;
  }

  /** Collects all cells of a zone in a given order. */
  static Cells of(UnstructuredZone zone, int[] elements, Context context) {
    Cells cells = new Cells(zone);
    cells.elements = elements;
    cells.makeRoom();
    cells.collect(context);
    return cells;
  }

  private void makeRoom() {
    UnstructuredZone source = zone();
    long total = 0;
    for (Block block : source.blocks()) {
      if (block instanceof ElementBlock cells && block.dimension() == source.dimension()) {
        total += cells.nodes().size();
      }
    }
    nodes = new int[Sizes.array(total, "element nodes")];
    typeOfCell = new byte[(int) source.cellCount()];
    starts = new int[typeOfCell.length + 1];
    nodeOfSource = new int[source.points().size()];
  }

  private void collect(Context context) {
    UnstructuredZone source = zone();
    findTypes(source);
    addUpStarts();
    Workers.run(context, STAGE, count(), Workers.GRAIN, (from, to) -> copyNodes(source, from, to));
    int nodeCount = FirstAppearance.renumber(this, nodeOfSource, context);
    Heap.reclaim((long) Long.BYTES * count()); // The keys that the cells were sorted by.
    xyz = new double[3 * nodeCount];
    Workers.run(
        context,
        STAGE,
        nodeOfSource.length,
        Workers.GRAIN,
        (from, to) -> copyPositions(source.points(), from, to));
    examine(/* mayTurn= */ true, context);
  }

  private void findTypes(UnstructuredZone source) {
    List<TypeTables> present = new ArrayList<>();
    int[] typeOfBlock = new int[source.blocks().size()];
    for (int index = 0; index < typeOfBlock.length; index++) {
      if (source.blocks().get(index) instanceof ElementBlock block
          && block.dimension() == source.dimension()) {
        TypeTables tables = TypeTables.of(block.type());
        if (!present.contains(tables)) {
          present.add(tables);
        }
        typeOfBlock[index] = present.indexOf(tables);
      }
    }
    typeTables = present.toArray(new TypeTables[0]);
    if (present.size() > 1) {
      for (int cell = 0; cell < elements.length; cell++) {
        typeOfCell[cell] = (byte) typeOfBlock[source.blockOf(elements[cell])];
      }
    }
  }

  private void copyPositions(Points points, int from, int to) {
    double[] target = xyz;
    for (int source = from; source < to; source++) {
      int at = 3 * (nodeOfSource[source] - 1);
      if (at >= 0) {
        target[at] = points.get(source, 0);
        target[at + 1] = points.get(source, 1);
        target[at + 2] = points.get(source, 2);
      }
    }
  }

  /**
   * Returns the zone that the cells came from.
   *
   * @throws IllegalStateException if they were connected by {@link Connector#detached}
   */
  public UnstructuredZone zone() {
    if (zone == null) {
      throw new IllegalStateException("the cells' source has been released");
    }
    return zone;
  }

  ZoneOutline outline() {
    return outline;
  }

  /** Lets go of the zone, which is as large as the cells. */
  void releaseZone() {
    zone = null;
  }

  public int count() {
    return elements.length;
  }

  public int dimension() {
    return outline.dimension();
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

  /** Returns whether two nodes have the very same position. */
  boolean coincide(int one, int other) {
    return xyz[3 * one] == xyz[3 * other]
        && xyz[3 * one + 1] == xyz[3 * other + 1]
        && xyz[3 * one + 2] == xyz[3 * other + 2];
  }

  /** Returns the node that stands for one of the zone's nodes, or -1 if no cell uses that. */
  public int nodeOf(int sourceNode) {
    return nodeOfSource[sourceNode] - 1;
  }

  /** Returns the zone's own number of one of a cell's nodes. */
  int sourceNode(int cell, int node) {
    UnstructuredZone source = zone();
    int block = source.blockOf(elements[cell]);
    return ((ElementBlock) source.blocks().get(block))
        .node(elements[cell] - source.start(block), sourcePlace(cell, node));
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
    return outline.describe(elements[cell]) + " at " + centre(cell);
  }

  /** Gives each cell other local axes. That must come before any side is connected. */
  void rotate(List<Symmetry> ofCells, Context context) {
    rotations = ofCells;
    for (int cell = 0; cell < count(); cell++) {
      permute(cell, ofCells.get(cell).nodes(tables(cell).type));
    }
    compact(null, context);
  }

  /** Makes merged nodes one, and numbers all nodes by first appearance again. */
  void compact(@Nullable UnionFind merged, Context context) {
    int[] standIns = (merged == null ? new UnionFind(nodeCount()) : merged).lowestOfEach();
    if (merged != null) {
      for (int at = 0; at < nodes.length; at++) {
        nodes[at] = standIns[nodes[at]];
      }
    }
    int[] numbers = new int[nodeCount()];
    double[] kept = new double[3 * FirstAppearance.renumber(this, numbers, context)];
    for (int node = 0; node < numbers.length; node++) {
      if (numbers[node] > 0) {
        System.arraycopy(xyz, 3 * node, kept, 3 * (numbers[node] - 1), 3);
      }
    }
    xyz = kept;
    for (int source = 0; source < nodeOfSource.length; source++) {
      if (nodeOfSource[source] > 0) {
        nodeOfSource[source] = numbers[standIns[nodeOfSource[source] - 1]];
      }
    }
  }

  /** Gives all cells the complete type of the highest order. */
  void completeToHighestOrder(Context context) {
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
    compact(null, context);
  }

  private void addUpStarts() {
    long total = 0;
    for (int cell = 0; cell < elements.length; cell++) {
      total += tables(cell).nodeCount;
      starts[cell + 1] = (int) total;
    }
    Sizes.array(total, "element nodes");
  }

  private void copyNodes(UnstructuredZone source, int from, int to) {
    int first = 0;
    int end = 0;
    Ints ofBlock = Ints.of();
    int[] target = nodes;
    for (int cell = from; cell < to; cell++) {
      int element = elements[cell];
      if (element < first || element >= end) {
        int block = source.blockOf(element);
        first = source.start(block);
        end = source.start(block + 1);
        ofBlock = ((ElementBlock) source.blocks().get(block)).nodes();
      }
      int start = starts[cell];
      int count = starts[cell + 1] - start;
      // A plain loop, unlike a call that copies, lets the cache misses of many cells overlap.
      for (int node = 0; node < count; node++) {
        target[start + node] = ofBlock.get((element - first) * count + node);
      }
    }
  }

  /** Examines the cells after nodes have moved. One that is left-handed now has been inverted. */
  void examineAgain(Context context) {
    shapes = new CellShapes();
    examine(/* mayTurn= */ false, context);
  }

  private void examine(boolean mayTurn, Context context) {
    if (dimension() == 3) {
      Workers.runEach(
          context,
          "orienting cells",
          count(),
          Math.max(1, NODES_PER_CHUNK / tables(0).nodeCount),
          () -> {
            Jacobians[] meters = new Jacobians[typeTables.length];
            Arrays.setAll(
                meters, at -> new Jacobians(typeTables[at].type, typeTables[at].type.order()));
            return (from, to) -> examine(from, to, meters, mayTurn);
          });
    }
  }

  private void examine(int from, int to, Jacobians[] meters, boolean mayTurn) {
    for (int cell = from; cell < to; cell++) {
      Jacobians meter = meters[typeOfCell[cell] & 0xFF];
      if (meter.isPlainlyEven(xyz, nodes, starts[cell])) {
        continue;
      }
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

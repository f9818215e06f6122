package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.geometry.LatticeBuilder;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.geometry.Symmetry;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * The cells of a zone in the order in which they are worked on, with nodes numbered by first
 * appearance. Sorted along a curve, neighbours are then also close in memory.
 */
public final class Cells {
  private static final int NODES_PER_CHUNK = 1 << 14;

  private final ZoneOutline outline;
  private final int[] elements;
  private CellTypes types;
  private int[] nodes;
  private double[] xyz;

  /** For each of the zone's nodes, its number here plus one, or 0 if no cell uses it. */
  private final int[] nodeOfSource;

  private final BitSet turned = new BitSet();

  /** For each cell, where its nodes were after any turning; none if they have all stayed. */
  private List<Symmetry> rotations = List.of();

  private CellShapes shapes = new CellShapes();

  Cells(
      ZoneOutline outline,
      int[] elements,
      CellTypes types,
      int[] nodes,
      double[] xyz,
      int[] nodeOfSource) {
    this.outline = outline;
    this.elements = elements;
    this.types = types;
    this.nodes = nodes;
    this.xyz = xyz;
    this.nodeOfSource = nodeOfSource;
  }

  /** Collects the cells of a mesh that has no polyhedra, and turns left-handed ones. */
  public static Cells of(FlatMesh flat, SortCurve curve, Context context) {
    int[] elements = CellOrder.of(flat, curve, context);
    Heap.reclaim((long) Long.BYTES * elements.length); // The keys that they were sorted by.
    return CellCollector.collect(flat.zone(), elements, context);
  }

  ZoneOutline outline() {
    return outline;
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
    return types.tables(cell);
  }

  /** Returns the tables of the types that occur. */
  public List<TypeTables> presentTables() {
    return types.present();
  }

  /** Returns where a cell's nodes start in {@link #nodes()}; the cell count gives their end. */
  public int start(int cell) {
    return types.start(cell);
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
      sum = sum.plus(point(nodes[start(cell) + corner]));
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
    double[] kept = new double[3 * FirstAppearance.renumber(types, nodes, numbers, context)];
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
    List<ElementType> present =
        presentTables().stream()
            .map(tables -> tables.type)
            .sorted(LatticeBuilder.PRIORITY)
            .toList();
    int order = present.get(0).order();
    CellTypes before = types;
    types = before.completedTo(order);
    int[] raised = new int[start(count())];
    LatticeBuilder lattice = new LatticeBuilder(xyz, 3, order);
    for (ElementType type : present) {
      for (int cell = 0; cell < count(); cell++) {
        if (before.tables(cell).type.equals(type)) {
          lattice.add(type, nodes, before.start(cell), raised, start(cell));
        }
      }
    }
    nodes = raised;
    xyz = lattice.values();
    compact(null, context);
  }

  /** Examines the cells after nodes have moved. One that is left-handed now has been inverted. */
  void examineAgain(Context context) {
    shapes = new CellShapes();
    examine(/* mayTurn= */ false, context);
  }

  /** Finds the cells whose shape is amiss. */
  void examine(boolean mayTurn, Context context) {
    if (dimension() == 3) {
      Workers.runEach(
          context,
          "orienting cells",
          count(),
          Math.max(1, NODES_PER_CHUNK / tables(0).nodeCount),
          () -> {
            Jacobians[] meters =
                presentTables().stream()
                    .map(tables -> new Jacobians(tables.type, tables.type.order()))
                    .toArray(Jacobians[]::new);
            return (from, to) -> examine(from, to, meters, mayTurn);
          });
    }
  }

  private void examine(int from, int to, Jacobians[] meters, boolean mayTurn) {
    for (int cell = from; cell < to; cell++) {
      Jacobians meter = meters[types.place(cell)];
      if (meter.isPlainlyEven(xyz, nodes, start(cell))) {
        continue;
      }
      meter.measure(xyz, nodes, start(cell));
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
    int[] before = Arrays.copyOfRange(nodes, start(cell), start(cell + 1));
    for (int node = 0; node < before.length; node++) {
      nodes[start(cell) + node] = before[oldPlaces[node]];
    }
  }

  private boolean repeatsNode(int cell) {
    for (int[] edge : tables(cell).edges) {
      if (nodes[start(cell) + edge[0]] == nodes[start(cell) + edge[1]]) {
        return true;
      }
    }
    return false;
  }
}

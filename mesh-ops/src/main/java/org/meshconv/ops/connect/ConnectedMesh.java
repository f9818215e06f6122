package org.meshconv.ops.connect;

import java.util.Arrays;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;

/** A mesh with its cells connected. The cells have their own node numbers, and the mesh has its. */
public final class ConnectedMesh extends Connectivity {
  private final FlatMesh flat;

  ConnectedMesh(FlatMesh flat, Connectivity cells) {
    super(cells.sides(), cells.boundaries(), cells.periodicities(), cells.joints(), cells.faults());
    this.flat = flat;
  }

  /** Returns the mesh whose elements and nodes the cells refer to. */
  public FlatMesh flat() {
    return flat;
  }

  /** Returns the nodes of the element that a cell came from, in the mesh's numbers and order. */
  public int[] elementNodes(int cell) {
    return Elements.nodes(flat.zone(), cells().element(cell));
  }

  /** Like {@link Sides#nodes}, in the mesh's node numbers. The cells must have the mesh's types. */
  public int[] sourceNodes(int slot) {
    return sourceNodes(slot, 0, 1);
  }

  /** Returns a side's source nodes as seen from behind it, starting at one of its corners. */
  public int[] sourceNodes(int slot, int firstCorner) {
    return sourceNodes(slot, firstCorner, -1);
  }

  /** Like {@link Sides#partnerNodes}, in the mesh's node numbers. */
  public int[] partnerSourceNodes(int slot) {
    return sourceNodes(sides().partner(slot), sides().flip(slot) - 1);
  }

  private int[] sourceNodes(int slot, int first, int step) {
    int cell = sides().cell(slot);
    int[] own = elementNodes(cell);
    int[] nodes = cells().tables(cell).sideNodes(sides().side(slot), first, step);
    Arrays.setAll(nodes, at -> own[cells().sourcePlace(cell, nodes[at])]);
    return nodes;
  }
}

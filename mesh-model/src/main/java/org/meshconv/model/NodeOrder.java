package org.meshconv.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The permutation between a format's node order and the model's. A format only says where its nodes
 * stand; the permutation is derived from that.
 */
public final class NodeOrder {
  private final ElementType type;
  private final int[] modelNodes;

  private NodeOrder(ElementType type, int[] modelNodes) {
    this.type = type;
    this.modelNodes = modelNodes;
  }

  /**
   * Derives the order from the lattice position {i, j, k} of each of the format's nodes.
   *
   * @throws IllegalArgumentException unless the positions are exactly those of the type
   */
  public static NodeOrder of(ElementType type, List<int[]> positions) {
    int[] modelNodes = new int[positions.size()];
    BitSet seen = new BitSet();
    for (int node = 0; node < modelNodes.length; node++) {
      int[] p = positions.get(node);
      modelNodes[node] = type.nodeAt(p[0], p[1], p[2]);
      if (modelNodes[node] < 0 || seen.get(modelNodes[node])) {
        throw new IllegalArgumentException(Arrays.toString(p) + " is no further node of a " + type);
      }
      seen.set(modelNodes[node]);
    }
    if (modelNodes.length != type.nodeCount()) {
      throw new IllegalArgumentException(modelNodes.length + " positions for a " + type);
    }
    return new NodeOrder(type, modelNodes);
  }

  /** Returns the order of a straight element that is given by its corners. */
  public static NodeOrder ofCorners(Shape shape) {
    return of(ElementType.of(shape, 1), List.of(shape.corners()));
  }

  /** Returns the element type. */
  public ElementType type() {
    return type;
  }

  /** Returns the model's number of the node that the format lists at this place. */
  public int modelNode(int formatNode) {
    return modelNodes[formatNode];
  }
}

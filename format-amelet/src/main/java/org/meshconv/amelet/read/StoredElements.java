package org.meshconv.amelet.read;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.meshconv.amelet.common.AmeletElementType;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.ops.support.IntList;

/** The datasets elementTypes and elementNodes, checked against each other and the nodes. */
final class StoredElements {
  private final byte[] codes;
  private final int[] nodes;

  /** Where each element's nodes start, and the number of all. */
  private final int[] starts;

  private StoredElements(byte[] codes, int[] nodes, int[] starts) {
    this.codes = codes;
    this.nodes = nodes;
    this.starts = starts;
  }

  /** Reads both datasets, and adds them to the mesh's copy. A mesh of nodes needs neither. */
  static StoredElements read(StoredMesh mesh, int nodeCount) {
    Hdf5Node types = mesh.node().child(Chapter.ELEMENT_TYPES);
    Hdf5Node lists = mesh.node().child(Chapter.ELEMENT_NODES);
    int[] codes = types == null ? new int[0] : types.data().ints();
    int[] nodes =
        codes.length == 0 && lists == null
            ? new int[0]
            : mesh.node().data(Chapter.ELEMENT_NODES).ints();
    StoredElements elements = split(codes, nodes, mesh.node().path());
    elements.checkNodes(nodeCount, mesh.node().path());
    if (codes.length > 0) {
      Datasets.addElementTypes(mesh.copy(), elements.codes);
      Datasets.addElementNodes(mesh.copy(), nodes);
    }
    return elements;
  }

  /** The list of nodes has no counts, so only the types tell where an element ends. */
  private static StoredElements split(int[] statedCodes, int[] nodes, String meshPath) {
    byte[] codes = new byte[statedCodes.length];
    int[] starts = new int[codes.length + 1];
    long needed = 0;
    for (int element = 0; element < codes.length; element++) {
      AmeletElementType type = AmeletElementType.ofCode(statedCodes[element]);
      if (type == null) {
        throw new BadInputException(
            meshPath
                + "/elementTypes: element "
                + element
                + " has the unknown code "
                + statedCodes[element]);
      }
      codes[element] = type.code();
      needed += type.nodeCount();
      starts[element + 1] = (int) needed;
    }
    if (needed != nodes.length) {
      long gap = Math.abs(nodes.length - needed);
      throw new BadInputException(
          meshPath
              + "/elementNodes: it has "
              + nodes.length
              + " entries, but the "
              + Phrases.count(codes.length, "element")
              + " of elementTypes need "
              + needed
              + ": "
              + (gap == 1 ? "one" : String.valueOf(gap))
              + (nodes.length > needed ? " too many" : " too few"));
    }
    return new StoredElements(codes, nodes, starts);
  }

  private void checkNodes(int nodeCount, String meshPath) {
    for (int element = 0; element < codes.length; element++) {
      for (int at = starts[element]; at < starts[element + 1]; at++) {
        if (nodes[at] < 0 || nodes[at] >= nodeCount) {
          throw new BadInputException(
              meshPath
                  + "/elementNodes: element "
                  + element
                  + " has the node "
                  + nodes[at]
                  + ", which is outside 0 to "
                  + (nodeCount - 1));
        }
      }
    }
  }

  int count() {
    return codes.length;
  }

  AmeletElementType type(int element) {
    return Objects.requireNonNull(AmeletElementType.ofCode(codes[element]));
  }

  /** Returns one of an element's nodes, in Amelet's order. */
  int node(int element, int local) {
    return nodes[starts[element] + local];
  }

  /** Returns the elements of each type that occurs. */
  Map<AmeletElementType, IntList> byType() {
    Map<AmeletElementType, IntList> byType = new EnumMap<>(AmeletElementType.class);
    IntList current = new IntList();
    for (int element = 0; element < codes.length; element++) {
      if (element == 0 || codes[element] != codes[element - 1]) {
        current = byType.computeIfAbsent(type(element), unused -> new IntList());
      }
      current.add(element);
    }
    return byType;
  }
}

package org.meshconv.amelet.read;

import java.util.List;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.ops.support.IntList;

/** References into an unstructured mesh, whose nodes and elements count from 0. */
final class ListAddressing implements Addressing {
  private final int zoneIndex;
  private final int nodeCount;
  private final Ints modelElements;

  /** Takes the model's number of each of the file's elements, negative for a canonical one. */
  ListAddressing(int zoneIndex, int nodeCount, Ints modelElements) {
    this.zoneIndex = zoneIndex;
    this.nodeCount = nodeCount;
    this.modelElements = modelElements;
  }

  @Override
  public int zoneIndex() {
    return zoneIndex;
  }

  @Override
  public List<Selection> members(Hdf5Node group, int dimension, int[] values) {
    StoredArray array = group.data();
    IntList members = new IntList(values.length);
    if (dimension == 0) {
      for (int node : values) {
        members.add(Tables.index(array, node, nodeCount, "node"));
      }
      return List.of(new Selection.Nodes(zoneIndex, members.drain()));
    }
    for (int value : values) {
      int element = modelElements.get(Tables.index(array, value, modelElements.size(), "element"));
      if (element >= 0) {
        members.add(element);
      }
    }
    return List.of(new Selection.Elements(zoneIndex, members.drain()));
  }

  @Override
  public long[] groupShape(StoredArray group) {
    return new long[] {group.count()};
  }

  @Override
  public int linkColumns(int dimension) {
    return 1;
  }

  @Override
  public int linkedNode(StoredArray link, int dimension, int[] values, int at) {
    if (dimension == 0) {
      return Tables.index(link, values[at], nodeCount, "node");
    }
    Tables.index(link, values[at], modelElements.size(), "element");
    return NO_NODE;
  }
}

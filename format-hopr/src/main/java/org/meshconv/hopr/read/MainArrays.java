package org.meshconv.hopr.read;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.ops.support.Sizes;

/**
 * The main arrays of an open HOPR file, with their shapes checked and their values not yet read.
 *
 * @param root the group that holds everything
 * @param ngeo the degree of all elements
 * @param elemInfo a row for each element
 * @param sideInfo a row for each side of each element, and virtual rows
 * @param nodeCoords a row for each node of each element
 * @param globalNodeIds which of those rows are the same node; early PyHOPE leaves it out
 */
public record MainArrays(
    Hdf5Node root,
    int ngeo,
    StoredArray elemInfo,
    StoredArray sideInfo,
    StoredArray nodeCoords,
    @Nullable StoredArray globalNodeIds) {

  /**
   * Finds the arrays of a file.
   *
   * @throws BadInputException if one is missing or has another shape than the format's
   */
  public static MainArrays of(Hdf5File file) {
    Hdf5Node root = file.root();
    int ngeo = readNgeo(root);
    StoredArray elemInfo = table(root, "ElemInfo", ElemInfo.COLUMNS);
    StoredArray sideInfo = table(root, "SideInfo", SideInfo.COLUMNS);
    StoredArray nodeCoords = table(root, "NodeCoords", 3);
    StoredArray ids = root.child("GlobalNodeIDs") == null ? null : root.data("GlobalNodeIDs");
    if (ids != null && ids.count() != nodeCoords.shape()[0]) {
      throw ids.fault(
          "it has " + ids.count() + " rows, and NodeCoords has " + nodeCoords.shape()[0]);
    }
    return new MainArrays(root, ngeo, elemInfo, sideInfo, nodeCoords, ids);
  }

  private static int readNgeo(Hdf5Node root) {
    Map<String, StoredArray> attributes = root.attributes();
    StoredArray stated = attributes.getOrDefault("Ngeo", attributes.get("NGeo"));
    if (stated == null || stated.count() != 1) {
      throw new BadInputException(
          "the attribute Ngeo is missing; files from before 2014 need converting with HOPR");
    }
    int ngeo = stated.ints()[0];
    if (ngeo < 1 || ngeo > ElementType.MAX_ORDER) {
      throw stated.fault("it is " + ngeo + ", and meshconv reads 1 to " + ElementType.MAX_ORDER);
    }
    return ngeo;
  }

  /** Returns a dataset that must be a table of so many columns. */
  static StoredArray table(Hdf5Node root, String name, int columns) {
    StoredArray array = root.data(name);
    long[] shape = array.shape();
    if (shape.length != 2 || shape[1] != columns || shape[0] > Sizes.MAX_ARRAY) {
      throw array.fault(
          "its shape is " + Arrays.toString(shape) + ", where rows of " + columns + " belong");
    }
    return array;
  }

  public int elementCount() {
    return (int) elemInfo.shape()[0];
  }
}

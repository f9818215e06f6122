package org.meshconv.hopr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.ops.support.Sizes;

/** The main arrays of an open HOPR file, with their shapes checked. */
final class StoredMesh {
  final Hdf5Node root;
  final int order;
  final StoredArray elements;
  final StoredArray sides;
  final StoredArray coordinates;
  final @Nullable StoredArray nodeIds;
  final int count;

  StoredMesh(Hdf5File file) {
    root = file.root();
    StoredArray ngeo = root.attributes().get("Ngeo");
    ngeo = ngeo != null ? ngeo : root.attributes().get("NGeo");
    if (ngeo == null || ngeo.count() != 1) {
      throw new BadInputException(
          "the attribute Ngeo is missing; files from before 2014 need converting with HOPR");
    }
    order = ngeo.ints()[0];
    if (order < 1 || order > ElementType.MAX_ORDER) {
      throw ngeo.fault("it is " + order + ", and meshconv reads 1 to " + ElementType.MAX_ORDER);
    }
    elements = table("ElemInfo", ElementRows.COLUMNS);
    sides = table("SideInfo", SideRows.COLUMNS);
    coordinates = table("NodeCoords", 3);
    nodeIds = root.child("GlobalNodeIDs") == null ? null : root.data("GlobalNodeIDs");
    if (nodeIds != null && nodeIds.count() != coordinates.shape()[0]) {
      throw nodeIds.fault(
          "it has " + nodeIds.count() + " rows, and NodeCoords has " + coordinates.shape()[0]);
    }
    count = (int) elements.shape()[0];
  }

  StoredArray table(String name, int columns) {
    StoredArray array = root.data(name);
    if (array.shape().length != 2
        || array.shape()[1] != columns
        || array.shape()[0] > Sizes.MAX_ARRAY) {
      throw array.fault(
          "its shape is "
              + Arrays.toString(array.shape())
              + ", where rows of "
              + columns
              + " belong");
    }
    return array;
  }

  /** Reads the rows of ElemInfo from {@code from} to {@code to}, and checks the ranges in them. */
  int[] elementRows(int from, int to) {
    int[] rows =
        elements
            .slice((long) from * ElementRows.COLUMNS, (long) (to - from) * ElementRows.COLUMNS)
            .ints();
    ElementType[] types = new ElementType[10];
    for (int at = 0; at < rows.length; at += ElementRows.COLUMNS) {
      int corners = Math.floorMod(rows[at], 10);
      String cause = "";
      if (rows[at] < 100 || corners < 4 || corners == 7 || corners == 9) {
        cause = "its type " + rows[at] + " is unknown";
      } else {
        types[corners] = types[corners] == null ? type(rows[at]) : types[corners];
        boolean follows =
            at == 0
                ? from > 0 || (rows[2] == 0 && rows[4] == 0)
                : rows[at + 2] == rows[at - 3] && rows[at + 4] == rows[at - 1];
        if (!follows
            || rows[at + 2] < 0
            || rows[at + 3] < rows[at + 2]
            || 5L * rows[at + 3] > sides.count()
            || rows[at + 4] < 0
            || 3L * rows[at + 5] > coordinates.count()) {
          cause =
              "its rows "
                  + rows[at + 2]
                  + " to "
                  + rows[at + 3]
                  + " of SideInfo or "
                  + rows[at + 4]
                  + " to "
                  + rows[at + 5]
                  + " of NodeCoords do not follow the element before, or do not exist";
        } else if ((long) rows[at + 5] - rows[at + 4] != types[corners].nodeCount()) {
          cause =
              "it has "
                  + ((long) rows[at + 5] - rows[at + 4])
                  + " nodes, where Ngeo "
                  + order
                  + " needs "
                  + types[corners].nodeCount();
        }
      }
      if (!cause.isEmpty()) {
        throw elements.fault("element " + (from + at / ElementRows.COLUMNS + 1) + ": " + cause);
      }
    }
    return rows;
  }

  ElementType type(int code) {
    return ElementType.of(Shape.of(3, code % 10), order);
  }
}

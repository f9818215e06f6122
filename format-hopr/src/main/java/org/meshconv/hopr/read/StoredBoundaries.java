package org.meshconv.hopr.read;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hopr.common.BcType;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;

/** The rows of BCNames and of BCType. A file may have neither. */
record StoredBoundaries(List<String> names, List<Condition.Code> codes) {
  static StoredBoundaries read(Hdf5Node root) {
    if (root.child("BCNames") == null || root.data("BCNames").count() == 0) {
      return new StoredBoundaries(List.of(), List.of());
    }
    List<String> names = root.data("BCNames").texts();
    int[] values = MainArrays.table(root, "BCType", BcType.COLUMNS).ints();
    int rows = values.length / BcType.COLUMNS;
    if (rows != names.size()) {
      throw new BadInputException(
          "/BCType: it has " + rows + " rows for " + Phrases.count(names.size(), "name"));
    }
    List<Condition.Code> codes = new ArrayList<>();
    for (int at = 0; at < values.length; at += BcType.COLUMNS) {
      codes.add(new Condition.Code(values[at], values[at + 1], values[at + 2], values[at + 3]));
    }
    return new StoredBoundaries(names, List.copyOf(codes));
  }

  int count() {
    return names.size();
  }
}

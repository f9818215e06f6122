package org.meshconv.hopr.write;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.common.BcType;
import org.meshconv.hopr.solver.BoundaryCodes;
import org.meshconv.hopr.solver.BoundaryNames;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Connectivity;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Summary;

/** The BCNames and BCType arrays. */
final class BoundaryTable {
  private final List<Boundary> boundaries;
  private final List<String> names;
  private final List<Condition.Code> codes;

  /** The row of each of the connected mesh's boundaries; both count from 1. */
  private final int[] rows;

  private BoundaryTable(
      List<Boundary> boundaries, List<String> names, List<Condition.Code> codes, int[] rows) {
    this.codes = codes;
    this.boundaries = boundaries;
    this.names = names;
    this.rows = rows;
  }

  /** Leaves out boundaries without sides, unless they have a code: solvers' files may name them. */
  static BoundaryTable of(Connectivity connected, Context context) {
    List<Boundary> all = connected.boundaries();
    int[] rows = new int[all.size() + 1];
    List<Boundary> kept = new ArrayList<>();
    List<String> wishes = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      Boundary boundary = all.get(index);
      if (boundary.isEmpty() && boundary.condition().code() == null) {
        empty.add(boundary.name());
      } else {
        kept.add(boundary);
        wishes.add(boundary.name());
        rows[index + 1] = kept.size();
      }
    }
    List<String> names = BoundaryNames.fitted(wishes, context);
    if (!empty.isEmpty()) {
      context
          .report()
          .add(
              NoteCode.EMPTY_GROUPS_DROPPED, "boundaries without any side: " + Phrases.list(empty));
    }
    return new BoundaryTable(kept, names, BoundaryCodes.of(kept, connected.sides(), context), rows);
  }

  int size() {
    return names.size();
  }

  /** Returns the BCID for a connected mesh's boundary number; 0 stays 0. */
  int row(int boundary) {
    return rows[boundary];
  }

  List<Summary.Boundary> summary() {
    List<Summary.Boundary> lines = new ArrayList<>();
    for (int row = 0; row < size(); row++) {
      Boundary boundary = boundaries.get(row);
      Condition condition = boundary.condition();
      String type = "BCType " + codes.get(row);
      if (condition.code() == null && !condition.label().isEmpty()) {
        type += " from " + condition.label();
      }
      lines.add(new Summary.Boundary(names.get(row), boundary.sides().size(), type));
    }
    return lines;
  }

  void addTo(NewObject root) {
    ByteBuffer text = ByteBuffer.allocate(BoundaryNames.SIZE * size());
    IntList types = new IntList();
    for (int row = 0; row < size(); row++) {
      // The solvers copy these bytes as they are, so a NUL would become part of the name.
      text.put(Texts.fixed(names.get(row), BoundaryNames.SIZE, ' '));
      Condition.Code code = codes.get(row);
      types.addAll(IntList.of(code.type(), code.curve(), code.state(), code.periodic()));
    }
    root.dataset(
        "BCNames",
        ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, BoundaryNames.SIZE),
        text.array(),
        size());
    root.dataset("BCType", types.toArray(), size(), BcType.COLUMNS);
  }
}

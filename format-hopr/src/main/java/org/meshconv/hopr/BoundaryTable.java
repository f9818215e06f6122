package org.meshconv.hopr;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** The BCNames and BCType arrays. */
final class BoundaryTable {
  static final int NAME_SIZE = 255;

  private final List<String> names;
  private final List<Condition.Code> codes = new ArrayList<>();
  private final List<Summary.Boundary> lines = new ArrayList<>();

  /** The row of each of the connected mesh's boundaries; both count from 1. */
  private final int[] rows;

  /** Leaves out boundaries without sides, unless they have a code: solvers' files may name them. */
  BoundaryTable(List<Boundary> boundaries, Report report) {
    rows = new int[boundaries.size() + 1];
    List<Boundary> kept = new ArrayList<>();
    List<String> wishes = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    List<String> guessed = new ArrayList<>();
    for (int index = 0; index < boundaries.size(); index++) {
      Boundary boundary = boundaries.get(index);
      Condition condition = boundary.condition();
      if (boundary.isEmpty() && condition.code() == null) {
        empty.add(boundary.name());
        continue;
      }
      kept.add(boundary);
      wishes.add(boundary.name());
      rows[index + 1] = kept.size();
      codes.add(condition.code() != null ? condition.code() : code(condition.kind()));
      if (condition.code() == null
          && (condition.kind() == Condition.Kind.UNSPECIFIED
              || condition.kind() == Condition.Kind.PERIODIC)) {
        guessed.add(boundary.name());
      }
    }
    names =
        new Names(NAME_SIZE).claimAll(wishes, name -> Names.without("", name), "boundary", report);
    Set<String> folded = new HashSet<>();
    for (int row = 0; row < kept.size(); row++) {
      String label =
          kept.get(row).condition().code() == null ? kept.get(row).condition().label() : "";
      lines.add(
          new Summary.Boundary(
              names.get(row),
              kept.get(row).sides().size(),
              "BCType " + codes.get(row) + (label.isEmpty() ? "" : " from " + label)));
      if (!folded.add(names.get(row).toLowerCase(Locale.ROOT))) {
        report.add(
            NoteCode.NAMES_DIFFER_IN_CASE,
            "boundary '"
                + names.get(row)
                + "' differs from another only in case, which FLEXI ignores");
      }
    }
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "boundaries without any side: " + Phrases.list(empty));
    }
    if (!guessed.isEmpty()) {
      report.add(
          NoteCode.BOUNDARY_TYPE_GUESSED,
          "the source gives no usable type for "
              + Phrases.list(guessed)
              + ", so it is 2 (Dirichlet)",
          "set it with --bc 'NAME=TYPE,0,STATE,0'");
    }
  }

  /** FLEXI's types. Those that need a reference state get the first. */
  private static Condition.Code code(Condition.Kind kind) {
    return switch (kind) {
      case WALL -> new Condition.Code(3, 0, 0, 0);
      case ISOTHERMAL_WALL -> new Condition.Code(4, 0, 1, 0);
      case SLIP_WALL, SYMMETRY -> new Condition.Code(9, 0, 0, 0);
      case OUTFLOW -> new Condition.Code(24, 0, 1, 0);
      case INNER -> new Condition.Code(100, 0, 0, 0);
      case INFLOW, FARFIELD, UNSPECIFIED, PERIODIC -> new Condition.Code(2, 0, 0, 0);
    };
  }

  int size() {
    return names.size();
  }

  /** Returns the BCID for a connected mesh's boundary number; 0 stays 0. */
  int row(int boundary) {
    return rows[boundary];
  }

  List<Summary.Boundary> summary() {
    return lines;
  }

  void addTo(NewObject root) {
    ByteBuffer text = ByteBuffer.allocate(NAME_SIZE * size());
    IntList types = new IntList();
    for (int row = 0; row < size(); row++) {
      // The solvers copy these bytes as they are, so a NUL would become part of the name.
      text.put(Texts.fixed(names.get(row), NAME_SIZE, ' '));
      Condition.Code code = codes.get(row);
      types.addAll(IntList.of(code.type(), code.curve(), code.state(), code.periodic()));
    }
    root.dataset(
        "BCNames", ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, NAME_SIZE), text.array(), size());
    root.dataset("BCType", types.toArray(), size(), 4);
  }
}

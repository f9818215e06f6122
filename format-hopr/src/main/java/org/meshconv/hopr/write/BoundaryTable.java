package org.meshconv.hopr.write;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.common.BcType;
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
  /** The bytes of each name, which the solvers take for granted. */
  private static final int NAME_SIZE = 255;

  private final List<Boundary> boundaries;
  private final List<String> names;

  /** The row of each of the connected mesh's boundaries; both count from 1. */
  private final int[] rows;

  private BoundaryTable(List<Boundary> boundaries, List<String> names, int[] rows) {
    this.boundaries = boundaries;
    this.names = names;
    this.rows = rows;
  }

  /** Leaves out boundaries without sides, unless they have a code: solvers' files may name them. */
  static BoundaryTable of(List<Boundary> all, Report report) {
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
    List<String> names =
        new Names(NAME_SIZE).claimAll(wishes, name -> Names.without("", name), "boundary", report);
    reportCaseTwins(names, report);
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "boundaries without any side: " + Phrases.list(empty));
    }
    reportGuessedTypes(kept, report);
    return new BoundaryTable(kept, names, rows);
  }

  private static void reportCaseTwins(List<String> names, Report report) {
    Set<String> folded = new HashSet<>();
    for (String name : names) {
      if (!folded.add(name.toLowerCase(Locale.ROOT))) {
        report.add(
            NoteCode.NAMES_DIFFER_IN_CASE,
            "boundary '" + name + "' differs from another only in case, which FLEXI ignores");
      }
    }
  }

  private static void reportGuessedTypes(List<Boundary> boundaries, Report report) {
    List<String> guessed = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      Condition condition = boundary.condition();
      // A periodic boundary that was paired has a code by now.
      if (condition.code() == null
          && (condition.kind() == Condition.Kind.UNSPECIFIED
              || condition.kind() == Condition.Kind.PERIODIC)) {
        guessed.add(boundary.name());
      }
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

  private static Condition.Code codeOf(Condition condition) {
    Condition.Code stated = condition.code();
    return stated != null ? stated : BcType.defaultFor(condition.kind());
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
      String type = "BCType " + codeOf(condition);
      if (condition.code() == null && !condition.label().isEmpty()) {
        type += " from " + condition.label();
      }
      lines.add(new Summary.Boundary(names.get(row), boundary.sides().size(), type));
    }
    return lines;
  }

  void addTo(NewObject root) {
    ByteBuffer text = ByteBuffer.allocate(NAME_SIZE * size());
    IntList types = new IntList();
    for (int row = 0; row < size(); row++) {
      // The solvers copy these bytes as they are, so a NUL would become part of the name.
      text.put(Texts.fixed(names.get(row), NAME_SIZE, ' '));
      Condition.Code code = codeOf(boundaries.get(row).condition());
      types.addAll(IntList.of(code.type(), code.curve(), code.state(), code.periodic()));
    }
    root.dataset(
        "BCNames", ValueType.of(ValueType.Kind.BLANK_FILLED_TEXT, NAME_SIZE), text.array(), size());
    root.dataset("BCType", types.toArray(), size(), BcType.COLUMNS);
  }
}

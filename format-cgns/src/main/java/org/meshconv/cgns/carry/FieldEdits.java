package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.source.FieldOrigin;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.ZoneBuilder;
import org.meshconv.model.Field;
import org.meshconv.ops.fit.Forms;
import org.meshconv.spi.Report;

/** Keeps the arrays whose fields are as they were read, and refills or adds the others. */
final class FieldEdits {
  private final SourceTree source;
  private final Forms.Base form;
  private final ZoneMatch match;
  private final EditedTree tree;
  private final List<ZoneBuilder> zones;

  FieldEdits(
      SourceTree source,
      Forms.Base form,
      ZoneMatch match,
      EditedTree tree,
      List<ZoneBuilder> zones) {
    this.source = source;
    this.form = form;
    this.match = match;
    this.tree = tree;
    this.zones = zones;
  }

  /** Returns whether a field has the name, the zone and the very values that were read. */
  static boolean isAsRead(Field field, FieldOrigin origin, IntUnaryOperator placeOf) {
    return key(field, field.zone())
            .equals(key(origin.field(), placeOf.applyAsInt(origin.field().zone())))
        && ZoneMatch.isSame(field.values(), origin.field().values());
  }

  private static String key(Field field, int place) {
    return place + " " + field.location() + " " + field.components() + " " + field.name();
  }

  void run(Report report) {
    Map<String, List<FieldOrigin>> unmatched = new LinkedHashMap<>();
    for (FieldOrigin origin : source.origins().fields()) {
      String key = key(origin.field(), match.placeOf(origin.field().zone()));
      unmatched.computeIfAbsent(key, unused -> new ArrayList<>()).add(origin);
    }
    Set<NewNode> filled = new HashSet<>();
    Map<Integer, List<Field>> added = new TreeMap<>();
    for (int index = 0; index < form.linked().fields().size(); index++) {
      Field field = form.linked().fields().get(index);
      List<FieldOrigin> origins = unmatched.remove(key(field, field.zone()));
      NewNode array =
          origins == null ? null : array(form.stated().fields().get(index), field, origins, report);
      if (array == null) {
        added.computeIfAbsent(field.zone(), unused -> new ArrayList<>()).add(field);
      } else {
        filled.add(array);
      }
    }
    for (List<FieldOrigin> origins : unmatched.values()) {
      for (FieldOrigin origin : origins) {
        NewNode array = tree.at(origin.path());
        if (array != null && tree.has(array) && match.isKept(origin.field().zone())) {
          tree.drop(array);
        }
      }
    }
    BitSet kept = match.keptPlaces();
    for (int place = kept.nextClearBit(0);
        place < zones.size();
        place = kept.nextClearBit(place + 1)) {
      zones
          .get(place)
          .node()
          .children("FlowSolution_t")
          .forEach(solution -> dropUnfilled(solution, filled));
    }
    added.forEach((place, fields) -> zones.get(place).addFields(fields, report));
  }

  /** Returns the source's array that holds a field from now on, if one can. */
  private @Nullable NewNode array(
      Field stated, Field field, List<FieldOrigin> origins, Report report) {
    for (FieldOrigin origin : origins) {
      NewNode array = tree.at(origin.path());
      NewNode solution = array == null ? null : array.parent();
      if (array == null || solution == null || !tree.has(array)) {
        continue;
      }
      boolean kept = match.isKept(origin.field().zone());
      if (kept && isAsRead(stated, origin, match::placeOf)) {
        return array;
      }
      boolean atNodes = solution.textOf("GridLocation_t").matches("|Vertex");
      // The other arrays of a kept zone still have their rind.
      if ((kept && solution.child("Rind_t") != null)
          || atNodes != (field.location() == Field.Location.NODE)) {
        tree.replace(array);
        return null;
      }
      zones.get(field.zone()).fillField(array, field, origin.conversion(), report);
      return array;
    }
    return null;
  }

  /** In a rebuilt zone, only the arrays that have been filled anew fit. */
  private void dropUnfilled(NewNode solution, Set<NewNode> filled) {
    if (solution.children().stream().noneMatch(filled::contains)) {
      tree.drop(solution);
      return;
    }
    for (NewNode child : solution.children()) {
      boolean numbered =
          child.label().matches("DataArray_t|Rind_t")
              || (child.label().equals("UserDefinedData_t")
                  && child.child("GridLocation_t") != null);
      if (numbered && !filled.contains(child)) {
        tree.drop(child);
      }
    }
  }
}

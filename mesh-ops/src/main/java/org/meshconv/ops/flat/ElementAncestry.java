package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/**
 * Carries a flat mesh's groups, links and element fields over to new elements with known parents.
 */
final class ElementAncestry {
  private final FlatMesh source;
  private final Ints parents;

  /** Where each old element's children start in {@link #children}. */
  private final int[] starts;

  private final int[] children;

  private ElementAncestry(FlatMesh source, Ints parents, int[] starts, int[] children) {
    this.source = source;
    this.parents = parents;
    this.starts = starts;
    this.children = children;
  }

  /** Takes the parent of each new element. */
  static ElementAncestry of(FlatMesh source, Ints parents) {
    int[] starts = new int[(int) source.zone().elementCount() + 1];
    for (int child = 0; child < parents.size(); child++) {
      starts[parents.get(child) + 1]++;
    }
    for (int at = 1; at < starts.length; at++) {
      starts[at] += starts[at - 1];
    }
    int[] children = new int[parents.size()];
    int[] next = starts.clone();
    for (int child = 0; child < parents.size(); child++) {
      children[next[parents.get(child)]++] = child;
    }
    return new ElementAncestry(source, parents, starts, children);
  }

  /** Returns the mesh of the new elements, each in its parent's groups and with its values. */
  FlatMesh apply(UnstructuredZone zone, List<Field> nodeFields) {
    List<Field> fields = new ArrayList<>(nodeFields);
    for (Field field : source.fields()) {
      if (field.location() == Field.Location.ELEMENT) {
        fields.add(Selections.resampled(field, parents.size(), parents::get));
      }
    }
    return source.withZone(zone, fields, this::selection);
  }

  private Selection selection(Selection part) {
    if (part instanceof Selection.Sides sides) {
      return new Selection.Sides(
          0, sides.elements().map(parent -> children[starts[parent]]), sides.sides());
    } else if (part instanceof Selection.Elements listed) {
      long count = 0;
      for (int at = 0; at < listed.elements().size(); at++) {
        int parent = listed.elements().get(at);
        count += starts[parent + 1] - starts[parent];
      }
      IntList elements = new IntList(Sizes.array(count, "members of a group"));
      for (int at = 0; at < listed.elements().size(); at++) {
        int parent = listed.elements().get(at);
        elements.addAll(children, starts[parent], starts[parent + 1] - starts[parent]);
      }
      return new Selection.Elements(0, elements.drain());
    }
    return part;
  }
}

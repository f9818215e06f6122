package org.meshconv.gmsh.msh;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;

/**
 * The label of each element of a zone.
 *
 * @param distinct the labels that occur
 * @param places for each element, its label's place among those, or {@link #NONE}
 */
public record ElementLabels(List<ElementLabel> distinct, Ints places) {
  /** The place of an element that does not come from a Gmsh file. */
  public static final int NONE = -1;

  /** Returns an element's label, if it has one. */
  public @Nullable ElementLabel of(int element) {
    int place = element < places.size() ? places.get(element) : NONE;
    return place == NONE ? null : distinct.get(place);
  }

  public boolean any(Predicate<ElementLabel> test) {
    return distinct.stream().anyMatch(test);
  }

  public boolean hasPartitions() {
    return any(label -> label.partition() != ElementLabel.NO_PARTITION);
  }

  /** Returns the labels of a zone whose elements have these parents, or -1 for none. */
  ElementLabels inherited(UnstructuredZone zone, Ints parents) {
    LabelTable table = new LabelTable();
    int[] numbers = new int[parents.size()];
    for (int block = 0; block < zone.blocks().size(); block++) {
      int dimension = zone.blocks().get(block).dimension();
      int lastPlace = NONE;
      int lastNumber = NONE;
      for (int element = zone.start(block); element < zone.start(block + 1); element++) {
        int place = parents.get(element) < 0 ? NONE : places.get(parents.get(element));
        if (place != lastPlace) {
          lastPlace = place;
          lastNumber =
              place == NONE ? NONE : table.numberOf(distinct.get(place).inDimension(dimension));
        }
        numbers[element] = lastNumber;
      }
    }
    return table.finish(numbers);
  }
}

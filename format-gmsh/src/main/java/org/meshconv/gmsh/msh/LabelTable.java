package org.meshconv.gmsh.msh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Ints;

/** Numbers labels as they come, so that all elements with one label can share it. */
public final class LabelTable {
  private final List<ElementLabel> labels = new ArrayList<>();
  private final Map<ElementLabel, Integer> numbers = new HashMap<>();

  /** Returns a label's number, which is the next one if it is new. */
  public int numberOf(ElementLabel label) {
    Integer known = numbers.putIfAbsent(label, labels.size());
    if (known != null) {
      return known;
    }
    labels.add(label);
    return labels.size() - 1;
  }

  public ElementLabel get(int number) {
    return labels.get(number);
  }

  /** Returns the labels of elements that have these numbers. Unused labels are left out. */
  public ElementLabels finish(int[] numberOfElements) {
    List<ElementLabel> used = new ArrayList<>();
    int[] placeOfNumber = new int[labels.size()];
    Arrays.fill(placeOfNumber, ElementLabels.NONE);
    for (int element = 0; element < numberOfElements.length; element++) {
      int number = numberOfElements[element];
      if (number != ElementLabels.NONE) {
        if (placeOfNumber[number] == ElementLabels.NONE) {
          placeOfNumber[number] = used.size();
          used.add(labels.get(number));
        }
        numberOfElements[element] = placeOfNumber[number];
      }
    }
    return new ElementLabels(List.copyOf(used), Ints.adopt(numberOfElements));
  }
}

package org.meshconv.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a written file holds.
 *
 * @param elements the number of cells of each type
 * @param order the highest order
 * @param boundaries the boundaries, in the file's order
 */
public record Summary(Map<String, Long> elements, int order, List<Boundary> boundaries) {
  /** Copies the collections. */
  public Summary {
    elements = Collections.unmodifiableMap(new LinkedHashMap<>(elements));
    boundaries = List.copyOf(boundaries);
  }

  /**
   * One boundary.
   *
   * @param name its name
   * @param sides the number of its sides
   * @param type its type in the file's own terms, or an empty text
   */
  public record Boundary(String name, long sides, String type) {}
}
